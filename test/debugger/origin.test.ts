import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complete } from '../../src/base/task.ts';
import { followTrail } from '../../src/debugger/moves.ts';
import { MACHINES, seeded } from '../helpers/generators.ts';
import { everyFormFor } from '../helpers/haskell-programs.ts';
import { debug, sample, traceOf } from '../helpers/programs.ts';

// The model runs forwards and tags every value with the step that made it, which is what `origin` avoids doing.

function whole(step, value) {
  const tail = value?.head === undefined ? undefined : whole(step, value.tail);
  return { step, tail, parts: tail ? [{ step, parts: [] }, ...tail.parts] : [] };
}

function secdTags(machine, trace) {
  let frames = [{ stack: [], env: [] }];
  return trace.map((config) => {
    const now = frames;
    const [{ stack, env }, ...dump] = frames;
    const [top, second, ...below] = stack;
    // A string, or what `show` gives, has parts that are made along with it.
    const made = (parts) =>
      parts ? { step: config.step, parts } : whole(config.step, trace[config.step + 1]?.stack?.top);
    const having = (values) => [{ stack: values, env }, ...dump];
    const rule = machine.rule(config) ?? 'none';
    const effects = {
      var: () => having([env[config.code.index], ...stack]),
      op: () => having([made(), ...stack.slice(config.code.expr.kind === 'op' ? 2 : 1)]),
      pack: ({ arity } = config.code.con) => having([made(stack.slice(0, arity).reverse()), ...stack.slice(arity)]),
      is: () => having([made(), ...stack.slice(1)]),
      field: () => having([top.parts[config.code.index], ...stack.slice(1)]),
      cons: () => having([{ ...made([second, ...top.parts]), tail: top }, ...below]),
      hd: () => having([top.parts[0], ...stack.slice(1)]),
      tl: () => having([top.tail, ...stack.slice(1)]),
      elist: () => having([made(), ...stack.slice(1)]),
      br: () => having(stack.slice(1)),
      const: () => [{ stack: [], env: [] }, ...frames],
      res: () => [{ ...dump[0], stack: [top, ...dump[0].stack] }, ...dump.slice(1)],
    };
    if (/^(cav|avt)/.test(rule)) frames = having([made([...second.parts, top]), ...below]);
    else if (rule.startsWith('call')) frames = [{ stack: [], env: [...second.parts, top] }, ...having(below)];
    else frames = effects[rule]?.() ?? having([made(), ...stack]);
    return now.map((frame) => ({ stack: frame.stack, bindings: frame.env.toReversed() }));
  });
}

function cssTags(machine, trace) {
  let stack = [];
  let state = {};
  return trace.map((config) => {
    const names = Object.keys(machine.fields(config, Infinity).state);
    const now = [{ stack, bindings: names.map((name) => state[name] ?? { step: 0 }) }];
    const { phrase } = config.head;
    const rule = machine.rule(config);
    if (rule === 'sto') state = { ...state, [phrase.target.name]: stack[0] };
    const popped = { sto: 1, br: 1, op: phrase.kind === 'not' ? 1 : 2 }[rule] ?? 0;
    const pushed = /^(fetch|loc)$/.test(rule)
      ? [state[phrase.name] ?? { step: 0 }]
      : /^(push|const|op)$/.test(rule)
        ? [{ step: config.step }]
        : [];
    stack = [...pushed, ...stack.slice(popped)];
    return now;
  });
}

test.each(MACHINES)('on %s, origin finds the step that made any value, or any part of one, in any frame', (name) => {
  let checked = 0;
  fc.assert(
    fc.property(everyFormFor(name), fc.array(fc.nat(), { minLength: 6, maxLength: 6 }), ({ text }, choices) => {
      const { session, run } = debug(name, text, { checkpoints: 8 });
      const trace = traceOf(session.machine, 500);
      fc.pre(trace !== undefined);
      const tags = (name === 'secd' ? secdTags : cssTags)(session.machine, trace);
      for (const step of choices.map((choice) => choice % trace.length)) {
        const check = (rows, expected) =>
          [...rows]
            .filter((row) => row.trail)
            .forEach((row, index) => {
              run(`goto ${step}`);
              complete(followTrail(session, row.trail()));
              expect(session.config.step).toBe(expected[index].step);
              checked++;
              if (row.parts) check(row.parts(), expected[index].parts);
            });
        for (const [number, { stack, bindings }] of tags[step].entries()) {
          const frame = session.machine.view.frame(trace[step], number);
          check(session.machine.view.stack(frame), stack);
          // Pattern variables come before the parameters.
          const rows = [...session.machine.view.bindings(frame)];
          check(name === 'secd' ? rows.slice(rows.length - bindings.length) : rows, bindings);
        }
      }
    }),
    seeded(100),
  );
  expect(checked).toBeGreaterThan(500);
});

test('origin leads from the wrong answer of the sample to the line at fault', () => {
  const { run, say } = debug('secd', sample('bug-hunt.fun'));
  run('end');
  expect(say('origin')).toBe('The next step computes the value of the top of the stack.');
  expect(say('backtrace')).toMatch(/^▶ #0 largest \[\] {2}at test.fun:6/);
});

test('origin says when a value was there from the start, and refuses a name that has none', () => {
  const { run, say, fail } = debug('css', 'state a = 1\nb := a; c := b; d := 2');
  run('goto 4');
  expect(fail('origin d')).toContain('`d` has no value here');
  expect(say('origin c')).toBe('The value of c comes from the starting state.');
});

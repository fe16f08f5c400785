import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complete } from '../../src/base/task.ts';
import { describePosition } from '../../src/debugger/describe.ts';
import { Form } from '../../src/machines/haskell/code.ts';
import { isLost } from '../../src/machines/haskell/collect.ts';
import { callText } from '../../src/machines/haskell/debugging/call-text.ts';
import { isEntering, shownPlace } from '../../src/machines/haskell/debugging/frames.ts';
import { variablesAt } from '../../src/machines/haskell/debugging/in-scope.ts';
import { callAt } from '../../src/machines/haskell/values.ts';
import { caught, Failure } from '../../src/source/diagnostic.ts';
import { seeded } from '../helpers/generators.ts';
import { debugHaskell, onHaskell, programOf } from '../helpers/haskell.ts';
import { haskellPrograms } from '../helpers/haskell-programs.ts';
import { lazyPrograms } from '../helpers/lazy-programs.ts';
import { sample, traceOf } from '../helpers/programs.ts';

// Each property runs the collector at some step of a short run, and compares that with a run that never collects.

const programs = fc.oneof(
  { weight: 6, arbitrary: haskellPrograms().map(({ text }) => text) },
  { weight: 1, arbitrary: lazyPrograms().map(({ text }) => text) },
  { weight: 1, arbitrary: fc.constantFrom(sample('bug-hunt.hs'), sample('evaluator.hs')) },
);
const share = fc.noBias(fc.integer({ min: 1, max: 999 }));
const stepOf = (trace, thousandths) => Math.max(1, Math.floor(((trace.length - 1) * thousandths) / 1000));

function plainTrace(program) {
  const trace = traceOf(onHaskell(program), 6_000);
  fc.pre(trace !== undefined && trace.length > 10);
  return trace;
}

/** The tree does not keep the variables of a thunk that a lambda holds. */
const upToLambda = (label) => label.split('(\\')[0];

/** Every call of the program's own, read off the whole trace with the heap as it ends. */
function callsIn(trace, entities) {
  const calls = new Map();
  for (const config of trace.slice(1)) {
    const call = callAt(config);
    if (!call.routine.isListed || !isEntering(config)) continue;
    const end = trace.find(({ step, depth, lastRule, stack }) => {
      const isUnwound =
        lastRule === 'raise' && (stack.waits === Form.Update ? stack.below : stack).depth < config.depth;
      return step > config.step && (depth < config.depth || isUnwound);
    });
    calls.set(config.step, { call, result: end && end.lastRule !== 'raise' ? end.value : 'an error' });
  }
  trace.at(-1).version.visit();
  const parentOf = (key) => [...calls].find(([, { call }]) => call.step === key)?.[0] ?? 0;
  return new Map(
    [...calls].map(([step, { call, result }]) => [
      step,
      [parentOf(call.caller), upToLambda(callText(entities, call, result, 150))],
    ]),
  );
}

function learnt(tree, config, ask) {
  for (;;) {
    const answer = ask(tree.at(config));
    const task = tree.learn();
    if (!task) return answer;
    complete(task);
  }
}

test('the call tree has each call under its caller, with its values as they end, wherever the collector runs', () => {
  let compared = 0;
  fc.assert(
    fc.property(programs, share, (text, thousandths) => {
      const program = programOf(text);
      const trace = plainTrace(program);
      const expected = callsIn(trace, program.entities);
      const { session } = debugHaskell(program, { collectsAt: stepOf(trace, thousandths) });
      const shown = learnt(session.run.calls(), session.config, (root) => {
        const branches = [root];
        for (const branch of branches) branches.push(...branch.children());
        return branches.slice(1).map((branch) => [branch.step, [branch.parent().step, upToLambda(branch.label(150))]]);
      }).filter(([, [, label]]) => !label.startsWith('⋮'));
      expect(shown).toEqual(shown.map(([step]) => [step, expected.get(step)]));
      const isPlain = [...expected.values()].every(([, label]) => !/^\S+ = /.test(label));
      if (expected.size < 24 && isPlain) expect(shown.length).toBe(expected.size);
      compared += shown.length;
    }),
    seeded(50),
  );
  expect(compared).toBeGreaterThan(100);
});

test('print has every variable in scope, even one that the collector has let go', () => {
  let lost = 0;
  fc.assert(
    fc.property(programs, share, (text, thousandths) => {
      const program = programOf(text);
      const trace = plainTrace(program);
      const step = trace.find(
        (config) => config.step >= stepOf(trace, thousandths) && config.node.scope.isOwn && config.node.scope.size > 2,
      )?.step;
      fc.pre(step !== undefined);
      const [plain, swept] = [undefined, step].map((collectsAt) =>
        debugHaskell(program, { collectsAt, maxSteps: 100_000 }),
      );
      for (const { run } of [plain, swept]) run(`goto ${step}`);
      for (const { binder, ref } of variablesAt(shownPlace(swept.session.config))) {
        if (/^cell$/.test(binder.name)) continue;
        const [expected, actual] = [plain, swept].map(({ say }) => String(caught(() => say(`print (${binder.name})`))));
        expect(actual).toBe(expected);
        lost += Number(isLost(ref));
      }
    }),
    seeded(30),
  );
  expect(lost).toBeGreaterThan(5);
});

test('print, watches, conditions, the tree and the backtrace force nothing: the rest of the run is the same', () => {
  let asked = 0;
  fc.assert(
    fc.property(programs, share, share, (text, first, second) => {
      const program = programOf(text);
      const collectsAt = stepOf(plainTrace(program), first);
      const alone = onHaskell(program, { collectsAt });
      const trace = traceOf(alone, 6_000);
      // Read afresh, so that nothing which is asked here can touch the other run.
      const { session, run } = debugHaskell(text, { collectsAt, maxSteps: 100_000 });
      run(`goto ${stepOf(trace, second)}`);
      for (const name of session.machine.inspector.names(session.config).slice(0, 3))
        for (const command of [`print (${name})`, `watch (${name})`, `break match if length (show (${name})) < 0`])
          asked += Number(!(caught(() => run(command)) instanceof Failure));
      for (const command of ['calls', 'backtrace', 'next', 'prev', 'delete', `goto ${stepOf(trace, second)}`])
        run(command);
      for (const expected of trace.slice(session.config.step).slice(0, 40)) {
        expect(session.machine.fields(session.config, 100)).toEqual(alone.fields(expected, 100));
        run('step');
      }
      run('end');
      expect([session.config.step, session.config.made]).toEqual([trace.length - 1, trace.at(-1).made]);
    }),
    seeded(20),
  );
  expect(asked).toBeGreaterThan(40);
});

test('from any position, origin goes back and every frame can be selected and read', () => {
  let followed = 0;
  fc.assert(
    fc.property(programs, share, share, (text, first, second) => {
      const program = programOf(text);
      const trace = plainTrace(program);
      const { session, run } = debugHaskell(program, { collectsAt: stepOf(trace, first) });
      for (const start of [`goto ${stepOf(trace, second)}`, 'end']) {
        run(start);
        const frames = run('backtrace 6').lines.filter((line) => line.includes('#'));
        for (const [number, line] of frames.entries()) {
          expect(run(`frame ${number}`).lines).toEqual([line.slice(2)]);
          expect(run('env').lines.join()).not.toContain('no longer needed');
        }
        run('frame 0');
        for (let presses = 0; presses < 5; presses++) {
          const { step } = session.config;
          if (caught(() => run('origin')) instanceof Failure) break;
          expect(session.config.step).toBeLessThan(step);
          expect(describePosition(session)[0]).toContain('test.hs:');
          followed++;
        }
      }
    }),
    seeded(40),
  );
  expect(followed).toBeGreaterThan(60);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from '../../src/source/source.ts';
import { funPrograms, seeded } from '../helpers/generators.ts';
import { haskellPrograms } from '../helpers/haskell-programs.ts';
import { debug, traceOf } from '../helpers/programs.ts';

test('printing the variable that is about to be looked up gives the value that is then pushed', () => {
  let checked = 0;
  fc.assert(
    fc.property(funPrograms(), ({ text }) => {
      const { session, run } = debug('secd', text);
      const { machine } = session;
      const trace = traceOf(machine, 300);
      fc.pre(trace !== undefined);
      for (const config of trace.filter((position) => machine.rule(position) === 'var')) {
        const written = textOf(machine.focus(config));
        // Lambda lifting adds look-ups of its own, which are at no variable in the text.
        if (written !== machine.fields(config, Infinity).C[0] || /^ = /.test(text.slice(machine.focus(config).end)))
          continue;
        run(`goto ${config.step}`);
        expect(run(`print ${written}`).value).toBe(machine.inspector.show(trace[config.step + 1].stack.top, 100_000));
        checked++;
      }
    }),
    seeded(300),
  );
  expect(checked).toBeGreaterThan(300);
});

test('a pattern variable is listed and printed with the value that its selections then reach', () => {
  let checked = 0;
  fc.assert(
    fc.property(haskellPrograms(), ({ text }) => {
      const { session, run, say } = debug('secd', text);
      const { machine } = session;
      const trace = traceOf(machine, 400);
      fc.pre(trace !== undefined);
      for (const config of trace.filter((position) => machine.rule(position) === 'var')) {
        const span = machine.focus(config);
        const written = textOf(span);
        const selections = trace
          .slice(config.step + 1)
          .findIndex(({ code }) => code.expr.role !== 'part' || code.next === code);
        const reached = trace[config.step + 1 + selections];
        // A variable in a pattern is where a binding's own selections are.
        if (
          !/^v\d+$/.test(written) ||
          selections < 1 ||
          /\(v\d+, v\d+\) =/.test(text.slice(span.start - 6, span.end + 8))
        )
          continue;
        run(`goto ${config.step}`);
        const shown = machine.inspector.show(reached.stack.top, 2_000);
        expect([run(`print ${written}`).value, say('env').split('\n')]).toEqual([
          shown,
          expect.arrayContaining([`${written} = ${shown}`]),
        ]);
        checked++;
      }
    }),
    seeded(400),
  );
  expect(checked).toBeGreaterThan(100);
});

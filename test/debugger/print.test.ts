import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from '../../src/source/source.ts';
import { funPrograms, seeded } from '../helpers/generators.ts';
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
        expect(run(`print ${written}`).value).toBe(machine.fields(trace[config.step + 1], Infinity).S[0]);
        checked++;
      }
    }),
    seeded(300),
  );
  expect(checked).toBeGreaterThan(300);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALL_MACHINES, LAZY_MACHINES, programsFor, seeded } from '../helpers/generators.ts';
import { debug, sample } from '../helpers/programs.ts';

test.each(ALL_MACHINES)('on %s, every step has a rule in the table, which changes no part that it leaves out', (name) =>
  fc.assert(
    fc.property(programsFor(name), ({ text }) => {
      const { session, run } = debug(name, text, { maxSteps: 150 });
      const { machine } = session;
      while (!session.position.halt) {
        const { config } = session;
        const { rule, letters } = machine.rules.at(config, 40);
        run('step');
        const [before, after] = [config, session.config].map((at) => machine.fields(at, 1e6));
        const changed = machine.rules.parts.filter((part) => {
          const field = part === 's' ? 'state' : part;
          return JSON.stringify(before[field]) !== JSON.stringify(after[field]);
        });
        // A constant's call keeps all of E, but has no bindings of its own.
        // A lazy machine's value is shown with the E of the entry that waits for it, and with the H that it can reach.
        const isShown = (part) =>
          LAZY_MACHINES.includes(name) ? /[EH]/.test(part) : rule.name === 'const' && part === 'E';
        const unexplained = changed.filter((part) => !(part in rule.changes) && !isShown(part));
        expect([rule.name, unexplained, letters.filter(([, value]) => !value)]).toEqual([machine.rule(config), [], []]);
      }
    }),
    seeded(40),
  ),
);

test('help gives a schema, or all of them', () => {
  const { say } = debug('secd', sample('fac.fun'));
  expect(say('help call2')).toMatch(/E +↦ {2}xa = \?S'a : … : x1 = \?S'1 : E\n.*\[\[E_G\]\]\n.*\(α-2 S, E, C, D\)/);
  expect(
    say('help rules')
      .match(/^\w+(?=:)/gm)
      .slice(0, 10)
      .join(' '),
  ).toBe('num fn var cav0 cav1 avtav call0 call1 call2 res');
});

test("an IMP rule's letters are the parts of the configuration", () => {
  const { run, say } = debug('css', 'state l = 6\n10 - l');
  run('step 2');
  expect(say('rule')).toMatch(/n1 : n2 : S +↦ {2}\(n1 op n2\) : S/);
  expect(say('rule')).toMatch(/op is -.*n1 is 10.*n2 is 6.*s is l = 6/s);
});

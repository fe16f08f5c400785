import fc from 'fast-check';
import { expect, test } from 'vitest';
import { caught } from '../../src/source/diagnostic.ts';
import { Source } from '../../src/source/source.ts';
import { readCases, Tester } from '../../src/teaching/cases.ts';
import { grade } from '../../src/teaching/grade.ts';
import { seeded } from '../helpers/generators.ts';
import { machineOf, sample } from '../helpers/programs.ts';

const WORDS =
  String.raw`step rule status S E C D state steps to 0 1 2 25 99999999999999999999 fn num APP clo_F F H a x T - : = | || , ; & " ' ( ) [ ]
  \\ \| \symbol{ } ____ ... … ↦ |-> ⟼ │ ┌───┬ +---+ => -- # fac nil constructor __proto__`.split(/\s+/);
const texts = fc
  .array(
    fc.oneof(
      { weight: 9, arbitrary: fc.constantFrom(...WORDS, ' ', ' ', '  ', '\t', '\n', '\n', '\nstep 0\n') },
      fc.string({ unit: 'binary', maxLength: 2 }),
    ),
    { maxLength: 40, size: 'max' },
  )
  .map((words) => new Source('fuzzed', words.join('')));

test.each([
  ['secd', 'slides.fun'],
  ['css', 'loop.imp'],
])('any answer on %s gets a mark', (name, file) => {
  const machine = machineOf(name, sample(file));
  fc.assert(
    fc.property(texts, (source) => {
      const { right, of, firstWrong } = grade(machine, source, { maxSteps: 99 });
      expect([right <= of, firstWrong !== null || (right === of && of > 0)]).toEqual([true, true]);
    }),
    seeded(500),
  );
});

test('any file of cases gives verdicts or a diagnostic', () => {
  const tester = new Tester(() => machineOf('secd', 'in 0'), 999);
  const submissions = [
    { hasState: false, load: () => machineOf('secd', sample('fac.fun')) },
    { hasState: true, load: ({ settings }) => machineOf('css', sample('gcd.imp'), { settings }) },
  ];
  fc.assert(
    fc.property(texts, texts, (given, expected) => {
      const cases = caught(() =>
        readCases(new Source('cases', `${given.text.split('\n')[0]} => ${expected.text.split('\n')[0]}`)),
      );
      for (const submission of Array.isArray(cases) ? submissions : [])
        expect(tester.test(submission, cases)).toHaveLength(cases.length);
    }),
    seeded(300),
  );
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GROUPS } from '../../src/debugger/commands/table.ts';
import { describePosition } from '../../src/debugger/describe.ts';
import { ALL_MACHINES, runsImp, seeded } from '../helpers/generators.ts';
import { debugHaskell } from '../helpers/haskell.ts';
import { everyFormFor } from '../helpers/haskell-programs.ts';
import { debug, sample } from '../helpers/programs.ts';

import { FUN_WORDS, IMP_WORDS, LISP_WORDS, mutated, outcome, soup } from './texts.ts';

const wordsFor = (machine) => (machine === 'henderson' ? LISP_WORDS : runsImp(machine) ? IMP_WORDS : FUN_WORDS);
const sampleFor = (machine, fun, imp, lisp) => sample(machine === 'henderson' ? lisp : runsImp(machine) ? imp : fun);

test.each(ALL_MACHINES)('any program on %s, typed or not, can be looked at in every way', (machine) => {
  const outcomes = new Set();
  const texts = fc.oneof(
    mutated(
      everyFormFor(machine).map(({ text }) => text),
      wordsFor(machine),
    ),
    mutated(fc.constant(sampleFor(machine, 'quicksort.fun', 'primes.imp', 'parity.lob')), wordsFor(machine)),
  );
  fc.assert(
    fc.property(texts, fc.boolean(), fc.boolean(), fc.nat(40), (text, untyped, haskell, step) => {
      outcomes.add(
        outcome(() => {
          const { run, session } = debug(machine, text, { untyped, haskell, maxSteps: 2_000 });
          for (const command of [
            'end',
            'reduction',
            `goto ${step}`,
            'show',
            'backtrace',
            'env',
            'line',
            'calls',
            session.machine.bigStep ? 'derivation' : 'rule',
            'reduction',
            'next',
            ...(session.machine.transitions ? [] : ['origin']),
          ]) {
            run(command);
            describePosition(session);
          }
        }),
      );
    }),
    seeded(150),
  );
  expect(outcomes.size).toBe(2);
});

test.each([...ALL_MACHINES, 'haskell'])('any command line on %s gives a reply or a diagnostic', (machine) => {
  // Those two would touch files.
  const names = GROUPS.flatMap(({ commands }) =>
    commands.flatMap(({ name, aliases = [] }) => [name, ...aliases]),
  ).filter((name) => name !== 'save' && name !== 'source');
  const argument = fc.oneof(
    soup(wordsFor(machine), 4),
    fc.constantFrom(
      '',
      '',
      '1',
      '3',
      'call',
      'LOOP',
      'fac if x',
      'STO a if a > b',
      'css',
      'a=1',
      'last',
      '4 if T',
      '-1',
      '1e9',
      '__proto__',
    ),
  );
  const line = fc.oneof(
    { weight: 9, arbitrary: fc.tuple(fc.constantFrom(...names), argument).map((parts) => parts.join(' ')) },
    { weight: 1, arbitrary: soup(wordsFor(machine), 3) },
  );
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.array(line, { minLength: 10, maxLength: 25 }), (lines) => {
      const { run, session } =
        machine === 'haskell'
          ? debugHaskell(sample('bug-hunt.hs'), { maxSteps: 5_000 })
          : debug(machine, sampleFor(machine, 'fac.fun', 'gcd.imp', 'factorial.lisp'), { maxSteps: 5_000 });
      for (const command of lines) outcomes.add(outcome(() => run(command) && describePosition(session)));
    }),
    seeded(80),
  );
  expect(outcomes.size).toBe(2);
});

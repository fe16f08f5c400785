import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GROUPS } from '../../src/debugger/commands/table.ts';
import { describePosition } from '../../src/debugger/describe.ts';
import { decode } from '../../src/source/decode.ts';
import { Failure } from '../../src/source/diagnostic.ts';
import { reportAll } from '../../src/source/report.ts';
import { ALL_MACHINES, seeded } from '../helpers/generators.ts';
import { everyFormFor } from '../helpers/haskell-programs.ts';
import { debug, sample } from '../helpers/programs.ts';

const WORDS =
  `if then else let in nil while do skip not begin end state main where hd tl elist T F x y f fac a b 0 1 12 99999999999999999999
  ( ) [ ] { } , ; : :: := = == < + - * / % && || \\ -> λ . | ' " -- {- -} (* *) // # case of data type deriving module import infixl Just Nothing print show @ _ .. <- => ++ $ \` 'a' "s" int bool é 名 ’ \x1b \u0301`.split(
    /[ \n]+/,
  );
const word = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom(...WORDS, '\n', '\n  ', '\t') },
  { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 3 }) },
);
const soup = (maxLength) => fc.array(word, { maxLength }).map((words) => words.join(' '));

const mutated = (texts) =>
  fc
    .tuple(
      texts,
      fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.oneof(word, fc.constant(''))), { minLength: 1, maxLength: 3 }),
    )
    .map(([text, edits]) => {
      const pieces = text.split(/(?<=[ ()])/);
      for (const [at, removed, added] of edits) pieces.splice(at % (pieces.length + 1), removed, `${added} `);
      return pieces.join('');
    });

/** Anything but a result or a clean diagnostic fails the test. */
function outcome(action) {
  try {
    action();
    return 'result';
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    expect(reportAll(error.diagnostics).join(' ')).not.toMatch(/[\x00-\x1f\x7f-\x9f]|undefined|\[object/);
    return 'diagnostic';
  }
}

test.each(ALL_MACHINES)('any text on %s, typed or not, gives a result or a diagnostic', (machine) => {
  const outcomes = new Set();
  const texts = fc.oneof(
    soup(12),
    mutated(everyFormFor(machine).map(({ text }) => text)),
    mutated(fc.constant(sample(!machine.startsWith('css') ? 'quicksort.fun' : 'primes.imp'))),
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
            'derivation',
            'reduction',
            'next',
            'origin',
          ]) {
            run(command);
            describePosition(session);
          }
        }),
      );
    }),
    seeded(500),
  );
  expect(outcomes.size).toBe(2);
});

test('any bytes decode or are refused', () => {
  const outcomes = new Set();
  fc.assert(
    fc.property(
      fc.uint8Array({ maxLength: 200, size: 'max' }),
      (bytes) => void outcomes.add(outcome(() => debug('secd', decode(bytes, 'bytes')))),
    ),
    seeded(300),
  );
  expect(outcomes).toContain('diagnostic');
});

test.each(ALL_MACHINES)('any command line on %s gives a reply or a diagnostic', (machine) => {
  // Those two would touch files.
  const names = GROUPS.flatMap(({ commands }) =>
    commands.flatMap(({ name, aliases = [] }) => [name, ...aliases]),
  ).filter((name) => name !== 'save' && name !== 'source');
  const argument = fc.oneof(
    soup(4),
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
    { weight: 1, arbitrary: soup(3) },
  );
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.array(line, { minLength: 10, maxLength: 25 }), (lines) => {
      const { run, session } = debug(machine, sample(!machine.startsWith('css') ? 'fac.fun' : 'gcd.imp'), {
        maxSteps: 5_000,
      });
      for (const command of lines) outcomes.add(outcome(() => run(command) && describePosition(session)));
    }),
    seeded(150),
  );
  expect(outcomes.size).toBe(2);
});

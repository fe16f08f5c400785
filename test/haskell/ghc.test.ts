import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { once } from '../../src/base/collections.ts';
import { meaningOfHaskell, programOf, runHaskell } from '../helpers/haskell.ts';

/** Of the files in a folder, the programs among every so many. */
const programsIn = (folder, every = 1) =>
  readdirSync(`test/haskell/${folder}`)
    .filter((name, index) => /\.l?hs$/.test(name) && index % every === 0)
    .map((name) => `${folder}/${name}`);

// Each `.out` in `ghc` is what runghc printed. Those in `programs` are from Hugs, which agrees with GHC on them.
const PROGRAMS = [...programsIn('ghc'), ...programsIn('programs')];
// The semantics is much slower than the machine.
const FOR_SEMANTICS = [...programsIn('ghc'), ...programsIn('programs', 8)].filter(
  (name) => !/quickcheck|tic-tac-toe|caesar/.test(name),
);

test('there are programs to try', () => expect(PROGRAMS.length).toBeGreaterThanOrEqual(90));

describe.each(PROGRAMS)('%s', (name) => {
  const path = (ending) => `test/haskell/${name.replace(/l?hs$/, ending ?? '$&')}`;
  const read = (ending) => (existsSync(path(ending)) ? readFileSync(path(ending), 'utf8') : undefined);
  const program = once(() => programOf(read(), { name: name.split('/')[1], stdin: read('in') }));
  const agrees = ({ output, halt }) => expect([output, halt.kind]).toEqual([read('out'), 'done']);

  test('the machine writes what GHC does', () => agrees(runHaskell(program())));

  if (FOR_SEMANTICS.includes(name)) test('so does the natural semantics', () => agrees(meaningOfHaskell(program())));
});

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { runHaskell } from '../helpers/haskell.ts';

// Each `.out` in `ghc` is what runghc printed. Those in `programs` are from Hugs, which agrees with GHC on them.
const PROGRAMS = ['ghc', 'programs'].flatMap((folder) =>
  readdirSync(new URL(folder, import.meta.url))
    .filter((name) => /\.l?hs$/.test(name))
    .map((name) => `${folder}/${name}`),
);

test('there are programs to try', () => expect(PROGRAMS.length).toBeGreaterThanOrEqual(90));

test.each(PROGRAMS)('%s writes on the haskell machine what GHC does', (name) => {
  const path = (ending) => fileURLToPath(new URL(name.replace(/l?hs$/, ending ?? '$&'), import.meta.url));
  const read = (ending) => (existsSync(path(ending)) ? readFileSync(path(ending), 'utf8') : undefined);
  const { output, halt } = runHaskell(read(), { name: name.split('/')[1], stdin: read('in') });
  expect(output).toBe(read('out'));
  expect(halt.kind).toBe('done');
});

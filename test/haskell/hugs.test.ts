import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { once } from '../../src/base/collections.ts';
import { DEFAULT_LIMITS } from '../../src/base/limits.ts';
import { outputOf as written } from '../../src/fun/core/action.ts';
import { eagerSemantics, goalOf } from '../../src/fun/semantics/eager.ts';
import { coreListing } from '../../src/haskell/to-fun/listing.ts';
import { evaluate } from '../../src/proof/search.ts';
import { haskell, outputOf } from '../helpers/programs.ts';

// `node scripts/record-hugs.js` records each `.out` from Hugs.
const read = (name) => readFileSync(new URL(`programs/${name}`, import.meta.url), 'utf8');
const PROGRAMS = readdirSync(new URL('programs', import.meta.url)).filter((name) => name.endsWith('.hs'));

test('there are programs to try', () => expect(PROGRAMS.length).toBeGreaterThanOrEqual(60));

describe.each(PROGRAMS)('%s', (name) => {
  const [text, expected] = [read(name), read(name.replace(/hs$/, 'out'))];
  const program = once(() => haskell(text));

  test('the machine writes what Hugs does', () => expect(outputOf(program())).toBe(expected));

  test('so does the big-step semantics', () => {
    const { main } = program();
    const value = evaluate(eagerSemantics(DEFAULT_LIMITS.maxDepth), goalOf(main.body, main), DEFAULT_LIMITS.maxSteps);
    expect(written(value, Infinity)).toBe(expected);
  });

  test('its core is plain FUN that writes the same, but for empty strings, which only the types tell from lists', () => {
    const core = [...coreListing(program())].join('\n');
    expect(outputOf(core, { untyped: false }).replaceAll('""', '[]')).toBe(expected.replaceAll('""', '[]'));
  });
});

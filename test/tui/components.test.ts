import fc from 'fast-check';
import { expect, test } from 'vitest';
import { widthOf } from '../../src/base/width.ts';
import { ACTS } from '../../src/tui/keymap.ts';
import { ALL_MACHINES, programsFor, seeded } from '../helpers/generators.ts';
import { debugHaskell } from '../helpers/haskell.ts';
import { haskellPrograms } from '../helpers/haskell-programs.ts';
import { mounted } from '../helpers/mounted.ts';
import { debug } from '../helpers/programs.ts';

// These would quit, wait for a timer or need a real terminal.
const NAMES = [...ACTS.keys()].filter((name) => !['q', 'ctrl-c', ' ', 'e'].includes(name));
const key = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .constantFrom(...NAMES, 's', 's', 'tab', 'enter', 'escape', '7')
      .map((name) => ({ name, text: name.length === 1 ? name : undefined })),
  },
  {
    weight: 1,
    arbitrary: fc.record({ name: fc.constantFrom('click', 'wheel-up', 'wheel-down'), x: fc.nat(100), y: fc.nat(40) }),
  },
);
const size = fc.record({ columns: fc.integer({ min: 20, max: 170 }), rows: fc.integer({ min: 8, max: 52 }) });

test.each([...ALL_MACHINES, 'haskell'])(
  'on %s, whatever the keys and the size, the frame fills the window and its borders are straight',
  (machine) =>
    fc.assert(
      fc.asyncProperty(
        machine === 'haskell' ? haskellPrograms() : programsFor(machine),
        fc.array(key, { minLength: 15, maxLength: 25 }),
        fc.noBias(size),
        fc.constantFrom('unicode', 'console', 'ascii'),
        async ({ text }, keys, { columns, rows }, glyphs) => {
          const options = { maxSteps: 2_000 };
          const { session } = machine === 'haskell' ? debugHaskell(text, options) : debug(machine, text, options);
          const press = mounted(session, { columns, rows }, glyphs);
          for (const pressed of keys) {
            const lines = await press(pressed);
            expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(columns);
            if (glyphs === 'ascii') expect(lines.join('')).toMatch(/^[ -~]*$/);
            if (columns < 40 || rows < 12) continue;
            const boxed = lines.filter((line) => /^[╭╰│┏┗┃┌└╔╚║+|#]/.test(line));
            expect([lines.length, boxed.length >= 6, boxed.filter((line) => widthOf(line) !== columns)]).toEqual([
              rows,
              true,
              [],
            ]);
          }
        },
      ),
      seeded(8),
    ),
);

test('a machine with no derivation says so, and is not offered one', async () => {
  const { session, fail } = debug('secd', '1 + 2');
  const press = mounted(session, { columns: 200, rows: 50 }, 'unicode');
  const screenAfter = async (name) => (await press({ name, text: name })).join('\n');
  expect(await screenAfter('s')).toMatch(/Derivation.*D derivation/s);
  session.machine.bigStep = undefined;
  expect(await screenAfter('s')).not.toMatch(/derivation/i);
  expect(await screenAfter('D')).toContain('the secd machine has no big-step derivation');
  expect(fail('derivation')).toContain('the secd machine has no big-step derivation');
});

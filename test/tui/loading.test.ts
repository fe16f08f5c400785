import { expect, onTestFinished, test, vi } from 'vitest';
import { whileBusy } from '../../src/cli/progress.ts';
import { scratch } from '../helpers/cli.js';
import { fun } from '../helpers/programs.ts';
import { open } from '../helpers/screens.ts';

const files = scratch();
const sum = (terms) => Array(terms).fill(1).join('+');

/** What is shown while a program is read, if each look at the clock finds it this much later. */
function shownWith(milliseconds) {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => {
    now += milliseconds;
    return now;
  });
  onTestFinished(() => clock.mockRestore());
  const shown = [];
  whileBusy(
    'reading',
    () => fun(sum(100_000)),
    (text) => shown.push(text),
  );
  return shown;
}

test('a slow load shows its progress all the way through, and then clears it', () => {
  const shown = shownWith(500);
  expect([shown[0], shown[29], shown.at(-1)]).toEqual(['reading: 0.5 s', 'reading: 15.0 s', '']);
});

test('a quick load shows nothing', () => expect(shownWith(1)).toEqual([]));

test('a slow reload shows its progress on the last row, which then has its keys again', async () => {
  const screen = await open([files.write('growing.fun', '1 + 1')]);
  files.write('growing.fun', `${sum(400_000)} + T`);
  await screen.type(':reload\r', ({ lines }) => /^ loading the program: \d+\.\d s$/.test(lines[23].trimEnd()));
  await screen.until(({ text }) => text.includes('not reloaded') && !text.includes('loading the program'));
});

import { expect, onTestFinished, test, vi } from 'vitest';
import { whileBusy } from '../../src/cli/progress.ts';
import { scratch } from '../helpers/cli.js';
import { fun } from '../helpers/programs.ts';
import { closing, open } from '../helpers/screens.ts';
import { Terminal } from '../helpers/terminal.js';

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
  await screen.type(':reload\r', ({ lines }) =>
    /^ loading the program: \d+\.\d s; Esc stops it$/.test(lines[23].trimEnd()),
  );
  await screen.until(({ text }) => text.includes('not reloaded') && !text.includes('loading the program'));
});

test('Esc stops a slow reload, and the run is as it was', async () => {
  const screen = await open([files.write('grown.fun', '1 + 1'), '-x', 'step']);
  files.write('grown.fun', sum(900_000));
  await screen.type('r', 'Esc stops it');
  await screen.type('\x1b', 'loading the program was interrupted');
  expect([screen.step, screen.panel('Source')[0]]).toEqual([1, expect.stringMatching(/1 \+ 1$/)]);
});

test('Esc stops the first load, and gives the terminal back', async () => {
  const screen = await closing(Terminal.debugging([files.write('huge.fun', sum(900_000))])).until('Esc stops it');
  await screen.type('\x1b', 'loading the program was interrupted');
  expect([(await screen.ended()).exitCode, screen.emulator.buffer.active.type]).toEqual([2, 'normal']);
});

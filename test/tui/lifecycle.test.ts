import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { expect, test } from 'vitest';
import { scratch } from '../helpers/cli.js';
import { sample } from '../helpers/programs.ts';
import { closing, ENDLESS, open, shell } from '../helpers/screens.ts';
import { Terminal } from '../helpers/terminal.js';

const files = scratch();

// Loaded into the debugger, this tells the test its process and lets the test make it fail.
const pidFile = `${files.folder}/pid`;
const saboteur = files.write(
  'saboteur.cjs',
  `require('fs').writeFileSync(${JSON.stringify(pidFile)}, String(process.pid)); process.on('SIGUSR2', () => { throw new Error('on purpose'); });`,
);
const signal = (name) => process.kill(Number(readFileSync(pidFile, 'utf8')), name);

function expectRestored({ emulator, output }) {
  const { mouseTrackingMode, bracketedPasteMode, wraparoundMode } = emulator.modes;
  expect([emulator.buffer.active.type, mouseTrackingMode, bracketedPasteMode, wraparoundMode]).toEqual([
    'normal',
    'none',
    false,
    true,
  ]);
  expect(output.lastIndexOf('\x1b[?25h')).toBeGreaterThan(output.lastIndexOf('\x1b[?25l'));
  expect(output).not.toMatch(/\x1b\[[23]J|\x1bc/);
}

test.each([
  ['q', (screen) => screen.type('q'), 0],
  ['Ctrl-C at rest', (screen) => screen.type('\x03'), 0],
  ['SIGTERM', () => signal('SIGTERM'), 143],
  ['an internal error', () => signal('SIGUSR2'), 70],
])('after %s the terminal is as it was, scrollback included', async (_, end, code) => {
  const script = `seq 1 40; before=$(stty -g); "$0" -r ${saboteur} bin/secd-debug.js samples/fac.fun; code=$?; [ "$before" = "$(stty -g)" ] && echo "same modes, code $code"`;
  const screen = await closing(new Terminal('sh', ['-c', script, process.execPath])).until('q quit');
  await screen.type('s', 1);
  await end(screen);
  await screen.until(`same modes, code ${code}`);
  expectRestored(screen);
  expect([screen.emulator.buffer.active.getLine(0).translateToString(true), screen.text.includes('\n40\n')]).toEqual([
    '1',
    true,
  ]);
  expect(screen.text.includes('internal error: on purpose')).toBe(code === 70);
  expect(screen.text).not.toMatch(/Source| at /);
});

test('Ctrl-Z gives the terminal back, and fg redraws at the same place and the new size', async () => {
  const screen = await shell();
  await screen.type(`'${process.execPath}' bin/secd-debug.js samples/fac.fun\r`, 'q quit');
  await screen.type('7s', 7);
  await screen.type('\x1a', /Stopped[\s\S]*ready\$/);
  expect(screen.emulator.buffer.active.type).toBe('normal');
  screen.resize(100, 30);
  await screen.type('fg\r', () => screen.step === 7 && screen.lines[29].includes('q quit'));
  await screen.type('s', 8);
});

test('the editor has the terminal to itself, and the place is kept', async () => {
  const editor = files.write('editor', '#!/bin/sh\necho "new argument?"; read n; sed -i "s/fac 5/fac $n/" "$1"\n');
  chmodSync(editor, 0o755);
  const screen = await open([files.write('edit me.fun', sample('fac.fun'))], { env: { EDITOR: editor } });
  await screen.type('4se', 'new argument?');
  expectRestored(screen);
  await screen.type('3\r', /step 4 of 33[\s\S]*x = 3[\s\S]*Reloaded/);
  await screen.type('s', 5);
});

test('a hang-up ends the process, even during a long run', async () => {
  const screen = await open(['-e', ENDLESS, '--max-steps', '1e15']);
  await screen.type('G', 'running:');
  screen.pty.destroy();
  expect((await screen.ended()).signal).toBe(constants.signals.SIGHUP);
});

test.runIf(process.platform === 'linux')('idle, it writes nothing and uses no processor', async () => {
  const screen = await open(['samples/fac.fun']);
  await screen.type('s', /push the number[\s\S]*\n\n s\/S/);
  const ticks = () =>
    execFileSync('awk', ['{ print $14 + $15 }', `/proc/${screen.pty.pid}/stat`], { encoding: 'utf8' });
  const written = screen.output.length;
  // Start-up may leave the compiler a little to finish, so this waits for one quiet spell.
  const isQuiet = async () => {
    const before = ticks();
    await new Promise((resolve) => setTimeout(resolve, 500));
    return ticks() === before;
  };
  await expect.poll(isQuiet, { timeout: 10_000 }).toBe(true);
  expect(screen.output.length).toBe(written);
});

test('it draws with CI set, and `run` shows its progress on a terminal', async () => {
  await (await open(['samples/fac.fun'], { env: { CI: 'true' } })).type('s', 1);
  await closing(Terminal.debugging(['run', '-e', ENDLESS])).until(/running: [\d.]+M? steps/);
});

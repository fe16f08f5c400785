import { chmodSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, scratch } from '../helpers/cli.js';
import { sample } from '../helpers/programs.ts';
import { closing, ENDLESS, shell } from '../helpers/screens.ts';
import { Terminal } from '../helpers/terminal.js';

const files = scratch();
const SECD = `'${process.execPath}' '${BIN}'`;

function script(name, text) {
  chmodSync(files.write(name, `#!/bin/sh\n${text}\n`), 0o755);
  return `${files.folder}/${name}`;
}

const EDITOR = script('editor', 'echo "new argument?"; read n; sed -i "s/fac 5/fac $n/" "$1"');
const stopped = (screen) =>
  screen.emulator.buffer.active.type === 'normal' && /Stopped[\s\S]*ready\$ $/.test(screen.text.trimEnd().concat(' '));

/** Starts the debugger as a job of an interactive shell. */
async function job(name, flags = '', ready = 'q quit') {
  const screen = await shell({ env: { EDITOR } });
  const pidFile = `${files.folder}/${name}.pid`;
  const start = script(
    name,
    `echo $$ > ${pidFile}; exec ${SECD} ${files.write(`${name}.fun`, sample('fac.fun'))} ${flags}`,
  );
  await screen.type(`${start}\r`, ready);
  return { screen, pid: Number(readFileSync(pidFile, 'utf8')) };
}

test('Ctrl-Z in the editor stops the whole job, and fg returns to the editor', async () => {
  const { screen } = await job('editing');
  await screen.type('4se', 'new argument?');
  await screen.type('\x1a', stopped);
  await screen.type('fg\r', /fg\n.*editing/);
  await screen.type('3\r', /step 4 of 33[\s\S]*Reloaded/);
  await screen.type('s', 5);
});

test('at the plain prompt the editor has an ordinary terminal, and Ctrl-Z and fg work', async () => {
  const { screen } = await job('plain', '--plain', '(secd)');
  await screen.type('edit\r', 'new argument?');
  await screen.type('3\r', /Reloaded[\s\S]*\(secd\)/);
  await screen.type('\x1a', stopped);
  await screen.type('fg\r', /fg\n.*plain\n\(secd\)/);
  await screen.type('end\r', 'result: 6');
});

test.each([
  ['after Ctrl-Z', '', 'q quit', ''],
  ['after Ctrl-Z and bg', '', 'q quit', 'bg; sleep 0.3; '],
  ['after Ctrl-Z at the plain prompt', '--plain', '(secd)', ''],
])('kill %%1 ends it %s', async (name, flags, ready, first) => {
  const { screen, pid } = await job(name.replaceAll(' ', '-'), flags, ready);
  await screen.type('\x1a', stopped);
  await screen.type(`${first}kill %1; while kill -0 ${pid} 2>/dev/null; do sleep 0.05; done; echo go''ne\r`, 'gone');
  expect(screen.emulator.buffer.active.type).toBe('normal');
});

test('after SIGSTOP, fg puts the modes back', async () => {
  const { screen, pid } = await job('stopped');
  process.kill(pid, 'SIGSTOP');
  await screen.until('Stopped');
  await screen.type('fg\r', () => screen.lines[0].includes('step 0') && !screen.text.includes('Stopped'));
  await screen.type('s', 1);
});

test('started in the background, it waits for the terminal', async () => {
  const screen = await shell();
  await screen.type(`set -b; ${SECD} samples/fac.fun &\r`, 'Stopped');
  expect(screen.output).not.toContain('\x1b[?1049h');
  await (await screen.type('fg\r', 'q quit')).type('s', 1);
});

test.each(['SIGXCPU', 'SIGALRM', 'SIGUSR1'])('%s leaves the terminal as it was', async (signal) => {
  const { screen, pid } = await job(signal);
  process.kill(pid, signal);
  await screen.until(() => screen.emulator.buffer.active.type === 'normal' && !screen.text.includes('Source'));
  expect(screen.emulator.modes.mouseTrackingMode).toBe('none');
});

test('with no alternate screen, nothing of the frame is left', async () => {
  const screen = closing(Terminal.debugging(['samples/fac.fun']));
  screen.emulator.parser.registerCsiHandler({ prefix: '?', final: 'h' }, ([mode]) => mode === 1049);
  await (await screen.until('q quit')).type('q');
  await screen.ended();
  expect(screen.text.trim()).toBe('');
});

test('the plain prompt stops computing when its terminal closes, though it gets no SIGHUP', async () => {
  const done = `${files.folder}/done`;
  const command = `trap '' HUP; ${SECD} -e '${ENDLESS}' --max-steps 1e15 --plain -x 'print 1' -x end; echo ended > ${done}`;
  const screen = await closing(new Terminal('sh', ['-c', command])).until('1 = 1');
  screen.pty.destroy();
  await expect.poll(() => readFileSync(done, 'utf8'), { timeout: 20_000 }).toBe('ended\n');
});

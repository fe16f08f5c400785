import { execFileSync } from 'node:child_process';
import { Terminal } from '../test/helpers/terminal.js';
import { answersOf, files, has, median, ms, ratio, row, secd, timeAll } from './measure.js';
import { C_FIB, fib } from './programs.js';

/** @import { Asker } from './measure.js' */

const WINDOW = { columns: 120, rows: 40 };

/** @type {(args: string[], ready?: string) => Promise<Terminal>} */
export const open = (args, ready = 'q quit') => Terminal.debugging(args, WINDOW).until(ready);
const settle = () => new Promise((resolve) => setTimeout(resolve, 1_000));

/**
 * Milliseconds from starting the process to its first whole frame.
 * @param {string[]} args
 */
export async function firstFrame(args) {
  const began = performance.now();
  const terminal = await open(args);
  const time = performance.now() - began;
  terminal.close();
  await terminal.ended();
  return time;
}

/** @returns {Promise<Asker[]>} */
async function gdb() {
  if (!has('gdb') || !has('cc')) return [];
  execFileSync('cc', ['-g', '-O0', '-o', 'fib', files.write('fib.c', C_FIB)], { cwd: files.folder });
  const terminal = new Terminal(
    'gdb',
    ['-q', '-nx', '-tui', '-ex', 'set style enabled on', '-ex', 'break fib', '-ex', 'run', '-ex', 'delete 1', './fib'],
    { ...WINDOW, cwd: files.folder },
  );
  await terminal.until(/Breakpoint 1, [\s\S]*\(gdb\)/);
  await terminal.type('step\r');
  return [[terminal, () => '\r']];
}

async function stepping() {
  /** @type {Asker[]} */
  const askers = [[await open(['samples/fib.fun']), () => 's'], ...(await gdb())];
  await settle();
  const [ours, peer] = await answersOf(200, ...askers);
  if (peer)
    row(
      'key to painted frame',
      `${ms(ours.time)}; gdb's TUI ${ms(peer.time)}: ${ratio(ours.time / peer.time)}`,
      "0.6× gdb's TUI, and 16 ms",
      ours.time <= 0.6 * peer.time && ours.time < 16,
    );
  else row('key to painted frame', `${ms(ours.time)}; gdb or cc is not installed, so that comparison is skipped`);
  row(
    'bytes sent per step',
    `${ours.bytes.toFixed(0)}${peer ? `; gdb's TUI ${peer.bytes.toFixed(0)}` : ''}`,
    '450',
    ours.bytes <= 450,
  );
  for (const [terminal] of askers) terminal.close();
}

async function starting() {
  const bare = { command: [process.execPath, '-e', '0'], expected: '' };
  const [node, run] = timeAll([bare, { command: secd('run', 'samples/fac.fun'), expected: '120' }], 31);
  /** @param {number} time */
  const beyond = (time) => `${ms(time)}: ${ms(time - node.wall)} more than \`node -e 0\``;
  for (const [name, target] of /** @type {const} */ ([
    ['fac.fun', 250],
    ['search-tree.hs', 350],
  ])) {
    const frames = [];
    for (let round = 0; round < 11; round++) frames.push(await firstFrame([`samples/${name}`]));
    row(
      `start to first frame, ${name}`,
      beyond(median(frames)),
      `${target} ms more`,
      median(frames) - node.wall <= target,
    );
  }
  row('`run` on a small file', beyond(run.wall), '100 ms more', run.wall - node.wall <= 100);
}

async function seeking() {
  const terminal = await open([fib(35), '-x', 'end'], 'result: 9227465');
  // A large stride that shares no factor with the length visits the run in a scattered order.
  /** @param {number} index */
  const anywhere = (index) => `${((index + 1) * 122_949_829) % 328_467_731}g`;
  const [jump] = await answersOf(100, [terminal, anywhere]);
  const [back] = await answersOf(100, [terminal, () => 'S']);
  row('`goto` anywhere in a 328M-step run, key to frame', ms(jump.time), '16 ms', jump.time < 16);
  row('`back` there, key to frame', ms(back.time), '16 ms', back.time < 16);
  terminal.close();
}

async function hugeFrames() {
  const upto = 'upto a b = if a > b then nil else a : upto (a + 1) b\n';
  const deep = files.write('deep.fun', `${upto}in upto 1 1000100`);
  const long = files.write(
    'long.fun',
    `${upto}walk l n = if n == 0 then l else walk (tl l) (n - 1)\nin walk (upto 1 1000000) 9`,
  );
  /** @type {(path: string, spec: string, ready: string) => Promise<Terminal>} */
  const from = (path, spec, ready) => open([path, '-x', `tbreak ${spec}`, '-x', 'continue'], ready);
  const terminals = [
    await open(['samples/fac.fun']),
    await from(deep, 'upto if a == 1000000', 'depth 1000000'),
    await from(long, 'walk', 'paused'),
  ];
  await new Promise((resolve) => setTimeout(resolve, 4_000));
  /** @type {Asker[]} */
  const askers = terminals.map((terminal) => [terminal, (index) => (index % 100 < 50 ? 's' : 'S')]);
  const [small, ...huge] = await answersOf(150, ...askers);
  for (const [index, what] of ['a dump 1,000,000 deep', 'a 1,000,000-element list'].entries()) {
    const { time } = huge[index];
    row(
      `a frame with ${what}`,
      `${ms(time)}; \`fac 5\` ${ms(small.time)}: ${ratio(time / small.time)}`,
      '1.5×',
      time <= 1.5 * small.time,
    );
  }
  for (const terminal of terminals) terminal.close();
}

/** @param {Terminal} terminal */
const residentMegabytes = ({ pty }) => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pty.pid)])) / 1024;

/** Ink keeps every text that it has measured, so the program is one whose rows seldom repeat. */
export async function manyFrames() {
  const counting = files.write(
    'count.fun',
    'count n a = if n == 0 then a else 1 + count (n - 1) (a + n)\nin count 99999 0',
  );
  const terminal = await open([counting]);
  /** @param {number} frames */
  const walk = async (frames) => {
    for (let made = 0; made < frames; made++) await terminal.type('s', terminal.step + 1);
  };
  await walk(100);
  const before = residentMegabytes(terminal);
  await walk(20_000);
  const added = residentMegabytes(terminal) - before;
  row('memory added by 20,000 different frames', `${added.toFixed(0)} MB`, '100 MB', added <= 100);
  terminal.close();
}

/** The full screen, in a pseudo-terminal. */
export async function screen() {
  for (const part of [starting, stepping, seeking, hugeFrames]) await part();
}

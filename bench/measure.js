import { spawnSync } from 'node:child_process';
import { BIN, cli, ENV, scratch } from '../test/helpers/cli.js';

/**
 * @import { Terminal } from '../test/helpers/terminal.js'
 * @typedef {{ command: string[], expected: string, input?: string }} Job
 * @typedef {{ wall: number, processor: number }} Times
 * @typedef {{ time: number, bytes: number }} Answer
 * @typedef {[Terminal, (index: number) => string]} Asker a terminal, and the keys for each of its turns
 */

export const files = scratch();
process.on('exit', files.remove);

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
/** @param {number[]} values */
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
/** @param {string} command */
export const has = (command) => spawnSync('sh', ['-c', `command -v ${command}`]).status === 0;
/** @param {number} value */
export const ms = (value) => `${value.toFixed(value < 20 ? 1 : 0)} ms`;
/** @param {number} value */
export const megabytes = (value) => `${value.toFixed(0)} MB`;
/** @param {number} value */
export const ratio = (value) => `${value.toFixed(2)}×`;
/** @param {string[]} args */
export const secd = (...args) => [process.execPath, BIN, ...args];
/** @param {string[]} list */
export const commands = (...list) => ['--batch', ...list.flatMap((command) => ['-x', command])];

/**
 * Prints a row of the table. `met` is absent where there is no target.
 * @param {string} work
 * @param {string} measured
 * @param {boolean} [met]
 */
export function row(work, measured, target = '', met = undefined) {
  console.log(`| ${work} | ${measured} | ${target} | ${met === undefined ? '' : met ? 'met' : '**missed**'} |`);
}

/**
 * The wall and processor time of a whole process, in milliseconds. It must print `expected`.
 * @param {Job} job
 */
function timeOnce({ command, expected, input }) {
  const script = 'TIMEFORMAT="%3R %3U %3S"; time "$@"';
  const run = spawnSync('bash', ['--norc', '-c', script, 'bash', ...command], {
    env: ENV,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (!run.stdout.includes(expected)) throw new Error(`${command.join(' ')} printed: ${run.stdout}${run.stderr}`);
  const [wall, user, system] = run.stderr
    .trim()
    .split(/\s/)
    .slice(-3)
    .map((seconds) => 1000 * Number(seconds));
  return { wall, processor: user + system };
}

/**
 * The median times of several processes. They take turns, so that a busy spell on the machine slows them all.
 * @param {Job[]} jobs
 * @param {number} rounds
 */
export function timeAll(jobs, rounds) {
  const times = Array.from({ length: rounds }, () => jobs.map(timeOnce));
  return jobs.map((_, job) => ({
    wall: median(times.map((round) => round[job].wall)),
    processor: median(times.map((round) => round[job].processor)),
  }));
}

/**
 * The peak resident size of one run of the program.
 * @param {string[]} args
 */
export function peakMegabytes(args) {
  const reporter = files.write('peak.cjs', "process.on('exit', () => console.error(process.resourceUsage().maxRSS));");
  return Number(cli(args, { env: { NODE_OPTIONS: `--require "${reporter}"` } }).err) / 1024;
}

const SILENCE = 40;

/**
 * From writing `keys` to the last byte of the answer, and how many bytes that had.
 * @param {Terminal} terminal
 * @param {string} keys
 * @returns {Promise<Answer>}
 */
export function answerTo(terminal, keys) {
  return new Promise((resolve) => {
    /** @type {NodeJS.Timeout | undefined} */
    let timer;
    let bytes = 0;
    const listening = terminal.pty.onData((data) => {
      const time = performance.now() - began;
      bytes += Buffer.byteLength(data);
      clearTimeout(timer);
      timer = setTimeout(() => {
        listening.dispose();
        resolve({ time, bytes });
      }, SILENCE);
    });
    const began = performance.now();
    terminal.pty.write(keys);
  });
}

/**
 * The median time and mean size of each terminal's answers. They take turns here too.
 * @param {number} count
 * @param {Asker[]} askers
 */
export async function answersOf(count, ...askers) {
  /** @type {Answer[][]} */
  const answers = askers.map(() => []);
  for (let index = 0; index < count; index++) {
    for (const [asker, [terminal, keysFor]] of askers.entries())
      answers[asker].push(await answerTo(terminal, keysFor(index)));
  }
  return answers.map((all) => ({
    time: median(all.map(({ time }) => time)),
    bytes: mean(all.map(({ bytes }) => bytes)),
  }));
}

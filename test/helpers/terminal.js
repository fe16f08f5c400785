import { spawn } from '@lydell/node-pty';
import xterm from '@xterm/headless';
import { BIN, ENV, ROOT } from './cli.js';

export const KEY = {
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  left: '\x1b[D',
  end: '\x1b[F',
  escape: '\x1b',
  backTab: '\x1b[Z',
};

/** @type {(x: number, y: number) => string} */
export const click = (x, y) => `\x1b[<0;${x + 1};${y + 1}M\x1b[<0;${x + 1};${y + 1}m`;
/** @type {(way: 'up' | 'down', x: number, y: number) => string} */
export const wheel = (way, x, y) => `\x1b[<${way === 'up' ? 64 : 65};${x + 1};${y + 1}M`;
/** @param {string} text */
export const paste = (text) => `\x1b[200~${text}\x1b[201~`;

/**
 * @typedef {{ columns?: number, rows?: number, env?: Record<string, string>, cwd?: string }} Options
 * @typedef {string | RegExp | ((terminal: Terminal) => unknown)} Wanted
 */

/**
 * The rows inside the box with this title, blank ones too.
 * @param {string[]} lines
 * @param {string} title
 */
export function boxIn(lines, title) {
  const heading = new RegExp(`[╭┏] ${title} `);
  const top = lines.findIndex((line) => heading.test(line));
  if (top < 0) return [];
  const left = lines[top].search(heading);
  const right = left + lines[top].slice(left).search(/[╮┓]/);
  const bottom = lines.findIndex((line, y) => y > top && !/[│┃]/.test(line[left]));
  return lines.slice(top + 1, bottom).map((line) => line.slice(left + 1, right).trimEnd());
}

const PATIENCE = 30_000;

/** A program in a pseudo-terminal, with its screen rebuilt by a real terminal emulator. */
export class Terminal {
  /** Everything that the program has written. */
  output = '';
  /** @type {{ exitCode: number, signal?: number } | undefined} */
  exit;
  #waiters = new Set();

  /**
   * @param {string} command
   * @param {string[]} args
   * @param {Options} options
   */
  constructor(command, args, { columns = 80, rows = 24, env = {}, cwd = ROOT } = {}) {
    this.emulator = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
    this.pty = spawn(command, args, { cols: columns, rows, cwd, name: env.TERM ?? ENV.TERM, env: { ...ENV, ...env } });
    const wake = () => {
      for (const waiter of this.#waiters) waiter();
    };
    this.pty.onData((data) => {
      this.output += data;
      this.emulator.write(data, wake);
    });
    this.pty.onExit((exit) =>
      this.emulator.write('', () => {
        this.exit = exit;
        wake();
      }),
    );
  }

  /**
   * @param {string[]} args
   * @param {Options} [options]
   */
  static debugging(args, options) {
    return new Terminal(process.execPath, [BIN, ...args], options);
  }

  get lines() {
    const buffer = this.emulator.buffer.active;
    return Array.from(
      { length: this.emulator.rows },
      (_, y) => buffer.getLine(buffer.baseY + y)?.translateToString(true, 0, this.emulator.cols) ?? '',
    );
  }

  get text() {
    return this.lines.join('\n');
  }

  get step() {
    return Number(/step (\d+)/.exec(this.lines[0])?.[1]);
  }

  /**
   * The cells of one row.
   * @param {number} y
   */
  cells(y) {
    const buffer = this.emulator.buffer.active;
    const line = buffer.getLine(buffer.baseY + y);
    return Array.from({ length: this.emulator.cols }, (_, x) => line?.getCell(x) ?? buffer.getNullCell());
  }

  /**
   * The text of the cells that pass a test, a row to a line.
   * @param {(cell: import('@xterm/headless').IBufferCell) => unknown} test
   */
  where(test) {
    const rows = this.lines.map((_, y) =>
      this.cells(y)
        .filter(test)
        .map((cell) => cell.getChars())
        .join(''),
    );
    return rows.filter((row) => row !== '').join('\n');
  }

  /**
   * The rows inside the box with this title.
   * @param {string} title
   */
  panel(title) {
    const rows = boxIn(this.lines, title);
    return rows.slice(0, rows.findLastIndex((row) => row !== '') + 1);
  }

  /**
   * Waits for text, a pattern or a test to hold of the screen. There are no fixed sleeps.
   * @param {Wanted} wanted
   * @returns {Promise<Terminal>}
   */
  until(wanted) {
    const holds = () =>
      typeof wanted === 'function'
        ? wanted(this)
        : typeof wanted === 'string'
          ? this.text.includes(wanted)
          : wanted.test(this.text);
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`never saw ${wanted} on:\n${this.text}`)), PATIENCE);
      const waiter = () => {
        if (!holds()) return;
        clearTimeout(timer);
        this.#waiters.delete(waiter);
        resolve(this);
      };
      this.#waiters.add(waiter);
      waiter();
    });
  }

  /**
   * Sends keys in one write, and waits for what they should bring.
   * @param {string} keys
   * @param {Wanted | number} [wanted] a number is a step
   */
  async type(keys, wanted) {
    this.pty.write(keys);
    return wanted === undefined ? this : this.until(typeof wanted === 'number' ? () => this.step === wanted : wanted);
  }

  /**
   * @param {number} columns
   * @param {number} rows
   */
  resize(columns, rows) {
    this.emulator.resize(columns, rows);
    this.pty.resize(columns, rows);
  }

  async ended() {
    return (await this.until(() => this.exit)).exit;
  }

  close() {
    if (!this.exit) this.pty.kill('SIGKILL');
  }
}

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(ROOT, 'bin/secd-debug.js');

/** The same settings on every machine, whatever the person running the tests has. No history can be written there. */
export const ENV = {
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  XDG_STATE_HOME: '/dev/null',
  LANG: 'C.UTF-8',
  TERM: 'xterm-256color',
};

/**
 * Runs the built program with no terminal.
 * @param {string[]} args
 * @param {Omit<import('node:child_process').SpawnSyncOptions, 'encoding'>} options
 */
export function cli(args, { env, ...options } = {}) {
  const run = spawnSync(process.execPath, [BIN, ...args], {
    cwd: ROOT,
    encoding: 'utf8',
    timeout: 50_000,
    maxBuffer: 2 ** 28,
    env: { ...ENV, ...env },
    ...options,
  });
  return { code: run.status, out: run.stdout, err: run.stderr };
}

/**
 * Runs a line of bash in which `secd-debug` is the built program. Without `--norc`, bash takes Node's pipes for a remote
 * login, and reads the start-up file of whoever runs the tests.
 * @param {string} line
 */
export const bash = (line, cwd = ROOT) =>
  spawnSync(
    'bash',
    ['--norc', '-c', `set -o pipefail; secd-debug() { '${process.execPath}' '${BIN}' "$@"; }; ${line}`],
    {
      cwd,
      env: ENV,
      encoding: 'utf8',
    },
  );

/** @param {string} text */
export const jsonLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** A folder for files, and the function that removes it. A test need not: see temporary-folder.js. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'secd-'));
  /** @type {(name: string, content: string | Buffer) => string} */
  const write = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  return { folder, write, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

import { onTestFinished } from 'vitest';
import { BIN } from './cli.js';
import { Terminal } from './terminal.js';

export function closing(terminal) {
  onTestFinished(() => terminal.close());
  return terminal;
}

/** The debugger, once its first frame is complete. */
export const open = (args, options) => closing(Terminal.debugging(args, options)).until(/q quit|Esc (close|interrupt)/);

/** An interactive shell in which `secd` runs the debugger. */
export async function shell(options = {}) {
  const terminal = closing(
    new Terminal('bash', ['--norc', '--noprofile', '-i'], { ...options, env: { PS1: 'ready$ ', ...options.env } }),
  );
  await terminal.until('ready$');
  return terminal.type(`secd() { '${process.execPath}' '${BIN}' "$@"; }; echo de''fined\r`, /defined\nready\$/);
}

export const ENDLESS = 'i := 0; while T do i := i + 1';

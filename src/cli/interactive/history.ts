import { appendFileSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';

const KEPT_COMMANDS = 1_000;
const LONGEST_COMMAND = 4_000;

function historyPath(): string {
  const { XDG_STATE_HOME = '' } = process.env;
  return join(isAbsolute(XDG_STATE_HOME) ? XDG_STATE_HOME : join(homedir(), '.local/state'), 'secd-debug/history');
}

/** The commands typed in earlier runs, one a line. It is a convenience, so a home that is read-only or full is no error. */
export const history = {
  load(): string[] {
    let commands: string[] = [];
    try {
      const path = historyPath();
      const all = readFileSync(path, 'utf8').split(/\r?\n/).filter(Boolean);
      commands = all.slice(-KEPT_COMMANDS);
      if (all.length > 2 * KEPT_COMMANDS) {
        writeFileSync(`${path}.new`, `${commands.join('\n')}\n`, { mode: 0o600 });
        renameSync(`${path}.new`, path);
      }
    } catch {}
    return commands;
  },

  /** Appending lets several debuggers share the file. */
  add(command: string): void {
    if (command.length > LONGEST_COMMAND) return;
    try {
      mkdirSync(dirname(historyPath()), { recursive: true, mode: 0o700 });
      appendFileSync(historyPath(), `${command}\n`, { mode: 0o600 });
    } catch {}
  },
};

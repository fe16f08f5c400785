import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { quoted } from '../../base/text.ts';
import { usageError } from '../../source/diagnostic.ts';

const TAKES_LINE_NUMBER = /^(\S*\/)?(vi|vim|nvim|nano|pico|emacs|emacsclient|micro|joe|kak)(\s|$)/;
const NOT_FOUND = 127;

/** As in git, the variable is a shell command. The path is only ever an argument to it, and is never parsed. */
export function openEditor(path: string, line: number, input: number): void {
  const editor = process.env.VISUAL || process.env.EDITOR || 'vi';
  const words = [...(TAKES_LINE_NUMBER.test(editor) ? [`+${line}`] : []), resolve(path)];
  const { status, error } = spawnSync('/bin/sh', ['-c', `${editor} "$@"`, 'sh', ...words], { stdio: [input, 1, 2] });
  if (error || status === NOT_FOUND)
    throw usageError(
      `cannot start the editor ${quoted(editor)}`,
      'set $EDITOR, or edit the file elsewhere and `reload`',
    );
  if (status !== 0)
    throw usageError(`the editor ${quoted(editor)} failed, so nothing was reloaded`, '`reload` reads the file anyway');
}

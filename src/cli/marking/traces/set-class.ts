import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { respell } from '../../../base/ascii.ts';
import { listed, plural, shellWord, visible } from '../../../base/text.ts';
import { caught, Failure, usageError } from '../../../source/diagnostic.ts';
import { readSource, replaceFile } from '../../../source/files.ts';
import { canTypeset } from '../../../teaching/sheets/latex-name.ts';
import type { Enrolled } from '../../../teaching/sheets/roster.ts';
import { stepsFrom } from '../../../teaching/steps.ts';
import {
  isUntouched,
  marksOn,
  type Sheet,
  sheetMarkdown,
  sheetsLatex,
  sheetText,
} from '../../../teaching/worksheet.ts';
import type { Arguments } from '../../arguments.ts';
import { warn } from '../../load.ts';
import { out } from '../../output.ts';
import { showProgress } from '../../progress.ts';
import { makeFolder } from '../feedback-files.ts';
import { KEYS, SHEET_STEPS } from '../sheet.ts';
import { ClassSheets, rosterIn, secretIn } from './class-sheets.ts';

// In characters, which may each take four of the 255 bytes that a name can have.
const LONGEST_ID = 56;

/** The ids as names that every system accepts, of which no two differ only in their case. */
function fileNames(roster: readonly Enrolled[]): string[] {
  const taken = new Set([KEYS]);
  const stems = roster.map(({ id }) =>
    [...id.replace(/[^\p{L}\p{M}\p{N}_@.+-]+|\.{2,}/gu, '_')]
      .slice(0, LONGEST_ID)
      .join('')
      .replace(/^[.-]|\.$/g, '_')
      .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$&_'),
  );
  // An id that is safe as it stands keeps its name.
  for (const [index, stem] of stems.entries()) if (stem === roster[index].id) taken.add(stem.toLowerCase());
  return stems.map((stem, index) => {
    if (stem === roster[index].id) return stem;
    let unique = stem;
    for (let count = 2; taken.has(unique.toLowerCase()); count++) unique = `${stem}_${count}`;
    taken.add(unique.toLowerCase());
    return unique;
  });
}

/** Earlier sheets are replaced, but nothing that anyone has written. */
function writeAll(folder: string, files: readonly (readonly [path: string, text: string])[]): void {
  for (const [path] of files) {
    const old = existsSync(path) ? caught(() => readSource(path)) : undefined;
    if (old && (old instanceof Failure || !isUntouched(old.text)))
      throw usageError(`${path} is there already, and is not a blank sheet`, 'choose another --out');
  }
  makeFolder(join(folder, KEYS));
  for (const [path, text] of files) replaceFile(path, text);
}

/** `exercise --roster` */
export async function setClass(args: Arguments, format: string): Promise<void> {
  if (args.files.length > 0) throw usageError('--roster makes up a program for each student, so it goes with no file');
  if (args.has('answers'))
    throw usageError(`--answers cannot go with --roster, which writes the keys to a folder \`${KEYS}\``);
  const [secret, folder] = [secretIn(args), args.text('out')];
  if (!folder) throw usageError('--roster needs --out DIR, for the sheets');
  const roster = await rosterIn(args);
  const set = new ClassSheets(args, secret);
  const sheets = roster.map((student, index): Sheet => {
    showProgress(`making sheet ${index + 1} of ${roster.length}`);
    const machine = set.machineOf(student);
    const steps = [...stepsFrom(machine, machine.start, set.range[1], SHEET_STEPS)].slice(set.range[0]);
    const about = { caption: args.text('title'), title: 'your own program', label: set.labelOf(student) };
    return { machine, ...about, steps, blanks: set.blanks, isFull: args.has('full'), isKey: false };
  });
  showProgress('');

  const textOf = (lines: Iterable<string>): string =>
    Array.from(lines, (line) => `${visible(args.has('ascii') ? respell(line, 'ascii') : line)}\n`).join('');
  const keyOf = (sheet: Sheet): Sheet => ({ ...sheet, isKey: true });
  const [ending, print] = format === 'markdown' ? ['md', sheetMarkdown] : ['txt', sheetText];
  const files: [string, string][] =
    format === 'latex'
      ? [
          [join(folder, 'sheets.tex'), textOf(sheetsLatex(sheets))],
          [join(folder, KEYS, 'keys.tex'), textOf(sheetsLatex(sheets.map(keyOf)))],
        ]
      : fileNames(roster).flatMap((name, index): [string, string][] => [
          [join(folder, `${name}.${ending}`), textOf(print(sheets[index]))],
          [join(folder, KEYS, `${name}.${ending}`), textOf(print(keyOf(sheets[index])))],
        ]);
  writeAll(folder, files);

  const unprintable = format === 'latex' ? roster.filter(({ name }) => !canTypeset(name)).map(({ id }) => id) : [];
  if (unprintable.length > 0) {
    const whose = listed(
      unprintable.length > 4 ? [...unprintable.slice(0, 3), `${unprintable.length - 3} more`] : unprintable,
      'and',
    );
    warn([
      {
        severity: 'warning',
        message: `pdflatex lacks letters for the name of ${whose}`,
        hint: 'those letters appear as code points, beside the id',
      },
    ]);
  }
  const [{ steps }] = sheets;
  out.lines([
    `Wrote ${plural(sheets.length, 'sheet')}, each with ${plural(steps.length, 'row')} and ${plural(marksOn(sheets[0]), 'mark')}${format === 'latex' ? ', in' : ', such as'} ${files[0][0]}`,
    `The keys are in ${join(folder, KEYS)}: do not hand that folder out.`,
    'To mark them, with the same secret:',
    `  secd-debug grade ANSWERS --roster ${shellWord(args.text('roster') ?? '')} --secret WORD ${set.flags.join(' ')}`,
  ]);
}

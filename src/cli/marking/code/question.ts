import { commas } from '../../../base/text.ts';
import type { Compiling } from '../../../machines/by-hand/whole-code.ts';
import type { Machine } from '../../../machines/machine.ts';
import { usageError } from '../../../source/diagnostic.ts';
import type { Source } from '../../../source/source.ts';
import { LONGEST_CODE } from '../../../teaching/compiling/grade.ts';
import { codeSheetLatex, codeSheetMarkdown, codeSheetText } from '../../../teaching/compiling/sheet.ts';
import type { Arguments } from '../../arguments.ts';
import { checkedProgram, limitsIn, machineFor } from '../../load.ts';
import { out } from '../../output.ts';
import { sourceAt } from '../../prepare.ts';
import { inventedBy } from '../invented.ts';
import { titleOf } from '../sheet.ts';

export interface CodeQuestion {
  readonly machine: Machine;
  readonly compiling: Compiling;
  readonly title: string;
}

export function refuseTraceFlags(args: Arguments): void {
  const clash = ['blank', 'from', 'to', 'full', 'secret'].find((flag) => args.has(flag));
  if (clash)
    throw usageError(
      `--${clash} is for traces, and cannot go with --code`,
      clash === 'secret' ? 'give each student a --seed' : undefined,
    );
}

/** A --seed makes up the program instead. */
export function codeQuestionOf(args: Arguments, program: Source): CodeQuestion {
  const seed = args.count('seed');
  const source = seed === undefined ? program : inventedBy(args, seed).first;
  const machine = machineFor(checkedProgram(source, args), args, limitsIn(args));
  const { compiling, name } = machine;
  if (!compiling)
    throw usageError(
      name === 'henderson' ? 'this program is code already' : `the ${name} machine has no code to ask for`,
      '--code is for source that is compiled to secd, css or henderson',
    );
  if (compiling.codes().reduce((sum, { text }) => sum + text.length, 0) > LONGEST_CODE)
    throw usageError(`this program's code is over ${commas(LONGEST_CODE)} characters, which is too long to set`);
  return { machine, compiling, title: titleOf(args, machine) };
}

/** `exercise --code` */
export function setCode(args: Arguments, format: string): void {
  refuseTraceFlags(args);
  if (args.has('roster'))
    throw usageError('--roster sets traces, and cannot go with --code', 'give each student a --seed');
  const question = codeQuestionOf(args, sourceAt(args.has('seed') ? undefined : args.file()));
  const sheet = { ...question, caption: args.text('title'), isKey: args.has('answers') };
  if (format === 'latex') out.lines(codeSheetLatex(sheet, args.has('standalone')));
  else out.lines(format === 'markdown' ? codeSheetMarkdown(sheet) : codeSheetText(sheet));
}

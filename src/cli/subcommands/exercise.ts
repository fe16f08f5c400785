import { usageError } from '../../source/diagnostic.ts';
import { sheetLatex, sheetMarkdown, sheetText } from '../../teaching/worksheet.ts';
import type { Arguments } from '../arguments.ts';
import { formatIn } from '../format.ts';
import { checkedProgram, limitsIn, machineFor, readProgram } from '../load.ts';
import { inventedBy } from '../marking/invented.ts';
import { blanksIn, SHEET_STEPS, titleOf } from '../marking/sheet.ts';
import { out } from '../output.ts';
import { rangeIn, Stretch } from '../stretch.ts';

export async function exercise(args: Arguments): Promise<void> {
  const [range, format, seed] = [rangeIn(args), formatIn(args, 'exercise'), args.count('seed')];
  if (args.has('roster') && !args.has('code'))
    return (await import('../marking/traces/set-class.ts')).setClass(args, format);
  const needy = ['secret', 'out'].find((flag) => args.has(flag));
  if (needy) throw usageError(`--${needy} needs --roster CSV`, 'one sheet is printed, so send it to a file with >');
  if (args.files.length > 0 && (seed !== undefined || args.has('rules')))
    throw usageError('--seed and --rules make up a program, so they go with no file');
  if (seed === undefined && args.has('rules'))
    throw usageError('--rules needs --seed N', 'the seed is what lets `grade` make the same program again');
  if (args.has('code')) return (await import('../marking/code/question.ts')).setCode(args, format);
  const limits = limitsIn(args, range[0] + SHEET_STEPS);
  const machine = machineFor(
    seed === undefined ? readProgram(args) : checkedProgram(inventedBy(args, seed).first, args),
    args,
    limits,
  );
  const stretch = new Stretch(machine, range, limits.maxSteps);
  const steps = [...stretch.steps];
  // Seeing that a run is stuck is a fair question.
  if (stretch.failure?.kind === 'limit') throw stretch.failure;
  const sheet = {
    machine,
    caption: args.text('title'),
    title: titleOf(args, machine),
    steps,
    blanks: blanksIn(args, machine),
    isFull: args.has('full'),
    isKey: args.has('answers'),
  };
  if (format === 'latex') out.lines(sheetLatex(sheet, args.has('standalone')));
  else out.lines(format === 'markdown' ? sheetMarkdown(sheet) : sheetText(sheet));
}

import { basename } from 'node:path';
import { offer } from '../base/suggest.ts';
import { quoted } from '../base/text.ts';
import type { Machine } from '../machines/machine.ts';
import { columnsOf } from '../machines/written.ts';
import { usageError } from '../source/diagnostic.ts';
import { sheetLatex, sheetMarkdown, sheetText } from '../teaching/worksheet.ts';
import type { Arguments } from './arguments.ts';
import { formatIn } from './format.ts';
import { inventedBy, wordsIn } from './invented.ts';
import { checkedProgram, limitsIn, machineFor, readProgram } from './load.ts';
import { out } from './output.ts';
import { rangeIn, Stretch } from './trace.ts';

// Nobody fills in more by hand.
const SHEET_STEPS = 1_000;

function blanksIn(args: Arguments, machine: Machine): string[] {
  const columns = ['rule', ...columnsOf(machine)];
  const choices = [...columns, 'all', 'changes'];
  return (args.has('blank') ? wordsIn(args.all('blank')) : ['all']).flatMap((word) => {
    const choice =
      choices.find((name) => name === word) ??
      choices.find((name) => name.toLowerCase() === word.toLowerCase().replace(/^rules$/, 'rule'));
    if (choice === undefined) throw usageError(`--blank cannot be ${quoted(word)}`, offer(word, choices));
    return choice === 'all' ? columns : choice;
  });
}

export function exercise(args: Arguments): void {
  const [range, format, seed] = [rangeIn(args), formatIn(args, 'exercise'), args.count('seed')];
  if (args.files.length > 0 && (seed !== undefined || args.has('rules')))
    throw usageError('--seed and --rules make up a program, so they go with no file');
  if (seed === undefined && args.has('rules'))
    throw usageError('--rules needs --seed N', 'the seed is what lets `grade` make the same program again');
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
  const rules = args.has('rules') ? ` with ${wordsIn(args.all('rules')).join(',')}` : '';
  const title = seed === undefined ? basename(machine.sources[0].name) : `seed ${seed}${rules}`;
  const sheet = {
    machine,
    title,
    steps,
    blanks: blanksIn(args, machine),
    isFull: args.has('full'),
    isKey: args.has('answers'),
  };
  if (format === 'latex') out.lines(sheetLatex(sheet, args.has('standalone')));
  else out.lines(format === 'markdown' ? sheetMarkdown(sheet) : sheetText(sheet));
}

import { basename } from 'node:path';
import { offer } from '../../base/suggest.ts';
import { quoted } from '../../base/text.ts';
import type { Machine } from '../../machines/machine.ts';
import { columnsOf } from '../../machines/written.ts';
import { usageError } from '../../source/diagnostic.ts';
import type { Source } from '../../source/source.ts';
import { headingIn } from '../../teaching/sheets/heading.ts';
import type { Arguments } from '../arguments.ts';
import { wordsIn } from './invented.ts';

// What `exercise` and `grade` must agree on.

// Nobody fills in more by hand.
export const SHEET_STEPS = 1_000;

/** The folder of keys, among a class's sheets. */
export const KEYS = 'keys';

export function blanksIn(args: Arguments, machine: Machine): string[] {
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

/** Names the run: the file and the flags that change it, or the seed and its rules. */
export function titleOf(args: Arguments, machine: Machine): string {
  const seed = args.count('seed');
  const rules = wordsIn(args.all('rules')).join(',');
  if (seed !== undefined)
    return `seed ${seed}${rules && ` with ${rules}`}${args.has('dialect') ? ` in ${args.text('dialect')}` : ''}`;
  return [
    basename(machine.sources[0].name),
    ...args.written(['program', 'set', 'zero', 'input', 'dialect', 'args']),
  ].join(' ');
}

/** The flags that make up the program of a sheet, if its heading names a seed. */
export function seedOf(answer: Source | undefined): string[] | undefined {
  const { title = '', machine } = (answer && headingIn(answer.text)) ?? {};
  const [, seed, rules, dialect] = /^seed (\d+)(?: with (\S+))?(?: in (\w+))?$/.exec(title) ?? [];
  const flags = Object.entries({ seed, rules, dialect, machine }).flatMap(([name, value]) =>
    value ? `--${name}=${value}` : [],
  );
  return seed === undefined ? undefined : flags;
}

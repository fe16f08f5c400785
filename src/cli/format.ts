import { listed } from '../base/text.ts';
import { usageError } from '../source/diagnostic.ts';
import type { Arguments } from './arguments.ts';
import { FORMATS } from './flags.ts';

/** The output format that was asked for. `--standalone` alone means LaTeX. */
export function formatIn(args: Arguments, subcommand: keyof typeof FORMATS): string {
  const format = args.text('format') ?? (args.has('standalone') ? 'latex' : 'text');
  const known: readonly string[] = FORMATS[subcommand];
  if (!known.includes(format)) throw usageError(`\`${subcommand}\` has no ${format} format`, `choose ${listed(known)}`);
  if (args.has('standalone') && format !== 'latex') throw usageError('--standalone is only for --format latex');
  return format;
}

import { coreListing } from '../fun/listing.ts';
import { loadMachine } from '../machines/registry.ts';
import { usageError } from '../source/diagnostic.ts';
import type { Arguments } from './arguments.ts';
import { limitsIn, readProgram } from './load.ts';
import { out } from './output.ts';

export function compile(args: Arguments): void {
  const limits = limitsIn(args);
  const program = readProgram(args);
  if (!args.has('core')) out.lines(loadMachine(program, limits, args.text('machine')).listing());
  else if (program.language === 'fun') out.lines(coreListing(program));
  else throw usageError('--core is for FUN', 'without it, `compile` prints the code');
}

import { coreListing } from '../../haskell/to-fun/listing.ts';
import { henderson } from '../../machines/on-demand.ts';
import { usageError } from '../../source/diagnostic.ts';
import type { Arguments } from '../arguments.ts';
import { compiledFor, limitsIn, readProgram } from '../load.ts';
import { out } from '../output.ts';

export function compile(args: Arguments): void {
  const limits = limitsIn(args);
  const program = readProgram(args);
  if (program.language === 'lisp' && args.has('numeric')) out.lines([henderson().numericListing(program)]);
  else if (!args.has('core')) out.lines(compiledFor(args.text('machine'), program, limits).listing());
  else if (program.language === 'fun') out.lines(coreListing(program));
  else throw usageError('--core is for FUN', 'without it, `compile` prints the code');
}

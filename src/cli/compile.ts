import type { Arguments } from './arguments.ts';
import { limitsIn, readMachine } from './load.ts';
import { out } from './output.ts';

export function compile(args: Arguments): void {
  out.lines(readMachine(args, limitsIn(args)).listing());
}

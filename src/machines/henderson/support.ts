// All that the command line needs for this machine, which it loads only for a file that is LispKit or object code.

export { hendersonMachine } from './machine.ts';
export { LispProgram, numericListing } from './program.ts';
export { showOpaquely } from './show.ts';

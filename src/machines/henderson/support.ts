// All that the command line needs of LispKit. `on-demand.ts` loads this only for a file that may be for this machine.

export { evaluateLisp, showMeaning } from '../../lisp/semantics/evaluate.ts';
export { standardText, valuesIn } from '../../lisp/values.ts';
export { hendersonMachine } from './machine.ts';
export { LispProgram, numericListing } from './program.ts';
export { opaqueResult } from './show.ts';

// All that the command line needs of Haskell. `on-demand.ts` loads this only for a Haskell file.

export { HaskellProgram } from '../../haskell/program.ts';
export { meaningOf } from '../../haskell/semantics/meaning.ts';
export { haskellMachine } from './machine.ts';

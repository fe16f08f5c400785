import { once } from '../base/collections.ts';
import type { Limits } from '../base/limits.ts';
import type { FunProgram } from '../haskell/to-fun/program.ts';
import { caught, Failure } from '../source/diagnostic.ts';
import type { Fallback } from './capabilities.ts';
import { lazyMachine } from './lazy/machine.ts';
import { NO_FLOOR } from './machine.ts';
import { hasHaskell, haskell } from './on-demand.ts';
import { noTraps } from './run.ts';

// A twentieth of a second at most, and only once an eager run has failed.
const SHORT_RUN = 1_000_000;
const MOST_COSTLY_STEPS = 100;

function finishesLazily(program: FunProgram, limits: Limits): boolean {
  const machine = lazyMachine(program.lazily(), limits, true);
  const steps = Math.min(limits.maxSteps, SHORT_RUN);
  let config = machine.start;
  for (let costly = 0; !config.halt && config.step < steps && costly < MOST_COSTLY_STEPS; costly++)
    config = machine.run(config, steps, noTraps(machine), NO_FLOOR);
  return config.halt?.kind === 'done';
}

/** `lazy` evaluates FUN by need. Haskell's own machine is the one for Haskell, if it can run the file. */
function lazyMachineFor({ source, options: { expression }, module }: FunProgram): string {
  if (module.dialect !== 'haskell' || !hasHaskell()) return 'lazy';
  const leniency = { names: true, integers: true };
  const program = caught(() => new (haskell().HaskellProgram)(source, { expression, leniency }));
  return program instanceof Failure || program.idle ? 'lazy' : 'haskell';
}

/** For an eager machine, on which a program may fail that finishes lazily. */
export const lazyFallback = (program: FunProgram, limits: Limits): Fallback => ({
  betterOn: once(() => (finishesLazily(program, limits) ? lazyMachineFor(program) : undefined)),
});

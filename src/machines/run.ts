import { type Halt, MEMORY_LIMIT, stepLimit } from '../base/limits.ts';
import { memoryIsShort } from '../base/memory.ts';
import { SLICE_STEPS, type Task } from '../base/task.ts';
import type { Span } from '../source/source.ts';
import type { Config } from './config.ts';
import { type Machine, NO_FLOOR, type Stepper } from './machine.ts';

const trapless = new WeakMap<Stepper, Uint8Array>();

export function noTraps(stepper: Stepper): Uint8Array {
  const traps = trapless.get(stepper) ?? new Uint8Array(stepper.siteCount);
  trapless.set(stepper, traps);
  return traps;
}

/** The next configuration, or this one again with its `halt` set. */
export const stepOnce = <C extends Config>(stepper: Stepper<C>, config: C): C =>
  stepper.run(config, config.step + 1, noTraps(stepper), NO_FLOOR);

/** Why a run can go no further than `config`, if it cannot. */
export function haltAt<C extends Config>(stepper: Stepper<C>, config: C, maxSteps: number): Halt | undefined {
  return config.halt ?? stepOnce(stepper, config).halt ?? (config.step >= maxSteps ? stepLimit(maxSteps) : undefined);
}

/** The rule that fires next: none at the end or when stuck, while at a limit it is only not allowed to. */
export const ruleToFire = (machine: Machine, config: Config, halt: Halt | undefined): string | null =>
  halt && halt.kind !== 'limit' ? null : machine.rule(config);

export interface Ending<C extends Config> {
  readonly config: C;
  /** Nothing if the run was interrupted. */
  readonly halt: Halt | undefined;
}

/** Runs to the end, keeping no history. `passed` is told of each stretch of the run. */
export function* runToEnd<C extends Config>(
  stepper: Stepper<C>,
  start: C,
  maxSteps: number,
  passed?: (from: C, to: C) => void,
): Task<Ending<C>> {
  for (let config = start; ; ) {
    const from = config;
    config = stepper.run(from, Math.min(maxSteps, from.step + SLICE_STEPS), noTraps(stepper), NO_FLOOR, from !== start);
    passed?.(from, config);
    if (config.halt || config.step >= maxSteps) return { config, halt: haltAt(stepper, config, maxSteps) };
    if (memoryIsShort()) return { config, halt: MEMORY_LIMIT };
    if (yield config.step - from.step) return { config, halt: undefined };
  }
}

/** Where the user's own text is at: the place of the innermost frame that is not in the prelude. */
export function ownPlace(machine: Machine, config: Config): Span {
  const focus = machine.focus(config);
  const sources = machine.view.ownWords?.sources ?? machine.sources;
  if (sources.includes(focus.source)) return focus;
  for (const { span } of machine.view.frames(config)) if (sources.includes(span.source)) return span;
  return focus;
}

/** If another machine would finish the run, that is the only advice. `choosing` says how to choose one. */
export function advised(machine: Machine, halt: Halt, choosing = (name: string): string => `--machine ${name}`): Halt {
  const other = machine.fallback?.betterOn();
  if (!other) return halt;
  const message = halt.message.replace(/ \(raise it with .*\)$/, '');
  return { ...halt, message, hint: `evaluated lazily, this program finishes: use ${choosing(other)}` };
}

import { basename } from 'node:path';
import { DONE, type Halt } from '../../base/limits.ts';
import type { Task } from '../../base/task.ts';
import type { Entry, HaskellProgram } from '../program.ts';
import { perform } from './actions.ts';
import { apply, derive } from './derive.ts';
import { Rules } from './rules.ts';
import { type Derivation, Raised } from './values.ts';
import { World } from './world.ts';

/** All that can be seen of a run. */
export interface Behaviour {
  /** What it wrote on standard output. */
  readonly output: string;
  readonly halt: Halt;
}

/** An exception that nothing catches goes to the library's `uncaught`, and so does one that is raised in showing it. */
function* whole(rules: Rules, { expr, sort }: Entry): Derivation {
  let attempt = () => (sort === 'whole' ? rules.evaluate(expr, undefined) : perform(rules.evaluate(expr, undefined)));
  for (;;) {
    try {
      return yield attempt();
    } catch (error) {
      if (!(error instanceof Raised)) throw error;
      attempt = () => apply(rules.library('uncaught'), [error.exception]);
    }
  }
}

/** What a program does, by the natural semantics. */
export function* meaningOf({ entry, entities, source, options }: HaskellProgram, maxSteps: number): Task<Behaviour> {
  const world = new World(basename(source.name), options);
  const halt = entry && (yield* derive(whole(new Rules(entities, world), entry), maxSteps));
  return { output: world.output, halt: halt ?? DONE };
}

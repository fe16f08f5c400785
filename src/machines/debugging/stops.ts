import { remembered } from '../../base/collections.ts';
import type { Config } from '../config.ts';
import type { Kind, Stops, Trigger } from '../stops.ts';

interface Sited {
  readonly site: number;
}

/** Finds the sites of those instructions that pass a test. */
export const siteFinder =
  <Instruction extends Sited>(instructions: readonly Instruction[]) =>
  (wanted: (instruction: Instruction) => boolean): number[] =>
    instructions.filter(wanted).map(({ site }) => site);

/** A breakpoint that holds at each of these instructions, or at those that have the subject which is asked for. */
export function kindAt<Instruction extends Sited>(
  name: string,
  summary: string,
  instructions: readonly Instruction[],
  subjectOf?: (instruction: Instruction) => string,
): Kind {
  const where = siteFinder(instructions);
  return {
    name,
    summary,
    subjects: subjectOf && [...new Set(instructions.map(subjectOf))],
    trigger: (subject) => ({ sites: where((instruction) => !subject || subjectOf?.(instruction) === subject) }),
  };
}

/** The positions, among `sites`, whose step enters the function of that name, or any. */
export const callsAt = <C extends Config>(
  sites: readonly number[],
  calleeAt: (config: C) => string | undefined,
  name?: string,
): Trigger<C> => ({
  sites,
  test(config) {
    const callee = calleeAt(config);
    return callee !== undefined && (name ?? callee) === callee;
  },
});

/** The sites under each line or name. What lacks either is left out. */
export function sitesBy<Key>(
  pairs: Iterable<readonly [key: Key | undefined, at: Sited | undefined]>,
): Map<Key, number[]> {
  const found = new Map<Key, number[]>();
  for (const [key, at] of pairs) if (key !== undefined && at) remembered(found, key, () => []).push(at.site);
  return found;
}

/** `next` and `finish`, for a machine whose depth counts calls. */
export const OVER_CALLS: Pick<Stops<Config>, 'next' | 'outside'> = {
  next: ({ depth }) => ({ sites: [], floor: depth }),
  outside: ({ depth }) => depth - 1,
};

import type { Verdict } from '../../../teaching/cases/verdict.ts';
import type { Done, Pool } from './pool.ts';
import type { Job } from './protocol.ts';
import { CASE_STEPS, type Plan, SLOWER } from './tester.ts';

// With no model to say how many steps a case needs, the class says: a student may take ten times what most who pass do.

/** If nobody finishes a case, this many of them are given far longer, to see whether it only needs that. */
const SCOUTS = 3;
const SCOUTING_STEPS = 100 * CASE_STEPS;

/** One case of one job. */
interface Attempt {
  readonly job: Job;
  readonly results: Verdict[];
  readonly at: number;
}

const verdictIn = ({ results, at }: Attempt): Verdict => results[at];
const isOutOfSteps = (one: Attempt): boolean => verdictIn(one).got.startsWith('the step limit');

function usualSteps(attempts: readonly Attempt[]): number | undefined {
  const counts = attempts.map(verdictIn).flatMap(({ outcome, steps }) => (outcome === 'passed' && steps) || []);
  return counts.sort((a, b) => a - b)[counts.length >> 1];
}

/** Gives the results, with a second try for each case that ran out of steps and deserves more. */
export async function withPatience(
  pool: Pool,
  jobs: readonly Job[],
  done: readonly Done<Verdict>[],
  plans: readonly Plan[],
  onResult: () => void,
): Promise<Done<Verdict>[]> {
  const all = done.map(({ opening, results }) => ({ opening, results: [...results] }));
  const byCase = plans.map((): Attempt[] => []);
  for (const [index, job] of jobs.entries())
    for (const [at, place] of job.cases.entries()) byCase[place].push({ job, results: all[index].results, at });

  async function retry(tries: readonly (readonly [Attempt, steps: number])[]): Promise<Verdict[]> {
    const again = tries.map(([{ job, at }, steps]): Job => {
      const place = job.cases[at];
      return { work: job.work, cases: [place], plans: plans.with(place, { ...plans[place], steps }) };
    });
    return (await pool.run<Verdict>(again, onResult)).map(({ results }) => results[0]);
  }

  const scouts = byCase.flatMap((attempts) => {
    const stopped = attempts.filter(isOutOfSteps);
    return usualSteps(attempts) === undefined && stopped.length >= SCOUTS ? stopped.slice(0, SCOUTS) : [];
  });
  const found = await retry(scouts.map((one) => [one, SCOUTING_STEPS / SLOWER]));
  const scouted = scouts.map((one, index): Attempt => ({ ...one, results: one.results.with(one.at, found[index]) }));
  // The scouts are then held to the same limit as the rest.
  const tries = byCase.flatMap((attempts, place) => {
    const steps = usualSteps([...attempts, ...scouted.filter(({ job, at }) => job.cases[at] === place)]) ?? 0;
    return SLOWER * steps >= 1.5 * CASE_STEPS ? attempts.filter(isOutOfSteps).map((one) => [one, steps] as const) : [];
  });
  for (const [index, verdict] of (await retry(tries)).entries()) {
    const [{ results, at }] = tries[index];
    results[at] = verdict;
  }
  return all;
}

import type { Arguments } from '../arguments.ts';

/** Marking is large, so no other subcommand loads it. */
export const grade = async (args: Arguments): Promise<number> =>
  (await import('../marking/traces/grade.ts')).grade(args);

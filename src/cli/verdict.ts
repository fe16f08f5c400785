import { EXIT } from './exit-codes.ts';

/** How a program ended on one machine, or by the semantics. */
export interface Outcome {
  readonly kind: 'done' | 'stuck' | 'limit';
  /** The result, or why there is none. */
  readonly text: string;
  readonly steps?: number;
  /** All that a Haskell program wrote, which counts however it ended. */
  readonly output?: string;
}

/** The number of the first line that differs. What a run wrote before a limit is only the start of its output. */
function lineThatDiffers(one: Outcome, other: Outcome): number | undefined {
  if (one.output === undefined || other.output === undefined) return undefined;
  let same = 0;
  while (same < one.output.length && one.output[same] === other.output[same]) same++;
  const isCutShort = ({ kind, output }: Outcome): boolean => kind === 'limit' && output?.length === same;
  if (one.output === other.output || isCutShort(one) || isCutShort(other)) return undefined;
  return one.output.slice(0, same).split('\n').length;
}

/** A Haskell program words its own errors. In the other languages each machine does, so there it is enough to be stuck. */
const errorOf = ({ text, output }: Outcome): string =>
  output === undefined ? '' : text.replace(/^(<<loop>>).*/, '$1');

/** The last line of `check`, and its exit code. */
export function verdictOn(outcomes: readonly Outcome[]): [line: string, code: number] {
  const line = outcomes.map((outcome) => lineThatDiffers(outcomes[0], outcome)).find(Boolean);
  if (line) return [`DISAGREE: the outputs differ at line ${line}`, EXIT.disagreement];
  const decided = outcomes.filter(({ kind }) => kind !== 'limit');
  const results = new Set(decided.map(({ kind, text }) => (kind === 'stuck' ? undefined : text)));
  if (results.size > 1) return ['DISAGREE: the results differ', EXIT.disagreement];
  if (results.has(undefined) && new Set(decided.map(errorOf)).size > 1)
    return ['DISAGREE: the errors differ', EXIT.disagreement];
  if (decided.length < outcomes.length) return ['undecided: a limit was reached', EXIT.limit];
  return [results.has(undefined) ? 'agree: all are stuck' : 'agree', EXIT.done];
}

import { offer } from '../../base/suggest.ts';
import { quoted } from '../../base/text.ts';
import { usageError } from '../../source/diagnostic.ts';

/** What a course counts as a step. */
export interface Dialect {
  readonly name: string;
  /** Whether a command ends as `⟨skip, s⟩`, so that `skip; S` takes a step. If not, it ends as a bare state. */
  readonly endsInSkip: boolean;
  /** Whether each look-up and operator is a step. If not, a command's step evaluates its whole expression. */
  readonly stepsInExpressions: boolean;
  /** Whether a loop steps to a conditional. If not, its step also makes its test. */
  readonly unfoldsToIf: boolean;
}

/** The first is the default. */
const DIALECTS: readonly Dialect[] = [
  { name: 'nielson', endsInSkip: false, stepsInExpressions: false, unfoldsToIf: true },
  { name: 'direct', endsInSkip: false, stepsInExpressions: false, unfoldsToIf: false },
  { name: 'skip', endsInSkip: true, stepsInExpressions: false, unfoldsToIf: false },
  { name: 'fine', endsInSkip: true, stepsInExpressions: true, unfoldsToIf: true },
];

export const DIALECT_NAMES = DIALECTS.map(({ name }) => name);

export function dialectNamed(name = DIALECT_NAMES[0]): Dialect {
  const dialect = DIALECTS.find((candidate) => candidate.name === name.toLowerCase());
  if (!dialect) throw usageError(`the small-step rules have no dialect ${quoted(name)}`, offer(name, DIALECT_NAMES));
  return dialect;
}

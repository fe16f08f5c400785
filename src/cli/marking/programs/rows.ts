import { shellWord } from '../../../base/text.ts';
import { RUN_FLAGS } from '../../../debugger/host.ts';
import { asFileArgument } from '../../../source/files.ts';
import { type Marks, marksOf, type Verdict } from '../../../teaching/cases/verdict.ts';
import type { Case } from '../../../teaching/cases.ts';
import type { Arguments } from '../../arguments.ts';
import type { Part, Submission } from './submissions.ts';

/** One case on one submission. */
export interface Result extends Case, Verdict {
  /** The value that it should have, even if the case left that to the model. */
  readonly wanted: string;
  readonly part: Part;
  /** The command that opens the debugger on it, or empty if there is no file. */
  readonly debug: string;
  /** The same, for its author to type. */
  readonly ownDebug: string;
}

export interface Row extends Marks, Pick<Submission, 'student' | 'notes'> {
  readonly file: string;
  readonly results: readonly Result[];
  readonly passed: number;
  readonly questions: ReturnType<typeof marksOf>['questions'];
  /** Why it does not compile. */
  readonly fault?: string;
}

/** Those that the debugger needs in order to run a case as `test` did. */
export const debugFlags = (args: Arguments): string[] =>
  args.written([...new Set([...RUN_FLAGS, 'machine', 'program', 'input', 'arg'])]);

export function debugCommand(
  file: string,
  given: string,
  flag: '--set' | '--args' | '--eval',
  flags: readonly string[],
): string {
  if (file === '') return '';
  const path = asFileArgument(file);
  const start = given === '' ? [] : [flag, given];
  return ['secd-debug', path, ...start, ...flags].map(shellWord).join(' ');
}

export function rowOf(
  { student, parts, notes }: Submission,
  results: readonly Result[],
  fault: string | undefined,
): Row {
  const others = parts.slice(1).map(({ work, place }) => ('name' in work ? work.name : place));
  return {
    student,
    file: parts[0].place,
    results,
    passed: results.filter(({ outcome }) => outcome === 'passed').length,
    ...marksOf(results),
    fault,
    notes: [...(others.length > 0 ? [`also marked ${others.join(', ')}`] : []), ...notes],
  };
}

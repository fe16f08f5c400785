import { basename } from 'node:path';
import { OutOfMemory } from '../../../base/heartbeat.ts';
import { MEMORY_LIMIT } from '../../../base/limits.ts';
import { shorten } from '../../../base/text.ts';
import { type Diagnostic, Failure } from '../../../source/diagnostic.ts';
import { summarise } from '../../../source/report.ts';
import { lineOf } from '../../../source/source.ts';
import type { Verdict } from '../../../teaching/cases/verdict.ts';
import { SHOWN_VALUE, unknownIn } from './subject.ts';

const isInCase = ({ span }: Diagnostic): boolean =>
  !span || /^(expression|expected|--\w+|<stdin>)$/.test(span.source.name);

/** With its place, if that is in a file. */
export function described(diagnostic: Diagnostic): string {
  const { span } = diagnostic;
  const place = span && !isInCase(diagnostic) ? `${basename(span.source.name)}:${lineOf(span)}: ` : '';
  return shorten(place + summarise(diagnostic), SHOWN_VALUE);
}

/** Whose fault an exception is. An error of the student's fails a case even if it would also have met a gap of ours. */
export function verdictOf(error: unknown): Verdict {
  const isTooBig = error instanceof RangeError && /(string|array) length|BigInt size|allocation/.test(error.message);
  if (error instanceof OutOfMemory || isTooBig) return { outcome: 'limit', got: MEMORY_LIMIT.message };
  if (!(error instanceof Failure))
    return {
      outcome: 'unmarked',
      got: `a fault in secd-debug itself: ${error instanceof Error ? error.message : error}`,
    };
  const fault = error.diagnostics.find(({ isGap }) => !isGap);
  if (!fault) return { outcome: 'unmarked', got: described({ ...error.diagnostics[0], hint: undefined }) };
  if (error.kind === 'stuck' || error.kind === 'limit') return { outcome: error.kind, got: described(fault) };
  const unknown = unknownIn(fault);
  // Advice on how to declare a name is for a slip in a program, not for work that is missing.
  const got = described(
    unknown && isInCase(fault) && !fault.hint?.startsWith('did you mean') ? { ...fault, hint: undefined } : fault,
  );
  const isOfCase = isInCase(fault);
  return { outcome: 'error', got, unknown: isOfCase ? unknown : undefined, isMisfit: isOfCase && !unknown };
}

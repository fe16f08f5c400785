import { visible } from '../base/text.ts';
import { drawnSource, widthOf } from '../base/width.ts';
import type { Diagnostic } from './diagnostic.ts';
import { lineOf, placeOf, type Span } from './source.ts';

// A very long line is quoted only around the caret.
const CONTEXT = 70;

function quote(span: Span, mark: string, label: string | undefined, gutter: number): string[] {
  const { text } = span.source;
  const line = lineOf(span);
  const whole = span.source.lineSpan(line);
  const from = whole.end - whole.start <= 2 * CONTEXT ? whole.start : Math.max(whole.start, span.start - CONTEXT / 2);
  const to = Math.min(whole.end, from + 2 * CONTEXT);
  const upTo = (offset: number): string => drawnSource((from > whole.start ? '…' : '') + text.slice(from, offset));
  const indent = widthOf(upTo(span.start));
  const marks = mark.repeat(Math.max(1, widthOf(upTo(Math.min(span.end, to))) - indent));
  return [
    `${String(line).padStart(gutter)} | ${upTo(to)}${to < whole.end ? '…' : ''}`.trimEnd(),
    `${' '.repeat(gutter)} | ${' '.repeat(indent)}${marks} ${visible(label ?? '')}`.trimEnd(),
  ];
}

/** A diagnostic as lines for a person: the place, the cause, the source with a caret, and a hint. */
export function report({ severity, message, span, label, related, hint, calls = [] }: Diagnostic): string[] {
  const lines = [visible(`${span ? `${placeOf(span)}: ` : ''}${severity ?? 'error'}: ${message}`)];
  if (span) {
    const gutter = 2 + String(Math.max(lineOf(span), related ? lineOf(related.span) : 0)).length;
    const main = quote(span, '^', label, gutter);
    if (!related) lines.push(...main);
    else {
      const other = quote(related.span, '-', related.label, gutter);
      if (other[0] === main[0]) lines.push(...main, other[1]);
      else lines.push(...(related.span.start < span.start ? [...other, ...main] : [...main, ...other]));
    }
  }
  for (const call of calls) lines.push(visible(`  ${call}`));
  if (hint) lines.push(visible(`  hint: ${hint}`));
  return lines;
}

export const reportAll = (diagnostics: readonly Diagnostic[]): string[] =>
  diagnostics.flatMap((diagnostic, index) => (index > 0 ? ['', ...report(diagnostic)] : report(diagnostic)));

/** The cause and the hint on one line. */
export const summarise = ({ message, hint }: Pick<Diagnostic, 'message' | 'hint'>): string =>
  hint ? `${message}; ${hint}` : message;

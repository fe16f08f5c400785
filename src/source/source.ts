import { lastAtMost } from '../base/collections.ts';
import { shorten } from '../base/text.ts';

/** A program's text. Lines end in `\n` and count from 1. */
export class Source {
  readonly text: string;
  private readonly lineStarts = [0];

  constructor(
    readonly name: string,
    text: string,
    /** Whether it was taken for Windows-1252, for want of any sign of its encoding. */
    readonly isLegacy = false,
  ) {
    this.text = text.replace(/\r*\n|[\r\u2028\u2029]/g, '\n');
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) this.lineStarts.push(at + 1);
  }

  /** A final newline starts no new line. */
  get lineCount(): number {
    return this.lineStarts.length - (this.lineStarts.at(-1) === this.text.length ? 1 : 0);
  }

  lineAt(offset: number): number {
    return 1 + lastAtMost(this.lineStarts.length, (index) => this.lineStarts[index], offset);
  }

  lineSpan(line: number): Span {
    const start = this.lineStarts[line - 1] ?? this.text.length;
    return { source: this, start, end: (this.lineStarts[line] ?? this.text.length + 1) - 1 };
  }
}

/** The text from `start` up to `end`. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

export const spanning = (first: Span, last: Span): Span => ({
  source: first.source,
  start: first.start,
  end: last.end,
});

export const wholeOf = (source: Source): Span => ({ source, start: 0, end: source.text.length });

export const textOf = (span: Span): string => span.source.text.slice(span.start, span.end);

export const lineOf = (span: Span): number => span.source.lineAt(span.start);

/** `file:line:column`, with the column in characters from 1. */
export function placeOf(span: Span): string {
  const line = lineOf(span);
  const before = span.source.text.slice(span.source.lineSpan(line).start, span.start);
  return `${span.source.name}:${line}:${[...before.normalize()].length + 1}`;
}

/** Enough of a span to know it by, on one line. */
export const firstLineOf = (span: Span): string => shorten(textOf(span).slice(0, 400).replace(/\s+/g, ' '), 120);

// GHC's words for the failures that have a place in the text.
import { placeOf, type Span } from '../../source/source.ts';
import type { Abstraction, Case } from './tree.ts';

/** `file.hs:3:5-9`, as GHC's messages have it. A program can catch and print those. */
export function ghcPlace(span: Span): string {
  const position = (start: number): string[] =>
    placeOf({ ...span, start })
      .split(':')
      .slice(-2);
  const [[line, column], [lastLine, lastColumn]] = [position(span.start), position(Math.max(span.start, span.end - 1))];
  if (line !== lastLine) return `${span.source.name}:(${line},${column})-(${lastLine},${lastColumn})`;
  return `${span.source.name}:${line}:${column}${column === lastColumn ? '' : `-${lastColumn}`}`;
}

function whatFailed(owner: Abstraction | Case): string {
  if (owner.of === 'equations') return `patterns in function ${owner.name}`;
  if (owner.of === 'binding') return `patterns in ${owner.span.source.text.slice(owner.span.start, owner.span.end)}`;
  return owner.of === 'guards' ? 'guards' : `patterns in ${owner.of === 'update' ? 'record update' : owner.of}`;
}

export const noMatchMessage = (owner: Abstraction | Case): string =>
  `${ghcPlace(owner.span)}: Non-exhaustive ${whatFailed(owner)}\n`;

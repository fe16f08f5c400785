import { preorder } from '../../../base/tree.ts';
import { tupleSize } from '../../../haskell/core/globals.ts';
import { subexpressions } from '../../../haskell/core/parts.ts';
import type { Binder, Expr } from '../../../haskell/core/tree.ts';
import { isLiterate } from '../../../haskell/syntax/words.ts';
import type { Span } from '../../../source/source.ts';

export const ARGUMENT = 11;
const APPLICATION = 10;

const LITERAL = /"(?:\\.|[^"\\\n])*"|'(?:\\.[^'\s]*|[^'\\\n])'/.source;
const GAP = /\s|--+(?![!#$%&*+./<=>?@\\^|~:]).*|\{-[\s\S]*?-\}/.source;
const tokensWith = (gap: string): RegExp => new RegExp(`${LITERAL}|((?:${gap})+)|[\\p{L}_][\\p{L}\\p{N}_']*|[^]`, 'gu');
const TOKENS = tokensWith(GAP);
const LITERATE_TOKENS = tokensWith(`\\n>|${GAP}`);
const CARRIES_ON = /^(then|else|in|of|where|[-!#$%&*+./<=>?@^|:,)\]}`])$/;

function columnAt(text: string, offset: number): number {
  return offset - text.lastIndexOf('\n', offset - 1);
}

/**
 * Source text on one line, with a `;` wherever the layout stood for one. `fill` may put something in place of the word at an
 * offset. Only the start of a very long stretch is looked at.
 */
export function onOneLine<Filling>(
  { source, start, end }: Span,
  limit: number,
  fill?: (offset: number, word: string) => Filling | undefined,
): (string | Filling)[] {
  const { text } = source;
  const pieces: (string | Filling)[] = [];
  // The rest of a `do` block begins at one of its lines.
  let blocks = [columnAt(text, start)];
  let [gap, opensBlock] = ['', false];
  const stretch = text.slice(start, Math.min(end, start + 8 * limit));
  for (const { 0: word, 1: space, index } of stretch.matchAll(isLiterate(source) ? LITERATE_TOKENS : TOKENS)) {
    if (space) {
      gap = space;
      continue;
    }
    const column = opensBlock || gap.includes('\n') ? columnAt(text, start + index) : Infinity;
    blocks = blocks.filter((open) => open <= column);
    if (gap) pieces.push(!opensBlock && blocks.includes(column) && !CARRIES_ON.test(word) ? '; ' : ' ');
    if (opensBlock) blocks.push(column);
    pieces.push(fill?.(start + index, word) ?? word);
    [gap, opensBlock] = ['', /^(do|of|let|where)$/.test(word)];
  }
  return pieces;
}

export const sourceText = (span: Span, limit: number): string => onOneLine<never>(span, limit).join('');

const isTuple = (expr: Expr): boolean =>
  expr.kind === 'apply' && expr.fn.kind === 'constructor' && tupleSize(expr.fn.name) === expr.args.length;

/** The highest precedence at which its text needs no brackets. */
export function bindingOf(expr: Expr): number {
  if (expr.kind === 'apply') {
    if (expr.style === 'section' || expr.style === 'range' || isTuple(expr)) return ARGUMENT;
    return expr.style === undefined || expr.style === 'record' ? APPLICATION : 0;
  }
  if (expr.kind === 'function') return expr.of === 'section' ? ARGUMENT : 0;
  if (expr.kind === 'number') return expr.digits.startsWith('-') ? 0 : ARGUMENT;
  return /^(let|if|case|annotated)$/.test(expr.kind) ? 0 : ARGUMENT;
}

/** A variable in the text, with the precedence that whatever is put there must have. */
export interface Mention {
  readonly binder: Binder;
  readonly precedence: number;
}

function precedenceIn(whole: Expr, part: Expr): number {
  if (whole.kind !== 'apply' || whole.style === 'range' || whole.style === 'do' || isTuple(whole)) return 0;
  return whole.style === undefined && part !== whole.fn ? ARGUMENT : APPLICATION;
}

const mentions = new WeakMap<Expr, Map<number, Mention>>();

/** By their offsets. */
export function mentionsIn(root: Expr): ReadonlyMap<number, Mention> {
  let found = mentions.get(root);
  if (found) return found;
  found = new Map(root.kind === 'local' ? [[root.span.start, { binder: root.binder, precedence: 0 }]] : []);
  for (const whole of preorder(root, subexpressions))
    for (const part of subexpressions(whole))
      if (part.kind === 'local' && !part.binder.isHidden && part.span.source.text[part.span.start - 1] !== '`')
        found.set(part.span.start, { binder: part.binder, precedence: precedenceIn(whole, part) });
  mentions.set(root, found);
  return found;
}

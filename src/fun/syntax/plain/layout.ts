import { isCloser, isOpener } from '../../../source/reader.ts';
import type { Token } from '../../../source/tokens.ts';

/** Whether a line from `start` looks like `f x y = …` or `f :: …`, patterns included. */
export function startsDeclaration(tokens: readonly Token[], start = 0): boolean {
  if (tokens[start]?.kind !== 'name') return false;
  let brackets = 0;
  for (let index = start + 1; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.indent >= 0 && token.indent <= tokens[start].indent) return false;
    if (isOpener(token)) brackets++;
    else if (isCloser(token)) brackets--;
    else if (brackets > 0 || token.kind === 'name' || token.kind === 'number' || /^(nil|,)$/.test(token.text)) continue;
    else return token.text === '=' || token.text === '::';
  }
  return false;
}

const endsExpression = (token: Token): boolean =>
  token.kind === 'symbol' ? isCloser(token) : token.kind !== 'keyword' || token.text === 'nil';

const startsExpression = (token: Token): boolean =>
  token.kind === 'symbol' ? /^[-([\\]$/.test(token.text) : !/^(then|else|in)$/.test(token.text);

/**
 * Cuts a file into its top-level items. An item starts on a line indented like the first, unless that line could
 * only be the rest of the one before. An `in` that no `let` is waiting for always starts one.
 */
export function splitItems(tokens: readonly Token[]): Token[][] {
  const starts: number[] = [];
  let margin = Infinity;
  let openLets = 0;
  const startsItem = (token: Token, index: number): boolean => {
    if (token.text === 'in') return openLets === 0;
    if (token.indent < 0 || token.indent > margin || !startsExpression(token)) return false;
    const previous = tokens[index - 1];
    if (previous.text === 'in' || previous.text === 'let') return false;
    return endsExpression(previous) || startsDeclaration(tokens, index);
  };
  tokens.forEach((token, index) => {
    if (index === 0 || startsItem(token, index)) {
      starts.push(index);
      openLets = 0;
      if (token.indent >= 0 && token.text !== 'in') margin = Math.min(margin, token.indent);
    } else if (token.text === 'in') openLets--;
    if (token.text === 'let') openLets++;
  });
  return starts.map((start, index) => tokens.slice(start, starts[index + 1]));
}

import { type Phrase, rewritten } from '../syntax/tree.ts';

function strict(phrase: Phrase): Phrase {
  if (phrase.kind !== 'if' || !phrase.sugar) return phrase;
  const { sugar, test, whenTrue, whenFalse, span } = phrase;
  return { kind: 'op', operator: sugar, left: test, right: sugar === '&&' ? whenTrue : whenFalse, span };
}

/** With each `&&` and `||` an operator, and no longer shorthand for a conditional. */
export const withStrictConnectives = (phrase: Phrase): Phrase => rewritten(phrase, strict);

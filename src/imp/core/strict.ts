import { type Recursion, recurse } from '../../base/recursion.ts';
import type { Phrase } from '../syntax/tree.ts';

function* strict(phrase: Phrase): Recursion<Phrase> {
  switch (phrase.kind) {
    case 'op':
      return { ...phrase, left: yield strict(phrase.left), right: yield strict(phrase.right) };
    case 'not':
      return { ...phrase, operand: yield strict(phrase.operand) };
    case 'assign':
    case 'print':
      return { ...phrase, value: yield strict(phrase.value) };
    case 'sequence':
      return { ...phrase, first: yield strict(phrase.first), second: yield strict(phrase.second) };
    case 'while':
      return { ...phrase, test: yield strict(phrase.test), body: yield strict(phrase.body) };
    case 'if': {
      const { sugar, span } = phrase;
      const test = yield strict(phrase.test);
      const [whenTrue, whenFalse] = [yield strict(phrase.whenTrue), yield strict(phrase.whenFalse)];
      if (!sugar) return { ...phrase, test, whenTrue, whenFalse };
      return { kind: 'op', operator: sugar, left: test, right: sugar === '&&' ? whenTrue : whenFalse, span };
    }
    default:
      return phrase;
  }
}

/** With each `&&` and `||` an operator, and no longer shorthand for a conditional. */
export const withStrictConnectives = (phrase: Phrase): Phrase => recurse(strict(phrase));

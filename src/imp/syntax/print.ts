import { isInteger, showConstant } from '../../base/constant.ts';
import { bracketedIf, type Piece, spell } from '../../base/spell.ts';
import { shorten } from '../../base/text.ts';
import { INFIX_LEVEL, type Infix, LEVEL, operandLevels } from '../../source/operators.ts';
import type { Phrase } from './tree.ts';

/** A phrase, and the loosest form that can stand in its place without brackets. */
interface Placed {
  readonly phrase: Phrase;
  readonly level: number;
}

export interface PrintOptions {
  readonly limit?: number;
  /** This phrase prints as the given text. */
  readonly hole?: { readonly node: Phrase; readonly text: string };
}

const at = (phrase: Phrase, level: number): Placed => ({ phrase, level });

export const showText = (text: string, limit = Infinity): string =>
  `"${shorten(text, limit).replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\t', '\\t')}"`;

function infix(operator: Infix, left: Phrase, right: Phrase): [number, Piece<Placed>[]] {
  const [leftLevel, rightLevel] = operandLevels(operator);
  return [INFIX_LEVEL[operator], [at(left, leftLevel), ` ${operator} `, at(right, rightLevel)]];
}

/** How tightly a phrase binds, and its pieces. */
function form(phrase: Phrase, limit: number | undefined, hole: Phrase | undefined): [number, Piece<Placed>[]] {
  const { open, or } = LEVEL;
  switch (phrase.kind) {
    case 'constant':
      return [
        isInteger(phrase.value) && phrase.value < 0 ? LEVEL.negation : LEVEL.atom,
        [showConstant(phrase.value, limit)],
      ];
    case 'location':
      return [LEVEL.atom, [phrase.name]];
    case 'skip':
      return [LEVEL.atom, ['skip']];
    case 'op':
      return infix(phrase.operator, phrase.left, phrase.right);
    case 'not':
      return [LEVEL.not, ['not ', at(phrase.operand, LEVEL.not)]];
    case 'input':
      return [LEVEL.atom, ['input']];
    case 'print':
      return [open, ['print ', at(phrase.value, or)]];
    case 'print-text':
      return [open, [`print ${showText(phrase.text, limit)}`]];
    case 'assign':
      if (phrase.value.kind === 'input' && phrase.value !== hole) return [open, [`read ${phrase.target.name}`]];
      return [open, [`${phrase.target.name} := `, at(phrase.value, or)]];
    case 'sequence':
      return [LEVEL.sequence, [at(phrase.first, open), '; ', at(phrase.second, LEVEL.sequence)]];
    case 'if':
      if (phrase.sugar)
        return infix(phrase.sugar, phrase.test, phrase.sugar === '&&' ? phrase.whenTrue : phrase.whenFalse);
      return [
        open,
        ['if ', at(phrase.test, or), ' then ', at(phrase.whenTrue, open), ' else ', at(phrase.whenFalse, open)],
      ];
    case 'while':
      return [open, ['while ', at(phrase.test, or), ' do ', at(phrase.body, open)]];
  }
}

/** A phrase, with the fewest brackets that keep its shape. */
export function printPhrase(root: Phrase, { limit, hole }: PrintOptions = {}): string {
  const piecesOf = ({ phrase, level }: Placed): Piece<Placed>[] => {
    const [own, pieces] = form(phrase, limit, hole?.node);
    return bracketedIf(own < level, phrase === hole?.node ? [hole.text] : pieces);
  };
  return spell(at(root, LEVEL.sequence), piecesOf, limit);
}

import { type Integer, isInteger } from '../../base/constant.ts';
import { type Halt, MAX_PRINTED_CHARACTERS, OUTPUT_LIMIT, stuck } from '../../base/limits.ts';
import { shorten } from '../../base/text.ts';
import { ANY_SHAPE } from './data.ts';
import { codeOf, LAST_CODE_POINT } from './escapes.ts';
import type { BuiltinUse } from './expr.ts';
import { showValue } from './print-value.ts';
import { haskellShow } from './show.ts';
import { Data, listOfText, sortOf, textOfList, type Value } from './value.ts';

const BRIEF = 60;
const LONGEST_MESSAGE = 400;

/** A type whose values can be counted from 0. `size` is 0 for the integers, which have no end. */
interface Enumeration {
  readonly position: Integer;
  readonly size: number;
  at(position: number): Value;
}

function enumerationOf(value: Value): Enumeration | undefined {
  if (isInteger(value)) return { position: value, size: 0, at: (position) => position };
  if (typeof value === 'boolean') return { position: Number(value), size: 2, at: (position) => position === 1 };
  if (typeof value === 'string')
    return { position: codeOf(value), size: LAST_CODE_POINT + 1, at: (position) => String.fromCodePoint(position) };
  if (!(value instanceof Data) || value.con.type.constructors.some(({ arity }) => arity > 0)) return undefined;
  const { constructors } = value.con.type;
  return {
    position: value.con.index,
    size: constructors.length,
    at: (position) => new Data(constructors[position], []),
  };
}

const notCountable = (value: Value): Halt => stuck(`${sortOf(value)} is not one of an enumeration`);

/** `toEnumLike (x, n)` is value number n of the type of x. */
function toEnumLike(pair: Value): Value | Halt {
  const [sample, position] = pair instanceof Data ? pair.fields : [];
  if (!isInteger(position)) return stuck('`toEnumLike` needs a value and an integer');
  const enumeration = enumerationOf(sample);
  if (!enumeration) return notCountable(sample);
  if (enumeration.size === 0) return position;
  if (position >= 0 && position < enumeration.size) return enumeration.at(Number(position));
  return stuck(`the type of ${showValue(sample, BRIEF)} has no value number ${showValue(position, BRIEF)}`);
}

/** These need Unicode's tables. A letter whose other case is two letters stays as it is. */
function ofLetter(name: 'isAlpha' | 'toUpper' | 'toLower', character: string): Value {
  if (name === 'isAlpha') return /\p{L}/u.test(character);
  const other = name === 'toUpper' ? character.toUpperCase() : character.toLowerCase();
  return [...other].length === 1 ? other : character;
}

/** The value of a built-in operator, or why it has none. `error` and `noMatch` never have one. */
export function applyBuiltin({ name, shape, complaint }: BuiltinUse<unknown>, operand: Value): Value | Halt {
  switch (name) {
    case 'show': {
      const text = haskellShow(operand, shape ?? ANY_SHAPE, MAX_PRINTED_CHARACTERS);
      if (text === undefined) return stuck('a function cannot be shown');
      return text.length < MAX_PRINTED_CHARACTERS ? listOfText(text) : OUTPUT_LIMIT;
    }
    case 'fromEnum':
      return enumerationOf(operand)?.position ?? notCountable(operand);
    case 'enumSize':
      return enumerationOf(operand)?.size ?? notCountable(operand);
    case 'toEnumLike':
      return toEnumLike(operand);
    case 'isAlpha':
    case 'toUpper':
    case 'toLower':
      return typeof operand === 'string' ? ofLetter(name, operand) : stuck(`${sortOf(operand)} is not a character`);
    case 'hasValue':
      return true;
    case 'error': {
      const message = textOfList(operand, LONGEST_MESSAGE + 1) ?? showValue(operand, LONGEST_MESSAGE);
      return stuck(`\`error\` was called: ${shorten(message, LONGEST_MESSAGE)}`);
    }
    case 'noMatch':
      return stuck(complaint?.(showValue(operand, BRIEF)) ?? `nothing matches ${showValue(operand, BRIEF)}`);
  }
}

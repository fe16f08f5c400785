import { quoted } from '../../base/text.ts';
import { type Name, nameAt, splitQualifier } from '../../fun/syntax/names.ts';
import { programError } from '../../source/diagnostic.ts';
import type { Reader } from '../../source/reader.ts';
import { spanning } from '../../source/source.ts';
import { isOperator } from './vocabulary.ts';

export interface Fixity {
  readonly precedence: number;
  readonly grouping: 'left' | 'right' | 'none';
}

const DEFAULT_FIXITY: Fixity = { precedence: 9, grouping: 'left' };

const STANDARD: readonly [Fixity['grouping'], number, string][] = [
  ['right', 9, '.'],
  ['right', 8, '^'],
  ['left', 7, '* / % div mod quot rem'],
  ['left', 6, '+ -'],
  ['right', 5, ': ++'],
  ['none', 5, '\\\\'],
  ['none', 4, '== /= != <> < <= > >= elem notElem'],
  ['right', 3, '&&'],
  ['right', 2, '||'],
  ['left', 1, '>> >>='],
  ['right', 0, '$ $! seq'],
  ['left', 0, 'on'],
];

const STANDARD_FIXITIES: ReadonlyMap<string, Fixity> = new Map(
  STANDARD.flatMap(([grouping, precedence, names]) =>
    names.split(' ').map((name) => [name, { precedence, grouping }] as const),
  ),
);

/** What must be known of a whole file before any expression in it can be parsed. */
export class Surroundings {
  moduleName = 'Main';
  readonly fixities = new Map<string, Fixity>();
  /** The file's own functions and operators. They do not inherit the fixity of the prelude's. */
  readonly declared = new Set<string>();
  /** In a `.fun` file capitals mean nothing, so only these names are constructors in a pattern. */
  readonly constructors: Set<string>;

  constructor(constructors: Iterable<string> = []) {
    this.constructors = new Set(constructors);
  }

  operator(name: Name, length: number): InfixOperator {
    const { precedence, grouping } = this.fixityOf(name.name);
    return { precedence, grouping, name, length };
  }

  fixityOf(name: string): Fixity {
    const [qualifier = this.moduleName, bare] = splitQualifier(name);
    const own = this.fixities.get(bare) ?? (this.declared.has(bare) ? DEFAULT_FIXITY : undefined);
    return (qualifier === this.moduleName ? own : undefined) ?? STANDARD_FIXITIES.get(bare) ?? DEFAULT_FIXITY;
  }
}

export interface InfixOperator extends Fixity {
  readonly name: Name;
  /** Its number of tokens: 3 for a name in backquotes. */
  readonly length: number;
}

/** The operator that is next, without reading it. */
export function operatorAt(reader: Reader, surroundings: Surroundings): InfixOperator | undefined {
  const token = reader.peek();
  if (isOperator(token)) return surroundings.operator(nameAt(token.text, token), 1);
  if (!reader.at('`')) return undefined;
  const [word, closer] = [reader.peek(1), reader.peek(2)];
  if (word.kind !== 'name' || closer.text !== '`')
    throw programError({ message: 'backquotes go around one name', span: token, hint: 'as in a `div` b' });
  return surroundings.operator(nameAt(word.text, spanning(token, closer)), 3);
}

/** In `a outer b next c`, whether `next` takes `b`. */
export function bindsTighter(next: InfixOperator, outer: InfixOperator | undefined): boolean {
  if (!outer || next.precedence !== outer.precedence) return next.precedence > (outer?.precedence ?? -1);
  if (next.grouping === outer.grouping && next.grouping !== 'none') return next.grouping === 'right';
  const { name, span } = next.name;
  if (/^[<>=/!]+$/.test(name) && next.precedence === 4)
    throw programError({ message: 'comparisons do not chain', span, hint: 'for `a < b < c`, write `a < b && b < c`' });
  throw programError({
    message: `nothing says whether ${quoted(outer.name.name)} or ${quoted(name)} comes first`,
    span,
    related: { span: outer.name.span, label: 'this binds just as tightly' },
    hint: 'add brackets',
  });
}

/** `infixl 6 +++, <+>` */
export function readFixities(reader: Reader, surroundings: Surroundings): void {
  const keyword = reader.next();
  const grouping = keyword.text === 'infix' ? 'none' : keyword.text === 'infixl' ? 'left' : 'right';
  const level = reader.peek().kind === 'number' ? reader.next() : undefined;
  if (level && level.text.length > 1) throw programError({ message: 'a precedence is from 0 to 9', span: level });
  do {
    const operator = operatorAt(reader, surroundings);
    if (!operator) throw reader.unexpected('an operator', { hint: 'the form is `infixl 6 +++`' });
    reader.position += operator.length;
    surroundings.fixities.set(operator.name.name, { precedence: Number(level?.text ?? 9), grouping });
  } while (reader.accept(','));
}

/** A name, or an operator in brackets, if one is next. */
export function acceptName(reader: Reader): Name | undefined {
  const first = reader.peek();
  if (first.kind === 'name') return nameAt(reader.next().text, first);
  const operator = reader.peek(1);
  if (!reader.at('(') || !isOperator(operator) || reader.peek(2).text !== ')') return undefined;
  reader.position += 3;
  return nameAt(operator.text, reader.since(first));
}

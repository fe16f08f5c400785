import { programError } from '../../source/diagnostic.ts';
import type { Reader } from '../../source/reader.ts';
import { type Span, spanning } from '../../source/source.ts';
import { splitQualifier } from '../spelling.ts';
import type { Name, ValueDeclaration } from './tree.ts';
import { isOperator } from './vocabulary.ts';

// Names and operators.

export function nameAt(text: string, span: Span): Name {
  const [qualifier, name] = splitQualifier(text);
  return qualifier === undefined ? { name, span } : { name, qualifier, span };
}

/** The name as it was written, with its module. */
export const fullName = ({ name, qualifier }: Name): string => (qualifier ? `${qualifier}.${name}` : name);

/** `()`, `(,)`, `(,,)`, … */
export const tupleName = (size: number, span: Span): Name => ({ name: `(${','.repeat(Math.max(0, size - 1))})`, span });

export function unqualified(name: Name): Name {
  if (name.qualifier === undefined) return name;
  throw programError({ message: 'the name that is being declared takes no module before it', span: name.span });
}

export interface InfixOperator {
  readonly name: Name;
  /** Its number of tokens: 3 for a name in backquotes. */
  readonly length: number;
}

/** The operator that is next, without reading it. */
export function operatorAt(reader: Reader): InfixOperator | undefined {
  const token = reader.peek();
  if (isOperator(token)) return { name: nameAt(token.text, token), length: 1 };
  if (!reader.at('`')) return undefined;
  const [word, closer] = [reader.peek(1), reader.peek(2)];
  if (word.kind !== 'name' || closer.text !== '`')
    throw programError({ message: 'backquotes go around one name', span: token, hint: 'as in a `div` b' });
  return { name: nameAt(word.text, spanning(token, closer)), length: 3 };
}

export function acceptOperator(reader: Reader): Name | undefined {
  const operator = operatorAt(reader);
  reader.position += operator?.length ?? 0;
  return operator?.name;
}

/** `infixl 6 +++, <+>` */
export function readFixity(reader: Reader): ValueDeclaration {
  const keyword = reader.next();
  const grouping = keyword.text === 'infix' ? 'none' : keyword.text === 'infixl' ? 'left' : 'right';
  const level = reader.peek().kind === 'number' ? reader.next() : undefined;
  if (level && level.text.length > 1) throw programError({ message: 'a precedence is from 0 to 9', span: level });
  const names: Name[] = [];
  do {
    const name = acceptOperator(reader);
    if (!name) throw reader.unexpected('an operator', { hint: 'the form is `infixl 6 +++`' });
    names.push(name);
  } while (reader.accept(','));
  const fixity = { precedence: Number(level?.text ?? 9), grouping } as const;
  return { kind: 'fixity', names, fixity, span: reader.since(keyword) };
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

/** `(,)`, `(,,)`, …, if one is next. */
export function acceptTupleName(reader: Reader): Name | undefined {
  const open = reader.peek();
  let size = 1;
  while (reader.at('(') && reader.peek(size).text === ',') size++;
  if (size === 1 || reader.peek(size).text !== ')') return undefined;
  reader.position += size + 1;
  return tupleName(size, reader.since(open));
}

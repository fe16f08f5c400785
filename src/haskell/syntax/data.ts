import { quoted } from '../../base/text.ts';
import { dataType, isSymbolic } from '../../fun/core/data.ts';
import { lacking } from '../../fun/syntax/habits.ts';
import { isConstructorName, type Name } from '../../fun/syntax/names.ts';
import type { TypeDeclaration, TypeSyntax } from '../../fun/syntax/types.ts';
import { programError } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import type { Token } from '../../source/tokens.ts';
import type { LayoutReader } from './layout.ts';
import { acceptName, operatorAt, type Surroundings } from './operators.ts';
import { TypeParser } from './type.ts';

const DERIVABLE = 'Eq Ord Show Read Enum Bounded'.split(' ');

interface Alternative {
  readonly name: string;
  readonly span: Span;
  readonly fields: readonly TypeSyntax[];
}

function capitalised(name: Name | undefined, what: string, reader: LayoutReader): Name {
  if (!name) throw reader.unexpected(`the name of ${what}`);
  if (isConstructorName(name.name)) return name;
  throw programError({ message: `the name of ${what} starts with a capital`, span: name.span });
}

function alternative(reader: LayoutReader, surroundings: Surroundings): Alternative {
  const types = new TypeParser(reader);
  const infix = reader.tentatively((): Alternative | undefined => {
    const left = types.operand();
    const operator = operatorAt(reader, surroundings);
    if (!operator || !isConstructorName(operator.name.name)) return undefined;
    reader.position += operator.length;
    return { ...operator.name, fields: [left, types.operand()] };
  });
  if (infix) return infix;
  const { name, span } = capitalised(acceptName(reader), 'a constructor', reader);
  if (reader.at('{')) throw programError(lacking('this `{`', 'records', reader.peek()));
  return { name, span, fields: types.fields() };
}

function derivedClasses(reader: LayoutReader, isEnumeration: boolean): string[] {
  if (!reader.accept('deriving')) return [];
  const classes: Token[] = [];
  const open = reader.at('(') ? reader.enter() : undefined;
  if (!reader.at(')')) {
    do classes.push(reader.name('a class'));
    while (open && reader.accept(','));
  }
  if (open) reader.close(open);
  for (const span of classes) {
    if (!DERIVABLE.includes(span.text))
      throw programError({
        message: `${quoted(span.text)} cannot be derived`,
        span,
        hint: `choose from ${DERIVABLE.join(', ')}`,
      });
    if (span.text === 'Enum' && !isEnumeration)
      throw programError({ message: '`Enum` is only for a type whose constructors have no fields', span });
  }
  return classes.map(({ text }) => text);
}

/** `data`, `newtype` or `type`. */
export function readTypeDeclaration(reader: LayoutReader, surroundings: Surroundings): TypeDeclaration {
  const keyword = reader.next();
  const types = new TypeParser(reader);
  types.context();
  const { name, span } = capitalised(acceptName(reader), 'a type', reader);
  const params: string[] = [];
  while (reader.peek().kind === 'name') params.push(reader.next().text);
  if (keyword.text === 'type') {
    reader.expect('=', keyword, 'type Name = [Char]');
    return { kind: 'synonym', name, params, span, body: types.type(), text: reader.since(keyword) };
  }
  reader.expect('=', keyword, 'data Tree a = Leaf | Node (Tree a) a (Tree a)');
  const alternatives: Alternative[] = [];
  do alternatives.push(alternative(reader, surroundings));
  while (reader.accept('|'));
  const derives = derivedClasses(
    reader,
    alternatives.every(({ fields }) => fields.length === 0),
  );
  const constructors = alternatives.map(({ name: own, fields }) => ({
    name: own,
    arity: fields.length,
    precedence:
      (isSymbolic(own) || surroundings.fixities.has(own)) && fields.length === 2
        ? surroundings.fixityOf(own).precedence
        : undefined,
  }));
  return {
    kind: 'data',
    name,
    params,
    span,
    type: dataType(name, constructors, derives),
    alternatives,
    text: reader.since(keyword),
  };
}

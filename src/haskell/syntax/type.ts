import { type Recursion, recurse } from '../../base/recursion.ts';
import { programError } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import type { Token } from '../../source/tokens.ts';
import { isConstructorName } from '../spelling.ts';
import { startsKind } from './extensions.ts';
import type { LayoutReader } from './layout.ts';
import { acceptTupleName, nameAt, tupleName } from './operators.ts';
import type { Constraint, Name, Signature, Type } from './tree.ts';
import { isOperator } from './vocabulary.ts';

/** FUN spells the basic types in any case. */
const FUN_NAMES: ReadonlyMap<string, string> = new Map(
  ['Int', 'Integer', 'Bool', 'Char', 'String', 'Float', 'Double'].map((name) => [name.toLowerCase(), name]),
);
/** Taking these for type variables would only give a puzzling error later. */
const MISTAKEN = /^(boolean|list|nat)$/;

function applied(name: Name, args: readonly Type[], span: Span): Type {
  const fn: Type = { kind: 'named', name, span: name.span };
  return args.length === 0 ? { ...fn, span } : { kind: 'apply', fn, args, span };
}

/** Whether the file has a declaration of a type with this operator in its heading. */
function isTypeOperator({ text, source }: Token): boolean {
  const headings = /^:[^:=]/.test(text) ? source.text.match(/^[> \t]*(data|newtype|type)\s[^=\n]*/gm) : null;
  return headings?.some((heading) => heading.includes(text)) === true;
}

/** `(T a) b` is `T` with `a` and `b`. */
export function spineOf(type: Type): { head: Exclude<Type, { kind: 'apply' }>; args: Type[] } {
  const groups: (readonly Type[])[] = [];
  let head = type;
  for (; head.kind === 'apply'; head = head.fn) groups.push(head.args);
  return { head, args: groups.reverse().flat() };
}

export class TypeParser {
  constructor(private readonly reader: LayoutReader) {}

  /** `(Eq a, Show a) => a -> String` */
  signature(): Signature {
    const first = this.reader.peek();
    const quantified = this.quantified();
    const context = this.context();
    return { ...(quantified && { quantified }), context, type: this.type(), span: this.reader.since(first) };
  }

  atForall(): boolean {
    const { reader } = this;
    if (reader.peek().text === '∀') return true;
    if (reader.peek().text !== 'forall') return false;
    let ahead = 1;
    while (reader.peek(ahead).kind === 'name') ahead++;
    return reader.peek(ahead).text === '.' || reader.peek(ahead + 2).text === '::';
  }

  /** The variables of `forall a b.`, if that is next. */
  quantified(): string[] | undefined {
    if (!this.atForall()) return undefined;
    const keyword = this.reader.next();
    const variables = this.variables().map(({ name }) => name);
    this.reader.expect('.', keyword, 'forall a. a -> a');
    return variables;
  }

  /** The parameters of a type or a class. */
  variables(): Name[] {
    const { reader } = this;
    const variables: Name[] = [];
    while (reader.peek().kind === 'name') variables.push({ name: reader.peek().text, span: reader.next() });
    if (reader.at('(') && reader.peek(2).text === '::')
      reader.setting.refuseIfAllowed('KindSignatures', reader.peek(2), startsKind(reader.peek(3)));
    return variables;
  }

  /** The constraints before a `=>`, if there is one. */
  context(): Constraint[] {
    const { reader } = this;
    const constraints: Constraint[] = [];
    for (;;) {
      const written = reader.tentatively(() => {
        const type = recurse(this.application());
        return reader.accept('=>') && type;
      });
      if (!written) return constraints;
      const { head, args } = spineOf(written);
      const isTuple = head.kind === 'named' && head.name.name.startsWith('(');
      for (const part of isTuple ? args : [written]) constraints.push(this.constraintOf(part));
    }
  }

  constraintOf(written: Type): Constraint {
    const { head, args } = spineOf(written);
    const { span } = written;
    if (head.kind === 'named' && !/^[-([]/.test(head.name.name)) return { className: head.name, args, span };
    if (this.reader.setting.pragmas.has('ConstraintKinds')) throw this.reader.setting.refusal('ConstraintKinds', span);
    throw programError({ message: 'a constraint is a class and one type variable', span, hint: 'as in `Eq a => …`' });
  }

  type(): Type {
    const type = recurse(this.arrows());
    this.refuseExtended();
    return type;
  }

  /** A type with no arrow outside brackets. */
  operand(): Type {
    return recurse(this.application());
  }

  /** A type that needs no brackets to be an argument. */
  argument(): Type {
    return recurse(this.atom());
  }

  atArgument(): boolean {
    const { reader } = this;
    return reader.peek().kind === 'name' || reader.at('(') || reader.at('[');
  }

  /** An operator after a type is mostly a slip, such as `Int * Int` or `Int - > Int`. */
  refuseExtended(): void {
    const { reader } = this;
    const { setting } = reader;
    const token = reader.peek();
    const isInfix = isOperator(token) || reader.at('`');
    if (isInfix) setting.refuseIfAllowed('TypeOperators', token, isTypeOperator(token));
    if (reader.at('~')) setting.refuseIfAllowed(setting.pragmas.has('GADTs') ? 'GADTs' : 'TypeFamilies', token);
    if (token.kind === 'number' || token.kind === 'string' || token.text === "'")
      setting.refuseIfAllowed('DataKinds', token);
    if (token.text === '%') setting.refuseIfAllowed('LinearTypes', token);
  }

  private *arrows(): Recursion<Type> {
    const { reader } = this;
    const first = reader.peek();
    if (this.atForall()) reader.setting.refuseIfAllowed('RankNTypes', first);
    const from = yield* this.application();
    if (reader.at('=>') && reader.setting.pragmas.has('RankNTypes')) throw reader.setting.refusal('RankNTypes', first);
    const arrow = reader.accept('->');
    return arrow ? applied({ name: '->', span: arrow }, [from, yield this.arrows()], reader.since(first)) : from;
  }

  private *application(): Recursion<Type> {
    const first = this.reader.peek();
    const fn = this.word() ?? (yield this.atom());
    const args: Type[] = [];
    while (this.atArgument()) args.push(this.word() ?? (yield this.atom()));
    return args.length === 0 ? fn : { kind: 'apply', fn, args, span: this.reader.since(first) };
  }

  private word(): Type | undefined {
    const { reader } = this;
    if (reader.peek().kind !== 'name') return undefined;
    const span = reader.next();
    const name = (reader.isHaskell ? undefined : FUN_NAMES.get(span.text.toLowerCase())) ?? span.text;
    const isNamed = isConstructorName(name) || (!reader.isHaskell && MISTAKEN.test(name));
    return isNamed ? { kind: 'named', name: nameAt(name, span), span } : { kind: 'variable', name, span };
  }

  /** `[]`, `(->)` or `(,)`, if one is next. */
  private builtIn(): Name | undefined {
    const { reader } = this;
    const first = reader.peek();
    const isList = reader.at('[') && reader.peek(1).text === ']';
    if (!isList && !(reader.at('(') && reader.peek(1).text === '->' && reader.peek(2).text === ')'))
      return acceptTupleName(reader);
    reader.position += isList ? 2 : 3;
    return { name: isList ? '[]' : '->', span: reader.since(first) };
  }

  private *atom(): Recursion<Type> {
    const { reader } = this;
    const word = this.word();
    if (word) return word;
    const name = this.builtIn();
    if (name) return applied(name, [], name.span);
    if (!reader.at('(') && !reader.at('[')) {
      this.refuseExtended();
      reader.name('a type', 'to build a list, write `x : l`; `::` gives a type');
    }
    const open = reader.enter();
    const parts: Type[] = [];
    while (reader.hasMore(parts, ')')) parts.push(yield this.arrows());
    this.refuseExtended();
    if (reader.at('::')) reader.setting.refuseIfAllowed('KindSignatures', reader.peek(), startsKind(reader.peek(1)));
    reader.close(open);
    const span = reader.since(open);
    if (open.text === '(') return parts.length === 1 ? parts[0] : applied(tupleName(parts.length, span), parts, span);
    if (parts.length > 1 && reader.setting.dialect === 'haskell')
      throw programError({ message: 'a list has one type of element', span, hint: 'a list of pairs is `[(a, b)]`' });
    return applied({ name: '[]', span }, parts, span);
  }
}

import { type Recursion, recurse, type Within } from '../../base/recursion.ts';
import { tupleOf } from '../../fun/core/data.ts';
import { lacking } from '../../fun/syntax/habits.ts';
import { isConstructorName, type Name, nameAt } from '../../fun/syntax/names.ts';
import type { Pattern } from '../../fun/syntax/patterns.ts';
import { programError } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import type { LayoutReader } from './layout.ts';
import { acceptLiteral, acceptNegative } from './literal.ts';
import { acceptName, bindsTighter, type InfixOperator, operatorAt, type Surroundings } from './operators.ts';
import { isOperator } from './vocabulary.ts';

const made = (name: Name, fields: readonly Pattern[], span: Span): Pattern => ({
  kind: 'constructor',
  name,
  fields,
  span,
});

const emptyList = (span: Span): Pattern => made(nameAt('[]', span), [], span);

export class PatternParser {
  constructor(
    private readonly reader: LayoutReader,
    private readonly surroundings: Surroundings,
  ) {}

  pattern(): Pattern {
    return recurse(this.operation());
  }

  /** Patterns side by side, as the parameters of an equation or a lambda are. */
  parameters(): Pattern[] {
    const patterns: Pattern[] = [];
    while (this.atAtom()) patterns.push(recurse(this.atom(true)));
    return patterns;
  }

  /** FUN lets a whole parameter have a capital, so there a name must be known to be a constructor. */
  private isConstructor(name: string, isWhole: boolean): boolean {
    const { reader, surroundings } = this;
    if (reader.isHaskell) return isConstructorName(name);
    return surroundings.constructors.has(name) || (isConstructorName(name) && !(isWhole && name.length === 1));
  }

  private *operation(outer?: InfixOperator): Recursion<Pattern> {
    const { reader } = this;
    const first = reader.peek();
    let left = acceptNegative(reader) ?? (yield* this.application());
    for (;;) {
      const operator = operatorAt(reader, this.surroundings);
      if (!operator || !isConstructorName(operator.name.name) || !bindsTighter(operator, outer)) return left;
      reader.position += operator.length;
      left = made(operator.name, [left, yield this.operation(operator)], reader.since(first));
    }
  }

  private *application(): Recursion<Pattern> {
    const { reader } = this;
    const first = reader.peek();
    const isBare = first.kind === 'name' || (reader.at('(') && isOperator(reader.peek(1)));
    const head = yield this.atom(false);
    if (head.kind !== 'constructor' || !isBare) return head;
    const fields: Pattern[] = [];
    while (this.atAtom()) fields.push(yield this.atom(false));
    return made(head.name, fields, reader.since(first));
  }

  private atAtom(): boolean {
    const { kind, text } = this.reader.peek();
    return /^(name|number|character|string)$/.test(kind) || (kind !== 'bad' && /^(nil|[([~])$/.test(text));
  }

  private *atom(isWhole: boolean): Recursion<Pattern> {
    const { reader } = this;
    const first = reader.peek();
    const literal = acceptLiteral(reader);
    if (literal) return literal;
    if (reader.accept('nil')) return emptyList(first);
    if (reader.at('~'))
      throw reader.unexpected('a pattern', { hint: 'FUN has no lazy patterns: bind it in a `where`' });
    const name = acceptName(reader);
    if (!name) return yield* this.bracketed();
    const { span } = name;
    if (name.name === '_') return { kind: 'wildcard', span };
    if (this.isConstructor(name.name, isWhole)) {
      if (reader.at('{')) throw programError(lacking('this `{`', 'records', reader.peek()));
      return made(name, [], span);
    }
    const pattern = reader.accept('@') && (yield this.atom(false));
    return { kind: 'variable', binder: { name: name.name, span }, pattern, span: reader.since(first) };
  }

  private *bracketed(): Recursion<Pattern> {
    const { reader } = this;
    if (!reader.at('(') && !reader.at('[')) throw reader.unexpected('a pattern');
    const open = reader.enter();
    const parts = reader.at(')') || reader.at(']') ? [] : yield* this.commaSeparated();
    reader.close(open, 'a pattern has only constructors, literals and new names; test anything else in a guard');
    const span = reader.since(open);
    if (open.text === '[')
      return parts.reduceRight((tail, head) => made(nameAt(':', span), [head, tail], span), emptyList(span));
    return parts.length === 1 ? { ...parts[0], span } : made(nameAt(tupleOf(parts.length).name, open), parts, span);
  }

  private *commaSeparated(): Within<Pattern, Pattern[]> {
    const { reader } = this;
    const parts: Pattern[] = [];
    do {
      const part = yield this.operation();
      const isSuccessor =
        part.kind === 'variable' && !part.pattern && reader.at('+') && reader.peek(1).kind === 'number';
      if (isSuccessor) reader.next();
      parts.push(
        isSuccessor ? { ...part, kind: 'successor', by: reader.integer(false), span: reader.since(part.span) } : part,
      );
    } while (reader.accept(','));
    return parts;
  }
}

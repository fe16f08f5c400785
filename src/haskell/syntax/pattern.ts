import { type Recursion, recurse, type Within } from '../../base/recursion.ts';
import type { Token } from '../../source/tokens.ts';
import { isConstructorName } from '../spelling.ts';
import { readFields } from './fields.ts';
import type { LayoutReader } from './layout.ts';
import { acceptLiteral, acceptNegative, isWholeNumber } from './literal.ts';
import { acceptName, acceptTupleName, fullName, operatorAt } from './operators.ts';
import type { ChainItem, Name, Pattern } from './tree.ts';
import { TypeParser } from './type.ts';
import { isOperator } from './vocabulary.ts';

const ONLY_PATTERNS = 'a pattern has only constructors, literals and new names; test anything else in a guard';

/** Whether a name, a literal or a bracket is next, or else `sign`. */
export function atAtom({ kind, text }: Token, sign: string): boolean {
  if (kind === 'symbol') return text === '(' || text === '[' || text === sign;
  return kind === 'keyword' ? text === 'nil' : kind !== 'bad' && kind !== 'end';
}

export class PatternParser {
  constructor(private readonly reader: LayoutReader) {}

  pattern(): Pattern {
    return recurse(this.operation());
  }

  /** `pattern :: type`, if that is what follows `pattern`. */
  annotated(pattern: Pattern): Pattern {
    const { reader } = this;
    if (!reader.accept('::')) return pattern;
    return { kind: 'annotated', pattern, type: new TypeParser(reader).type(), span: reader.since(pattern.span) };
  }

  /** Patterns side by side, as the parameters of an equation or a lambda are. */
  parameters(): Pattern[] {
    const patterns: Pattern[] = [];
    while (this.atAtom()) patterns.push(recurse(this.atom(true)));
    return patterns;
  }

  /** FUN lets a whole parameter have a capital, so there a name must be known to be a constructor. */
  private isConstructor(name: Name, isWhole: boolean): boolean {
    const { reader } = this;
    if (reader.isHaskell) return isConstructorName(name.name);
    const text = fullName(name);
    return reader.setting.constructors.has(text) || (isConstructorName(text) && !(isWhole && text.length === 1));
  }

  private *operation(): Recursion<Pattern> {
    const { reader } = this;
    const first = reader.peek();
    const items: ChainItem<Pattern>[] = [];
    for (;;) {
      const operand = acceptNegative(reader) ?? (yield* this.application());
      items.push({ kind: 'operand', operand });
      const operator = operatorAt(reader);
      if (!operator || !isConstructorName(operator.name.name))
        return items.length === 1 ? operand : { kind: 'chain', items, span: reader.since(first) };
      reader.position += operator.length;
      items.push({ kind: 'operator', name: operator.name });
    }
  }

  private *application(): Recursion<Pattern> {
    const { reader } = this;
    const first = reader.peek();
    const second = reader.peek(1);
    const isBare = first.kind === 'name' || (reader.at('(') && (isOperator(second) || second.text === ','));
    const head = yield this.atom(false);
    if (head.kind !== 'constructor' || !isBare) return head;
    const fields = [...head.fields];
    while (this.atField()) fields.push(yield this.atom(false));
    return { ...head, fields, span: reader.since(first) };
  }

  /** For the course's machines, `Leaf !n = …` declares an operator. */
  private atField(): boolean {
    return this.atAtom() && (this.reader.setting.dialect === 'haskell' || !this.reader.at('!'));
  }

  private atAtom(): boolean {
    return atAtom(this.reader.peek(), '~') || this.reader.atPrefix('!');
  }

  private *atom(isWhole: boolean): Recursion<Pattern> {
    const { reader } = this;
    const first = reader.peek();
    const literal = acceptLiteral(reader);
    if (literal) return literal;
    if (reader.accept('nil')) return { kind: 'list', elements: [], span: first, brackets: first };
    if (reader.at('~') || reader.atPrefix('!')) {
      const kind = reader.next().text === '~' ? 'lazy' : 'strict';
      return { kind, pattern: yield this.atom(false), span: reader.since(first) };
    }
    const tuple = acceptTupleName(reader);
    const name = tuple ?? acceptName(reader);
    if (!name) return yield* this.bracketed();
    const { span } = name;
    if (fullName(name) === '_') return { kind: 'wildcard', span };
    if (tuple || this.isConstructor(name, isWhole)) {
      if (!reader.at('{')) return { kind: 'constructor', name, fields: [], span };
      const fields = yield* reader.freely(readFields(reader, () => this.part()));
      return { kind: 'record', name, fields, span: reader.since(first) };
    }
    const pattern = reader.accept('@') && (yield this.atom(false));
    return { kind: 'variable', name, pattern, span: reader.since(first) };
  }

  private *bracketed(): Recursion<Pattern> {
    const { reader } = this;
    if (!reader.at('(') && !reader.at('[')) throw reader.unexpected('a pattern');
    this.refuseView();
    const open = reader.enter();
    const parts: Pattern[] = [];
    while (parts.length === 0 ? !reader.at(')') && !reader.at(']') : reader.accept(',')) parts.push(yield* this.part());
    reader.close(open, ONLY_PATTERNS);
    const span = reader.since(open);
    if (open.text === '[') return { kind: 'list', elements: parts, span, brackets: span };
    return parts.length === 1 ? { ...parts[0], span } : { kind: 'tuple', parts, span, brackets: span };
  }

  /** `(f x -> pattern)` starts with an expression, so it is known by its arrow. */
  private refuseView(): void {
    const { reader } = this;
    if (!reader.setting.pragmas.has('ViewPatterns')) return;
    for (let ahead = 1, depth = 1; depth > 0 && reader.peek(ahead).kind !== 'end'; ahead++) {
      const token = reader.peek(ahead);
      if (depth === 1 && token.text === '::') return;
      if (depth === 1 && token.text === '->') throw reader.setting.refusal('ViewPatterns', token);
      depth += /^[([]$/.test(token.text) ? 1 : /^[)\]]$/.test(token.text) ? -1 : 0;
    }
  }

  /** What stands between brackets or commas. */
  private *part(): Within<Pattern, Pattern> {
    const { reader } = this;
    const part = yield this.operation();
    if (part.kind !== 'variable' || part.pattern || !reader.at('+') || !isWholeNumber(reader.peek(1)))
      return this.annotated(part);
    reader.next();
    const by = reader.integer(false);
    const span = reader.since(part.span);
    reader.setting.use('NPlusKPatterns', span);
    return { kind: 'successor', name: part.name, by, span };
  }
}

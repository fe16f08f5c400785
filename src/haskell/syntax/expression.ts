import { type Recursion, recurse } from '../../base/recursion.ts';
import { quoted } from '../../base/text.ts';
import { tupleOf } from '../../fun/core/data.ts';
import { lacking } from '../../fun/syntax/habits.ts';
import { fromPrelude, nameAt } from '../../fun/syntax/names.ts';
import { type Clause, listOfElements, type Qualifier, type Syntax } from '../../fun/syntax/tree.ts';
import { type Failure, programError } from '../../source/diagnostic.ts';
import { isCloser } from '../../source/reader.ts';
import type { Token } from '../../source/tokens.ts';
import { DeclarationParser } from './declaration.ts';
import { functionOf, unguarded } from './equations.ts';
import type { LayoutReader, Parsing } from './layout.ts';
import { acceptLiteral, acceptNegative } from './literal.ts';
import { acceptName, bindsTighter, type InfixOperator, operatorAt, type Surroundings } from './operators.ts';
import { infix, negation, plainLet, range, section, sequence } from './shorthand.ts';
import { TypeParser } from './type.ts';

const IF_FORM = 'if test then a else b';
const LINE_UP = 'the definitions of one `let` or `where`, and the alternatives of one `case`, start in the same column';

/** Reads expressions with Haskell's forms in them. */
export class HaskellParser {
  readonly declarations: DeclarationParser;
  private isGuard = false;

  constructor(
    readonly reader: LayoutReader,
    private readonly surroundings: Surroundings,
  ) {
    this.declarations = new DeclarationParser(reader, surroundings, (isGuard) => this.nested(isGuard));
  }

  /** An expression that takes up all the remaining tokens. */
  toEnd(): Syntax {
    const syntax = recurse(this.expression());
    if (!this.reader.atEnd) throw this.leftOver();
    return syntax;
  }

  /** The error for a token after the end of an expression. */
  leftOver(): Failure {
    const { reader } = this;
    const token = reader.peek();
    if (isCloser(token)) {
      const hint = 'delete it, or add the opening bracket';
      return programError({ message: `this ${quoted(token.text)} closes nothing`, span: token, hint });
    }
    const hints: Record<string, string> = {
      ',': 'arguments take no commas: `f 1 2`',
      '=': `to compare, write \`==\`; or if this is a new definition, note that ${LINE_UP}`,
      '|': 'guards come before any `=`: `f x | x > 0 = …`; "or" is `||`',
      '->': LINE_UP,
      of: '`of` is a keyword; choose another name',
      else: `the form is \`${IF_FORM}\``,
    };
    const hint = Object.hasOwn(hints, token.text) ? hints[token.text] : token.indent >= 0 ? LINE_UP : undefined;
    return reader.unexpected('an operator or the end of the expression', { hint });
  }

  private *nested(isGuard = false): Parsing<Syntax> {
    const outer = this.isGuard;
    this.isGuard = isGuard;
    const syntax = yield this.expression();
    this.isGuard = outer;
    return syntax;
  }

  private *expression(): Recursion<Syntax> {
    const { reader } = this;
    const first = reader.peek();
    const body = yield* this.operation();
    if (!reader.accept('::')) return body;
    return { kind: 'annotated', body, signature: new TypeParser(reader).signature(), span: reader.since(first) };
  }

  private operator(): InfixOperator | undefined {
    const { reader, surroundings } = this;
    if (!reader.at('=') || reader.isHaskell || this.isGuard) return operatorAt(reader, surroundings);
    return surroundings.operator(nameAt('==', reader.peek()), 1);
  }

  /** Operands joined by the operators that bind more tightly than `outer`. */
  private *operation(outer?: InfixOperator): Recursion<Syntax> {
    const { reader } = this;
    const first = reader.peek();
    let left = reader.at('-') ? yield this.negation(outer) : yield* this.operand();
    for (let operator = this.operator(); operator; operator = this.operator()) {
      const endsSection = reader.peek(operator.length).text === ')';
      if (endsSection || !bindsTighter(operator, outer)) break;
      reader.position += operator.length;
      left = infix(left, operator.name, yield this.operation(operator), reader.since(first));
    }
    return left;
  }

  /** Haskell's minus binds like a subtraction, and FUN's more tightly than any operator. */
  private *negation(outer?: InfixOperator): Recursion<Syntax> {
    const { reader } = this;
    const constant = reader.isHaskell ? undefined : acceptNegative(reader);
    if (constant) return constant;
    const minus = reader.next();
    const precedence = reader.isHaskell ? Math.max(6, outer?.precedence ?? 0) : Infinity;
    const operand = yield this.operation({ precedence, grouping: 'left', name: nameAt('-', minus), length: 1 });
    return negation(operand, minus, reader.since(minus));
  }

  private *operand(): Recursion<Syntax> {
    const { reader } = this;
    const first = reader.peek();
    if (reader.at('if')) return yield* this.conditional();
    if (reader.at('let')) return yield* this.letIn();
    if (reader.at('case')) return yield* this.caseOf();
    if (reader.at('do')) return yield* this.doBlock();
    let fn = this.word() ?? (yield this.group());
    while (this.atArgument()) {
      const argument = this.word() ?? (yield this.group());
      fn = { kind: 'apply', fn, argument, span: reader.since(first) };
    }
    if (reader.at('{')) throw programError(lacking('this `{`', 'records', reader.peek()));
    if (reader.peek().kind === 'keyword' && /^(if|let|case|do)$/.test(reader.peek().text)) {
      const hint = `as an argument, ${quoted(reader.peek().text)} needs brackets around it`;
      throw reader.unexpected('an argument or an operator', { hint });
    }
    return fn;
  }

  private atArgument(): boolean {
    const { kind, text } = this.reader.peek();
    return /^(name|number|character|string)$/.test(kind) || (kind !== 'bad' && /^(nil|[([\\])$/.test(text));
  }

  private word(): Syntax | undefined {
    const span = this.reader.peek();
    return this.reader.accept('nil') ? { kind: 'nil', span } : (acceptLiteral(this.reader) ?? acceptName(this.reader));
  }

  private *group(): Recursion<Syntax> {
    const { reader } = this;
    if (reader.at('\\')) return yield* this.lambda();
    if (!reader.at('(') && !reader.at('[')) {
      const { kind, text } = reader.peek();
      const isReserved = kind === 'keyword' && !/^(then|else|in|of|where)$/.test(text);
      throw reader.unexpected('an expression', {
        hint: isReserved ? `${quoted(text)} is a keyword; choose another name` : undefined,
      });
    }
    const open = reader.enter();
    return yield* reader.freely(open.text === '[' ? this.list(open) : this.bracketed(open));
  }

  private *commaSeparated(): Parsing<Syntax[]> {
    const parts: Syntax[] = [];
    do parts.push(yield* this.nested());
    while (this.reader.accept(','));
    return parts;
  }

  /** A tuple or its constructor, a section, or just an expression. */
  private *bracketed(open: Token): Recursion<Syntax> {
    const { reader } = this;
    let commas = 0;
    while (reader.accept(',')) commas++;
    const before = reader.at('-') ? undefined : operatorAt(reader, this.surroundings);
    reader.position += before?.length ?? 0;
    const parts = commas > 0 || (reader.at(')') && !before) ? [] : yield* this.commaSeparated();
    const after = parts.length === 1 && !before ? operatorAt(reader, this.surroundings) : undefined;
    reader.position += after?.length ?? 0;
    reader.close(open);
    const span = reader.since(open);
    const operator = before ?? after;
    if (commas > 0) return nameAt(tupleOf(commas + 1).name, span);
    if (operator && parts.length > 1) throw programError({ message: 'a section needs brackets of its own', span });
    if (operator) return section(operator.name, parts[0], before ? 'right' : 'left', span);
    return parts.length === 1 ? parts[0] : { kind: 'tuple', parts, span };
  }

  private *list(open: Token): Recursion<Syntax> {
    const { reader } = this;
    const elements = reader.at(']') ? [] : yield* this.commaSeparated();
    const isRange = elements.length <= 2 && reader.accept('..');
    const end = isRange && !reader.at(']') ? yield* this.nested() : undefined;
    const qualifiers =
      !isRange && elements.length === 1 && reader.accept('|') && (yield* this.declarations.qualifiers(false));
    reader.close(open);
    const span = reader.since(open);
    if (isRange) return range(elements, end, span);
    if (qualifiers)
      return { kind: 'comprehension', element: elements[0], qualifiers, append: fromPrelude('++', span), span };
    return listOfElements(elements, open, reader.previous);
  }

  private *conditional(): Recursion<Syntax> {
    const { reader } = this;
    const keyword = reader.next();
    const test = yield* this.nested();
    if (reader.at('=')) throw reader.unexpected('`then`', { hint: 'to compare, write `==`' });
    reader.expect('then', keyword, IF_FORM);
    const whenTrue = yield* this.nested();
    reader.expect('else', keyword, IF_FORM);
    const whenFalse = yield this.expression();
    return { kind: 'if', test, whenTrue, whenFalse, span: reader.since(keyword) };
  }

  private *lambda(): Recursion<Syntax> {
    const { reader } = this;
    const symbol = reader.enter();
    const patterns = this.declarations.patterns.parameters();
    if (patterns.length === 0) throw reader.unexpected('a parameter', { hint: 'the form is `\\x -> body`' });
    if (reader.isHaskell || !reader.accept('.')) reader.expect('->', symbol, '\\x -> body');
    const body = yield this.expression();
    reader.leave();
    const span = reader.since(symbol);
    return { kind: 'lambda', ...functionOf([unguarded(patterns, body, span)], 'lambda'), span };
  }

  private *letIn(): Recursion<Syntax> {
    const { reader } = this;
    const keyword = reader.enter();
    const definitions = yield* this.declarations.definitions(!reader.isHaskell);
    if (reader.tokens[0] === keyword && reader.atEnd)
      throw reader.unexpected('`in`', { hint: 'a declaration at the top of the file needs no `let`' });
    reader.expect('in', keyword, 'let x = a in b');
    const body = yield this.expression();
    reader.leave();
    const span = reader.since(keyword);
    return (
      (reader.isHaskell ? undefined : plainLet(definitions, body, span)) ?? {
        kind: 'bindings',
        definitions,
        body,
        span,
      }
    );
  }

  private *caseOf(): Recursion<Syntax> {
    const { reader, declarations } = this;
    const keyword = reader.enter();
    const subject = yield* this.nested();
    reader.expect('of', keyword, 'case x of pattern -> result');
    const clauses: Clause[] = [];
    yield* reader.items(function* alternative() {
      const first = reader.peek();
      clauses.push(yield* declarations.clause([declarations.patterns.pattern()], '->', first));
    });
    if (clauses.length === 0)
      throw reader.unexpected('a pattern', { hint: 'indent the alternatives under the `case`' });
    reader.leave();
    return { kind: 'match', of: 'case', subjects: [subject], clauses, span: reader.since(keyword) };
  }

  private *doBlock(): Recursion<Syntax> {
    const { reader, declarations } = this;
    const keyword = reader.enter();
    const statements: Qualifier[] = [];
    yield* reader.items(function* statement() {
      statements.push(yield* declarations.qualifier(false));
      if (reader.at('='))
        throw reader.unexpected('the end of the line', { hint: 'in a `do` block, a definition starts with `let`' });
    });
    reader.leave();
    return sequence(statements, reader.since(keyword));
  }
}

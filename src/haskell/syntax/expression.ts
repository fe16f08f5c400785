import { type Recursion, recurse } from '../../base/recursion.ts';
import { quoted } from '../../base/text.ts';
import { type Failure, programError } from '../../source/diagnostic.ts';
import { isCloser } from '../../source/reader.ts';
import type { Token } from '../../source/tokens.ts';
import { BracketParser } from './brackets.ts';
import { DeclarationParser } from './declaration.ts';
import { readFields } from './fields.ts';
import type { LayoutReader, Parsing } from './layout.ts';
import { acceptLiteral, acceptNegative } from './literal.ts';
import { acceptName, acceptTupleName, type InfixOperator, operatorAt } from './operators.ts';
import { atAtom } from './pattern.ts';
import type { ChainItem, Clause, Expression, Statement } from './tree.ts';
import { TypeParser } from './type.ts';

const IF_FORM = 'if test then a else b';
const LINE_UP = 'the definitions of one `let` or `where`, and the alternatives of one `case`, start in the same column';

export class ExpressionParser {
  readonly declarations: DeclarationParser;
  private readonly brackets: BracketParser;
  private isGuard = false;

  constructor(readonly reader: LayoutReader) {
    this.declarations = new DeclarationParser(reader, (isGuard) => this.nested(isGuard));
    this.brackets = new BracketParser(reader, this.declarations, () => this.nested());
  }

  /** An expression that takes up all the remaining tokens. */
  toEnd(): Expression {
    const expression = recurse(this.expression());
    if (!this.reader.atEnd) throw this.leftOver();
    return expression;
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
      '<-': '`<-` belongs in a `do` block, whose lines start in the same column, or in a comprehension',
      of: '`of` is a keyword; choose another name',
      else: `the form is \`${IF_FORM}\``,
    };
    const hint = Object.hasOwn(hints, token.text) ? hints[token.text] : token.indent >= 0 ? LINE_UP : undefined;
    return reader.unexpected('an operator or the end of the expression', { hint });
  }

  private *nested(isGuard = false): Parsing<Expression> {
    const outer = this.isGuard;
    this.isGuard = isGuard;
    const expression = yield this.expression();
    this.isGuard = outer;
    return expression;
  }

  /** Operands with operators between them, and perhaps a type. */
  private *expression(): Recursion<Expression> {
    const { reader } = this;
    const first = reader.peek();
    const items: ChainItem<Expression>[] = [];
    let operand: Expression;
    for (;;) {
      while (reader.isHaskell && reader.at('-')) items.push({ kind: 'minus', span: reader.next() });
      operand = reader.at('-') ? yield this.tightNegation() : yield* this.operand();
      items.push({ kind: 'operand', operand });
      const operator = this.operator();
      const endsSection = operator && reader.peek(operator.length).text === ')';
      if (!operator || endsSection) break;
      reader.position += operator.length;
      items.push({ kind: 'operator', name: operator.name });
    }
    const body: Expression = items.length === 1 ? operand : { kind: 'chain', items, span: reader.since(first) };
    if (!reader.accept('::')) return body;
    return { kind: 'annotated', body, signature: new TypeParser(reader).signature(), span: reader.since(first) };
  }

  private operator(): InfixOperator | undefined {
    const { reader } = this;
    if (!reader.at('=') || reader.isHaskell || this.isGuard) return operatorAt(reader);
    return { name: { name: '==', span: reader.peek() }, length: 1 };
  }

  /** FUN's minus binds more tightly than any operator. */
  private *tightNegation(): Recursion<Expression> {
    const { reader } = this;
    const constant = acceptNegative(reader);
    if (constant) return constant;
    const minus = reader.next();
    const operand = yield reader.at('-') ? this.tightNegation() : this.operand();
    return {
      kind: 'chain',
      items: [
        { kind: 'minus', span: minus },
        { kind: 'operand', operand },
      ],
      span: reader.since(minus),
    };
  }

  private *operand(): Recursion<Expression> {
    const { reader } = this;
    const first = reader.peek();
    if (reader.at('if')) return yield* this.conditional();
    if (reader.at('let')) return yield* this.letIn();
    if (reader.at('case')) return yield* this.caseOf();
    if (reader.at('do')) return yield* this.doBlock();
    const parts: Expression[] = [];
    do {
      const start = reader.peek();
      if (parts.length > 0 && reader.at('\\')) reader.setting.use('BlockArguments', start);
      let part = this.word() ?? (yield this.group());
      while (reader.at('{')) {
        const fields = yield* reader.freely(readFields(reader, () => this.nested()));
        part = { kind: 'record', subject: part, fields, span: reader.since(start) };
      }
      parts.push(part);
    } while (atAtom(reader.peek(), '\\'));
    this.refuseArgument();
    return parts.length === 1
      ? parts[0]
      : { kind: 'apply', fn: parts[0], args: parts.slice(1), span: reader.since(first) };
  }

  private refuseArgument(): void {
    const { reader } = this;
    const token = reader.peek();
    if (reader.atPrefix('@'))
      reader.setting.refuseIfAllowed('TypeApplications', token, /^[\p{Lu}_([]/u.test(reader.peek(1).text));
    if (token.kind !== 'keyword' || !/^(if|let|case|do)$/.test(token.text)) return;
    reader.setting.refuseIfAllowed('BlockArguments', token);
    const hint = `as an argument, ${quoted(token.text)} needs brackets around it`;
    throw reader.unexpected('an argument or an operator', { hint });
  }

  private word(): Expression | undefined {
    const { reader } = this;
    const span = reader.peek();
    if (reader.accept('nil')) return { kind: 'list', elements: [], span };
    const name = acceptName(reader) ?? acceptTupleName(reader);
    return name ? { kind: 'name', name, span: name.span } : acceptLiteral(reader);
  }

  private *group(): Recursion<Expression> {
    const { reader, brackets } = this;
    if (reader.at('\\')) return yield* this.lambda();
    if (!reader.at('(') && !reader.at('[')) {
      const { kind, text } = reader.peek();
      const isReserved = kind === 'keyword' && !/^(then|else|in|of|where)$/.test(text);
      throw reader.unexpected('an expression', {
        hint: isReserved ? `${quoted(text)} is a keyword; choose another name` : undefined,
      });
    }
    const open = reader.enter();
    return yield* reader.freely(open.text === '[' ? brackets.square(open) : brackets.round(open));
  }

  private *conditional(): Recursion<Expression> {
    const { reader } = this;
    if (reader.peek(1).text === '|') return yield* this.multiWayIf();
    const keyword = reader.next();
    const branch = (word: string): void => {
      if (reader.peek(1).text === word) reader.accept(';');
      reader.expect(word, keyword, IF_FORM);
    };
    const test = yield* this.nested();
    if (reader.at('=')) throw reader.unexpected('`then`', { hint: 'to compare, write `==`' });
    branch('then');
    const whenTrue = yield* this.nested();
    branch('else');
    const whenFalse = yield this.expression();
    return { kind: 'if', test, whenTrue, whenFalse, span: reader.since(keyword) };
  }

  private *multiWayIf(): Recursion<Expression> {
    const { reader } = this;
    const keyword = reader.enter();
    if (!reader.at('|')) throw reader.unexpected('an expression');
    reader.setting.use('MultiWayIf', keyword);
    const guards = yield* reader.aligned(this.declarations.guards('->'));
    reader.leave();
    return { kind: 'guards', guards, span: reader.since(keyword) };
  }

  private *lambda(): Recursion<Expression> {
    const { reader } = this;
    const symbol = reader.enter();
    if (reader.accept('case')) {
      reader.setting.use('LambdaCase', reader.since(symbol));
      return { kind: 'case', clauses: yield* this.alternatives(symbol), span: reader.since(symbol) };
    }
    const patterns = this.declarations.patterns.parameters();
    if (patterns.length === 0) throw reader.unexpected('a parameter', { hint: 'the form is `\\x -> body`' });
    if (reader.isHaskell || !reader.accept('.')) reader.expect('->', symbol, '\\x -> body');
    const body = yield this.expression();
    reader.leave();
    return { kind: 'lambda', patterns, body, span: reader.since(symbol) };
  }

  private *letIn(): Recursion<Expression> {
    const { reader } = this;
    const keyword = reader.enter();
    const declarations = yield* this.declarations.block(!reader.isHaskell);
    if (reader.tokens[0] === keyword && reader.atEnd)
      throw reader.unexpected('`in`', { hint: 'a declaration at the top of the file needs no `let`' });
    reader.expect('in', keyword, 'let x = a in b');
    const body = yield this.expression();
    reader.leave();
    return { kind: 'let', declarations, body, span: reader.since(keyword), ...(!reader.isHaskell && { isFun: true }) };
  }

  private *caseOf(): Recursion<Expression> {
    const { reader } = this;
    const keyword = reader.enter();
    const subject = yield* this.nested();
    reader.expect('of', keyword, 'case x of pattern -> result');
    return { kind: 'case', subject, clauses: yield* this.alternatives(keyword), span: reader.since(keyword) };
  }

  /** These end the level of nesting that `keyword` opened. */
  private *alternatives(keyword: Token): Parsing<Clause[]> {
    const { reader, declarations } = this;
    const clauses: Clause[] = [];
    yield* reader.items(function* alternative() {
      const first = reader.peek();
      clauses.push(yield* declarations.clause([declarations.patterns.pattern()], '->', first));
    });
    if (clauses.length === 0) {
      if (reader.previous.text === '}' || reader.setting.pragmas.has('EmptyCase'))
        reader.setting.refuseIfAllowed('EmptyCase', keyword);
      throw reader.unexpected('a pattern', { hint: 'indent the alternatives under the `case`' });
    }
    reader.leave();
    return clauses;
  }

  private *doBlock(): Recursion<Expression> {
    const { reader, declarations } = this;
    const keyword = reader.enter();
    const statements: Statement[] = [];
    reader.allowSameColumn();
    yield* reader.items(function* statement() {
      statements.push(yield* declarations.statement(false));
      if (reader.at('='))
        throw reader.unexpected('the end of the line', { hint: 'in a `do` block, a definition starts with `let`' });
    });
    reader.leave();
    const span = reader.since(keyword);
    const last = statements.at(-1);
    if (last?.kind === 'plain' || reader.setting.dialect !== 'haskell') return { kind: 'do', statements, span };
    const hint = 'such as `print x` or `return x`; its lines start in the same column';
    throw programError({ message: 'a `do` block must end with an expression', span: last?.span ?? span, hint });
  }
}

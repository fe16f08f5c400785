import { type Recursion, recurse, type Within } from '../../../base/recursion.ts';
import { quoted } from '../../../base/text.ts';
import { programError } from '../../../source/diagnostic.ts';
import { type InfixGrammar, parseInfix, parseNegation, type Shared } from '../../../source/infix.ts';
import { isInfix, LEVEL } from '../../../source/operators.ts';
import { isCloser, type Reader } from '../../../source/reader.ts';
import { type Span, spanning } from '../../../source/source.ts';
import type { Token } from '../../../source/tokens.ts';
import type { Binder, Definition, Syntax } from '../tree.ts';
import { NO_PATTERNS } from './vocabulary.ts';

const IF_FORM = 'if test then a else b';
const LET_FORM = 'let x = a in b';

const binderOf = (token: Token): Binder => ({ name: token.text, span: token });

/** Reads one FUN expression or definition from a run of tokens. */
export class ExpressionParser implements InfixGrammar<Syntax> {
  constructor(readonly reader: Reader) {}

  /** An expression that takes up all the remaining tokens. */
  toEnd(): Syntax {
    const syntax = recurse(this.expression());
    const { reader } = this;
    if (reader.atEnd) return syntax;
    if (isCloser(reader.peek())) {
      throw programError({
        message: `this ${quoted(reader.peek().text)} closes nothing`,
        span: reader.peek(),
        hint: 'delete it, or add the opening bracket',
      });
    }
    const hint = reader.at(',')
      ? 'arguments take no commas: `f 1 2`'
      : reader.at('then') || reader.at('else')
        ? `the form is \`${IF_FORM}\``
        : undefined;
    throw reader.unexpected('an operator or the end of the expression', { hint });
  }

  /** `name params =` */
  heading(): Omit<Definition, 'body'> {
    const name = this.reader.name('a name to declare');
    const params = this.parameters();
    this.reader.expect('=', name, 'f x y = body');
    return { binder: binderOf(name), params };
  }

  private parameters(): Binder[] {
    const { reader } = this;
    const params: Binder[] = [];
    for (;;) {
      const token = reader.peek();
      const bracketed = reader.at('(') && reader.peek(1).kind === 'name';
      if (token.kind === 'name') params.push(binderOf(reader.next()));
      else if (bracketed && reader.peek(2).text === ')') {
        params.push(binderOf(reader.peek(1)));
        reader.position += 3;
      } else if (token.kind === 'number' || reader.at('(') || reader.at('[') || reader.at('nil')) {
        const hint =
          bracketed && reader.peek(2).text === ',' ? 'parameters take no brackets or commas: `f x y = …`' : NO_PATTERNS;
        throw programError({ message: 'a parameter must be a plain name', span: token, hint });
      } else return params;
    }
  }

  private expression(): Recursion<Syntax> {
    return parseInfix(this, LEVEL.or);
  }

  node(form: Shared<Syntax>): Syntax {
    return form;
  }

  cons(head: Syntax, tail: Syntax, span: Span): Syntax {
    return { kind: 'cons', head, tail, span };
  }

  *operand(): Recursion<Syntax> {
    const { reader } = this;
    const first = reader.peek();
    if (reader.at('if')) return yield* this.conditional();
    if (reader.at('let')) return yield* this.letIn();
    if (reader.at('-')) return yield* parseNegation(this);
    let fn = this.word() ?? (yield this.group());
    while (this.atArgument()) {
      const argument = this.word() ?? (yield this.group());
      fn = { kind: 'apply', fn, argument, span: reader.since(first) };
    }
    if (reader.at('if') || reader.at('let')) {
      throw reader.unexpected('an argument or an operator', {
        hint: `as an argument, an ${quoted(reader.peek().text)} expression needs brackets`,
      });
    }
    return fn;
  }

  private atArgument(): boolean {
    const { kind, text } = this.reader.peek();
    return kind === 'name' || kind === 'number' || (kind !== 'bad' && /^(nil|[([\\])$/.test(text));
  }

  private word(): Syntax | undefined {
    const { reader } = this;
    const span = reader.peek();
    if (span.kind === 'number') return { kind: 'constant', value: reader.integer(false), span };
    if (span.kind === 'name') return { kind: 'name', name: reader.next().text, span };
    return reader.accept('nil') && { kind: 'nil', span };
  }

  private *group(): Recursion<Syntax> {
    const { reader } = this;
    if (reader.at('\\')) return yield* this.lambda();
    if (reader.at('[')) return yield* this.list();
    if (!reader.at('(')) {
      const isSection =
        (reader.previous.text === '(' && isInfix(reader.peek().text)) ||
        (isInfix(reader.previous.text) && reader.at(')'));
      throw reader.unexpected('an expression', {
        hint: isSection ? 'an operator needs both operands; as a function, write `\\x -> x + 1`' : undefined,
      });
    }
    const before = reader.previous;
    const open = reader.enter();
    const inner = yield this.expression();
    if (reader.at(',')) {
      const called = before.kind === 'name';
      const hint = called
        ? `write \`${before.text} a b\`, not \`${before.text}(a, b)\``
        : 'use a list, `[1, 2]`, or separate arguments';
      throw programError({
        message: called ? 'arguments take no commas' : 'there are no tuples',
        span: reader.peek(),
        hint,
      });
    }
    reader.close(open);
    return inner;
  }

  private *list(): Recursion<Syntax> {
    const { reader } = this;
    const open = reader.enter();
    const elements: Syntax[] = [];
    if (!reader.at(']')) {
      do elements.push(yield this.expression());
      while (reader.accept(','));
    }
    reader.close(open);
    const close = reader.previous;
    const nil: Syntax = { kind: 'nil', span: elements.length > 0 ? close : spanning(open, close) };
    return elements.reduceRight<Syntax>(
      (tail, head, index) => ({
        kind: 'cons',
        head,
        tail,
        listed: true,
        span: spanning(index === 0 ? open : head.span, close),
      }),
      nil,
    );
  }

  private *conditional(): Recursion<Syntax> {
    const { reader } = this;
    const keyword = reader.next();
    const test = yield this.expression();
    reader.expect('then', keyword, IF_FORM);
    const whenTrue = yield this.expression();
    reader.expect('else', keyword, IF_FORM);
    const whenFalse = yield this.expression();
    return { kind: 'if', test, whenTrue, whenFalse, span: reader.since(keyword) };
  }

  private *lambda(): Recursion<Syntax> {
    const { reader } = this;
    const symbol = reader.enter();
    const params = this.parameters();
    if (params.length === 0) throw reader.unexpected('a parameter', { hint: 'the form is `\\x -> body`' });
    reader.expect('->', symbol, '\\x -> body');
    const body = yield this.expression();
    reader.leave();
    return { kind: 'lambda', params, body, span: reader.since(symbol) };
  }

  private *definition(): Within<Syntax, Definition> {
    const { binder, params } = this.heading();
    if (binder.name === 'rec' && params.length > 1) {
      throw programError({
        message: '`let` needs no `rec`',
        span: binder.span,
        hint: 'a `let` function can always call itself',
      });
    }
    const body = yield this.expression();
    // `let f = \x -> …` is `let f x = …`, so it is recursive too.
    return params.length === 0 && body.kind === 'lambda'
      ? { binder, params: body.params, body: body.body }
      : { binder, params, body };
  }

  private *letIn(): Recursion<Syntax> {
    const { reader } = this;
    const keyword = reader.enter();
    const definition = yield* this.definition();
    if (reader.tokens[0] === keyword && reader.atEnd) {
      throw reader.unexpected('`in`', { hint: 'a declaration at the top of the file needs no `let`' });
    }
    reader.expect('in', keyword, LET_FORM);
    const body = yield this.expression();
    reader.leave();
    return { kind: 'let', definition, body, span: reader.since(keyword) };
  }
}

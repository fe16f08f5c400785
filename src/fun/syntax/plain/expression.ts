import { type Recursion, recurse, type Within } from '../../../base/recursion.ts';
import { type InfixGrammar, parseInfix, parseNegation, type Shared } from '../../../source/infix.ts';
import { LEVEL } from '../../../source/operators.ts';
import type { Reader } from '../../../source/reader.ts';
import type { Span } from '../../../source/source.ts';
import type { Token } from '../../../source/tokens.ts';
import { needsNoRec } from '../habits.ts';
import type { Binder } from '../names.ts';
import { type Definition, listOfElements, type Syntax } from '../tree.ts';

const IF_FORM = 'if test then a else b';
const LET_FORM = 'let x = a in b';

export const binderOf = (token: Token): Binder => ({ name: token.text, span: token });

/** Reads one FUN expression or definition from a run of tokens. */
export class ExpressionParser implements InfixGrammar<Syntax> {
  constructor(readonly reader: Reader) {}

  /** An expression that takes up all the remaining tokens. */
  toEnd(): Syntax {
    const syntax = recurse(this.expression());
    if (!this.reader.atEnd) throw this.reader.unexpected('an operator or the end of the expression');
    return syntax;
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
      const isBracketed = reader.at('(') && reader.peek(1).kind === 'name' && reader.peek(2).text === ')';
      const token = reader.peek(isBracketed ? 1 : 0);
      // `f True = 1` is a pattern, and must not pass for a parameter that matches anything.
      if (token.kind !== 'name' || /^(True|False)$/.test(token.text)) return params;
      params.push(binderOf(token));
      reader.position += isBracketed ? 3 : 1;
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
    if (!reader.at('(')) throw reader.unexpected('an expression');
    const open = reader.enter();
    const inner = yield this.expression();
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
    return listOfElements(elements, open, reader.previous);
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
    if (!reader.accept('.')) reader.expect('->', symbol, '\\x -> body');
    const body = yield this.expression();
    reader.leave();
    return { kind: 'lambda', params, body, span: reader.since(symbol) };
  }

  private *definition(): Within<Syntax, Definition> {
    const { binder, params } = this.heading();
    if (binder.name === 'rec' && params.length > 1) throw needsNoRec(binder.span);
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
    reader.expect('in', keyword, LET_FORM);
    const body = yield this.expression();
    reader.leave();
    return { kind: 'let', definition, body, span: reader.since(keyword) };
  }
}

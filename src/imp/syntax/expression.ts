import type { Recursion } from '../../base/recursion.ts';
import { type InfixGrammar, parseInfix, parseNegation, type Shared } from '../../source/infix.ts';
import { BOOLEANS, LEVEL } from '../../source/operators.ts';
import { isCloser, isOpener, type Reader } from '../../source/reader.ts';
import type { Token } from '../../source/tokens.ts';
import type { Location, Phrase } from './tree.ts';

export const locationOf = (token: Token): Location => ({ kind: 'location', name: token.text, span: token });

/** Reads IMP expressions. `assigned` are the names that the program uses as locations. */
export abstract class ExpressionParser implements InfixGrammar<Phrase> {
  constructor(
    readonly reader: Reader,
    protected readonly assigned: ReadonlySet<string>,
  ) {}

  /** What is in brackets, which may be commands. */
  protected abstract group(): Recursion<Phrase>;

  protected expression(): Recursion<Phrase> {
    return parseInfix(this, LEVEL.or);
  }

  node(form: Shared<Phrase>): Phrase {
    return form;
  }

  *operand(): Recursion<Phrase> {
    const { reader } = this;
    const first = reader.peek();
    if (first.kind === 'number') return { kind: 'constant', value: reader.integer(false), span: first };
    if (first.kind === 'name') {
      const value = this.assigned.has(reader.next().text) ? undefined : BOOLEANS.get(first.text);
      return value === undefined ? locationOf(first) : { kind: 'constant', value, span: first };
    }
    if (reader.accept('skip')) return { kind: 'skip', span: first };
    if (reader.accept('not'))
      return { kind: 'not', operand: yield parseInfix(this, LEVEL.comparison), span: reader.since(first) };
    if (reader.at('-')) return yield* parseNegation(this);
    if (isOpener(first) && first.text !== '[') return yield* this.group();
    throw reader.unexpected(/^(;|then|else|do|)$/.test(reader.previous.text) ? 'a command' : 'an expression', {
      hint: this.hintFor(first),
    });
  }

  private hintFor(token: Token): string | undefined {
    if (token.text === 'if') return '`if` is a command: write `if test then x := 1 else x := 2`';
    if (token.kind === 'string') return 'a string can only be printed';
    return isCloser(token) && isOpener(this.reader.previous) ? 'to do nothing, write `skip`' : undefined;
  }
}

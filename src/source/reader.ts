import { type Integer, toInteger } from '../base/constant.ts';
import { INTEGER_LIMIT, MAX_INTEGER_BITS, MAX_NESTING } from '../base/limits.ts';
import { didYouMean } from '../base/suggest.ts';
import { commas, quoted } from '../base/text.ts';
import {
  type Diagnostic,
  type Failure,
  type Findings,
  failureIn,
  haltError,
  limitError,
  programError,
} from './diagnostic.ts';
import { type Source, type Span, spanning, textOf } from './source.ts';
import { type Token, tokenize, type Vocabulary } from './tokens.ts';

const CLOSERS: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['begin', 'end'],
]);

const SAFE_DIGITS = 15;

export const isOpener = (token: Token): boolean => token.kind !== 'name' && CLOSERS.has(token.text);
export const isCloser = (token: Token): boolean => token.kind !== 'name' && /^([)\]}]|end)$/.test(token.text);

/** The tokens that a parser reads: all but the comments. */
export function significantTokens(source: Source, vocabulary: Vocabulary, findings: Findings, part?: Span): Token[] {
  const tokens = tokenize(source, vocabulary, part?.start, part?.end);
  const comments = tokens.filter(({ kind }) => kind === 'comment');
  for (const comment of comments) if (comment.problem) findings.warn({ ...comment.problem, span: comment });
  return comments.length === 0 ? tokens : tokens.filter(({ kind }) => kind !== 'comment');
}

/** Hints for tokens that people bring from other languages. */
export type Habits = ReadonlyMap<string, string>;

/** A parser's place in a run of tokens, with the errors that the languages word alike. */
export class Reader {
  position = 0;
  private nesting = 0;
  private readonly end: Token;

  constructor(
    readonly tokens: readonly Token[],
    source: Source,
    private readonly habits: Habits = new Map(),
  ) {
    const offset = tokens.at(-1)?.end ?? 0;
    this.end = { source, start: offset, end: offset, kind: 'end', text: '', indent: -1 };
  }

  peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? this.end;
  }

  get previous(): Token {
    return this.peek(-1);
  }

  get atEnd(): boolean {
    return this.peek().kind === 'end';
  }

  next(): Token {
    return this.tokens[this.position++] ?? this.end;
  }

  /** Whether the next token is this keyword or symbol. */
  at(text: string): boolean {
    const token = this.peek();
    return token.text === text && (token.kind === 'symbol' || token.kind === 'keyword');
  }

  accept(text: string): Token | undefined {
    return this.at(text) ? this.next() : undefined;
  }

  /** From `first` to the last token read. */
  since(first: Span): Span {
    return spanning(first, this.previous);
  }

  unexpected(expected: string, extra: Pick<Diagnostic, 'hint' | 'related'> = {}): Failure {
    const token = this.peek();
    if (token.problem)
      return programError({ ...token.problem, span: { ...token, end: token.start + token.text.length } });
    const found = token.kind === 'end' ? 'nothing follows' : `found ${quoted(textOf(token))}`;
    const hint = this.habits.get(token.text) ?? extra.hint;
    return programError({ message: `expected ${expected}, but ${found}`, span: token, related: extra.related, hint });
  }

  /** Reads the keyword that `owner` calls for, such as the `then` of an `if`. */
  expect(text: string, owner: Token, form: string): Token {
    if (this.at(text)) return this.next();
    const related = { span: owner, label: `for this ${quoted(textOf(owner))}` };
    const typo = this.peek().kind === 'name' ? didYouMean(this.peek().text, [text]) : undefined;
    throw this.unexpected(quoted(text), { related, hint: typo ?? `the form is \`${form}\`` });
  }

  name(expected: string, hint?: string): Token {
    const token = this.peek();
    if (token.kind === 'name') return this.next();
    throw this.unexpected(expected, {
      hint: token.kind === 'keyword' ? `${quoted(token.text)} is a keyword; choose another name` : hint,
    });
  }

  integer(negative: boolean): Integer {
    const token = this.next();
    if (token.text.length <= SAFE_DIGITS && !token.text.startsWith('0'))
      return negative ? -Number(token.text) : Number(token.text);
    const fits = token.text.length <= MAX_INTEGER_BITS / 3;
    const value = fits ? toInteger(negative ? -BigInt(token.text) : BigInt(token.text)) : undefined;
    if (value === undefined) throw haltError(INTEGER_LIMIT, token);
    return value;
  }

  /** Reads a token that opens a level of nesting. */
  enter(): Token {
    if (++this.nesting > MAX_NESTING) {
      const hint = 'give the inner parts names of their own';
      throw limitError({
        message: `this is past the nesting limit of ${commas(MAX_NESTING)}`,
        span: this.peek(),
        hint,
      });
    }
    return this.next();
  }

  leave(): void {
    this.nesting--;
  }

  /** Reads the bracket that matches `open`. */
  close(open: Token, hint?: string): void {
    const closer = CLOSERS.get(open.text) ?? '';
    this.leave();
    if (this.accept(closer)) return;
    if (this.atEnd) {
      const related = { span: this.peek(), label: `expected \`${closer}\` by here` };
      throw programError({
        message: `this \`${open.text}\` is never closed`,
        span: open,
        related,
        hint: `add the missing \`${closer}\``,
      });
    }
    throw this.unexpected(`\`${closer}\``, { related: { span: open, label: 'to close this' }, hint });
  }

  /** The result of `read`. If that fails or has none, it is as if nothing had been read. */
  tentatively<Result>(read: () => Result | undefined): Result | undefined {
    const { position, nesting } = this;
    try {
      const result = read();
      if (result !== undefined) return result;
    } catch (error) {
      if (failureIn(error).kind !== 'program') throw error;
    }
    this.position = position;
    this.nesting = nesting;
    return undefined;
  }

  /** Goes on from `position` after an error. */
  resumeAt(position: number): void {
    this.position = position;
    this.nesting = 0;
  }
}

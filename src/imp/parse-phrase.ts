import { type Recursion, recurse } from '../base/recursion.ts';
import { didYouMean } from '../base/suggest.ts';
import { quoted } from '../base/text.ts';
import { type Failure, type Findings, programError } from '../source/diagnostic.ts';
import { type InfixGrammar, parseInfix, parseNegation, type Shared } from '../source/infix.ts';
import { BOOLEANS, LEVEL } from '../source/operators.ts';
import { isCloser, isOpener, type Reader } from '../source/reader.ts';
import { lineOf, spanning } from '../source/source.ts';
import type { Token } from '../source/tokens.ts';
import type { Location, Phrase } from './syntax.ts';
import { FOREIGN_KEYWORDS, VOCABULARY } from './vocabulary.ts';

export const locationOf = (token: Token): Location => ({ kind: 'location', name: token.text, span: token });

const sequenceOf = (phrases: readonly Phrase[]): Phrase =>
  phrases.reduceRight((second, first) => ({
    kind: 'sequence',
    first,
    second,
    span: spanning(first.span, second.span),
  }));

/** Reads IMP phrases from a run of tokens. `assigned` are the names that the program uses as locations. */
export class PhraseParser implements InfixGrammar<Phrase> {
  /** The `if` or `while` whose unbracketed branch or body was the last thing read. */
  private openEnded: { readonly keyword: Token; readonly body: Token; readonly end: number } | undefined;

  constructor(
    readonly reader: Reader,
    private readonly assigned: ReadonlySet<string>,
    private readonly findings: Findings,
  ) {}

  /** All the remaining tokens. After an error it goes on from the next top-level `;`, to find any others. */
  toEnd(): Phrase {
    const { reader, findings } = this;
    const phrases: Phrase[] = [];
    do {
      const start = reader.position;
      const phrase = findings.attempt(() => {
        const command = recurse(this.command());
        if (!reader.atEnd && !this.separator()) throw this.missingSeparator();
        return command;
      });
      if (phrase) phrases.push(phrase);
      else this.skipCommand(start);
    } while (!reader.atEnd);
    findings.throwIfAny();
    return sequenceOf(phrases);
  }

  private skipCommand(start: number): void {
    const { reader } = this;
    const failedAt = reader.position;
    reader.resumeAt(start);
    for (let brackets = 0; !reader.atEnd; ) {
      const token = reader.next();
      brackets += isOpener(token) ? 1 : isCloser(token) ? -1 : 0;
      if (token.text === ';' && brackets <= 0 && reader.position > failedAt && !reader.at('else')) return;
    }
  }

  private separator(): boolean {
    const { reader } = this;
    const before = this.openEnded?.end === reader.position ? this.openEnded : undefined;
    if (!reader.accept(';')) return false;
    if (before && !reader.atEnd && !isCloser(reader.peek()))
      this.checkIndentation(before.keyword, before.body, reader.peek());
    return true;
  }

  /** Warns of a command that is laid out as part of a body but follows it. */
  private checkIndentation(keyword: Token, body: Token, next: Token): void {
    const alignedWithBody = body.indent >= 0 && next.indent >= body.indent && next.indent > this.indentOf(keyword);
    const besideBody = body.indent >= 0 && next.indent < 0 && lineOf(next) === lineOf(body);
    const underKeyword = keyword.indent >= 0 && next.indent > keyword.indent;
    if (!alignedWithBody && !besideBody && !underKeyword) return;
    this.findings.warn({
      message: `this command is laid out as part of the ${quoted(keyword.text)}, but it is outside it`,
      span: next,
      related: { span: keyword, label: 'this takes one command only' },
      hint: 'put `( )` around the commands that belong inside',
    });
  }

  /** Warns of an `else` that is laid out under an outer `if`, while it belongs to the nearest. */
  private checkElse(keyword: Token, word: Token): void {
    if (word.indent < 0 || word.indent >= this.indentOf(keyword)) return;
    this.findings.warn({
      message: 'this `else` is laid out as part of the outer `if`, but it belongs to the inner one',
      span: word,
      related: { span: keyword, label: 'the nearest `if` takes it' },
      hint: 'put `( )` around the inner `if`',
    });
  }

  private indentOf(token: Token): number {
    return token.indent >= 0 ? token.indent : token.start - token.source.lineSpan(lineOf(token)).start;
  }

  private missingSeparator(): Failure {
    const { reader } = this;
    const [previous, token] = [reader.previous, reader.peek()];
    const foreign = [token, previous].find((word) => this.isForeign(word));
    if (foreign) return foreignError(foreign);
    if (isCloser(token)) {
      const hint =
        token.text === 'end'
          ? 'an `if` or a `while` needs no `end`; group commands with `( )`'
          : 'delete it, or add the opening bracket';
      return programError({ message: `this ${quoted(token.text)} closes nothing`, span: token, hint });
    }
    if (reader.at('else')) {
      return programError({
        message: 'this `else` has no `if`',
        span: token,
        hint: 'a branch is one command: write `then (a; b) else …`',
      });
    }
    const typo =
      previous.kind === 'name' && !this.assigned.has(previous.text)
        ? didYouMean(previous.text, VOCABULARY.keywords)
        : undefined;
    if (typo && token.indent < 0)
      return programError({ message: `${quoted(previous.text)} is not a keyword`, span: previous, hint: typo });
    const related = token.indent >= 0 ? { span: previous, label: 'after this' } : undefined;
    return reader.unexpected('`;`', { related, hint: 'commands are separated by `;`, even on different lines' });
  }

  private isForeign(token: Token): boolean {
    return token.kind === 'name' && FOREIGN_KEYWORDS.has(token.text) && !this.assigned.has(token.text);
  }

  private *command(): Recursion<Phrase> {
    const { reader } = this;
    const first = reader.peek();
    if (reader.at('if')) return yield* this.conditional();
    if (reader.accept('while')) {
      const test = yield this.expression();
      reader.expect('do', first, 'while test do command');
      return { kind: 'while', test, body: yield* this.body(first), span: reader.since(first) };
    }
    if (first.kind === 'name' && reader.peek(1).text === ':=') {
      reader.position += 2;
      return { kind: 'assign', target: locationOf(first), value: yield this.expression(), span: reader.since(first) };
    }
    // A lone `done` may be a location given by --set, but after a command it is a closing word.
    if (this.isForeign(first) && reader.previous.text === ';') throw foreignError(first);
    const phrase = yield this.expression();
    if (reader.at(':='))
      throw programError({
        message: 'only a location can be assigned to',
        span: phrase.span,
        hint: 'the form is `x := 1`',
      });
    return phrase;
  }

  private *body(keyword: Token): Recursion<Phrase> {
    const body = this.reader.peek();
    const phrase = yield this.command();
    if (!isOpener(body) && this.openEnded?.end !== this.reader.position)
      this.openEnded = { keyword, body, end: this.reader.position };
    return phrase;
  }

  private *conditional(): Recursion<Phrase> {
    const { reader } = this;
    const isInBranch = reader.previous.text === 'then';
    const keyword = reader.next();
    const test = yield this.expression();
    reader.expect('then', keyword, 'if test then command else command');
    const whenTrue = yield* this.body(keyword);
    if (reader.at(';') && reader.peek(1).text === 'else') reader.next();
    if (isInBranch && reader.at('else')) this.checkElse(keyword, reader.peek());
    const whenFalse: Phrase = reader.accept('else')
      ? yield* this.body(keyword)
      : { kind: 'skip', implied: true, span: keyword };
    return { kind: 'if', test, whenTrue, whenFalse, span: reader.since(keyword) };
  }

  private expression(): Recursion<Phrase> {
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
    if (reader.accept('not')) {
      return { kind: 'not', operand: yield parseInfix(this, LEVEL.comparison), span: reader.since(first) };
    }
    if (reader.at('-')) return yield* parseNegation(this);
    if (isOpener(first) && first.text !== '[') return yield* this.group();
    const hint = reader.at('if')
      ? '`if` is a command: write `if test then x := 1 else x := 2`'
      : isCloser(first) && isOpener(reader.previous)
        ? 'to do nothing, write `skip`'
        : undefined;
    throw reader.unexpected(/^(;|then|else|do|)$/.test(reader.previous.text) ? 'a command' : 'an expression', { hint });
  }

  private *group(): Recursion<Phrase> {
    const { reader } = this;
    const open = reader.enter();
    const phrases = [yield this.command()];
    while (this.separator() && !isCloser(reader.peek()) && !reader.atEnd) phrases.push(yield this.command());
    if (!isCloser(reader.peek()) && !reader.atEnd) throw this.missingSeparator();
    reader.close(open);
    return sequenceOf(phrases);
  }
}

function foreignError(word: Token): Failure {
  return programError({
    message: `${quoted(word.text)} is not part of IMP`,
    span: word,
    hint: FOREIGN_KEYWORDS.get(word.text),
  });
}

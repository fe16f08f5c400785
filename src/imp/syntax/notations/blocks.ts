import { once } from '../../../base/collections.ts';
import type { Recursion, Within } from '../../../base/recursion.ts';
import type { Findings } from '../../../source/diagnostic.ts';
import { isCloser, isOpener, type Reader } from '../../../source/reader.ts';
import type { Token } from '../../../source/tokens.ts';
import { indentedUnder, isOutdented, isOutOfLine } from '../layout.ts';
import { neverClosed } from '../mistakes.ts';
import { IF_FORM, PhraseParser } from '../phrase.ts';
import { type Phrase, sequenceOf } from '../tree.ts';
import { NOTATIONS, type Notation } from './notation.ts';
import type { Scopes } from './scopes.ts';
import { ifsWithElse } from './words.ts';

const ELIF: readonly string[] = NOTATIONS.elif.words;
const ENDERS = new Set(['else', 'until', ...ELIF, ...NOTATIONS.fi.words, ...NOTATIONS.od.words]);

/** Where a command, a branch or a body ends in the other notations: at a closer, a line break or an outdent. */
export abstract class BlockParser extends PhraseParser {
  /** How many closers are laid out as if they closed something else. */
  doubts = 0;
  private readonly withElse = once(() => ifsWithElse(this.reader.tokens, this.notation));

  constructor(
    reader: Reader,
    assigned: ReadonlySet<string>,
    protected readonly notation: Notation,
    protected readonly scopes: Scopes,
    findings: Findings,
  ) {
    super(reader, assigned, findings);
  }

  /** Adds a command to `phrases`, or the assignments of a declaration. */
  protected abstract statement(phrases: Phrase[]): Within<Phrase, void>;

  /** With `layout`, all the commands that are indented under the keyword. */
  protected override *body(keyword: Token): Recursion<Phrase> {
    const { reader, notation } = this;
    if (!notation.has('layout') || isOpener(reader.peek())) return yield* super.body(keyword);
    const isInside = indentedUnder(keyword, reader.previous, reader.peek());
    const phrases: Phrase[] = [];
    for (;;) {
      yield* this.statement(phrases);
      const end = reader.position;
      if (this.acceptSeparator() && !this.atEnder() && isInside(reader.peek()) && notation.use('layout')) continue;
      reader.position = end;
      return phrases.length > 0 ? sequenceOf(phrases) : { kind: 'skip', span: keyword };
    }
  }

  protected override conditional(): Recursion<Phrase> {
    return this.notation.has('fi') ? this.closedConditional() : super.conditional();
  }

  private *closedConditional(): Recursion<Phrase> {
    const { reader, notation } = this;
    const keyword = reader.next();
    const test = yield this.expression();
    this.introducer('then', keyword, IF_FORM, true);
    const whenTrue = yield* this.sequence(keyword);
    const joinsElse = reader.at('else') && reader.peek(1).text === 'if' && reader.peek(1).indent < 0;
    let whenFalse: Phrase = { kind: 'skip', implied: true, span: keyword };
    if (this.atWord(ELIF) || (joinsElse && notation.use('elif'))) {
      // The last of the chain reads the one closer.
      reader.accept('else');
      whenFalse = yield this.closedConditional();
    } else {
      if (reader.accept('else')) whenFalse = yield* this.sequence(keyword);
      this.close({ ...keyword, text: 'if' }, 'fi');
    }
    return { kind: 'if', test, whenTrue, whenFalse, span: reader.since(keyword) };
  }

  /** One command, or all of them up to an `else` that can belong to no other `if`. */
  protected override *thenBranch(keyword: Token): Recursion<Phrase> {
    const { reader, notation } = this;
    this.introducer('then', keyword, IF_FORM, false);
    const isLaidOut = notation.has('layout') && reader.peek().indent >= 0;
    const phrases = [yield* this.body(keyword)];
    const isLong = !isLaidOut && notation.has('long-then') && this.withElse().has(keyword);
    if (isLong) this.openEnded = undefined;
    while (isLong && this.separator() && !this.atEnder()) {
      notation.use('long-then');
      phrases.push(yield this.command());
    }
    if (reader.at(';') && this.atWord(['else', ...ELIF], 1)) reader.next();
    return sequenceOf(phrases);
  }

  protected override *elseBranch(keyword: Token): Recursion<Phrase> {
    const { reader, notation } = this;
    const isOuters = notation.has('layout') && this.atWord(['else', ...ELIF]) && isOutdented(keyword, reader.peek());
    if (isOuters && notation.use('layout')) return { kind: 'skip', implied: true, span: keyword };
    if (this.atWord(ELIF)) return yield this.conditional();
    if (!reader.at('else') || reader.peek(1).text !== ':' || !notation.use('layout'))
      return yield super.elseBranch(keyword);
    reader.position += 2;
    return yield* this.body(keyword);
  }

  protected override *loopBody(keyword: Token, form: string): Recursion<Phrase> {
    const isClosed = this.notation.has('od');
    this.introducer('do', keyword, form, isClosed);
    if (!isClosed) return yield* this.body(keyword);
    const body = yield this.sequence(keyword);
    this.close(keyword, 'od');
    return body;
  }

  /** There may be none, other than in round brackets. */
  protected override *sequence(opener: Token): Recursion<Phrase> {
    const phrases: Phrase[] = [];
    this.scopes.enter();
    do if (!this.atEnder() || opener.text === '(') yield* this.statement(phrases);
    while (this.separator() && !this.atEnder());
    this.scopes.leave();
    if (!this.atEnder() && !this.reader.at('.')) throw this.misplaced();
    if (phrases.length === 0) this.notation.use('c');
    return phrases.length > 0 ? sequenceOf(phrases) : { kind: 'skip', span: opener };
  }

  /** Any number of `;`, the end of a block, or a line break. */
  protected override acceptSeparator(): boolean {
    const { reader } = this;
    const [previous, next] = [reader.previous, reader.peek()];
    while (reader.at(';')) reader.next();
    if (reader.peek() !== next) return true;
    const canStart = !this.atEnder() && (next.kind !== 'symbol' || isOpener(next) || /^(\+\+|--)$/.test(next.text));
    const isAfterBlock = previous.text === '}' || (previous.kind === 'keyword' && previous.text !== 'skip');
    return canStart && (isAfterBlock || (next.indent >= 0 && this.notation.use('lines')));
  }

  protected override atEnder(): boolean {
    const { kind, text } = this.reader.peek();
    return super.atEnder() || (kind === 'keyword' && ENDERS.has(text));
  }

  protected atWord(words: readonly string[], ahead = 0): boolean {
    const { kind, text } = this.reader.peek(ahead);
    return kind === 'keyword' && words.includes(text);
  }

  /** `then` or `do`, which C leaves out. So does a body on a line of its own, when a closer will end it. */
  private introducer(word: string, keyword: Token, form: string, isClosed: boolean): void {
    const { reader, notation } = this;
    if (reader.at(':') && notation.use('layout')) reader.next();
    if (reader.previous.text === ':' || reader.accept(word) || (isClosed && reader.peek().indent >= 0)) return;
    if ((reader.previous.text === ')' || reader.at('{')) && notation.use('c')) return;
    reader.expect(word, keyword, form);
  }

  private close(keyword: Token, way: 'fi' | 'od'): void {
    const { reader } = this;
    if (!this.atWord(NOTATIONS[way].words)) throw neverClosed(reader, keyword, way);
    const closer = reader.next();
    // `end if`, which must not be taken for an `end` and then a new `if`.
    const isNamed = reader.peek().text === keyword.text && reader.peek().indent < 0;
    const after = reader.peek(1);
    if (
      closer.text === 'end' &&
      isNamed &&
      (after.indent >= 0 || after.kind === 'end' || after.text === ';' || isCloser(after) || ENDERS.has(after.text))
    )
      reader.next();
    this.notation.use(way);
    this.doubts += Number(isOutOfLine(keyword, closer));
  }
}

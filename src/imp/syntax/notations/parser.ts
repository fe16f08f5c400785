import { once } from '../../../base/collections.ts';
import { made, type Recursion, recurse, type Within } from '../../../base/recursion.ts';
import type { Findings } from '../../../source/diagnostic.ts';
import { isCloser, isOpener, type Reader } from '../../../source/reader.ts';
import { textOf } from '../../../source/source.ts';
import type { Token } from '../../../source/tokens.ts';
import { locationOf } from '../expression.ts';
import { isOutOfLine } from '../layout.ts';
import { neverClosed } from '../mistakes.ts';
import { IF_FORM, PhraseParser } from '../phrase.ts';
import { type Phrase, type Setting, sequenceOf } from '../tree.ts';
import { Loops } from './loops.ts';
import { NOTATIONS, type Notation, PRINTING, READING } from './notation.ts';
import { transput } from './transput.ts';
import { ifsWithElse } from './words.ts';

const ELIF: readonly string[] = NOTATIONS.elif.words;
const ENDERS = new Set(['else', 'until', ...ELIF, ...NOTATIONS.fi.words, ...NOTATIONS.od.words]);
const FOR_FORM = 'for i := 1 to n do command';

/** Reads IMP commands in one mixture of the other notations, with the commands that we have added. */
export class NotationParser extends PhraseParser {
  /** The starting values of the locations that are declared C style. */
  readonly declared = new Map<string, Setting>();
  /** How many closers are laid out as if they closed something else. */
  doubts = 0;
  private readonly loops: Loops;
  private readonly withElse = once(() => ifsWithElse(this.reader.tokens, this.notation));

  constructor(
    reader: Reader,
    assigned: ReadonlySet<string>,
    private readonly notation: Notation,
    findings: Findings,
  ) {
    super(reader, assigned, findings);
    this.loops = new Loops(findings);
  }

  /** It stops at the first error, as another notation may be tried next. */
  override toEnd(): Phrase {
    const { reader } = this;
    const phrase = recurse(this.sequence(reader.peek()));
    if (reader.previous.text === 'end') reader.accept('.');
    if (!reader.atEnd) throw this.misplaced();
    return phrase;
  }

  override operand(): Recursion<Phrase> {
    const { reader } = this;
    const first = reader.peek();
    const isBang = reader.at('not') && textOf(first) === '!' && reader.peek(1).kind === 'name';
    if (!isBang || !this.notation.use('deref')) return super.operand();
    reader.next();
    return made<Phrase>({ ...locationOf(reader.next()), span: reader.since(first) });
  }

  protected override command(): Recursion<Phrase> {
    const { reader } = this;
    const first = reader.peek();
    if (reader.at('repeat')) return this.repeat();
    if (reader.at('for')) return this.counting();
    if (this.atWord(PRINTING) || this.atWord(READING)) return transput(reader, () => this.expression());
    // Only round brackets can be the start of an expression that goes on after them.
    return isOpener(first) && !/^[([]$/.test(first.text) ? this.group() : super.command();
  }

  protected override assigns(sign: Token): boolean {
    return super.assigns(sign) || (sign.text === '=' && this.notation.use('equals'));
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
    const phrases = [yield* this.body(keyword)];
    const isLong = notation.has('long-then') && this.withElse().has(keyword);
    if (isLong) this.openEnded = undefined;
    while (isLong && this.separator() && !this.atEnder()) {
      notation.use('long-then');
      phrases.push(yield this.command());
    }
    if (reader.at(';') && this.atWord(['else', ...ELIF], 1)) reader.next();
    return sequenceOf(phrases);
  }

  protected override *elseBranch(keyword: Token): Recursion<Phrase> {
    return yield this.atWord(ELIF) ? this.conditional() : super.elseBranch(keyword);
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
    do {
      if (this.atWord(NOTATIONS.c.words)) yield* this.declaration(phrases);
      else if (!this.atEnder() || opener.text === '(') phrases.push(yield this.command());
    } while (this.separator() && !this.atEnder());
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
    const canStart = !this.atEnder() && (next.kind !== 'symbol' || isOpener(next));
    const isAfterBlock = previous.text === '}' || (previous.kind === 'keyword' && previous.text !== 'skip');
    return canStart && (isAfterBlock || (next.indent >= 0 && this.notation.use('lines')));
  }

  protected override atEnder(): boolean {
    const { kind, text } = this.reader.peek();
    return super.atEnder() || (kind === 'keyword' && ENDERS.has(text));
  }

  private atWord(words: readonly string[], ahead = 0): boolean {
    const { kind, text } = this.reader.peek(ahead);
    return kind === 'keyword' && words.includes(text);
  }

  /** `then` or `do`, which C leaves out. So does a body on a line of its own, when a closer will end it. */
  private introducer(word: string, keyword: Token, form: string, isClosed: boolean): void {
    const { reader, notation } = this;
    if (reader.accept(word) || (isClosed && reader.peek().indent >= 0)) return;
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

  private *repeat(): Recursion<Phrase> {
    const { reader } = this;
    const keyword = reader.next();
    const body = yield this.sequence(keyword);
    const until = reader.expect('until', keyword, 'repeat commands until test');
    return this.loops.repeat(body, yield this.expression(), reader.since(until));
  }

  private *counting(): Recursion<Phrase> {
    const { reader } = this;
    const keyword = reader.next();
    const target = locationOf(reader.name('a location', `the form is \`${FOR_FORM}\``));
    if (!reader.accept('=')) reader.expect(':=', keyword, FOR_FORM);
    const first = yield this.expression();
    const isUpwards = !reader.accept('downto') && Boolean(reader.expect('to', keyword, FOR_FORM));
    const counting = { target, first, last: yield this.expression(), isUpwards, span: reader.since(keyword) };
    return this.loops.counting(counting, yield* this.loopBody(keyword, FOR_FORM), reader.since(keyword));
  }

  /** `int n, s = 1` gives starting values. An initialiser is an assignment, added to `commands`. */
  private *declaration(commands: Phrase[]): Within<Phrase, void> {
    const { reader } = this;
    const value = reader.next().text === 'int' ? 0 : false;
    this.notation.use('c');
    do {
      const location = locationOf(reader.name('a location to declare'));
      this.declared.set(location.name, { location, value, span: location.span });
      if (reader.accept('=') || reader.accept(':='))
        commands.push({
          kind: 'assign',
          target: location,
          value: yield this.expression(),
          span: reader.since(location.span),
        });
    } while (reader.accept(','));
  }
}

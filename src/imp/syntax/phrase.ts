import { once } from '../../base/collections.ts';
import { type Recursion, recurse, type Within } from '../../base/recursion.ts';
import { type Failure, type Findings, programError } from '../../source/diagnostic.ts';
import { isCloser, isOpener, type Reader } from '../../source/reader.ts';
import type { Token } from '../../source/tokens.ts';
import { ExpressionParser, locationOf } from './expression.ts';
import { checkElse, checkIndentation, isOutOfLine } from './layout.ts';
import { Loops } from './loops.ts';
import { misplaced, neverClosed } from './mistakes.ts';
import { NOTATIONS, type Notation, PRINTING, READING } from './notation.ts';
import { contentOf } from './scan.ts';
import { type Phrase, type Setting, sequenceOf } from './tree.ts';
import { ifsWithElse } from './words.ts';

const ELIF: readonly string[] = NOTATIONS.elif.words;
const ENDERS = new Set(['else', 'until', ...ELIF, ...NOTATIONS.fi.words, ...NOTATIONS.od.words]);

/** Reads IMP commands from a run of tokens, in one notation. */
export class PhraseParser extends ExpressionParser {
  /** The starting values of the locations that are declared C style. */
  readonly declared = new Map<string, Setting>();
  /** How many closers are laid out as if they closed something else. */
  doubts = 0;
  /** The `if` or `while` whose unbracketed branch or body was the last thing read. */
  private openEnded: { readonly keyword: Token; readonly body: Token; readonly end: number } | undefined;
  private readonly loops: Loops;
  private readonly withElse = once(() => ifsWithElse(this.reader.tokens, this.notation));

  constructor(
    reader: Reader,
    assigned: ReadonlySet<string>,
    notation: Notation,
    private readonly findings: Findings,
  ) {
    super(reader, assigned, notation);
    this.loops = new Loops(findings);
  }

  /** All the remaining tokens. In the standard notation it goes on from the next `;` after an error, to find any others. */
  toEnd(): Phrase {
    const { reader, findings } = this;
    if (!this.notation.isStandard) {
      const phrase = recurse(this.sequence(reader.peek()));
      if (reader.previous.text === 'end') reader.accept('.');
      if (!reader.atEnd) throw this.misplaced();
      return phrase;
    }
    const phrases: Phrase[] = [];
    do {
      const start = reader.position;
      const phrase = findings.attempt(() => {
        const command = recurse(this.command());
        if (!reader.atEnd && !this.separator()) throw this.misplaced();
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

  private misplaced(): Failure {
    return misplaced(this.reader, this.assigned);
  }

  private atWord(words: readonly string[]): boolean {
    const { kind, text } = this.reader.peek();
    return kind === 'keyword' && words.includes(text);
  }

  /** Whether what is next ends a sequence. */
  private atEnder(): boolean {
    const token = this.reader.peek();
    return this.reader.atEnd || isCloser(token) || (token.kind === 'keyword' && ENDERS.has(token.text));
  }

  /** Reads what parts two commands, if that is next. */
  private separator(): boolean {
    const { reader, notation } = this;
    const before = this.openEnded?.end === reader.position ? this.openEnded : undefined;
    const { previous } = reader;
    if (reader.accept(';')) {
      while (!notation.isStandard && reader.at(';')) reader.next();
    } else {
      const isAfterBlock = previous.text === '}' || (previous.kind === 'keyword' && previous.text !== 'skip');
      const canStart = !this.atEnder() && (reader.peek().kind !== 'symbol' || isOpener(reader.peek()));
      if (!canStart || !(isAfterBlock ? !notation.isStandard : reader.peek().indent >= 0 && notation.use('lines')))
        return false;
    }
    if (before && !this.atEnder()) checkIndentation(before.keyword, before.body, reader.peek(), this.findings);
    return true;
  }

  /** The commands up to a closer. Other notations let there be none. */
  private *sequence(opener: Token): Recursion<Phrase> {
    const { reader, notation } = this;
    const phrases: Phrase[] = [];
    do {
      if (this.atWord(NOTATIONS.c.words)) yield* this.declaration(phrases);
      else if (notation.isStandard || !this.atEnder() || opener.text === '(') phrases.push(yield this.command());
    } while (this.separator() && !this.atEnder());
    if (!this.atEnder() && !reader.at('.')) throw this.misplaced();
    if (phrases.length === 0) notation.use('c');
    return phrases.length > 0 ? sequenceOf(phrases) : { kind: 'skip', span: opener };
  }

  protected *group(): Recursion<Phrase> {
    const open = this.reader.enter();
    const phrase = yield* this.sequence(open);
    if (!isCloser(this.reader.peek()) && !this.reader.atEnd) throw this.misplaced();
    this.reader.close(open);
    return phrase;
  }

  private *command(): Recursion<Phrase> {
    const { reader, notation } = this;
    const first = reader.peek();
    if (reader.at('if')) return yield* this.conditional();
    if (reader.accept('while')) {
      const test = yield this.expression();
      return { kind: 'while', test, body: yield* this.loopBody(first), span: reader.since(first) };
    }
    if (reader.at('repeat')) return yield* this.repeat();
    if (reader.at('for')) return yield* this.counting();
    if (this.atWord(PRINTING) || this.atWord(READING)) return yield* this.transput();
    if (
      first.kind === 'name' &&
      (reader.peek(1).text === ':=' || (reader.peek(1).text === '=' && notation.use('equals')))
    ) {
      reader.position += 2;
      return { kind: 'assign', target: locationOf(first), value: yield this.expression(), span: reader.since(first) };
    }
    // Only round brackets can be the start of an expression that goes on after them.
    if (!notation.isStandard && isOpener(first) && !/^[([]$/.test(first.text)) return yield* this.group();
    const phrase = yield this.expression();
    if (reader.at(':='))
      throw programError({
        message: 'only a location can be assigned to',
        span: phrase.span,
        hint: 'the form is `x := 1`',
      });
    return phrase;
  }

  /** One command. */
  private *body(keyword: Token): Recursion<Phrase> {
    const body = this.reader.peek();
    const phrase = yield this.command();
    if (!isOpener(body) && this.openEnded?.end !== this.reader.position)
      this.openEnded = { keyword, body, end: this.reader.position };
    return phrase;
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

  private *loopBody(keyword: Token): Recursion<Phrase> {
    const isClosed = this.notation.has('od');
    this.introducer(
      'do',
      keyword,
      keyword.text === 'for' ? 'for i := 1 to n do command' : 'while test do command',
      isClosed,
    );
    if (!isClosed) return yield* this.body(keyword);
    const body = yield this.sequence(keyword);
    this.close(keyword, 'od');
    return body;
  }

  private *conditional(): Recursion<Phrase> {
    const { reader, notation } = this;
    const isClosed = notation.has('fi');
    const isInBranch = reader.previous.text === 'then';
    const keyword = reader.next();
    const test = yield this.expression();
    this.introducer('then', keyword, 'if test then command else command', isClosed);
    const whenTrue = yield* isClosed ? this.sequence(keyword) : this.thenBranch(keyword);
    if (!isClosed && isInBranch && reader.at('else')) checkElse(keyword, reader.peek(), this.findings);
    const joinsElse = isClosed && reader.at('else') && reader.peek(1).text === 'if' && reader.peek(1).indent < 0;
    let whenFalse: Phrase = { kind: 'skip', implied: true, span: keyword };
    if (this.atWord(ELIF) || (joinsElse && notation.use('elif'))) {
      // The last of the chain reads the one closer.
      reader.accept('else');
      whenFalse = yield this.conditional();
    } else {
      if (reader.accept('else')) whenFalse = yield* isClosed ? this.sequence(keyword) : this.body(keyword);
      if (isClosed) this.close({ ...keyword, text: 'if' }, 'fi');
    }
    return { kind: 'if', test, whenTrue, whenFalse, span: reader.since(keyword) };
  }

  /** One command, or all of them up to an `else` that can belong to no other `if`. */
  private *thenBranch(keyword: Token): Recursion<Phrase> {
    const { reader, notation } = this;
    const phrases = [yield* this.body(keyword)];
    const isLong = notation.has('long-then') && this.withElse().has(keyword);
    if (isLong) this.openEnded = undefined;
    while (isLong && this.separator() && !this.atEnder()) {
      notation.use('long-then');
      phrases.push(yield this.command());
    }
    if (reader.at(';') && /^(else|elif|elsif|elseif)$/.test(reader.peek(1).text) && reader.peek(1).kind === 'keyword')
      reader.next();
    return sequenceOf(phrases);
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
    const form = 'for i := 1 to n do command';
    const target = locationOf(reader.name('a location', `the form is \`${form}\``));
    if (!reader.accept('=')) reader.expect(':=', keyword, form);
    const first = yield this.expression();
    const isUpwards = !reader.accept('downto') && Boolean(reader.expect('to', keyword, form));
    const counting = { target, first, last: yield this.expression(), isUpwards, span: reader.since(keyword) };
    return this.loops.counting(counting, yield* this.loopBody(keyword), reader.since(keyword));
  }

  /** `print a, "b"` and `read(a, b)` are one command for each item. */
  private *transput(): Recursion<Phrase> {
    const { reader } = this;
    const keyword = reader.next();
    const isReading = READING.includes(keyword.text);
    const open = reader.at('(') && (isReading || this.bracketsHoldItems()) ? reader.enter() : undefined;
    const commands: Phrase[] = [];
    do {
      const first = commands.length === 0 ? keyword : reader.peek();
      if (isReading) {
        const target = locationOf(reader.name('a location to read into'));
        commands.push({
          kind: 'assign',
          target,
          value: { kind: 'input', span: reader.since(first) },
          span: reader.since(first),
        });
      } else if (reader.peek().kind === 'string')
        commands.push({ kind: 'print-text', text: contentOf(reader.next().text), span: reader.since(first) });
      else commands.push({ kind: 'print', value: yield this.expression(), span: reader.since(first) });
    } while (reader.accept(','));
    if (open) reader.close(open);
    return sequenceOf(commands);
  }

  /** In `print (a + b) * c` the brackets are part of the expression. */
  private bracketsHoldItems(): boolean {
    for (let ahead = 1, depth = 1; depth > 0; ahead++) {
      const token = this.reader.peek(ahead);
      if (token.kind === 'string' || token.text === ',') return true;
      depth +=
        token.text === '('
          ? 1
          : token.text === ')'
            ? -1
            : /^(keyword|end)$/.test(token.kind) && token.text !== 'not'
              ? -depth
              : 0;
    }
    return false;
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

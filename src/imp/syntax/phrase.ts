import { type Recursion, recurse } from '../../base/recursion.ts';
import { type Failure, type Findings, programError } from '../../source/diagnostic.ts';
import { isCloser, isOpener, type Reader } from '../../source/reader.ts';
import type { Token } from '../../source/tokens.ts';
import { ExpressionParser, locationOf } from './expression.ts';
import { checkElse, checkIndentation } from './layout.ts';
import { misplaced } from './mistakes.ts';
import { type Phrase, sequenceOf } from './tree.ts';

export const IF_FORM = 'if test then command else command';
const WHILE_FORM = 'while test do command';

/** Reads IMP commands as the course writes them. `notations/parser.ts` extends it for other courses. */
export class PhraseParser extends ExpressionParser {
  /** The `if` or `while` whose unbracketed branch or body was the last thing read. */
  protected openEnded: { readonly keyword: Token; readonly body: Token; readonly end: number } | undefined;

  constructor(
    reader: Reader,
    assigned: ReadonlySet<string>,
    protected readonly findings: Findings,
  ) {
    super(reader, assigned);
  }

  /** All the remaining tokens. After an error it goes on from the next `;`, to find any others. */
  toEnd(): Phrase {
    const { reader, findings } = this;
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

  protected *command(): Recursion<Phrase> {
    const { reader } = this;
    const first = reader.peek();
    if (reader.at('if')) return yield* this.conditional();
    if (reader.accept('while')) {
      const test = yield this.expression();
      return { kind: 'while', test, body: yield* this.loopBody(first, WHILE_FORM), span: reader.since(first) };
    }
    if (first.kind === 'name' && reader.peek(1).text === ':=') {
      reader.position += 2;
      return { kind: 'assign', target: locationOf(first), value: yield this.expression(), span: reader.since(first) };
    }
    const phrase = yield this.expression();
    if (!reader.at(':=')) return phrase;
    throw programError({
      message: 'only a location can be assigned to',
      span: phrase.span,
      hint: 'the form is `x := 1`',
    });
  }

  protected *conditional(): Recursion<Phrase> {
    const { reader } = this;
    const isInBranch = reader.previous.text === 'then';
    const keyword = reader.next();
    const test = yield this.expression();
    const whenTrue = yield* this.thenBranch(keyword);
    if (isInBranch && reader.at('else')) checkElse(keyword, reader.peek(), this.findings);
    return { kind: 'if', test, whenTrue, whenFalse: yield* this.elseBranch(keyword), span: reader.since(keyword) };
  }

  protected *thenBranch(keyword: Token): Recursion<Phrase> {
    const { reader } = this;
    reader.expect('then', keyword, IF_FORM);
    const phrase = yield* this.body(keyword);
    if (reader.at(';') && reader.peek(1).text === 'else') reader.next();
    return phrase;
  }

  protected *elseBranch(keyword: Token): Recursion<Phrase> {
    return this.reader.accept('else') ? yield* this.body(keyword) : { kind: 'skip', implied: true, span: keyword };
  }

  protected *loopBody(keyword: Token, form: string): Recursion<Phrase> {
    this.reader.expect('do', keyword, form);
    return yield* this.body(keyword);
  }

  /** One command. */
  protected *body(keyword: Token): Recursion<Phrase> {
    const body = this.reader.peek();
    const phrase = yield this.command();
    if (!isOpener(body) && this.openEnded?.end !== this.reader.position)
      this.openEnded = { keyword, body, end: this.reader.position };
    return phrase;
  }

  protected *group(): Recursion<Phrase> {
    const open = this.reader.enter();
    const phrase = yield* this.sequence(open);
    if (!isCloser(this.reader.peek()) && !this.reader.atEnd) throw this.misplaced();
    this.reader.close(open);
    return phrase;
  }

  /** The commands up to a closer. */
  protected *sequence(_opener: Token): Recursion<Phrase> {
    const phrases: Phrase[] = [];
    do phrases.push(yield this.command());
    while (this.separator() && !this.atEnder());
    return sequenceOf(phrases);
  }

  /** Reads what parts two commands, if that is next, and warns if the layout says that the second belongs to a body. */
  protected separator(): boolean {
    const { reader } = this;
    const before = this.openEnded?.end === reader.position ? this.openEnded : undefined;
    if (!this.acceptSeparator()) return false;
    if (before && !this.atEnder()) checkIndentation(before.keyword, before.body, reader.peek(), this.findings);
    return true;
  }

  protected acceptSeparator(): boolean {
    return this.reader.accept(';') !== undefined;
  }

  /** Whether what is next ends a sequence. */
  protected atEnder(): boolean {
    return this.reader.atEnd || isCloser(this.reader.peek()) || this.reader.at('else');
  }

  protected misplaced(): Failure {
    return misplaced(this.reader, this.assigned);
  }

  private skipCommand(start: number): void {
    const { reader } = this;
    const failedAt = reader.position;
    reader.resumeAt(start);
    for (let brackets = 0; !reader.atEnd; ) {
      const token = reader.next();
      brackets += Number(isOpener(token)) - Number(isCloser(token));
      if (token.text === ';' && brackets <= 0 && reader.position > failedAt && !reader.at('else')) return;
    }
  }
}

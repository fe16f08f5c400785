import { once } from '../../../base/collections.ts';
import { made, type Recursion, recurse, type Within } from '../../../base/recursion.ts';
import type { Findings } from '../../../source/diagnostic.ts';
import { isInfix } from '../../../source/operators.ts';
import { isOpener, type Reader } from '../../../source/reader.ts';
import { type Span, textOf } from '../../../source/source.ts';
import { locationOf } from '../expression.ts';
import { type Phrase, sequenceOf } from '../tree.ts';
import { Assignments } from './assignments.ts';
import { BlockParser } from './blocks.ts';
import { Declarations } from './declarations.ts';
import { Loops } from './loops.ts';
import { DECLARING, type Notation, PRINTING, READING } from './notation.ts';
import { Scopes } from './scopes.ts';
import { transput } from './transput.ts';
import { declarationsWithIn, spareEndsIn } from './words.ts';

const FOR_FORM = 'for i := 1 to n do command';
const C_FOR_FORM = 'for (i = 0; i < n; i++) command';

/** Reads IMP commands in one mixture of the other notations, with the commands that we have added. */
export class NotationParser extends BlockParser {
  readonly equatesComparisons = (): boolean => this.notation.use('booleans');
  readonly assignments: Assignments;
  readonly declarations: Declarations;
  private readonly loops: Loops;
  /** How many tests and values the reader is inside. There, brackets hold no commands. */
  private values = 0;
  private readonly hasIn = once(() => declarationsWithIn(this.reader.tokens));
  private fixedLoops = 0;
  private spareEnds: number;

  constructor(
    reader: Reader,
    assigned: ReadonlySet<string>,
    given: ReadonlyMap<string, Span | undefined>,
    notation: Notation,
    findings: Findings,
  ) {
    super(reader, assigned, notation, new Scopes(given, findings), findings);
    this.spareEnds = spareEndsIn(reader.tokens, notation);
    this.loops = new Loops(findings);
    this.assignments = new Assignments(reader, notation, () => this.expression());
    this.declarations = new Declarations(reader, notation, this.assignments, this.scopes);
  }

  /** It stops at the first error, as another notation may be tried next. */
  override toEnd(): Phrase {
    const { reader } = this;
    this.skipHeading();
    const phrase = recurse(this.sequence(reader.peek()));
    if (reader.previous.text === 'end') reader.accept('.');
    if (!reader.atEnd) throw this.misplaced();
    return phrase;
  }

  /** `program gcd;` */
  private skipHeading(): void {
    const { reader } = this;
    const [word, next] = [reader.peek(), reader.peek(1)];
    const isNamed = next.kind === 'name' && next.indent < 0;
    const isFree = /^program$/i.test(word.text) && !this.assigned.has(word.text);
    if (!isFree || !(isNamed || next.kind === 'keyword' || next.text === '{') || !this.notation.use('declarations'))
      return;
    reader.position += isNamed ? 2 : 1;
    reader.accept(';');
  }

  protected override *expression(): Recursion<Phrase> {
    this.values++;
    const phrase = yield super.expression();
    this.values--;
    return phrase;
  }

  override operand(): Recursion<Phrase> {
    const { reader } = this;
    const first = reader.peek();
    if (
      /^(succ|pred)$/i.test(first.text) &&
      reader.peek(1).text === '(' &&
      reader.peek(1).indent < 0 &&
      !this.assigned.has(first.text)
    )
      return this.neighbour();
    if (first.kind === 'name') this.scopes.noteRead(first);
    const special = this.assignments.operand() ?? this.input();
    if (special) return made(special);
    const isBang = reader.at('not') && textOf(first) === '!' && reader.peek(1).kind === 'name';
    if (!isBang || !this.notation.use('deref')) return super.operand();
    reader.next();
    return made<Phrase>({ ...locationOf(reader.next()), span: reader.since(first) });
  }

  /** `succ(x)` and `pred(x)` */
  private *neighbour(): Recursion<Phrase> {
    const word = this.reader.next();
    const operator = /^succ$/i.test(word.text) ? '+' : '-';
    this.notation.use('spellings');
    const left = yield super.operand();
    return {
      kind: 'op',
      operator,
      left,
      right: { kind: 'constant', value: 1, span: word },
      span: this.reader.since(word),
    };
  }

  /** `x := read()` is `read x`. */
  private input(): Phrase | undefined {
    const { reader } = this;
    const first = reader.peek();
    const length = reader.peek(1).text === '(' && reader.peek(2).text === ')' ? 3 : 1;
    const isWholeValue = /^(:?=|←)$/.test(reader.previous.text) && !isInfix(reader.peek(length).text);
    if (!this.atWord(READING) || !isWholeValue || this.values !== 1) return undefined;
    reader.position += length;
    return { kind: 'input', span: reader.since(first) };
  }

  protected override command(): Recursion<Phrase> {
    const { reader, assignments } = this;
    const first = reader.peek();
    // Beside `==`, an `=` in a test is likely a slip, and the type checker says so.
    const isSlip = reader.peek(1).text === ':=' || (reader.peek(1).text === '=' && assignments.hasDoubleEquals());
    const assignment = this.values === 0 || isSlip ? assignments.ahead() : undefined;
    if (assignment) {
      if (first.kind === 'name') this.scopes.noteAssigned(first);
      return assignment;
    }
    if (this.atWord(DECLARING) && this.hasIn().has(first)) return this.letIn();
    if (reader.at('repeat')) return this.repeat();
    if (reader.at('loop') || (reader.at('for') && reader.peek(2).text === 'do')) return this.fixedLoop();
    if (reader.at('do')) return this.doWhile();
    if (reader.at('for')) return reader.peek(1).text === '(' ? this.cFor() : this.counting();
    if (this.atWord(PRINTING) || this.atWord(READING)) return transput(reader, () => this.expression());
    // Only round brackets can be the start of an expression that goes on after them.
    if (isOpener(first) && !/^[([]$/.test(first.text)) return this.group();
    return reader.at('(') && this.values === 0 ? super.expression() : super.command();
  }

  protected *statement(phrases: Phrase[]): Within<Phrase, void> {
    if (this.declarations.isAhead && !this.hasIn().has(this.reader.peek())) yield* this.declarations.read(phrases);
    else phrases.push(yield this.command());
  }

  /** `let var x = 1 in C` and `var x := 1 in C`, perhaps with an `end`. */
  private *letIn(): Recursion<Phrase> {
    const { reader, declarations } = this;
    const keyword = reader.peek();
    const phrases: Phrase[] = [];
    this.scopes.enter(true);
    while (!reader.accept('in')) if (!reader.accept(';')) yield* declarations.read(phrases);
    phrases.push(yield this.sequence(keyword));
    // An `end` that a loop, an `if` or a `begin` needs is theirs.
    if (this.spareEnds > 0 && reader.accept('end')) this.spareEnds--;
    this.scopes.leave();
    return sequenceOf(phrases);
  }

  private *repeat(): Recursion<Phrase> {
    const { reader } = this;
    const keyword = reader.next();
    const body = yield this.sequence(keyword);
    const until = reader.expect('until', keyword, 'repeat commands until test');
    return this.loops.repeat(body, yield this.expression(), reader.since(until));
  }

  private *doWhile(): Recursion<Phrase> {
    const { reader } = this;
    const keyword = reader.next();
    const body = yield this.command();
    reader.accept(';');
    const word = reader.expect('while', keyword, 'do { commands } while (test)');
    this.notation.use('c');
    return this.loops.doWhile(body, yield this.expression(), reader.since(word));
  }

  /** `for (A; B; C) D` is `A; while B do (D; C)`. */
  private *cFor(): Recursion<Phrase> {
    const { reader } = this;
    const keyword = reader.next();
    const open = reader.enter();
    const [start, step]: Phrase[][] = [[], []];
    this.notation.use('c');
    this.scopes.enter();
    if (!reader.at(';'))
      do yield* this.statement(start);
      while (reader.accept(','));
    reader.expect(';', keyword, C_FOR_FORM);
    const test: Phrase = reader.at(';')
      ? { kind: 'constant', value: true, span: reader.peek() }
      : yield this.expression();
    reader.expect(';', keyword, C_FOR_FORM);
    if (!reader.at(')'))
      do yield* this.statement(step);
      while (reader.accept(','));
    reader.close(open);
    const turn = [yield* this.loopBody(keyword, C_FOR_FORM), ...step];
    this.scopes.leave();
    const span = reader.since(keyword);
    const body = turn.reduceRight((second, first): Phrase => ({ kind: 'sequence', first, second, span: first.span }));
    return start.reduceRight<Phrase>((second, first) => ({ kind: 'sequence', first, second, span }), {
      kind: 'while',
      test,
      body,
      span,
    });
  }

  private *fixedLoop(): Recursion<Phrase> {
    const { reader, notation } = this;
    const keyword = reader.next();
    notation.use('loop');
    const counter = this.assignments.temporary(`turns${++this.fixedLoops}`, keyword);
    const turns = yield this.expression();
    const heading = reader.since(keyword);
    const body = yield* this.loopBody(keyword, 'loop n do command');
    return this.loops.fixed(counter, turns, body, heading, reader.since(keyword));
  }

  /** Reads a word that has a meaning only in the heading of a `for`. */
  private acceptName(word: RegExp): boolean {
    const { kind, text, indent } = this.reader.peek();
    return kind === 'name' && indent < 0 && word.test(text) && Boolean(this.reader.next());
  }

  private *counting(): Recursion<Phrase> {
    const { reader } = this;
    const keyword = reader.next();
    const target = locationOf(reader.name('a location', `the form is \`${FOR_FORM}\``));
    if (!this.acceptName(/^from$/i) && !reader.accept('=') && !this.assignments.acceptSign())
      reader.expect(':=', keyword, FOR_FORM);
    const first = yield this.expression();
    let stride = this.acceptName(/^by$/i) ? yield this.expression() : undefined;
    const isUpwards = !reader.accept('downto') && Boolean(reader.expect('to', keyword, FOR_FORM));
    const last = yield this.expression();
    if (!stride && this.acceptName(/^(by|step)$/i)) stride = yield this.expression();
    const counting = { target, first, last, stride, isUpwards, span: reader.since(keyword) };
    return this.loops.counting(counting, yield* this.loopBody(keyword, FOR_FORM), reader.since(keyword));
  }
}

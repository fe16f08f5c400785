import { MAX_EXPANSION } from '../../../base/limits.ts';
import { commas, quoted } from '../../../base/text.ts';
import { preorder } from '../../../base/tree.ts';
import { type Findings, limitError } from '../../../source/diagnostic.ts';
import { type Span, spanning } from '../../../source/source.ts';
import { childrenOf, type Location, locationsIn, type Phrase, rewritten, sequenceOf } from '../tree.ts';

/** `for target := first to last`, with the span of all that. */
export interface Counting {
  readonly target: Location;
  readonly first: Phrase;
  readonly last: Phrase;
  /** What follows `by` or `step`. */
  readonly stride?: Phrase;
  readonly isUpwards: boolean;
  readonly span: Span;
}

/** `repeat` and `for`, as the `while`s that they stand for. */
export class Loops {
  private copied = 0;
  /** The bodies of inner loops are searched for assignments only once. */
  private readonly searched = new Set<Phrase>();
  private readonly lastWritten = new Map<string, number>();

  constructor(private readonly findings: Findings) {}

  /** `repeat C until B` is `C; while not B do C`. `ending` is the span of `until B`. */
  repeat(body: Phrase, test: Phrase, ending: Span): Phrase {
    return this.doWhile(body, { kind: 'not', operand: test, span: test.span }, ending);
  }

  /** `do C while B` is `C; while B do C`. */
  doWhile(body: Phrase, test: Phrase, ending: Span): Phrase {
    return sequenceOf([body, { kind: 'while', test, body: this.copy(body, ending), span: ending }]);
  }

  /** `for i := a to b do C` is `i := a; while i <= b do (C; i := i + 1)`. */
  counting({ target, first, last, stride, isUpwards, span }: Counting, body: Phrase, whole: Span): Phrase {
    this.checkBound(target, last, body);
    if (stride && stride.kind !== 'constant')
      this.findings.warn({
        message: 'this step is worked out again at every turn, and is taken to be positive',
        span: stride.span,
        hint: 'write the loop with `while` if that is not meant',
      });
    const isNegative = stride?.kind === 'constant' && Number(stride.value) < 0;
    const setting = spanning(target.span, first.span);
    const step: Phrase = {
      kind: 'op',
      operator: isUpwards || isNegative ? '+' : '-',
      left: { ...target },
      right: stride ?? { kind: 'constant', value: 1, span },
      span,
    };
    const test: Phrase = {
      kind: 'op',
      operator: isUpwards && !isNegative ? '<=' : '>=',
      left: { ...target },
      right: last,
      span,
    };
    const turn: Phrase = {
      kind: 'sequence',
      first: body,
      second: { kind: 'assign', target, value: step, span },
      span: body.span,
    };
    return {
      kind: 'sequence',
      first: { kind: 'assign', target, value: first, span: setting },
      second: { kind: 'while', test, body: turn, span: whole },
      span: whole,
    };
  }

  /** `loop n do C` is `k := n; while k > 0 do (C; k := k - 1)`, where k is new. `span` is that of `loop n`. */
  fixed(counter: Location, turns: Phrase, body: Phrase, span: Span, whole: Span): Phrase {
    const against = (operator: '>' | '-', value: number): Phrase => ({
      kind: 'op',
      operator,
      left: { ...counter },
      right: { kind: 'constant', value, span },
      span,
    });
    const step: Phrase = { kind: 'assign', target: counter, value: against('-', 1), span };
    const turn: Phrase = { kind: 'sequence', first: body, second: step, span: body.span };
    return {
      kind: 'sequence',
      first: { kind: 'assign', target: counter, value: turns, span },
      second: { kind: 'while', test: against('>', 0), body: turn, span: whole },
      span: whole,
    };
  }

  /** Pascal would work the bound out once. */
  private checkBound(target: Location, last: Phrase, body: Phrase): void {
    const read = [...locationsIn(last)];
    if (read.length === 0) return;
    const { lastWritten, searched } = this;
    for (const part of preorder(body, (phrase) => (searched.has(phrase) ? [] : childrenOf(phrase))))
      if (part.kind === 'assign')
        lastWritten.set(part.target.name, Math.max(part.span.start, lastWritten.get(part.target.name) ?? 0));
    searched.add(body);
    const changing = read.find(({ name }) => name === target.name || (lastWritten.get(name) ?? 0) > last.span.start);
    if (!changing) return;
    this.findings.warn({
      message: `this bound is worked out again at every turn, and the loop changes ${quoted(changing.name)}`,
      span: last.span,
      hint: 'to keep its first value, store it in a location of its own',
    });
  }

  /** Each phrase is one place in the code, so a second use needs phrases of its own. */
  private copy(body: Phrase, blamed: Span): Phrase {
    return rewritten(body, (phrase) => {
      if (++this.copied <= MAX_EXPANSION) return phrase;
      const message = `\`repeat\` copies its body, and here to more than the limit of ${commas(MAX_EXPANSION)} parts`;
      throw limitError({ message, span: blamed, hint: 'write the outer loops with `while`' });
    });
  }
}

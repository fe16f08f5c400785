import { take } from '../../../base/collections.ts';
import { preorder } from '../../../base/tree.ts';
import { FREE, primed } from '../../../fun/core/capture.ts';
import { prefixName } from '../../../fun/core/data.ts';
import { termInOwnWords } from '../../../fun/core/own-words.ts';
import { printExpr } from '../../../fun/core/print.ts';
import { embed, substitute, subterms, type Term, withSubterms } from '../../../fun/core/term.ts';
import type { Span } from '../../../source/source.ts';
import { aroundHole, HOLE, type Reading } from '../../readings.ts';
import { itemsOf } from '../../stack.ts';
import { type Frame, framesOf, type LazyConfig, Waits } from '../config.ts';
import { BUSY, UNEVALUATED } from '../heap.ts';
import { type Applied, Built, isWhole, type Node, Pair, partsOf, type Ref, Thunk, type Whnf } from '../values.ts';

/** Whether it is a cell of the heap, and not a term that was a value from the start. */
export const isNamed = (ref: Ref | undefined): ref is Thunk =>
  ref instanceof Thunk && (ref.number > 0 || ref.madeAt < 0);

export const nameOf = ({ number, node }: Thunk): string => (number > 0 ? `t${number}` : prefixName(node.fn.name));

/** A list inside a list of entries must not look like several. */
export const bracketed = (text: string): string => (text.includes(' : ') ? `(${text})` : text);

const DEEPEST = 40;
const word = (name: string, span: Span): Term => ({ kind: 'variable', name, index: FREE, span });

/** Reads the parts of one configuration back as terms. Nothing is evaluated. */
export class Terms {
  /** The thunks that have been left as names. */
  readonly mentioned = new Set<Thunk>();
  private room = 0;

  /** By need a thunk is shown by its name, unless it is done and `resolves` is set. By name it is shown as its term. */
  constructor(
    private readonly config: LazyConfig,
    private readonly shares: boolean,
    private readonly limit: number,
    private readonly resolves = false,
    private readonly named = nameOf,
  ) {}

  contentOf(thunk: Thunk): Whnf | typeof UNEVALUATED | typeof BUSY {
    return this.config.heap.read(thunk, this.config.step);
  }

  private nested(ref: Ref, depth: number): Term {
    const { span } = this.config.node.expr;
    if (!(ref instanceof Thunk) && isWhole(ref)) return embed(ref, span);
    if (depth > DEEPEST || --this.room < 0) return word('…', span);
    if (ref instanceof Thunk) {
      const content = this.contentOf(ref);
      const isDone = content !== UNEVALUATED && content !== BUSY;
      if (isDone && (!isNamed(ref) || (this.resolves && ref.number > 0))) return this.nested(content, depth + 1);
      if (!this.shares && ref.number > 0) return this.within(ref.node, ref.env, depth + 1);
      if (ref.number > 0) this.mentioned.add(ref);
      return word(this.named(ref), span);
    }
    return this.around(
      ref,
      partsOf(ref).map((part) => this.nested(part, depth + 1)),
    );
  }

  private around(value: Whnf, parts: readonly Term[]): Term {
    const { span } = this.config.node.expr;
    if (value instanceof Pair) return { kind: 'cons', head: parts[0], tail: parts[1], span };
    if (value instanceof Built) return { kind: 'pack', con: value.con, fields: parts, span };
    return parts.reduce<Term>((fn, argument) => ({ kind: 'apply', fn, argument, span }), {
      kind: 'identifier',
      fn: (value as Applied).fn,
      span,
    });
  }

  private within({ expr }: Node, env: Applied, depth: number): Term {
    const replacements: Term[] = [];
    // Only the variables that it uses are worth reading back.
    for (const part of preorder<Term>(expr, subterms))
      if (part.kind === 'variable') replacements[part.index] ??= this.nested(env.argument(part.index), depth);
    return substitute(expr, replacements);
  }

  of(ref: Ref): Term {
    this.room = Math.min(this.limit, MOST_PARTS);
    return this.nested(ref, 0);
  }

  /** The term of a node, with its variables replaced. */
  closed(node: Node, env: Applied): Term {
    this.room = Math.min(this.limit, MOST_PARTS);
    return this.within(node, env, 0);
  }

  /** What C stands for. */
  control(): Term {
    const { ref, node, visit } = this.config;
    return ref === undefined ? this.closed(node, visit.env) : this.of(ref);
  }

  /** A frame around `inner`. An update adds nothing. */
  wrapped({ waits, node, visit, held, more }: Frame, inner: Term): Term {
    const { expr } = node;
    if (waits === Waits.Update || waits === Waits.Print) return inner;
    if (waits === Waits.Part) {
      const done = [...itemsOf(more)].reverse().map((part) => this.of(part));
      const waiting = partsOf(held as Whnf).slice(done.length + 1);
      return this.around(held as Whnf, [...done, inner, ...waiting.map((part) => this.of(part))]);
    }
    if (waits === Waits.Right) return withSubterms(expr, [this.of(held as Ref), inner]);
    const others =
      held === undefined ? node.parts.slice(1).map((part) => this.closed(part, visit.env)) : [this.of(held)];
    return withSubterms(expr, [inner, ...others]);
  }

  text(term: Term): string {
    return printExpr(term, { limit: this.limit });
  }

  ownWords(term: Term): string {
    return termInOwnWords(term, { limit: this.limit });
  }

  /** An entry of S. */
  frameText(frame: Frame): string {
    if (frame.waits === Waits.Update) return `#${nameOf(frame.held as Thunk)}`;
    if (frame.waits === Waits.Print) return 'print □';
    return bracketed(this.text(this.wrapped(frame, word('□', frame.node.expr.span))));
  }

  /** What a thunk holds now, without its name. */
  held(thunk: Thunk): Term {
    const content = this.contentOf(thunk);
    return content === UNEVALUATED || content === BUSY ? this.closed(thunk.node, thunk.env) : this.of(content);
  }
}

// A closure can stand for a term that is exponentially large.
const MOST_PARTS = 400;
const LISTED_THUNKS = 4;

/** The words in these texts that a thunk's name could be taken for. */
export const likeThunks = (texts: readonly string[]): Set<string> =>
  new Set(texts.flatMap((text) => text.match(/(?<![\w'])t\d+'*/g) ?? []));

/** `written` are the names that a thunk must not have. */
export function readBack(config: LazyConfig, shares: boolean, limit: number, written: ReadonlySet<string>): Reading {
  const named = (thunk: Thunk): string =>
    thunk.number > 0 ? primed(nameOf(thunk), (name) => written.has(name)) : nameOf(thunk);
  const terms = new Terms(config, shares, limit, true, named);
  const frames = take(framesOf(config.stack), Math.ceil(limit / 4));
  const elided = frames.at(-1)?.below !== null;
  // A value is reduced together with the frame that waits for it.
  const focus = { ...(config.hasValue ? terms.wrapped(frames.shift() as Frame, terms.control()) : terms.control()) };
  const whole = frames.reduce<Term>((inner, frame) => terms.wrapped(frame, inner), focus);
  const text = termInOwnWords(whole, { limit: 16 * limit, valueLimit: limit, hole: { node: focus, text: HOLE } });
  const reading = aroundHole(text, termInOwnWords(focus, { limit }, whole), elided);
  const isBusy = (thunk: Thunk): boolean => terms.contentOf(thunk) === BUSY;
  const meanings = take(terms.mentioned, LISTED_THUNKS).map(
    (thunk) => `${named(thunk)} ${isBusy(thunk) ? 'is being evaluated' : `= ${terms.ownWords(terms.held(thunk))}`}`,
  );
  return meanings.length > 0 ? { ...reading, after: `${reading.after}  where ${meanings.join(', ')}` } : reading;
}

import { cellsOf, type Look, type Pair, type Sexp, showSexp } from '../../lisp/sexp.ts';
import type { Config } from '../config.ts';
import { Closure, type HendersonConfig, isPlaceholder, Link } from './config.ts';

export const PLACEHOLDER = 'Ω';

const carAt = (pair: Pair, now: number): Sexp => (isPlaceholder(pair, now) ? PLACEHOLDER : pair.car);
const isKnot = (pair: Pair, now: number): pair is Link =>
  pair instanceof Link && pair.isFromDum && !isPlaceholder(pair, now);

/** Only what `RAP` has filled can be on a cycle. It is written once after `#1=`, and from then on as `#1#`. */
function withKnots(value: Sexp, limit: number, now: number, nameOf?: (closure: Closure) => string): string {
  // Replays make copies of one knot, which have its step in common.
  const identity = (knot: Link): unknown => knot.since || knot;
  const repeated = new Set<unknown>();
  function print(labelsAll: boolean): string {
    const numbers = new Map<unknown, number>();
    const look: Look = {
      car: (pair) => carAt(pair, now),
      instead(pair) {
        if (pair instanceof Closure) return nameOf?.(pair);
        if (!isKnot(pair, now) || !numbers.has(identity(pair))) return undefined;
        repeated.add(identity(pair));
        return `#${numbers.get(identity(pair))}#`;
      },
      label(pair) {
        if (!isKnot(pair, now) || !(labelsAll || repeated.has(identity(pair)))) return undefined;
        return `#${numbers.set(identity(pair), numbers.size + 1).size}=`;
      },
    };
    const text = showSexp(value, limit, look);
    return labelsAll && numbers.size > repeated.size ? print(false) : text;
  }
  return print(true);
}

/** With each closure as the pair that it is. */
export const showWhole = (value: Sexp, limit: number, now: number): string => withKnots(value, limit, now);

/** With each closure as its function's name: `<FAC>`. */
export const showValue = (value: Sexp, limit: number, now: number): string =>
  withKnots(value, limit, now, ({ body }) => `<${body.place.routine.name}>`);

/** For comparing with the semantics, whose functions have no parts. */
export function opaqueResult(config: Config, limit: number): string[] {
  const { stack, now } = config as HendersonConfig;
  return stack ? [withKnots(stack.top, limit, now, () => '<function>')] : [];
}

/** The frames of an environment. */
export function* framesOf(env: Sexp, now: number): Generator<Sexp> {
  for (const cell of cellsOf(env)) yield carAt(cell, now);
}

import { MAX_TYPE_SIZE } from '../../base/limits.ts';
import { type Recursion, recurse } from '../../base/recursion.ts';
import { commas } from '../../base/text.ts';
import { type Failure, limitError } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import { arrow, componentsOf, GENERIC, isTooLarge, known, listOf, type Type, unknown } from './type.ts';

export type Clash = 'mismatch' | 'infinite';

// Types of everyday size cost nothing against the budget, so only huge ones can spend it.
const EVERYDAY_SIZE = 64;
const BUDGET = 30 * MAX_TYPE_SIZE;

const tooLarge = (span: Span): Failure =>
  limitError({
    message: `the types here are over the type size limit of ${commas(MAX_TYPE_SIZE)} parts`,
    span,
    hint: '--untyped runs the program without inferring types',
  });

/** The operations of Hindley-Milner inference. Each is given the place to blame if types grow out of hand. */
export class Unifier {
  level = 0;
  private spent = 0;

  fresh(): Type {
    return unknown(this.level);
  }

  private spend(size: number, span: Span): void {
    this.spent += Math.max(0, size - EVERYDAY_SIZE);
    if (this.spent > BUDGET) throw tooLarge(span);
  }

  /** Every part, with shared ones once. */
  private partsOf(type: Type, span: Span): Set<Type> {
    const parts = new Set([known(type)]);
    for (const part of parts) for (const component of componentsOf(part)) parts.add(known(component));
    this.spend(parts.size, span);
    return parts;
  }

  /** Makes two types equal, or says why they cannot be. */
  unify(left: Type, right: Type, span: Span): Clash | undefined {
    const pending: [Type, Type][] = [[left, right]];
    const paired = new Map<Type, Type>();
    for (let pair = pending.pop(), count = 0; pair; pair = pending.pop()) {
      const [a, b] = pair.map(known);
      if (++count > EVERYDAY_SIZE) this.spend(EVERYDAY_SIZE + 1, span);
      if (a === b || paired.get(a) === b) continue;
      const [variable, other] = a.kind === 'unknown' ? [a, b] : [b, a];
      if (variable.kind === 'unknown') {
        const parts = this.partsOf(other, span);
        if (parts.has(variable)) return 'infinite';
        for (const part of parts) if (part.kind === 'unknown') part.level = Math.min(part.level, variable.level);
        variable.solution = other;
      } else if (a.kind !== b.kind || a.kind === 'rigid') return 'mismatch';
      paired.set(a, b);
      if (variable.kind !== 'unknown')
        pending.push(
          ...componentsOf(a)
            .map((part, index): [Type, Type] => [part, componentsOf(b)[index]])
            .reverse(),
        );
    }
    return undefined;
  }

  /** Quantifies the variables that nothing outside the current level refers to. */
  generalise(type: Type, span: Span): void {
    if (isTooLarge(type)) throw tooLarge(span);
    for (const part of this.partsOf(type, span))
      if (part.kind === 'unknown' && part.level > this.level) part.level = GENERIC;
  }

  /** A copy with fresh variables for the quantified ones. Types that share `copies` keep their variables in common. */
  instantiate(type: Type, span: Span, copies = new Map<Type, Type>()): Type {
    const fresh = (): Type => this.fresh();
    function* copy(original: Type): Recursion<Type> {
      const part = known(original);
      let made = copies.get(part) ?? part;
      if (copies.has(part)) return made;
      if (part.kind === 'unknown' && part.level === GENERIC) made = fresh();
      else if (part.kind === 'list') made = listOf(yield copy(part.element));
      else if (part.kind === 'function') made = arrow(yield copy(part.from), yield copy(part.to));
      copies.set(part, made);
      return made;
    }
    const instance = recurse(copy(type));
    this.spend(copies.size, span);
    return instance;
  }

  /** Copies of types from a finished check, with a fresh variable for every one of theirs. */
  reopen(types: readonly Type[], span: Span): Type[] {
    const copies = new Map<Type, Type>();
    for (const type of types) {
      for (const part of this.partsOf(type, span))
        if (part.kind === 'unknown' || part.kind === 'rigid') copies.set(part, this.fresh());
    }
    return types.map((type) => this.instantiate(type, span, copies));
  }
}

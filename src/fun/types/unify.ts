import { MAX_TYPE_SIZE } from '../../base/limits.ts';
import { type Recursion, recurse } from '../../base/recursion.ts';
import { commas } from '../../base/text.ts';
import type { Diagnostic } from '../../source/diagnostic.ts';
import { type Failure, limitError } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import {
  componentsOf,
  GENERIC,
  isTooLarge,
  isVariable,
  known,
  partsOfTypes,
  type Type,
  type Unknown,
  unknown,
  withComponents,
} from './type.ts';

/** Why a variable will not take a type, in a language that asks more of them. It words the error, given what is at fault. */
export type Objection = (role: string, show: (type: Type) => string) => Pick<Diagnostic, 'message' | 'hint'>;

export type Clash = 'mismatch' | 'infinite' | Objection;

// Types of everyday size cost nothing against the budget, so only huge ones can spend it.
const EVERYDAY_SIZE = 64;
const BUDGET = 30 * MAX_TYPE_SIZE;

export const tooLarge = (span: Span): Failure =>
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

  /** What one use puts in the place of a quantified variable. */
  protected instanceOf(_variable: Unknown): Type {
    return this.fresh();
  }

  private spend(size: number, span: Span): void {
    this.spent += Math.max(0, size - EVERYDAY_SIZE);
    if (this.spent > BUDGET) throw tooLarge(span);
  }

  private partsOf(type: Type, span: Span): Set<Type> {
    const parts = partsOfTypes([type]);
    this.spend(parts.size, span);
    return parts;
  }

  /** Makes two types equal, or says why they cannot be. */
  unify(left: Type, right: Type, span: Span): Clash | undefined {
    if (known(left) === known(right)) return undefined;
    const pending: [Type, Type][] = [[left, right]];
    const paired = new Map<Type, Type>();
    for (let pair = pending.pop(), count = 0; pair; pair = pending.pop()) {
      const [a, b] = pair.map(known);
      if (++count > EVERYDAY_SIZE) this.spend(EVERYDAY_SIZE + 1, span);
      if (a === b || paired.get(a) === b) continue;
      const [variable, other] = a.kind === 'unknown' ? [a, b] : [b, a];
      if (variable.kind === 'unknown') {
        const clash = this.solve(variable, other, span);
        if (clash) return clash;
        continue;
      }
      if (a.kind !== b.kind || a.kind === 'rigid') return 'mismatch';
      if (a.kind === 'data' && b.kind === 'data' && a.type !== b.type) return 'mismatch';
      paired.set(a, b);
      const [lefts, rights] = [componentsOf(a), componentsOf(b)];
      for (let index = lefts.length - 1; index >= 0; index--) pending.push([lefts[index], rights[index]]);
    }
    return undefined;
  }

  protected solve(variable: Unknown, solution: Type, span: Span): Clash | undefined {
    const parts = this.partsOf(solution, span);
    if (parts.has(variable)) return 'infinite';
    for (const part of parts) {
      // A local signature's variable must not become part of a type from outside it.
      if (part.kind === 'rigid' && part.level > variable.level) return 'mismatch';
      if (part.kind === 'unknown') part.level = Math.min(part.level, variable.level);
    }
    variable.solution = solution;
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
    const root = known(type);
    // Most names are variables of a simple type, of which there is nothing to copy.
    if (!isVariable(root) && componentsOf(root).length === 0) return root;
    const instanceOf = (variable: Unknown): Type => this.instanceOf(variable);
    function* copy(original: Type): Recursion<Type> {
      const part = known(original);
      const earlier = copies.get(part);
      if (earlier) return earlier;
      const components: Type[] = [];
      for (const component of componentsOf(part)) components.push(yield copy(component));
      const made =
        part.kind === 'unknown' && part.level === GENERIC ? instanceOf(part) : withComponents(part, components);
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
      for (const part of this.partsOf(type, span)) if (isVariable(part)) copies.set(part, this.fresh());
    }
    return types.map((type) => this.instantiate(type, span, copies));
  }
}

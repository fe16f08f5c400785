import { quoted } from '../../base/text.ts';
import { type Diagnostic, programError } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import type { Entities, Instance } from '../core/entities.ts';
import { bareName, base, type Global, isOwn, qualifiedName } from '../core/globals.ts';
import type { Dictionary, Evidence } from '../core/tree.ts';
import { known, type Predicate, Rigid, spine, type Type, Unknown } from '../core/type.ts';
import { mismatch, noInstance, type Reason } from './errors.ts';
import { TypePrinter } from './print.ts';
import { isSameType, mapType, match, substitute, substituteIn, type Unifier, unknownsIn } from './unify.ts';

/** A constraint that holds, and why. */
export interface Fact {
  readonly predicate: Predicate;
  readonly evidence: Evidence;
}

/** What the signatures around a place promise, innermost first. */
export interface Givens {
  readonly facts: readonly Fact[];
  readonly rigids: readonly Type[];
  readonly signature: Span;
  readonly outer: Givens | undefined;
}

/** A constraint that must hold. Solving it fills in its dictionary. */
export interface Wanted {
  readonly predicate: Predicate;
  readonly dictionary: Dictionary;
  /** The name or the number that needs it. */
  readonly span: Span;
  readonly because?: Reason;
  readonly givens: Givens | undefined;
  /** How many instances have led to it. */
  readonly depth?: number;
}

const MAX_INSTANCE_DEPTH = 200;

export const isSamePredicate = (left: Predicate, right: Predicate): boolean =>
  left.className === right.className && left.args.every((arg, index) => isSameType(arg, right.args[index]));

/** A handler knows its exceptions by this, and the program may have a type that is called what a library's is. */
const uniqueName = (type: Type): string =>
  new TypePrinter().type(
    mapType(type, (leaf) => (typeof leaf === 'string' && isOwn(leaf) ? qualifiedName(leaf) : leaf)),
  );

function* around(givens: Givens | undefined): Generator<Givens> {
  for (let inner = givens; inner; inner = inner.outer) yield inner;
}

/** Finds the dictionaries: from what the signatures promise, or else from the instances. */
export class Solver {
  /** `excuses` has, for a class, the error in an instance of it that could not be read. */
  constructor(
    private readonly entities: Entities,
    private readonly unifier: Unifier,
    private readonly excuses: ReadonlyMap<string, Diagnostic>,
  ) {}

  /** A fact, and all that follows from it by superclasses. */
  consequences(fact: Fact): Fact[] {
    const { superclasses = [] } = this.entities.type(fact.predicate.className);
    const of = { is: fact.evidence };
    return [
      fact,
      ...superclasses.flatMap((superclass, index) =>
        this.consequences({
          predicate: substituteIn(superclass, fact.predicate.args),
          evidence: { kind: 'superclass', of, index },
        }),
      ),
    ];
  }

  /** Solves all that it can, and gives those that must wait until more is known. */
  simplify(wanteds: readonly Wanted[]): Wanted[] {
    for (let pending = [...wanteds]; ; ) {
      const waiting: Wanted[] = [];
      let improves = false;
      for (const wanted of pending) {
        const needed = this.solve(wanted);
        if (needed) pending.push(...needed);
        else waiting.push(wanted);
        improves ||= needed !== undefined && wanted.predicate.args.length > 1;
      }
      if (!this.improveAmong(waiting) && !improves) return waiting;
      pending = waiting;
    }
  }

  private decidingPlaces({ className, args }: Predicate): readonly number[] {
    return this.entities.type(className).deciding ?? args.map((_, place) => place);
  }

  /** Whether the two are about the same type. If so, the arguments that follow from that are made the same. */
  private agrees(wanted: Wanted, other: Predicate): boolean {
    const { className, args } = wanted.predicate;
    if (className !== other.className) return false;
    if (!this.decidingPlaces(other).every((place) => isSameType(args[place], other.args[place]))) return false;
    this.equate(wanted, other.args);
    return true;
  }

  private equate({ predicate, span }: Wanted, types: readonly Type[]): void {
    for (const [place, arg] of predicate.args.entries()) {
      const clash = this.unifier.unify(arg, types[place]);
      if (clash) throw programError(mismatch(span, arg, { type: types[place] }, clash, 'what this reads or writes'));
    }
  }

  private improveAmong(waiting: readonly Wanted[]): boolean {
    const several = waiting.filter(({ predicate }) => predicate.args.length > 1);
    return several.some((wanted) =>
      several.some(({ predicate }) => !isSamePredicate(predicate, wanted.predicate) && this.agrees(wanted, predicate)),
    );
  }

  /** What it still needs once it is solved; nothing if it cannot be yet. */
  private solve(wanted: Wanted): Wanted[] | undefined {
    const { predicate, dictionary } = wanted;
    if (predicate.args.length === 1 && known(predicate.args[0]) instanceof Unknown) return undefined;
    for (const { facts } of around(wanted.givens)) {
      dictionary.is = facts.find((fact) => this.agrees(wanted, fact.predicate))?.evidence;
      if (dictionary.is) return [];
    }
    const places = this.decidingPlaces(predicate);
    const [head] = spine(predicate.args[places[0]]);
    if (predicate.className === base('Typeable') && typeof head === 'string') {
      dictionary.is = { kind: 'typeable', typeName: uniqueName(predicate.args[0]) };
      return [];
    }
    const fitting: [Instance, Type[]][] = [];
    let mayFit = typeof head !== 'string' && unknownsIn(predicate.args).length > 0;
    for (const instance of this.entities.instancesOf(predicate.className)) {
      const [own] = spine(instance.head.args[places[0]]);
      if (typeof own === 'string' && own !== head) continue;
      const found: Type[] = [];
      const verdicts = places.map((place) => match(instance.head.args[place], predicate.args[place], found));
      if (verdicts.every((verdict) => verdict === 'yes')) fitting.push([instance, found]);
      else mayFit ||= !verdicts.includes('no');
    }
    if (fitting.length > 1 || (wanted.depth ?? 0) > MAX_INSTANCE_DEPTH) {
      const needed = quoted(new TypePrinter().predicate(predicate));
      const message =
        fitting.length > 1
          ? `more than one instance gives ${needed}`
          : `the search for an instance ${needed} never ends`;
      throw programError({ message, span: wanted.span });
    }
    if (fitting.length === 1) return this.use(wanted, ...fitting[0]);
    if (mayFit) return undefined;
    throw programError(this.unsolved(wanted));
  }

  /** What an instance needs for a constraint that is the `count`th of its search. A search that is wide is allowed far more. */
  unfold(wanted: Wanted, count: number): Predicate[] {
    return (this.solve({ ...wanted, depth: count / MAX_INSTANCE_DEPTH }) ?? []).map(({ predicate }) => predicate);
  }

  private use(wanted: Wanted, instance: Instance, found: readonly Type[]): Wanted[] {
    if (instance.problem) throw programError(instance.problem);
    const types = instance.variables.map((_, index) => found[index] ?? this.unifier.fresh());
    if (instance.head.args.length > 1)
      this.equate(
        wanted,
        instance.head.args.map((arg) => substitute(arg, types)),
      );
    const depth = (wanted.depth ?? 0) + 1;
    const needed = instance.context.map((predicate) => ({
      ...wanted,
      predicate: substituteIn(predicate, types),
      dictionary: {},
      depth,
    }));
    wanted.dictionary.is = { kind: 'instance', name: instance.name, args: needed.map(({ dictionary }) => dictionary) };
    return needed;
  }

  unsolved({ predicate, span, because, givens }: Wanted): Diagnostic {
    const [head] = spine(predicate.args[0]);
    const signature = [...around(givens)].find(({ rigids }) => rigids.includes(head))?.signature;
    const excuse = head instanceof Rigid ? undefined : this.excuses.get(bareName(predicate.className));
    return excuse ?? noInstance(predicate, span, because, signature);
  }

  /** Whether a type has an instance of a class, whatever its arguments are. */
  hasInstance(className: Global, type: Type): boolean {
    return (
      className === base('Typeable') ||
      this.entities.instancesOf(className).some(({ head }) => match(head.args[0], type, []) === 'yes')
    );
  }
}

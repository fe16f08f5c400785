import type { Fn } from '../../fun/core/expr.ts';
import { valueInOwnWords } from '../../fun/core/own-words.ts';
import { sameValue, type Value } from '../../fun/core/value.ts';
import type { Scope } from '../../fun/lower/scope.ts';
import type { Possibility } from '../../haskell/to-fun/lower/places.ts';
import type { Test } from '../../haskell/to-fun/lower/tests.ts';
import type { FunProgram } from '../../haskell/to-fun/program.ts';
import { namesIn, type Query, queryIn } from '../../haskell/to-fun/query.ts';
import { caught, Failure, programError } from '../../source/diagnostic.ts';
import type { Source } from '../../source/source.ts';
import type { Config } from '../config.ts';
import { preparedByScope } from '../debugging/scopes.ts';
import { withinLet } from '../debugging/within.ts';
import type { Inspector, Probe } from '../machine.ts';

/** What the inspector needs of a machine for FUN. */
export interface Inspected<C extends Config> {
  readonly siteCount: number;
  possibilitiesAtSite(site: number): readonly Possibility[];
  /** The scopes whose patterns the arguments match, best first. */
  scopesAt(config: C): Scope[];
  passes(tests: readonly Test[], config: C): boolean;
  /** Compiles any of `functions` that are new. `places` has each slot's place among the running function's parameters, or -1. */
  starter(query: Query, places: readonly number[], functions: readonly Fn[]): (config: C) => C | undefined;
  answer(finished: C): Value;
}

interface Prepared<C> {
  readonly type: string;
  startAt(config: C): C | undefined;
}

export function funInspector<C extends Config>(program: FunProgram, machine: Inspected<C>): Inspector<C, Value> {
  const { lifter } = program.lowering;

  const prepareIn = (scope: Scope, source: Source, isCondition: boolean): Prepared<C> | Failure =>
    caught(() => {
      const query = queryIn(program, scope, source, isCondition);
      const places = query.slots.map((slot) => lifter.slotsOf(scope.fn).indexOf(slot));
      return { type: query.type, startAt: machine.starter(query, places, lifter.functions) };
    });

  function probe(source: Source, isCondition: boolean, at?: readonly number[]): Probe<C> {
    const sites = at?.length ? at : Array.from({ length: machine.siteCount - 1 }, (_, index) => index + 1);
    const outcomeIn = preparedByScope(
      source,
      program.vocabulary,
      sites.flatMap((site) => machine.possibilitiesAtSite(site).map(({ scope }) => scope)),
      (scope) => namesIn(program, scope).keys(),
      (scope) => prepareIn(scope, source, isCondition),
    );

    const validAt = (site: number): { tests: readonly Test[]; prepared: Prepared<C> }[] =>
      machine.possibilitiesAtSite(site).flatMap(({ tests, scope }) => {
        const prepared = outcomeIn(scope);
        return prepared instanceof Failure ? [] : { tests, prepared };
      });
    const bySite = new Array<ReturnType<typeof validAt> | undefined>(machine.siteCount);
    return {
      startAt(config) {
        bySite[config.site] ??= validAt(config.site);
        for (const { tests, prepared } of bySite[config.site] ?? [])
          if (tests.length === 0 || machine.passes(tests, config)) return prepared.startAt(config);
        return undefined;
      },
    };
  }

  return {
    names: (config) => [
      ...machine.scopesAt(config).flatMap((scope) => [...namesIn(program, scope).keys()]),
      ...program.module.declarations.flatMap(({ binder }) => (binder.hidden ? [] : binder.name)),
    ],
    prepare(source, config) {
      const failures: Failure[] = [];
      for (const scope of machine.scopesAt(config)) {
        const prepared = prepareIn(scope, source, false);
        const start = prepared instanceof Failure ? undefined : prepared.startAt(config);
        if (prepared instanceof Failure) failures.push(prepared);
        else if (start) return { type: prepared.type, start };
      }
      throw (
        failures[0] ??
        programError({ message: 'a variable in this has no value here', hint: 'select a frame that has it, with `up`' })
      );
    },
    probe,
    within: withinLet,
    answer: (finished) => machine.answer(finished),
    show: valueInOwnWords,
    same: sameValue,
  };
}

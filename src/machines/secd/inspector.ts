import { remembered } from '../../base/collections.ts';
import { valueInOwnWords } from '../../fun/core/own-words.ts';
import { Closure, sameValue, type Value } from '../../fun/core/value.ts';
import type { Test } from '../../fun/lower/paths.ts';
import type { Scope } from '../../fun/lower/scope.ts';
import type { FunProgram } from '../../fun/program.ts';
import { namesIn, type Query, queryIn } from '../../fun/query.ts';
import { Failure } from '../../source/diagnostic.ts';
import type { Source } from '../../source/source.ts';
import { tokenize } from '../../source/tokens.ts';
import type { Inspector, Probe } from '../machine.ts';
import type { Instruction } from './code.ts';
import { type Compiled, compile } from './compile.ts';
import { SecdConfig } from './config.ts';
import type { Variables } from './variables.ts';

interface Prepared extends Query {
  readonly code: Instruction;
  readonly bare: Closure;
  /** For each of its slots: the place among the parameters of the running function, or -1. */
  readonly places: readonly number[];
}

export function secdInspector(
  program: FunProgram,
  { bodies, sites }: Compiled,
  variables: Variables,
): Inspector<SecdConfig, Value> {
  const { lifter } = program.lowering;

  function prepareIn(scope: Scope, source: Source, isCondition: boolean): Prepared | Failure {
    try {
      const query = queryIn(program, scope, source, isCondition);
      for (const fn of lifter.functions.slice(bodies.length)) bodies.push(compile(fn.body, fn));
      const places = query.slots.map((slot) => lifter.slotsOf(scope.fn).indexOf(slot));
      return { ...query, places, code: bodies[query.fn.index], bare: Closure.bare(query.fn) };
    } catch (error) {
      if (error instanceof Failure) return error;
      throw error;
    }
  }

  function startOf({ code, bare, slots, places }: Prepared, config: SecdConfig): SecdConfig {
    let env = bare;
    for (let at = 0; at < slots.length; at++)
      env = env.with(
        places[at] >= 0 ? config.env.argument(places[at]) : (variables.addressOf(slots[at], config)?.value ?? null),
      );
    return SecdConfig.starting(code, env);
  }

  function probe(source: Source, isCondition: boolean, at?: readonly number[]): Probe<SecdConfig> {
    const byScope = new Map<Scope, Prepared | Failure>();
    const outcomeIn = (scope: Scope): Prepared | Failure =>
      remembered(byScope, scope, () => prepareIn(scope, source, isCondition));

    // The scope that binds the most of its names has the most telling error.
    const mentioned = new Set(tokenize(source, program.vocabulary).map(({ text }) => text));
    const instructions = at?.length ? at.map((site) => sites[site - 1]) : sites;
    const scopes = new Set(
      instructions.flatMap((instruction) => variables.possibilitiesAt(instruction).map(({ scope }) => scope)),
    );
    const [best, ...others] = [...scopes]
      .map((scope) => ({
        scope,
        relevance: [...namesIn(program, scope).keys()].filter((name) => mentioned.has(name)).length,
      }))
      .sort((a, b) => b.relevance - a.relevance);
    const first = outcomeIn(best.scope);
    if (
      first instanceof Failure &&
      others.every(({ scope, relevance }) => relevance === 0 || outcomeIn(scope) instanceof Failure)
    )
      throw first;

    const validAt = (instruction: Instruction): { tests: readonly Test[]; prepared: Prepared }[] =>
      variables.possibilitiesAt(instruction).flatMap(({ tests, scope }) => {
        const prepared = outcomeIn(scope);
        return prepared instanceof Failure ? [] : { tests, prepared };
      });
    const bySite = new Array<ReturnType<typeof validAt> | undefined>(sites.length + 1);
    return {
      startAt(config) {
        bySite[config.site] ??= validAt(config.code);
        for (const { tests, prepared } of bySite[config.site] ?? [])
          if (tests.length === 0 || variables.passes(tests, config)) return startOf(prepared, config);
        return undefined;
      },
    };
  }

  return {
    names: (config) => [
      ...variables.scopesAt(config).flatMap((scope) => [...namesIn(program, scope).keys()]),
      ...program.module.declarations.flatMap(({ binder }) => (binder.hidden ? [] : binder.name)),
    ],
    prepare(source, config) {
      const failures: Failure[] = [];
      for (const scope of variables.scopesAt(config)) {
        const prepared = prepareIn(scope, source, false);
        if (!(prepared instanceof Failure)) return { type: prepared.type, start: startOf(prepared, config) };
        failures.push(prepared);
      }
      throw failures[0];
    },
    probe,
    answer: ({ stack }) => stack?.top ?? null,
    show: valueInOwnWords,
    same: sameValue,
  };
}

import { remembered } from '../../base/collections.ts';
import { Closure, sameValue, showValue, type Value } from '../../fun/core/value.ts';
import { namesIn, type Scope, scopeAt } from '../../fun/lower/scope.ts';
import type { FunProgram } from '../../fun/program.ts';
import { type Query, queryIn } from '../../fun/query.ts';
import { VOCABULARY } from '../../fun/syntax/plain/vocabulary.ts';
import { Failure } from '../../source/diagnostic.ts';
import type { Source } from '../../source/source.ts';
import { tokenize } from '../../source/tokens.ts';
import type { Inspector, Probe } from '../machine.ts';
import type { Instruction } from './code.ts';
import { type Compiled, compile } from './compile.ts';
import { instructionOf, SecdConfig } from './config.ts';

interface Prepared extends Query {
  readonly code: Instruction;
  readonly bare: Closure;
}

const scopeOf = ({ fn, expr }: Instruction): Scope => scopeAt(fn, expr.span);

function startOf({ code, bare, addresses }: Prepared, config: SecdConfig): SecdConfig {
  let env = bare;
  for (const { frames, index } of addresses) {
    let frame: Pick<SecdConfig, 'env' | 'dump'> = config;
    for (let below = 0; below < frames; below++) frame = frame.dump ?? frame;
    env = env.with(frame.env.argument(index));
  }
  return SecdConfig.starting(code, env);
}

export function secdInspector(program: FunProgram, { bodies, sites }: Compiled): Inspector<SecdConfig, Value> {
  function prepareIn(scope: Scope, source: Source, isCondition: boolean): Prepared {
    const query = queryIn(program, scope, source, isCondition);
    for (const fn of query.functions) bodies[fn.index] = compile(fn.body, fn);
    const [own] = query.functions;
    return { ...query, code: bodies[own.index], bare: Closure.bare(own) };
  }

  function probe(source: Source, isCondition: boolean, at?: readonly number[]): Probe<SecdConfig> {
    const byScope = new Map<Scope, Prepared | Failure>();
    const outcomeIn = (scope: Scope): Prepared | Failure =>
      remembered(byScope, scope, () => {
        try {
          return prepareIn(scope, source, isCondition);
        } catch (error) {
          if (error instanceof Failure) return error;
          throw error;
        }
      });

    // The scope that binds the most of its names has the most telling error.
    const mentioned = new Set(tokenize(source, VOCABULARY).map(({ text }) => text));
    const scopes = new Set(
      at?.length ? at.map((site) => scopeOf(sites[site - 1])) : program.functions.flatMap((fn) => fn.scopes),
    );
    const [best, ...others] = [...scopes]
      .map((scope) => ({ scope, relevance: [...namesIn(scope).keys()].filter((name) => mentioned.has(name)).length }))
      .sort((a, b) => b.relevance - a.relevance);
    const first = outcomeIn(best.scope);
    if (
      first instanceof Failure &&
      others.every(({ scope, relevance }) => relevance === 0 || outcomeIn(scope) instanceof Failure)
    )
      throw first;

    const bySite = new Array<Prepared | Failure | undefined>(sites.length + 1);
    return {
      startAt(config) {
        const outcome = bySite[config.site] ?? outcomeIn(scopeOf(config.code));
        bySite[config.site] = outcome;
        return outcome instanceof Failure ? undefined : startOf(outcome, config);
      },
    };
  }

  return {
    names: (config) => [
      ...namesIn(scopeOf(instructionOf(config))).keys(),
      ...program.module.declarations.map(({ binder }) => binder.name),
    ],
    prepare(source, config) {
      const prepared = prepareIn(scopeOf(instructionOf(config)), source, false);
      return { type: prepared.type, start: startOf(prepared, config) };
    },
    probe,
    answer: ({ stack }) => stack?.top ?? null,
    show: showValue,
    same: sameValue,
  };
}

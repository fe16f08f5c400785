import type { Fn } from '../../fun/core.ts';
import type { FunProgram } from '../../fun/program.ts';
import { sameValue, showValue, type Value } from '../../fun/value.ts';
import { VOCABULARY } from '../../fun/vocabulary.ts';
import { Failure } from '../../source/diagnostic.ts';
import type { Source } from '../../source/source.ts';
import { tokenize } from '../../source/tokens.ts';
import type { Inspector, Probe } from '../machine.ts';
import type { Instruction } from './code.ts';
import { type Compiled, compile } from './compile.ts';
import { SecdConfig } from './config.ts';

const localNames = (fn: Fn): string[] => [...fn.params, ...fn.locals].map(({ name }) => name);

export function secdInspector(program: FunProgram, { bodies, sites }: Compiled): Inspector<SecdConfig, Value> {
  function compileIn(fn: Fn, source: Source, isCondition: boolean): { type: string; code: Instruction } {
    const { expr, type, added } = program.expressionIn(fn, source, isCondition);
    for (const lifted of added) bodies[lifted.index] = compile(lifted.body, lifted);
    return { type, code: compile(expr, fn) };
  }

  function probe(source: Source, isCondition: boolean, at?: readonly number[]): Probe<SecdConfig> {
    const mentioned = new Set(tokenize(source, VOCABULARY).map(({ text }) => text));
    const relevance = (fn: Fn): number => localNames(fn).filter((name) => mentioned.has(name)).length;
    const outcomes: (Instruction | Failure | undefined)[] = [];
    const attempt = (fn: Fn): Instruction | Failure => {
      try {
        return compileIn(fn, source, isCondition).code;
      } catch (error) {
        if (error instanceof Failure) return error;
        throw error;
      }
    };
    const codeIn = (fn: Fn): Instruction | Failure => {
      outcomes[fn.index] ??= attempt(fn);
      return outcomes[fn.index] as Instruction | Failure;
    };

    // The function that binds the most of its names has the most telling error.
    const candidates = [...new Set(at?.length ? at.map((site) => sites[site - 1].fn) : program.functions)];
    const [best, ...others] = candidates.sort((a, b) => relevance(b) - relevance(a));
    const first = codeIn(best);
    if (first instanceof Failure && others.every((fn) => relevance(fn) === 0 || codeIn(fn) instanceof Failure))
      throw first;

    return {
      startAt({ env }) {
        const code = codeIn(env.fn);
        return code instanceof Failure ? undefined : SecdConfig.starting(code, env);
      },
    };
  }

  return {
    names: ({ env }) => [...localNames(env.fn), ...program.module.declarations.map(({ binder }) => binder.name)],
    prepare(source, { env }) {
      const { type, code } = compileIn(env.fn, source, false);
      return { type, start: SecdConfig.starting(code, env) };
    },
    probe,
    answer: ({ stack }) => stack?.top ?? null,
    show: showValue,
    same: sameValue,
  };
}

import { type Fn, isPart } from '../../../fun/core/expr.ts';
import { peek } from '../../../fun/core/peek.ts';
import { embed, substitute } from '../../../fun/core/term.ts';
import { Closure, type Value } from '../../../fun/core/value.ts';
import type { Slot } from '../../../fun/lower/lift.ts';
import { type Access, select } from '../../../fun/lower/paths.ts';
import { bindersAt, entryOf, type Scope } from '../../../fun/lower/scope.ts';
import type { Possibility } from '../../../haskell/to-fun/lower/places.ts';
import type { Test } from '../../../haskell/to-fun/lower/tests.ts';
import { allOf } from '../../../haskell/to-fun/lower/tests.ts';
import type { FunProgram } from '../../../haskell/to-fun/program.ts';
import type { Query } from '../../../haskell/to-fun/query.ts';
import type { Span } from '../../../source/source.ts';
import type { Inspected } from '../../fun-shared/inspector.ts';
import { type Instruction, Op } from '../code.ts';
import { type Compiled, compile } from '../compile.ts';
import { instructionOf, SecdConfig } from '../config.ts';

/** Parameter `index` of the frame at `depth`. */
export interface Address {
  readonly depth: number;
  readonly index: number;
  readonly value: Value;
}

export interface PatternVariable {
  readonly name: string;
  readonly value: Value;
  readonly access: Access;
  readonly address: Address;
}

/** Finds the program's variables in a configuration. */
export class Variables implements Inspected<SecdConfig> {
  constructor(
    private readonly program: FunProgram,
    private readonly compiled: Compiled,
  ) {}

  get siteCount(): number {
    return this.compiled.sites.length + 1;
  }

  possibilitiesAtSite(site: number): readonly Possibility[] {
    return this.possibilitiesAt(this.compiled.sites[site - 1]);
  }

  starter(
    { fn, slots }: Query,
    places: readonly number[],
    functions: readonly Fn[],
  ): (config: SecdConfig) => SecdConfig {
    const { bodies } = this.compiled;
    for (const added of functions.slice(bodies.length)) bodies.push(compile(added.body, added));
    const bare = Closure.bare(fn);
    return (config) => {
      let env = bare;
      for (let at = 0; at < slots.length; at++)
        env = env.with(
          places[at] >= 0 ? config.env.argument(places[at]) : (this.addressOf(slots[at], config)?.value ?? null),
        );
      return SecdConfig.starting(bodies[fn.index], env);
    };
  }

  answer({ stack }: SecdConfig): Value {
    return stack?.top ?? null;
  }

  private possibilitiesAt({ fn, expr, op, site }: Instruction): readonly Possibility[] {
    return this.program.lowering.places.at(fn, expr, op === Op.End || site === this.compiled.bodies[fn.index].site);
  }

  /** The scopes whose patterns the arguments match, best first. */
  scopesAt(config: SecdConfig): Scope[] {
    return this.possibilitiesAt(instructionOf(config)).flatMap(({ tests, scope }) =>
      this.passes(tests, config) ? scope : [],
    );
  }

  /** The running frame has it, or else a frame below that belongs to the same call. */
  addressOf(slot: Slot, config: SecdConfig): Address | undefined {
    let frame: { env: Closure; dump: SecdConfig['dump'] } | null = config;
    for (let { depth } = config; frame; frame = isPart(frame.env.fn) ? frame.dump : null, depth--) {
      const index = this.program.lowering.lifter.slotsOf(frame.env.fn).indexOf(slot);
      if (index >= 0) return { depth, index, value: frame.env.argument(index) };
    }
    return undefined;
  }

  passes(tests: readonly Test[], config: SecdConfig): boolean {
    return tests.every((test) => {
      const value = this.valueAt(test.access, config, test.span);
      const { expr, wanted } = allOf([test], (_, span) => ({ kind: 'variable', name: '', index: 0, span }));
      return value !== undefined && peek(substitute(expr, [embed(value, test.span)])) === wanted;
    });
  }

  /** Those that are in scope, last first, leaving out any that the environment has under the same name. */
  patternVariables(config: SecdConfig): PatternVariable[] {
    const [scope] = this.scopesAt(config);
    const visible = new Map(scope ? bindersAt(scope).map((binder) => [binder.name, binder]) : []);
    return [...visible].reverse().flatMap(([name, binder]) => {
      const access = entryOf(binder, scope);
      if (access?.kind !== 'variable' || access.slot.binder === binder) return [];
      const [address, value] = [this.addressOf(access.slot, config), this.valueAt(access, config, binder.span)];
      if (!address || value === undefined) return [];
      const isParameter =
        access.path.length === 0 && address.depth === config.depth && config.env.fn.params[address.index].name === name;
      return isParameter ? [] : { name, value, access, address };
    });
  }

  private valueAt({ slot, path }: Access, config: SecdConfig, span: Span): Value | undefined {
    const address = this.addressOf(slot, config);
    return (
      address &&
      peek(substitute(select({ kind: 'variable', name: '', index: 0, span }, path), [embed(address.value, span)]))
    );
  }
}

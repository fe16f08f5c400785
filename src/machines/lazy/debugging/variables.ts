import { type Fn, isPart } from '../../../fun/core/expr.ts';
import type { Value } from '../../../fun/core/value.ts';
import type { Slot } from '../../../fun/lower/lift.ts';
import { type Access, select } from '../../../fun/lower/paths.ts';
import { bindersAt, entryOf, type Scope } from '../../../fun/lower/scope.ts';
import type { Possibility } from '../../../haskell/to-fun/lower/places.ts';
import type { Test } from '../../../haskell/to-fun/lower/tests.ts';
import { allOf } from '../../../haskell/to-fun/lower/tests.ts';
import type { FunProgram } from '../../../haskell/to-fun/program.ts';
import type { Query } from '../../../haskell/to-fun/query.ts';
import type { Inspected } from '../../fun-shared/inspector.ts';
import { NO_FLOOR, type Stepper } from '../../machine.ts';
import { compile, MOMENTS, Moment } from '../code.ts';
import { answerOf, type LazyConfig, starting, type Visit } from '../config.ts';
import { BUSY, Heap, UNEVALUATED } from '../heap.ts';
import type { Code } from '../step.ts';
import { Applied, type Node, partsOf, type Ref, Thunk } from '../values.ts';

// To know which equation's variables are in scope, its patterns are tried on the side, for this many steps.
const TEST_STEPS = 100_000;

/** Compiles the functions that are new. A constant gets its one thunk, which is older than the run. */
export function addFunctions({ bodies, constants }: Code, functions: readonly Fn[], heap: Heap, nodes?: Node[]): void {
  for (const fn of functions.slice(bodies.length)) {
    bodies.push(compile(fn.body, fn, nodes));
    if (fn.params.length === 0) constants[fn.index] = new Thunk(bodies[fn.index], Applied.bare(fn), heap, -1, 0);
  }
}

/** Finds the program's variables in a configuration. Whatever it evaluates, it does in a heap of its own. */
export class Variables implements Inspected<LazyConfig> {
  readonly siteCount: number;
  private readonly noTraps: Uint8Array;

  constructor(
    private readonly program: FunProgram,
    private readonly code: Code,
    private readonly nodes: readonly Node[],
    private readonly firstHeap: Heap,
    private readonly run: Stepper<LazyConfig>['run'],
  ) {
    this.siteCount = (nodes.length + 1) * MOMENTS;
    this.noTraps = new Uint8Array(this.siteCount);
  }

  private possibilitiesAt(node: Node, isEvaluating: boolean): readonly Possibility[] {
    return this.program.lowering.places.at(
      node.fn,
      node.expr,
      isEvaluating && node === this.code.bodies[node.fn.index],
    );
  }

  possibilitiesAtSite(site: number): readonly Possibility[] {
    const node: Node | undefined = this.nodes[Math.floor(site / MOMENTS) - 1];
    return node ? this.possibilitiesAt(node, site % MOMENTS === Moment.Evaluate) : [];
  }

  scopesAt(config: LazyConfig): Scope[] {
    return this.possibilitiesAt(config.node, config.ref === undefined).flatMap(({ tests, scope }) =>
      this.passes(tests, config) ? scope : [],
    );
  }

  /** The running function has it, or else the one whose `let` that is the rest of. */
  private refOf(slot: Slot, { visit: top }: LazyConfig): Ref | undefined {
    for (let visit: Visit | null = top; visit; visit = !visit.thunk && isPart(visit.env.fn) ? visit.below : null) {
      const index = this.program.lowering.lifter.slotsOf(visit.env.fn).indexOf(slot);
      if (index >= 0) return visit.env.argument(index);
    }
    return undefined;
  }

  private aside(body: Node, env: Applied, { heap, step, made }: LazyConfig): LazyConfig {
    return starting(body, env, new Heap(heap, step, true), made);
  }

  passes(tests: readonly Test[], config: LazyConfig): boolean {
    return tests.every((test) => {
      const ref = this.refOf(test.access.slot, config);
      if (ref === undefined) return false;
      const { expr, wanted } = allOf([test], ({ path }, span) =>
        select({ kind: 'variable', name: '', index: 0, span }, path),
      );
      const { fn } = config.node;
      const end = this.run(
        this.aside(compile(expr, fn), Applied.bare(fn).with(ref), config),
        TEST_STEPS,
        this.noTraps,
        NO_FLOOR,
      );
      return end.halt?.kind === 'done' && end.ref === wanted;
    });
  }

  starter(
    { fn, slots }: Query,
    _: readonly number[],
    functions: readonly Fn[],
  ): (config: LazyConfig) => LazyConfig | undefined {
    addFunctions(this.code, functions, this.firstHeap);
    return (config) => {
      const refs = slots.map((slot) => this.refOf(slot, config));
      if (refs.includes(undefined)) return undefined;
      return this.aside(
        this.code.bodies[fn.index],
        (refs as Ref[]).reduce<Applied>((env, ref) => env.with(ref), Applied.bare(fn)),
        config,
      );
    };
  }

  answer(finished: LazyConfig): Value {
    return answerOf(finished);
  }

  /** Follows a pattern's path as far as the run has evaluated it already. */
  private reach({ slot, path }: Access, config: LazyConfig): Ref | undefined {
    let ref = this.refOf(slot, config);
    for (const step of path) {
      const value = ref instanceof Thunk ? config.heap.read(ref, config.step) : ref;
      if (value === undefined || value === UNEVALUATED || value === BUSY || 'minus' in step) return undefined;
      ref = partsOf(value)[step.index];
    }
    return ref;
  }

  /** Those of the equation that has been chosen, last first, other than the parameters themselves. */
  patternVariables(config: LazyConfig): [name: string, ref: Ref][] {
    const scope = this.possibilitiesAt(config.node, false).find(({ tests }) => tests.length === 0)?.scope;
    const visible = new Map(scope ? bindersAt(scope).map((binder) => [binder.name, binder]) : []);
    return [...visible].reverse().flatMap(([name, binder]): [string, Ref][] => {
      const access = scope && entryOf(binder, scope);
      const ref = access?.kind === 'variable' ? this.reach(access, config) : undefined;
      return ref === undefined || config.visit.env.fn.params.some((param) => param.name === name) ? [] : [[name, ref]];
    });
  }
}

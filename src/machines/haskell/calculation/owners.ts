import { remembered } from '../../../base/collections.ts';
import { type Entities, methodOf } from '../../../haskell/core/entities.ts';
import { bareName, isOwn } from '../../../haskell/core/globals.ts';
import { isDerived } from '../../../haskell/core/parts.ts';
import type { Expr } from '../../../haskell/core/tree.ts';
import { asFunction, IO, splitArrows } from '../../../haskell/core/type.ts';
import { leavesOf } from '../../../haskell/types/unify.ts';
import { askedOf, isSealed } from '../asked.ts';
import { type Dict, Form, type Routine, RUNNING } from '../code.ts';
import { isLost } from '../collect.ts';
import type { HaskellConfig, Held } from '../config.ts';
import { cellOf } from '../linking/scopes.ts';
import { CONTROLS } from '../primitives/effects.ts';
import {
  Action,
  type Asked,
  type Call,
  Closure,
  callAt,
  cellAt,
  type Place,
  type Ref,
  ready,
  type Thunk,
} from '../values.ts';

// A call of a library function is `closed` if it runs none of the program's own code. It is then shown as it was
// asked for until it has its result, and the steps inside it are no lines of the calculation.

export const isSame = (left: Asked | undefined, right: Asked | undefined): boolean =>
  left !== undefined && left.step === right?.step && left.routine === right.routine;

/** Whether an action has its result, and is being handed to the frame that waits for it. */
export const isReturning = ({ form, value }: HaskellConfig): boolean =>
  RUNNING.includes(form) && value instanceof Action && value.call.routine.name === 'returnIO';

export const isOfTransformer = ({ expr }: Routine): boolean =>
  /^Control\/Monad\/.*\//.test(expr?.span.source.name ?? '');

const SEQUENCING = /^(Applicative|Monad|Alternative|MonadPlus|MonadIO|Testable)$/;
// A function that is built of others more deeply than this is taken to have the program's own code in it.
const DEEPEST = 4;

export class Owners {
  /** For each function: the places of its arguments that are functions, or nothing if it is never closed. */
  private readonly places = new Map<Routine, readonly number[] | undefined>();

  constructor(
    private readonly entities: Entities,
    readonly showsLibrary: boolean,
    /** Whether the run's first call only prints or evaluates the expression that is being calculated. */
    private readonly hasDriver: boolean,
  ) {}

  isDriver(asked: Asked | undefined): boolean {
    return this.hasDriver && asked?.step === 1;
  }

  /** The outermost closed call that this one is part of. */
  closedAround(call: Call): Asked | undefined {
    let found: Asked | undefined;
    for (let asked = askedOf(call); asked; asked = asked.within) if (this.isClosed(asked)) found = asked;
    return found;
  }

  at(place: Place): Asked | undefined {
    return this.closedAround(callAt(place));
  }

  ofThunk({ node, env }: Thunk): Asked | undefined {
    return env && this.at({ node, env });
  }

  /** The closed call that a frame is inside of. An update is only if the call both made its thunk and needs it. */
  ofFrame(frame: Place & { readonly held: Held }, waits: Form): Asked | undefined {
    const owner = waits === Form.Arguments && frame.node.text === 'raise' ? undefined : this.at(frame);
    return waits !== Form.Update || isSame(owner, this.ofThunk(frame.held as Thunk)) ? owner : undefined;
  }

  /** The closed call that the next step is part of. */
  running(config: HaskellConfig): Asked | undefined {
    const { form, value } = config;
    if (!RUNNING.includes(form) || isReturning(config)) return this.ofFrame(config, form);
    return this.closedAround((value as Action).call);
  }

  private isClosed(asked: Asked): boolean {
    if (this.isDriver(asked)) return true;
    const places = remembered(this.places, asked.routine, () => this.placesIn(asked.routine));
    // An argument of any type may turn out to be a function.
    return (
      places !== undefined &&
      asked.args.every((arg, place) =>
        ready(arg) instanceof Closure || places.includes(place) ? this.isPlain(arg) : true,
      )
    );
  }

  private placesIn(routine: Routine): number[] | undefined {
    if (routine.scope || CONTROLS.has(routine.name) || (this.showsLibrary && !isSealed(routine))) return undefined;
    // `$`, `.` and their like only hand the work on, and a monad's value may have anything inside.
    if (routine.expr?.span.source.name.endsWith('Base/Functions.hs') || isOfTransformer(routine)) return undefined;
    const { name = '', dicts = [] } = routine.meanings[0] ?? {};
    const scheme = this.entities.findValue(name)?.scheme;
    if (dicts.some((dict) => this.isWritten(dict))) return undefined;
    const monads =
      scheme?.context.flatMap(({ className, args }) => (SEQUENCING.test(bareName(className)) ? args : [])) ?? [];
    const params = scheme ? splitArrows(scheme.type)[0].slice(0, routine.arity) : [];
    const takesAction = params.some(
      (param) => !asFunction(param) && leavesOf([param]).some((leaf) => leaf === IO || monads.includes(leaf)),
    );
    return takesAction ? undefined : params.flatMap((param, place) => (asFunction(param) ? place : []));
  }

  /** Whether the program has equations for it, or for an instance that it needs. */
  isWritten({ instance, args }: Dict): boolean {
    const methods = isOwn(instance) ? this.entities.type(this.entities.instance(instance).head.className).members : [];
    const isOwnMethod = (method: string): boolean => {
      const definition = this.entities.definition(methodOf(instance, bareName(method)));
      return definition !== undefined && !isDerived(definition.span);
    };
    return methods.some(isOwnMethod) || args.some((arg) => this.isWritten(arg));
  }

  /** Whether it is made only of the library's functions, as `(+)`, `(> 0)` and `not . even` are. */
  isPlain(ref: Ref, depth = 0): boolean {
    const value = ready(ref);
    if (depth > DEEPEST) return false;
    if (!value) {
      const { node, env, id } = ref as Thunk;
      if (id < 0) return isLost(ref) || !node.scope.isOwn;
      return env !== undefined && this.isPlainCode(node.expr, { node, env }, depth);
    }
    if (!(value instanceof Closure)) return true;
    const { routine, args } = value;
    if (routine.alias?.constant.isOwn) return false;
    if (routine.scope ? !routine.expr || !isPlainSection(routine.expr) : routine.isOwn) return false;
    return (
      !routine.meanings[0]?.dicts.some((dict) => this.isWritten(dict)) &&
      args.every((arg) => this.isPlain(arg, depth + 1))
    );
  }

  private isPlainCode(expr: Expr, { node, env }: Place, depth: number): boolean {
    if (depth > DEEPEST) return false;
    if (expr.kind === 'local') {
      const { size, generic } = cellOf(node.scope, expr.binder);
      return !generic && this.isPlain(cellAt(env, node.scope.size - size).value, depth + 1);
    }
    if (expr.kind === 'apply')
      return [expr.fn, ...expr.args].every((part) => this.isPlainCode(part, { node, env }, depth + 1));
    if (expr.kind === 'global') return !isOwn(expr.name);
    return (
      isPlainSection(expr.kind === 'let' ? expr.body : expr) ||
      /^(constructor|number|character|string|list)$/.test(expr.kind)
    );
  }
}

function isPlainSection(expr: Expr): boolean {
  const body = expr.kind === 'function' && expr.of === 'section' ? expr.clauses[0].guards[0].body : undefined;
  return (
    body?.kind === 'apply' && (body.fn.kind === 'constructor' || (body.fn.kind === 'global' && !isOwn(body.fn.name)))
  );
}

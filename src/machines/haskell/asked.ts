import { isDerived } from '../../haskell/core/parts.ts';
import { Form, type Node, type Routine } from './code.ts';
import type { Frame } from './config.ts';
import { Asked, type Call, type Replaced, type Thunk } from './values.ts';

// Past this, a library function that is called through a variable counts as part of the one that calls it.
const DEEPEST = 8;

/** The parts of the library whose equations teach nothing: errors, input and output, and numbers as text. */
const SEALED_FILES =
  /(Base\/(IO|IOErrors|Exceptions|Show|Read|Lex|Double|Floating|Primitives|Char)|System\/.*|Printf|QuickCheck.*|HUnit|Trace|Array)\.hs$/;

export function isSealed(routine: Routine): boolean {
  const { expr } = routine;
  routine.isSealed ??=
    !expr || expr.kind === 'constructor' || isDerived(expr.span) || SEALED_FILES.test(expr.span.source.name);
  return routine.isSealed;
}

/** The request that a new call works for. `from` is the node that makes it, in the body of `caller`. */
export function askedFor({ routine, args, step }: Call, from: Node, caller: Call): Asked | undefined {
  // A handler is no part of the call that threw to it.
  const within = from.text === 'raise' && routine.scope ? undefined : askedOf(caller);
  if (routine.isOwn) return routine.expr?.kind === 'function' && routine.expr.of === 'section' ? within : undefined;
  if (!within) return new Asked(routine, args, step, from, undefined);
  const isNamed = from.form === Form.Call || (from.form === Form.Apply && from.next.routine === routine);
  const isNew = from.scope.isOwn || !isNamed || (isSealed(routine) && !isSealed(caller.routine));
  return isNew && !routine.scope && within.depth < DEEPEST ? new Asked(routine, args, step, from, within) : within;
}

/** A library's constant, such as `getLine`, is its own request. */
export function askedOf(call: Call): Asked | undefined {
  if (call.step < 0 && !call.routine.isOwn)
    call.asked ??= new Asked(call.routine, [], -1, call.routine.entry, undefined);
  return call.asked;
}

/** What a call in tail position takes the place of. Only the functions that the program names are kept, so the list is short. */
export function replacedWith(caller: Call, below: Frame): Replaced | undefined {
  const { routine, replaced, step, site } = caller;
  // A thunk has the variables of the call that made it, but its value is not that call's.
  if (step < 0 || (below.waits === Form.Update && step <= (below.held as Thunk).born)) return undefined;
  if (!routine.isListed && site?.step !== step - 1) return replaced;
  for (let one = replaced; one; one = one.earlier) if (one.routine === routine) return replaced;
  return { routine, earlier: replaced };
}

import type { Global } from '../../../haskell/core/globals.ts';
import { bareName, isOwn, moduleOf } from '../../../haskell/core/globals.ts';
import { isLost } from '../collect.ts';
import { type Call, Closure, cellAt, type Data, ready } from '../values.ts';
import { marked, type Slot, type Term } from './term.ts';

// The library's State, Reader and Writer are transformers over Identity. A line keeps both facts out of sight.

/** For a value such as `StateT (\s -> …)`: the call of `>>=`, `get` or the like whose whole body that is. */
export function makerOf({ con, fields }: Data): Call | undefined {
  const inside = con.isNewtype && !isOwn(con.name) ? ready(fields[0]) : undefined;
  if (!(inside instanceof Closure) || inside.args.length > 0) return undefined;
  const { routine, env } = inside;
  const call = env && routine.scope && !routine.isOwn ? (cellAt(env, routine.scope.toCall) as Call) : undefined;
  const made = call?.routine.scope ? undefined : call?.routine.expr;
  const body = made?.kind === 'function' ? made.clauses[0].guards[0].body : made;
  const isWhole = body?.kind === 'apply' && body.fn.kind === 'constructor' && body.args[0] === routine.expr;
  return isWhole && !call?.args.some(isLost) ? call : undefined;
}

interface Applied {
  readonly name: Global;
  readonly args: readonly Term[];
  readonly isMarked: boolean;
}

// No more than this many aliases and applications are looked through.
const DEEPEST = 8;

/** The name that a term applies, with all its arguments, and whether some of that is marked. */
function applicationIn(whole: Term): Applied | undefined {
  let isMarked = false;
  const args: Term[] = [];
  for (let [term, left] = [whole, DEEPEST]; left > 0; left--) {
    isMarked ||= term.isRedex;
    const { is, pieces, applies } = term.shape;
    args.unshift(...(applies?.args ?? []));
    if (typeof applies?.head === 'string') return { name: applies.head, args, isMarked };
    if (!applies && is !== 'alias') break;
    term = applies?.head ?? (pieces[0] as Slot).term;
  }
  return undefined;
}

/** A shorter way to write `runIdentity subject`: a term, or a name such as `runState` and its arguments. */
export function withoutIdentity(subject: Term): Term | Applied | undefined {
  const { name = '', args = [], isMarked = false } = applicationIn(subject) ?? {};
  if (/^(Identity|return|pure)$/.test(bareName(name)) && !isOwn(name) && args.length === 1)
    return isMarked ? marked(args[0]) : args[0];
  const isRunning = /^run(State|Reader|Writer|Except)T$/.test(bareName(name)) && moduleOf(name).startsWith('Control.');
  return isRunning && args.length === (/State|Reader/.test(name) ? 2 : 1)
    ? { name: name.slice(0, -1), args, isMarked }
    : undefined;
}

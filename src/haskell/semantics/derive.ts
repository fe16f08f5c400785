import { type Halt, MEMORY_LIMIT, stepLimit, stuck } from '../../base/limits.ts';
import { memoryIsShort } from '../../base/memory.ts';
import type { Task } from '../../base/task.ts';
import {
  type Derivation,
  Fn,
  fieldsOf,
  type Goal,
  type Lazy,
  type Premises,
  Raised,
  Thunk,
  type Value,
} from './values.ts';

// The rules that need no syntax, and the loop that follows rules to their conclusion.

/** Ends the whole run. No handler sees it. */
export class Halted {
  constructor(readonly halt: Halt) {}
}

/** Var: a thunk is evaluated once, and keeps its value or its exception. */
export function force(lazy: Lazy): Goal {
  if (!(lazy instanceof Thunk)) return lazy;
  if (lazy.outcome instanceof Raised) throw lazy.outcome;
  return lazy.outcome ?? update(lazy);
}

/** The work leaves the heap meanwhile, so a value that needs itself has no derivation. */
function takeWork(thunk: Thunk): Goal {
  const { work } = thunk;
  if (!work) throw new Halted(stuck('<<loop>>: a value depends on itself'));
  thunk.work = undefined;
  return work();
}

function* update(thunk: Thunk): Derivation {
  try {
    thunk.outcome = yield takeWork(thunk);
    return thunk.outcome;
  } catch (error) {
    if (error instanceof Raised) thunk.outcome = error;
    throw error;
  }
}

/** App: too few arguments make a function that waits for the rest, and too many go to its result. */
export function* apply(head: Goal, args: readonly Lazy[]): Derivation {
  const fn = yield head;
  if (!(fn instanceof Fn)) throw new Halted(stuck('what is applied is not a function'));
  if (args.length === fn.arity) return fn.body(args);
  if (args.length < fn.arity) return new Fn(fn.arity - args.length, (rest) => fn.body([...args, ...rest]));
  return apply(fn.body(args.slice(0, fn.arity)), args.slice(fn.arity));
}

/** Evaluates the spine of a list. */
export function* elementsOf(list: Lazy): Premises<Lazy[]> {
  const elements: Lazy[] = [];
  for (let cell = fieldsOf(yield force(list)); cell.length > 0; cell = fieldsOf(yield force(cell[1])))
    elements.push(cell[0]);
  return elements;
}

export function* textOf(string: Lazy): Premises<string> {
  let text = '';
  for (const character of yield* elementsOf(string)) text += String.fromCodePoint(Number(yield force(character)));
  return text;
}

const isDerivation = (goal: Goal): goal is Derivation => typeof goal === 'object' && 'next' in goal;

// A few milliseconds.
const STEPS_PER_PAUSE = 16_384;

/**
 * Follows a derivation, with the rules that wait for a premise in an array and not on the JavaScript stack. A step is
 * the use of one rule. Raise: a rule whose premise raises an exception raises it too, unless it catches it.
 */
export function* derive(root: Derivation, maxSteps: number): Task<Halt | undefined> {
  const waiting = [root];
  // A rule that has yet to start takes no notice of this.
  let answer = 0 as Value | Raised;
  for (let steps = 0, turns = 1; waiting.length > 0; turns++) {
    if (turns % STEPS_PER_PAUSE === 0) {
      if (memoryIsShort()) return MEMORY_LIMIT;
      yield STEPS_PER_PAUSE;
    }
    try {
      const rule = waiting[waiting.length - 1];
      const turn = answer instanceof Raised ? rule.throw(answer) : rule.next(answer);
      if (turn.done) waiting.pop();
      if (isDerivation(turn.value)) {
        if (++steps > maxSteps) return stepLimit(maxSteps);
        waiting.push(turn.value);
        answer = 0;
      } else answer = turn.value;
    } catch (error) {
      if (error instanceof Halted) return error.halt;
      if (!(error instanceof Raised)) throw error;
      waiting.pop();
      answer = error;
    }
  }
  return undefined;
}

import { guardMemory } from './memory.ts';

/**
 * A recursive function that keeps its frames on the heap. Write `yield f(x)` where you would write `f(x)`, and start
 * it with `recurse`. A sum of 100,000 terms is a tree 100,000 deep, which the JavaScript stack cannot hold.
 */
export type Recursion<Result> = Generator<Recursion<Result>, Result, Result>;

/** A helper, called with `yield*`, that recurses for `Result`s but returns something else. */
export type Within<Result, Own> = Generator<Recursion<Result>, Own, Result>;

export function recurse<Result>(root: Recursion<Result>): Result {
  const waiting: Recursion<Result>[] = [];
  let current = root;
  let turn = current.next();
  for (;;) {
    if (!turn.done) {
      guardMemory();
      waiting.push(current);
      current = turn.value;
      turn = current.next();
      continue;
    }
    const caller = waiting.pop();
    if (!caller) return turn.value;
    current = caller;
    turn = current.next(turn.value);
  }
}

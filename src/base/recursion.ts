import { beat } from './heartbeat.ts';

/**
 * A recursive function that keeps its frames on the heap. Write `yield f(x)` where you would write `f(x)`, and start
 * it with `recurse`. A sum of 100,000 terms is a tree 100,000 deep, which the JavaScript stack cannot hold.
 */
export type Recursion<Result> = Generator<Recursion<Result>, Result, Result>;

/** A helper, called with `yield*`, that recurses for `Result`s but returns something else. */
export type Within<Result, Own> = Generator<Recursion<Result>, Own, Result>;

export function recurse<Result, Own = Result>(root: Within<Result, Own>): Own {
  const waiting: Within<Result, Result | Own>[] = [];
  let current: Within<Result, Result | Own> = root;
  let turn = current.next();
  for (;;) {
    if (!turn.done) {
      beat();
      waiting.push(current);
      current = turn.value;
      turn = current.next();
      continue;
    }
    const caller = waiting.pop();
    if (!caller) return turn.value as Own;
    current = caller;
    turn = current.next(turn.value as Result);
  }
}

/** A recursion whose result is there already. */
// biome-ignore lint/correctness/useYield: it has nothing to wait for
export function* made<Result>(result: Result): Recursion<Result> {
  return result;
}

/** Calls a helper that can reach itself. A chain of `yield*` is resumed link by link, on the JavaScript stack. */
export function* deeper<Result, Own>(helper: Within<Result, Own>): Within<Result, Own> {
  return (yield helper as unknown as Recursion<Result>) as unknown as Own;
}

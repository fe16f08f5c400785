import { depthLimit, type Halt } from '../../base/limits.ts';
import { quoted } from '../../base/text.ts';
import { type Fn, isPart } from '../../fun/core/expr.ts';
import { valueInOwnWords } from '../../fun/core/own-words.ts';
import { type Closure, sameValue } from '../../fun/core/value.ts';
import { isInPrelude } from '../../haskell/to-fun/names/prelude.ts';
import { type Frame, framesOf } from './config.ts';

// Calls as the program has them: a frame for a `let`, a match or a generator is part of the call beneath it.

const BRIEF = 60;

/** The call that the running frame is, or is part of, and how many frames below the running one that is. */
export function callOf(env: Closure, dump: Frame | null): { call: Closure; below: number; dump: Frame | null } {
  let [call, rest, below] = [env, dump, 0];
  for (; rest && isPart(call.fn); below++) [call, rest] = [rest.env, rest.dump];
  return { call, below, dump: rest };
}

/** Says in which call a failed match or an `error` is. */
export function inCall(halt: Halt, env: Closure, dump: Frame | null): Halt {
  const { call, dump: callers } = callOf(env, dump);
  return callers && halt.kind === 'stuck'
    ? { ...halt, message: `${halt.message}, in the call \`${valueInOwnWords(call, 2 * BRIEF)}\`` }
    : halt;
}

// The frames that are looked at to find which function repeats, and the calls of it that are shown.
const RECENT_FRAMES = 200;
const SHOWN_CALLS = 8;

function repeatingCalls(env: Closure, dump: Frame | null): string | undefined {
  const calls = [env];
  for (const frame of framesOf(dump)) calls.push(frame.env);
  const recent = calls
    .slice(0, RECENT_FRAMES)
    .map(({ fn }) => fn)
    .filter((fn) => !isPart(fn));
  const repeated = recent.filter((fn, index) => recent.indexOf(fn) !== index);
  const fn = repeated.find(({ span }) => !isInPrelude(span)) ?? repeated[0];
  if (!fn) return undefined;
  const own = calls.filter((call) => call.fn === fn).reverse();
  const first = own.slice(0, SHOWN_CALLS).map((call) => valueInOwnWords(call, BRIEF / 2));
  const shown = first.filter(
    (text, index) => index < 2 || (first.slice(0, index).join().length < 2 * BRIEF && text !== first[index - 2]),
  );
  return `the calls repeat: ${shown.join(', ')}, …; ${adviceOn(fn, own)}`;
}

function adviceOn({ name, span }: Fn, [first, second]: readonly Closure[]): string {
  if (isInPrelude(span) && /^(enumFrom|enumFromThen|repeat|iterate|cycle)(\.|$)/.test(name))
    return 'evaluation is eager, so a list must have an end';
  const { text } = span.source;
  const unbracketed = new RegExp(String.raw`(?<![\w'])${name.replace(/\W/g, '\\$&')} +([\w']+) *([-+] *\d+)`).exec(
    text,
  );
  return unbracketed && sameValue(first, second)
    ? `${quoted(unbracketed[0])} means ${quoted(`(${name} ${unbracketed[1]}) ${unbracketed[2]}`)}: bracket the argument`
    : 'is there a base case that they can reach?';
}

const limits = new WeakMap<object, Halt>();

/** The depth limit, with the calls that led to it. Going through a deep dump is slow, so it is done once. */
export function tooDeep(maxDepth: number, env: Closure, dump: Frame | null): Halt {
  const limit = depthLimit(maxDepth);
  const halt = limits.get(dump ?? env) ?? { ...limit, hint: repeatingCalls(env, dump) ?? limit.hint };
  limits.set(dump ?? env, halt);
  return halt;
}

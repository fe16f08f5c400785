import { showValue } from '../../../fun/core/print-value.ts';
import type { Closure, Value } from '../../../fun/core/value.ts';
import { showEach } from '../../stack.ts';
import { type Frame, framesOf } from '../config.ts';

interface Binding {
  readonly name: string;
  readonly value: Value;
}

/** Last parameter first. */
function* bindingsOf(env: Closure): Generator<Binding> {
  for (let link = env; link.earlier; link = link.earlier)
    yield { name: env.fn.params[link.count - 1].name, value: link.last };
}

function* inherited(dump: Frame | null): Generator<Binding> {
  for (const frame of framesOf(dump)) yield* bindingsOf(frame.env);
}

function* whole(env: Closure, dump: Frame | null): Generator<Binding> {
  yield* bindingsOf(env);
  yield* inherited(dump);
}

const showBinding = ({ name, value }: Binding, limit: number): string => `${name} = ${showValue(value, limit)}`;

/** A call's own bindings, each as `x = 4`. */
export const showBindings = (env: Closure, limit: number, eachLimit = limit): string[] =>
  showEach(bindingsOf(env), (binding) => showBinding(binding, eachLimit), limit);

/** Those that it inherits from the calls beneath it, innermost first. */
export const showInherited = (dump: Frame | null, limit: number): string[] =>
  showEach(inherited(dump), showBinding, limit);

/** All of E, as the slides have it. */
export const showWholeEnvironment = (env: Closure, dump: Frame | null, limit: number): string[] =>
  showEach(whole(env, dump), showBinding, limit);

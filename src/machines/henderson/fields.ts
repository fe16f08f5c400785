import { listOf, Pair, type Sexp } from '../../lisp/sexp.ts';
import { showCode } from '../linked-code.ts';
import { colonList, itemsOf, showEach, showStack } from '../stack.ts';
import { codeFrom, codesIn, type Instruction } from './code.ts';
import { Call, entriesOf, type HendersonConfig, isPlaceholder, type Join } from './config.ts';
import { framesOf, showValue, showWhole } from './show.ts';

export type Show = (value: Sexp, limit: number) => string;

export const shownAt =
  ({ now }: HendersonConfig, show = showValue): Show =>
  (value, limit) =>
    show(value, limit, now);

export const showEnvironment = (env: Sexp, config: HendersonConfig, limit: number, show = shownAt(config)): string =>
  colonList(showEach(framesOf(env, config.now), show, limit));

/** `(FAC 3)`, from the newest frame that is no placeholder. */
export function showCall(config: HendersonConfig, limit: number): string {
  let { env } = config;
  while (isPlaceholder(env, config.now)) env = env.cdr;
  const { name, isPart } = config.at.place.routine;
  return env instanceof Pair && !isPart ? shownAt(config)(listOf([name], env.car), limit) : name;
}

/** `(s, e, c)` for a call, and `(c)` for a `SEL`. */
export function showEntry(entry: Call | Join, config: HendersonConfig, limit: number, show = shownAt(config)): string {
  const saved =
    entry instanceof Call ? [showStack(entry.stack, show, limit), showEnvironment(entry.env, config, limit, show)] : [];
  return `(${[...saved, showCode(entry.by.next, limit)].join(', ')})`;
}

/** An instruction that is too long loses its codes, and not its closing brackets. */
function showBalanced(instruction: Instruction, limit: number): string {
  const whole = instruction.whole(limit + 1);
  return whole.length <= limit ? whole : instruction.name(limit) + ' (…)'.repeat(codesIn(instruction).length);
}

/** S, E, C and D. Unless `isFull`, a closure is only its name, and an entry of D only its kind. */
export function fieldsOf(config: HendersonConfig, limit: number, isFull = false): Record<string, string[]> {
  const show = shownAt(config, isFull ? showWhole : showValue);
  const entry = (saved: Call | Join): string =>
    isFull ? showEntry(saved, config, limit, show) : saved instanceof Call ? 'call' : 'sel';
  return {
    S: showEach(itemsOf(config.stack), show, limit),
    E: showEach(framesOf(config.env, config.now), show, limit),
    C: showEach(codeFrom(config.code), showBalanced, limit),
    D: showEach(entriesOf(config.dump), entry, limit),
  };
}

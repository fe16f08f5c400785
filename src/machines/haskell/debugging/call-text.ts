import { shorten } from '../../../base/text.ts';
import type { Entities } from '../../../haskell/core/entities.ts';
import { isOperatorName } from '../../../haskell/core/globals.ts';
import { arrows, splitArrows, type Type } from '../../../haskell/core/type.ts';
import type { Routine } from '../code.ts';
import { Action, Closure, Data, type Ref, ready } from '../values.ts';
import { routineText, ValuePrinter } from './show.ts';
import { ARGUMENT } from './source-text.ts';

export interface Called {
  readonly routine: Routine;
  readonly args: readonly Ref[];
}

// A survey keeps no more of a value than this shows.
const LONGEST_VALUE = 250;
const SHORTEST_VALUE = 8;

/** The short ones whole, and the long ones cut to an equal share of what is left. */
function fitted(texts: readonly string[], room: number): string[] {
  let [left, share] = [room, Infinity];
  for (const [place, length] of texts
    .map((text) => text.length)
    .sort((a, b) => a - b)
    .entries()) {
    share = Math.floor(left / (texts.length - place));
    if (length > share) break;
    [left, share] = [left - length, Infinity];
  }
  return texts.map((text) => shorten(text, Math.max(SHORTEST_VALUE, share)));
}

/** They tell an empty string from an empty list. */
function typesOf({ scope, entry }: Routine, entities: Entities, count: number): [Type[], Type | undefined] {
  const type = scope ? undefined : entities.findValue(entry.scope.definition)?.scheme?.type;
  if (type === undefined) return [[], undefined];
  const [params, result] = splitArrows(type);
  return [params, arrows(params.slice(count), result)];
}

/** `total = go 0` makes one call that has two names. A library's is left out. */
function spellingsOf({ routine, args }: Called): Called[] {
  const spellings: Called[] = [];
  let inner = routine;
  for (; inner.alias; inner = inner.alias.of)
    spellings.push({ routine: inner.alias.constant, args: args.slice(inner.alias.held) });
  const listed = [...spellings, { routine: inner, args }].filter((one) => one.routine.isListed);
  return listed.length > 0 ? listed : [{ routine, args }];
}

/** What a library's monad makes is a function of its own, which says nothing of the program. */
function isAction(result: Ref | string): boolean {
  const isOfMonad = result instanceof Data && /^(Control\.Monad|Internal\.QuickCheck)\./.test(result.con.type);
  const inside = isOfMonad && result.con.isNewtype ? ready(result.fields[0]) : undefined;
  return result instanceof Action || inside instanceof Closure || (inside !== undefined && isAction(inside));
}

function applied({ routine }: Called, args: readonly string[], limit: number): string {
  if (args.length === 2 && routine.name !== '' && isOperatorName(routine.name)) return args.join(` ${routine.name} `);
  return [routineText(routine, limit).text, ...args].join(' ');
}

/** `f a b`, and with a result `f a b = c`. An action is no result to show, and words stand for one that there is not. */
export function callText(entities: Entities, called: Called, result: Ref | string | undefined, limit: number): string {
  // The expression that stands in for `main` would otherwise read as a second call of its function.
  if (called.routine.name === '' && called.routine.arity === 0)
    return shorten(`eval ${routineText(called.routine, limit).text}`, limit);
  const printer = new ValuePrinter(entities, Math.min(limit, LONGEST_VALUE));
  const spellings = spellingsOf(called);
  const types = spellings.map(({ routine, args }) => typesOf(routine, entities, args.length));
  const values = spellings.flatMap(({ args }, index) =>
    args.map((arg, place) => printer.show(arg, ARGUMENT, types[index][0][place])),
  );
  if (result && !isAction(result))
    values.push(typeof result === 'string' ? result : printer.show(result, 0, types[0][1]));
  function written(texts: string[]): string {
    const calls = spellings.map((one) => applied(one, texts.splice(0, one.args.length), limit));
    return [...calls, ...texts].join(' = ');
  }
  return shorten(written(fitted(values, limit - written(values.map(() => '')).length)), limit);
}

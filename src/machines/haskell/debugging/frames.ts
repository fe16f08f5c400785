import type { Entities } from '../../../haskell/core/entities.ts';
import type { Span } from '../../../source/source.ts';
import { Form } from '../code.ts';
import { framesOf, type HaskellConfig } from '../config.ts';
import { callAt, type Place, type Thunk } from '../values.ts';
import { thunkName, ValuePrinter } from './show.ts';

/** One unfinished call or thunk. A call in tail position has taken the place of its caller. */
export interface Level {
  readonly depth: number;
  /** The machine as it left this level: at the node that waits. */
  readonly config: HaskellConfig;
  /** Set while it is still in the thunk's own expression, and not in a function that that has called. */
  readonly thunk: Thunk | undefined;
}

/** From the innermost outwards. */
export function* levelsOf(innermost: HaskellConfig): Generator<Level> {
  for (let config = innermost; ; ) {
    const { depth } = config;
    let below = config.stack;
    for (const frame of framesOf(config.stack)) {
      below = frame;
      if (frame.depth < depth) break;
    }
    const forced = below && below.depth < depth && below.waits === Form.Update ? (below.held as Thunk) : undefined;
    const isOwnExpression = forced && forced.id >= 0 && callAt(config).step <= forced.born;
    yield { depth, config, thunk: isOwnExpression ? forced : undefined };
    if (!below || depth === 0) return;
    config = { ...standingAt(innermost, below), stack: below, depth: depth - 1 };
  }
}

/** Whether a function has just been entered, or a constant begun. */
export function isEntering(config: HaskellConfig): boolean {
  const { step, routine } = callAt(config);
  return step < 0 ? config.node === routine.entry && config.form < Form.Update : step === config.step;
}

/** The place in the program's own text that the run is working for. A library's constant works for whoever needs it. */
export function askingPlace(config: HaskellConfig): Place {
  const own = (place: Place): Place | undefined => (place.node.scope.isOwn ? place : callAt(place).site);
  let place = own(config);
  for (let frame = config.stack; frame && !place; frame = frame.below) place = own(frame);
  return place ?? config;
}

/** A primitive has no text to show, and nor has the way to an error message, so for those it is where the program asked. */
export function shownPlace(config: HaskellConfig): Place {
  if (config.node.scope.isOwn) return config;
  const isBorrowed = callAt(config).routine.isListed && isEntering(config);
  return config.node.form === Form.Native || isBorrowed ? askingPlace(config) : config;
}

/** The machine as it would be at another place. */
export const standingAt = (config: HaskellConfig, { node, env }: Place): HaskellConfig => ({
  ...config,
  form: node.form,
  site: node.site,
  node,
  env,
  value: undefined,
  held: undefined,
});

export function focusOf(config: HaskellConfig): Span {
  return config.form === Form.Update ? (config.held as Thunk).node.span : shownPlace(config).node.span;
}

export function labelOf({ config, thunk }: Pick<Level, 'config' | 'thunk'>, entities: Entities, limit: number): string {
  config.version.visit();
  const { routine, args } = callAt(shownPlace(config));
  const call = new ValuePrinter(entities, limit).call(routine, args);
  return thunk ? `${thunkName(thunk)}, of ${call}` : call;
}

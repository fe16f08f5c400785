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
    const { node, env } = below;
    config = {
      ...innermost,
      form: node.form,
      site: node.site,
      node,
      env,
      value: undefined,
      held: undefined,
      stack: below,
      depth: depth - 1,
    };
  }
}

/** A primitive has no text to show, and nor has the way to an error message, so for those it is where the program asked. */
export function shownPlace(config: HaskellConfig): Place {
  return config.node.form === Form.Native ? (callAt(config).site ?? config) : config;
}

export function focusOf(config: HaskellConfig): Span {
  return config.form === Form.Update ? (config.held as Thunk).node.span : shownPlace(config).node.span;
}

export function labelOf({ config, thunk }: Pick<Level, 'config' | 'thunk'>, entities: Entities, limit: number): string {
  config.version.visit();
  const { routine, args } = callAt(shownPlace(config));
  const call = new ValuePrinter(entities, limit).call(routine, args);
  return thunk ? `${thunkName(thunk)}, of ${call}` : call;
}

import type { Task } from '../../../base/task.ts';
import type { Entities } from '../../../haskell/core/entities.ts';
import { bareName, prefixForm } from '../../../haskell/core/globals.ts';
import type { Chain, Link } from '../../hindsight.ts';
import { NO_FLOOR } from '../../machine.ts';
import { noTraps } from '../../run.ts';
import type { Node } from '../code.ts';
import { uncollected } from '../collect.ts';
import type { HaskellConfig } from '../config.ts';
import { callAt } from '../values.ts';
import { callText } from './call-text.ts';
import { ownerAt } from './call-tree.ts';
import { askingPlace, focusOf, labelOf, shownPlace, standingAt } from './frames.ts';
import { type Ground, survey } from './survey.ts';

// A caller's variables are shown as they were this long after it asked, at the latest. Nothing is collected meanwhile.
const FOLLOWED_STEPS = 1_000_000;

/** The machine at the place that asked for a call, with its variables as they have come to be by `now`. */
function* askerOf({ stepper, past }: Ground, call: number, now: number): Task<HaskellConfig | undefined> {
  const asking = yield* past.at(call - 1);
  if (!asking) return undefined;
  asking.version.visit();
  let config = uncollected(asking);
  const [place, until] = [askingPlace(config), Math.min(now, call + FOLLOWED_STEPS)];
  while (config.step < until && !config.halt) {
    const { step } = config;
    config = stepper.run(config, until, noTraps(stepper), NO_FLOOR, step >= call);
    if (yield config.step - step) return undefined;
  }
  return standingAt(config, place);
}

/** Each call is followed by the one whose text has it. Their arguments are as far as they are evaluated by this position. */
export function* chainAt(
  ground: Ground,
  entities: Entities,
  config: HaskellConfig,
  most: number,
): Task<Chain<HaskellConfig> | undefined> {
  const isInLibrary = !shownPlace(config).node.scope.isOwn;
  const calls: { key: number; node: Node }[] = [{ key: ownerAt(config), node: askingPlace(config).node }];
  for (let { key } = calls[0]; key > 0 && calls.length + Number(isInLibrary) <= most; ) {
    const entry = yield* ground.past.at(key);
    if (!entry) return undefined;
    const { caller, from } = callAt(entry);
    key = caller;
    calls.push({ key, node: from ?? ground.stepper.start.node });
  }
  const wanted = new Set(calls.flatMap(({ key }) => (key > 0 ? key : [])));
  const from = calls.findLast(({ key }) => key > 0)?.key;
  const seen =
    from === undefined ? new Map() : yield* survey(ground, { wanted, from, until: config.step, lists: false });
  if (!seen) return undefined;

  function* here(at: HaskellConfig): Task<HaskellConfig | undefined> {
    return (yield 0) ? undefined : at;
  }
  const links = calls.map(({ key, node }, index): Link<HaskellConfig> => {
    const called = key === 0 ? callAt(ground.stepper.start) : seen.get(key);
    return {
      label: (limit) =>
        called ? callText(entities, called, undefined, limit) : prefixForm(bareName(node.scope.definition)),
      span: index === 0 && !isInLibrary ? focusOf(config) : node.span,
      standing: () =>
        index === 0
          ? here(standingAt(config, askingPlace(config)))
          : askerOf(ground, calls[index - 1].key, config.step),
    };
  });
  if (isInLibrary)
    links.unshift({
      label: (limit) => labelOf({ config, thunk: undefined }, entities, limit),
      span: focusOf(config),
      standing: () => here(config),
    });
  return { links: links.slice(0, most), isCut: links.length > most };
}

import { once } from '../../base/collections.ts';
import type { Constant } from '../../base/constant.ts';
import type { ImpProgram } from '../../imp/program.ts';
import type { FollowThrough, Notation } from '../capabilities.ts';
import { showField } from '../fields.ts';
import type { Machine } from '../machine.ts';
import { stepOnce } from '../run.ts';
import { colonList, itemsOf, showEach } from '../stack.ts';
import { cssFollowThrough } from './by-hand/follow.ts';
import { cssNotation } from './by-hand/notation.ts';
import { CssConfig } from './config.ts';
import { explain } from './debugging/explain.ts';
import { CssJudgements } from './debugging/judgements.ts';
import { cssRules } from './debugging/letters.ts';
import { cssStops, laterUnfoldings } from './debugging/stops.ts';
import { cssTrails } from './debugging/trail.ts';
import { cssView } from './debugging/view.ts';
import type { Engine } from './engine.ts';
import { impParts } from './parts.ts';
import { entriesOf } from './phrases.ts';
import { readBack } from './read-back.ts';
import type { Site } from './site.ts';

export interface ImpMachine<Code> extends Machine<CssConfig<Code>, Constant> {
  /** Site n is at index n - 1. */
  readonly sites: readonly Site[];
  readonly notation: Notation;
  readonly followThrough: FollowThrough;
}

/** Everything that the machines with a code, a stack and a state have in common, around the engine of one. */
export function impMachine<Code>(program: ImpProgram, engine: Engine<Code>): ImpMachine<Code> {
  const { body, locations, channels } = program;
  const sites: Site[] = [];
  const entries = once(() => entriesOf(body, sites));
  const { common, readings, phrases, describeTurn, stateOf, channelsOf } = impParts(
    program,
    (phrase, slots) => {
      const { code, head } = engine.compile(phrase, { slots, sites: phrase === body ? sites : undefined });
      return (state) => new CssConfig(0, code, head, null, state, channels, undefined, false);
    },
    engine.showValue,
  );
  const { declares, start } = common;
  const byHand = engine.byHand(declares, locations);

  const machine: ImpMachine<Code> = {
    ...common,
    name: engine.name,
    sites,
    siteCount: sites.length + 1,
    run: engine.run,
    stops: cssStops(program, engine, sites, entries),
    view: cssView(engine, program, cssTrails(sites), phrases),
    readings: { ...readings, readBack: (config, limit) => readBack(config, phrases(), limit) },
    loops: { turns: once(() => laterUnfoldings(sites, entries()).map(({ site }) => site)), describeTurn },
    bigStep: {
      judgements: (history) => new CssJudgements(history, { phrases: phrases(), entries: entries(), locations }),
    },
    rules: cssRules(engine, stateOf),
    notation: cssNotation(declares, () => showField(stateOf(start, Infinity)), byHand.read),
    followThrough: cssFollowThrough(byHand, declares),
    rule: ({ head }) => engine.rules.get(head.action)?.name ?? null,
    explain: (config) => explain(config, stepOnce(machine, config), engine),
    fields: (config, limit) => ({
      S: showEach(itemsOf(config.stack), engine.showValue, limit),
      state: stateOf(config, limit),
      C: engine.show(config.code, limit),
      ...channelsOf(config, limit),
    }),
    listing: () => [colonList(engine.show(start.code, Infinity))],
  };
  return machine;
}

import { once, take } from '../../base/collections.ts';
import { type Constant, showConstant } from '../../base/constant.ts';
import { shorten } from '../../base/text.ts';
import { showOutcome } from '../../imp/core/state.ts';
import type { ImpProgram } from '../../imp/program.ts';
import type { Phrase } from '../../imp/syntax/tree.ts';
import type { Source } from '../../source/source.ts';
import { bySubstitution } from '../debugging/within.ts';
import { showField } from '../fields.ts';
import type { Inspector, Machine } from '../machine.ts';
import { stepOnce } from '../run.ts';
import { colonList, itemsOf, showEach } from '../stack.ts';
import { cssFollowThrough } from './by-hand/follow.ts';
import { cssNotation } from './by-hand/notation.ts';
import { CssConfig } from './config.ts';
import { explain } from './debugging/explain.ts';
import { CssJudgements } from './debugging/judgements.ts';
import { showLatest, showStates } from './debugging/states.ts';
import { cssStops, laterUnfoldings } from './debugging/stops.ts';
import { cssTrails } from './debugging/trail.ts';
import { cssView, focusOf, loopHeading } from './debugging/view.ts';
import type { Engine, Layout } from './engine.ts';
import { entriesOf, Phrases } from './phrases.ts';
import { readBack } from './read-back.ts';
import { cssRules } from './rule-table.ts';
import { bindingsOf, changedSlots, read, type Store, storeOf } from './store.ts';

const writtenBetween = (from: CssConfig, to: CssConfig): string =>
  to.channels
    .linesAfter(from.channels.lineCount)
    .map((line) => `${line}\n`)
    .join('');

/** Everything that the two CSS machines have in common, around the engine of one. */
export function impMachine<Code>(program: ImpProgram, engine: Engine<Code>): Machine<CssConfig<Code>, Constant> {
  const { locations, source, options } = program;
  const slots = new Map(locations.map((name, slot) => [name, slot]));
  const layout: Required<Layout> = { slots, sites: [] };
  const entries = once(() => entriesOf(program.body, layout.sites));
  const phrases = once(() => new Phrases(program.body));
  const starter = (phrase: Phrase, into: Layout): ((state: Store) => CssConfig<Code>) => {
    const { code, head } = engine.compile(phrase, into);
    return (state) => new CssConfig(0, code, head, null, state, program.channels, undefined, false);
  };
  const start = starter(program.body, layout)(storeOf(locations, program.start));

  function compileExpression(
    text: Source,
    isCondition: boolean,
  ): { type: string; startIn(state: Store): CssConfig<Code> } {
    const { phrase, type } = program.expression(text, isCondition);
    return { type, startIn: starter(phrase, { slots }) };
  }

  const inspector: Inspector<CssConfig<Code>, Constant> = {
    names: () => [...locations],
    prepare(text, { state }) {
      const { type, startIn } = compileExpression(text, false);
      return { type, start: startIn(state) };
    },
    probe(text, isCondition) {
      const { startIn } = compileExpression(text, isCondition);
      return { startAt: ({ state }) => startIn(state) };
    },
    within: bySubstitution((text) => `(${text})`),
    answer: ({ stack }) => stack?.top ?? false,
    show: showConstant,
    same: (left, right) => left === right,
  };

  function describeCall(first: CssConfig, after: CssConfig | undefined, limit: number): string {
    const loop = first.depth > 0 ? phrases().loopsAround(first.head.phrase).at(0) : undefined;
    const heading = loop ? loopHeading(loop, Math.ceil(limit / 3)) : 'program';
    const room = limit - heading.length - '   → '.length;
    const [from, to = '?'] = showStates(
      loop ?? program.body,
      after ? [first.state, after.state] : [first.state],
      locations,
      room,
    );
    return `${heading}  ${from} → ${to}`;
  }

  function describeTurn(first: CssConfig, after: CssConfig, limit: number): string {
    const changes = take(changedSlots(first.state, after.state), limit).map(
      (slot) => `${locations[slot]} = ${showConstant(read(after.state, slot) ?? 0, limit)}`,
    );
    return shorten(changes.join(', '), limit) || 'nothing changes';
  }

  const stateOf = ({ state }: { readonly state: Store }, limit: number): Record<string, string> =>
    Object.fromEntries(
      take(bindingsOf(state, locations), limit).map(([name, value]) => [name, showConstant(value, limit)]),
    );

  const declares = (name: string): boolean => slots.has(name);
  const byHand = engine.byHand(declares, locations);

  const machine: Machine<CssConfig<Code>, Constant> = {
    name: engine.name,
    sources: options.expression ? [source, options.expression] : [source],
    vocabulary: program.vocabulary,
    warnings: program.warnings,
    start,
    siteCount: layout.sites.length + 1,
    run: engine.run,
    stops: cssStops(program, engine, layout.sites, entries),
    view: cssView(engine, program, cssTrails(layout.sites), phrases),
    inspector,
    readings: {
      callsTitle: 'Loops',
      describeCall,
      describeResult: ({ stack, state }, limit) =>
        showOutcome(stack?.top, take(bindingsOf(state, locations), limit), limit).join(', '),
      describeState: (config, earlier, limit) =>
        showLatest(config.head.phrase, earlier.state, config.state, locations, limit),
      readBack: (config, limit) => readBack(config, phrases(), limit),
    },
    loops: { turns: once(() => laterUnfoldings(layout.sites, entries()).map(({ site }) => site)), describeTurn },
    bigStep: {
      judgements: (history) => new CssJudgements(history, { phrases: phrases(), entries: entries(), locations }),
    },
    writing: program.prints ? { between: writtenBetween } : undefined,
    rules: cssRules(engine, stateOf),
    notation: cssNotation(declares, () => showField(stateOf(start, Infinity)), byHand),
    followThrough: cssFollowThrough(byHand, declares),
    declares,
    rule: ({ head }) => engine.rules.get(head.action)?.name ?? null,
    explain: (config) => explain(config, stepOnce(machine, config), engine.unfolding),
    focus: focusOf,
    result: ({ stack, state, channels }, limit) =>
      showOutcome(stack?.top, bindingsOf(state, locations), limit, channels),
    fields: ({ stack, state, code, channels }, limit) => ({
      S: showEach(itemsOf(stack), showConstant, limit),
      state: stateOf({ state }, limit),
      C: engine.show(code, limit),
      ...(program.reads && { input: showEach(channels.unread, showConstant, limit) }),
      ...(program.prints && {
        printed: channels.linesAfter(channels.lineCount - 1).map((line) => shorten(line, limit)),
      }),
    }),
    listing: () => [colonList(engine.show(start.code, Infinity))],
  };
  return machine;
}

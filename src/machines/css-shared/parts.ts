import { once, take } from '../../base/collections.ts';
import { type Constant, showConstant } from '../../base/constant.ts';
import { shorten } from '../../base/text.ts';
import { showOutcome } from '../../imp/core/state.ts';
import type { ImpProgram } from '../../imp/program.ts';
import type { Phrase } from '../../imp/syntax/tree.ts';
import type { Source } from '../../source/source.ts';
import { bySubstitution } from '../debugging/within.ts';
import type { Field } from '../fields.ts';
import type { Inspector, Machine } from '../machine.ts';
import type { Readings } from '../readings.ts';
import { showEach } from '../stack.ts';
import type { CssConfig } from './config.ts';
import { showLatest, showStates } from './debugging/states.ts';
import { focusOf, loopHeading } from './debugging/view.ts';
import type { Layout, ShowValue } from './engine.ts';
import { Phrases } from './phrases.ts';
import { bindingsOf, changedSlots, read, type Store, storeOf } from './store.ts';

const writtenBetween = (from: CssConfig, to: CssConfig): string =>
  to.channels
    .linesAfter(from.channels.lineCount)
    .map((line) => `${line}\n`)
    .join('');

/** Compiles the program, or one of the debugger's expressions, to start in any state. */
type Starter<Code> = (phrase: Phrase, slots: Layout['slots']) => (state: Store) => CssConfig<Code>;

type Common =
  'sources' | 'vocabulary' | 'warnings' | 'start' | 'inspector' | 'writing' | 'declares' | 'focus' | 'result';

/** What every machine for IMP has, as it depends only on the state and the place in the program. */
export interface ImpParts<Code> {
  readonly common: Pick<Machine<CssConfig<Code>, Constant>, Common>;
  readonly readings: Omit<Readings<CssConfig>, 'readBack'>;
  phrases(): Phrases;
  describeTurn(first: CssConfig, after: CssConfig, limit: number): string;
  stateOf(config: CssConfig, limit: number): Record<string, string>;
  /** The input that is left and the last line printed, if the program reads or prints. */
  channelsOf(config: CssConfig, limit: number): Record<string, Field>;
}

export function impParts<Code>(
  program: ImpProgram,
  starter: Starter<Code>,
  showValue: ShowValue = showConstant,
): ImpParts<Code> {
  const { locations, ownLocations, source, options } = program;
  const slots = new Map(locations.map((name, slot) => [name, slot]));
  const phrases = once(() => new Phrases(program.body));

  function compileExpression(
    text: Source,
    isCondition: boolean,
  ): { type: string; startIn(state: Store): CssConfig<Code> } {
    const { phrase, type } = program.expression(text, isCondition);
    return { type, startIn: starter(phrase, slots) };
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
    const room = Math.floor((limit - heading.length) / 2) - 8;
    const [from, to = '?'] = showStates(
      loop ?? program.body,
      after ? [first.state, after.state] : [first.state],
      locations,
      Math.max(4, room),
    );
    return `${heading}  ${from} → ${to}`;
  }

  function describeTurn(first: CssConfig, after: CssConfig, limit: number): string {
    const changes = take(changedSlots(first.state, after.state), limit).map(
      (slot) => `${locations[slot]} = ${showConstant(read(after.state, slot) ?? 0, limit)}`,
    );
    return shorten(changes.join(', '), limit) || 'nothing changes';
  }

  return {
    common: {
      sources: options.expression ? [source, options.expression] : [source],
      vocabulary: program.vocabulary,
      warnings: program.warnings,
      start: starter(program.body, slots)(storeOf(locations, program.start)),
      inspector,
      writing: program.prints ? { between: writtenBetween } : undefined,
      declares: (name) => slots.has(name),
      focus: focusOf,
      result: ({ stack, state, channels }, limit) =>
        showOutcome(stack?.top, bindingsOf(state, ownLocations), limit, channels),
    },
    readings: {
      callsTitle: 'Loops',
      describeCall,
      describeResult: ({ stack, state }, limit) =>
        showOutcome(stack?.top, take(bindingsOf(state, ownLocations), limit), limit).join(', '),
      describeState: (config, earlier, limit) =>
        showLatest(config.head.phrase, earlier.state, config.state, locations, limit),
    },
    phrases,
    describeTurn,
    stateOf: ({ state }, limit) =>
      Object.fromEntries(
        take(bindingsOf(state, locations), limit).map(([name, value]) => [name, showValue(value, limit)]),
      ),
    channelsOf: ({ channels }, limit) => ({
      ...(program.reads && { input: showEach(channels.unread, showConstant, limit) }),
      ...(program.prints && {
        printed: channels.linesAfter(channels.lineCount - 1).map((line) => shorten(line, limit)),
      }),
    }),
  };
}

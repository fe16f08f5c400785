import { toned } from '../../../base/styled.ts';
import { commas, plural, shorten } from '../../../base/text.ts';
import { drawnSource } from '../../../base/width.ts';
import type { ImpProgram } from '../../../imp/program.ts';
import { printPhrase } from '../../../imp/syntax/print.ts';
import type { Loop } from '../../../imp/syntax/tree.ts';
import type { Span } from '../../../source/source.ts';
import { panel } from '../../debugging/panels.ts';
import { itemsOf } from '../../stack.ts';
import type { FrameSummary, Panel, Row, View } from '../../view.ts';
import type { CssConfig } from '../config.ts';
import type { Engine, ShowValue } from '../engine.ts';
import type { Phrases } from '../phrases.ts';
import { Action, PUSHING } from '../site.ts';
import { read } from '../store.ts';
import type { Trails } from './trail.ts';

// The Output panel keeps to the latest lines, so that a frame costs the same however much has been printed.
const SHOWN_LINES = 500;

/** The part of the source that the next instruction works on. */
export function focusOf({ head: { phrase, role, action } }: CssConfig): Span {
  if (phrase.kind === 'sequence' && action === Action.Seq) return phrase.first.span;
  if (phrase.kind === 'while' && role === 'again') return phrase.body.span;
  // Marking a whole loop would hide where in it the run is.
  return phrase.kind === 'while' || (phrase.kind === 'if' && !phrase.sugar)
    ? { ...phrase.span, end: phrase.test.span.end }
    : phrase.span;
}

export const loopHeading = (loop: Loop, limit: number): string => `while ${printPhrase(loop.test, { limit })}`;

/** The panels that every machine for IMP has. */
export interface ImpPanels {
  bindings(config: CssConfig): Iterable<Row>;
  state(config: CssConfig, previous?: CssConfig): Panel;
  /** None, if the program prints nothing. */
  output(config: CssConfig, previous?: CssConfig): Panel[];
}

export function impPanels(
  { locations, prints }: ImpProgram,
  trails: Omit<Trails, 'stack'>,
  showValue: ShowValue,
): ImpPanels {
  function* stateRows({ state, head }: CssConfig, previous?: CssConfig): Generator<Row> {
    for (const [slot, name] of locations.entries()) {
      const value = read(state, slot);
      const written = previous?.head.action === Action.Sto && previous.head.slot === slot;
      const old = written ? read(previous.state, slot) : undefined;
      const isNext = head.slot === slot && (head.action === Action.Fetch || head.action === Action.Sto);
      const flag = written ? 'changed' : isNext ? 'next' : undefined;
      if (value === undefined) yield { key: name, flag, text: () => [toned(`${name} has no value`, 'faint')] };
      else {
        const text: Row['text'] = (limit) => [
          toned(`${name} = ${showValue(value, limit)}`),
          ...(old === undefined ? [] : [toned(`   was ${showValue(old, limit)}`, 'faint')]),
        ];
        yield { key: name, flag, text, trail: () => trails.location(slot) };
      }
    }
  }

  function* outputRows({ channels }: CssConfig, previous?: CssConfig): Generator<Row> {
    const hidden = Math.max(0, channels.lineCount - SHOWN_LINES);
    if (hidden > 0) yield { key: 'earlier', text: () => [toned(`⋮ ${commas(hidden)} more; :output has all`, 'faint')] };
    for (const [offset, line] of channels.linesAfter(hidden).entries()) {
      const index = hidden + offset;
      const flag = previous && index >= previous.channels.lineCount ? 'changed' : undefined;
      yield {
        key: String(index),
        flag,
        text: (limit) => [toned(drawnSource(shorten(line, limit)))],
        trail: () => trails.line(index),
      };
    }
  }

  const outputPanel = (config: CssConfig, previous?: CssConfig): Panel => ({
    title: 'Output',
    note: config.channels.lineCount > 0 ? plural(config.channels.lineCount, 'line') : undefined,
    about: 'what the program has printed by this step',
    band: 'source',
    weight: 1,
    followsEnd: true,
    empty: 'nothing yet',
    rows: () => outputRows(config, previous),
  });

  return {
    bindings: (config) => stateRows(config),
    state: (config, previous) =>
      panel(
        'State',
        's: the value in each location; ▶ is about to be read or written',
        7,
        () => stateRows(config, previous),
        { isTable: true, empty: 'no locations' },
      ),
    output: (config, previous) => (prints ? [outputPanel(config, previous)] : []),
  };
}

/** IMP has no calls, so its frames are the loops that the run is inside. */
export function loopFrames(phrases: () => Phrases): Pick<View<CssConfig>, 'depthName' | 'frames'> {
  function* frames(config: CssConfig): Generator<FrameSummary> {
    let span = focusOf(config);
    const loops = phrases().loopsAround(config.head.phrase);
    // A loop that is about to be unfolded for the first time is not counted in the depth.
    for (const loop of loops.slice(loops.length - config.depth)) {
      yield { label: (limit) => loopHeading(loop, limit), span };
      span = loop.span;
    }
    yield { label: () => 'program', span };
  }

  return { depthName: 'loop depth', frames };
}

export function cssView<Code>(
  engine: Engine<Code>,
  program: ImpProgram,
  trails: Trails,
  phrases: () => Phrases,
): View<CssConfig<Code>> {
  function* stackRows({ stack }: CssConfig, previous?: CssConfig): Generator<Row> {
    let count = 0;
    for (const value of itemsOf(stack)) {
      const index = count++;
      const flag = index === 0 && previous && PUSHING.includes(previous.head.action) ? 'changed' : undefined;
      yield {
        key: String(index),
        flag,
        text: (limit) => [toned(engine.showValue(value, limit))],
        trail: () => trails.stack(index),
      };
    }
  }

  const { bindings, state, output } = impPanels(program, trails, engine.showValue);
  return {
    ...loopFrames(phrases),
    frame: (config) => config,
    bindings,
    stack: (config) => stackRows(config),
    panels: (config, previous) => [
      ...output(config, previous),
      panel('Code', 'C: the instructions still to run, next first', 9, ({ width }) => engine.rows(config.code, width)),
      panel('Stack', 'S: values waiting to be used, top first', 4, () => stackRows(config, previous)),
      state(config, previous),
    ],
  };
}

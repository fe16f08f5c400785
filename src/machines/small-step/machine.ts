import { once } from '../../base/collections.ts';
import { type Constant, showConstant } from '../../base/constant.ts';
import { isHalt } from '../../base/limits.ts';
import { showState } from '../../imp/core/state.ts';
import type { ImpProgram } from '../../imp/program.ts';
import { printPhrase } from '../../imp/syntax/print.ts';
import { isCommand, type Phrase } from '../../imp/syntax/tree.ts';
import { type Derivation, TERM_LIMIT } from '../../proof/derivation.ts';
import { cssNotation } from '../css-shared/by-hand/notation.ts';
import { impPanels, loopFrames } from '../css-shared/debugging/view.ts';
import { impParts } from '../css-shared/parts.ts';
import { Action, Site } from '../css-shared/site.ts';
import { bindingsOf, type Store } from '../css-shared/store.ts';
import { showField } from '../fields.ts';
import type { Machine } from '../machine.ts';
import { aroundHole, HOLE, type Reading } from '../readings.ts';
import { stepOnce } from '../run.ts';
import { smallStepFollowThrough } from './by-hand/follow.ts';
import { smallStepNotation } from './by-hand/notation.ts';
import { ENDED, Place, type SmallStepConfig, type Term } from './code.ts';
import { compile } from './compile.ts';
import { explain, lettersAt } from './debugging/explain.ts';
import { programPanel, stepPanel } from './debugging/panels.ts';
import { isLaterTurn, smallStepStops } from './debugging/stops.ts';
import { smallStepTrails } from './debugging/trail.ts';
import { dialectNamed } from './dialects.ts';
import { refocus } from './focus.ts';
import { legendOf, rulesOf } from './rule-table.ts';
import { Axioms, configOf, smallStepRun } from './step.ts';
import { axiomAt, inContext, transitionsAt } from './transition.ts';

/** While by small-step rules: a configuration is what is left of the program, and a state. */
export function smallStepMachine(program: ImpProgram): Machine<SmallStepConfig, Constant> {
  const { body, locations, channels } = program;
  const dialect = dialectNamed(program.options.dialect);
  const table = rulesOf(dialect);
  const terms: Term[] = [];
  const end = new Site(Action.End, 0, body, 'finish', 0);

  const parts = impParts(program, (phrase, slots) => {
    const first = refocus(
      compile(phrase, { slots, sites: phrase === body ? terms : undefined }, dialect),
      undefined,
      dialect,
    );
    return (state) => {
      const axioms = new Axioms({ state, channels }, dialect);
      if (isCommand(phrase) || dialect.stepsInExpressions) return configOf(0, first, end, axioms);
      // An expression takes no step, even when it is the whole program.
      const value = axioms.valueOf(first);
      return isHalt(value) ? configOf(0, first, end, axioms, value) : configOf(0, value, end, axioms);
    };
  });

  function programText({ code }: SmallStepConfig, limit: number): string {
    if (code === ENDED) return dialect.endsInSkip ? 'skip' : '';
    if (!(code instanceof Place)) return showConstant(code, limit);
    // Each level adds a character at least, so those beyond the limit would not be seen.
    const { phrase, rest } = inContext(code, limit);
    return rest ? `… ${printPhrase(phrase, { limit })}` : printPhrase(phrase, { limit });
  }

  const pair = (text: string | undefined, state: Store, limit: number): string => {
    const bindings = `[${showState(bindingsOf(state, locations), limit).slice(1, -1)}]`;
    return text ? `⟨${text}, ${bindings}⟩` : bindings;
  };

  function derivationAt(config: SmallStepConfig): Derivation | undefined {
    const { state } = stepOnce(machine, config);
    const side = (phrase: Phrase | undefined, store: Store): string =>
      pair(phrase && printPhrase(phrase, { limit: TERM_LIMIT }), store, TERM_LIMIT);
    let tree: Derivation | undefined;
    for (const { rule, before, after } of transitionsAt(config, dialect))
      tree = {
        rule,
        premises: tree ? [tree] : [],
        judgement: () => `${side(before, config.state)} ⇒ ${side(after, state)}`,
      };
    return tree;
  }

  function readBack(config: SmallStepConfig, limit: number): Reading {
    if (!(config.code instanceof Place)) return { before: '', redex: programText(config, limit) || 'skip', after: '' };
    const { phrase, focus, rest } = inContext(config.code, Math.ceil(limit / 4));
    const around = printPhrase(phrase, { limit: 4 * limit, hole: { node: focus, text: HOLE } });
    return aroundHole(around, printPhrase(focus, { limit }), rest !== undefined);
  }

  const { declares, start } = parts.common;
  const shared = impPanels(program, smallStepTrails(terms), showConstant);
  const machine: Machine<SmallStepConfig, Constant> = {
    ...parts.common,
    name: 'small-step',
    siteCount: terms.length + 1,
    run: smallStepRun(dialect, end),
    stops: smallStepStops(program, terms, dialect, table),
    view: {
      ...loopFrames(parts.phrases),
      frame: (config) => config,
      bindings: shared.bindings,
      stack: () => [],
      panels: (config, previous) => [
        programPanel(config, dialect),
        ...shared.output(config, previous),
        stepPanel(config, dialect),
        shared.state(config, previous),
      ],
    },
    readings: { ...parts.readings, readBack },
    loops: { turns: once(() => terms.filter(isLaterTurn).map(({ site }) => site)), describeTurn: parts.describeTurn },
    transitions: { show: (config, limit) => pair(programText(config, limit), config.state, limit), derivationAt },
    rules: {
      parts: ['program', 's'],
      legend: legendOf(dialect),
      table,
      at(config, limit) {
        const axiom = axiomAt(config, dialect);
        const rows = table.filter(({ name }) => name === axiom?.rule);
        const rule = rows[axiom?.operand === false ? rows.length - 1 : 0];
        const state = showField(parts.stateOf(config, limit));
        return rule && { rule, letters: [...lettersAt(config, dialect, limit), ['s', state]] };
      },
    },
    notation: smallStepNotation(
      locations,
      cssNotation(declares, () => showField(parts.stateOf(start, Infinity))),
    ),
    followThrough: smallStepFollowThrough(locations, dialect),
    rule: (config) => axiomAt(config, dialect)?.rule ?? null,
    explain: (config) => explain(config, dialect),
    fields: (config, limit) => ({
      program: programText(config, limit),
      state: parts.stateOf(config, limit),
      ...parts.channelsOf(config, limit),
    }),
    listing: () => [printPhrase(body)],
  };
  return machine;
}

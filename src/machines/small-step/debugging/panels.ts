import { take } from '../../../base/collections.ts';
import { showConstant } from '../../../base/constant.ts';
import { type Line, toned } from '../../../base/styled.ts';
import { widthOf } from '../../../base/width.ts';
import { printPhrase } from '../../../imp/syntax/print.ts';
import type { Phrase } from '../../../imp/syntax/tree.ts';
import { Action, subjectOf } from '../../css-shared/site.ts';
import { panel } from '../../debugging/panels.ts';
import { HOLE } from '../../readings.ts';
import type { Panel, Room, Row } from '../../view.ts';
import { ENDED, Place, type SmallStepConfig } from '../code.ts';
import type { Dialect } from '../dialects.ts';
import { axiomAt, commandsOf, plugged, type Transition, transitionsAt } from '../transition.ts';

// An expression with more than this around its redex shows only the nearest part.
const NEAREST_LEVELS = 60;
const SEARCHED_TEXT = 2_000;

/** A command with its redex marked, cut on the left if the redex would otherwise be out of sight. */
function markedLine(phrase: Phrase, focus: Phrase, isPartial: boolean, limit: number): Line {
  const text = printPhrase(phrase, { limit: SEARCHED_TEXT + limit, hole: { node: focus, text: HOLE } });
  const [before, after = ''] = text.split(HOLE);
  const isCut = isPartial || before.length > limit * 0.6;
  const lead = isCut
    ? `…${Array.from(before)
        .slice(-Math.ceil(limit * 0.4))
        .join('')}`
    : before;
  return [toned(lead), toned(printPhrase(focus, { limit }), 'running'), toned(isPartial ? `${after}…` : after)];
}

/** A row for each command that is left. Only those that are shown are made. */
function* programRows({ code }: SmallStepConfig, { endsInSkip }: Dialect): Generator<Row> {
  if (!(code instanceof Place)) {
    if (code !== ENDED || endsInSkip)
      yield { key: '0', text: (limit) => [toned(code === ENDED ? 'skip' : showConstant(code, limit))] };
    return;
  }
  const isDropped = code.term.action === Action.Seq;
  const focus: Phrase = isDropped ? { kind: 'skip', span: code.term.phrase.span } : plugged(code);
  let [first, rest, levels] = [focus, isDropped ? code : code.outer, 0];
  for (; rest && rest.term.action !== Action.Seq; rest = rest.outer)
    if (++levels <= NEAREST_LEVELS) first = plugged(rest, first);
  let text = (limit: number): Line => markedLine(first, focus, levels > NEAREST_LEVELS, limit);
  let count = 0;
  for (; rest; rest = rest.outer)
    for (const command of commandsOf(rest.term.parts[1].shown)) {
      const before = text;
      yield { key: String(count++), text: (limit) => [...before(limit), toned(';')] };
      text = (limit) => [toned(printPhrase(command, { limit }))];
    }
  yield { key: String(count), text };
}

/** `⟨S, s⟩ ⇒ ⟨S', s'⟩`, whose two programs share `room`. */
function judgement({ before, after }: Transition, state: string, room: number): string {
  const spare = room - widthOf(`⟨, s⟩ ⇒ ${after ? '⟨, ⟩' : ''}${state}`);
  const [left, right] = [before, after].map((phrase) => (phrase ? printPhrase(phrase, { limit: room }).length : 0));
  const shown = (phrase: Phrase, other: number): string =>
    printPhrase(phrase, { limit: Math.max(8, Math.floor(spare / 2), spare - other) });
  return `⟨${shown(before, right)}, s⟩ ⇒ ${after ? `⟨${shown(after, left)}, ${state}⟩` : state}`;
}

/** The derivation as it is drawn on a board: each line stands on the bar of the rule that has it as its premise. */
function* derivationRows(config: SmallStepConfig, dialect: Dialect, { width }: Room): Generator<Row> {
  const { head } = config;
  const value = head.action === Action.Sto ? axiomAt(config, dialect)?.operand : undefined;
  const state = value === undefined ? 's' : `s[${subjectOf(head)} ↦ ${showConstant(value, 12)}]`;
  let above = 0;
  for (const [index, line] of take(transitionsAt(config, dialect), NEAREST_LEVELS).entries()) {
    const length = widthOf(judgement(line, state, width));
    const bar = '─'.repeat(Math.max(3, Math.min(Math.max(above, length), width - line.rule.length - 1)));
    above = length;
    yield { key: `bar ${index}`, text: () => [toned(`${bar} `, 'faint'), toned(line.rule, 'accent')] };
    // A row that is unfolded is asked for far more than the width.
    yield { key: String(index), text: (limit) => [toned(judgement(line, state, limit > width + 1 ? limit : width))] };
  }
}

export const programPanel = (config: SmallStepConfig, dialect: Dialect): Panel =>
  panel(
    'Program',
    'the program that is left, with the part that steps next marked',
    2.1,
    () => programRows(config, dialect),
    {
      band: 'source',
      empty: 'nothing: only the state is left',
    },
  );

export const stepPanel = (config: SmallStepConfig, dialect: Dialect): Panel =>
  panel(
    'Next step',
    'the derivation of the next step: above each bar is the premise of its rule, and s is the state now',
    20,
    (room) => derivationRows(config, dialect, room),
    { note: dialect.name, empty: 'no rule applies' },
  );

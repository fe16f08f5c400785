import { once, remembered } from '../../base/collections.ts';
import { showConstant } from '../../base/constant.ts';
import { printPhrase } from '../../imp/syntax/print.ts';
import { childrenOf, isCommand, type Phrase } from '../../imp/syntax/tree.ts';
import { type Branch, beginningOf, type History, onceKnown, type Tree } from '../readings.ts';
import type { CssConfig } from './config.ts';
import type { Phrases } from './phrases.ts';
import { Action, type Site } from './site.ts';
import { showStates } from './states.ts';

const RULES = {
  constant: 'CONST',
  location: 'LOC',
  op: 'OP',
  not: 'OP',
  skip: 'SKIP',
  assign: 'ASS',
  sequence: 'SEQ',
  if: 'COND',
  while: 'LOOP',
  input: 'READ',
  print: 'PRINT',
  'print-text': 'PRINT',
};

export interface Shape {
  readonly phrases: Phrases;
  readonly entries: ReadonlyMap<Phrase, Site>;
  readonly locations: readonly string[];
}

/**
 * The big-step derivation, read off the run. By the correctness theorem each judgement `(P, s) ⇓ (V, s')` is one
 * stretch of steps: it starts where the code of P is next, and ends in the state s' with any V on top of the stack.
 */
export function cssJudgements(history: History<CssConfig>, { phrases, entries, locations }: Shape): Tree<CssConfig> {
  const made = new Map<string, Branch>();
  const depthOf = (phrase: Phrase): number => entries.get(phrase)?.depth ?? 0;
  const isIn = (phrase: Phrase, { head }: CssConfig): boolean =>
    head.action !== Action.End && phrases.contains(phrase, head.phrase);
  const lastFound = new Map<Phrase, { readonly from: CssConfig; readonly end: CssConfig }>();

  /** All the commands of a long sequence end together, so the answer for one serves the rest. */
  function endOf(phrase: Phrase, from: CssConfig): CssConfig | undefined {
    const whole = phrases.endingWith(phrase);
    const known = lastFound.get(whole);
    if (known && known.from.step <= from.step && from.step < known.end.step) return known.end;
    const end = history.after(from, depthOf(whole), (later) => !isIn(whole, later) || later.step === known?.from.step);
    const found = known && end?.step === known.from.step && isIn(whole, end) ? known.end : end;
    if (found) lastFound.set(whole, { from, end: found });
    return found;
  }

  /** Each turn of a loop is a judgement of its own, and a premise of the turn before. */
  function turnBefore(loop: Phrase, config: CssConfig): Branch {
    const start = history.before(
      config,
      depthOf(loop) + 1,
      ({ head }) => head.action === Action.Loop && head.phrase === loop,
    );
    return judgement(loop, start ?? history.start);
  }

  /** The judgement about `phrase` that `config` is within. */
  function around(phrase: Phrase, config: CssConfig): Branch {
    if (phrase.kind !== 'while')
      return judgement(
        phrase,
        beginningOf(history, config, depthOf(phrase), (other) => isIn(phrase, other)),
      );
    return config.head.action === Action.Loop && config.head.phrase === phrase
      ? judgement(phrase, config)
      : turnBefore(phrase, config);
  }

  function judgement(phrase: Phrase, start: CssConfig): Branch {
    const key = `${start.step}:${phrases.numberOf(phrase)}`;
    return remembered(made, key, () => build(key, phrase, start));
  }

  function build(key: string, phrase: Phrase, start: CssConfig): Branch {
    const parts = childrenOf(phrase);
    const startOf = (part: Phrase, from: CssConfig | undefined): CssConfig | undefined =>
      from && (isIn(part, from) ? from : history.after(from, depthOf(part), (later) => isIn(part, later)));
    const end = onceKnown(() => endOf(phrase, start));
    const firstStart = onceKnown(() => startOf(parts[0], start));
    const firstEnd = onceKnown(() => {
      const from = firstStart();
      return from && endOf(parts[0], from);
    });
    const truth = (): unknown => (phrase.kind === 'if' || phrase.kind === 'while' ? firstEnd()?.stack?.top : undefined);

    function premises(): [Phrase, CssConfig | undefined][] {
      if (parts.length === 0) return [];
      const first: [Phrase, CssConfig | undefined] = [parts[0], firstStart()];
      if (phrase.kind === 'op') return [first, [phrase.right, startOf(phrase.right, start)]];
      const second =
        phrase.kind === 'sequence' || truth() === true ? parts[1] : truth() === false ? parts[2] : undefined;
      const secondStart = second && startOf(second, firstEnd());
      if (!second || !secondStart) return [first];
      return phrase.kind === 'while'
        ? [first, [second, secondStart], [phrase, endOf(second, secondStart)]]
        : [first, [second, secondStart]];
    }

    function parent(): Branch | undefined {
      if (start.depth > depthOf(phrase)) return turnBefore(phrase, start);
      const outer = phrases.parentOf(phrase);
      return outer && around(outer, start);
    }

    function label(limit: number): string {
      const room = Math.ceil(limit / 5);
      const last = end();
      const [before, after] = showStates(phrase, last ? [start.state, last.state] : [start.state], locations, room);
      const value = last?.stack && !isCommand(phrase) ? showConstant(last.stack.top, room) : 'skip';
      const rest = `, ${before}) ⇓ ${last ? `(${value}, ${after})` : '?'}`;
      return `(${printPhrase(phrase, { limit: Math.max(8, limit - rest.length - 1) })}${rest}`;
    }

    const children = (): Branch[] => premises().flatMap(([part, from]) => (from ? [judgement(part, from)] : []));
    const settled = onceKnown(() => end() && children());
    const tag = (): string => RULES[phrase.kind] + (truth() === true ? '1' : truth() === false ? '2' : '');
    return { key, step: start.step, tag, label, parent: once(parent), children: () => settled() ?? children() };
  }

  return {
    at: (config) =>
      config.head.action === Action.End
        ? judgement(config.head.phrase, history.start)
        : around(config.head.phrase, config),
  };
}

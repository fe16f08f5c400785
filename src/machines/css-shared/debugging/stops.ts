import { once } from '../../../base/collections.ts';
import type { ImpProgram } from '../../../imp/program.ts';
import { childrenOf, isCommand, type Phrase } from '../../../imp/syntax/tree.ts';
import { lineOf } from '../../../source/source.ts';
import { kindAt, siteFinder, sitesBy } from '../../debugging/stops.ts';
import { type Flow, lineStarts } from '../../line-starts.ts';
import { NO_FLOOR } from '../../machine.ts';
import type { Kind, Stops } from '../../stops.ts';
import type { CssConfig } from '../config.ts';
import type { Engine } from '../engine.ts';
import { Action, type Site, subjectOf } from '../site.ts';

const SUMMARIES: ReadonlyMap<Action, string> = new Map([
  [Action.Loop, 'a loop is about to be tested'],
  [Action.Sto, 'a location is written'],
  [Action.Br, 'a branch is chosen'],
  [Action.Operator, 'an operator is applied'],
  [Action.Fetch, 'a location is read'],
  [Action.Push, 'a constant is pushed'],
  [Action.Skip, 'a skip does nothing'],
  [Action.Read, 'an integer is read from the input'],
  [Action.Print, 'a line is printed'],
  [Action.Output, 'a print is taken apart'],
  [Action.Assign, 'an assignment is taken apart'],
  [Action.If, 'a conditional is taken apart'],
  [Action.Seq, 'a sequence is taken apart'],
  [Action.Split, 'an operation is taken apart'],
]);

const HAVE_SUBJECTS = [Action.Sto, Action.Fetch, Action.Operator, Action.Assign];
const REDUCING = [
  Action.Fetch,
  Action.Operator,
  Action.Not,
  Action.Skip,
  Action.Sto,
  Action.Br,
  Action.Loop,
  Action.Read,
  Action.Print,
];

/** A sequence is only its parts, and an `else skip` that was not written is nowhere. */
export const isWritten = (phrase: Phrase): boolean =>
  phrase.kind !== 'sequence' && !(phrase.kind === 'skip' && phrase.implied);

/** Where a loop that has made a turn is unfolded again. */
export const laterUnfoldings = (sites: readonly Site[], entries: ReadonlyMap<Phrase, Site>): Site[] =>
  sites.filter((site) => site.action === Action.Loop && entries.get(site.phrase) !== site);

export function cssStops(
  program: ImpProgram,
  engine: Engine<unknown>,
  sites: readonly Site[],
  entries: () => ReadonlyMap<Phrase, Site>,
): Stops<CssConfig> {
  const where = siteFinder(sites);
  const isFirstUnfolding = (site: Site): boolean => site.action === Action.Loop && entries().get(site.phrase) === site;

  function kindsFor([action, summary]: [Action, string]): Kind<CssConfig>[] {
    const rule = engine.rules.get(action)?.name;
    if (rule === undefined) return [];
    const alias = engine.aliases.get(action);
    const matching = sites.filter((site) => engine.rules.get(site.action)?.name === rule);
    const names = alias === undefined ? [] : [alias];
    if (alias?.toLowerCase() !== rule) names.push(rule);
    return names.map((name) => kindAt(name, summary, matching, HAVE_SUBJECTS.includes(action) ? subjectOf : undefined));
  }

  function flowOf(phrase: Phrase): Flow<Phrase> {
    const line = isWritten(phrase) ? lineOf(phrase.span) : undefined;
    if (phrase.kind === 'if') return { line, inOrder: [phrase.test], branches: [phrase.whenTrue, phrase.whenFalse] };
    return {
      line,
      inOrder: phrase.kind === 'op' ? [phrase.right, phrase.left] : childrenOf(phrase),
      repeats: phrase.kind === 'while',
    };
  }

  function lines(): Map<number, number[]> {
    if (program.body.span.source !== program.source) return new Map();
    return sitesBy([
      ...lineStarts(program.body, flowOf, []).map(([line, phrase]) => [line, entries().get(phrase)] as const),
      ...laterUnfoldings(sites, entries()).map((site) => [lineOf(site.phrase.span), site] as const),
    ]);
  }

  const commands = once(() => {
    const first = [...entries()].filter(([phrase]) => isCommand(phrase) && isWritten(phrase)).map(([, site]) => site);
    return [...first, ...laterUnfoldings(sites, entries())].map(({ site }) => site);
  });

  return {
    kinds: once(() => [...SUMMARIES].flatMap(kindsFor)),
    entries: () => new Map(),
    lines: once(lines),
    next: () => ({ sites: commands(), floor: NO_FLOOR }),
    // Just before a loop's first test, it is that loop which `finish` runs to its end.
    outside: ({ head, depth }, direction) => (direction === 'forwards' && isFirstUnfolding(head) ? depth : depth - 1),
    reductions: once(() => ({ sites: where(({ action }) => REDUCING.includes(action)) })),
    rebindings: once(() => where(({ action }) => action === Action.Sto)),
    descents: once(() => where(isFirstUnfolding)),
  };
}

import { once } from '../../../base/collections.ts';
import type { ImpProgram } from '../../../imp/program.ts';
import { childrenOf, isCommand, type Phrase } from '../../../imp/syntax/tree.ts';
import { lineOf } from '../../../source/source.ts';
import { isWritten } from '../../css-shared/debugging/stops.ts';
import { Action, subjectOf } from '../../css-shared/site.ts';
import { kindAt, siteFinder, sitesBy } from '../../debugging/stops.ts';
import { type Flow, lineStarts } from '../../line-starts.ts';
import { NO_FLOOR } from '../../machine.ts';
import type { Rule } from '../../rules.ts';
import type { Kind, Stops } from '../../stops.ts';
import { Place, type SmallStepConfig, type Term } from '../code.ts';
import type { Dialect } from '../dialects.ts';
import { refocus } from '../focus.ts';
import { axiomAt } from '../transition.ts';

/** For each word that `break` may accept: what it stops at, and the terms where it can. */
const KINDS: Readonly<Record<string, readonly [summary: string, action: Action]>> = {
  while: ['a loop is about to be tested', Action.Loop],
  'while-tt': ['a loop makes a turn', Action.Loop],
  'while-ff': ['a loop ends', Action.Loop],
  ass: ['a location is written', Action.Sto],
  if: ['a branch is chosen', Action.Br],
  'if-tt': ['a then branch is chosen', Action.Br],
  'if-ff': ['an else branch is chosen', Action.Br],
  skip: ['a skip does nothing', Action.Skip],
  'seq-skip': ['a finished command is dropped', Action.Seq],
  var: ['a location is read', Action.Fetch],
  op: ['an operator is applied', Action.Operator],
  not: ['a boolean is negated', Action.Not],
  and: ['the left of && has its value', Action.Br],
  or: ['the left of || has its value', Action.Br],
  read: ['an integer is read from the input', Action.Read],
  print: ['a line is printed', Action.Print],
};

/** The course's own names for the same things. */
const ALIASES: Readonly<Record<string, string>> = { LOOP: 'while', STO: 'ass' };

const HAVE_SUBJECTS = [Action.Sto, Action.Fetch, Action.Operator];
const CONNECTIVES: Readonly<Record<string, string>> = { and: '&&', or: '||' };

/** A loop is made twice. The one for its later turns is the W in its own `S; W`. */
export const isLaterTurn = (term: Term): boolean => term.action === Action.Loop && term.parts[1].parts[1] === term;

const isFirstTurn = (term: Term): boolean => term.action === Action.Loop && !isLaterTurn(term);

export function smallStepStops(
  program: ImpProgram,
  terms: readonly Term[],
  dialect: Dialect,
  table: readonly Rule[],
): Stops<SmallStepConfig> {
  const where = siteFinder(terms);

  function kindFor(name: string): Kind<SmallStepConfig> {
    const rule = ALIASES[name] ?? name;
    const [summary, action] = KINDS[rule];
    const isOwn = ({ action: own, shown }: Term): boolean =>
      own === action && (shown.kind !== 'if' || shown.sugar === CONNECTIVES[rule]);
    const kind = kindAt(name, summary, terms.filter(isOwn), HAVE_SUBJECTS.includes(action) ? subjectOf : undefined);
    if (!/-(tt|ff)$/.test(rule)) return kind;
    const test = (config: SmallStepConfig): boolean => axiomAt(config, dialect)?.rule === rule;
    return { ...kind, trigger: () => ({ ...kind.trigger(), test }) };
  }

  /** The first redex of each command as it was written. A `skip` that is final has none, unless something follows it. */
  const entries = once(() => {
    const found = new Map<Phrase, Term>();
    for (const term of terms) {
      if (term.role !== 'start' || !isCommand(term.phrase) || isLaterTurn(term)) continue;
      const isSequence = term.action === Action.Seq;
      if (isSequence && term.parts[0].action !== Action.Skip) continue;
      const first = refocus(term, undefined, dialect);
      if (first instanceof Place) found.set(isSequence ? term.parts[0].phrase : term.phrase, first.term);
    }
    return new Map([...found].filter(([phrase]) => isWritten(phrase)));
  });

  function flowOf(phrase: Phrase): Flow<Phrase> {
    const line = entries().has(phrase) ? lineOf(phrase.span) : undefined;
    const commands = childrenOf(phrase).filter(isCommand);
    if (phrase.kind === 'if') return { line, inOrder: [], branches: commands };
    return { line, inOrder: commands, repeats: phrase.kind === 'while' };
  }

  function lines(): Map<number, number[]> {
    if (program.body.span.source !== program.source) return new Map();
    return sitesBy([
      ...lineStarts(program.body, flowOf, []).map(([line, phrase]) => [line, entries().get(phrase)] as const),
      ...terms.filter(isLaterTurn).map((term) => [lineOf(term.phrase.span), term] as const),
    ]);
  }

  const names = new Set(['while', 'if', ...table.map(({ name }) => name)]);
  const commands = once(() => [...Array.from(entries().values(), ({ site }) => site), ...where(isLaterTurn)]);
  return {
    kinds: once(() => [...Object.keys(KINDS).filter((name) => names.has(name)), ...Object.keys(ALIASES)].map(kindFor)),
    entries: () => new Map(),
    lines: once(lines),
    next: () => ({ sites: commands(), floor: NO_FLOOR }),
    outside: ({ code, depth }, direction) =>
      direction === 'forwards' && code instanceof Place && isFirstTurn(code.term) ? depth : depth - 1,
    reductions: once(() => ({ sites: where(() => true) })),
    rebindings: once(() => where(({ action }) => action === Action.Sto)),
    descents: once(() => where(isFirstTurn)),
  };
}

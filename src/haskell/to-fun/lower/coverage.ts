import { remembered } from '../../../base/collections.ts';
import { type Recursion, recurse } from '../../../base/recursion.ts';
import { quoted, shorten } from '../../../base/text.ts';
import { type Constructor, infixName, isTuple, prefixName } from '../../../fun/core/data.ts';
import { showValue } from '../../../fun/core/print-value.ts';
import type { Value } from '../../../fun/core/value.ts';
import { CONS, NIL } from '../../../fun/lower/paths.ts';
import type { Resolver } from '../../../fun/names/resolve.ts';
import type { Diagnostic, Findings } from '../../../source/diagnostic.ts';
import type { Span } from '../../../source/source.ts';
import { isInPrelude } from '../names/prelude.ts';
import { type Pattern, partsOfPatterns } from '../syntax/patterns.ts';
import type { Clause, Guard, Match, Qualifier } from '../syntax/tree.ts';
import { constructorOf } from './tests.ts';

// Missing and unreachable cases, by Maranget's question: is there a value that this row matches and those above do not?

/** A pattern without its names. A head that is no constructor is a literal, or for `n + k` a thing that equals no other. */
type Cell =
  { readonly head: Constructor | { readonly literal: Value } | symbol; readonly fields: readonly Cell[] } | undefined;
type Row = readonly Cell[];

// The question is NP-hard. Past this many cells a match counts as incomplete, and gets no warning.
const EFFORT = 300_000;

class GaveUp extends Error {}

const keyOf = ({ head }: NonNullable<Cell>): unknown =>
  typeof head === 'object' && 'literal' in head ? head.literal : head;
const constructorIn = (cell: Cell): Constructor | undefined =>
  typeof cell?.head === 'object' && 'type' in cell.head ? cell.head : undefined;
const anything = (count: number): Row => Array.from({ length: count }, () => undefined);

function* cellOf(pattern: Pattern, resolver: Resolver): Recursion<Cell> {
  switch (pattern.kind) {
    case 'wildcard':
      return undefined;
    case 'variable':
      return pattern.pattern && (yield cellOf(pattern.pattern, resolver));
    case 'successor':
      return { head: Symbol(), fields: [] };
    case 'constant':
      return { head: { literal: pattern.value }, fields: [] };
    case 'string':
      return [...pattern.text].reduceRight<Cell>(
        (tail, literal) => ({ head: CONS, fields: [{ head: { literal }, fields: [] }, tail] }),
        { head: NIL, fields: [] },
      );
    case 'constructor': {
      const fields: Cell[] = [];
      for (const field of pattern.fields) fields.push(yield cellOf(field, resolver));
      return { head: constructorOf(pattern, resolver), fields };
    }
  }
}

/** A value whose head is none of these. */
function otherThan(heads: ReadonlyMap<unknown, NonNullable<Cell>>): Cell {
  const [[sample, cell] = []] = heads;
  const unused = constructorIn(cell)?.type.constructors.find((con) => !heads.has(con));
  if (unused || !cell) return unused && { head: unused, fields: anything(unused.arity) };
  if ([...heads.keys()].some((key) => typeof key === 'symbol')) return { head: { literal: -1 }, fields: [] };
  const candidate = (count: number): Value => (typeof sample === 'string' ? String.fromCodePoint(97 + count) : count);
  let count = 0;
  while (heads.has(candidate(count))) count++;
  return { head: { literal: candidate(count) }, fields: [] };
}

/** Values that `row` matches and none of `above` does, if there are any. */
function* example(above: readonly Row[], row: Row, effort: { left: number }): Recursion<Row | undefined> {
  effort.left -= (above.length + 1) * (row.length + 1);
  if (effort.left < 0) throw new GaveUp();
  if (above.length === 0 || row.length === 0) return above.length === 0 ? row : undefined;
  const heads = new Map(above.flatMap(([first]) => (first ? [[keyOf(first), first] as const] : [])));
  const [first, ...rest] = row;
  const all = constructorIn(heads.values().next().value)?.type.constructors;
  if (!first && !all?.every((con) => heads.has(con))) {
    const open = above.flatMap(([own, ...others]) => (own ? [] : [others]));
    const found = yield example(open, rest, effort);
    return found && [otherThan(heads), ...found];
  }
  for (const cell of first ? [first] : heads.values()) {
    if (!first) effort.left -= above.length;
    const { length } = cell.fields;
    const opened = ([own, ...others]: Row): Row[] =>
      own && keyOf(own) !== keyOf(cell) ? [] : [[...(own?.fields ?? anything(length)), ...others]];
    const found = yield example(above.flatMap(opened), opened(row)[0], effort);
    if (found) return [{ head: cell.head, fields: found.slice(0, length) }, ...found.slice(length)];
  }
  return undefined;
}

// An example is for reading, so only its top is shown.
const DEEPEST_EXAMPLE = 12;

function showCell(cell: Cell, isArgument: boolean, depth = 0): string {
  if (!cell || typeof cell.head === 'symbol') return '_';
  if (depth > DEEPEST_EXAMPLE) return '…';
  const { head, fields } = cell;
  const bracketed = (text: string): string => (isArgument ? `(${text})` : text);
  if ('literal' in head) return head.literal === -1 ? bracketed('-1') : showValue(head.literal, 20);
  const shown = (asArguments: boolean): string[] => fields.map((field) => showCell(field, asArguments, depth + 1));
  if (isTuple(head)) return `(${shown(false).join(', ')})`;
  if (head === CONS) {
    const [first, rest] = [showCell(fields[0], true, depth + 1), showCell(fields[1], false, depth + 1)];
    return /^\[/.test(rest) && rest.endsWith(']')
      ? `[${first}${rest === '[]' ? ']' : `, ${rest.slice(1)}`}`
      : bracketed(`${first}:${rest}`);
  }
  if (head.precedence !== undefined) return bracketed(shown(true).join(` ${infixName(head.name)} `));
  return fields.length === 0 ? head.name : bracketed([prefixName(head.name), ...shown(true)].join(' '));
}

/** Knows which guards and matches cannot fail, and warns of those that can, and of what can never be reached. */
export class Coverage {
  /** Each warning of a missing case, with the equations or alternatives that it is about. */
  readonly gaps = new Map<Diagnostic, Span>();
  private readonly exhaustive = new Map<Match, boolean>();

  constructor(
    private readonly resolver: Resolver,
    private readonly findings: Findings,
  ) {}

  isIrrefutable(pattern: Pattern): boolean {
    return partsOfPatterns([pattern]).every((part) =>
      part.kind === 'constructor'
        ? constructorOf(part, this.resolver).type.constructors.length === 1
        : /^(variable|wildcard)$/.test(part.kind),
    );
  }

  canFail(qualifier: Qualifier): boolean {
    if (qualifier.kind !== 'test') return qualifier.kind === 'from' && !this.isIrrefutable(qualifier.pattern);
    const meaning = this.resolver.meaningOf(qualifier.test);
    return meaning?.kind !== 'boolean' || !meaning.value;
  }

  alwaysHolds({ qualifiers }: Guard): boolean {
    return !qualifiers.some((qualifier) => this.canFail(qualifier));
  }

  /** Whether, once its patterns match, the next clause is never tried. */
  isFinal({ guards }: Clause): boolean {
    return guards.some((guard) => this.alwaysHolds(guard));
  }

  isExhaustive(match: Match): boolean {
    return remembered(this.exhaustive, match, () => {
      try {
        return this.examine(match);
      } catch (error) {
        if (error instanceof GaveUp) return false;
        throw error;
      }
    });
  }

  private examine(match: Match): boolean {
    const { clauses, subjects, owner, span } = match;
    const warns = (match.of === 'equations' || match.of === 'case') && !isInPrelude(span);
    const effort = { left: EFFORT };
    const find = (above: readonly Row[], row: Row): Row | undefined => recurse(example(above, row, effort));
    const show = (row: Row): string =>
      quoted(
        shorten(
          owner
            ? [prefixName(owner.name), ...row.map((cell) => showCell(cell, true))].join(' ')
            : showCell(row[0], false),
          60,
        ),
      );
    const rows = clauses.map(({ patterns }) => patterns.map((pattern) => recurse(cellOf(pattern, this.resolver))));
    const finalAmong = (count: number): Row[] =>
      rows.slice(0, count).filter((_, index) => this.isFinal(clauses[index]));
    const noun = owner ? 'equation' : 'alternative';

    const missing = find(finalAmong(rows.length), anything(subjects.length));
    if (!warns) return !missing;
    if (missing) {
      const unmatched = find(rows, anything(subjects.length));
      const gap = this.findings.warn({
        message: unmatched
          ? `no ${noun} matches ${show(unmatched)}`
          : `no ${noun} is left for ${show(missing)} if its guards all fail`,
        span: owner?.span ?? { ...span, end: span.start + 'case'.length },
        hint: unmatched ? 'add one, unless that cannot happen' : 'make the last guard `otherwise`',
      });
      this.gaps.set(gap, span);
    }
    for (const [index, clause] of clauses.entries()) {
      const dead = clause.guards[clause.guards.findIndex((guard) => this.alwaysHolds(guard)) + 1];
      if (dead && this.isFinal(clause))
        this.findings.warn({
          message: 'this guard is never tried, because the one before always holds',
          span: dead.span,
        });
      if (find(finalAmong(index), rows[index])) continue;
      this.findings.warn({
        message: `this ${noun} is never reached: one above it always matches ${show(rows[index])} first`,
        span: clause.span,
        hint: 'they are tried from the top, so put the special cases first',
      });
    }
    return !missing;
  }
}

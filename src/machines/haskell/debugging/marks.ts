import { lastAtMost, remembered } from '../../../base/collections.ts';
import { preorder } from '../../../base/tree.ts';
import { bareName, type Global, isOwn } from '../../../haskell/core/globals.ts';
import { hasParameters, isDerived, subexpressions } from '../../../haskell/core/parts.ts';
import type { Binder, Clause, Definition, Expr } from '../../../haskell/core/tree.ts';
import { asFunction } from '../../../haskell/core/type.ts';
import type { HaskellProgram } from '../../../haskell/program.ts';
import { lineOf, type Source, type Span } from '../../../source/source.ts';
import { FIRST_MARKED_SITE } from '../code.ts';
import { testIn } from '../counterexample.ts';
import type { Marks } from '../linking/link.ts';

const unannotated = (expr: Expr): Expr => (expr.kind === 'annotated' ? unannotated(expr.body) : expr);

/** Whether the machine comes to it in a step of its own, even as an argument. */
const takesWork = (expr: Expr): boolean =>
  expr.kind === 'apply' ? expr.fn.kind !== 'constructor' : /^(let|if|case|comprehension)$/.test(expr.kind);

/** Where any function has just been entered that has no site of its own: a library's, or a lambda. */
export const OTHER_ENTRY = FIRST_MARKED_SITE;
/** Where an exception is about to be thrown. */
export const RAISING = OTHER_ENTRY + 1;

/** Gives a site to each place in the program's own text that a breakpoint can name. */
export class ProgramMarks implements Marks {
  siteCount = RAISING + 1;
  /** A local function `go` of `f` is `f.go`. */
  readonly entries = new Map<string, number[]>();
  readonly headings = new Map<string, Span>();
  /** Where the run comes to each line. */
  readonly arrivals = new Map<Source, Map<number, number[]>>();
  /** Where the equation, guard or alternative on each line has been chosen. */
  readonly choices = new Map<Source, Map<number, number[]>>();
  /** The same for each definition at the top of a module. */
  readonly topEntries = new Map<Global, number>();
  /** Those of them that may be functions, though they have no parameters. */
  readonly pointFree = new Set<number>();
  /** The library functions and constants that the program names. */
  readonly borrowed = new Set<Global>();
  readonly definitions: readonly Definition[];
  /** The sites of each definition come together. */
  private readonly firstSites: number[] = [];
  private readonly sites = new Map<Expr, number>();
  private readonly entrySites = new Map<Expr, number>();

  constructor({ units, entry, entities }: HaskellProgram) {
    this.definitions = units.flatMap((unit) => [...unit.definitions.values()]).filter(({ span }) => !isDerived(span));
    for (const { name, body, span } of this.definitions) {
      this.firstSites.push(this.siteCount);
      const [site, type] = [this.markEntry(bareName(name), body, span), entities.findValue(name)?.scheme?.type];
      this.topEntries.set(name, site);
      if (!hasParameters(unannotated(body)) && (type === undefined || asFunction(type))) this.pointFree.add(site);
      this.markInside(bareName(name), body);
    }
    this.firstSites.push(this.siteCount);
    if (entry) this.markInside('main', entry.subject);
  }

  /** The definitions that these sites are in. None has a library's. */
  definitionsAt(sites: readonly number[]): Definition[] {
    const { firstSites } = this;
    const places = new Set(sites.map((site) => lastAtMost(firstSites.length, (place) => firstSites[place], site)));
    return this.definitions.filter((_, place) => places.has(place) || sites.some((site) => site < FIRST_MARKED_SITE));
  }

  siteOf(expr: Expr): number | undefined {
    return this.sites.get(expr);
  }

  entrySite(name: string, expr: Expr, isWritten: boolean): number | undefined {
    if (!isWritten) return name === 'raise' ? RAISING : OTHER_ENTRY;
    return this.entrySites.get(expr) ?? (expr.kind === 'function' ? OTHER_ENTRY : undefined);
  }

  private siteFor(sites: Map<Expr, number>, key: Expr): number {
    return remembered(sites, key, () => this.siteCount++);
  }

  private add(lines: ProgramMarks['choices'], span: Span, site: number): void {
    const sites = remembered(
      remembered(lines, span.source, () => new Map<number, number[]>()),
      lineOf(span),
      () => [],
    );
    if (sites.at(-1) !== site) sites.push(site);
  }

  private markEntry(name: string, whole: Expr, heading: Span): number {
    const body = unannotated(whole);
    const site = body.kind === 'function' ? this.siteFor(this.entrySites, body) : this.siteFor(this.sites, body);
    remembered(this.entries, name, () => []).push(site);
    remembered(this.headings, name, () => heading);
    this.add(this.arrivals, heading, site);
    return site;
  }

  private markClause(owner: string, { guards, where, span }: Clause, isChoice: boolean): void {
    for (const { binder, body } of where) this.markLocal(owner, binder, body);
    for (const guard of guards) {
      const site = (): number => this.siteFor(this.sites, unannotated(guard.body));
      if (isChoice) for (const line of [span, guard.span, guard.body.span]) this.add(this.choices, line, site());
      if (isChoice || lineOf(guard.body.span) !== lineOf(span)) this.add(this.arrivals, guard.body.span, site());
    }
  }

  private markLocal(owner: string, { name, span, isHidden }: Binder, body: Expr): void {
    if (body.kind === 'function' && !isHidden) this.markEntry(`${owner}.${name}`, body, span);
    else if (body.kind !== 'function') this.add(this.arrivals, span, this.siteFor(this.sites, unannotated(body)));
  }

  private markInside(owner: string, root: Expr): void {
    for (const expr of preorder(root, subexpressions)) {
      if (expr.kind === 'global' && !isOwn(expr.name)) this.borrowed.add(expr.name);
      if (expr.kind === 'let') for (const { binder, body } of expr.bindings) this.markLocal(owner, binder, body);
      if (expr.kind === 'function' || expr.kind === 'case') {
        const isChoice = /^(equations|case|guards)$/.test(expr.of) || (expr.of === 'lambda' && expr.clauses.length > 1);
        for (const clause of expr.clauses.slice(0, expr.of === 'do' ? 1 : Infinity))
          this.markClause(owner, clause, isChoice);
      }
      // Only the library calls it, so without this no move by lines would stop in the test of a counterexample.
      const test = testIn(expr);
      if (test) this.add(this.arrivals, test.span, this.siteFor(this.sites, unannotated(test)));
      const line = lineOf(expr.span);
      for (const part of subexpressions(expr).map(unannotated))
        if ((takesWork(part) || expr.kind === 'if') && lineOf(part.span) !== line)
          this.add(this.arrivals, part.span, this.siteFor(this.sites, part));
    }
  }
}

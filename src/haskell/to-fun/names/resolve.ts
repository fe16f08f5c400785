import type { Recursion, Within } from '../../../base/recursion.ts';
import { made, recurse } from '../../../base/recursion.ts';
import { plural, quoted } from '../../../base/text.ts';
import type { Meaning } from '../../../fun/names/meaning.ts';
import type { Calculation, Level } from '../../../fun/names/resolve.ts';
import { Resolver } from '../../../fun/names/resolve.ts';
import type { Binder } from '../../../fun/syntax/names.ts';
import type { Application, Definition, Syntax } from '../../../fun/syntax/tree.ts';
import type { Findings } from '../../../source/diagnostic.ts';
import { isArithmetic } from '../../../source/operators.ts';
import type { Pattern } from '../syntax/patterns.ts';
import { bindersIn, partsOfPatterns } from '../syntax/patterns.ts';
import type { Bindings, Clause, Comprehension, Match, Qualifier } from '../syntax/tree.ts';
import { childrenOf } from '../syntax/tree.ts';
import type { HaskellNamespace } from './namespace.ts';

function fieldCount(meaning: Meaning): number | undefined {
  if (meaning.kind === 'constructor') return meaning.con.type.name === 'IO' ? undefined : meaning.con.arity;
  if (meaning.kind === 'builtin') return meaning.name === ':' ? 2 : undefined;
  return meaning.kind === 'boolean' || meaning.kind === 'nil' ? 0 : undefined;
}

/** Resolves Haskell's forms too, and the part of the prelude that is used. */
export class HaskellResolver extends Resolver {
  /** The definitions of each `where` and Haskell `let`, with the number of definitions around them. */
  private readonly grouped = new Map<Binder, { readonly definition: Definition; readonly depth: number }>();
  /** The local definitions that call a function which they are inside. */
  readonly reentrant = new Set<Definition>();

  constructor(override readonly namespace: HaskellNamespace) {
    super(namespace);
  }

  /** The definition of a name from a `where` or a Haskell `let`. */
  localDefinition(binder: Binder): Definition | undefined {
    return this.grouped.get(binder)?.definition;
  }

  override childrenOf(syntax: Syntax): readonly Syntax[] {
    return childrenOf(syntax);
  }

  /** Here an operator is a name, which a program may declare for itself. */
  override calculationIn(syntax: Syntax): Calculation | undefined {
    if (syntax.kind !== 'apply' || syntax.style !== 'infix' || syntax.fn.kind !== 'apply')
      return super.calculationIn(syntax);
    const { fn: name, argument: left } = syntax.fn;
    const meaning = this.meaningOf(name);
    if (name.kind !== 'name' || meaning?.kind !== 'builtin' || !isArithmetic(meaning.name)) return undefined;
    return { kind: 'op', operator: meaning.name, left, right: syntax.argument, span: syntax.span, written: name.name };
  }

  override onlyApplies(meaning: Meaning): boolean {
    return meaning.kind === 'builtin' && meaning.name === '$';
  }

  override resolve(definition: Definition, findings: Findings, outer?: ReadonlyMap<string, Binder>): void {
    super.resolve(definition, findings, outer);
    for (const borrowed of this.namespace.borrowed.values())
      if (!this.used.has(borrowed)) recurse(this.definition(borrowed, { binders: new Map(), outer: undefined }));
  }

  /** A definition does not count as using the names of the `where`s and `let`s inside it. */
  protected override noteUse(binder: Binder): void {
    const { open } = this;
    const depth = this.grouped.get(binder)?.depth ?? 0;
    super.noteUse(binder, depth);
    for (let index = open.length - 1; index >= depth; index--)
      if (open[index].binder === binder) for (const inner of open.slice(index + 1)) this.reentrant.add(inner);
  }

  protected override rule(syntax: Syntax, level: Level): Recursion<void> | undefined {
    switch (syntax.kind) {
      case 'bindings':
        return this.bindings(syntax, level);
      case 'match':
        return this.match(syntax, level);
      case 'comprehension':
        return this.comprehension(syntax, level);
      case 'apply': {
        const inspector = this.inspector(syntax, level);
        if (inspector) this.meanings.set(syntax, inspector);
        return inspector && made(undefined);
      }
      default:
        return super.rule(syntax, level);
    }
  }

  private *bindings({ definitions, body }: Bindings, level: Level): Recursion<void> {
    yield this.visit(body, yield* this.group(definitions, level));
  }

  private *match({ subjects, clauses }: Match, level: Level): Recursion<void> {
    for (const subject of subjects) yield this.visit(subject, level);
    for (const clause of clauses) yield this.clause(clause, level);
  }

  private *comprehension({ qualifiers, element, append }: Comprehension, level: Level): Recursion<void> {
    if (qualifiers.filter(({ kind }) => kind === 'from').length > 1) this.name(append, level);
    yield this.visit(element, yield* this.qualifiers(qualifiers, level));
  }

  /** Definitions that see each other. */
  private *group(definitions: readonly Definition[], outer: Level): Within<void, Level> {
    const level = this.levelOf(
      definitions.map(({ binder }) => binder),
      outer,
    );
    for (const definition of definitions) this.grouped.set(definition.binder, { definition, depth: this.open.length });
    for (const definition of definitions) yield this.definition(definition, level);
    return level;
  }

  private patterns(patterns: readonly Pattern[], outer: Level): Level {
    for (const pattern of partsOfPatterns(patterns)) {
      if (pattern.kind !== 'constructor') continue;
      const { name, fields, span } = pattern;
      const meaning = this.lookUp(name, undefined);
      const count = meaning && fieldCount(meaning);
      this.name(name, { binders: new Map(), outer: undefined }, meaning);
      if (!meaning || count === fields.length) continue;
      const hint =
        count && fields.length === 0
          ? `a pattern with fields needs brackets: \`(${name.name}${' _'.repeat(count)})\``
          : undefined;
      const problem =
        count === undefined
          ? 'is not a constructor'
          : `has ${plural(count, 'field')}, but this pattern gives it ${fields.length}`;
      this.findings.error({ message: `${quoted(name.name)} ${problem}`, span, hint });
    }
    return this.levelOf(bindersIn(patterns), outer);
  }

  private *qualifiers(qualifiers: readonly Qualifier[], outer: Level): Within<void, Level> {
    let level = outer;
    for (const qualifier of qualifiers) {
      if (qualifier.kind === 'let') level = yield* this.group(qualifier.definitions, level);
      else yield this.visit(qualifier.kind === 'test' ? qualifier.test : qualifier.source, level);
      if (qualifier.kind === 'from') level = this.patterns([qualifier.pattern], level);
    }
    return level;
  }

  private *clause({ patterns, where, guards }: Clause, outer: Level): Recursion<void> {
    const level = yield* this.group(where, this.patterns(patterns, outer));
    for (const { qualifiers, body } of guards) yield this.visit(body, yield* this.qualifiers(qualifiers, level));
  }

  /** `is C` or `field C 1`, in a `.fun` file that gives the word no meaning of its own. */
  private inspector({ fn, argument }: Application, level: Level): Meaning | undefined {
    const word = fn.kind === 'apply' ? fn.fn : fn;
    if (word.kind !== 'name' || word.name !== (word === fn ? 'is' : 'field')) return undefined;
    const [subject, place] = fn.kind === 'apply' ? [fn.argument, argument] : [argument];
    if (subject.kind !== 'name') return undefined;
    const meaning = this.lookUp(subject, level);
    if (meaning?.kind !== 'constructor' || this.lookUp(word, level) || this.namespace.module.dialect === 'haskell')
      return undefined;
    const index = place?.kind === 'constant' && typeof place.value === 'number' ? place.value - 1 : -1;
    if (!place) return { kind: 'inspector', con: meaning.con };
    return index >= 0 && index < meaning.con.arity ? { kind: 'inspector', con: meaning.con, index } : undefined;
  }
}

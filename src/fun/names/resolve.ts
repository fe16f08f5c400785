import { beat } from '../../base/heartbeat.ts';
import { type Recursion, recurse, type Within } from '../../base/recursion.ts';
import { plural, quoted } from '../../base/text.ts';
import type { Findings } from '../../source/diagnostic.ts';
import { FOREIGN_KEYWORDS } from '../syntax/habits.ts';
import type { Binder, Name } from '../syntax/names.ts';
import { bindersIn, type Pattern, partsOfPatterns } from '../syntax/patterns.ts';
import {
  type Application,
  type Clause,
  childrenOf,
  type Definition,
  type Qualifier,
  type Syntax,
} from '../syntax/tree.ts';
import type { Meaning } from './meaning.ts';
import type { Namespace } from './namespace.ts';
import { unknownName } from './unknown.ts';

/** One level of binding, inside the ones around it. */
interface Level {
  readonly binders: ReadonlyMap<string, Binder>;
  readonly outer: Level | undefined;
}

const BINDING_KINDS = ['lambda', 'let', 'bindings', 'match', 'comprehension'] as const;
type Binding = Extract<Syntax, { kind: (typeof BINDING_KINDS)[number] }>;

const isBinding = (syntax: Syntax): syntax is Binding => (BINDING_KINDS as readonly string[]).includes(syntax.kind);

function fieldCount(meaning: Meaning): number | undefined {
  if (meaning.kind === 'constructor') return meaning.con.type.name === 'IO' ? undefined : meaning.con.arity;
  if (meaning.kind === 'builtin') return meaning.name === ':' ? 2 : undefined;
  return meaning.kind === 'boolean' || meaning.kind === 'nil' ? 0 : undefined;
}

/** Decides what every name refers to. */
export class Resolver {
  private readonly meanings = new Map<Syntax, Meaning>();
  private readonly used = new Map<Definition, Set<Binder>>();
  /** The definitions of each `where` and Haskell `let`, with the number of definitions around them. */
  private readonly grouped = new Map<Binder, { readonly definition: Definition; readonly depth: number }>();
  /** The local definitions that call a function which they are inside. */
  readonly reentrant = new Set<Definition>();
  /** The definitions that are being resolved, outermost first. */
  private open: Definition[] = [];
  private unknown: [Name, Level][] = [];
  private findings!: Findings;

  constructor(readonly namespace: Namespace) {}

  /** Nothing for a name that was reported as unknown, or for what is no name. */
  meaningOf(syntax: Syntax): Meaning | undefined {
    return this.meanings.get(syntax);
  }

  binderOf(syntax: Syntax): Binder | undefined {
    const meaning = this.meanings.get(syntax);
    return meaning?.kind === 'binder' ? meaning.binder : undefined;
  }

  /** The definition of a name from a `where` or a Haskell `let`. */
  localDefinition(binder: Binder): Definition | undefined {
    return this.grouped.get(binder)?.definition;
  }

  /** The names that a definition uses, less those of the `where`s and `let`s inside it. */
  usedBy(definition: Definition): ReadonlySet<Binder> {
    return this.used.get(definition) ?? new Set();
  }

  /** Resolves a top-level definition, and the part of the prelude that it needs. `outer` names are visible to it too. */
  resolve(definition: Definition, findings: Findings, outer: ReadonlyMap<string, Binder> = new Map()): void {
    this.findings = findings;
    this.open = [];
    this.unknown = [];
    recurse(this.definition(definition, { binders: outer, outer: undefined }));
    // After a foreign keyword, every name that it introduces is unknown too; one message is enough.
    const foreign = this.unknown.find(([{ name }]) => FOREIGN_KEYWORDS.has(name));
    const firsts = new Map((foreign ? [foreign] : this.unknown).reverse().map((entry) => [entry[0].name, entry]));
    for (const [name, level] of [...firsts.values()].reverse())
      findings.error(unknownName(name, namesAt(level), this.namespace));
    for (const borrowed of this.namespace.borrowed.values())
      if (!this.used.has(borrowed)) recurse(this.definition(borrowed, { binders: new Map(), outer: undefined }));
  }

  private levelOf(binders: readonly Binder[], outer: Level): Level {
    const byName = new Map<string, Binder>();
    for (const binder of binders) {
      if (binder.hidden) continue;
      const earlier = byName.get(binder.name);
      if (earlier && binder.name !== '_') {
        this.findings.error({
          message: `two parameters are called ${quoted(binder.name)}`,
          span: binder.span,
          related: { span: earlier.span, label: 'the first is here' },
          hint: 'rename one; to test that they are equal, use `==`',
        });
      }
      byName.set(binder.name, binder);
    }
    return byName.size > 0 ? { binders: byName, outer } : outer;
  }

  private lookUp({ name, span, binder: given }: Name, level: Level | undefined): Meaning | undefined {
    let owner = level;
    while (owner && !owner.binders.has(name)) owner = owner.outer;
    const binder = given ?? owner?.binders.get(name);
    return binder ? { kind: 'binder', binder } : this.namespace.value(name, span);
  }

  private name(syntax: Name, level: Level, meaning = this.lookUp(syntax, level)): void {
    if (!meaning) return void this.unknown.push([syntax, level]);
    this.meanings.set(syntax, meaning);
    if (meaning.kind !== 'binder') return;
    const { open } = this;
    const depth = this.grouped.get(meaning.binder)?.depth ?? 0;
    for (let index = open.length - 1; index >= depth; index--) {
      this.used.get(open[index])?.add(meaning.binder);
      if (open[index].binder === meaning.binder) for (const inner of open.slice(index + 1)) this.reentrant.add(inner);
    }
  }

  private *definition(definition: Definition, level: Level): Recursion<void> {
    this.used.set(definition, new Set());
    this.open.push(definition);
    yield this.visit(definition.body, this.levelOf(definition.params, level));
    this.open.pop();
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

  /** Only a form that binds names takes a level of recursion, as the others can nest a million deep. */
  private *visit(root: Syntax, level: Level): Recursion<void> {
    const pending = [root];
    for (let syntax = pending.pop(); syntax; syntax = pending.pop()) {
      beat();
      const inspector = syntax.kind === 'apply' ? this.inspector(syntax, level) : undefined;
      if (inspector) this.meanings.set(syntax, inspector);
      else if (syntax.kind === 'name') this.name(syntax, level);
      else if (isBinding(syntax)) yield this.binding(syntax, level);
      else for (const child of childrenOf(syntax).toReversed()) pending.push(child);
    }
  }

  private *binding(syntax: Binding, level: Level): Recursion<void> {
    switch (syntax.kind) {
      case 'lambda':
        return yield this.visit(syntax.body, this.levelOf(syntax.params, level));
      case 'let': {
        const { definition, body } = syntax;
        const inner = this.levelOf([definition.binder], level);
        // Only a function sees itself: evaluated eagerly, `let x = x + 1` could never finish.
        yield this.definition(definition, definition.params.length > 0 ? inner : level);
        return yield this.visit(body, inner);
      }
      case 'bindings':
        return yield this.visit(syntax.body, yield* this.group(syntax.definitions, level));
      case 'match':
        for (const subject of syntax.subjects) yield this.visit(subject, level);
        for (const clause of syntax.clauses) yield this.clause(clause, level);
        return;
      case 'comprehension':
        if (syntax.qualifiers.filter(({ kind }) => kind === 'from').length > 1) this.name(syntax.append, level);
        return yield this.visit(syntax.element, yield* this.qualifiers(syntax.qualifiers, level));
    }
  }
}

function namesAt(level: Level): string[] {
  const names: string[] = [];
  for (let inner: Level | undefined = level; inner; inner = inner.outer)
    for (const name of inner.binders.keys()) names.push(name);
  return names;
}

import { beat } from '../../base/heartbeat.ts';
import { type Recursion, recurse } from '../../base/recursion.ts';
import { quoted } from '../../base/text.ts';
import type { Findings } from '../../source/diagnostic.ts';
import { isComparison } from '../../source/operators.ts';
import type { Operation } from '../core/forms.ts';
import { FOREIGN_KEYWORDS } from '../syntax/habits.ts';
import type { Binder, Name } from '../syntax/names.ts';
import type { Definition, Let, Syntax } from '../syntax/tree.ts';
import { plainChildrenOf } from '../syntax/tree.ts';
import type { Meaning } from './meaning.ts';
import type { Namespace } from './namespace.ts';
import { unknownName } from './unknown.ts';

/** One level of binding, inside the ones around it. */
export interface Level {
  readonly binders: ReadonlyMap<string, Binder>;
  readonly outer: Level | undefined;
}

/** An operator of arithmetic between its operands. `written` is set if it was spelt in another way. */
export type Calculation = Operation<Syntax> & { readonly written?: string };

/** Decides what every name refers to. */
export class Resolver {
  protected readonly meanings = new Map<Syntax, Meaning>();
  protected readonly used = new Map<Definition, Set<Binder>>();
  /** The definitions that are being resolved, outermost first. */
  protected open: Definition[] = [];
  private unknown: [Name, Level][] = [];
  protected findings!: Findings;

  constructor(readonly namespace: Namespace) {}

  /** Nothing for a name that was reported as unknown, or for what is no name. */
  meaningOf(syntax: Syntax): Meaning | undefined {
    return this.meanings.get(syntax);
  }

  binderOf(syntax: Syntax): Binder | undefined {
    const meaning = this.meanings.get(syntax);
    return meaning?.kind === 'binder' ? meaning.binder : undefined;
  }

  childrenOf(syntax: Syntax): readonly Syntax[] {
    return plainChildrenOf(syntax);
  }

  /** The operator of arithmetic that this is, if it is one. */
  calculationIn(syntax: Syntax): Calculation | undefined {
    return syntax.kind === 'op' && !isComparison(syntax.operator) ? syntax : undefined;
  }

  /** Whether a name with this meaning only applies its first argument to its second. */
  onlyApplies(_meaning: Meaning): boolean {
    return false;
  }

  /** The names that a definition uses. */
  usedBy(definition: Definition): ReadonlySet<Binder> {
    return this.used.get(definition) ?? new Set();
  }

  /** Resolves a top-level definition. `outer` names are visible to it too. */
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
  }

  protected levelOf(binders: readonly Binder[], outer: Level): Level {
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

  protected lookUp(syntax: Name, level: Level | undefined): Meaning | undefined {
    const { name, binder: given } = syntax;
    let owner = level;
    while (owner && !owner.binders.has(name)) owner = owner.outer;
    const binder = given ?? owner?.binders.get(name);
    return binder ? { kind: 'binder', binder } : this.namespace.value(syntax);
  }

  protected name(syntax: Name, level: Level, meaning = this.lookUp(syntax, level)): void {
    if (!meaning) return void this.unknown.push([syntax, level]);
    this.meanings.set(syntax, meaning);
    if (meaning.kind === 'binder') this.noteUse(meaning.binder);
  }

  /** It is used by all the open definitions from the one at `depth` inwards. */
  protected noteUse(binder: Binder, depth = 0): void {
    for (let index = this.open.length - 1; index >= depth; index--) this.used.get(this.open[index])?.add(binder);
  }

  protected *definition(definition: Definition, level: Level): Recursion<void> {
    this.used.set(definition, new Set());
    this.open.push(definition);
    yield this.visit(definition.body, this.levelOf(definition.params, level));
    this.open.pop();
  }

  /** Only a form that binds names takes a level of recursion, as the others can nest a million deep. */
  protected *visit(root: Syntax, level: Level): Recursion<void> {
    const pending = [root];
    for (let syntax = pending.pop(); syntax; syntax = pending.pop()) {
      beat();
      const rule = this.rule(syntax, level);
      if (rule) yield rule;
      else if (syntax.kind === 'name') this.name(syntax, level);
      else for (const child of this.childrenOf(syntax).toReversed()) pending.push(child);
    }
  }

  /** Nothing for a form whose parts all see the names that it sees. */
  protected rule(syntax: Syntax, level: Level): Recursion<void> | undefined {
    if (syntax.kind === 'lambda') return this.visit(syntax.body, this.levelOf(syntax.params, level));
    return syntax.kind === 'let' ? this.letIn(syntax, level) : undefined;
  }

  private *letIn({ definition, body }: Let, level: Level): Recursion<void> {
    const inner = this.levelOf([definition.binder], level);
    // Only a function sees itself: evaluated eagerly, `let x = x + 1` could never finish.
    yield this.definition(definition, definition.params.length > 0 ? inner : level);
    yield this.visit(body, inner);
  }
}

function namesAt(level: Level): string[] {
  const names: string[] = [];
  for (let inner: Level | undefined = level; inner; inner = inner.outer)
    for (const name of inner.binders.keys()) names.push(name);
  return names;
}

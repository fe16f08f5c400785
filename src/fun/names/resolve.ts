import { MAX_CAPTURES } from '../../base/limits.ts';
import { type Recursion, recurse, type Within } from '../../base/recursion.ts';
import { didYouMean } from '../../base/suggest.ts';
import { commas, listed, quoted } from '../../base/text.ts';
import { type Diagnostic, type Failure, type Findings, limitError } from '../../source/diagnostic.ts';
import { BOOLEANS } from '../../source/operators.ts';
import type { Span } from '../../source/source.ts';
import { FOREIGN_KEYWORDS, FOREIGN_NAMES } from '../syntax/plain/vocabulary.ts';
import {
  type Binder,
  childrenOf,
  type Definition,
  type Meaning,
  type Name,
  PRIMITIVES,
  type Syntax,
} from '../syntax/tree.ts';

const BUILT_IN: ReadonlyMap<string, Meaning> = new Map<string, Meaning>([
  ...PRIMITIVES.map((primitive) => [primitive, { kind: 'primitive', primitive }] as const),
  ...[...BOOLEANS].map(([name, value]) => [name, { kind: 'boolean', value }] as const),
]);

export const tooManyCaptures = (span: Span): Failure =>
  limitError({
    message: `lambdas and lets pass variables along more than the limit of ${commas(MAX_CAPTURES)} times`,
    span,
    hint: 'declare the local functions at the top of the file',
  });

/** One level of binding: the names that it brings in, and those that its body uses from further out. */
interface Level {
  readonly binders: ReadonlyMap<string, Binder>;
  readonly free: Set<Binder>;
  readonly outer: Level | undefined;
}

/** Decides what every name refers to. */
export class Resolver {
  private readonly meanings = new Map<Name, Meaning>();
  private readonly freeBinders = new Map<Syntax, Set<Binder>>();
  private readonly globals: ReadonlyMap<string, Binder>;

  constructor(globals: readonly Binder[]) {
    this.globals = new Map(globals.map((binder) => [binder.name, binder]));
  }

  /** Nothing for a name that was reported as unknown. */
  meaningOf(name: Name): Meaning | undefined {
    return this.meanings.get(name);
  }

  /** The local binders that a body uses but does not bind, in order of first use. */
  freeIn(body: Syntax): Iterable<Binder> {
    return this.freeBinders.get(body) ?? [];
  }

  /** Resolves a top-level body, and returns the declarations that it uses. `outer` names are visible to it too. */
  resolve(
    { params, body }: Omit<Definition, 'binder'>,
    findings: Findings,
    outer: ReadonlyMap<string, Binder> = new Map(),
  ): Set<Binder> {
    const { meanings, freeBinders, globals } = this;
    const used = new Set<Binder>();
    let captures = 0;
    const unknown: [Name, Level][] = [];

    function lookUp(name: string, level: Level): Meaning | undefined {
      let owner: Level | undefined = level;
      while (owner && !owner.binders.has(name)) owner = owner.outer;
      const binder = owner?.binders.get(name) ?? globals.get(name);
      if (!binder) return BUILT_IN.get(name);
      if (!owner) used.add(binder);
      else {
        for (let inner = level; inner !== owner && inner.outer && !inner.free.has(binder); inner = inner.outer) {
          inner.free.add(binder);
          if (++captures > MAX_CAPTURES) throw tooManyCaptures(binder.span);
        }
      }
      return { kind: 'binder', binder };
    }

    function* within(binders: readonly Binder[], inner: Syntax, level: Level | undefined): Within<void, void> {
      const byName = new Map<string, Binder>();
      for (const binder of binders) {
        const earlier = byName.get(binder.name);
        if (earlier && binder.name !== '_') {
          const related = { span: earlier.span, label: 'the first is here' };
          findings.error({
            message: `two parameters are called ${quoted(binder.name)}`,
            span: binder.span,
            related,
            hint: 'rename one',
          });
        }
        byName.set(binder.name, binder);
      }
      const free = new Set<Binder>();
      freeBinders.set(inner, free);
      yield visit(inner, { binders: byName, free, outer: level });
    }

    function* visit(syntax: Syntax, level: Level): Recursion<void> {
      if (syntax.kind === 'name') {
        const meaning = lookUp(syntax.name, level);
        if (meaning) meanings.set(syntax, meaning);
        else unknown.push([syntax, level]);
      } else if (syntax.kind === 'lambda') yield* within(syntax.params, syntax.body, level);
      else if (syntax.kind === 'let') {
        const { binder, params: own, body: value } = syntax.definition;
        // Only a function sees itself: evaluated eagerly, `let x = x + 1` could never finish.
        if (own.length === 0) yield visit(value, level);
        else yield* within(own, value, levelOf([binder], level));
        // The body of `let f x = …` stays in the enclosing function, so it has no free variables of its own.
        if (own.length === 0) yield* within([binder], syntax.body, level);
        else yield visit(syntax.body, levelOf([binder], level));
      } else for (const child of childrenOf(syntax)) yield visit(child, level);
    }

    recurse(within(params, body, { binders: outer, free: new Set(), outer: undefined }));
    // After `where`, every name that it introduces is unknown too; one message is enough.
    const foreign = unknown.find(([name]) => FOREIGN_KEYWORDS.has(name.name));
    const reported = new Set<string>();
    for (const [name, level] of foreign ? [foreign] : unknown) {
      if (!reported.has(name.name)) findings.error(this.unknownName(name, level));
      reported.add(name.name);
    }
    return used;
  }

  private unknownName({ name, span }: Name, level: Level): Diagnostic {
    const keyword = FOREIGN_KEYWORDS.get(name);
    if (keyword) return { message: `${quoted(name)} is not part of FUN`, span, hint: keyword };
    const locals: string[] = [];
    for (let inner: Level | undefined = level; inner; inner = inner.outer)
      for (const local of inner.binders.keys()) locals.push(local);
    const { text } = span.source;
    const line = text.slice(text.lastIndexOf('\n', span.start) + 1, span.end + 200);
    const looksDeclared = /^\s/.test(line) && line.trimStart().startsWith(name) && /^[^=\n]*[^=!<>\n]=[^=]/.test(line);
    const inScope = locals.length === 1 ? 'the only variable here is' : 'the variables here are';
    const hint =
      FOREIGN_NAMES.get(name) ??
      (looksDeclared
        ? 'an indented line continues the one above; to declare this, line it up with the first declaration'
        : undefined) ??
      (name.length > 1
        ? didYouMean(name, [...locals, ...this.globals.keys(), ...BUILT_IN.keys(), 'nil', 'then', 'else'])
        : undefined) ??
      (locals.length > 0
        ? `${inScope} ${listed(locals.slice(0, 8).map(quoted), 'and')}`
        : `declare it: \`${name} = …\``);
    return { message: `${quoted(name)} is not defined`, span, hint };
  }
}

function levelOf(binders: readonly Binder[], outer: Level | undefined): Level {
  return { binders: new Map(binders.map((binder) => [binder.name, binder])), free: new Set(), outer };
}

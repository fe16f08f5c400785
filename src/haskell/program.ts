import { type Diagnostic, Failure, outcomeOf } from '../source/diagnostic.ts';
import { type Source, type Span, wholeOf } from '../source/source.ts';
import type { Vocabulary } from '../source/tokens.ts';
import type { Entities } from './core/entities.ts';
import { bareName, base, type Global, isOwn, moduleOf, prefixForm } from './core/globals.ts';
import { binding, callOfBase, hiddenBinder, local, plainClause } from './core/parts.ts';
import type { Expr } from './core/tree.ts';
import type { Contents, OwnFiles } from './disk.ts';
import { type Leniency, Loader } from './modules/loader.ts';
import { STORED_LIBRARIES } from './modules/stored.ts';
import type { Unit } from './modules/unit.ts';
import { checkQuery, type Purpose, type Query, type Surroundings, typeOfQuery } from './query.ts';
import { parseExpression } from './syntax/module.ts';
import type { Expression } from './syntax/tree.ts';
import { vocabularyOf } from './syntax/words.ts';
import { showScheme } from './types/print.ts';

export type { Contents, OwnFiles };

/** Gives some more of standard input: null at its end, or nothing if the user has yet to type it. */
export type Supply = () => string | null | undefined;

export interface HaskellOptions {
  /** Standard input, from its start, for one run. Without it there is none. */
  readonly input?: () => Supply;
  /** What `getArgs` gives. */
  readonly programArguments?: readonly string[];
  /** Shared between runs that must find each file as the first of them did. */
  readonly filesRead?: Map<string, Contents>;
  /** Stands in for `main`. */
  readonly expression?: Source;
  /** Whether a value that is no action is only evaluated, and not printed with `show`. */
  readonly isUnshown?: boolean;
  /** Stands in for the disk. */
  readonly files?: OwnFiles;
  readonly leniency?: Leniency;
}

/** What a run starts with. */
export interface Entry {
  /** `main`, or the expression that stands in for it. */
  readonly subject: Expr;
  /** That, with whatever prints its value. */
  readonly expr: Expr;
  /** An `action` is run, a value is `shown` by an action, and a `whole` value is evaluated in all its parts. */
  readonly sort: 'action' | 'shown' | 'whole';
}

// More parts than could be printed.
const MOST_PARTS = 20_000_000;

/** Evaluates up to so many parts of a value. */
export function deepened(expr: Expr, parts: number): Expr {
  const { span } = expr;
  return callOfBase(
    'deepen',
    [{ kind: 'number', digits: String(parts), dictionary: {}, sort: 'Int', span }, expr],
    span,
  );
}

/** An action, followed by the same for its result. */
export function withDeepResult(action: Expr, parts: number): Expr {
  const { span } = action;
  const result = hiddenBinder('result', span);
  const body = callOfBase('seq', [deepened(local(result), parts), callOfBase('returnIO', [local(result)], span)], span);
  const next: Expr = { kind: 'function', of: 'lambda', clauses: [plainClause([binding(result)], body, span)], span };
  return callOfBase('bindIO', [action, next], span);
}

const bareMain = (span: Span): Diagnostic => ({
  message: '`main` must be an IO action, but this one is a plain value',
  span,
  hint: 'write `main = print (…)`',
});

const byPlace = (a: Diagnostic, b: Diagnostic): number =>
  a.span?.source === b.span?.source ? (a.span?.start ?? 0) - (b.span?.start ?? 0) : 0;

/** A Haskell file, with the modules that it imports, resolved and type-checked. Throws if what is to be run has an error. */
export class HaskellProgram {
  readonly language = 'haskell';
  readonly entities: Entities;
  /** The program's own modules. The last is the file's. */
  readonly units: readonly Unit[];
  readonly main: Unit;
  readonly vocabulary: Vocabulary;
  /** The faults that GHC would find. None of them is reached by what is to be run. */
  errors: readonly Diagnostic[];
  warnings: readonly Diagnostic[];
  /** Absent if the file has only declarations. */
  readonly entry: Entry | undefined;
  readonly loader: Loader;

  constructor(
    readonly source: Source,
    readonly options: HaskellOptions = {},
  ) {
    const { files, leniency, expression } = options;
    this.loader = new Loader(STORED_LIBRARIES, leniency, files?.module);
    this.main = this.loader.main(source, !/^(<stdin>|--eval)$/.test(source.name));
    [this.entities, this.units] = [this.loader.entities, this.loader.units];
    this.vocabulary = vocabularyOf(source);
    const problems = [...new Set(this.units.flatMap((unit) => [...unit.problems.keys()].sort(byPlace)))];
    this.errors = problems.filter(({ isGap }) => !isGap);
    const skipped = problems.slice(0, 20).map((problem): Diagnostic => ({ ...problem, severity: 'warning' }));
    this.warnings = [...this.units.flatMap(({ written }) => written.warnings), ...skipped];
    const entry = outcomeOf(() => this.entryFor(expression ? parseExpression(expression) : this.mainName()));
    if (entry instanceof Failure)
      throw new Failure(
        'program',
        [...new Set([...(expression ? [] : this.errors), ...entry.diagnostics])].slice(0, 20),
      );
    this.entry = entry;
    if (entry && entry.sort !== 'action' && !expression && this.main.scope.moduleName === 'Main')
      this.errors = [...this.errors, bareMain(entry.subject.span)];
  }

  private mainName(): Expression | undefined {
    const span = this.main.definitions.get(this.main.global('main'))?.span;
    return span && { kind: 'name', name: { name: 'main', qualifier: this.main.scope.moduleName, span }, span };
  }

  private entryFor(written: Expression | undefined): Entry | undefined {
    if (!written) return undefined;
    const { expression, isUnshown } = this.options;
    const run = checkQuery(this.main, written, 'run');
    const isPrinted = run.isAction ? expression !== undefined : !isUnshown;
    const { expr: subject, shower, isAction, mentions } = isPrinted ? checkQuery(this.main, written, 'shown') : run;
    this.requireSound(mentions);
    const { span } = subject;
    if (!shower)
      return { subject, expr: isAction ? subject : deepened(subject, MOST_PARTS), sort: isAction ? 'action' : 'whole' };
    const print: Expr = { kind: 'global', name: base('print'), dictionaries: [shower], span };
    if (isAction) return { subject, expr: callOfBase('bindIO', [subject, print], span, 'infix'), sort: 'action' };
    return { subject, expr: { kind: 'apply', fn: print, args: [subject], span }, sort: 'shown' };
  }

  unitOf(name: Global): Unit | undefined {
    return this.units.find((unit) => unit.name === moduleOf(name));
  }

  /** Throws the errors in the definitions that these lead to. */
  requireSound(roots: ReadonlySet<Global>): void {
    const reached = new Set([...roots].filter(isOwn));
    const problems = new Set<Diagnostic>();
    for (const name of reached) {
      const { problem } = this.entities.value(name);
      if (problem) problems.add(problem);
      for (const next of this.unitOf(name)?.mentions.get(name) ?? []) if (isOwn(next)) reached.add(next);
    }
    if (problems.size > 0) throw new Failure('program', [...problems].sort(byPlace));
  }

  /** As at GHCi's prompt, the common libraries need no import. */
  interactively<Result>(action: () => Result): Result {
    this.loader.isInteractive = true;
    try {
      return action();
    } finally {
      this.loader.isInteractive = false;
    }
  }

  /** Reads an expression as if it stood in `unit`, with some variables around it. */
  query(source: Source, purpose: Purpose, around?: Surroundings, unit = this.main): Query {
    const query = this.interactively(() => checkQuery(unit, parseExpression(source), purpose, around));
    this.requireSound(query.mentions);
    return query;
  }

  typeOf(source: Source, around?: Surroundings, unit = this.main): string {
    return this.interactively(() => typeOfQuery(unit, parseExpression(source), around));
  }

  /** Why there is nothing to run, in a file that has only declarations. */
  get idle(): Diagnostic | undefined {
    if (this.entry) return undefined;
    const end = this.source.text.trimEnd().length;
    const span: Span = { ...wholeOf(this.source), start: end, end };
    return {
      message: 'there is no `main` to run',
      span,
      hint: 'add a last line such as `main = print (…)`, or pass --eval',
    };
  }

  /** Lets its errors pass, with these warnings in their place. */
  excuse(warnings: readonly Diagnostic[]): void {
    this.errors = [];
    this.warnings = [...this.units.flatMap(({ written }) => written.warnings), ...warnings];
  }

  /** Throws what GHC would refuse the file for. */
  requireNoErrors(): void {
    if (this.errors.length > 0) throw new Failure('program', this.errors.slice(0, 20));
  }

  /** `name :: type` for each function and constant of the file. */
  signatures(): string[] {
    return [...this.main.checker.topLevel].flatMap(([name, { scheme, isHidden }]) =>
      scheme && !isHidden ? `${prefixForm(bareName(name))} :: ${showScheme(scheme)}` : [],
    );
  }
}

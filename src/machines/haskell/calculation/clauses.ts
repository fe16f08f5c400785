import { quote } from '../../../fun/core/escapes.ts';
import type { Entities } from '../../../haskell/core/entities.ts';
import { isOperatorName, tupleSize } from '../../../haskell/core/globals.ts';
import { bindersIn, patternOfPart } from '../../../haskell/core/parts.ts';
import type {
  Binder,
  Binding,
  Clause,
  Expr,
  Guard,
  NumberLiteral,
  Pattern,
  Qualifier,
} from '../../../haskell/core/tree.ts';
import { textOf } from '../../../source/source.ts';
import type { Scope } from '../code.ts';
import type { DictEnv } from '../linking/dictionaries.ts';
import type { Env } from '../values.ts';
import { applied, between, prefix } from './forms.ts';
import type { Spelling, Spelt } from './spelling.ts';
import {
  APPLICATION,
  ATOM,
  at,
  atom,
  Name,
  NEGATIVE,
  open,
  type Piece,
  passing,
  type Shape,
  separated,
  Term,
} from './term.ts';

/** What the variables of some code mean. */
export interface Context {
  readonly scope?: Scope;
  readonly env?: Env;
  readonly dictionaries: DictEnv;
  /** Those that have no cell, as the form that binds them has yet to be evaluated. One that nobody wrote is its term. */
  readonly bound: Map<Binder, Name | Term>;
}

export const contextOf = (scope?: Scope, env?: Env): Context => ({
  scope,
  env,
  dictionaries: scope?.dictionaries ?? new Map(),
  bound: new Map(),
});

/** The fixity of a local operator is not part of the line. */
export const localSpelt = (name: Name): Spelt => ({ name, isOperator: isOperatorName(name.text), fixity: undefined });

export function numberShape(text: string): Shape {
  return { level: text.startsWith('-') ? NEGATIVE : ATOM, pieces: [text] };
}

export function literalText({ digits, exponent, span }: NumberLiteral): string {
  if (exponent === undefined) return digits;
  const written = textOf(span).replace(/[\s()]/g, '');
  return /^-?\d[\d.eE+-]*$/.test(written) ? written : `${digits}e${exponent}`;
}

export const dataTerm = (read: () => Shape): Term => Object.assign(new Term(read), { sort: 'data' as const });

const braced = (parts: readonly (readonly Piece[])[]): Piece[] => ['{ ', ...separated(parts, '; '), ' }'];

/** Reads patterns, guards and definitions. Each method adds the names that it binds to `binds`. */
export abstract class ClauseReader {
  constructor(
    protected readonly entities: Entities,
    protected readonly spelling: Spelling,
  ) {}

  abstract code(expr: Expr, context: Context): Term;

  protected bind(binder: Binder, context: Context, binds: Name[]): Name {
    const name = new Name(binder.name, 'bound');
    context.bound.set(binder, name);
    binds.push(name);
    return name;
  }

  protected pattern(pattern: Pattern, context: Context, binds: Name[]): Term {
    const names = new Map(bindersIn([pattern]).map((binder) => [binder.name, this.bind(binder, context, binds)]));
    return this.patternWith(pattern, names);
  }

  protected patternWith(pattern: Pattern, names: ReadonlyMap<string, Name>): Term {
    return new Term(() => this.patternShape(pattern, names));
  }

  private patternShape(pattern: Pattern, names: ReadonlyMap<string, Name>): Shape {
    const part = (inner: Pattern): Term => this.patternWith(inner, names);
    switch (pattern.kind) {
      case 'wildcard':
        return atom('_');
      case 'variable': {
        const name = prefix(localSpelt(names.get(pattern.binder.name) as Name));
        return pattern.pattern ? atom(...name, '@', at(part(pattern.pattern), ATOM)) : atom(...name);
      }
      case 'number':
        return numberShape(literalText(pattern));
      case 'character':
      case 'string':
        return atom(quote(pattern.text, pattern.kind === 'string' ? '"' : "'", true));
      case 'list':
        return atom(
          '[',
          ...separated(
            pattern.elements.map((element) => [at(part(element))]),
            ', ',
          ),
          ']',
        );
      case 'lazy':
      case 'strict':
        return { level: APPLICATION, pieces: [pattern.kind === 'lazy' ? '~' : '!', at(part(pattern.pattern), ATOM)] };
      case 'annotated':
        return this.patternShape(pattern.pattern, names);
      default: {
        const [fields, con] = [pattern.fields.map(part), this.spelling.atBest(pattern.name)];
        if (tupleSize(pattern.name) !== undefined)
          return atom(
            '(',
            ...separated(
              fields.map((field) => [at(field)]),
              /,\S/.test(textOf(pattern.span)) ? ',' : ', ',
            ),
            ')',
          );
        if (pattern.name === ':') return atom('(', ...this.cellsIn(pattern, names), ')');
        if (!con.isOperator) return applied(prefix(con), fields);
        return fields.length === 2
          ? atom('(', at(fields[0], APPLICATION), ' ', ...between(con), ' ', at(fields[1], APPLICATION), ')')
          : applied(prefix(con), fields);
      }
    }
  }

  /** `x:y:rest` */
  private cellsIn(first: Pattern, names: ReadonlyMap<string, Name>): Piece[] {
    const parts: Pattern[] = [];
    let rest = first;
    for (; rest.kind === 'constructor' && rest.name === ':'; rest = rest.fields[1]) parts.push(rest.fields[0]);
    const cells = [...parts, rest];
    const slots = cells.map((part) => [at(this.patternWith(part, names), APPLICATION)]);
    return separated(slots, cells.some(({ kind }) => kind === 'lazy' || kind === 'strict') ? ' : ' : ':');
  }

  protected qualifier(qualifier: Qualifier, context: Context, binds: Name[], subject?: Term): Piece[] {
    if (qualifier.kind === 'let') return ['let ', ...braced(this.definitions(qualifier.bindings, context, binds))];
    const term = subject ?? this.code(qualifier.kind === 'test' ? qualifier.test : qualifier.source, context);
    return qualifier.kind === 'test'
      ? [at(term, 0)]
      : [at(this.pattern(qualifier.pattern, context, binds)), ' <- ', at(term, 0)];
  }

  /** `subject` takes the place of the first one's test or source. */
  protected qualifiers(all: readonly Qualifier[], context: Context, binds: Name[], subject?: Term): Piece[] {
    const parts = all.map((one, index) => this.qualifier(one, context, binds, index === 0 ? subject : undefined));
    return separated(parts, ', ');
  }

  protected guards(guards: readonly Guard[], sign: string, context: Context, binds: Name[], subject?: Term): Piece[] {
    return guards.flatMap(({ qualifiers, body }, index) => [
      ...(qualifiers.length > 0
        ? [' | ', ...this.qualifiers(qualifiers, context, binds, index === 0 ? subject : undefined)]
        : []),
      ` ${sign} `,
      passing(this.code(body, context), index < guards.length - 1 ? 0 : undefined),
    ]);
  }

  /** `head p q | guard = body where …`, or with `->` an alternative. */
  protected clause(head: readonly Piece[], { patterns, where, guards }: Clause, sign: string, context: Context): Term {
    return new Term(() => {
      const binds: Name[] = [];
      const slots = patterns.map((pattern) => [at(this.pattern(pattern, context, binds), sign === '=' ? ATOM : 0)]);
      const locals = this.definitions(where, context, binds);
      const pieces = [
        ...separated(head.length > 0 ? [head, ...slots] : slots, ' '),
        ...this.guards(guards, sign, context, binds),
        ...(locals.length > 0 ? [' where ', ...braced(locals)] : []),
      ];
      return { ...open(...pieces), binds };
    });
  }

  protected caseOf(subject: Term, clauses: readonly Clause[], context: Context, expr?: Expr): Shape {
    const alternatives = clauses.map((clause) => [passing(this.clause([], clause, '->', context))]);
    return { ...open('case ', at(subject, 0), ' of ', ...braced(alternatives)), expr };
  }

  /** The equations that give `head` this body. */
  protected equations(head: readonly Piece[], body: Expr, context: Context): Piece[][] {
    const isEquations =
      (body.kind === 'function' && body.of === 'equations') || (body.kind === 'case' && body.of === 'guards');
    if (!isEquations) return [[...head, ' = ', at(this.code(body, context))]];
    return body.clauses.map((clause) => [at(this.clause(head, clause, '=', context))]);
  }

  protected definitions(bindings: readonly Binding[], context: Context, binds: Name[]): Piece[][] {
    const shown = bindings.filter(({ binder }) => !binder.isHidden);
    const names = new Map(shown.map(({ binder }) => [binder.name, this.bind(binder, context, binds)]));
    const patterns = new Map<Binder, Pattern>();
    for (const { body } of shown)
      if (body.kind === 'case' && body.of === 'binding' && body.subject?.kind === 'local')
        patterns.set(body.subject.binder, body.clauses[0].patterns[0]);
    return bindings.flatMap(({ binder, body, isStrict }) => {
      if (patternOfPart(body)) return [];
      const pattern = patterns.get(binder);
      const whole = pattern ? [at(this.patternWith(pattern, names), isStrict ? ATOM : 0)] : ['_'];
      const head = binder.isHidden ? whole : prefix(localSpelt(names.get(binder.name) as Name));
      return this.equations(isStrict ? ['!', ...head] : head, body, context);
    });
  }

  /** `rest` is asked for once the names are bound. */
  protected letIn(bindings: readonly Binding[], context: Context, rest: () => Term): Shape {
    const binds: Name[] = [];
    const definitions = this.definitions(bindings, context, binds);
    const body = rest();
    return {
      ...open('let ', ...(definitions.length > 1 ? braced(definitions) : definitions[0]), ' in ', passing(body)),
      statements: ['let ', ...braced(definitions), '; ', { ...passing(body), isRestOfBlock: true }],
      binds,
    };
  }
}

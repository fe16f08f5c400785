import { preorder } from '../../base/tree.ts';
import type { Span } from '../../source/source.ts';
import type { Entities } from './entities.ts';
import { base, type Global } from './globals.ts';
import type { Application, Binder, Binding, Clause, Expr, Pattern, Qualifier } from './tree.ts';

// Taking the core apart, and putting together the forms that nobody wrote.

export function subpatterns(pattern: Pattern): readonly Pattern[] {
  if (pattern.kind === 'constructor') return pattern.fields;
  if (pattern.kind === 'list') return pattern.elements;
  return 'pattern' in pattern && pattern.pattern ? [pattern.pattern] : [];
}

/** From left to right. */
export const bindersIn = (patterns: readonly Pattern[]): Binder[] =>
  patterns.flatMap((pattern) =>
    [...preorder(pattern, subpatterns)].flatMap((part) => (part.kind === 'variable' ? part.binder : [])),
  );

/** Whether it matches without evaluating anything, as a variable inside a newtype's constructor does. */
export function looksAtNothing(pattern: Pattern, entities: Entities): boolean {
  const isTransparent = (part: Pattern): boolean =>
    part.kind === 'constructor' ? entities.con(part.name).isNewtype === true : /^(variable|annotated)$/.test(part.kind);
  let inner: Pattern | undefined = pattern;
  while (inner && isTransparent(inner)) inner = subpatterns(inner).at(0);
  return !inner || inner.kind === 'wildcard' || inner.kind === 'lazy';
}

const bodiesOf = (bindings: readonly Binding[]): Expr[] => bindings.map(({ body }) => body);

const inQualifier = (qualifier: Qualifier): Expr[] =>
  qualifier.kind === 'let'
    ? bodiesOf(qualifier.bindings)
    : [qualifier.kind === 'test' ? qualifier.test : qualifier.source];

const inClause = ({ where, guards }: Clause): Expr[] => [
  ...guards.flatMap(({ qualifiers, body }) => [...qualifiers.flatMap(inQualifier), body]),
  ...bodiesOf(where),
];

export function subexpressions(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case 'apply':
      return [expr.fn, ...expr.args];
    case 'function':
      return expr.clauses.flatMap(inClause);
    case 'case':
      return [...(expr.subject ? [expr.subject] : []), ...expr.clauses.flatMap(inClause)];
    case 'let':
      return [...bodiesOf(expr.bindings), expr.body];
    case 'if':
      return [expr.test, expr.whenTrue, expr.whenFalse];
    case 'list':
      return expr.elements;
    case 'comprehension':
      return [...expr.qualifiers.flatMap(inQualifier), expr.element];
    case 'annotated':
      return [expr.body];
    default:
      return [];
  }
}

/** The name at the top of a module that it applies, if it is such an application. */
export const calleeOf = (expr: Expr): Global | undefined =>
  expr.kind === 'apply' && expr.fn.kind === 'global' ? expr.fn.name : undefined;

/** A function that is written with its parameters. A section is not. */
export const hasParameters = (expr: Expr): boolean => expr.kind === 'function' && expr.of !== 'section';

export const isEquations = (expr: Expr): boolean => expr.kind === 'function' && expr.of === 'equations';

/** For the body of a variable of `(a, b) = e` or of `~(a, b)`: that pattern. */
export const patternOfPart = (body: Expr): Pattern | undefined =>
  body.kind === 'case' && body.of === 'binding' ? body.clauses[0].patterns[0] : undefined;

export const hiddenBinder = (name: string, span: Span): Binder => ({ name, span, isHidden: true });
export const local = (binder: Binder, span = binder.span): Expr => ({ kind: 'local', binder, span });
export const binding = (binder: Binder): Pattern => ({ kind: 'variable', binder, span: binder.span });

export const plainClause = (patterns: readonly Pattern[], body: Expr, span: Span): Clause => ({
  patterns,
  where: [],
  guards: [{ qualifiers: [], body, span }],
  span,
});

export const callOfBase = (name: string, args: readonly Expr[], span: Span, style?: Application['style']): Expr => ({
  kind: 'apply',
  fn: { kind: 'global', name: base(name), span },
  args,
  style,
  span,
});

/** A call of one of the library's ways to fail. */
export const failing = (how: string, text: string, span: Span): Expr =>
  callOfBase(how, [{ kind: 'string', text, span }], span);

export function construction(name: Global, args: readonly Expr[], span: Span, style?: Application['style']): Expr {
  const fn: Expr = { kind: 'constructor', name, span };
  return args.length > 0 ? { kind: 'apply', fn, args, style, span } : fn;
}

/** The equations of a derived instance are a source of their own, whose name starts with this. */
export const DERIVED = 'derived ';
export const isDerived = ({ source }: Span): boolean => source.name.startsWith(DERIVED);

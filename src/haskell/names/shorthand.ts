import { type Span, spanning } from '../../source/source.ts';
import type { ConstructorInfo } from '../core/entities.ts';
import { ghcPlace } from '../core/failures.ts';
import { bareName, type Global, tupleName } from '../core/globals.ts';
import { binding, callOfBase, construction, failing, hiddenBinder, local, plainClause } from '../core/parts.ts';
import type { Binding, Clause, Expr, Pattern, Qualifier } from '../core/tree.ts';

// The forms that are only other ways to write an application, a function or a `case`.

export const infix = (left: Expr, fn: Expr, right: Expr, span = spanning(left.span, right.span)): Expr => ({
  kind: 'apply',
  fn,
  args: [left, right],
  style: 'infix',
  span,
});

/** `-3` is one number. `-0.0` is not, as the number would lose its sign. */
export function negation(operand: Expr, span: Span): Expr {
  return operand.kind === 'number' && /^0*[1-9]/.test(operand.digits)
    ? { ...operand, digits: `-${operand.digits}`, span }
    : callOfBase('negate', [operand], span, 'negation');
}

const SHARED = 'y';

/** Whether these are those of a `let` that nobody wrote, which `sharing` made. */
export const onlyShares = (bindings: readonly Binding[]): boolean =>
  bindings.every(({ binder }) => binder.isHidden && binder.name === SHARED);

/** Builds a form that may evaluate its parts many times, so that each is still evaluated once. */
function sharing(parts: readonly Expr[], span: Span, build: (parts: Expr[]) => Expr): Expr {
  const bindings: Binding[] = [];
  const shared = parts.map((part) => {
    if (/^(local|global|constructor|number|character)$/.test(part.kind)) return part;
    const binder = hiddenBinder(SHARED, part.span);
    bindings.push({ binder, body: part });
    return local(binder);
  });
  return bindings.length > 0 ? { kind: 'let', bindings, body: build(shared), span } : build(shared);
}

const section = (patterns: readonly Pattern[], body: Expr, span: Span): Expr => ({
  kind: 'function',
  of: 'section',
  clauses: [plainClause(patterns, body, span)],
  span,
});

/** `(+ e)` is `\x -> x + e`. */
export function rightSection(operator: Expr, operand: Expr, span: Span): Expr {
  const x = hiddenBinder('x', operator.span);
  return sharing([operand], span, ([y]) => section([binding(x)], infix(local(x), operator, y, span), span));
}

/** `(,e)` is `\x -> (x, e)`. */
export function tuple(parts: readonly (Expr | undefined)[], span: Span): Expr {
  const patterns: Pattern[] = [];
  const filled = parts.map((part) => {
    if (part) return part;
    const gap = hiddenBinder('x', span);
    patterns.push(binding(gap));
    return local(gap);
  });
  const whole = construction(tupleName(parts.length), filled, span);
  return patterns.length > 0 ? section(patterns, whole, span) : whole;
}

/** `[a, b .. c]` is `enumFromThenTo a b c`, and so on. */
export function range(from: Expr, next: Expr | undefined, to: Expr | undefined, span: Span): Expr {
  const bounds = [from, next, to].flatMap((bound) => bound ?? []);
  return callOfBase(`enumFrom${next ? 'Then' : ''}${to ? 'To' : ''}`, bounds, span, 'range');
}

/** `do p <- a; b; c` is `a >>= \p -> b >> c`. */
export function doBlock(
  statements: readonly Qualifier[],
  last: Expr,
  whole: Span,
  canFail: (pattern: Pattern) => boolean,
): Expr {
  return statements.reduceRight((rest, statement): Expr => {
    const span = spanning(statement.span, whole);
    if (statement.kind === 'let') return { kind: 'let', bindings: statement.bindings, body: rest, span };
    if (statement.kind === 'test') return callOfBase('>>', [statement.test, rest], span, 'do');
    const { pattern, source } = statement;
    const clauses = [plainClause([pattern], rest, statement.span)];
    if (canFail(pattern)) {
      const failure = failing(
        'fail',
        `Pattern match failure in do expression at ${ghcPlace(pattern.span)}`,
        pattern.span,
      );
      clauses.push(plainClause([{ kind: 'wildcard', span: pattern.span }], failure, pattern.span));
    }
    return callOfBase('>>=', [source, { kind: 'function', of: 'do', clauses, span }], span, 'do');
  }, last);
}

export function recordConstruction(con: ConstructorInfo, given: readonly (Expr | undefined)[], span: Span): Expr {
  const absent = (place: number): Expr =>
    failing(
      'missingField',
      `${ghcPlace(span)}: Missing field in record construction ${bareName(con.labels?.[place] ?? '')}\n`,
      span,
    );
  return construction(
    con.name,
    given.map((value, place) => value ?? absent(place)),
    span,
    'record',
  );
}

/** `r { b = e }` is `case r of C a _ -> C a e`, with an alternative for each of `cons`. */
export function recordUpdate(
  subject: Expr,
  cons: readonly ConstructorInfo[],
  changes: ReadonlyMap<Global, Expr>,
  span: Span,
): Expr {
  const labels = [...changes.keys()];
  function update(values: readonly Expr[]): Expr {
    const clauses = cons.map(({ name, labels: own = [] }): Clause => {
      const kept = own.map((label) => hiddenBinder(bareName(label), span));
      const args = own.map((label, place) => values[labels.indexOf(label)] ?? local(kept[place]));
      const pattern: Pattern = { kind: 'constructor', name, fields: kept.map(binding), span };
      return plainClause([pattern], construction(name, args, span, 'record'), span);
    });
    return { kind: 'case', of: 'update', subject, clauses, span };
  }
  return cons.length === 1 ? update([...changes.values()]) : sharing([...changes.values()], span, update);
}

/** The function that a field's name stands for. */
export function selector(label: Global, cons: readonly ConstructorInfo[], span: Span): Expr {
  const name = bareName(label);
  const having = cons.filter(({ labels }) => labels?.includes(label));
  const clauses = having.map((con) => {
    const binder = hiddenBinder(name, span);
    const fields = (con.labels ?? []).map(
      (own): Pattern => (own === label ? binding(binder) : { kind: 'wildcard', span }),
    );
    return plainClause([{ kind: 'constructor', name: con.name, fields, span }], local(binder), span);
  });
  if (having.length < cons.length)
    clauses.push(
      plainClause([{ kind: 'wildcard', span }], failing('noField', `No match in record selector ${name}`, span), span),
    );
  return { kind: 'function', of: 'equations', name, clauses, span };
}

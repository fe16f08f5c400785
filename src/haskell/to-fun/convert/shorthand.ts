import { hiddenBinder, type Name, nameOf } from '../../../fun/syntax/names.ts';
import type { Application, Definition, Syntax } from '../../../fun/syntax/tree.ts';
import { programError } from '../../../source/diagnostic.ts';
import { type Span, spanning, textOf } from '../../../source/source.ts';
import { fromPrelude } from '../syntax/names.ts';
import { lacking, refusalOf } from '../syntax/refusals.ts';
import type { Qualifier } from '../syntax/tree.ts';

// The forms that are only other ways to write an application, a lambda or a list.

export function infix(
  left: Syntax,
  operator: Name,
  right: Syntax,
  span: Span,
  style: Application['style'] = 'infix',
): Syntax {
  return { kind: 'apply', fn: { kind: 'apply', fn: operator, argument: left, span }, argument: right, span, style };
}

export function negation(operand: Syntax, minus: Span, span: Span): Syntax {
  if (operand.kind === 'constant' && (typeof operand.value === 'number' || typeof operand.value === 'bigint'))
    return { kind: 'constant', value: operand.value === 0 ? 0 : -operand.value, span };
  return { kind: 'op', operator: '-', left: { kind: 'constant', value: 0, span: minus }, right: operand, span };
}

/** `(+ e)` is `\x -> x + e`. An operand that takes work is evaluated once, as any argument is. */
export function section(operator: Name, operand: Syntax, side: 'left' | 'right', span: Span): Syntax {
  const x = hiddenBinder('x', operator.span);
  const isAtom =
    operand.kind === 'name' || operand.kind === 'constant' || operand.kind === 'string' || operand.kind === 'nil';
  const y = isAtom ? undefined : hiddenBinder('y', operand.span);
  const [given, awaited] = [y ? nameOf(y) : operand, nameOf(x)];
  const body = side === 'left' ? infix(given, operator, awaited, span) : infix(awaited, operator, given, span);
  const fn: Syntax = { kind: 'lambda', params: y ? [y, x] : [x], body, span, isSection: true };
  return y ? { kind: 'apply', fn, argument: operand, span } : fn;
}

/** `[a, b .. c]` is `enumFromThenTo a b c`, and so on. */
export function range(starts: readonly Syntax[], end: Syntax | undefined, span: Span): Syntax {
  const name = `enumFrom${starts.length > 1 ? 'Then' : ''}${end ? 'To' : ''}`;
  const bounds = end ? [...starts, end] : starts;
  return bounds.reduce<Syntax>(
    (fn, argument) => ({ kind: 'apply', fn, argument, span, style: 'range' }),
    fromPrelude(name, span),
  );
}

/** `do a; let d; b` is `a >> let d in b`. */
export function sequence(statements: readonly Qualifier[], whole: Span): Syntax {
  const binding = statements.find((statement) => statement.kind === 'from');
  const source = binding && textOf(binding.source.span).split(/\s/)[0];
  const refusal = binding && refusalOf(source ?? '', binding.source.span);
  if (refusal) throw programError(refusal);
  if (binding) throw programError(lacking('`<-` in a `do` block', 'monads', binding.span));
  const last = statements.at(-1);
  if (last?.kind !== 'test')
    throw programError({
      message: 'a `do` block must end with something to write',
      span: last?.span ?? whole,
      hint: 'such as `print x`',
    });
  return statements.slice(0, -1).reduceRight((rest, statement): Syntax => {
    const span = spanning(statement.span, whole);
    if (statement.kind === 'let') return { kind: 'bindings', definitions: statement.definitions, body: rest, span };
    return statement.kind === 'test'
      ? infix(statement.test, fromPrelude('>>', statement.span), rest, span, 'do')
      : rest;
  }, last.test);
}

/** In a `.fun` file one `let x = e` means what it does in plain FUN, however much Haskell is around it. */
export function plainLet(definitions: readonly Definition[], body: Syntax, span: Span): Syntax | undefined {
  const [definition] = definitions;
  const isOneValue = definitions.length === 1 && definition.params.length === 0 && definition.body.kind !== 'lambda';
  return isOneValue && !definition.signature ? { kind: 'let', definition, body, span } : undefined;
}

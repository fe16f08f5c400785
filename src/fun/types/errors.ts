import { plural, quoted } from '../../base/text.ts';
import type { Diagnostic } from '../../source/diagnostic.ts';
import { type Span, textOf } from '../../source/source.ts';
import type { Apply, Syntax } from '../syntax/tree.ts';
import { componentsOf, known, type Type, typePrinter } from './type.ts';
import type { Clash } from './unify.ts';

/** The type that a place calls for, and why. The words are made only if they are needed. */
export interface Expectation {
  readonly type: Type;
  why(): { readonly role: string; readonly related?: Diagnostic['related']; readonly hint?: string };
}

const excerpt = (span: Span): string => quoted(textOf(span).replace(/\s+/g, ' '));

/** The function at the head of a chain of applications, and how many arguments the chain gives it. */
export function calleeOf(application: Apply<Syntax>): { callee: Syntax; name: string; count: number } {
  let callee = application.fn;
  let count = 1;
  for (; callee.kind === 'apply'; callee = callee.fn) count++;
  return { callee, name: callee.kind === 'name' ? quoted(callee.name) : 'this function', count };
}

function rigidNames(types: readonly Type[]): Set<string> {
  const parts = new Set(types.map(known));
  for (const part of parts) for (const component of componentsOf(part)) parts.add(known(component));
  return new Set([...parts].flatMap((part) => (part.kind === 'rigid' ? [part.name] : [])));
}

function likelyCause(syntax: Syntax, actual: Type, expected: Type, variables: ReadonlySet<string>): string | undefined {
  const [found, wanted] = [known(actual).kind, known(expected).kind];
  if (found === 'function' && wanted !== 'function')
    return `${excerpt(syntax.span)} is a function: is an argument, or a pair of brackets, missing?`;
  if (found === 'int' && wanted === 'bool') return 'an integer is not a truth value: compare it, as in `n != 0`';
  if (found === 'list' && wanted === 'bool') return 'to test for the empty list, write `elist l`';
  if (variables.size > 0) return `the signature's ${quoted([...variables][0])} promises that any type will do`;
  if (wanted === 'list' && found !== 'list') return 'a list of one element is written `[x]`';
  return undefined;
}

export function clashError(clash: Clash, syntax: Syntax, actual: Type, expectation: Expectation): Diagnostic {
  const variables = rigidNames([actual, expectation.type]);
  const show = typePrinter(200, variables);
  const { role, related, hint } = expectation.why();
  const [wanted, found] = [show(expectation.type), show(actual)];
  return {
    message: `${role} should have type \`${wanted}\`, but it has type \`${found}\``,
    span: syntax.span,
    label: found,
    related,
    hint:
      clash === 'infinite'
        ? 'no type can contain itself: check the order of the arguments, and that `:` has an element on its left and a list on its right'
        : (hint ?? likelyCause(syntax, actual, expectation.type, variables)),
  };
}

export function notAFunction(application: Apply<Syntax>, type: Type): Diagnostic {
  const { callee, name, count } = calleeOf(application);
  const shown = typePrinter(200)(type);
  const related = { span: application.fn.span, label: `this has type ${shown}` };
  const { span } = application.argument;
  if (count > 1) {
    const hint = 'bracket an argument that is itself an application: `f (g x)`';
    return {
      message: `${name} takes ${plural(count - 1, 'argument')}, but is given more`,
      span,
      label: 'one too many',
      related,
      hint,
    };
  }
  const message = `${excerpt(callee.span)} is not a function, but it is given an argument`;
  return { message, span, related, hint: 'is an operator or a comma missing between them?' };
}

/** `f -1` subtracts 1 from f. */
export function negativeArgumentHint(left: Syntax, leftType: Type, right: Syntax): string | undefined {
  if (known(leftType).kind !== 'function') return undefined;
  return `this is a subtraction; for a negative argument, write ${quoted(`${textOf(left.span)} (-${textOf(right.span)})`)}`;
}

import { plural, quoted } from '../../base/text.ts';
import type { Diagnostic } from '../../source/diagnostic.ts';
import { lineOf, type Span, textOf } from '../../source/source.ts';
import type { Application, Syntax } from '../syntax/tree.ts';
import type { Spelling } from './print.ts';
import { typePrinter } from './print.ts';
import { known, partsOfTypes, type Type } from './type.ts';
import type { Clash } from './unify.ts';

/** The type that a place calls for, and why. The words are made only if they are needed. */
export interface Expectation {
  readonly type: Type;
  why(): { readonly role: string; readonly related?: Diagnostic['related']; readonly hint?: string };
}

/** The part of the program that has the wrong type. */
export interface Subject {
  readonly kind: string;
  readonly span: Span;
}

/** How a language speaks of types. */
export interface Wording {
  readonly spelling: Spelling;
  /** A likely cause of a mismatch that plain FUN cannot have. `variables` are those of signatures. */
  cause?(subject: Subject, actual: Type, expected: Type, variables: ReadonlySet<string>): string | undefined;
}

const BRIEF = 200;
const ONE_ELEMENT = 'a list of one element is written `[x]`';

const excerpt = (span: Span): string => quoted(textOf(span).replace(/\s+/g, ' '));

/** The function at the head of a chain of applications, and how many arguments the chain gives it. */
export function calleeOf(application: Application): { callee: Syntax; name: string; count: number } {
  let callee = application.fn;
  let count = 1;
  for (; callee.kind === 'apply'; callee = callee.fn) count++;
  return { callee, name: callee.kind === 'name' ? quoted(callee.name) : 'this function', count };
}

function likelyCause(
  subject: Subject,
  actual: Type,
  expected: Type,
  variables: ReadonlySet<string>,
  wording: Wording,
): string | undefined {
  const target = known(expected);
  const [found, wanted] = [known(actual).kind, target.kind];
  if (found === 'function' && wanted !== 'function')
    return `${excerpt(subject.span)} is a function: is an argument, or a pair of brackets, missing?`;
  const added = wording.cause?.(subject, actual, expected, variables);
  if (added) return added;
  if (found === 'int' && wanted === 'bool') return 'an integer is not a truth value: compare it, as in `n /= 0`';
  if (found === 'list' && wanted === 'bool') return 'to test for the empty list, write `null l`';
  if (target.kind === 'list' && known(target.element) === known(actual)) return ONE_ELEMENT;
  if (variables.size > 0) return `the signature's ${quoted([...variables][0])} promises that any type will do`;
  if (wanted === 'list' && found !== 'list') return ONE_ELEMENT;
  return undefined;
}

function hasNamesakes(types: readonly Type[]): boolean {
  const declared = new Set([...partsOfTypes(types)].flatMap((part) => (part.kind === 'data' ? part.type : [])));
  return new Set([...declared].map(({ name }) => name)).size < declared.size;
}

export function clashError(
  clash: Clash,
  subject: Subject,
  actual: Type,
  expectation: Expectation,
  wording: Wording,
): Diagnostic {
  const variables = new Set(
    [...partsOfTypes([actual, expectation.type])].flatMap((part) => (part.kind === 'rigid' ? [part.name] : [])),
  );
  const show = typePrinter(wording.spelling, BRIEF, variables);
  const { role, related, hint } = expectation.why();
  const { span } = subject;
  if (typeof clash === 'function') return { ...clash(role, show), span, label: show(actual) };
  const [wanted, found] = [show(expectation.type), show(actual)];
  const cause = (): string | undefined => {
    if (clash === 'infinite')
      return 'no type can contain itself: check the order of the arguments, and that `:` has an element on its left and a list on its right';
    if (wanted === found || hasNamesakes([actual, expectation.type]))
      return "these are two types with one name: the program's and the prelude's, or the variables of two signatures";
    return hint ?? likelyCause(subject, actual, expectation.type, variables, wording);
  };
  return {
    message: `${role} should have type \`${wanted}\`, but it has type \`${found}\``,
    span,
    label: found,
    related,
    hint: cause(),
  };
}

export function notAFunction(application: Application, type: Type, wording: Wording): Diagnostic {
  const { callee, name, count } = calleeOf(application);
  const related = { span: application.fn.span, label: `this has type ${typePrinter(wording.spelling, BRIEF)(type)}` };
  const { span } = application.argument;
  const layoutHint =
    lineOf(span) > application.fn.span.source.lineAt(application.fn.span.end)
      ? 'this line is indented further than the one above, so it continues that; if it should not, line them up'
      : undefined;
  if (count > 1) {
    const hint = layoutHint ?? 'bracket an argument that is itself an application: `f (g x)`';
    return {
      message: `${name} takes ${plural(count - 1, 'argument')}, but is given more`,
      span,
      label: 'one too many',
      related,
      hint,
    };
  }
  const message = `${excerpt(callee.span)} is not a function, but it is given an argument`;
  return { message, span, related, hint: layoutHint ?? 'is an operator or a comma missing between them?' };
}

/** `f -1` subtracts 1 from f. */
export function negativeArgumentHint(left: Syntax, leftType: Type | undefined, right: Syntax): string | undefined {
  if (!leftType || known(leftType).kind !== 'function') return undefined;
  return `this is a subtraction; for a negative argument, write ${quoted(`${textOf(left.span)} (-${textOf(right.span)})`)}`;
}

import { plural, quoted } from '../../base/text.ts';
import type { Diagnostic } from '../../source/diagnostic.ts';
import { lineOf, type Span, textOf } from '../../source/source.ts';
import { ACTION } from '../core/action.ts';
import { isTuple } from '../core/data.ts';
import type { Pattern } from '../syntax/patterns.ts';
import type { Application, Dialect, Syntax } from '../syntax/tree.ts';
import type { Missing } from './classes.ts';
import { typePrinter } from './print.ts';
import { known, partsOfTypes, type Type } from './type.ts';
import type { Clash } from './unify.ts';

/** The type that a place calls for, and why. The words are made only if they are needed. */
export interface Expectation {
  readonly type: Type;
  why(): { readonly role: string; readonly related?: Diagnostic['related']; readonly hint?: string };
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

/** What to call an argument. `style` is that of the whole application that it is part of. */
export function roleOf(application: Application, style: Application['style']): string {
  const { name, count } = calleeOf(application);
  if (style === 'infix') return `the ${count === 1 ? 'left' : 'right'} side of ${name}`;
  if (style) return style === 'do' ? 'a line of a `do` block' : 'this bound of the range';
  return `argument ${count} of ${name}`;
}

function likelyCause(
  subject: Syntax | Pattern,
  actual: Type,
  expected: Type,
  variables: ReadonlySet<string>,
): string | undefined {
  const target = known(expected);
  const [found, wanted] = [known(actual).kind, target.kind];
  if (found === 'function' && wanted !== 'function')
    return `${excerpt(subject.span)} is a function: is an argument, or a pair of brackets, missing?`;
  if (target.kind === 'data' && target.type === ACTION) return 'to write a value, put `print` before it';
  if (subject.kind === 'tuple' && wanted !== 'data')
    return 'this is one tuple; arguments take no brackets or commas: `f a b`';
  if (target.kind === 'data' && isTuple(target.type) && found !== 'data')
    return 'a tuple is one argument, as in `f (a, b)`';
  if (found === 'int' && wanted === 'bool') return 'an integer is not a truth value: compare it, as in `n /= 0`';
  if (found === 'list' && wanted === 'bool') return 'to test for the empty list, write `null l`';
  if (target.kind === 'list' && known(target.element) === known(actual)) return ONE_ELEMENT;
  if (variables.size > 0) return `the signature's ${quoted([...variables][0])} promises that any type will do`;
  if (target.kind === 'list' && known(target.element).kind === 'char' && found !== 'char' && found !== 'list')
    return '`show` turns a value into a string';
  if (wanted === 'list' && found !== 'list') return ONE_ELEMENT;
  return undefined;
}

function hasNamesakes(types: readonly Type[]): boolean {
  const declared = new Set([...partsOfTypes(types)].flatMap((part) => (part.kind === 'data' ? part.type : [])));
  return new Set([...declared].map(({ name }) => name)).size < declared.size;
}

const ABILITIES = { Eq: 'compared', Ord: 'put in order', Show: 'shown', Enum: 'counted through' };

function missingHint({ className, type }: Missing): string | undefined {
  if (type.kind === 'function') return 'that is a function: is an argument, or a pair of brackets, missing?';
  if (type.kind === 'rigid') return `add \`${className} ${type.name} =>\` to the signature`;
  const canDerive = type.kind === 'data' && type.type !== ACTION && className !== 'Enum';
  return canDerive ? `add \`deriving ${className}\` to the declaration of ${type.type.name}` : undefined;
}

export function clashError(
  clash: Clash,
  subject: Syntax | Pattern,
  actual: Type,
  expectation: Expectation,
  dialect: Dialect,
): Diagnostic {
  const variables = new Set(
    [...partsOfTypes([actual, expectation.type])].flatMap((part) => (part.kind === 'rigid' ? [part.name] : [])),
  );
  const show = typePrinter(dialect, BRIEF, variables);
  const { role, related, hint } = expectation.why();
  const { span } = subject;
  if (typeof clash === 'object') {
    const message = `${role} needs ${clash.className}, but values of type \`${show(clash.type)}\` cannot be ${ABILITIES[clash.className]}`;
    return { message, span, label: show(actual), hint: missingHint(clash) };
  }
  const [wanted, found] = [show(expectation.type), show(actual)];
  const cause = (): string | undefined => {
    if (clash === 'infinite')
      return 'no type can contain itself: check the order of the arguments, and that `:` has an element on its left and a list on its right';
    if (wanted === found || hasNamesakes([actual, expectation.type]))
      return "these are two types with one name: the program's and the prelude's, or the variables of two signatures";
    return hint ?? likelyCause(subject, actual, expectation.type, variables);
  };
  return {
    message: `${role} should have type \`${wanted}\`, but it has type \`${found}\``,
    span,
    label: found,
    related,
    hint: cause(),
  };
}

export function notAFunction(application: Application, type: Type, dialect: Dialect): Diagnostic {
  const { callee, name, count } = calleeOf(application);
  const related = { span: application.fn.span, label: `this has type ${typePrinter(dialect, BRIEF)(type)}` };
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

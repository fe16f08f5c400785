import { listed, plural, quoted } from '../../base/text.ts';
import type { Diagnostic } from '../../source/diagnostic.ts';
import { firstLineOf, type Span } from '../../source/source.ts';
import { bareName, isOwn } from '../core/globals.ts';
import { arityOf, CHAR, IO, known, type Predicate, Rigid, STRING, spine, type Type, Unknown } from '../core/type.ts';
import { TypePrinter } from './print.ts';
import { type Clash, isSameType, leavesOf } from './unify.ts';

// Type errors in a beginner's words.

/** The other place that has a part in an error: what calls for the type. It is worded only if there is an error. */
export interface Reason {
  readonly span: Span;
  /** The type of that place. What is wanted may be only a part of it, as the element of a list is. */
  readonly type?: Type;
  says(wanted: string, whole: string): string;
}

const labelled = ({ span, type, says }: Reason, wanted: string, printer: TypePrinter): Diagnostic['related'] => ({
  span,
  label: says(wanted, type ? printer.type(type) : wanted),
});

/** The type that a place calls for. */
export interface Expected {
  readonly type: Type;
  readonly because?: Reason;
}

export const phrase = (span: Span): string => {
  const text = firstLineOf(span);
  return text.length > 40 ? 'this' : quoted(text);
};

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];

export const REASONS = {
  signature: (span: Span, type: Type): Reason => ({
    span,
    type,
    says: (wanted) => `this signature calls for ${wanted}`,
  }),
  test: (span: Span): Reason => ({ span, says: () => 'a test must be True or False' }),
  alike: (span: Span, type: Type, what: string): Reason => ({
    span,
    type,
    says: (_, whole) => `this ${what} has type ${whole}, and all must agree`,
  }),
  subject: (span: Span, type: Type): Reason => ({
    span,
    type,
    says: (_, whole) => `what is matched has type ${whole}`,
  }),
  generator: (span: Span): Reason => ({ span, says: () => 'a generator draws from a list' }),
  statement: (span: Span): Reason => ({
    span,
    says: () => 'every line of one `do` must be an action of the same kind',
  }),
  argument: (span: Span, type: Type, index: number, isInfix: boolean): Reason => ({
    span,
    type,
    says: (_, whole) =>
      `${phrase(span)} takes ${whole} ${isInfix ? `on its ${index === 0 ? 'left' : 'right'}` : `as its ${ORDINALS[index] ?? `${index + 1}th`} argument`}`,
  }),
};

const NUMBERS = /^Base (Int|Integer|Double|Float)$/;
const isNamed = (type: Type, names: RegExp): boolean => {
  const [head] = spine(type);
  return typeof head === 'string' && names.test(head);
};

/** In lower case it is a variable, which is seldom what was meant. */
const capitalHint = ({ name }: Rigid): string | undefined =>
  /^(int|integer|double|float|bool|char|string)$/.test(name)
    ? `the name of a type starts with a capital: ${quoted(name[0].toUpperCase() + name.slice(1))}`
    : undefined;

function mismatchHint(actual: Type, wanted: Type, { kind, left, right }: Clash): string | undefined {
  const rigid = [left, right].find((part) => part instanceof Rigid);
  const isListOf = (list: Type, element: Type): boolean => isSameType(list, ['[]', element]);
  if (kind === 'infinite')
    return 'a type cannot contain itself: is a list mixed up with its element, or an argument missing?';
  if (arityOf(actual) > arityOf(wanted) && !(known(wanted) instanceof Unknown))
    return `is it missing ${arityOf(actual) - arityOf(wanted) > 1 ? 'some arguments' : 'an argument'}?`;
  if (arityOf(wanted) > arityOf(actual) && !rigid)
    return 'a function is needed: is a parameter missing, or is there an argument too many?';
  if (isListOf(wanted, actual))
    return known(actual) === CHAR
      ? 'a string has double quotes; one character in a list is `[c]`'
      : 'a list is needed: write `[x]` for a list of one, and `x : xs` to put one in front';
  if (isListOf(actual, wanted)) return 'one element is needed, not a list; `++` joins two lists';
  if (rigid)
    return capitalHint(rigid) ?? `the signature promises to work for any type \`${rigid.name}\` that a caller chooses`;
  if (isNamed(left, NUMBERS) && isNamed(right, NUMBERS))
    return isNamed(left, /Int/)
      ? 'numbers are never converted silently: use `fromIntegral`'
      : 'numbers are never converted silently: use `round`, `floor` or `realToFrac`';
  if (isSameType(actual, [IO, wanted])) return 'this is an action; in a `do` block, name its result first: `x <- …`';
  if (spine(wanted)[0] === IO) return 'an action is needed: use `return` or `print`, or name a plain value with `let`';
  const [container, elements] = spine(wanted);
  if (container instanceof Unknown && elements.length > 0) return 'a list or another container is needed';
  if (isNamed(wanted, /^Base Maybe$/)) return 'wrap it in `Just`';
  if (isNamed(actual, /^Base Maybe$/)) return 'it may be Nothing: take it apart with `case`';
  return isSameType(wanted, STRING) ? '`show` turns a value into a string' : undefined;
}

export function mismatch(
  span: Span,
  actual: Type,
  { type, because }: Expected,
  clash: Clash,
  what = phrase(span),
): Diagnostic {
  const printer = new TypePrinter();
  const [has, wanted] = [printer.type(actual), printer.type(type)];
  return {
    message: `${what} has type ${has}, but ${has === wanted ? 'another type of that name' : wanted} is needed here`,
    span,
    related: because && labelled(because, wanted, printer),
    hint: mismatchHint(actual, type, clash),
  };
}

export function tooManyArguments(fn: Span, type: Type, taken: number, args: readonly { span: Span }[]): Diagnostic {
  const takes = taken === 0 ? 'is not a function' : `takes ${plural(taken, 'argument')}`;
  return {
    message: `${phrase(fn)} ${takes}, but is given ${taken === 0 ? plural(args.length, 'argument') : args.length}`,
    span: args[taken].span,
    related: { span: fn, label: `its type is ${new TypePrinter().type(type)}` },
    hint:
      taken === 0
        ? 'is an operator or a comma missing?'
        : 'an argument that is itself a call needs brackets: `f (g x)`',
  };
}

export function tooManyParameters(
  pattern: Span,
  count: number,
  taken: number,
  { type, because }: Expected,
): Diagnostic {
  const printer = new TypePrinter();
  const wanted = printer.type(type);
  return {
    message: `this function has ${plural(count, 'parameter')}, but its type ${wanted} has ${taken || 'none'}`,
    span: pattern,
    related: because && labelled(because, wanted, printer),
    hint: 'the type needs an arrow for each parameter; and a pattern with parts needs brackets, as in `(Just x)`',
  };
}

/** What a type in the class is, for those who do not know classes yet. */
const MEMBERSHIP: Readonly<Record<string, string>> = {
  'Base Num': 'is not a number',
  'Base Real': 'is not a number',
  'Base Integral': 'is not a whole number',
  'Base Fractional': 'has no fractions',
  'Base RealFrac': 'has no fractions',
  'Base Floating': 'is not a floating-point number',
  'Base Eq': 'cannot be compared with `==`',
  'Base Ord': 'has no order',
  'Base Show': 'cannot be shown',
  'Base Foldable': 'is not a list or other container',
};

function instanceHint({ className, args: [type] }: Predicate): string | undefined {
  const [[head], name] = [spine(type), bareName(className)];
  if (head === '->') return 'this is a function: is an argument missing, or does a negative one need brackets?';
  if (typeof head === 'string' && isOwn(head))
    return /^Base (Eq|Ord|Show|Read|Enum|Bounded)$/.test(className)
      ? `add \`deriving (${name})\` to the declaration of ${bareName(head)}`
      : /^Base (Num|Integral|Fractional)$/.test(className)
        ? undefined
        : `write an \`instance ${name}\` for it`;
  if (head === IO) return '`<-` names the result of an action, and `let x = …` a plain value';
  if (!isNamed(type, NUMBERS)) return undefined;
  if (/^(Fractional|Floating|RealFrac)$/.test(name))
    return 'divide whole numbers with `div`, or convert with `fromIntegral`';
  return name === 'Integral' ? 'divide with `/`, or convert with `round` or `floor`' : undefined;
}

/** `span` is the name or the number that needs the instance. `chooser` is the place that decided the type. */
export function noInstance(
  predicate: Predicate,
  span: Span,
  chooser: Reason | undefined,
  signature: Span | undefined,
): Diagnostic {
  const printer = new TypePrinter();
  const [needed, type] = [printer.predicate(predicate), printer.type(predicate.args[predicate.args.length - 1])];
  const [head] = spine(predicate.args[0]);
  if (head instanceof Rigid)
    return {
      message: `${phrase(span)} needs ${quoted(needed)}, which the signature does not promise`,
      span,
      related: signature && { span: signature, label: `here \`${head.name}\` may be any type at all` },
      hint: capitalHint(head) ?? `put \`${needed} =>\` at the start of the type`,
    };
  // No constructor needs an instance, so this is a class: in `deriving`, or at the head of an instance.
  if (/^\p{Lu}[\p{L}\d']*( |$)/u.test(firstLineOf(span)))
    return {
      message: `the instance of ${phrase(span)} needs an instance ${quoted(needed)}, and there is none`,
      span,
      hint: head === '->' ? 'nothing can be derived for a field that is a function' : instanceHint(predicate),
    };
  const because = MEMBERSHIP[predicate.className];
  const hasChosen = chooser && (!chooser.type || leavesOf([chooser.type]).includes(head));
  return {
    message: because
      ? `${phrase(span)} is used at type ${type}, which ${because} (no instance ${quoted(needed)})`
      : `${phrase(span)} needs an instance ${quoted(needed)}, and there is none`,
    span,
    related: hasChosen ? labelled(chooser, type, printer) : undefined,
    hint: instanceHint(predicate),
  };
}

export function ambiguous(classes: readonly string[], span: Span): Diagnostic {
  const names = [...new Set(classes.map(bareName))];
  const isClash = names.includes('Integral') && names.some((name) => /^(Fractional|Floating|RealFrac)$/.test(name));
  return isClash
    ? {
        message: `${phrase(span)} needs a number that is both whole and fractional`,
        span,
        hint: 'convert with `fromIntegral`, or with `round` or `floor`',
      }
    : {
        message: `nothing says at which type ${phrase(span)} is used; it could be any in ${listed(names, 'and')}`,
        span,
        hint: 'say which with `::`, as in `(read s :: Int)`, or give the definition a signature',
      };
}

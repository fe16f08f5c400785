import { LEVEL } from '../../source/operators.ts';
import { avoiding, FREE, namesakesIn, namesIn, primed } from './capture.ts';
import { isSymbolic } from './data.ts';
import type { Fn } from './expr.ts';
import { peek } from './peek.ts';
import { type PrintOptions, printExpr, termLayout, valueWithin } from './print.ts';
import { applied, at, between, type Layout, named, showValue } from './print-value.ts';
import { embed, spineOf, substitute, type Term } from './term.ts';
import { Closure, type Value } from './value.ts';

// Printing that undoes the lowering: no lifted name, captured variable or pattern test shows.

const capturedCount = ({ params }: Fn): number => params.filter(({ captured }) => captured).length;

/** A function applied to `args`, as the program has it. Nothing if too few are there yet. */
function callLayout(fn: Fn, args: readonly Term[], name = fn.writtenName): Layout<Term> | undefined {
  const quotation = fn.quote?.();
  const given = quotation?.given ?? capturedCount(fn);
  if (args.length < given) return undefined;
  const own = args.slice(given);
  if (quotation) {
    const pieces = avoiding(namesIn(args.slice(0, given)), quotation.pieces).map((piece) =>
      typeof piece === 'string' ? piece : 'free' in piece ? piece.free : at(substitute(piece.node, args), piece.level),
    );
    return applied([quotation.level, pieces], own);
  }
  if (isSymbolic(fn.writtenName) && own.length >= 2)
    return applied(between(own[0], fn.writtenName, own[1]), own.slice(2));
  return applied(named(name), own);
}

function closureLayout(closure: Closure, name?: string): Layout<Value> {
  const { fn } = closure;
  const args = closure.arguments().map((value) => embed(value, fn.span));
  const [level, pieces] = callLayout(fn, args, name) ?? applied(named(fn.name), args);
  return [
    level,
    pieces.map((piece) => {
      if (typeof piece === 'string') return piece;
      const value = peek(piece.node);
      return value === undefined ? '?' : at(value, piece.level);
    }),
  ];
}

export const valueInOwnWords = (value: Value, limit = Infinity): string => showValue(value, limit, closureLayout);

/** `f.let_y k P` is `let y = P in …`. */
function letLayout(fn: Fn, args: readonly Term[]): Layout<Term> {
  const index = fn.params.length - 1;
  const brought = namesIn(args.slice(0, index + 1));
  const name = primed(fn.params[index].name, (other) => brought.has(other));
  const rest = substitute(fn.body, [...args.slice(0, index), { kind: 'variable', name, index: FREE, span: fn.span }]);
  return applied([LEVEL.open, [`let ${name} = `, at(args[index]), ' in ', at(rest)]], args.slice(index + 1));
}

/** `2 - (-1)`, and not `2 - -1`. */
const withSignInBrackets = ([level, pieces]: Layout<Term>): Layout<Term> => [
  level === LEVEL.negation ? LEVEL.open : level,
  pieces,
];

/** `whole` is the line that it is part of. */
export function termInOwnWords(root: Term, options: PrintOptions, whole = root): string {
  const names = namesakesIn(whole);
  const { valueLimit = options.limit } = options;

  function application(term: Term): Layout<Term> | undefined {
    const { head, args: later } = spineOf(term);
    const closure = head.kind === 'value' && head.value instanceof Closure ? head.value : undefined;
    const fn = head.kind === 'identifier' ? head.fn : closure?.fn;
    if (!fn) return undefined;
    const args = [...(closure?.arguments() ?? []).map((value) => embed(value, term.span)), ...later];
    // A call that is the hole must stay whole, and not be merged with the arguments that follow it.
    for (let inner = term; inner.kind === 'apply'; inner = inner.fn)
      if (inner.fn === options.hole?.node) return undefined;
    if (args.length >= fn.params.length && !fn.quote) {
      if (fn.madeFrom === 'let') return letLayout(fn, args);
      if (fn.madeFrom === 'match') return applied(reword(substitute(fn.body, args)), args.slice(fn.params.length));
    }
    return callLayout(fn, args, names.get(fn));
  }

  function reword(given: Term): Layout<Term> {
    let term = given;
    // Where it is known which equation matches, only that one shows.
    while (term.kind === 'if' && term.role && term !== options.hole?.node) {
      const test = peek(term.test);
      if (typeof test !== 'boolean') break;
      term = test ? term.whenTrue : term.whenFalse;
    }
    const value = term.kind === 'value' || term.role === 'part' ? peek(term) : undefined;
    if (value !== undefined)
      return withSignInBrackets(
        valueWithin(value, valueLimit, (closure) => closureLayout(closure, names.get(closure.fn))),
      );
    const isCall = term.kind === 'apply' || term.kind === 'identifier';
    return (isCall ? application(term) : undefined) ?? withSignInBrackets(termLayout(term, options));
  }

  return printExpr(root, { ...options, reword });
}

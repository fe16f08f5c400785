import { showConstant } from '../../../base/constant.ts';
import { bracketedIf, type Piece, spell } from '../../../base/spell.ts';
import { quote } from '../../../fun/core/escapes.ts';
import { compactText } from '../../../fun/syntax/print.ts';
import type { ConstructorInfo, Entities } from '../../../haskell/core/entities.ts';
import { bareName, infixForm, prefixForm, tupleSize } from '../../../haskell/core/globals.ts';
import { CHAR, known, spine, splitArrows, type Type } from '../../../haskell/core/type.ts';
import { substitute } from '../../../haskell/types/unify.ts';
import type { Span } from '../../../source/source.ts';
import type { Routine } from '../code.ts';
import { isLost } from '../collect.ts';
import { shortestDigits } from '../primitives/floating.ts';
import { Action, Closure, Data, type Ref, ready, Scalar, type Thunk } from '../values.ts';

export const ARGUMENT = 11;

/** Source text on one line. Only the start of a very long stretch is looked at. */
export const sourceText = (span: Span, limit: number): string =>
  compactText({ ...span, end: Math.min(span.end, span.start + 8 * limit) });

export const thunkName = (thunk: Thunk): string =>
  thunk.id >= 0 ? `t${thunk.id}` : isLost(thunk) ? '_' : prefixForm(bareName(thunk.node.scope.definition));

function showFloating(value: number, precision: 24 | 53): string {
  if (!Number.isFinite(value)) return String(value);
  if (value < 0 || Object.is(value, -0)) return `-${showFloating(-value, precision)}`;
  const [all, exponent] = shortestDigits(value, precision);
  const digits = all.join('');
  if (value !== 0 && (exponent < 0 || exponent > 7)) return `${digits[0]}.${digits.slice(1) || 0}e${exponent - 1}`;
  return `${digits.slice(0, exponent).padEnd(exponent, '0') || 0}.${digits.slice(exponent) || 0}`;
}

export function showScalar({ sort, value }: Scalar, limit = Infinity): string {
  if (sort === 'Char') return quote(String.fromCodePoint(Number(value)), "'", false);
  return sort === 'Double' || sort === 'Float'
    ? showFloating(Number(value), sort === 'Float' ? 24 : 53)
    : showConstant(value, limit);
}

/** A function by its name, or as it was written. `isAtom` says whether it needs no brackets. */
export function routineText({ name, expr }: Routine, limit: number): { text: string; isAtom: boolean } {
  if (name !== '' || !expr) return { text: prefixForm(name), isAtom: true };
  return { text: sourceText(expr.span, limit), isAtom: expr.kind === 'function' && expr.of === 'section' };
}

interface Part {
  readonly ref: Ref;
  readonly precedence: number;
  /** It tells an empty string from an empty list. */
  readonly type?: Type;
}

/** Shows values as a derived `show` would, evaluating nothing. `unevaluated` says what to put for a thunk. */
export class ValuePrinter {
  constructor(
    private readonly entities: Entities,
    private readonly limit: number,
    private readonly unevaluated: (thunk: Thunk) => string = () => '_',
  ) {}

  show(ref: Ref, precedence = 0, type?: Type): string {
    return spell<Part>({ ref, precedence, type }, (part) => this.piecesOf(part), this.limit);
  }

  /** `f a b`, or `a + b`. */
  call(routine: Routine, args: readonly Ref[]): string {
    return this.show(new Closure(routine, undefined, args, -1));
  }

  private piecesOf({ ref, precedence, type }: Part): Piece<Part>[] {
    const value = ready(ref);
    if (!value) return [this.unevaluated(ref as Thunk)];
    if (value instanceof Scalar) {
      const text = showScalar(value, this.limit);
      return bracketedIf(precedence > 6 && text.startsWith('-'), [text]);
    }
    if (value instanceof Data)
      return value.con.type === '[]' ? this.list(value, precedence, type) : this.data(value, precedence, type);
    const { routine, args } = value instanceof Action ? value.call : value;
    const operator = ACTION_OPERATORS.get(routine.name) ?? routine.name;
    if (args.length === 2 && prefixForm(operator) !== operator && operator !== '')
      return bracketedIf(precedence > 0, [
        { ref: args[0], precedence: 10 },
        ` ${operator} `,
        { ref: args[1], precedence: 10 },
      ]);
    const { text, isAtom } =
      routine.name === 'returnIO' ? { text: 'return', isAtom: true } : routineText(routine, this.limit);
    const head = bracketedIf<Part>(!isAtom && (args.length > 0 || precedence > 0), [text]);
    return applied(
      head,
      args.map((arg) => ({ ref: arg, precedence: ARGUMENT })),
      precedence,
    );
  }

  private list(first: Data, precedence: number, type: Type | undefined): Piece<Part>[] {
    const element = type === undefined ? undefined : spine(type)[1][0];
    const elements: Ref[] = [];
    let rest: Ref = first;
    for (
      let cell = ready(rest);
      cell instanceof Data && cell.fields.length > 0 && elements.length <= this.limit;
      cell = ready(rest)
    ) {
      elements.push(cell.fields[0]);
      rest = cell.fields[1];
    }
    const parts = (inner: number): Part[] => elements.map((ref) => ({ ref, precedence: inner, type: element }));
    if (!ready(rest))
      return bracketedIf(precedence > 5, [...parts(6).flatMap((part) => [part, ' : ']), { ref: rest, precedence: 5 }]);
    const values = elements.map(ready);
    const isText =
      values.length > 0
        ? values.every((value) => value instanceof Scalar && value.sort === 'Char')
        : element !== undefined && known(element) === CHAR;
    if (isText)
      return [quote(values.map((value) => String.fromCodePoint(Number((value as Scalar).value))).join(''), '"', false)];
    return ['[', ...separated(parts(0), ','), ']'];
  }

  private fieldTypes({ name }: ConstructorInfo, type: Type | undefined): Type[] {
    const scheme = this.entities.findValue(name)?.scheme;
    const args = type === undefined ? [] : spine(type)[1];
    return scheme
      ? splitArrows(scheme.type)[0].map((field) =>
          substitute(
            field,
            scheme.variables.map((_, index) => args[index] ?? index),
          ),
        )
      : [];
  }

  /** The entries of a Map or a Set, in order. Its spine is strict, and a node ends with its two halves. */
  private entries(root: Data): Piece<Part>[] {
    const entries: Piece<Part>[][] = [];
    const above: Data[] = [];
    for (let tree = root; entries.length <= this.limit; ) {
      for (; tree.fields.length > 0; tree = ready(tree.fields[tree.fields.length - 2]) as Data) above.push(tree);
      const fields = above.pop()?.fields;
      if (!fields) break;
      const entry = fields.slice(1, -2).map((ref) => ({ ref, precedence: 0 }));
      entries.push(bracketedIf(entry.length > 1, separated(entry, ',')));
      tree = ready(fields[fields.length - 1]) as Data;
    }
    return ['fromList [', ...entries.flatMap((entry, index) => (index > 0 ? [',', ...entry] : entry)), ']'];
  }

  private data(value: Data, precedence: number, type: Type | undefined): Piece<Part>[] {
    const { con, fields } = value;
    const [name, types] = [bareName(con.name), this.fieldTypes(con, type)];
    const parts = (inner: number): Part[] =>
      fields.slice(0, this.limit).map((ref, place) => ({ ref, precedence: inner, type: types[place] }));
    if (tupleSize(con.name) !== undefined) return ['(', ...separated(parts(0), ','), ')'];
    if (/^Internal\.(Map Map|Set Set)$/.test(con.type)) return bracketedIf(precedence > 10, this.entries(value));
    if (con.style === 'infix') {
      const own = this.entities.value(con.name).fixity?.precedence ?? 9;
      return bracketedIf(
        precedence > own,
        separated(parts(own + 1), ` ${con.name === 'Base :%' ? '%' : infixForm(name)} `),
      );
    }
    if (!con.labels?.length) return applied([prefixForm(name)], parts(ARGUMENT), precedence);
    const labelled = parts(0).flatMap((part, place) => [
      `${place > 0 ? ', ' : ''}${prefixForm(bareName(con.labels?.[place] ?? ''))} = `,
      part,
    ]);
    return bracketedIf(precedence > 10, [`${prefixForm(name)} {`, ...labelled, '}']);
  }
}

const ACTION_OPERATORS = new Map([
  ['bindIO', '>>='],
  ['thenIO', '>>'],
]);

const separated = (parts: readonly Part[], separator: string): Piece<Part>[] =>
  parts.flatMap((part, index) => (index > 0 ? [separator, part] : [part]));

const applied = (head: Piece<Part>[], args: readonly Part[], precedence: number): Piece<Part>[] =>
  bracketedIf(precedence > 10 && args.length > 0, [...head, ...args.flatMap((arg) => [' ', arg])]);

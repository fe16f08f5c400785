import { showConstant } from '../../../base/constant.ts';
import { bracketedIf, type Piece, spell } from '../../../base/spell.ts';
import { quote } from '../../../fun/core/escapes.ts';
import type { ConstructorInfo, Entities } from '../../../haskell/core/entities.ts';
import { bareName, infixForm, prefixForm, tupleSize } from '../../../haskell/core/globals.ts';
import type { Expr } from '../../../haskell/core/tree.ts';
import { CHAR, known, spine, splitArrows, type Type } from '../../../haskell/core/type.ts';
import { substitute } from '../../../haskell/types/unify.ts';
import type { Span } from '../../../source/source.ts';
import { Form, type Routine, type Scope } from '../code.ts';
import { isLost } from '../collect.ts';
import { shortestDigits } from '../primitives/floating.ts';
import {
  Action,
  type Call,
  Closure,
  cellAt,
  Data,
  type Env,
  type Place,
  type Ref,
  ready,
  Scalar,
  Thunk,
  type Value,
} from '../values.ts';
import { cyclesIn } from './cycles.ts';
import { asString, libraryValue, type Part, separated } from './library-values.ts';
import { publicName } from './public-names.ts';
import { ARGUMENT, bindingOf, mentionsIn, onOneLine, sourceText } from './source-text.ts';

// A thunk that is written out shows those inside it to this depth.
const DEEPEST_THUNK = 6;
// A cycle is looked for among this many parts, and a variable among this many cells.
const SEARCHED = { parts: 10_000, cells: 200 };

/** The libraries whose unevaluated values are nothing but seeds. */
const GENERATORS = /^(System\.Random|(Internal|Test)\.QuickCheck)\b/;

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

const nameOf = ({ name, isOwn }: Routine): string => (isOwn ? name : publicName(name));

/** A function by its name, or as it was written. `isAtom` says whether it needs no brackets. */
export function routineText(routine: Routine, limit: number): { text: string; isAtom: boolean } {
  const { name, expr } = routine;
  if (name !== '' || !expr) return { text: prefixForm(nameOf(routine)), isAtom: true };
  return { text: sourceText(expr.span, limit), isAtom: expr.kind === 'function' && expr.of === 'section' };
}

/** Looks through the variables of an environment, innermost first. */
function search<Found>(
  scope: Scope | undefined,
  env: Env | undefined,
  find: (cell: Scope, ref: Ref) => Found | undefined,
): Found | undefined {
  let [cell, own] = [scope, env];
  for (let left = SEARCHED.cells; cell && own && left > 0; left--, cell = cell.outer, own = own.outer) {
    const found = cell.binder && !cell.generic ? find(cell, own.value) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** One that a `let` or a `where` made is in its own environment. */
const letName = (thunk: Thunk): string | undefined =>
  search(thunk.node.scope, thunk.env, ({ binder }, ref) =>
    ref === thunk && !binder?.isHidden ? binder?.name : undefined,
  );

/** Whether to write it out would only show variables that are a library's own. */
function isOpaque(thunk: Thunk): boolean {
  if (isLost(thunk)) return true;
  const { scope, expr } = thunk.node;
  return thunk.id >= 0 && !scope.isOwn && (/^(case|let|if)$/.test(expr.kind) || GENERATORS.test(scope.definition));
}

/** `f a b` where the variable `f` is an operator, as in a fold. */
function operation({ node: { form, next, parts }, env }: Place): [name: string, operands: Ref[]] | undefined {
  if (form !== Form.Apply || parts.length !== 2 || [next, ...parts].some((part) => part.form !== Form.Variable))
    return undefined;
  const fn = ready(cellAt(env, next.index).value);
  const name = fn instanceof Closure && fn.args.length === 0 ? nameOf(fn.routine) : '';
  return name !== '' && prefixForm(name) !== name
    ? [name, parts.map(({ index }) => cellAt(env, index).value)]
    : undefined;
}

/** Shows values as a derived `show` would, evaluating nothing. `unevaluated` says what to put for a thunk. */
export class ValuePrinter {
  /** The parts that are inside themselves, each with its name once it has been given one. */
  private readonly cycles = new Map<Value, string | undefined>();

  constructor(
    private readonly entities: Entities,
    private readonly limit: number,
    private readonly unevaluated?: (thunk: Thunk) => string,
  ) {}

  /** `name` is what the value is known by, in case it is inside itself. */
  show(ref: Ref, precedence = 0, type?: Type, name?: string): string {
    const [root, value] = [{ ref, precedence, type }, ready(ref)];
    this.noteCycles(ref);
    if (name === undefined || !value || !this.cycles.has(value)) return this.spelled([root]);
    this.cycles.set(value, name);
    return this.spelled(this.valuePieces(value, root));
  }

  /** `f a b`, or `a + b`. */
  call(routine: Routine, args: readonly Ref[]): string {
    return this.show(new Closure(routine, undefined, args, -1));
  }

  /** The same, with each argument that is not evaluated written out. */
  application({ routine, args, outer }: Call): string {
    for (const arg of args) this.noteCycles(arg);
    const whole = new Closure(routine, outer, args, -1);
    const pieces = this.valuePieces(whole, { ref: whole, precedence: 0 });
    return this.spelled(pieces.map((piece) => (typeof piece === 'string' ? piece : { ...piece, nesting: 1 })));
  }

  /** The text at a place, with the values of its variables written in. */
  code({ node, env }: Place): string {
    // A variable that nobody wrote has no text to fill in.
    if (node.form === Form.Variable && node.expr.kind === 'local' && node.expr.binder.isHidden)
      return this.expression(cellAt(env, node.index).value);
    return this.spelled(this.textAt({ node, env }, 0));
  }

  /** A value, or for a thunk what it will work out. */
  expression(ref: Ref, precedence = 0): string {
    if (ready(ref) || !(ref instanceof Thunk) || isOpaque(ref)) return this.show(ref, precedence);
    return this.spelled(this.writtenOut(ref, precedence, 0));
  }

  private spelled(pieces: Piece<Part>[]): string {
    const whole = {} as Part;
    const text = spell<Part>(whole, (part) => (part === whole ? pieces : this.piecesOf(part)), this.limit);
    this.cycles.clear();
    return text;
  }

  private noteCycles(ref: Ref): void {
    for (const value of cyclesIn(ref, Math.min(this.limit, SEARCHED.parts)))
      if (!this.cycles.has(value)) this.cycles.set(value, undefined);
  }

  private filledIn(
    { span, expr }: { readonly span: Span; readonly expr: Expr },
    scope: Scope | undefined,
    env: Env | undefined,
    nesting: number,
  ): Piece<Part>[] {
    return onOneLine<Part>(span, this.limit, (offset, word) => {
      const mention = mentionsIn(expr).get(offset);
      if (mention?.binder.name !== word || nesting > DEEPEST_THUNK) return undefined;
      const ref = search(scope, env, ({ binder }, own) => (binder === mention.binder ? own : undefined));
      const value = ref && ready(ref);
      // The text of a lambda or an action says less than the name that it has here.
      const isWordy =
        value instanceof Action ||
        (value instanceof Closure && value.routine.expr?.kind === 'function' && value.routine.expr.of === 'lambda');
      if (!ref || isLost(ref) || isWordy) return undefined;
      this.noteCycles(ref);
      return { ref, precedence: mention.precedence, nesting: nesting + 1 };
    });
  }

  private writtenOut({ node, env }: Thunk, precedence: number, nesting: number): Piece<Part>[] {
    const place = { node, env: env as Env };
    return bracketedIf(precedence > (operation(place) ? 0 : bindingOf(node.expr)), this.textAt(place, nesting));
  }

  private textAt({ node, env }: Place, nesting: number): Piece<Part>[] {
    const { expr, form, parts } = node;
    const [operator, operands] = operation({ node, env }) ?? [];
    if (operands)
      return separated(
        operands.map((ref) => ({ ref, precedence: 10, nesting: nesting + 1 })),
        ` ${operator} `,
      );
    // The span of a comprehension's node is only the qualifier that it is at.
    if (expr.kind === 'comprehension' && (form === Form.Draw || node.progress?.qualifier === 0))
      return [
        form === Form.Draw ? 'the rest of ' : '',
        ...this.filledIn({ span: expr.span, expr }, node.scope, env, nesting),
      ];
    const text = this.filledIn(node, node.scope, env, nesting);
    const body = expr.kind === 'case' && expr.of === 'binding' ? expr.clauses[0].guards[0].body : undefined;
    const isOfVariable = form === Form.Case && parts[0].form === Form.Variable;
    if (body?.kind !== 'local' || !(isOfVariable || form === Form.Clause)) return text;
    // The text of one variable of `(a, b) = e` or of `~(a, b)` is only the pattern.
    const whole = { ref: cellAt(env, isOfVariable ? parts[0].index : 0).value, precedence: 0, nesting: nesting + 1 };
    return ['let ', ...text, ' = ', whole, ` in ${body.binder.name}`];
  }

  private thunkPieces(thunk: Thunk, { precedence, nesting }: Part): Piece<Part>[] {
    if (this.unevaluated) return [this.unevaluated(thunk)];
    if (nesting === undefined || isOpaque(thunk)) return ['_'];
    const name = thunk.id < 0 ? thunkName(thunk) : thunk.node.scope.isOwn && letName(thunk);
    if (name) return [prefixForm(name)];
    return nesting > DEEPEST_THUNK ? ['…'] : this.writtenOut(thunk, precedence, nesting);
  }

  private piecesOf(part: Part): Piece<Part>[] {
    const value = ready(part.ref);
    if (!value) return this.thunkPieces(part.ref as Thunk, part);
    if (!this.cycles.has(value)) return this.valuePieces(value, part);
    const known = this.cycles.get(value);
    if (known) return [known];
    const taken = [...this.cycles.values()].filter(Boolean).length;
    const name = `${value instanceof Data && value.con.type === '[]' ? 'xs' : 'x'}${taken > 0 ? taken + 1 : ''}`;
    this.cycles.set(value, name);
    const body = this.valuePieces(value, { ...part, precedence: 0 });
    return bracketedIf(part.precedence > 0, [`let ${name} = `, ...body, ` in ${name}`]);
  }

  private valuePieces(value: Value, { precedence, type, nesting = 0 }: Part): Piece<Part>[] {
    if (value instanceof Scalar) {
      const text = showScalar(value, this.limit);
      return bracketedIf(precedence > 6 && text.startsWith('-'), [text]);
    }
    if (value instanceof Data)
      return value.con.type === '[]' ? this.list(value, precedence, type) : this.data(value, precedence, type);
    const { routine, args } = value instanceof Action ? value.call : value;
    const name = nameOf(routine);
    if (args.length === 2 && prefixForm(name) !== name && name !== '')
      return bracketedIf(precedence > 0, [
        { ref: args[0], precedence: 10 },
        ` ${name} `,
        { ref: args[1], precedence: 10 },
      ]);
    const { text, isAtom } = routineText(routine, this.limit);
    const { expr, scope } = routine;
    const written =
      name === '' && expr && value instanceof Closure
        ? this.filledIn({ span: expr.span, expr }, scope, value.env, nesting)
        : [text];
    return applied(
      bracketedIf<Part>(!isAtom && (args.length > 0 || precedence > 0), written),
      args.map((arg) => ({ ref: arg, precedence: ARGUMENT })),
      precedence,
    );
  }

  private list(first: Data, precedence: number, type: Type | undefined): Piece<Part>[] {
    const element = type === undefined ? undefined : spine(type)[1][0];
    const elements: Ref[] = [];
    let rest: Ref = first;
    const comesRound = (cell: Value | undefined): boolean => !!cell && elements.length > 0 && this.cycles.has(cell);
    for (
      let cell = ready(rest);
      cell instanceof Data && cell.fields.length > 0 && elements.length <= this.limit && !comesRound(cell);
      cell = ready(rest)
    ) {
      elements.push(cell.fields[0]);
      rest = cell.fields[1];
    }
    const parts = (inner: number): Part[] => elements.map((ref) => ({ ref, precedence: inner, type: element }));
    if (!ready(rest) || comesRound(ready(rest)))
      return bracketedIf(precedence > 5, separated([...parts(6), { ref: rest, precedence: 0, type }], ' : '));
    const text = elements.length === 0 && element !== undefined && known(element) === CHAR ? '""' : asString(elements);
    if (text) return [text];
    return ['[', ...separated(parts(0), ','), ']'];
  }

  private fieldTypes({ name }: ConstructorInfo, type: Type | undefined): Type[] {
    const scheme = this.entities.findValue(name)?.scheme;
    const args = type === undefined ? [] : spine(type)[1];
    return scheme ? splitArrows(scheme.type)[0].map((field) => substitute(field, args)) : [];
  }

  private data(value: Data, precedence: number, type: Type | undefined): Piece<Part>[] {
    const hidden = libraryValue(value, precedence, this.limit);
    if (hidden) return hidden;
    const { con, fields } = value;
    const [name, types] = [bareName(con.name), this.fieldTypes(con, type)];
    const parts = (inner: number): Part[] =>
      fields.slice(0, this.limit).map((ref, place) => ({ ref, precedence: inner, type: types[place] }));
    if (tupleSize(con.name) !== undefined) return ['(', ...separated(parts(0), ','), ')'];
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

const applied = (head: Piece<Part>[], args: readonly Part[], precedence: number): Piece<Part>[] =>
  bracketedIf(precedence > 10 && args.length > 0, [...head, ...args.flatMap((arg) => [' ', arg])]);

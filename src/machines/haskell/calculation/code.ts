import { quote } from '../../../fun/core/escapes.ts';
import { compactText } from '../../../fun/syntax/print.ts';
import type { Entities } from '../../../haskell/core/entities.ts';
import { bareName, base, type Global, tupleSize } from '../../../haskell/core/globals.ts';
import type {
  Abstraction,
  Annotated,
  Application,
  Binder,
  Case,
  Clause,
  Expr,
  NumberLiteral,
} from '../../../haskell/core/tree.ts';
import { DOUBLE, INT, INTEGER } from '../../../haskell/core/type.ts';
import { onlyShares } from '../../../haskell/names/shorthand.ts';
import type { Meaning } from '../code.ts';
import { given } from '../linking/dictionaries.ts';
import { ClauseReader, type Context, dataTerm, literalText, localSpelt, numberShape } from './clauses.ts';
import {
  applied,
  appliedTerm,
  block,
  conditional,
  infix,
  leftSection,
  negation,
  prefix,
  range,
  rightSection,
} from './forms.ts';
import type { Spelling, Spelt } from './spelling.ts';
import {
  ANNOTATED,
  ATOM,
  alias,
  at,
  atom,
  cell,
  type Name,
  open,
  type Piece,
  partsOf,
  passing,
  type Shape,
  type Slot,
  separated,
  Term,
  termOf,
  tuple,
} from './term.ts';
import type { Typings } from './typing.ts';

/** A function that is known by a name, with the arguments that it has already. */
export interface Head {
  readonly spelt: Spelt;
  readonly meaning?: Meaning;
  readonly args: readonly Term[];
}

export const NIL: Shape = { ...atom('[]'), text: '' };
export const characterShape = (text: string): Shape => ({
  ...atom(quote(text, "'", true)),
  character: text,
  isTyped: true,
});

const FAILURES = new Set(['patternFail', 'missingField'].map(base));

/** GHC's message for a failed match begins with the place, and ends a line. */
function withoutPlace(message: Term): Term {
  let text = '';
  let rest = message;
  for (; rest.shape.is === 'cell'; rest = partsOf(rest)[1]) text += partsOf(rest)[0].shape.character;
  const whole = (text + rest.shape.text).replace(/^.*?:[\d(][\d(),:-]*: |\n$/g, '');
  return rest.shape.text === undefined ? message : dataTerm(() => ({ ...NIL, text: whole }));
}

/** Reads code that has yet to be evaluated. */
export abstract class CodeReader extends ClauseReader {
  constructor(
    entities: Entities,
    spelling: Spelling,
    protected readonly typings: Typings,
  ) {
    super(entities, spelling);
  }

  /** A variable that has a cell: its value, and that as a function with a name if it is one. */
  protected abstract variable(binder: Binder, context: Context): Term;
  protected abstract headOfVariable(binder: Binder, context: Context): Head | undefined;
  protected abstract headOfGlobal(meaning: Meaning): Head;
  /** For a constant that is not to be shown by its name. */
  protected abstract hiddenConstant(name: Global): Term | undefined;

  code(expr: Expr, context: Context): Term {
    if (expr.kind === 'local') {
      const bound = context.bound.get(expr.binder);
      if (bound instanceof Term) return bound;
      return bound ? termOf(atom(...prefix(localSpelt(bound)))) : this.variable(expr.binder, context);
    }
    const term = new Term(() => this.shapeOf(expr, context));
    const head = expr.kind === 'apply' ? expr.fn : expr;
    if (/^(number|character|string|list|constructor)$/.test(head.kind)) term.sort = 'data';
    return (expr.kind === 'global' && this.hiddenConstant(expr.name)) || term;
  }

  protected shapeOf(expr: Expr, context: Context): Shape {
    const code = (part: Expr): Term => this.code(part, context);
    switch (expr.kind) {
      case 'local':
        return alias(code(expr));
      case 'global':
      case 'constructor':
        return this.call(this.headOf(expr, context) as Head, []);
      case 'number':
        return this.number(expr, context);
      case 'character':
        return characterShape(expr.text);
      case 'string':
        return { ...NIL, text: expr.text, isTyped: true };
      case 'list': {
        const from = (index: number): Shape =>
          index < expr.elements.length
            ? cell(
                code(expr.elements[index]),
                dataTerm(() => from(index + 1)),
              )
            : NIL;
        return from(0);
      }
      case 'apply':
        return this.application(expr, context);
      case 'function':
        return this.abstraction(expr, context);
      case 'if':
        return conditional(code(expr.test), code(expr.whenTrue), code(expr.whenFalse), expr);
      case 'case':
        return this.choice(expr, expr.subject && code(expr.subject), expr.clauses, context);
      case 'comprehension': {
        const binds: Name[] = [];
        const qualifiers = this.qualifiers(expr.qualifiers, context, binds);
        return { ...atom('[', at(code(expr.element)), ' | ', ...qualifiers, ']'), binds };
      }
      case 'let': {
        // Nobody wrote the `let` that shares the operand of a section, or the new fields of a record.
        if (!onlyShares(expr.bindings)) return { ...this.letIn(expr.bindings, context, () => code(expr.body)), expr };
        for (const { binder, body } of expr.bindings) context.bound.set(binder, code(body));
        return alias(code(expr.body));
      }
      case 'annotated':
        return this.annotated(expr, context);
      default:
        return atom(...prefix(this.spelling.ofBase('undefined')));
    }
  }

  private number(expr: NumberLiteral, context: Context): Shape {
    const type = expr.sort
      ? INTEGER
      : this.typings.typeAt(this.typings.dictsOf([expr.dictionary], context.dictionaries)[0]);
    const isFloating = type === DOUBLE || type === base('Float');
    const shape = numberShape(literalText(expr) + (isFloating && expr.exponent === undefined ? '.0' : ''));
    return type === INT || type === INTEGER || type === DOUBLE ? shape : { ...shape, type: this.typings.textOf(type) };
  }

  private annotated({ body, signature, parameters, dictionaries }: Annotated, context: Context): Shape {
    const dicts = this.typings.dictsOf(dictionaries, context.dictionaries);
    const inner =
      dicts.length > 0 ? { ...context, dictionaries: given(context.dictionaries, parameters, dicts) } : context;
    const type = signature && compactText(signature.span).replace(/^::\s*/, '');
    // A type variable may belong to a signature that is not in the line.
    if (type === undefined || /(^|[^\p{L}\p{N}_'])[\p{Ll}_]/u.test(type)) return alias(this.code(body, inner));
    const slot: Slot = { ...at(this.code(body, inner), 0), typing: { is: 'fixed', type } };
    return { level: ANNOTATED, pieces: [slot, ` :: ${type}`], isTyped: true };
  }

  protected headOf(fn: Expr, context: Context): Head | undefined {
    if (fn.kind === 'constructor') return this.headOfConstructor(fn.name);
    if (fn.kind === 'global')
      return this.headOfGlobal({ name: fn.name, dicts: this.typings.dictsOf(fn.dictionaries, context.dictionaries) });
    if (fn.kind !== 'local') return undefined;
    const bound = context.bound.get(fn.binder);
    if (bound instanceof Term) return undefined;
    return bound ? { spelt: localSpelt(bound), args: [] } : this.headOfVariable(fn.binder, context);
  }

  protected headOfConstructor(name: Global): Head {
    const spelt = name === base(':%') ? this.spelling.ofBase('%') : this.spelling.atBest(name);
    return { spelt, meaning: { name, dicts: [] }, args: [] };
  }

  /** `taken` are terms that take the place of its first arguments. */
  protected application(expr: Application, context: Context, taken: readonly Term[] = []): Shape {
    const { fn } = expr;
    const args = expr.args.map((arg, index) => taken[index] ?? this.code(arg, context));
    const head = this.headOf(fn, context);
    return head ? this.call(head, args, expr) : appliedTerm(this.code(fn, context), args);
  }

  /** `written` is the application as the program has it, if that is known. */
  protected call({ spelt, meaning, args: first }: Head, more: readonly Term[], written?: Expr): Shape {
    const name = meaning?.name ?? '';
    const args = FAILURES.has(name) ? more.map(withoutPlace) : [...first, ...more];
    if (args.length === 2 && name === ':') return cell(args[0], args[1]);
    if (name === '[]') return NIL;
    const expr =
      written?.kind === 'apply' && first.length === 0 && written.args.length === args.length ? written : undefined;
    const shape = this.sugared(spelt, name, args, expr) ?? this.plain(spelt, args, expr);
    return meaning && !shape.statements ? this.typings.typed(shape, meaning, args) : shape;
  }

  private sugared(spelt: Spelt, name: Global, args: readonly Term[], expr?: Application): Shape | undefined {
    const style = expr?.style;
    if (tupleSize(name) === args.length) return tuple(args);
    if (style === 'negation') return { ...negation(args[0]), expr };
    const operator = spelt.name.text.replace(/^.*\./, '');
    if (args.length === 2 && (operator === '>>=' || (operator === '>>' && style === 'do')))
      return block(args[0], args[1], operator === '>>=', expr);
    if (name.startsWith(base('enumFrom'))) return range(bareName(name), args);
    const labels = this.entities.findValue(name)?.con?.labels;
    if (labels?.length !== args.length || args.length === 0 || (expr && style !== 'record')) return undefined;
    return { level: ATOM - 1, pieces: [...prefix(spelt), ' ', ...this.fields(labels, args)] };
  }

  private fields(labels: readonly Global[], values: readonly Term[]): Piece[] {
    const fields = labels.map((label, place) => [...prefix(this.spelling.atBest(label)), ' = ', at(values[place])]);
    return ['{', ...separated(fields, ', '), '}'];
  }

  private plain(spelt: Spelt, args: readonly Term[], expr?: Application): Shape {
    const isPrefix = expr !== undefined && !expr.style && expr.fn.kind !== 'local';
    if (args.length === 2 && (expr?.style === 'infix' || (spelt.isOperator && !isPrefix)))
      return infix(spelt, args[0], args[1], expr);
    if (args.length === 1 && (expr?.style === 'section' || (spelt.isOperator && !isPrefix)))
      return leftSection(spelt, args[0], expr?.style === 'section' ? expr : undefined);
    if (args.length > 2 && spelt.isOperator && !isPrefix)
      return appliedTerm(termOf(infix(spelt, args[0], args[1])), args.slice(2));
    return applied(prefix(spelt), args, expr);
  }

  private abstraction(expr: Abstraction, context: Context): Shape {
    const { clauses } = expr;
    const binds: Name[] = [];
    const section = expr.of === 'section' ? this.section(clauses[0], context) : undefined;
    if (section) return section;
    if (expr.of === 'equations') {
      const name = this.bind({ name: expr.name ?? 'f', span: expr.span }, context, binds);
      const head = prefix(localSpelt(name));
      return { ...open('let { ', ...separated(this.equations(head, expr, context), '; '), ' } in ', ...head), binds };
    }
    const [first] = clauses;
    const isPlain = clauses.length === 1 && first.where.length === 0 && first.guards[0].qualifiers.length === 0;
    if (!isPlain && expr.of !== 'do') return this.lambdaCase(expr, context);
    const patterns = first.patterns.map((pattern) => this.pattern(pattern, context, binds));
    const rest = this.code(first.guards[0].body, context);
    const continuation = expr.of === 'do' ? { pattern: patterns[0], rest } : undefined;
    if (!isPlain) {
      const whole = this.lambdaCase(expr, { ...context, bound: new Map(context.bound) });
      return { ...whole, binds: [...binds, ...(whole.binds ?? [])], continuation };
    }
    const slots = separated(
      patterns.map((pattern) => [at(pattern, ATOM)]),
      ' ',
    );
    return { ...open('\\', ...slots, ' -> ', at(rest)), binds, continuation, expr };
  }

  private lambdaCase(expr: Abstraction, context: Context): Shape {
    const binds: Name[] = [];
    const name = this.bind({ name: 'it', span: expr.span }, context, binds);
    // It is bound outside the alternatives, which may use a variable of that name.
    const taken = new Set(
      [...context.bound.values()].flatMap((other) => (other instanceof Term || other === name ? [] : other.text)),
    );
    while (taken.has(name.text)) name.text += "'";
    const choice = termOf(this.caseOf(termOf(atom(name)), expr.clauses, context));
    return { ...open('\\', name, ' -> ', at(choice)), binds, expr };
  }

  /** `(+ 1)`. A section of a tuple needs an extension, so it is left as a lambda. */
  private section({ guards: [{ body }] }: Clause, context: Context): Shape | undefined {
    if (body.kind !== 'apply' || body.style !== 'infix') return undefined;
    const head = this.headOf(body.fn, context);
    if (!head || head.args.length > 0 || head.spelt.name.text === '-') return undefined;
    return rightSection(head.spelt, this.code(body.args[1], context), body);
  }

  /** A `case` with the alternatives that are left. */
  protected choice(
    expr: Case | Abstraction,
    subject: Term | undefined,
    clauses: readonly Clause[],
    context: Context,
  ): Shape {
    if (subject && expr.of === 'update') return this.update(subject, clauses[0], context);
    if (subject) return this.caseOf(subject, clauses, context, expr);
    const [first] = clauses;
    return this.caseOf(
      termOf(atom('()')),
      [{ ...first, patterns: [{ kind: 'wildcard', span: first.span }] }],
      context,
      expr,
    );
  }

  private update(subject: Term, { patterns: [pattern], guards: [{ body }] }: Clause, context: Context): Shape {
    const kept = pattern.kind === 'constructor' ? pattern.fields : [];
    const labels = (pattern.kind === 'constructor' && this.entities.con(pattern.name).labels) || [];
    const changes = (body.kind === 'apply' ? body.args : []).flatMap((value, place) => {
      const old = kept[place];
      return value.kind === 'local' && old.kind === 'variable' && old.binder === value.binder ? [] : { value, place };
    });
    const values = changes.map(({ value }) => this.code(value, context));
    const fields = this.fields(
      changes.map(({ place }) => labels[place]),
      values,
    );
    return { level: ATOM - 1, pieces: [passing(subject, ATOM), ' ', ...fields] };
  }
}

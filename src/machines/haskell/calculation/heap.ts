import { remembered } from '../../../base/collections.ts';
import { bareName, type Global, isOperatorName } from '../../../haskell/core/globals.ts';
import { bindersIn } from '../../../haskell/core/parts.ts';
import type { Binder, Expr, Pattern } from '../../../haskell/core/tree.ts';
import { Form, type Meaning, type Node, type Routine, type Scope } from '../code.ts';
import { isLost } from '../collect.ts';
import { showScalar } from '../debugging/show.ts';
import type { Linker } from '../linking/link.ts';
import { cellsOf, outermost } from '../linking/scopes.ts';
import {
  Action,
  type Asked,
  type Call,
  Closure,
  cellAt,
  Data,
  type Env,
  type Ref,
  ready,
  Scalar,
  Thunk,
} from '../values.ts';
import { type Context, contextOf, dataTerm, localSpelt, numberShape, patternOfPart } from './clauses.ts';
import { CodeReader, characterShape, type Head, NIL } from './code.ts';
import { appliedTerm, prefix } from './forms.ts';
import type { Owners } from './owners.ts';
import type { Spelling } from './spelling.ts';
import { alias, at, atom, cell, ELLIPSIS, Name, open, type Shape, separated, Term, termOf, tuple } from './term.ts';
import type { Typings } from './typing.ts';

/** What stays the same for all the lines of one calculation. */
export interface Style {
  readonly linker: Linker;
  readonly spelling: Spelling;
  readonly typings: Typings;
  readonly owners: Owners;
  /** About how many characters of a line are wanted. */
  readonly width: number;
  /** Whether local functions are given their definitions. */
  readonly isFull: boolean;
}

const NOT_FINITE: Readonly<Record<string, string>> = { NaN: '(0/0)', Infinity: '(1/0)', '-Infinity': '(-1/0)' };
const CONTAINERS = /^Internal\.(Map Map|Set Set)$/;

const isConstant = (ref: Ref): ref is Thunk => ref instanceof Thunk && ref.id === -1;

/** Reads values and thunks. Each that can be shared has one term, however often it is met. */
export abstract class HeapReader extends CodeReader {
  private readonly terms = new Map<Ref, Term>();
  /** What each thunk on the stack has come to so far. */
  protected readonly evaluating = new Map<Thunk, Term>();
  /** The local functions, by their bodies and then by their environments. */
  private readonly locals = new Map<Expr, Map<Env | undefined, Name>>();
  /** The variables of each pattern binding, by the value that it matches. */
  private readonly parts = new Map<Ref, Map<number, ReadonlyMap<string, Name>>>();

  constructor(
    protected readonly style: Style,
    private readonly constants: ReadonlyMap<Routine, Thunk>,
  ) {
    super(style.linker.entities, style.spelling, style.typings);
  }

  protected abstract place(node: Node, env: Env): Shape;

  private cellOf(binder: Binder, { scope, env }: Context): [Scope, Env] | undefined {
    if (scope && env)
      for (const own of cellsOf(scope)) if (own.binder === binder) return [own, cellAt(env, scope.size - own.size)];
    return undefined;
  }

  protected variable(binder: Binder, context: Context): Term {
    const [scope, found] = this.cellOf(binder, context) ?? [];
    if (found && !scope?.generic) return this.ref(found.value, binder);
    return new Term(() => this.call(this.headOfVariable(binder, context) as Head, []));
  }

  protected headOfVariable(binder: Binder, context: Context): Head | undefined {
    const [scope, found] = this.cellOf(binder, context) ?? [];
    if (!scope || !found) return { spelt: localSpelt(new Name(binder.name, 'bound')), args: [] };
    if (scope.generic) {
      const [group, { body }] = [scope.generic.group(), scope.generic.binding];
      const env = cellAt(context.env as Env, (context.scope as Scope).size - group.size);
      return this.headOfLocal(binder.name, body, group, env, body.kind !== 'function' || body.of !== 'equations');
    }
    const value = ready(found.value);
    if (isConstant(found.value) && !(value instanceof Data)) return this.headOfConstant(found.value);
    return value instanceof Closure && value.args.length === 0
      ? this.headOfRoutine(value.routine, value.env)
      : undefined;
  }

  private headOfLocal(text: string, body: Expr, scope: Scope, env: Env | undefined, isDefined = false): Head {
    const name = remembered(
      remembered(this.locals, body, () => new Map()),
      env,
      () => new Name(text, 'outer'),
    );
    if (this.style.isFull || isDefined)
      name.definition ??= new Term(() =>
        open(...separated(this.equations(prefix(localSpelt(name)), body, contextOf(scope, env)), '; ')),
      );
    return { spelt: localSpelt(name), args: [] };
  }

  protected headOfGlobal(meaning: Meaning): Head {
    const { name } = meaning;
    const spelt = this.spelling.of(name);
    const body = spelt ? undefined : this.entities.definition(name)?.body;
    if (!body || body.kind === 'primitive') return { spelt: spelt ?? this.spelling.atBest(name), meaning, args: [] };
    // What is private to a library is like a local function.
    return this.headOfLocal(bareName(name), body, outermost(name, false, new Map()), undefined);
  }

  /** Nothing for a function that has no name. */
  protected headOfRoutine({ name, expr, scope, meanings }: Routine, env: Env | undefined): Head | undefined {
    if (expr?.kind === 'constructor') return this.headOfConstructor(expr.name);
    if (scope)
      return expr?.kind === 'function' && expr.of === 'equations'
        ? this.headOfLocal(name, expr, scope, env)
        : undefined;
    const { spelling } = this;
    const meaning =
      meanings.find((one) => spelling.isInScope(one.name)) ??
      meanings.find((one) => spelling.of(one.name)) ??
      meanings[0];
    return meaning && this.headOfGlobal(meaning);
  }

  private routineOf(constant: Thunk): Routine | undefined {
    for (const [routine, thunk] of this.constants) if (thunk === constant) return routine;
    return undefined;
  }

  protected headOfConstant(constant: Thunk): Head | undefined {
    const routine = this.routineOf(constant);
    return routine && !this.evaluating.has(constant) && !isWhole(routine.name)
      ? this.headOfRoutine(routine, undefined)
      : undefined;
  }

  protected hiddenConstant(name: Global): Term | undefined {
    const definition = isWhole(name) && !this.spelling.isInScope(name) ? this.entities.definition(name) : undefined;
    if (!definition) return undefined;
    for (const [routine, thunk] of this.constants) if (routine.meanings[0]?.name === name) return this.ref(thunk);
    return this.code(definition.body, contextOf());
  }

  /** `binder` is the variable that has it. */
  ref(ref: Ref, binder?: Binder): Term {
    const value = ready(ref);
    if (value instanceof Scalar) return dataTerm(() => this.scalar(value));
    if (value instanceof Data && value.fields.length === 0) return dataTerm(() => this.data(value));
    // A constant goes by its name until it has a value to show.
    const head = isConstant(ref) && !(value instanceof Data) ? this.headOfConstant(ref) : undefined;
    if (head) return new Term(() => this.call(head, []));
    const term = remembered(this.terms, value ?? ref, () => this.fresh(value ?? ref));
    const own = isConstant(ref)
      ? this.routineOf(ref)?.name
      : ref instanceof Thunk
        ? visibleName(ref.node.binder)
        : undefined;
    const name = own ?? (term.hasVariable ? undefined : visibleName(binder));
    if (name !== undefined && term.wants !== undefined && !isOperatorName(name) && !isWhole(name))
      [term.wants, term.hasVariable] = [name, true];
    return term;
  }

  protected refs(refs: readonly Ref[]): Term[] {
    return refs.map((ref) => this.ref(ref));
  }

  private fresh(ref: Ref): Term {
    if (ref instanceof Thunk) return this.thunk(ref);
    if (ref instanceof Data)
      return Object.assign(
        dataTerm(() => this.data(ref)),
        { wants: ref.con.name === ':' ? 'xs' : 'v' },
      );
    if (ref instanceof Action) return Object.assign(new Term(() => this.action(ref)), { wants: 'action' });
    const { routine, env, args } = ref as Closure;
    const term = new Term(() => this.called(routine, env, this.refs(args)));
    const isNamed = args.length === 0 && this.headOfRoutine(routine, env) !== undefined;
    return Object.assign(term, { wants: isNamed ? undefined : 'f', sort: 'function' });
  }

  private thunk(thunk: Thunk): Term {
    const { node, env } = thunk;
    if (isLost(thunk) || !env) return new Term(() => atom(ELLIPSIS));
    const part = this.partIn(node, env);
    if (part) return new Term(() => atom(...prefix(localSpelt(part))));
    const term = new Term(() => {
      const progress = this.evaluating.get(thunk);
      return progress ? alias(progress) : this.place(node, env);
    });
    term.wants = /^(list|comprehension)$/.test(node.expr.kind) || this.givesList(node.expr) ? 'xs' : 'v';
    return term;
  }

  private givesList(expr: Expr): boolean {
    const name = expr.kind === 'apply' && expr.fn.kind === 'global' ? expr.fn.name : undefined;
    let type = name === undefined ? undefined : this.entities.findValue(name)?.scheme?.type;
    while (Array.isArray(type) && Array.isArray(type[0]) && type[0][0] === '->') type = type[1];
    return Array.isArray(type) && type[0] === '[]';
  }

  /** For the code that picks one variable out of a pattern: that variable, whose definition is the pattern binding. */
  protected partIn(node: Node, env: Env): Name | undefined {
    const { expr, form, parts } = node;
    const pattern = patternOfPart(expr);
    const result = expr.kind === 'case' ? expr.clauses[0].guards[0].body : undefined;
    if (!pattern || result?.kind !== 'local') return undefined;
    const source = form === Form.Case ? parts[0] : undefined;
    const constant = source?.form === Form.Constant ? this.constants.get(source.routine) : undefined;
    const subject = !source ? env.value : source.form === Form.Variable ? cellAt(env, source.index).value : constant;
    if (!subject || (form !== Form.Case && form !== Form.Clause)) return undefined;
    const groups = remembered(this.parts, ready(subject) ?? subject, () => new Map());
    return remembered(groups, pattern.span.start, () => this.patternBinding(pattern, subject)).get(result.binder.name);
  }

  private patternBinding(pattern: Pattern, subject: Ref): ReadonlyMap<string, Name> {
    const names = new Map(bindersIn([pattern]).map(({ name }) => [name, new Name(name, 'outer')]));
    const lazy = pattern.kind === 'strict' ? pattern.pattern : pattern;
    const definition = new Term(() => open(at(this.patternWith(lazy, names), 0), ' = ', at(this.ref(subject))));
    for (const name of names.values()) name.definition = definition;
    return names;
  }

  private scalar(value: Scalar): Shape {
    if (value.sort === 'Char') return characterShape(String.fromCodePoint(Number(value.value)));
    const text = showScalar(value, Math.max(40, this.style.width / 2));
    return { ...numberShape(NOT_FINITE[text] ?? text), type: value.sort === 'Float' ? 'Float' : undefined };
  }

  private data({ con, fields }: Data): Shape {
    if (con.name === ':') return cell(this.ref(fields[0]), this.ref(fields[1]));
    if (CONTAINERS.test(con.type)) return this.container(con.type, fields);
    const shown = fields.length > this.style.width ? [termOf(atom(ELLIPSIS))] : fields.map((field) => this.ref(field));
    return this.call(this.headOfConstructor(con.name), shown);
  }

  /** A Map or a Set. Its spine is strict, and a node has its size, its entry and then its two halves. */
  private container(type: Global, root: readonly Ref[]): Shape {
    type Above = { readonly fields: readonly Ref[]; readonly next: Above | undefined };
    const from = (tree: readonly Ref[], outer: Above | undefined): Shape => {
      let above = outer;
      for (let fields = tree; fields.length > 0; fields = (ready(fields[fields.length - 2]) as Data).fields)
        above = { fields, next: above };
      if (!above) return NIL;
      const { fields, next } = above;
      const entry = fields.slice(1, -2).map((part) => this.ref(part));
      const rest = dataTerm(() => from((ready(fields[fields.length - 1]) as Data).fields, next));
      return cell(entry.length > 1 ? dataTerm(() => tuple(entry)) : entry[0], rest);
    };
    const module = type.includes('Map') ? 'Data.Map' : 'Data.Set';
    return this.call({ spelt: this.spelling.exported(module, 'fromList'), args: [] }, [
      dataTerm(() => from(root, undefined)),
    ]);
  }

  private action({ call }: Action): Shape {
    const asked = this.style.owners.closedAround(call);
    return asked && !asked.args.some(isLost) ? this.request(asked) : this.callOf(call);
  }

  protected request({ routine, args, from }: Asked): Shape {
    return this.called(routine, undefined, this.refs(args), from);
  }

  protected callOf({ routine, outer, args, asked, step }: Call, terms = this.refs(args)): Shape {
    return this.called(routine, outer, terms, asked?.step === step ? asked.from : undefined);
  }

  /** A function and its arguments. `from` is the node that made the call. */
  protected called(routine: Routine, env: Env | undefined, args: readonly Term[], from?: Node): Shape {
    const written =
      from?.form === Form.Call && from.routine === routine && from.expr.kind === 'apply' ? from.expr : undefined;
    const head = (written && this.headOf(written.fn, contextOf(from?.scope))) ?? this.headOfRoutine(routine, env);
    if (head) return this.call(head, args, written);
    const context = contextOf(routine.scope, env);
    const expr = routine.expr as Expr;
    return args.length === 0 ? this.shapeOf(expr, context) : appliedTerm(this.code(expr, context), args);
  }
}

/** The value that a pattern binding matches has a name that nobody wrote. */
const isWhole = (name: string): boolean => name.endsWith('_whole');
const visibleName = (binder: Binder | undefined): string | undefined => (binder?.isHidden ? undefined : binder?.name);

import { remembered } from '../../../base/collections.ts';
import { bareName, base, type Global, isOperatorName, isOwn, variableOfWhole } from '../../../haskell/core/globals.ts';
import { bindersIn, calleeOf, isEquations } from '../../../haskell/core/parts.ts';
import type { Binder, Expr, Pattern } from '../../../haskell/core/tree.ts';
import { spine, splitArrows } from '../../../haskell/core/type.ts';
import { Form, type Meaning, type Node, type Routine, type Scope } from '../code.ts';
import { isLost } from '../collect.ts';
import type { HaskellConfig } from '../config.ts';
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
import { abstractValue } from './abstract.ts';
import type { Ahead } from './ahead.ts';
import { type Context, contextOf, dataTerm, localSpelt, numberShape } from './clauses.ts';
import { CodeReader, characterShape, type Head } from './code.ts';
import { appliedTerm, prefix } from './forms.ts';
import { makerOf, withoutIdentity } from './monads.ts';
import type { Owners } from './owners.ts';
import { fieldOf, labelOf, type Part, partAt } from './pattern-parts.ts';
import type { Spelling } from './spelling.ts';
import { alias, at, atom, cell, ELLIPSIS, marked, Name, open, type Shape, separated, Term, termOf } from './term.ts';
import type { Typings } from './typing.ts';

/** What stays the same for all the lines of one calculation. */
export interface Style {
  readonly linker: Linker;
  readonly spelling: Spelling;
  readonly typings: Typings;
  readonly owners: Owners;
  readonly ahead: Ahead;
  /** About how many characters of a line are wanted. */
  readonly width: number;
  /** Whether local functions are given their definitions. */
  readonly isFull: boolean;
}

const NOT_FINITE: Readonly<Record<string, string>> = { NaN: '(0/0)', Infinity: '(1/0)', '-Infinity': '(-1/0)' };

const STEPS = new Map([
  [base('+'), 1],
  [base('-'), -1],
]);
const LONGEST_DETOUR = 16;

const isConstant = (ref: Ref): ref is Thunk => ref instanceof Thunk && ref.id === -1;

/** Reads values and thunks. Each that can be shared has one term, however often it is met. */
export abstract class HeapReader extends CodeReader {
  private readonly terms = new Map<Ref, Term>();
  /** What each thunk on the stack has come to so far. */
  protected readonly evaluating = new Map<Thunk, Term>();
  /** The subject of a pattern binding that is about to be taken apart, and a constant that is about to be unfolded. */
  protected opening: Ref | undefined;
  /** The local functions, by their bodies and then by their environments. */
  private readonly locals = new Map<Expr, Map<Env | undefined, Name>>();
  /** The variables of each pattern binding, by the value that it matches. */
  private readonly parts = new Map<Ref, Map<number, ReadonlyMap<string, Name>>>();

  constructor(
    protected readonly style: Style,
    /** Its heap is the one that is read. Running ahead moves it on. */
    private config: HaskellConfig,
  ) {
    super(style.linker.entities, style.spelling, style.typings);
  }

  protected get constants(): ReadonlyMap<Routine, Thunk> {
    return this.config.version.constants;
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
      return this.headOfLocal(binder.name, body, group, env, !isEquations(body));
    }
    const value = ready(found.value);
    if (isConstant(found.value) && !(value instanceof Data)) return this.headOfConstant(found.value);
    return value instanceof Closure && value.args.length === 0
      ? this.headOfRoutine(value.routine, value.env)
      : undefined;
  }

  /** The library's counting, as in `take (n - 1) xs`, is shown as done unless its equations are. */
  protected override shapeOf(expr: Expr, context: Context): Shape {
    const isHidden = context.scope?.isOwn === false && !this.style.owners.showsLibrary;
    const [counter, by] = isHidden && expr.kind === 'apply' ? expr.args : [];
    const sign = STEPS.get(calleeOf(expr) ?? '');
    const found =
      sign && counter?.kind === 'local' && by?.kind === 'number' && by.digits === '1' && by.exponent === undefined
        ? this.cellOf(counter.binder, context)
        : undefined;
    const value = found && ready(found[1].value);
    if (!sign || !(value instanceof Scalar) || !value.sort.startsWith('Int') || typeof value.value !== 'number')
      return super.shapeOf(expr, context);
    return numberShape(String(value.value + sign));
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
    if (scope) return expr && isEquations(expr) ? this.headOfLocal(name, expr, scope, env) : undefined;
    const meaning = this.spelling.bestOf(meanings);
    return meaning && this.headOfGlobal(meaning);
  }

  private routineOf(constant: Thunk): Routine | undefined {
    for (const [routine, thunk] of this.constants) if (thunk === constant) return routine;
    return undefined;
  }

  protected headOfConstant(constant: Thunk): Head | undefined {
    const routine = this.routineOf(constant);
    return routine && !this.evaluating.has(constant) && !isWhole(routine.meanings[0]?.name ?? '')
      ? this.headOfRoutine(routine, undefined)
      : undefined;
  }

  protected hiddenConstant(name: Global): Term | undefined {
    const definition = isWhole(name) && !this.spelling.isInScope(name) ? this.entities.definition(name) : undefined;
    if (!definition) return undefined;
    for (const [routine, thunk] of this.constants) if (routine.meanings[0]?.name === name) return this.ref(thunk);
    return this.code(definition.body, contextOf());
  }

  /** What a thunk comes to with no line of its own: a field that is there to be picked out, or the rest of a one-line call. */
  private settled(first: Ref): Ref {
    let ref = first;
    for (let left = LONGEST_DETOUR; left > 0 && ref instanceof Thunk && ref.env && ref.id >= 0; left--) {
      const { ahead, owners } = this.style;
      const owner = ref.value === undefined ? owners.ofThunk(ref) : undefined;
      if (owner) this.config = ahead.finished(ref, owner, this.config);
      const part: Part | undefined = ref.env && partAt({ node: ref.node, env: ref.env }, this.constants);
      const field = part && part.subject !== this.opening ? fieldOf(part) : undefined;
      if (!field) break;
      ref = field;
    }
    return ref;
  }

  /** `binder` is the variable that has it. */
  ref(given: Ref, binder?: Binder): Term {
    const ref = this.settled(given);
    const value = ready(ref);
    if (value instanceof Scalar) return dataTerm(() => this.scalar(value));
    if (value instanceof Data && value.fields.length === 0) return dataTerm(() => this.data(value));
    // A constant goes by its name until it has a value to show.
    const head = isConstant(ref) && !(value instanceof Data) ? this.headOfConstant(ref) : undefined;
    if (head) return new Term(() => this.call(head, []));
    const term = remembered(this.terms, value ?? ref, () => this.fresh(value ?? ref));
    if (isConstant(ref)) this.nameAfterConstant(term, ref);
    const own = given instanceof Thunk ? visibleName(given.node.binder) : undefined;
    const name = term.global ? undefined : (own ?? (term.hasVariable ? undefined : visibleName(binder)));
    if (name !== undefined && term.wants !== undefined && !isOperatorName(name))
      [term.wants, term.hasVariable] = [name, true];
    return term;
  }

  private nameAfterConstant(term: Term, constant: Thunk): void {
    const { name = '', dicts = [] } = this.routineOf(constant)?.meanings[0] ?? {};
    if (constant === this.opening) term.wants = undefined;
    if (term.wants === undefined || !isOwn(name) || isWhole(name) || isOperatorName(bareName(name))) return;
    [term.wants, term.hasVariable] = [bareName(name), true];
    // One that is overloaded may be in the line at another type too.
    const spelt = dicts.length === 0 ? this.spelling.of(name)?.name : undefined;
    if (spelt?.text === term.wants) term.global = spelt;
  }

  protected refs(refs: readonly Ref[]): Term[] {
    return refs.map((ref) => this.ref(ref));
  }

  private fresh(ref: Ref): Term {
    if (ref instanceof Thunk) return this.thunk(ref);
    if (ref instanceof Data)
      return Object.assign(
        dataTerm(() => this.data(ref)),
        { wants: ref.con.name === ':' ? 'xs' : 'x' },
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
    const part = thunk.id < 0 ? undefined : partAt({ node, env }, this.constants);
    const term = new Term(() => {
      const progress = this.evaluating.get(thunk);
      return progress ? alias(progress) : this.place(node, env);
    });
    // The variable of a pattern binding has its name already.
    term.wants = part && !labelOf(part, this.entities) ? undefined : this.nameFor(node.expr);
    return term;
  }

  /** What to call it if it has no variable: `xs` for a list, `f` for a function, and otherwise `x`. */
  private nameFor(expr: Expr): string {
    if (expr.kind !== 'apply' || expr.fn.kind !== 'global')
      return /^(list|comprehension)$/.test(expr.kind) ? 'xs' : 'x';
    const [params, result] = splitArrows(this.entities.findValue(expr.fn.name)?.scheme?.type ?? 0);
    return params.length > expr.args.length ? 'f' : spine(result)[0] === '[]' ? 'xs' : 'x';
  }

  /** The field's name applied to the subject, or else the variable, whose definition is the pattern binding. */
  protected part(part: Part): Shape {
    const label = labelOf(part, this.entities);
    if (!label) return atom(...prefix(localSpelt(this.variableOf(part))));
    const subject = this.ref(part.subject);
    const shorter = label === base('runIdentity') ? withoutIdentity(subject) : undefined;
    if (shorter instanceof Term) return alias(shorter);
    const shape = this.call(this.headOfGlobal({ name: shorter?.name ?? label, dicts: [] }), shorter?.args ?? [subject]);
    return shorter?.isMarked ? alias(marked(termOf(shape))) : shape;
  }

  protected variableOf({ pattern, binder, subject }: Part): Name {
    const groups = remembered(this.parts, ready(subject) ?? subject, () => new Map());
    return remembered(groups, pattern.span.start, () => this.patternBinding(pattern, subject)).get(binder.name);
  }

  private patternBinding(pattern: Pattern, subject: Ref): ReadonlyMap<string, Name> {
    const names = new Map(bindersIn([pattern]).map(({ name }) => [name, new Name(name, 'outer')]));
    const definition = new Term(() => open(at(this.patternWith(pattern, names), 0), ' = ', at(this.ref(subject))));
    definition.isOnPath = true;
    for (const name of names.values()) name.definition = definition;
    return names;
  }

  private scalar(value: Scalar): Shape {
    if (value.sort === 'Char') return characterShape(String.fromCodePoint(Number(value.value)));
    const text = showScalar(value, Math.max(40, this.style.width / 2));
    return { ...numberShape(NOT_FINITE[text] ?? text), type: value.sort === 'Float' ? 'Float' : undefined };
  }

  private data(value: Data): Shape {
    const { con, fields } = value;
    if (con.name === ':') return cell(this.ref(fields[0]), this.ref(fields[1]));
    const maker = makerOf(value);
    if (maker) return this.callOf(maker);
    const abstract = abstractValue(value, {
      ref: (ref) => this.ref(ref),
      exported: (module, name, args) => this.call({ spelt: this.spelling.exported(module, name), args: [] }, args),
      typeName: (type) => this.spelling.ofType(type),
    });
    if (abstract) return abstract;
    const head = this.headOfConstructor(con.name);
    return head.spelt.name.text === ELLIPSIS ? atom(ELLIPSIS) : this.call(head, this.refs(fields));
  }

  private action({ call }: Action): Shape {
    const asked = this.style.owners.closedAround(call);
    return asked && !asked.args.some(isLost) ? this.request(asked) : this.callOf(call);
  }

  protected request({ routine, args, from }: Asked): Shape {
    return this.called(routine, undefined, this.refs(args), from);
  }

  protected callOf({ routine, outer, args, from, asked, step }: Call, terms = this.refs(args)): Shape {
    // The primitive behind `catch` has a handler that first tests the exception's type.
    const handler = routine.name === 'catchIO' ? ready(args[1]) : undefined;
    const maker =
      handler instanceof Closure && handler.env && handler.routine.scope
        ? (cellAt(handler.env, handler.routine.scope.toCall) as Call)
        : undefined;
    if (maker?.routine.name === 'catch') return this.callOf(maker, [terms[0], this.ref(maker.args[1])]);
    // A call inside the library has the program's node too, but is not written there.
    return this.called(routine, outer, terms, !asked || asked.step === step ? from : undefined);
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

const isWhole = (name: Global): boolean => variableOfWhole(name) !== undefined;
const visibleName = (binder: Binder | undefined): string | undefined => (binder?.isHidden ? undefined : binder?.name);

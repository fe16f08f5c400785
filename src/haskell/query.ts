import { remembered } from '../base/collections.ts';
import { recurse } from '../base/recursion.ts';
import { preorder } from '../base/tree.ts';
import { Failure, outcomeOf } from '../source/diagnostic.ts';
import { base, type Global } from './core/globals.ts';
import { subexpressions } from './core/parts.ts';
import type { Binder, Dictionary, Expr } from './core/tree.ts';
import { BOOL, IO, known, Rigid, type Scheme, spine, type Type, Unknown } from './core/type.ts';
import { limitingTypes, type Unit } from './modules/unit.ts';
import type { Expression } from './syntax/tree.ts';
import { applyDefaults, GHCI_DEFAULTS } from './types/defaulting.ts';
import { REASONS } from './types/errors.ts';
import { Checker } from './types/infer.ts';
import { showScheme } from './types/print.ts';
import { mapScheme, mapType } from './types/unify.ts';

// An expression that is not in the program's text: the one to run, or one typed into the debugger. GHCi's rules apply.

/** The variables around the place where it is read. */
export interface Surroundings {
  /** Outermost first. */
  readonly binders: readonly Binder[];
  /** Pairs of a type in the program's text, and what it is at this point of the run. Its numbers stand for any type. */
  readonly actual: readonly (readonly [written: Type, actual: Type])[];
}

export const TOP_LEVEL: Surroundings = { binders: [], actual: [] };

/** A `test` must be a Bool. What is to be `run` is an action if it can be, and what is to be `shown` is printed too. */
export type Purpose = 'value' | 'test' | 'run' | 'shown';

export interface Query {
  readonly expr: Expr;
  readonly mentions: ReadonlySet<Global>;
  readonly type: Type;
  readonly isAction: boolean;
  /** The Show dictionary for its value, or for its action's result, if that is to be printed. */
  readonly shower?: Dictionary;
}

/** In a running call, a variable of type `a` has some actual type, so the signature's promise no longer binds. */
function enter(unit: Unit, written: Expression, { binders, actual }: Surroundings) {
  const checker = new Checker(unit.entities, unit.scope, unit.rename);
  for (const [className, problem] of unit.checker.excuses) checker.excuses.set(className, problem);
  checker.hasRestriction = false;
  checker.unifier.level = 1;
  const opened = new Map<Type, Type>();
  const open = (leaf: Type): Type =>
    leaf instanceof Rigid || leaf instanceof Unknown ? remembered(opened, leaf, () => checker.fresh()) : leaf;
  for (const [type, found] of actual)
    checker.unifier.unify(
      mapType(type, open),
      mapType(found, (leaf) => (typeof leaf === 'number' ? checker.fresh() : leaf)),
    );
  const copies = new Map(
    binders.map((binder) => [{ ...binder, scheme: binder.scheme && mapScheme(binder.scheme, open) }, binder]),
  );
  const resolver = unit.resolver();
  for (const copy of copies.keys()) resolver.locals.enter([copy]);
  return {
    checker,
    expr: resolver.expression(written),
    copies: copies as ReadonlyMap<Binder, Binder>,
    mentions: resolver.globals,
  };
}

export function checkQuery(
  unit: Unit,
  written: Expression,
  purpose: Purpose,
  around = TOP_LEVEL,
  defaults = GHCI_DEFAULTS,
): Query {
  const attempt = (showsResult: boolean): Query =>
    limitingTypes(written.span, () => {
      const { checker, copies, ...query } = enter(unit, written, around);
      const type = purpose === 'test' ? BOOL : checker.fresh();
      recurse(
        checker.check(query.expr, { type, because: purpose === 'test' ? REASONS.test(written.span) : undefined }),
      );
      const [head, [result]] = spine(type);
      const mayAct =
        (purpose === 'run' || purpose === 'shown') && (head === IO || head instanceof Unknown) && result !== undefined;
      const isAction = mayAct && !checker.unifier.unify(type, [IO, result]);
      const hasResult = isAction ? showsResult && known(result) !== '()' : true;
      const shown = { className: base('Show'), args: [isAction ? result : type] };
      const shower = purpose === 'shown' && hasResult ? checker.want(shown, written.span) : undefined;
      applyDefaults(checker.wanted, defaults, checker, () => false);
      for (const part of preorder(query.expr, subexpressions))
        if (part.kind === 'local') part.binder = copies.get(part.binder) ?? part.binder;
      return { ...query, type, isAction, shower: isAction && known(result) === '()' ? undefined : shower };
    });
  const query = outcomeOf(() => attempt(true));
  if (!(query instanceof Failure)) return query;
  // An action whose result cannot be shown is only run.
  if (purpose === 'shown') return attempt(false);
  throw query;
}

/** Its most general type, as GHCi's `:type` gives it. */
export function typeOfQuery(unit: Unit, written: Expression, around = TOP_LEVEL): string {
  return limitingTypes(written.span, () => {
    const { checker, expr } = enter(unit, written, around);
    const declared =
      expr.kind === 'global' || expr.kind === 'constructor' ? unit.entities.value(expr.name).scheme : undefined;
    if (declared) return showScheme(declared);
    const binder: Binder = { name: 'it', span: written.span };
    recurse(checker.group([{ binder, body: expr }]));
    applyDefaults(checker.wanted, GHCI_DEFAULTS, checker, ({ level }) => level <= 1);
    return showScheme(binder.scheme as Scheme);
  });
}

import { recurse } from '../../base/recursion.ts';
import { quoted } from '../../base/text.ts';
import { preorder } from '../../base/tree.ts';
import { type Fn, isPart } from '../../fun/core/expr.ts';
import type { Slot } from '../../fun/lower/lift.ts';
import { bindersAt, entryOf, type Scope } from '../../fun/lower/scope.ts';
import { type Binder, hiddenBinder } from '../../fun/syntax/names.ts';
import { parsePlainExpression } from '../../fun/syntax/plain/module.ts';
import type { Syntax } from '../../fun/syntax/tree.ts';
import { TEST } from '../../fun/types/context.ts';
import { Failure, Findings, outcomeOf, programError } from '../../source/diagnostic.ts';
import type { Source } from '../../source/source.ts';
import type { FunProgram } from './program.ts';
import { childrenOf } from './syntax/tree.ts';
import { HaskellChecker } from './types/infer.ts';
import { showScheme } from './types/wording.ts';

/** An expression typed into the debugger, lowered to a function of the variables that it uses. */
export interface Query {
  readonly fn: Fn;
  /** Where each of its parameters gets its value. */
  readonly slots: readonly Slot[];
  readonly type: string;
}

/** The local names as the program's text has them there, and the machine's names for the function's own parameters. */
export function namesIn({ lowering }: FunProgram, scope: Scope): Map<string, Binder> {
  const own = lowering.lifter
    .slotsOf(scope.fn)
    .map(({ binder }, index) => [scope.fn.params[index].name, binder] as const);
  const unwritten = own.filter(([name, binder]) => binder.hidden || name !== binder.name);
  return new Map([...unwritten, ...bindersAt(scope).map((binder) => [binder.name, binder] as const)]);
}

/** A part of a function captures only what it uses, but the call that it is part of is always in the frames below. */
function isWithinReach({ lowering: { lifter } }: FunProgram, slot: Slot, from: Fn): boolean {
  for (let fn: Fn | undefined = from; fn; fn = isPart(fn) ? lifter.outerOf(fn) : undefined)
    if (lifter.slotsOf(fn).includes(slot)) return true;
  return false;
}

function typeOf(
  { resolver, types, module }: FunProgram,
  body: Syntax,
  scope: Scope,
  isCondition: boolean,
  findings: Findings,
): string {
  if (!types) return 'unknown (--untyped)';
  const checker = new HaskellChecker(resolver, types, findings, true);
  const { unifier } = checker;
  // In a running call a variable of type `a` has some actual type, so any use of it is let through.
  const named = new Set([...preorder(body, childrenOf)].flatMap((part) => resolver.binderOf(part) ?? []));
  const locals = [...named].filter((binder) => entryOf(binder, scope));
  const reopened = unifier.reopen(
    locals.map((binder) => types.get(binder) ?? unifier.fresh()),
    body.span,
  );
  for (const [index, binder] of locals.entries()) checker.assumptions.set(binder, reopened[index]);
  return showScheme(recurse(isCondition ? checker.check(body, TEST) : checker.infer(body)), module.dialect);
}

/** Reads an expression as if it stood in the program's text at `scope`. */
export function queryIn(program: FunProgram, scope: Scope, source: Source, isCondition: boolean): Query {
  const { resolver, lowering, parser, module } = program;
  const names = namesIn(program, scope);
  resolver.namespace.hasPrelude = true;

  function read(parse: (findings: Findings) => Syntax): { body: Syntax; type: string } {
    const findings = new Findings();
    const body = parse(findings);
    resolver.resolve({ binder: hiddenBinder('expression', body.span), params: [], body }, findings, names);
    findings.throwIfAny();
    const type = typeOf(program, body, scope, isCondition, findings);
    findings.throwIfAny();
    return { body, type };
  }

  const plain =
    module.dialect === 'plain'
      ? outcomeOf(() => read((findings) => parsePlainExpression(source, findings)))
      : undefined;
  // In plain FUN, a variable may be called `case` or `of`.
  const keywords = new Set(
    [...parser.vocabulary.keywords].filter((word) => !names.has(word) && !resolver.namespace.declares(word)),
  );
  const { body, type } =
    plain && !(plain instanceof Failure)
      ? plain
      : read((findings) => parser.expression(source, findings, { ...parser.vocabulary, keywords }, names.keys()));

  const fn = lowering.lowerQuery(body, scope);
  const slots = lowering.lifter.slotsOf(fn);
  const lost = slots.find((slot) => !isWithinReach(program, slot, scope.fn));
  if (!lost) return { fn, slots, type };
  const what = lost.binder.hidden ? 'a variable in this' : quoted(lost.binder.name);
  const message = `${what} has no value here, because ${scope.fn.name} does not capture it`;
  throw programError({ message, span: body.span, hint: 'select a frame that has it, with `up`' });
}

import { recurse } from '../base/recursion.ts';
import { quoted } from '../base/text.ts';
import { Findings, programError } from '../source/diagnostic.ts';
import type { Source } from '../source/source.ts';
import type { Fn } from './core/expr.ts';
import { type Address, addressOf, namesIn, type Scope } from './lower/scope.ts';
import type { FunProgram } from './program.ts';
import { parseExpression } from './syntax/plain/module.ts';
import type { Syntax } from './syntax/tree.ts';
import { Checker, TEST } from './types/infer.ts';
import { typePrinter } from './types/type.ts';

/** An expression typed into the debugger, lifted to a function of the variables that it uses. */
export interface Query {
  /** The first is the expression's own; the rest are from its lambdas and lets. */
  readonly functions: readonly Fn[];
  /** Where each of its parameters gets its value. */
  readonly addresses: readonly Address[];
  readonly type: string;
}

function typeOf({ resolver, types }: FunProgram, body: Syntax, isCondition: boolean, findings: Findings): string {
  if (!types) return 'unknown (--untyped)';
  const checker = new Checker(resolver, types, findings);
  const { unifier } = checker;
  // In a running call a variable of type `a` has some actual type, so any use of it is let through.
  const used = [...resolver.freeIn(body)];
  const reopened = unifier.reopen(
    used.map((binder) => types.get(binder) ?? unifier.fresh()),
    body.span,
  );
  for (const [index, binder] of used.entries()) checker.assumptions.set(binder, reopened[index]);
  return typePrinter()(recurse(isCondition ? checker.check(body, TEST) : checker.infer(body)));
}

/** Reads an expression as if it stood in the program's text at `scope`. */
export function queryIn(program: FunProgram, scope: Scope, source: Source, isCondition: boolean): Query {
  const findings = new Findings();
  const body = parseExpression(source, findings);
  program.resolver.resolve({ params: [], body }, findings, namesIn(scope));
  const type = typeOf(program, body, isCondition, findings);
  findings.throwIfAny();
  const functions = program.lifter.liftQuery(body, scope);
  const addresses = functions[0].params.map(({ binder }) => {
    const address = addressOf(binder, scope);
    if (address) return address;
    const message = `${quoted(binder.name)} has no value here, because ${scope.fn.name} does not capture it`;
    throw programError({ message, span: body.span, hint: 'select a frame that has it, with `up`' });
  });
  return { functions, addresses, type };
}

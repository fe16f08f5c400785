import type { Constructor } from '../../../fun/core/data.ts';
import { dataType } from '../../../fun/core/data.ts';
import type { Expr } from '../../../fun/core/expr.ts';
import type { Literal, Text } from '../../../fun/core/forms.ts';
import type { Access } from '../../../fun/lower/paths.ts';
import { CONS, NIL } from '../../../fun/lower/paths.ts';
import type { Resolver } from '../../../fun/names/resolve.ts';
import type { Span } from '../../../source/source.ts';
import type { Pattern } from '../syntax/patterns.ts';

/** For matching, booleans are a type like any other. */
const [FALSE, TRUE] = dataType('Bool', [
  { name: 'False', arity: 0 },
  { name: 'True', arity: 0 },
]).constructors;

export function constructorOf(pattern: Extract<Pattern, { kind: 'constructor' }>, resolver: Resolver): Constructor {
  const meaning = resolver.meaningOf(pattern.name);
  if (meaning?.kind === 'constructor') return meaning.con;
  if (meaning?.kind === 'boolean') return meaning.value ? TRUE : FALSE;
  return meaning?.kind === 'nil' ? NIL : CONS;
}

/** Something that a pattern asks of one part. */
export type Test = { readonly access: Access; readonly span: Span } & (
  | { readonly con: Constructor }
  | { readonly operator: '==' | '>='; readonly literal: Literal | Text }
);

/** An expression, and the truth value that means success. That saves a `not`. */
export interface Question {
  readonly expr: Expr;
  readonly wanted: boolean;
}

function questionOf(test: Test, operand: Expr): Question {
  const common = { span: test.span, role: 'test' } as const;
  if ('operator' in test)
    return {
      expr: { kind: 'op', operator: test.operator, left: operand, right: { ...test.literal }, ...common },
      wanted: true,
    };
  const { con } = test;
  if (con.type === TRUE.type) return { expr: operand, wanted: con === TRUE };
  if (con.type === NIL.type)
    return { expr: { kind: 'primitive', primitive: 'elist', operand, ...common }, wanted: con === NIL };
  return { expr: { kind: 'is', con, operand, ...common }, wanted: true };
}

export function choose({ expr, wanted }: Question, success: Expr, failure: Expr, span: Span): Expr {
  const [whenTrue, whenFalse] = wanted ? [success, failure] : [failure, success];
  return { kind: 'if', test: expr, whenTrue, whenFalse, span, role: 'test' };
}

/** Whether one or more tests all pass. Each is made only if those before it did. */
export function allOf(tests: readonly Test[], exprOf: (access: Access, span: Span) => Expr): Question {
  const questions = tests.map((test) => questionOf(test, exprOf(test.access, test.span)));
  return questions.reduceRight((rest, first) => {
    const { span } = first.expr;
    return {
      expr: choose(first, rest.expr, { kind: 'constant', value: !rest.wanted, span }, span),
      wanted: rest.wanted,
    };
  });
}

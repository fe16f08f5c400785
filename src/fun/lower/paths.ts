import type { Integer } from '../../base/constant.ts';
import type { Span } from '../../source/source.ts';
import { type Constructor, dataType } from '../core/data.ts';
import type { Expr } from '../core/expr.ts';
import type { Literal, Text } from '../core/forms.ts';
import type { Resolver } from '../names/resolve.ts';
import type { Pattern } from '../syntax/patterns.ts';
import type { Slot } from './lift.ts';

// A pattern variable is no variable of the machine's: in `f (x:xs)`, `x` is just `hd` of the parameter.

/** For matching, lists and booleans are types like any other. */
export const [NIL, CONS] = dataType('[]', [
  { name: '[]', arity: 0 },
  { name: ':', arity: 2, precedence: 5 },
]).constructors;
export const [FALSE, TRUE] = dataType('Bool', [
  { name: 'False', arity: 0 },
  { name: 'True', arity: 0 },
]).constructors;

export function constructorOf(pattern: Extract<Pattern, { kind: 'constructor' }>, resolver: Resolver): Constructor {
  const meaning = resolver.meaningOf(pattern.name);
  if (meaning?.kind === 'constructor') return meaning.con;
  if (meaning?.kind === 'boolean') return meaning.value ? TRUE : FALSE;
  return meaning?.kind === 'nil' ? NIL : CONS;
}

/** Into a field, or from `n + k` to `n`. */
export type Step = { readonly con: Constructor; readonly index: number } | { readonly minus: Integer };

/** A parameter, or a part of one. */
export interface Access {
  readonly slot: Slot;
  readonly path: readonly Step[];
}

/** Something that a pattern asks of one part. */
export type Test = { readonly access: Access; readonly span: Span } & (
  | { readonly con: Constructor }
  | { readonly operator: '==' | '>='; readonly literal: Literal | Text }
);

/** The part of `whole` that a path leads to. */
export function select(whole: Expr, path: readonly Step[]): Expr {
  const common = { span: whole.span, role: 'part' } as const;
  return path.reduce((operand, step): Expr => {
    if ('minus' in step)
      return {
        kind: 'op',
        operator: '-',
        left: operand,
        right: { kind: 'constant', value: step.minus, span: whole.span },
        ...common,
      };
    if (step.con === CONS) return { kind: 'primitive', primitive: step.index === 0 ? 'hd' : 'tl', operand, ...common };
    return { kind: 'field', ...step, operand, ...common };
  }, whole);
}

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

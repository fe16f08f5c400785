import type { Recursion, Within } from '../../../base/recursion.ts';
import { listOfElements, type Syntax } from '../../../fun/syntax/tree.ts';
import { programError } from '../../../source/diagnostic.ts';
import { type Span, spanning } from '../../../source/source.ts';
import { resolveChain } from '../../names/fixity.ts';
import type { ChainItem, Expression, ValueDeclaration } from '../../syntax/tree.ts';
import { fromPrelude } from '../syntax/names.ts';
import type { Clause } from '../syntax/tree.ts';
import { DeclarationConverter } from './declaration.ts';
import { functionOf, unguarded } from './equations.ts';
import type { Fixities } from './fixities.ts';
import { infix, negation, plainLet, range, section, sequence } from './shorthand.ts';
import { signatureFor } from './type.ts';
import { constantFor, nameFor, noRecords, refusal, wordIn } from './words.ts';

/** An operand, and its text with any brackets around it. */
interface Operand {
  readonly syntax: Syntax;
  readonly extent: Span;
}

/** Whether these may be FUN's own `let x = e`. */
function isOneValue([first, second]: readonly ValueDeclaration[]): boolean {
  if (second || first?.kind !== 'equation' || first.clause.patterns.length > 0) return false;
  let { body } = first.clause.guards[0];
  while (body.kind === 'bracketed') body = body.inner;
  return body.kind !== 'lambda';
}

export class ExpressionConverter {
  readonly declarations: DeclarationConverter;

  constructor(
    private readonly fixities: Fixities,
    private readonly isHaskell: boolean,
  ) {
    this.declarations = new DeclarationConverter(fixities, (expression) => this.convert(expression));
  }

  *convert(expression: Expression): Recursion<Syntax> {
    const { span } = expression;
    switch (expression.kind) {
      case 'bracketed':
        return yield this.convert(expression.inner);
      case 'apply': {
        let fn = this.word(expression.fn) ?? (yield this.convert(expression.fn));
        for (const arg of expression.args) {
          const argument = this.word(arg) ?? (yield this.convert(arg));
          fn = { kind: 'apply', fn, argument, span: spanning(span, arg.span) };
        }
        return fn;
      }
      case 'chain':
        return yield* this.chain(expression.items);
      case 'section':
        return section(nameFor(expression.operator), yield this.convert(expression.operand), expression.side, span);
      case 'if': {
        const [test, whenTrue, whenFalse] = yield* this.each([
          expression.test,
          expression.whenTrue,
          expression.whenFalse,
        ]);
        return { kind: 'if', test, whenTrue, whenFalse, span };
      }
      case 'case': {
        if (!expression.subject) throw refusal('`\\case`', 'LambdaCase', spanning(span, wordIn(span, 'case')));
        const subjects = [yield this.convert(expression.subject)];
        const clauses: Clause[] = [];
        for (const clause of expression.clauses) clauses.push(yield* this.declarations.clause(clause));
        return { kind: 'match', of: 'case', subjects, clauses, span };
      }
      case 'tuple':
        if (expression.parts.includes(undefined)) throw refusal('a tuple with a gap', 'TupleSections', span);
        return { kind: 'tuple', parts: yield* this.each(expression.parts), span };
      case 'list': {
        const [open, close] = [
          { ...span, end: span.start + 1 },
          { ...span, start: span.end - 1 },
        ];
        return listOfElements(yield* this.each(expression.elements), open, close);
      }
      case 'range': {
        const starts = yield* this.each([expression.from, expression.next]);
        return range(starts, expression.to && (yield this.convert(expression.to)), span);
      }
      case 'annotated':
        return {
          kind: 'annotated',
          body: yield this.convert(expression.body),
          signature: signatureFor(expression.signature),
          span,
        };
      case 'lambda':
      case 'let':
      case 'do':
      case 'comprehension': {
        const { mark } = this.fixities;
        const syntax = yield* this.binding(expression);
        this.fixities.leave(mark);
        return syntax;
      }
      case 'guards':
        throw refusal('`if |`', 'MultiWayIf', wordIn(span, 'if'));
      case 'record':
        throw noRecords(expression.subject.span);
      case 'name':
        return this.name(expression);
      default:
        return constantFor(expression);
    }
  }

  private name({ name, span }: Expression & { kind: 'name' }): Syntax {
    if (name.name !== '_' || !this.isHaskell) return nameFor(name);
    const hint = 'to use an argument, give it a name in the pattern';
    throw programError({ message: '`_` is only a pattern, and has no value', span, hint });
  }

  /** The commonest expressions, which need no recursion. */
  private word(expression: Expression): Syntax | undefined {
    if (expression.kind === 'name') return this.name(expression);
    return expression.kind === 'integer' ? constantFor(expression) : undefined;
  }

  private *each(expressions: readonly (Expression | undefined)[]): Within<Syntax, Syntax[]> {
    const converted: Syntax[] = [];
    for (const part of expressions) if (part) converted.push(this.word(part) ?? (yield this.convert(part)));
    return converted;
  }

  private *chain(items: readonly ChainItem<Expression>[]): Recursion<Syntax> {
    const operands = yield* this.each(items.map((item) => (item.kind === 'operand' ? item.operand : undefined)));
    let next = 0;
    return resolveChain<Expression, Operand>(items, this.fixities.of, {
      operand: ({ span }) => ({ syntax: operands[next++], extent: span }),
      infix(left, operator, right) {
        const extent = spanning(left.extent, right.extent);
        return { syntax: infix(left.syntax, nameFor(operator), right.syntax, extent), extent };
      },
      negate(minus, operand) {
        const extent = spanning(minus, operand.extent);
        return { syntax: negation(operand.syntax, minus, extent), extent };
      },
      allowsAnyMinus: true,
    }).syntax;
  }

  /** The forms that bring names into scope. */
  private *binding(expression: Expression & { kind: 'lambda' | 'let' | 'do' | 'comprehension' }): Recursion<Syntax> {
    const { declarations } = this;
    const { span } = expression;
    switch (expression.kind) {
      case 'lambda': {
        const clause = unguarded(declarations.patterns(expression.patterns), yield this.convert(expression.body), span);
        return { kind: 'lambda', ...functionOf([clause], 'lambda'), span };
      }
      case 'let': {
        const mayBePlain = expression.isFun;
        const isRecursive = !mayBePlain || !isOneValue(expression.declarations);
        const definitions = yield* declarations.definitions(expression.declarations, isRecursive);
        const body = yield this.convert(expression.body);
        return (
          (mayBePlain ? plainLet(definitions, body, span) : undefined) ?? { kind: 'bindings', definitions, body, span }
        );
      }
      case 'do':
        return sequence(yield* declarations.qualifiers(expression.statements), span);
      case 'comprehension': {
        const qualifiers = yield* declarations.qualifiers(expression.qualifiers);
        const element = yield this.convert(expression.element);
        return { kind: 'comprehension', element, qualifiers, append: fromPrelude('++', span), span };
      }
    }
  }
}

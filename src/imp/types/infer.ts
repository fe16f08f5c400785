import { remembered } from '../../base/collections.ts';
import type { Constant } from '../../base/constant.ts';
import { type Recursion, recurse, type Within } from '../../base/recursion.ts';
import { quoted } from '../../base/text.ts';
import { chainOf } from '../../base/tree.ts';
import type { Diagnostic, Findings } from '../../source/diagnostic.ts';
import { isComparison, isEquality } from '../../source/operators.ts';
import { type Span, textOf } from '../../source/source.ts';
import type { Location, Operation, Phrase, Storable, Type } from '../syntax/tree.ts';

/** The type of one or more locations, and the place that settled it. */
interface Cell {
  type?: Storable;
  settledAt?: Span;
  same?: Cell;
}

const SEQUENCE_PART = 'each part of a sequence';

export const typeOfConstant = (value: Constant): Storable => (typeof value === 'boolean' ? 'bool' : 'int');

function root(cell: Cell): Cell {
  let found = cell;
  while (found.same) {
    found.same = found.same.same ?? found.same;
    found = found.same;
  }
  return found;
}

const typeIn = (found: Type | Cell): Type | undefined => (typeof found === 'string' ? found : root(found).type);

function likelyCause(phrase: Phrase, actual: Type | undefined, expected: Type | undefined): string | undefined {
  if (expected === 'cmd' && phrase.kind === 'op' && phrase.operator === '==' && phrase.left.kind === 'location') {
    return `\`=\` compares; to assign, write ${quoted(`${phrase.left.name} := ${textOf(phrase.right.span)}`)}`;
  }
  if (expected === 'cmd') return 'an expression alone does nothing: assign it to a location';
  if (phrase.kind === 'assign') return '`:=` assigns; to compare, write `=`';
  return actual === 'int' && expected === 'bool'
    ? 'an integer is not a truth value: compare it, as in `n != 0`'
    : undefined;
}

/** The typing rules, which also infer the location environment. */
export class Checker {
  private readonly cells = new Map<string, Cell>();

  constructor(private readonly findings: Findings) {}

  /** Nothing if no use of the location has settled its type. */
  typeOf(name: string): Storable | undefined {
    return root(this.cell(name)).type;
  }

  declare(location: Location, type: Storable, span: Span): void {
    this.require({ ...location, span }, type, this.cell(location.name), quoted(location.name), span);
  }

  /** A location whose type nothing settles is an `int`. */
  infer(phrase: Phrase): Type {
    return typeIn(recurse(this.rule(phrase))) ?? 'int';
  }

  check(phrase: Phrase, type: Type, role: string): void {
    this.require(phrase, recurse(this.rule(phrase)), type, role);
  }

  private cell(name: string): Cell {
    return remembered(this.cells, name, () => ({}));
  }

  private require(phrase: Phrase, actual: Type | Cell, expected: Type | Cell, role: string, other?: Span): void {
    const [found, wanted] = [typeIn(actual), typeIn(expected)];
    if (found !== 'cmd' && wanted !== 'cmd' && !(found && wanted)) {
      const [open, settled] = found ? [expected, actual] : [actual, expected];
      if (typeof open === 'string') return;
      if (typeof settled === 'string') Object.assign(root(open), { type: settled, settledAt: phrase.span });
      else if (root(open) !== root(settled)) root(open).same = root(settled);
      return;
    }
    if (found === wanted && (found !== 'cmd' || other === undefined)) return;
    const cell = [expected, actual].find((side): side is Cell => typeof side !== 'string');
    const settledAt = cell && root(cell).settledAt;
    let related: Diagnostic['related'];
    if (settledAt) related = { span: settledAt, label: `this made it \`${root(cell).type}\`` };
    else if (other && other !== phrase.span) related = { span: other, label: 'to match this' };
    const needed = wanted && wanted !== found ? `\`${wanted}\`` : '`int` or `bool`';
    this.findings.error({
      message: `${role} should have type ${needed}, but it ${found ? `has type \`${found}\`` : 'is a location'}`,
      span: phrase.span,
      label: found,
      related,
      hint: likelyCause(phrase, found, wanted) ?? (settledAt && 'a location keeps one type for the whole program'),
    });
  }

  private *need(phrase: Phrase, expected: Type | Cell, role: string, other?: Span): Within<Type | Cell, void> {
    this.require(phrase, yield this.rule(phrase), expected, role, other);
  }

  private *onIntegers(outermost: Operation): Within<Type | Cell, void> {
    const chain = chainOf(outermost, ({ left }) =>
      left.kind === 'op' && !isComparison(left.operator) ? left : undefined,
    );
    yield* this.need(chain[0].left, 'int', `each side of \`${chain[0].operator}\``);
    for (const { operator, right } of chain) yield* this.need(right, 'int', `each side of \`${operator}\``);
  }

  private *rule(phrase: Phrase): Recursion<Type | Cell> {
    switch (phrase.kind) {
      case 'constant':
        return typeOfConstant(phrase.value);
      case 'location':
        return this.cell(phrase.name);
      case 'skip':
      case 'print-text':
        return 'cmd';
      case 'input':
        return 'int';
      case 'print':
        yield* this.need(phrase.value, {}, 'what is printed');
        return 'cmd';
      case 'not':
        yield* this.need(phrase.operand, 'bool', 'the operand of `not`');
        return 'bool';
      case 'op': {
        const { operator, left, right } = phrase;
        if (isEquality(operator))
          yield* this.need(right, yield this.rule(left), `the right side of \`${operator}\``, left.span);
        else yield* this.onIntegers(phrase);
        return isComparison(operator) ? 'bool' : 'int';
      }
      case 'assign':
        yield* this.need(phrase.value, this.cell(phrase.target.name), `the value for ${quoted(phrase.target.name)}`);
        return 'cmd';
      case 'sequence': {
        let rest: Phrase = phrase;
        for (; rest.kind === 'sequence'; rest = rest.second) yield* this.need(rest.first, 'cmd', SEQUENCE_PART);
        yield* this.need(rest, 'cmd', SEQUENCE_PART);
        return 'cmd';
      }
      case 'if': {
        const { test, whenTrue, whenFalse, sugar } = phrase;
        const type = sugar ? 'bool' : 'cmd';
        yield* this.need(test, 'bool', sugar ? `each side of \`${sugar}\`` : 'the condition');
        for (const branch of [whenTrue, whenFalse])
          yield* this.need(branch, type, sugar ? `each side of \`${sugar}\`` : 'a branch of `if`');
        return type;
      }
      case 'while':
        yield* this.need(phrase.test, 'bool', 'the condition');
        yield* this.need(phrase.body, 'cmd', 'the body of `while`');
        return 'cmd';
    }
  }
}

import { type Recursion, recurse, type Within } from '../../../base/recursion.ts';
import { tupleOf } from '../../../fun/core/data.ts';
import { type Name, nameAt } from '../../../fun/syntax/names.ts';
import { type Span, spanning } from '../../../source/source.ts';
import { resolveChain } from '../../names/fixity.ts';
import type * as Haskell from '../../syntax/tree.ts';
import type { Pattern } from '../syntax/patterns.ts';
import type { Fixities } from './fixities.ts';
import { binderFor, constantFor, nameFor, noRecords, refusal, wordIn } from './words.ts';

const made = (name: Name, fields: readonly Pattern[], span: Span): Pattern => ({
  kind: 'constructor',
  name,
  fields,
  span,
});

function* each(patterns: readonly Haskell.Pattern[], fixities: Fixities): Within<Pattern, Pattern[]> {
  const converted: Pattern[] = [];
  for (const pattern of patterns) converted.push(yield convert(pattern, fixities));
  return converted;
}

function* chain(items: readonly Haskell.ChainItem<Haskell.Pattern>[], fixities: Fixities): Recursion<Pattern> {
  const operands = yield* each(
    items.flatMap((item) => (item.kind === 'operand' ? item.operand : [])),
    fixities,
  );
  let next = 0;
  return resolveChain<Haskell.Pattern, Pattern>(items, fixities.of, {
    operand: () => operands[next++],
    infix: (left, operator, right) => made(nameFor(operator), [left, right], spanning(left.span, right.span)),
    negate: (_, operand) => operand,
  });
}

function* convert(pattern: Haskell.Pattern, fixities: Fixities): Recursion<Pattern> {
  const { span } = pattern;
  switch (pattern.kind) {
    case 'wildcard':
      return pattern;
    case 'variable': {
      const inner = pattern.pattern && (yield convert(pattern.pattern, fixities));
      return { kind: 'variable', binder: binderFor(pattern.name), pattern: inner, span };
    }
    case 'successor':
      return { kind: 'successor', binder: binderFor(pattern.name), by: pattern.by, span };
    case 'constructor':
      return made(nameFor(pattern.name), yield* each(pattern.fields, fixities), span);
    case 'chain':
      return { ...(yield* chain(pattern.items, fixities)), span };
    case 'tuple': {
      const name = nameAt(tupleOf(pattern.parts.length).name, wordIn(pattern.brackets ?? span, '('));
      return made(name, yield* each(pattern.parts, fixities), span);
    }
    case 'list': {
      const { brackets = span } = pattern;
      const list = (yield* each(pattern.elements, fixities)).reduceRight(
        (tail, head) => made(nameAt(':', brackets), [head, tail], brackets),
        made(nameAt('[]', brackets), [], brackets),
      );
      return { ...list, span };
    }
    case 'record':
      throw noRecords(pattern.name.span);
    case 'lazy':
      throw refusal('this `~`', 'lazy patterns', wordIn(span, '~'));
    case 'strict':
      throw refusal('this `!`', 'BangPatterns', wordIn(span, '!'));
    case 'annotated':
      throw refusal('a type in a pattern', 'ScopedTypeVariables', span);
    default:
      return constantFor(pattern);
  }
}

export const patternFor = (pattern: Haskell.Pattern, fixities: Fixities): Pattern =>
  recurse(convert(pattern, fixities));

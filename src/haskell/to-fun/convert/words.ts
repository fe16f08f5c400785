import { quoted } from '../../../base/text.ts';
import type { Literal as Constant, Text } from '../../../fun/core/forms.ts';
import { type Binder, type Name as FunName, nameAt } from '../../../fun/syntax/names.ts';
import { type Failure, programError } from '../../../source/diagnostic.ts';
import { type Span, textOf } from '../../../source/source.ts';
import { fullName } from '../../syntax/operators.ts';
import type { Literal, Name } from '../../syntax/tree.ts';
import type { Lack } from '../syntax/refusals.ts';
import { lacking } from '../syntax/refusals.ts';

export const refusal = (what: string, lack: Lack, span: Span): Failure => programError(lacking(what, lack, span));

/** The part of `span` that is the first `word` at or after `from`. */
export function wordIn(span: Span, word: string, from = span.start): Span {
  const start = span.source.text.indexOf(word, from);
  return { source: span.source, start, end: start + word.length };
}

/** `subject` is what stands before the brace. */
export const noRecords = (subject: Span): Failure => refusal('this `{`', 'records', wordIn(subject, '{', subject.end));

export function nameFor(name: Name): FunName {
  if (name.name > '\x7f' && !/^\p{L}/u.test(name.name))
    throw refusal(quoted(name.name), 'operators outside ASCII', name.span);
  return nameAt(fullName(name), name.span);
}

export const binderFor = (name: Name): Binder => ({ name: nameFor(name).name, span: name.span });

export function constantFor(literal: Literal): Constant | Text {
  const { span } = literal;
  if (literal.kind === 'decimal') throw refusal(quoted(textOf(span)), 'floating point', span);
  if (literal.kind === 'string') return { kind: 'string', text: literal.text, span };
  return { kind: 'constant', value: literal.kind === 'integer' ? literal.value : literal.text, span };
}

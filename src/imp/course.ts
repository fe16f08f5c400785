import { quoted } from '../base/text.ts';
import { preorder } from '../base/tree.ts';
import { notInCourse } from '../source/course.ts';
import { Findings, programError } from '../source/diagnostic.ts';
import { isCloser } from '../source/reader.ts';
import { textOf } from '../source/source.ts';
import type { Reading } from './read.ts';
import { ADDED_WORDS, NOTATIONS } from './syntax/notations/notation.ts';
import { childrenOf } from './syntax/tree.ts';

/** Throws if a program uses what we have added to the language of the slides. */
export function requireCourseGrammar({ module: { body }, notation, tokens }: Reading): void {
  const findings = new Findings();
  const added = tokens.find(({ kind, text }) => kind === 'keyword' && ADDED_WORDS.includes(text));
  if (added) throw programError(notInCourse(quoted(added.text), added));
  const [way] = notation.used;
  if (way) throw programError(notInCourse(NOTATIONS[way].noted, body.span));
  for (const phrase of preorder(body, childrenOf)) {
    const { span } = phrase;
    if (phrase.kind === 'not') findings.error(notInCourse('`not`', span, 'turn the comparison round'));
    if (phrase.kind === 'if' && phrase.sugar) findings.error(notInCourse(quoted(phrase.sugar), span, 'nest two `if`s'));
    if (phrase.kind === 'skip' && phrase.implied)
      findings.error(notInCourse('an `if` without `else`', span, 'add `else skip`'));
    if (phrase.kind === 'constant' && /^(true|false)$/i.test(textOf(span)))
      findings.error(notInCourse(quoted(textOf(span)), span, 'write `T` or `F`'));
  }
  for (const [index, token] of tokens.entries()) {
    const next = tokens[index + 1];
    if (/^(\{|begin)$/.test(token.text)) findings.error(notInCourse(quoted(token.text), token, 'group with `( )`'));
    if (token.text === ';' && (!next || next.text === 'else' || isCloser(next)))
      findings.error(notInCourse('a `;` with no command after it', token, 'delete it'));
  }
  findings.throwIfAny();
}

import { quoted } from '../base/text.ts';
import { preorder } from '../base/tree.ts';
import { notInCourse } from '../source/course.ts';
import { Findings } from '../source/diagnostic.ts';
import { isCloser } from '../source/reader.ts';
import { textOf } from '../source/source.ts';
import { tokenize } from '../source/tokens.ts';
import { childrenOf, type Phrase } from './syntax.ts';
import { VOCABULARY } from './vocabulary.ts';

/** Throws if a program uses what we have added to the language of the slides. */
export function requireCourseGrammar(body: Phrase): void {
  const findings = new Findings();
  for (const phrase of preorder(body, childrenOf)) {
    const { span } = phrase;
    if (phrase.kind === 'not') findings.error(notInCourse('`not`', span, 'turn the comparison round'));
    if (phrase.kind === 'if' && phrase.sugar) findings.error(notInCourse(quoted(phrase.sugar), span, 'nest two `if`s'));
    if (phrase.kind === 'skip' && phrase.implied)
      findings.error(notInCourse('an `if` without `else`', span, 'add `else skip`'));
    if (phrase.kind === 'constant' && /^(true|false)$/i.test(textOf(span)))
      findings.error(notInCourse(quoted(textOf(span)), span, 'write `T` or `F`'));
  }
  const tokens = tokenize(body.span.source, VOCABULARY).filter(({ kind }) => kind !== 'comment');
  for (const [index, token] of tokens.entries()) {
    const next = tokens[index + 1];
    if (/^(\{|begin)$/.test(token.text)) findings.error(notInCourse(quoted(token.text), token, 'group with `( )`'));
    if (token.text === ';' && (!next || next.text === 'else' || isCloser(next)))
      findings.error(notInCourse('a `;` with no command after it', token, 'delete it'));
  }
  findings.throwIfAny();
}

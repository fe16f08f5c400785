import { didYouMean } from '../../base/suggest.ts';
import { quoted } from '../../base/text.ts';
import { type Failure, programError } from '../../source/diagnostic.ts';
import { isCloser, type Reader } from '../../source/reader.ts';
import { textOf } from '../../source/source.ts';
import type { Token } from '../../source/tokens.ts';
import { ADDED_WORDS, NOTATIONS } from './notations/notation.ts';
import { VOCABULARY } from './vocabulary.ts';

const CLOSERS: readonly string[] = [...NOTATIONS.fi.words, ...NOTATIONS.od.words];

export const typoOf = (word: string): string | undefined =>
  didYouMean(word, [...VOCABULARY.keywords, ...ADDED_WORDS.filter(({ length }) => length > 3)]);

/** The error for a token that cannot follow a command. */
export function misplaced(reader: Reader, assigned: ReadonlySet<string>): Failure {
  const [previous, token] = [reader.previous, reader.peek()];
  const isUnknown = ({ kind, text }: Token): boolean => kind === 'name' && !assigned.has(text);
  const fail = (span: Token, problem: string, hint?: string): Failure =>
    programError({ message: problem.replace('#', () => quoted(textOf(span))), span, hint });
  if (token.kind === 'keyword' && CLOSERS.includes(token.text))
    return fail(
      token,
      'this # closes nothing',
      'where one loop has a closer every loop needs one, and likewise every `if`',
    );
  if (isCloser(token)) return fail(token, 'this # closes nothing', 'delete it, or add the opening bracket');
  if (reader.at('else')) return fail(token, 'this # has no `if`', 'is a closer or a bracket in the wrong place?');
  if (reader.at('until')) return fail(token, 'this # has no `repeat`');
  if (reader.peek(-2).text === '{' && isUnknown(previous) && token.kind === 'name')
    return fail(
      reader.peek(-2),
      'this # starts neither commands nor a whole comment',
      'end the comment with `}`; if it has braces or commands in it, write `{- … -}`',
    );
  const typo = isUnknown(previous) && token.indent < 0 ? typoOf(previous.text) : undefined;
  if (typo) return fail(previous, '# is not a keyword', typo);
  const canStartCommand =
    reader.peek(1).text === ':=' || /^(if|while|skip|repeat|for|print|write|read)$/.test(token.text);
  if (!canStartCommand) return reader.unexpected('an operator or the end of the command');
  return reader.unexpected('`;`', {
    related: { span: previous, label: 'after this' },
    hint: 'commands are separated by `;`',
  });
}

export function neverClosed(reader: Reader, keyword: Token, way: 'fi' | 'od'): Failure {
  const related = { span: keyword, label: 'to close this' };
  const hint = `where one ${way === 'fi' ? '`if`' : 'loop'} has a closer, every one needs one`;
  return reader.unexpected(`\`${way}\` or \`end\``, { related, hint });
}

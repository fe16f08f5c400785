import { didYouMean } from '../../base/suggest.ts';
import { quoted } from '../../base/text.ts';
import { type Failure, programError } from '../../source/diagnostic.ts';
import { isCloser, type Reader } from '../../source/reader.ts';
import { textOf } from '../../source/source.ts';
import type { Token } from '../../source/tokens.ts';
import { ADDED_WORDS, NOTATIONS } from './notations/notation.ts';
import { FOREIGN_KEYWORDS, VOCABULARY } from './vocabulary.ts';

const CLOSERS: readonly string[] = [...NOTATIONS.fi.words, ...NOTATIONS.od.words];

const typoOf = (word: string): string | undefined =>
  didYouMean(word, [...VOCABULARY.keywords, ...ADDED_WORDS.filter(({ length }) => length > 3)]);

/** The `{`, here or just behind, that plain words follow. */
function pascalComment({ tokens, position }: Reader, isUnknown: (token: Token) => boolean): Token | undefined {
  const start = [position, position - 2].find((at) => {
    const [brace, word, next] = [tokens[at], tokens[at + 1], tokens[at + 2]];
    return (
      brace?.text === '{' && next && isUnknown(word) && !typoOf(word.text) && (next.kind !== 'symbol' || isCloser(next))
    );
  });
  return start === undefined ? undefined : tokens[start];
}

/** The error for a token that cannot follow a command. */
export function misplaced(reader: Reader, assigned: ReadonlySet<string>): Failure {
  const [previous, token] = [reader.previous, reader.peek()];
  const isUnknown = ({ kind, text }: Token): boolean => kind === 'name' && !assigned.has(text);
  const fail = (span: Token, problem: string, hint?: string): Failure =>
    programError({ message: problem.replace('#', () => quoted(textOf(span))), span, hint });
  const foreign = [token, previous].find((word) => isUnknown(word) && FOREIGN_KEYWORDS.has(word.text));
  if (foreign) return fail(foreign, '# is not part of IMP', FOREIGN_KEYWORDS.get(foreign.text));
  const comment = pascalComment(reader, isUnknown);
  if (comment)
    return fail(comment, '# groups commands, and starts no comment', 'write a comment as `{- … -}`, or after `--`');
  if (token.kind === 'keyword' && CLOSERS.includes(token.text))
    return fail(
      token,
      'this # closes nothing',
      'where one loop has a closer every loop needs one, and likewise every `if`',
    );
  if (isCloser(token)) return fail(token, 'this # closes nothing', 'delete it, or add the opening bracket');
  if (reader.at('else')) return fail(token, 'this # has no `if`', 'is a closer or a bracket in the wrong place?');
  if (reader.at('until')) return fail(token, 'this # has no `repeat`');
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

const PROCEDURE_WORDS = /^(proc|procedure|func|function|fun|def|void|call|return)$/i;

/** The refusal of the first procedure or array, as no notation can read a program that has one. */
export function refusalIn(tokens: readonly Token[], assigned: ReadonlySet<string>): Failure | undefined {
  for (const [index, token] of tokens.entries()) {
    const next = tokens[index + 1];
    const isFree = token.kind === 'name' && !assigned.has(token.text);
    if (token.text === '[' || (isFree && /^array$/i.test(token.text))) {
      const hint = 'a location holds one `int` or `bool`';
      return programError({ message: 'IMP has no arrays', span: token, hint });
    }
    const isCall = token.kind === 'name' && next?.text === '(' && next.start === token.end && !typoOf(token.text);
    if (isCall || (isFree && PROCEDURE_WORDS.test(token.text) && next?.indent === -1 && next.kind !== 'symbol')) {
      const hint = 'write its commands in the place of each call; the result is the final state';
      return programError({
        message: `IMP has no procedures or functions, and ${quoted(token.text)} ${isCall ? 'is used as' : 'starts'} one`,
        span: token,
        hint,
      });
    }
  }
  return undefined;
}

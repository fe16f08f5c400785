import type { Diagnostic } from '../../source/diagnostic.ts';
import { isCloser, isOpener } from '../../source/reader.ts';
import { spanning } from '../../source/source.ts';
import type { Token } from '../../source/tokens.ts';
import { isConstructorName, splitQualifier } from '../spelling.ts';
import type { Broken, Declaration } from './tree.ts';
import { isFixityKeyword, isOperator, isPrefix } from './vocabulary.ts';

// Guesses what a declaration that cannot be read was meant to declare.

type Declared = Pick<Broken, 'values' | 'types' | 'instanceOf'>;

const isWord = (token: Token): boolean => token.kind === 'name' || isOperator(token);
const isCapital = (token: Token): boolean => isWord(token) && isConstructorName(token.text);
const isSmall = (token: Token): boolean => isWord(token) && !isConstructorName(token.text) && token.text !== '_';
const textsOf = (tokens: readonly Token[]): string[] => [...new Set(tokens.map(({ text }) => text))];

function before(tokens: readonly Token[], end: RegExp): readonly Token[] {
  const index = tokens.findIndex(({ text }) => end.test(text));
  return index < 0 ? tokens : tokens.slice(0, index);
}

/** The type or the class that a heading names, after any context. */
function subjectOf(tokens: readonly Token[]): string[] {
  const heading = before(tokens, /^(=|where)$/);
  const named = heading.slice(heading.findLastIndex(({ text }) => text === '=>') + 1).find(isCapital);
  return named ? [named.text] : [];
}

/** The names before each `::`: fields, methods, and constructors in the style of a GADT. */
function signedIn(tokens: readonly Token[]): Token[] {
  const signed: Token[] = [];
  let isSigned = false;
  for (let index = tokens.length - 1; index > 0; index--) {
    const token = tokens[index];
    const isBracketed = tokens[index - 1].text === '(' && isOperator(token);
    if (token.text === '::') isSigned = true;
    else if (isSigned && (token.kind === 'name' || isBracketed)) {
      // In `a :: Int, b :: Int` the word before the comma is a type.
      const isType =
        isCapital(token) &&
        signed.length > 0 &&
        tokens[index + 1].text === ',' &&
        !isCapital(signed[signed.length - 1]);
      if (!isType && (isBracketed || token.indent >= 0 || /^([,{;]|where)$/.test(tokens[index - 1].text)))
        signed.push(token);
      else isSigned = false;
    } else if (!/^[(),]$/.test(token.text)) isSigned = false;
  }
  return signed.reverse();
}

function constructorsIn(tokens: readonly Token[]): Token[] {
  const body = before(tokens.slice(before(tokens, /^=$/).length), /^deriving$/);
  const isInfix = (token?: Token): boolean => token !== undefined && isCapital(token) && isOperator(token);
  const leads = (index: number): boolean => /^([=|.`]|=>)$/.test(body[index - 1].text) && !isInfix(body[index + 1]);
  return body.filter((token, index) => isInfix(token) || (isCapital(token) && leads(index)));
}

/** The function or the operator of an equation, the names of a signature, or the variables of a pattern. */
function valuesIn(tokens: readonly Token[]): Token[] {
  const heading = before(tokens, /^(=|\||::)$/);
  const [first, second] = heading;
  if (!first) return [];
  if (first.text === 'foreign') return heading.slice(-1).filter(isSmall);
  if (second?.text === ',' || (first.text === '(' && heading[3]?.text === ',')) return heading.filter(isSmall);
  if (first.text === '(' && second && isOperator(second) && heading[2]?.text === ')') return [second];
  let depth = 0;
  for (const [index, token] of heading.entries()) {
    depth += isOpener(token) ? 1 : isCloser(token) ? -1 : 0;
    const isInfix = isOperator(token) ? !isPrefix(token) : heading[index - 1]?.text === '`';
    if (depth === 0 && isInfix && isSmall(token)) return [token];
    if (depth === 0 && index > 0 && first.kind === 'name' && isSmall(first) && token.text !== '`') break;
  }
  return isSmall(first) ? [first] : heading.filter((token) => token.kind === 'name' && isSmall(token));
}

function declaredBy(tokens: readonly Token[], previous: Declaration | undefined): Declared {
  const [{ text: keyword }] = tokens;
  if (keyword === 'instance' || keyword === 'deriving') {
    const [name] = subjectOf(tokens);
    return { values: [], types: [], instanceOf: name && splitQualifier(name)[1] };
  }
  if (keyword === 'import') {
    const list = tokens.some(({ text }) => text === 'hiding') ? [] : tokens.slice(before(tokens, /^\($/).length);
    return { values: textsOf(list.filter(isWord)), types: textsOf(list.filter(isCapital)) };
  }
  if (/^(data|newtype|type|class)$/.test(keyword)) {
    if (tokens[1]?.text === 'instance' || tokens[1]?.text === 'role') return { values: [], types: [] };
    const constructors = /^(data|newtype)$/.test(keyword) ? constructorsIn(tokens) : [];
    const signed = keyword === 'type' ? [] : signedIn(tokens);
    return { values: textsOf([...constructors, ...signed]), types: subjectOf(tokens) };
  }
  if (isFixityKeyword(tokens[0])) return { values: [], types: [] };
  if (keyword === 'pattern' && tokens[1] && isCapital(tokens[1])) return { values: [tokens[1].text], types: [] };
  // A stray `print x` does not declare `print`.
  const expected =
    previous?.kind === 'signature' ? previous.names : previous?.kind === 'equation' ? [previous.name] : [];
  const isDeclaring =
    tokens.some(({ text }) => text === '=' || text === '::') || expected.some(({ name }) => name === keyword);
  return { values: isDeclaring ? textsOf(valuesIn(tokens)) : [], types: [] };
}

export const broken = (tokens: readonly Token[], problem: Diagnostic, previous?: Declaration): Broken => ({
  kind: 'broken',
  problem,
  ...declaredBy(tokens, previous),
  span: spanning(tokens[0], tokens[tokens.length - 1]),
});

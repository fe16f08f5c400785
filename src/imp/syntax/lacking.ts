import { quoted } from '../../base/text.ts';
import { type Failure, programError } from '../../source/diagnostic.ts';
import { textOf } from '../../source/source.ts';
import type { Token } from '../../source/tokens.ts';
import { typoOf } from './mistakes.ts';

// What other While languages have and IMP does not. No notation can read it, so it is named instead of a syntax error.

/** `isUsed` is for the program's own name, which is no keyword anywhere. */
type Lack = readonly [what: string, hint: string, isUsed?: boolean];

const ARRAYS: Lack = ['arrays', 'a location holds one `int` or `bool`'];
const POINTERS: Lack = ['pointers', 'a location holds one `int` or `bool`'];
const PROCEDURES: Lack = [
  'procedures or functions',
  'write its commands in the place of each call; the result is the final state',
];
const CALLS: Lack = [PROCEDURES[0], PROCEDURES[1], true];

const WORDS: readonly (readonly [RegExp, Lack])[] = [
  [
    /^(try|catch|throw|raise|except|finally|abort|halt|exit)$/i,
    ['exceptions or early exits', 'set a location, and test it with `if`'],
  ],
  [/^(break|continue|goto)$/i, ['jumps', 'a loop ends only when its test is false']],
  [
    /^(havoc|nondet|random|rand|choose|choice)$/i,
    ['nondeterminism', 'give the location a value with --set, or `read` it'],
  ],
  [/^(par|spawn|fork|await|atomic|cobegin)$/i, ['threads', 'put the commands in the order that they are to run']],
  [
    /^(assert|assume|invariant|requires|ensures)$/i,
    ['assertions', 'make it a comment; in the debugger, `break LOOP if …` checks one'],
  ],
  [/^(new|malloc|alloc|free|dispose|ref|null)$/i, POINTERS],
  [/^(nil|cons|hd|tl)$/i, ['lists or trees', ARRAYS[1]]],
  [/^array$/i, ARRAYS],
  [/^(switch|case)$/i, ['choice by cases', 'use `if`']],
  [/^(proc|procedure|func|function|fun|fn|def|define|void|call|return)$/i, PROCEDURES],
];

/** Whether the word is not simply used as a location that nothing assigns to. */
function standsAsKeyword(previous: Token | undefined, token: Token, next: Token | undefined): boolean {
  const startsCommand = !previous || token.indent >= 0 || /^(;|\{|\}|then|else|do|begin)$/.test(previous.text);
  const hasOperand = next?.indent === -1 && (/^(name|number)$/.test(next.kind) || /^[({]$/.test(next.text));
  return startsCommand || hasOperand || /^(null|nil|cons|hd|tl|array|havoc|nondet)$/i.test(token.text);
}

function lackAt(previous: Token | undefined, token: Token, next: Token | undefined, isFree: boolean): Lack | undefined {
  if (token.text === '[') return previous?.kind === 'name' ? ARRAYS : ['arrays or intervals', ARRAYS[1]];
  const wantsOperand = !previous || (previous.kind !== 'name' && previous.kind !== 'number' && previous.text !== ')');
  const isPrefix = /^[*&]$/.test(textOf(token)) && (wantsOperand || (token.indent >= 0 && next?.start === token.end));
  if ((isPrefix && (next?.kind === 'name' || next?.text === '(')) || token.text === '->') return POINTERS;
  const named =
    isFree && standsAsKeyword(previous, token, next) ? WORDS.find(([word]) => word.test(token.text)) : undefined;
  const isCall =
    token.kind === 'name' &&
    next?.text === '(' &&
    next.start === token.end &&
    !/^(succ|pred)$/i.test(token.text) &&
    !typoOf(token.text);
  return named?.[1] ?? (isCall ? CALLS : undefined);
}

/** The refusal of the first such thing. `assigned` are the program's locations. If it `isParsed`, its signs are all IMP's. */
export function refusalIn(
  tokens: readonly Token[],
  assigned: ReadonlySet<string>,
  isParsed: boolean,
): Failure | undefined {
  for (const [index, token] of tokens.entries()) {
    const isFree = token.kind === 'name' && !assigned.has(token.text);
    const lack = lackAt(tokens[index - 1], token, tokens[index + 1], isFree);
    if (!lack || (isParsed && !isFree)) continue;
    const [[what, hint, isUsed], word] = [lack, quoted(textOf(token))];
    const message = `IMP has no ${what}, ${isUsed ? `and ${word} is used as one` : `which ${word} is for`}`;
    return programError({ message, span: token, hint });
  }
  return undefined;
}

import { type Habits, SHARED_HABITS } from '../source/reader.ts';
import type { Vocabulary } from '../source/tokens.ts';

export const VOCABULARY: Vocabulary = {
  keywords: new Set(['if', 'then', 'else', 'while', 'do', 'skip', 'not', 'begin', 'end']),
  spellings: new Map([
    ['and', '&&'],
    ['or', '||'],
    ['!', 'not'],
  ]),
};

const UPDATE = 'write the assignment in full: `x := x + 1`';
const NO_CLOSER = 'IMP has no closing word: group several commands with `( )`';
const ONLY_WHILE = 'the only loop is `while test do command`';

export const HABITS: Habits = new Map([
  ...SHARED_HABITS,
  ['|', 'write `||` for "or"'],
  [':=', '`:=` assigns, and is a command; to compare, write `=`'],
  ['++', UPDATE],
  ['+=', UPDATE],
  ['-=', UPDATE],
  ['*=', UPDATE],
  ['[', 'IMP has no arrays or lists: a location holds one `int` or `bool`'],
  [':', 'write `while test do …`, `if test then …`, `x := 1`, and `x :: int` for a type'],
  ['::', 'types come first, before the commands, one `x :: int` a line'],
  [',', 'separate commands with `;`'],
  ['mod', 'write `a % b`'],
  ['div', 'write `a / b`'],
]);

/** Keywords of other languages. They are ordinary names here, so these apply only where nothing assigns to them. */
export const FOREIGN_KEYWORDS: Habits = new Map([
  ...['od', 'fi', 'done', 'endif', 'endwhile', 'wend'].map((word) => [word, NO_CLOSER] as const),
  ...['for', 'repeat', 'until'].map((word) => [word, ONLY_WHILE] as const),
  ['elif', 'write `else if`'],
  ['elsif', 'write `else if`'],
  ['print', 'there is no `print`: the result is the final state'],
  ['return', 'there is no `return`: the result is the final state'],
  ['var', 'a location needs no declaration: just assign to it'],
  ['let', 'a location needs no declaration: just assign to it'],
]);

import type { Habits } from '../../source/reader.ts';
import type { Vocabulary } from '../../source/tokens.ts';

export const VOCABULARY: Vocabulary = {
  keywords: new Set(['if', 'then', 'else', 'while', 'do', 'skip', 'not', 'begin', 'end']),
  spellings: new Map([
    ['and', '&&'],
    ['or', '||'],
    ['!', 'not'],
  ]),
};

const NO_POWER = 'there is no power operator; multiply repeatedly';
const UPDATE = 'write the assignment in full, with `x + 1` or the like on its right';

export const HABITS: Habits = new Map([
  ['**', NO_POWER],
  ['^', NO_POWER],
  ['`', 'write `/` to divide and `%` for the remainder'],
  [':=', '`:=` assigns, and is a command; to compare, write `=`'],
  ['++', UPDATE],
  ['+=', UPDATE],
  ['-=', UPDATE],
  ['*=', UPDATE],
  [':', 'write `while test do …`, `if test then …`, `x := 1`, and `x :: int` for a type'],
  ['::', 'types come first, before the commands, one `x :: int` a line'],
  [',', 'separate commands with `;`'],
]);

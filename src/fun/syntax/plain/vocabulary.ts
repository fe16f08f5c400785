import { type Habits, SHARED_HABITS } from '../../../source/reader.ts';
import type { Vocabulary } from '../../../source/tokens.ts';

export const VOCABULARY: Vocabulary = {
  keywords: new Set(['if', 'then', 'else', 'let', 'in', 'nil']),
  spellings: new Map([['λ', '\\']]),
};

export const NO_PATTERNS =
  'FUN has no pattern matching: write one equation, and use `if` with `==`, `elist`, `hd` and `tl`';
const LAMBDA = 'write a function as `\\x -> x + 1`';
const NO_KEYWORD = 'a declaration needs no keyword: `f x = x + 1`';

export const SYMBOL_HABITS: Habits = new Map([
  ...SHARED_HABITS,
  ['|', 'FUN has no guards: write `f x = if x > 0 then … else …`; "or" is `||`'],
  [';', 'FUN has no `;`: put each declaration on its own line, and separate list elements with `,`'],
  [':=', 'FUN has no assignment: declare with `=`. IMP programs go in a `.imp` file'],
  ['::', '`::` gives a declaration its type, on a line of its own; to build a list, write `x : l`'],
  ['++', 'there is no `++`: declare `append a b = if elist a then b else hd a : append (tl a) b`'],
  ['..', 'there are no ranges: declare `upto a b = if a > b then nil else a : upto (a + 1) b`'],
  ['!', 'write `not (…)`'],
  ['=>', LAMBDA],
  ['->', LAMBDA],
  ['.', 'there is no `.` operator: write `f (g x)`, and a lambda as `\\x -> x`'],
  ['$', 'there is no `$`: use brackets'],
  ['{', 'group with `( )`'],
]);

/** Keywords of other languages. They are ordinary names here, so these apply only where the program declares none. */
export const FOREIGN_KEYWORDS: Habits = new Map([
  ['where', 'FUN has no `where`: write `let y = … in …`, or declare it on a line of its own'],
  ['case', NO_PATTERNS],
  ['match', NO_PATTERNS],
  ['otherwise', 'FUN has no guards: use `if … then … else …`'],
  ['fun', LAMBDA],
  ['fn', LAMBDA],
  ['lambda', LAMBDA],
  ['def', NO_KEYWORD],
  ['function', NO_KEYWORD],
  ['return', 'a function returns the value of its body: leave out `return`'],
  ['elif', 'write `else if`'],
  ['import', 'a program is one file, with no imports'],
  ['module', 'a program is one file, with no module header'],
  ['data', 'the only data are integers, booleans, lists and functions'],
]);

export const FOREIGN_NAMES: Habits = new Map([
  ['head', 'write `hd`'],
  ['tail', 'write `tl`'],
  ['null', 'write `elist l` to test for the empty list, and `nil` for the list itself'],
  ['mod', 'write `a % b`'],
  ['div', 'write `a / b`'],
  ['and', 'write `&&`'],
  ['or', 'write `||`'],
  ['fi', 'an `if` needs no closing word'],
  ['end', 'an `if` or a `let` needs no closing word'],
  ['print', 'there is no `print`: the result is the value of the program expression'],
]);

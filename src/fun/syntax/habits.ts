import { type Failure, programError } from '../../source/diagnostic.ts';
import type { Habits } from '../../source/reader.ts';
import type { Span } from '../../source/source.ts';

// What to say to people who write what FUN does not have.

const LAMBDA = 'write a function as `\\x -> x + 1`';
const NO_KEYWORD = 'a declaration needs no keyword: `f x = x + 1`';

export const SYMBOL_HABITS: Habits = new Map([
  [':=', 'FUN has no assignment: declare with `=`. IMP programs go in a `.imp` file'],
  ['=>', LAMBDA],
  ['<-', '`<-` belongs in a comprehension or a guard; to compare with a negative, write `a < -b`'],
]);

/** Keywords of other languages. They are ordinary names here, so these apply only where the program declares none. */
export const FOREIGN_KEYWORDS: Habits = new Map([
  ['match', 'write `case x of`, and then a line `pattern -> result` for each alternative'],
  ['fun', LAMBDA],
  ['fn', LAMBDA],
  ['lambda', LAMBDA],
  ['def', NO_KEYWORD],
  ['function', NO_KEYWORD],
  ['elif', 'write `else if`'],
]);

export const FOREIGN_NAMES: Habits = new Map([
  ['fi', 'an `if` needs no closing word'],
  ['end', 'an `if` or a `let` needs no closing word'],
  ['&', 'write `&&` for "and"'],
  ['!', 'write `not (…)`, or `!!` to index a list'],
  ['%', 'write `mod a b`'],
  ['!=', 'write `/=`'],
  [':=', SYMBOL_HABITS.get(':=') ?? ''],
  ['true', 'write `True`'],
  ['false', 'write `False`'],
]);

export const needsNoRec = (span: Span): Failure =>
  programError({ message: '`let` needs no `rec`', span, hint: 'a `let` function can always call itself' });

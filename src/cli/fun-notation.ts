import { once } from '../base/collections.ts';
import { quote } from '../fun/core/escapes.ts';

// The longest thing that is respelled, such as `\1114111\&`, and one more character to see that it has ended.
const LOOKAHEAD = 12;

const OUTSIDE = once(() => /""|"|'(?:\\.[^']*|[^'])'|[\p{L}\p{M}\p{N}_']+|./suy);
const INSIDE = /\\\d+(?:\\&)?|\\.|[^\\"]+|./suy;

const SIGNS = { ',': ', ', '""': '[]' };
const BOOLEANS = { True: 'T', False: 'F' };

/** `show` escapes all but ASCII, and FUN only what cannot be seen. */
const unescaped = (text: string): string =>
  text.replace(/^('?)\\(\d+)(\\&)?/, (whole, opening: string, code: string) => {
    const character = String.fromCodePoint(Number(code));
    return quote(character, '"', true) === `"${character}"` ? opening + character : whole;
  });

/** Respells what derived `show`s write, as it comes, in FUN's notation: `[True,False]` becomes `[T, F]`. */
export class FunNotation {
  private waiting = '';
  private isInString = false;
  private readonly spellings: ReadonlyMap<string, string>;

  /** A program's own `True` is a constructor like any other. */
  constructor(declares: (name: string) => boolean) {
    this.spellings = new Map(Object.entries({ ...SIGNS, ...(declares('True') || declares('False') ? {} : BOOLEANS) }));
  }

  /** The end of the text is kept back until more comes, unless it `isLast`. */
  respell(more: string, isLast: boolean): string {
    const text = this.waiting + more;
    let [at, respelled] = [0, ''];
    while (at < text.length - (isLast ? 0 : LOOKAHEAD)) {
      const pattern = this.isInString ? INSIDE : OUTSIDE();
      pattern.lastIndex = at;
      const [token] = pattern.exec(text) ?? [text[at]];
      // A name may go on in what comes next.
      if (!isLast && !this.isInString && at + token.length === text.length) break;
      at += token.length;
      respelled += (this.isInString ? undefined : this.spellings.get(token)) ?? unescaped(token);
      if (token === '"') this.isInString = !this.isInString;
    }
    this.waiting = text.slice(at);
    return respelled;
  }
}

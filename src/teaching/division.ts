import type { AnswerRow } from './answers.ts';

// Where nothing reliable divides a row into cells, as with single spaces, the right cells show where the wrong ones are.

// A row with many more words than the right one is not searched.
const SPARE_WORDS = 20;
// Looking for a right cell between wrong ones tries every stretch of pieces.
const MOST_SEARCHED = 24;

/** The row of the run, as a table has it or in full. */
type RightRow = (isFull: boolean) => Readonly<Record<string, string>>;
type IsRight = (part: string, text: string) => boolean;

/** The words, with those that must be in one cell put together: `x = 1 : F (G 2)` is two pieces. */
function piecesIn({ words, joint }: AnswerRow): string[] {
  const pieces: string[] = [];
  let [depth, isOpen] = [0, false];
  for (const word of words) {
    const carriesOn = depth > 0 || (joint === ' ' && (isOpen || /^([:,;=⊕↦]|\|->)/.test(word)));
    if (carriesOn && pieces.length > 0) pieces[pieces.length - 1] += joint + word;
    else pieces.push(word);
    const bare = word.replace(/"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])'/g, '');
    depth = Math.max(0, depth + bare.split(/[([{⟨]/).length - bare.split(/[)\]}⟩]/).length);
    isOpen = /([:,;=⊕↦]|\|->)$/.test(word);
  }
  return pieces;
}

/** One text for each of the row's columns. With too few pieces, the last are blank. */
function divided(row: AnswerRow, right: RightRow, isRight: IsRight): string[] {
  const { columns, joint, words } = row;
  const grouped = piecesIn(row);
  // A bracket that is never closed, as in a cell that is cut short, would take all the rest.
  const last = grouped.at(-1) ?? '';
  const isCutOpen = last.includes('… ') && last.split('(').length > last.split(')').length;
  const pieces = (grouped.length < columns.length || isCutOpen) && words.length >= columns.length ? words : grouped;
  const wordsIn = (isFull: boolean): number => Object.values(right(isFull)).join(' ').split(' ').length;
  const isSearched = [false, true].some((isFull) => pieces.length <= 2 * wordsIn(isFull) + SPARE_WORDS);
  const text = (from: number, to: number): string => pieces.slice(from, to).join(joint);
  const fits = (column: number, from: number, to: number): boolean =>
    isSearched && isRight(columns[column], text(from, to));

  /** Shares the pieces from `from` up to `to` among the columns from `first` to `last`. */
  function share(first: number, last: number, from: number, to: number): string[] {
    if (first === last || columns[first] === '')
      return columns.slice(first, last + 1).map((_, index) => (index === 0 ? text(from, to) : ''));
    const spare = Math.max(0, to - from - (last - first + 1));
    for (let end = from + 1 + spare; end > from; end--)
      if (fits(first, from, end)) return [text(from, end), ...share(first + 1, last, end, to)];
    for (let start = to - 1 - spare; start < to && start > from; start++)
      if (fits(last, start, to)) return [...share(first, last - 1, from, start), text(start, to)];
    for (let column = first + 1; column < last && spare > 0 && to - from <= MOST_SEARCHED; column++)
      for (let start = from + column - first; start <= from + column - first + spare; start++)
        for (let end = to - (last - column); end > start; end--)
          if (fits(column, start, end))
            return [...share(first, column - 1, from, start), text(start, end), ...share(column + 1, last, end, to)];
    return [text(from, Math.min(from + 1, to)), ...share(first + 1, last, Math.min(from + 1, to), to)];
  }
  return columns.length > 0 ? share(0, columns.length - 1, 0, pieces.length) : [];
}

/** The cells of a row, divided anew if it has none, or if only spaces divide it and they leave a cell wrong. */
export function cellsIn(row: AnswerRow, right: RightRow, isRight: IsRight): readonly string[] {
  const { cells, columns, isSpaced } = row;
  const wrongIn = (texts: readonly string[]): number =>
    columns.filter((part, index) => part !== '' && !isRight(part, texts[index])).length;
  if (cells && (!isSpaced || wrongIn(cells) === 0)) return cells;
  const anew = divided(row, right, isRight);
  return cells && wrongIn(anew) > 0 ? cells : anew;
}

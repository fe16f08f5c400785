import { once, remembered } from './collections.ts';
import { hex, visible } from './text.ts';

// Loading it takes 30 ms, and most runs never meet a character that needs it.
const stringWidth = once(() => (require('string-width') as typeof import('string-width')).default);

// Latin, Greek, arrows, mathematics and box drawing take one cell each, so the slow general rule is rarely needed.
const ONE_CELL_EACH =
  /^[\x20-\x7e\xa0-\xac\xae-\u02ff\u0391-\u03c9\u2013\u2014\u2018-\u201d\u2022\u2026\u2190-\u22ff\u2500-\u25fc\u27e8\u27e9]*$/;
const TAB_STOP = 4;
/** A spare cell that belongs to the character before it. It is no character itself, and the painter leaves it out. */
export const SPARE = '\ufdd0';
/** The most cells that one character is given. */
export const WIDEST = 4;
let segmenter: Intl.Segmenter | undefined;

// A text uses few characters many times, and looking one up is far quicker than measuring it.
const measured = new Map<string, number>();

const widthOfCharacter = (character: string): number => remembered(measured, character, () => stringWidth()(character));

/** Whether every terminal gives each character one cell. */
export const isNarrow = (text: string): boolean => ONE_CELL_EACH.test(text);

/** How many terminal cells the text takes. It must hold no control characters. */
export function widthOf(text: string): number {
  if (ONE_CELL_EACH.test(text)) return text.length;
  return graphemes(text).reduce((sum, character) => sum + widthOfCharacter(character), 0);
}

/** The characters as a reader counts them: a letter and its accents are one. */
export function graphemes(text: string): string[] {
  if (ONE_CELL_EACH.test(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  const characters: string[] = [];
  for (const { segment } of segmenter.segment(text))
    characters.push(segment === SPARE ? (characters.pop() ?? '') + SPARE : segment);
  return characters;
}

export const withoutSpares = (text: string): string => text.replaceAll(SPARE, '');

export const escaped = (text: string): string => text.replace(/[^\x00-\x7f]/gu, (letter) => `\\u${hex(letter, 4)}`);

const spelt = new Map<string, string>();

/** In Thai and the scripts of India a character can have several letters, and many terminals give a cell to each. */
const lettersIn = (character: string): number => character.match(/(?!\p{sc=Hangul})[\p{L}\p{Mc}]/gu)?.length ?? 0;

function inOwnCells(given: string): string {
  const character = withoutSpares(given);
  const width = widthOfCharacter(character);
  const cells = Math.max(width, lettersIn(character));
  const clings = graphemes(`a${character}a`).length !== 3 || /^\p{Regional_Indicator}$/u.test(character);
  return width < 1 || cells > WIDEST || clings ? escaped(character || given) : character + SPARE.repeat(cells - width);
}

/**
 * Text in which each character has a few cells of its own. Any other is spelled out: Ink gives a cell to one that has no
 * width, and one that clings to its neighbour would take hold of a border or an escape code.
 */
export function inCells(text: string): string {
  const safe = visible(text);
  if (isNarrow(safe)) return safe;
  return graphemes(safe)
    .map((character) => remembered(spelt, character, () => inOwnCells(character)))
    .join('');
}

export const padTo = (text: string, width: number): string => text + ' '.repeat(Math.max(0, width - widthOf(text)));

/** The cells from `from` up to `to`. A wide character that is cut becomes spaces. */
export function sliceCells(text: string, from: number, to: number): string {
  if (ONE_CELL_EACH.test(text)) return text.slice(Math.max(0, from), Math.max(0, to));
  let slice = '';
  let column = 0;
  for (const character of graphemes(text)) {
    if (column >= to) break;
    const next = column + widthOfCharacter(character);
    if (column >= from && next <= to) slice += character;
    else if (next > from) slice += ' '.repeat(Math.min(next, to) - Math.max(column, from));
    column = next;
  }
  return slice;
}

/** The most cells, up to `limit`, that whole characters at the start of the text take. */
export function wholeCells(text: string, limit: number): number {
  let cells = 0;
  for (const character of graphemes(text)) {
    const next = cells + widthOf(character);
    if (next > limit) break;
    cells = next;
  }
  return cells;
}

/** Source text as it is drawn from the given column: tabs become spaces, and other controls are made visible. */
export function drawnSource(text: string, column = 0): string {
  if (!text.includes('\t')) return visible(text);
  const [first, ...rest] = text.split('\t').map(visible);
  let expanded = first;
  let width = column + widthOf(first);
  for (const part of rest) {
    const gap = TAB_STOP - (width % TAB_STOP);
    expanded += ' '.repeat(gap) + part;
    width += gap + widthOf(part);
  }
  return expanded;
}

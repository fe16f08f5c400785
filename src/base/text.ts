export const commas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const plural = (count: number, noun: string): string => `${commas(count)} ${noun}${count === 1 ? '' : 's'}`;

/** `a`, `a or b`, `a, b or c`. */
export function listed(words: readonly string[], conjunction = 'or'): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

/** At most `limit` UTF-16 units of `text`, ending in an ellipsis if any are missing. */
export function shorten(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, Math.max(0, limit - 1)).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Text in lines of at most `width` characters, broken between words. */
export const filled = (text: string, width: number): string[] =>
  text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];

/** Quotes a user's word in a message. */
export const quoted = (word: string): string => `\`${shorten(word, 60)}\``;

// Controls, line separators and the marks that reorder text: any of them could take over a terminal.
const UNSAFE = /[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

export const hex = (character: string, digits: number): string =>
  (character.codePointAt(0) ?? 0).toString(16).padStart(digits, '0');

/** One line of text, with every character that a terminal would obey spelled out. */
export function visible(text: string): string {
  return text.replace(UNSAFE, (control) => (control < '\u0100' ? `\\x${hex(control, 2)}` : `\\u${hex(control, 4)}`));
}

/** JSON.stringify leaves some controls raw; this escapes them all. */
export const toJson = (data: unknown): string =>
  JSON.stringify(data).replace(UNSAFE, (control) => `\\u${hex(control, 4)}`);

/** Splits off the first word: `break fac if x` gives `break` and `fac if x`. */
export function firstWord(text: string): [word: string, rest: string] {
  const trimmed = text.trim();
  const gap = trimmed.search(/\s/);
  return gap < 0 ? [trimmed, ''] : [trimmed.slice(0, gap), trimmed.slice(gap).trim()];
}

/** The text as one word for a shell. */
export function shellWord(text: string): string {
  if (/^[\w./-][\w./=-]*$/.test(text)) return text;
  if (visible(text) === text) return `'${text.replaceAll("'", "'\\''")}'`;
  return `$'${visible(text.replace(/['\\]/g, '\\$&'))}'`;
}

/** The lines of a text, whether or not the last one has been ended. */
export const linesOf = (text: string): string[] => (text === '' ? [] : text.replace(/\n$/, '').split('\n'));

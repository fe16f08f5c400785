import type { Character } from './forms.ts';

// Haskell's escapes, in both directions.

const LETTERS = new Map(Array.from('abtnvfr', (letter, index) => [letter, String.fromCharCode(7 + index)]));
const CONTROL_NAMES =
  'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP'.split(
    ' ',
  );
const DELETE = 127;

export const LAST_CODE_POINT = 0x10ffff;

export const codeOf = (character: Character): number => character.codePointAt(0) ?? 0;

/** What can follow a backslash. A gap of spaces and `\&` stand for nothing. */
export const ESCAPE = new RegExp(
  String.raw`\\(\s+\\|\d+|x[\da-fA-F]+|o[0-7]+|\^[@-_]|DEL|${CONTROL_NAMES.join('|')}|[^])`,
  'gu',
);

/** The text that an escape stands for, given what follows its backslash; nothing if there is no such escape. */
export function meaningOfEscape(body: string): string | undefined {
  if (body === '&' || /^\s+\\$/.test(body)) return '';
  if (/^[\\"']$/.test(body)) return body;
  if (/^\^./.test(body)) return String.fromCharCode(body.charCodeAt(1) - 64);
  const named = body === 'DEL' ? DELETE : CONTROL_NAMES.indexOf(body);
  const code = named >= 0 ? named : Number(/^[xo]/.test(body) ? `0${body}` : body.trim() || Number.NaN);
  return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : LETTERS.get(body);
}

function escapeOf(character: Character, next = ''): string {
  const code = codeOf(character);
  if (code > DELETE) return `\\${code}${/\d/.test(next) ? '\\&' : ''}`;
  if (code === DELETE) return '\\DEL';
  if (code >= 32) return `\\${character}`;
  const name = 'abtnvfr'[code - 7] ?? CONTROL_NAMES[code];
  return `\\${name}${name === 'SO' && next === 'H' ? '\\&' : ''}`;
}

/** As Haskell shows it, in ASCII. With `keepsLetters`, those of other scripts stay readable. */
export function quote(text: string, mark: '"' | "'", keepsLetters: boolean): string {
  const special = keepsLetters ? /[^ -~\p{L}]|[\\"']/gu : /[^ -~]|[\\"']/gu;
  const escaped = text.replace(special, (character, at: number) =>
    /["']/.test(character) && character !== mark ? character : escapeOf(character, text[at + character.length]),
  );
  return mark + escaped + mark;
}

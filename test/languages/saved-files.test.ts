import { describe, expect, test } from 'vitest';
import { decode } from '../../src/source/decode.ts';
import { failureOf, fun, imp, resultOn } from '../helpers/programs.ts';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) =>
  Buffer.from(text.replaceAll("'", '\x92').replaceAll('*', '×').replaceAll(' - ', ' \x96 '), 'latin1');

const WAYS = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'UTF-16, big-endian': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  'Windows-1252, with curly primes and dashes': windows1252,
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'no last newline': (text) => Buffer.from(text.trimEnd()),
  'a final Ctrl-Z': (text) => Buffer.from(`${text}\x1a`),
  'non-breaking spaces': (text) => Buffer.from(text.replaceAll(' ', '\u00a0')),
  'symbols from a PDF': (text) => Buffer.from(text.replaceAll(' - ', ' − ').replaceAll('*', '×').replaceAll("'", '′')),
  'decomposed accents': (text) => Buffer.from(text.normalize('NFD')),
};

const RESHAPINGS = {
  tabs: (text) => text.replaceAll('  ', '\t'),
  'uniform indentation': (text) => text.replace(/^(?=.)/gm, '    '),
  'arrows and comparisons from a PDF': (text) => text.replaceAll('->', '→').replaceAll('<=', '≤'),
  ligatures: (text) => text.replace('fi', 'ﬁ'),
};

describe.each([
  [
    'secd',
    fun,
    "-- café\nfié' :: int -> int\nfié' n =\n  if n <= 1 then 1\n  else n * fié' (n - 1)\nin fié' 5\n",
    '120',
    'test.fun:5:22',
  ],
  [
    'css',
    imp,
    "-- café\nstate n = 5\nfié' := 1;\nwhile 1 <= n do (\n  fié' := fié' * n; n := n - 1)\n",
    "fié' = 120, n = 0",
    'test.imp:5:30',
  ],
])('%s', (machine, load, text, result, place) => {
  test.each(Object.entries(WAYS))('%s gives the same result, and the same place for an error', (_, save) => {
    expect(resultOn(machine, decode(save(text), 'test'))).toBe(result);
    expect(failureOf(() => load(decode(save(text.replace('- 1', '- T')), 'test')))).toContain(`${place}: error`);
  });

  test.each(Object.entries(RESHAPINGS))('%s gives the same result', (_, reshape) =>
    expect(resultOn(machine, reshape(text))).toBe(result),
  );
});

test('a caret stands under its character after tabs, wide letters and accents', () => {
  const [, line, caret] = failureOf(() => fun('\tf 名e\u0301 =\t名e\u0301 + T\n\tin 1')).split('\n');
  expect([line, caret]).toEqual(['  1 |     f 名e\u0301 = 名e\u0301 + T', '    |                   ^ bool']);
});

test('control characters in a program are spelled out in its errors', () => {
  const report = failureOf(() => fun('in 1 \x1b[2J \u009b \u202e'));
  expect(report).toContain('in 1 \\x1b[2J \\x9b \\u202e');
  expect(report).not.toMatch(/[\x1b\u009b\u202e]/);
});

test.each([
  ['a byte-order mark', [0xef, 0xbb, 0xbf, 0xc3, 0xa9, 0x92, 0x93], 'é’“'],
  ['mostly UTF-8', [0xc3, 0xa9, 0x20, 0xe9], 'é é'],
  ['UTF-16 with a byte added', [0xff, 0xfe, 0x61, 0, 0x0a], 'a'],
])('%s outlasts a stray byte', (_, bytes, text) => expect(decode(Uint8Array.from(bytes), 'f')).toBe(text));

import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { InputDecoder } from '../../src/tui/terminal/input.ts';
import { click, KEY, paste } from '../helpers/terminal.js';

function decoded(...reads) {
  const decoder = new InputDecoder();
  return reads
    .flatMap((read) => decoder.feed(Buffer.isBuffer(read) ? read : Buffer.from(read, 'latin1')))
    .map((input) => input.bytes ?? input.text ?? input);
}

test('however the reads divide the bytes, the inputs are the same', () => {
  const bytes = Buffer.from(
    `s${KEY.right}é名😀\x1bOD${click(3, 4)}${paste('a\r\x1b[Aé')}\x1b[6~\r\n\x01\x1bb\x1b]11;rgb:ff/ff/ff\x1b\\`,
  );
  const expected = [
    ...['s', KEY.right, 'é', '名', '😀', KEY.left, { kind: 'click', x: 3, y: 4 }, 'a\r\x1b[Aé'],
    ...['\x1b[6~', '\r', '\x01', '\x1bb', { kind: 'background', isLight: true }],
  ];
  for (let cut = 0; cut <= bytes.length; cut++)
    expect(decoded(bytes.subarray(0, cut), bytes.subarray(cut))).toEqual(expected);
  expect(decoded(...[...bytes].map((byte) => Buffer.from([byte])))).toEqual(expected);
});

test('an old-style click is read as bytes, in any column', () => {
  for (const x of [0, 95, 162, 194, 222])
    expect(decoded(`\x1b[M ${String.fromCharCode(33 + x)}\xa1s`)).toEqual([{ kind: 'click', x, y: 128 }, 's']);
});

test.each([
  ['the keypad in application mode', '\x1bOs\x1bOk\x1bOM', ['3', '+', '\r']],
  ["xterm's modifyOtherKeys", '\x1b[27;5;97~\x1b[27;3;113~', ['\x01', '\x1bq']],
  ["kitty's protocol", '\x1b[99;5u\x1b[27u\x1b[57399u', ['\x03', '\x1b[27u']],
  [
    'focus reports and replies',
    '\x1b[I\x1b[O\x1b[?62;4c\x1b[24;80R\x1bP>|xterm(390)\x1b\\\x1b]10;rgb:0/0/0\x07\x1b[?2004;1$y',
    [],
  ],
  ['drags and releases', '\x1b[<32;4;4M\x1b[<0;4;4m\x1b[32;10;10M', []],
  ['Alt with a key that has no use', '\x1b.\x1bG\x1b\r\x1b\xc3\xa9', []],
  ['Alt with an arrow, as rxvt and iTerm send it', '\x1b\x1b[D', ['\x1b[1;5D']],
])('%s', (_, bytes, expected) => expect(decoded(`${bytes}s`)).toEqual([...expected, 's']));

const MEANINGS = {
  ...{ kcuu1: KEY.up, kcud1: KEY.down, kcuf1: KEY.right, kcub1: KEY.left, kcbt: KEY.backTab, kbs: '\b', kent: '\r' },
  ...{ kdch1: '\x1b[3~', kpp: '\x1b[5~', knp: '\x1b[6~' },
};

function keysOf(name) {
  try {
    const entry = execFileSync('infocmp', ['-1x', name], { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] });
    const unescaped = (text) =>
      text.replace(/\\E|\\(\d{3})|\\(.)|\^(.)/g, (whole, octal, plain, control) =>
        whole === '\\E'
          ? '\x1b'
          : (plain ?? String.fromCharCode(octal ? Number.parseInt(octal, 8) : control.charCodeAt(0) ^ 64)),
      );
    return [...entry.matchAll(/^\t(k(?!mous)\w+)=(.*),$/gm)].map(([, capability, text]) => [
      capability,
      unescaped(text),
    ]);
  } catch {
    return [];
  }
}

for (const name of 'xterm-256color linux screen tmux-256color rxvt-unicode putty vte konsole alacritty kitty iterm2 nsterm ms-terminal vt220'.split(
  ' ',
)) {
  const keys = keysOf(name);
  test.runIf(keys.length > 0)(
    `every key that terminfo lists for ${name} is at most one key, and never a letter`,
    () => {
      for (const [capability, bytes] of keys) {
        const [last, ...inputs] = decoded(bytes, 's').reverse();
        const isSafe = inputs.length <= 1 && !/^[a-z]$/i.test(inputs[0] ?? '');
        expect([capability, last, isSafe, MEANINGS[capability] && inputs[0]]).toEqual([
          capability,
          's',
          true,
          MEANINGS[capability],
        ]);
      }
    },
  );
}

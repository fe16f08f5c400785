/** One thing from the terminal. A key's `bytes` are a spelling that Ink reads as exactly that key. */
export type Input =
  | { readonly kind: 'key'; readonly bytes: string }
  | { readonly kind: 'paste'; readonly text: string }
  | { readonly kind: 'click' | 'wheel-up' | 'wheel-down'; readonly x: number; readonly y: number }
  | { readonly kind: 'background'; readonly isLight: boolean }
  /** The Esc just before was only the start of a slow sequence. */
  | { readonly kind: 'not-escape' }
  | { readonly kind: 'stalled-paste' };

// Ink would join a bare Esc to the next key, and takes the usual Backspace for Delete.
export const ESCAPE = '\x1b[27u';
const RESPELT: Readonly<Record<string, string>> = { '\x1b': ESCAPE, '\x7f': '\b', '\n': '\r' };
const KEYPAD = '*+,-./0123456789';
const BUTTONS = { 0: 'click', 64: 'wheel-up', 65: 'wheel-down' } as const;
const [PASTE_START, PASTE_END] = ['\x1b[200~', '\x1b[201~'];

const key = (bytes: string): Input[] => [{ kind: 'key', bytes }];
const fromUtf8 = (bytes: string): string => Buffer.from(bytes, 'latin1').toString();
const character = (text: string): Input[] => (/[\0\x1c-\x1f\x80-\x9f]/.test(text) ? [] : key(RESPELT[text] ?? text));
const withAlt = (text: string): Input[] =>
  text === '\t' ? key('\x1b[Z') : /^[a-z\b\x7f]$/.test(text) ? key(`\x1b${RESPELT[text] ?? text}`) : [];

function mouse(button: number, x: number, y: number): Input[] {
  const kind = BUTTONS[button as keyof typeof BUTTONS];
  return kind && x > 0 && y > 0 ? [{ kind, x: x - 1, y: y - 1 }] : [];
}

function background(channels: readonly string[]): Input[] {
  const [red, green, blue] = channels.map((hex) => Number.parseInt(hex, 16) / (16 ** hex.length - 1));
  return [{ kind: 'background', isLight: 0.3 * red + 0.59 * green + 0.11 * blue > 0.5 }];
}

/** A character as xterm's modifyOtherKeys and kitty's protocol send it, if the last program left one of them on. */
function modified(code: number, modifiers = 1): Input[] {
  const [hasShift, hasAlt, hasCtrl] = [1, 2, 4].map((bit) => ((modifiers - 1) & bit) > 0);
  if (code >= 0xd800) return [];
  const text = String.fromCharCode(hasCtrl && code > 64 && code < 123 ? code & 31 : code);
  return hasAlt || (hasShift && text === '\t') ? withAlt(text) : character(hasShift ? text.toUpperCase() : text);
}

function arrow(letter: string, byWords: boolean): Input[] {
  return key(byWords && /[CD]/.test(letter) ? `\x1b[1;5${letter}` : `\x1b[${letter}`);
}

/** The bodies of the replies that terminals send, which end with BEL or `ESC \`. */
const REPLY = String.raw`(?:\]\d|P[>$!\d]|_G)[^\0-\x1f]*`;
const UNFINISHED = new RegExp(
  String.raw`^(?:\x1b\x1b?(?:\[M[^]{0,2}|\[\[|\[(?!\d+\$)[0-?]*[ -/]*|O[\d;]*|[\]P_]|${REPLY}\x1b?)?|[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$`,
);

/** What bytes can start with, each byte being one character. The first match counts. */
const FORMS: readonly [RegExp, (...groups: string[]) => Input[]][] = [
  [/^[^\x1b\xc2-\xf4]/, (byte) => character(byte)],
  [
    /^(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})[\x80-\xbf]/,
    (bytes) => character(fromUtf8(bytes)),
  ],
  [
    /^\x1b\[M(.)(.)(.)/s,
    (_, button, x, y) => mouse(button.charCodeAt(0) - 32, x.charCodeAt(0) - 32, y.charCodeAt(0) - 32),
  ],
  [/^\x1b\[<(\d+);(\d+);(\d+)M/, (_, button, x, y) => mouse(Number(button), Number(x), Number(y))],
  [/^\x1b\]11;rgba?:(\w+)\/(\w+)\/(\w+)[/\w]*(?:\x07|\x1b\\)/, (_, ...channels) => background(channels)],
  [/^\x1b\[27;(\d+);(\d+)~/, (_, modifiers, code) => modified(Number(code), Number(modifiers))],
  [/^\x1b\[(\d+)(?:;(\d+))?u/, (_, code, modifiers = '1') => modified(Number(code), Number(modifiers))],
  [
    /^(\x1b)?\x1b[[O](?:1;)?(\d*)([A-DFHZ])/,
    (_, alt, modifiers, letter) => arrow(letter, Boolean(alt) || Number(modifiers) > 2),
  ],
  [/^\x1b([[O])([a-d])/, (_, form, letter) => arrow(letter.toUpperCase(), form === 'O')],
  [/^\x1b?\x1b\[([13-8])(?:;\d+)?[~^$@]/, (_, number) => key(`\x1b[${number}~`)],
  [/^\x1bO([j-y])/, (_, letter) => key(KEYPAD[letter.charCodeAt(0) - 106])],
  [/^\x1bOM/, () => key('\r')],
  // Any other sequence or reply, whole or broken off, means nothing here.
  [new RegExp(String.raw`^\x1b${REPLY}(?:\x07|\x1b\\)?`), () => []],
  [/^\x1b(?:\[\[[A-E]|\[\d+\$|\[[0-?]*[ -/]*[@-~]?|O[\d;]*[ -~]?)/, () => []],
  [/^\x1b([^\x1b\x03\x1a\xc2-\xf4]|[\xc2-\xf4][\x80-\xbf]*)/, (_, text) => withAlt(text)],
  [/^./s, (byte) => character(byte)],
];

/** Cuts a terminal's bytes into inputs, however the reads happen to divide them and however long the gaps are. */
export class InputDecoder {
  private pending = '';
  private afterReturn = false;
  private afterEscape = false;

  /** Only these two need a timer. Any other unfinished sequence waits for its end. */
  get waitingFor(): 'escape' | 'paste' | undefined {
    return /^\x1b\x1b?$/.test(this.pending) ? 'escape' : this.pending.startsWith(PASTE_START) ? 'paste' : undefined;
  }

  feed(bytes: Buffer): Input[] {
    const text = bytes.toString('latin1');
    // A paste whose end is lost must not lock the keyboard.
    if (text === '\x03' && this.pending !== '') {
      const wasPasting = this.waitingFor === 'paste';
      this.pending = '';
      if (wasPasting) return [{ kind: 'paste', text: '' }];
    }
    const isLate = this.afterEscape && /^[[O\]]/.test(text);
    const inputs: Input[] = isLate ? [{ kind: 'not-escape' }] : [];
    this.afterEscape = false;
    this.pending += isLate ? `\x1b${text}` : text;
    for (let length = this.take(inputs); length > 0; length = this.take(inputs)) {
      this.afterReturn = this.pending[0] === '\r';
      this.pending = this.pending.slice(length);
    }
    return inputs;
  }

  /** Nothing more has come for a while. */
  timeOut(): Input[] {
    if (this.waitingFor === 'paste') return [{ kind: 'stalled-paste' }];
    const escapes = [...this.pending].flatMap(character);
    [this.pending, this.afterEscape] = ['', true];
    return escapes;
  }

  /** Adds the first input, and says how many bytes it took. */
  private take(inputs: Input[]): number {
    const { pending } = this;
    if (pending === '' || UNFINISHED.test(pending)) return 0;
    if (this.afterReturn && pending[0] === '\n') return 1;
    if (pending.startsWith(PASTE_START)) {
      const end = pending.indexOf(PASTE_END);
      if (end >= 0) inputs.push({ kind: 'paste', text: fromUtf8(pending.slice(PASTE_START.length, end)) });
      return end < 0 ? 0 : end + PASTE_END.length;
    }
    for (const [form, meaning] of FORMS) {
      const match = form.exec(pending);
      if (!match) continue;
      inputs.push(...meaning(...match));
      return match[0].length;
    }
    return 0;
  }
}

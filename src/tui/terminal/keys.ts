import { StringDecoder } from 'node:string_decoder';

/** A character's `name` is itself. Others are `enter`, `up`, `ctrl-a`, `paste`, `click`, `wheel-up`, … */
export interface Key {
  readonly name: string;
  /** What a character or a paste would type. */
  readonly text?: string;
  /** Where the mouse is, from 0. */
  readonly x?: number;
  readonly y?: number;
}

const ESC = '\x1b';
const PASTE_START = `${ESC}[200~`;
const PASTE_END = `${ESC}[201~`;

const CONTROLS: Readonly<Record<string, string>> = {
  '\r': 'enter',
  '\n': 'enter',
  '\t': 'tab',
  '\x7f': 'backspace',
  '\b': 'backspace',
};
const BY_LETTER: Readonly<Record<string, string>> = {
  A: 'up',
  B: 'down',
  C: 'right',
  D: 'left',
  H: 'home',
  F: 'end',
  Z: 'shift-tab',
  M: 'enter',
};
const BY_NUMBER: Readonly<Record<string, string>> = {
  1: 'home',
  3: 'delete',
  4: 'end',
  5: 'page-up',
  6: 'page-down',
  7: 'home',
  8: 'end',
};
const BUTTONS: Readonly<Record<number, string>> = { 0: 'click', 64: 'wheel-up', 65: 'wheel-down' };

const SEQUENCE = /^\x1b(?:\[M[\s\S]{3}|\[\[[A-E]|\[(?!M|\[)([0-?]*)[ -/]*([@-~])|O([@-~]))/;
const UNFINISHED = /^\x1b(?:\[M[\s\S]{0,2}|\[\[|\[[0-?]*[ -/]*|O)?$/;

function mouseKey(button: number, x: number, y: number): Key {
  return { name: BUTTONS[button] ?? 'unknown', x: x - 1, y: y - 1 };
}

function sequenceKey([whole, parameters = '', final = '', shifted = '']: readonly string[]): Key {
  if (whole.startsWith(`${ESC}[M`))
    return mouseKey(whole.charCodeAt(3) - 32, whole.charCodeAt(4) - 32, whole.charCodeAt(5) - 32);
  const [first, second, third] = parameters.replace('<', '').split(';').map(Number);
  if (parameters.startsWith('<')) return final === 'M' ? mouseKey(first, second, third) : { name: 'unknown' };
  const name = (final === '~' ? BY_NUMBER[first] : BY_LETTER[final || shifted]) ?? 'unknown';
  // Ctrl or Alt with an arrow moves by words.
  return { name: second > 2 && (name === 'left' || name === 'right') ? `word-${name}` : name };
}

function characterKey(character: string): Key {
  if (CONTROLS[character]) return { name: CONTROLS[character] };
  if (character < ' ') return { name: `ctrl-${String.fromCharCode(character.charCodeAt(0) + 96)}` };
  return { name: character, text: character };
}

/** Cuts a terminal's bytes into keys, however the reads happen to divide them. */
export class KeyDecoder {
  private readonly utf8 = new StringDecoder('utf8');
  private pending = '';
  private afterReturn = false;

  /** What is left over: the Esc key, unless more follows soon, or the start of a sequence or a paste. */
  get waitingFor(): 'escape' | 'sequence' | undefined {
    return this.pending === '' ? undefined : this.pending === ESC ? 'escape' : 'sequence';
  }

  /** `afterEscape` says that an Esc was given up on only just now, so these bytes may be the rest of its sequence. */
  feed(bytes: Buffer, afterEscape = false): Key[] {
    const text = this.utf8.write(bytes);
    this.pending += afterEscape && /^(\[[0-?A-Z]|\[$|O[A-H])/.test(text) ? ESC + text : text;
    const keys: Key[] = [];
    for (let taken = this.take(); taken; taken = this.take()) {
      const [key, length] = taken;
      const isSecondHalf = this.afterReturn && this.pending[0] === '\n';
      this.afterReturn = this.pending[0] === '\r';
      this.pending = this.pending.slice(length);
      if (key.name !== 'unknown' && !isSecondHalf) keys.push(key);
    }
    return keys;
  }

  /** Stops waiting for the rest. */
  flush(): Key[] {
    const { pending } = this;
    this.pending = '';
    if (pending.startsWith(PASTE_START)) return [{ name: 'paste', text: pending.slice(PASTE_START.length) }];
    return pending === ESC ? [{ name: 'escape' }] : [];
  }

  private take(): [key: Key, length: number] | undefined {
    const { pending } = this;
    if (pending === '') return undefined;
    if (pending[0] !== ESC) {
      const [character] = pending;
      return [characterKey(character), character.length];
    }
    if (pending.startsWith(PASTE_START)) {
      const end = pending.indexOf(PASTE_END);
      return end < 0
        ? undefined
        : [{ name: 'paste', text: pending.slice(PASTE_START.length, end) }, end + PASTE_END.length];
    }
    const sequence = SEQUENCE.exec(pending);
    if (sequence) return [sequenceKey(sequence), sequence[0].length];
    // Nothing here uses Alt, so Esc and then a key is just those two, however quickly they come.
    return UNFINISHED.test(pending) ? undefined : [{ name: 'escape' }, 1];
  }
}

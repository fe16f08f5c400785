import { graphemes } from '../../base/width.ts';
import type { Key } from '../keymap.ts';

export type Completer = (line: string) => { prefix: string; choices: readonly string[] };

function commonStart([first, ...others]: readonly string[]): string {
  let length = 0;
  while (length < first.length && others.every((other) => other[length] === first[length])) length++;
  return first.slice(0, length);
}

const firstCharacter = (text: string): string => graphemes(text.slice(0, 64))[0] ?? '';
const lastCharacter = (text: string): string => graphemes(text.slice(-64)).at(-1) ?? '';

/** The `:` line. Its state is plain data, so each key in a burst sees what the one before left. */
export class LineEditor {
  /** The text on each side of the cursor. */
  before: string;
  after = '';
  /** What the last Tab could not choose between. */
  choices: readonly string[] = [];
  private recalled: number;
  private draft = '';

  constructor(
    text: string,
    private readonly history: readonly string[],
    private readonly completer: Completer,
    /** Whether the line is for the running program to read, and is no command. */
    readonly isForProgram = false,
  ) {
    this.before = text;
    this.recalled = history.length;
  }

  get text(): string {
    return this.before + this.after;
  }

  edit({ name, text }: Key): void {
    this.choices = [];
    const lastWord = /\S*\s*$/.exec(this.before.slice(-1_000))?.[0] ?? '';
    const nextWord = /^\s*\S*/.exec(this.after)?.[0] ?? '';
    switch (name) {
      case 'left':
      case 'ctrl-b':
        this.move(-lastCharacter(this.before).length);
        break;
      case 'right':
      case 'ctrl-f':
        this.move(firstCharacter(this.after).length);
        break;
      case 'ctrl-left':
      case 'alt-b':
        this.move(-lastWord.length);
        break;
      case 'ctrl-right':
      case 'alt-f':
        this.move(nextWord.length);
        break;
      case 'alt-d':
        this.erase(0, nextWord.length);
        break;
      case 'home':
      case 'ctrl-a':
        this.move(-this.before.length);
        break;
      case 'end':
      case 'ctrl-e':
        this.move(this.after.length);
        break;
      case 'backspace':
        this.erase(lastCharacter(this.before).length, 0);
        break;
      case 'delete':
      case 'ctrl-d':
        this.erase(0, firstCharacter(this.after).length);
        break;
      case 'ctrl-w':
      case 'alt-backspace':
        this.erase(lastWord.length, 0);
        break;
      case 'ctrl-u':
        this.erase(this.before.length, 0);
        break;
      case 'ctrl-k':
        this.erase(0, this.after.length);
        break;
      case 'up':
      case 'ctrl-p':
        this.recall(-1);
        break;
      case 'down':
      case 'ctrl-n':
        this.recall(1);
        break;
      case 'tab':
        this.complete();
        break;
      default:
        this.before += text ?? '';
    }
  }

  private move(by: number): void {
    const { text } = this;
    const at = this.before.length + by;
    [this.before, this.after] = [text.slice(0, at), text.slice(at)];
  }

  private erase(left: number, right: number): void {
    [this.before, this.after] = [this.before.slice(0, this.before.length - left), this.after.slice(right)];
  }

  private recall(by: number): void {
    const index = this.recalled + by;
    if (index < 0 || index > this.history.length) return;
    if (this.recalled === this.history.length) this.draft = this.text;
    this.recalled = index;
    [this.before, this.after] = [this.history[index] ?? this.draft, ''];
  }

  private complete(): void {
    const { prefix, choices } = this.completer(this.before);
    if (choices.length === 0) return;
    const completion = choices.length === 1 ? `${choices[0]} ` : commonStart(choices);
    if (completion.length >= prefix.length)
      this.before = this.before.slice(0, this.before.length - prefix.length) + completion;
    if (choices.length > 1) this.choices = choices;
  }
}

import { lastAtMost } from '../../base/collections.ts';
import type { Disk } from '../../haskell/disk.ts';

import type { Supply } from '../../haskell/program.ts';

import type { Stream } from '../capabilities.ts';

// A run always does the same, so what it reads and writes is kept once, and a configuration has only its place in that.

const LONGEST_PIECE = 4_096;

/** All that a run has written, as far as it has ever got. */
export class Transcript {
  length = 0;
  private readonly pieces: { readonly start: number; readonly stream: Stream; text: string }[] = [];

  /** A replay writes what is there already. */
  write(at: number, stream: Stream, text: string): void {
    if (at < this.length || text === '') return;
    const last = this.pieces.at(-1);
    if (last?.stream === stream && last.text.length < LONGEST_PIECE) last.text += text;
    else this.pieces.push({ start: at, stream, text });
    this.length += text.length;
  }

  *between(from: number, to: number): Generator<{ readonly stream: Stream; readonly text: string }> {
    const { pieces } = this;
    const first = Math.max(
      0,
      lastAtMost(pieces.length, (index) => pieces[index].start, from),
    );
    for (let index = first; from < to && index < pieces.length && pieces[index].start < to; index++) {
      const { start, stream, text } = pieces[index];
      yield { stream, text: text.slice(Math.max(0, from - start), to - start) };
    }
  }

  /** The same as one text: that of one stream, or of all. */
  textBetween(from: number, to: number, only?: Stream): string {
    return Array.from(this.between(from, to), ({ stream, text }) => (stream === (only ?? stream) ? text : '')).join('');
  }
}

// So that `getChar` costs the same anywhere in a long line, and an endless line can be read.
const LONGEST_READ = 128;
const LINE_PIECE = new RegExp(`[^\\n]{0,${LONGEST_READ - 1}}[^]`, 'gu');
const isWhole = (piece: string): boolean => piece.endsWith('\n') || [...piece].length === LONGEST_READ;

export class Input {
  /** Lines with their newlines, a long one in several pieces, by the number of characters before each. */
  private readonly pieces = new Map<number, string>();
  private length = 0;
  private partial = '';
  private hasEnded = false;

  constructor(private readonly supply: Supply) {}

  /** Those that start before a position, without their newlines. */
  linesBefore(position: number): string[] {
    const lines: string[] = [];
    let isMidLine = false;
    for (const [start, piece] of this.pieces) {
      if (!isMidLine && start >= position) break;
      lines.push((isMidLine ? lines.pop() : '') + piece.replace(/\n$/, ''));
      isMidLine = !piece.endsWith('\n');
    }
    return lines;
  }

  supplied(): { lines: string[]; hasEnded: boolean } {
    return { lines: this.linesBefore(this.length), hasEnded: this.hasEnded };
  }

  /** Whether `lineAt` needs nothing more. */
  has(position: number): boolean {
    return position < this.length || this.hasEnded;
  }

  /** The rest of the line, or of a long one only some. */
  lineAt(position: number): string | undefined {
    while (!this.has(position)) {
      const more = this.supply();
      if (more === undefined) return undefined;
      this.hasEnded = more === null;
      const pieces: string[] = (this.partial + (more ?? '')).match(LINE_PIECE) ?? [];
      this.partial = this.hasEnded || isWhole(pieces.at(-1) ?? '\n') ? '' : (pieces.pop() ?? '');
      for (const piece of pieces) {
        this.pieces.set(this.length, piece);
        this.length += [...piece].length;
      }
    }
    if (position >= this.length) return '';
    let start = position;
    while (!this.pieces.has(start)) start--;
    return [...(this.pieces.get(start) ?? '')].slice(position - start).join('');
  }
}

export interface World {
  readonly transcript: Transcript;
  readonly input: Input;
  readonly disk: Disk;
  /** How many characters of standard input have been taken. */
  readonly taken: number;
  /** How many serial numbers have been given out. */
  readonly serial: number;
  /** The run's own copies of the files that it has written. */
  readonly files: ReadonlyMap<string, string>;
}

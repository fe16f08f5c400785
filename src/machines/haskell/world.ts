import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { lastAtMost, remembered } from '../../base/collections.ts';
import { MAX_SOURCE_BYTES } from '../../base/limits.ts';
import type { Contents, Supply } from '../../haskell/program.ts';
import { errorCode } from '../../source/files.ts';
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
}

export class Input {
  /** Each with its newline, by the number of characters before it. */
  private readonly lines = new Map<number, string>();
  private length = 0;
  private partial = '';
  private hasEnded = false;

  constructor(private readonly supply: Supply) {}

  /** Those that start before a position, without their newlines. */
  linesBefore(position: number): string[] {
    return [...this.lines].flatMap(([start, line]) => (start < position ? line.replace(/\n$/, '') : []));
  }

  supplied(): { lines: string[]; hasEnded: boolean } {
    return { lines: this.linesBefore(this.length), hasEnded: this.hasEnded };
  }

  /** Whether `lineAt` needs nothing more. */
  has(position: number): boolean {
    return position < this.length || this.hasEnded;
  }

  lineAt(position: number): string | undefined {
    while (!this.has(position)) {
      const more = this.supply();
      if (more === undefined) return undefined;
      this.hasEnded = more === null;
      const lines = (this.partial + (more ?? '')).split(/(?<=\n)/);
      this.partial = this.hasEnded || lines[lines.length - 1].endsWith('\n') ? '' : (lines.pop() ?? '');
      for (const line of lines) {
        this.lines.set(this.length, line);
        this.length += [...line].length;
      }
    }
    if (position >= this.length) return '';
    let start = position;
    while (!this.lines.has(start)) start--;
    return [...(this.lines.get(start) ?? '')].slice(position - start).join('');
  }
}

/** The files on the disk, each as it was when the run first read it. */
export class Disk {
  constructor(
    private readonly mayRead: (path: string) => boolean,
    private readonly seen = new Map<string, Contents>(),
  ) {}

  read(path: string): Contents {
    return remembered(this.seen, resolve(path), () => {
      if (!this.mayRead(path)) return { reason: 'permission denied' };
      try {
        const status = statSync(path);
        if (!status.isFile()) return { reason: 'inappropriate type' };
        return status.size > MAX_SOURCE_BYTES ? { reason: 'resource exhausted' } : { text: readFileSync(path, 'utf8') };
      } catch (error) {
        return { reason: errorCode(error) === 'EACCES' ? 'permission denied' : 'does not exist' };
      }
    });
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

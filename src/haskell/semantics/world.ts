import { resolve } from 'node:path';
import { MAX_PRINTED_CHARACTERS, OUTPUT_LIMIT, stuck } from '../../base/limits.ts';
import { Disk } from '../disk.ts';
import type { HaskellOptions, Supply } from '../program.ts';
import { Halted } from './derive.ts';

/** What actions act on. Only standard output is kept, and no file on the disk is changed. */
export class World {
  output = '';
  /** How many characters of standard input have been taken. */
  position = 0n;
  serial = 0n;
  private readonly input: string[] = [];
  private supply: Supply | undefined;
  private readonly disk: Disk;
  private readonly files = new Map<string, string>();

  constructor(
    readonly programName: string,
    readonly options: HaskellOptions,
  ) {
    this.supply = options.input?.();
    this.disk = new Disk(options.files);
  }

  write(text: string): void {
    this.output = withinLimit(this.output + text);
  }

  lineAt(start: number): string {
    while (this.supply && !this.input.includes('\n', start)) {
      const more = this.supply();
      if (more === undefined) throw new Halted(stuck('the program waits for a line of input'));
      if (more === null) this.supply = undefined;
      for (const character of more ?? '') this.input.push(character);
    }
    return this.input.slice(start, this.input.indexOf('\n', start) + 1 || undefined).join('');
  }

  /** A file's text, or else the reason that `readFileText` gives. */
  read(path: string): [isRead: boolean, text: string] {
    const own = this.files.get(resolve(path));
    if (own !== undefined) return [true, own];
    const contents = this.disk.read(path);
    return 'text' in contents ? [true, contents.text] : [false, contents.reason];
  }

  store(path: string, text: string, appends: boolean): void {
    const [exists, before] = appends ? this.read(path) : [false, ''];
    this.files.set(resolve(path), withinLimit(exists ? before + text : text));
  }
}

function withinLimit(text: string): string {
  if (text.length > MAX_PRINTED_CHARACTERS) throw new Halted(OUTPUT_LIMIT);
  return text;
}

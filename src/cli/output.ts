import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { type Glyphs, respell } from '../base/ascii.ts';
import { toJson, visible } from '../base/text.ts';
import { errorCode, fileError, whenReady } from '../source/files.ts';
import { reportAll } from '../source/report.ts';
import { EXIT } from './exit-codes.ts';

const BUFFER_CHARACTERS = 32_768;

/** Lines to standard output or error. It writes synchronously, so a slow reader slows the run and fills no memory. */
class Output {
  glyphs: Glyphs = 'unicode';
  /** Set where the exit code is worth more than the output, so that the work goes on when nobody reads it. */
  outlivesReader = false;
  private pending = '';

  constructor(
    private readonly descriptor: 1 | 2,
    private readonly name: string,
  ) {}

  /** Text that is already escaped, such as JSON. */
  raw(text: string): void {
    this.pending += text;
    if (this.pending.length > BUFFER_CHARACTERS) this.flush();
  }

  lines(lines: Iterable<string>): void {
    for (const line of lines) this.raw(`${visible(this.respell(line))}\n`);
    this.flush();
  }

  json(data: object): void {
    this.raw(`${toJson(data)}\n`);
    this.flush();
  }

  /** What a program wrote: exactly, unless a terminal would obey part of it. */
  text(text: string): void {
    this.raw(isatty(this.descriptor) ? text.replace(/[^\n\t]+/g, visible) : text);
    this.flush();
  }

  respell(text: string): string {
    return respell(text, this.glyphs);
  }

  flush(): void {
    const bytes = Buffer.from(this.pending);
    this.pending = '';
    try {
      for (let written = 0; written < bytes.length; )
        written += whenReady(() => writeSync(this.descriptor, bytes, written));
    } catch (error) {
      // With nobody to read complaints the exit code still counts.
      if (this.descriptor === 2) return;
      if (errorCode(error) !== 'EPIPE') {
        // Registered last, so that it comes after the full screen has put the terminal back.
        process.on('exit', () => err.lines(reportAll(fileError('write to', this.name, error).diagnostics)));
        process.exit(EXIT.usage);
      }
      // With nobody to read results, as after `| head`, we are done, with the code of any failure found so far.
      if (!this.outlivesReader) process.exit();
    }
  }
}

export const out = new Output(1, 'standard output');
export const err = new Output(2, 'standard error');

/** An unset locale says nothing, and nearly every terminal today is UTF-8. */
export function glyphsFor({ LC_ALL, LC_CTYPE, LANG, TERM = '' }: NodeJS.ProcessEnv): Glyphs {
  const locale = LC_ALL || LC_CTYPE || LANG;
  if (locale && !/utf-?8/i.test(locale)) return 'ascii';
  return /^linux/.test(TERM) && isatty(1) ? 'console' : 'unicode';
}

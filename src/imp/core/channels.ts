import { type Integer, toInteger } from '../../base/constant.ts';
import { type Halt, MAX_INTEGER_BITS, MAX_OUTPUT } from '../../base/limits.ts';
import { commas, plural, quoted } from '../../base/text.ts';
import { usageError } from '../../source/diagnostic.ts';

const TOO_MUCH_OUTPUT: Halt = {
  kind: 'limit',
  message: `the output limit of ${commas(MAX_OUTPUT.lines)} lines or ${commas(MAX_OUTPUT.characters)} characters was reached`,
};

interface Printed {
  readonly line: string;
  readonly earlier: Printed | undefined;
}

/** The input that is left and the output so far. It never changes, so going back in time takes lines back. */
export class Channels {
  private constructor(
    private readonly input: readonly Integer[],
    /** How many integers have been read. */
    readonly taken: number,
    private readonly printed: Printed | undefined,
    readonly lineCount: number,
    private readonly characters: number,
  ) {}

  static reading(input: readonly Integer[]): Channels {
    return new Channels(input, 0, undefined, 0, 0);
  }

  /** The next integer, if there is one. */
  get next(): Integer | undefined {
    return this.input[this.taken];
  }

  get unread(): readonly Integer[] {
    return this.input.slice(this.taken);
  }

  afterReading(): Channels {
    return new Channels(this.input, this.taken + 1, this.printed, this.lineCount, this.characters);
  }

  /** Why `rule` does not apply when there is no next integer. */
  exhausted(rule: string): Halt {
    const { taken } = this;
    const message = `rule ${rule} does not apply: ${taken === 0 ? 'there is no input' : `the input has only ${plural(taken, 'integer')}`}`;
    return {
      kind: 'stuck',
      message,
      hint: 'give integers with --input 3,4, or in the debugger with `input 3,4`',
      wantsInput: 'integer',
    };
  }

  afterPrinting(text: string): Channels | Halt {
    let { printed, lineCount } = this;
    for (const line of text.split('\n')) [printed, lineCount] = [{ line, earlier: printed }, lineCount + 1];
    const characters = this.characters + text.length;
    if (lineCount > MAX_OUTPUT.lines || characters > MAX_OUTPUT.characters) return TOO_MUCH_OUTPUT;
    return new Channels(this.input, this.taken, printed, lineCount, characters);
  }

  /** The lines after the first `count`. */
  linesAfter(count: number): string[] {
    const lines: string[] = [];
    for (let link = this.printed; link && lines.length < this.lineCount - count; link = link.earlier)
      lines.push(link.line);
    return lines.reverse();
  }
}

/** `3,4` or `3 4` */
export function parseInput(text: string): Integer[] {
  return text
    .split(/[\s,]+/)
    .filter((word) => word !== '')
    .map((word) => {
      const digits = word.replace(/^−/, '-');
      const value =
        /^[-+]?\d+$/.test(digits) && digits.length <= MAX_INTEGER_BITS / 3 ? toInteger(BigInt(digits)) : undefined;
      if (value === undefined) throw usageError(`the input ${quoted(word)} is not an integer`, 'the form is 3,4,-5');
      return value;
    });
}

import { asciiSymbols } from '../base/ascii.ts';
import type { Line, Tone } from '../base/styled.ts';

export interface Look {
  readonly ascii: boolean;
  readonly colour: boolean;
}

// Yellow, blue, black and white each vanish on some background, so they are not used. What matters is also bold,
// reversed or marked in the margin, and so survives without colour.
const STYLES: Readonly<Record<Tone, readonly [colour: string, plain: string]>> = {
  plain: ['', ''],
  keyword: ['35', ''],
  constant: ['36', ''],
  faint: ['2', '2'],
  strong: ['1', '1'],
  accent: ['1;36', '1'],
  changed: ['1;32', '1'],
  error: ['1;31', '1'],
  running: ['7', '7'],
};

/** A line as terminal text. Each style stands alone and is reset afterwards, which `terminal/cells.ts` relies on. */
export function encode(line: Line, { ascii, colour }: Look): string {
  let encoded = '';
  for (const { text, tone } of line) {
    const style = tone ? STYLES[tone][colour ? 0 : 1] : '';
    const shown = ascii ? asciiSymbols(text) : text;
    encoded += style && shown ? `\x1b[${style}m${shown}\x1b[m` : shown;
  }
  return encoded;
}

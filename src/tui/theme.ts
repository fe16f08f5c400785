import chalk, { type ForegroundColorName, type ModifierName } from 'chalk';
import type { BoxProps } from 'ink';
import type { Glyphs } from '../base/ascii.ts';
import type { Segment, Tone } from '../base/styled.ts';

export type Theme = 'dark' | 'light' | 'safe' | 'none';

export interface Look {
  readonly glyphs: Glyphs;
  readonly theme: Theme;
  /** Whether the theme is a guess, which the terminal's own answer should replace. */
  readonly isGuess?: boolean;
}

// What matters is bold, reversed or marked in the margin, and so survives without colour.
const EMPHASIS: Readonly<Partial<Record<Tone, ModifierName>>> = {
  faint: 'dim',
  strong: 'bold',
  accent: 'bold',
  changed: 'bold',
  error: 'bold',
  running: 'inverse',
};

/** A name, or a place among the 256. */
type Colour = ForegroundColorName | number;

const DARK_GREEN = 28;

// Cyan and green fade on white, and blue on black. Red and magenta read on both, so `safe` writes only in those.
const COLOURS: Readonly<Record<Theme, Partial<Record<Tone, Colour>>>> = {
  dark: {
    keyword: 'magenta',
    constant: 'cyan',
    accent: 'cyan',
    changed: 'green',
    error: 'red',
    graphic: 'cyan',
    mark: 'green',
  },
  light: {
    keyword: 'magenta',
    constant: 'blue',
    accent: 'blue',
    changed: DARK_GREEN,
    error: 'red',
    graphic: 'blue',
    mark: DARK_GREEN,
  },
  safe: { keyword: 'magenta', error: 'red', graphic: 'cyan', mark: 'green' },
  none: {},
};

export function styled({ text, tone }: Segment, { theme }: Look): string {
  if (!tone) return text;
  const [emphasis, colour] = [EMPHASIS[tone], COLOURS[theme][tone]];
  const style = emphasis ? chalk[emphasis] : chalk;
  if (colour === undefined) return style(text);
  return typeof colour === 'number' ? style.ansi256(colour)(text) : style[colour](text);
}

/** As Ink names it, for a border. */
export function colourOf(tone: Tone, { theme }: Look): string | undefined {
  const colour = COLOURS[theme][tone];
  return typeof colour === 'number' ? `ansi256(${colour})` : colour;
}

export const lookOn = (look: Look, isLight: boolean | undefined): Look =>
  look.isGuess && isLight !== undefined ? { ...look, theme: isLight ? 'light' : 'dark' } : look;

const drawnWith = ([corner, across, down]: string): BoxProps['borderStyle'] => ({
  ...{ topLeft: corner, topRight: corner, bottomLeft: corner, bottomRight: corner },
  ...{ top: across, bottom: across, left: down, right: down },
});

/** The focused panel has the second, so that focus does not rest on colour. */
export const BORDERS: Readonly<Record<Glyphs, readonly BoxProps['borderStyle'][]>> = {
  unicode: ['round', 'bold'],
  console: ['single', 'double'],
  ascii: ['classic', drawnWith('#=#')],
};

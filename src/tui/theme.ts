import type { BoxProps, TextProps } from 'ink';
import type { Glyphs } from '../base/ascii.ts';
import type { Tone } from '../base/styled.ts';

export type Theme = 'dark' | 'light' | 'safe' | 'none';

export interface Look {
  readonly glyphs: Glyphs;
  readonly theme: Theme;
  /** Whether the theme is a guess, which the terminal's own answer should replace. */
  readonly isGuess?: boolean;
}

// What matters is bold, reversed or marked in the margin, and so survives without colour.
const EMPHASIS: Readonly<Partial<Record<Tone, TextProps>>> = {
  faint: { dimColor: true },
  strong: { bold: true },
  accent: { bold: true },
  changed: { bold: true },
  error: { bold: true },
  running: { inverse: true },
};

const DARK_GREEN = 'ansi256(28)';

// Cyan and green fade on white, and blue on black. Red and magenta read on both, so `safe` writes only in those.
const COLOURS: Readonly<Record<Theme, Partial<Record<Tone, string>>>> = {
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

export const styleOf = (tone: Tone, { theme }: Look): TextProps => ({ ...EMPHASIS[tone], color: COLOURS[theme][tone] });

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

import type { Glyphs } from '../../base/ascii.ts';
import type { Look, Theme } from '../../tui/theme.ts';
import type { Arguments } from '../arguments.ts';

/** `15;0` is white on black. Of the sixteen colours, 7 and those above 8 are light. */
function themeOf(foregroundAndBackground = ''): Theme {
  const background = /;(\d+)$/.exec(foregroundAndBackground)?.[1];
  if (background === undefined || Number(background) > 15) return 'safe';
  return background === '7' || Number(background) > 8 ? 'light' : 'dark';
}

/** What the flags and the environment say of how to draw. */
export function lookOf(args: Arguments, glyphs: Glyphs, { NO_COLOR, COLORFGBG, TERM = '' }: NodeJS.ProcessEnv): Look {
  const chosen = args.text('theme') ?? 'auto';
  if (args.has('no-color') || (NO_COLOR && chosen === 'auto')) return { glyphs, theme: 'none' };
  if (chosen !== 'auto') return { glyphs, theme: chosen as Theme };
  // The Linux console is black, and would print the question instead of answering it.
  if (/^linux/.test(TERM)) return { glyphs, theme: 'dark' };
  return { glyphs, theme: themeOf(COLORFGBG), isGuess: !/^vt\d/.test(TERM) };
}

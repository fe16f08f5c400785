import { type Key as InkKey, useInput } from 'ink';
import { useCallback, useContext, useEffect, useRef } from 'react';
import type { Key } from '../keymap.ts';
import type { Input } from '../terminal/input.ts';
import { SurroundingsContext } from './use-terminal.ts';

const NAMES: readonly [keyof InkKey, string][] = [
  ['upArrow', 'up'],
  ['downArrow', 'down'],
  ['leftArrow', 'left'],
  ['rightArrow', 'right'],
  ['pageUp', 'page-up'],
  ['pageDown', 'page-down'],
  ['home', 'home'],
  ['end', 'end'],
  ['return', 'enter'],
  ['tab', 'tab'],
  ['backspace', 'backspace'],
  ['delete', 'delete'],
];

function prefixOf({ ctrl, meta, shift, tab }: InkKey): string {
  if (ctrl) return 'ctrl-';
  if (meta) return 'alt-';
  return shift && tab ? 'shift-' : '';
}

function keyOf(text: string, key: InkKey): Key {
  if (key.escape) return { name: 'escape' };
  const named = NAMES.find(([flag]) => key[flag])?.[1];
  const prefix = prefixOf(key);
  return named || prefix ? { name: prefix + (named ?? text) } : { name: text, text };
}

/** Every key, click and paste, under the names that the key table uses. */
export function useKeys(handle: (key: Key) => void): void {
  const { host } = useContext(SurroundingsContext);
  const latest = useRef(handle);
  latest.current = handle;
  useInput(useCallback((text, key) => latest.current(keyOf(text, key)), []));
  useEffect(() => {
    const other = (input: Input): void => latest.current({ ...input, name: input.kind });
    host.on('other', other);
    return () => void host.off('other', other);
  }, [host]);
}

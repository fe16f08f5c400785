import { createContext, useCallback, useContext, useLayoutEffect, useSyncExternalStore } from 'react';
import type { InkHost } from '../terminal/ink-host.ts';
import type { Size, Terminal } from '../terminal/terminal.ts';
import type { Look } from '../theme.ts';

/** What components know of where they are drawn. */
export interface Surroundings {
  readonly terminal: Pick<Terminal, 'size' | 'isLight' | 'placeCursor' | 'on' | 'off'>;
  readonly host: InkHost;
}

export const SurroundingsContext = createContext(undefined as unknown as Surroundings);

function useTerminalProperty<Name extends 'size' | 'isLight'>({ terminal }: Surroundings, name: Name): Terminal[Name] {
  const subscribe = useCallback(
    (changed: () => void) => {
      terminal.on('change', changed);
      return () => void terminal.off('change', changed);
    },
    [terminal],
  );
  return useSyncExternalStore(subscribe, () => terminal[name] as Terminal[Name]);
}

export const useSize = (): Size => useTerminalProperty(useContext(SurroundingsContext), 'size');

export const useIsLight = (surroundings: Surroundings): boolean | undefined =>
  useTerminalProperty(surroundings, 'isLight');

export const LookContext = createContext(undefined as unknown as Look);
export const useLook = (): Look => useContext(LookContext);

/** Shows the terminal's own cursor. Ink's `useCursor` draws nothing in the mode that we run it in. */
export function useCaret(x: number, y: number): void {
  const { terminal } = useContext(SurroundingsContext);
  useLayoutEffect(() => terminal.placeCursor({ x, y }), [terminal, x, y]);
  useLayoutEffect(() => () => terminal.placeCursor(undefined), [terminal]);
}

import { useSyncExternalStore } from 'react';
import type { Ui } from '../state/ui.ts';

/** Draws again whenever the session or the panes have changed. They are far too busy to be React state. */
export function useUi(ui: Ui): void {
  useSyncExternalStore(ui.subscribe, () => ui.version);
}

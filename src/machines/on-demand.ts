import { usageError } from '../source/diagnostic.ts';

type HaskellSupport = typeof import('./haskell/support.ts');

let haskellSupport: HaskellSupport | undefined;

/** Haskell's front end and machine are far larger than the rest, so they are loaded only for a file that may need them. */
export async function loadHaskell(): Promise<void> {
  haskellSupport ??= await import('./haskell/support.ts');
}

export const hasHaskell = (): boolean => haskellSupport !== undefined;

export function haskell(): HaskellSupport {
  if (!haskellSupport)
    throw usageError('this file was not opened as Haskell', 'start secd-debug again with --machine haskell');
  return haskellSupport;
}

type HendersonSupport = typeof import('./henderson/support.ts');

let hendersonSupport: HendersonSupport | undefined;

/** Likewise LispKit and its machine. */
export async function loadHenderson(): Promise<void> {
  hendersonSupport ??= await import('./henderson/support.ts');
}

export function henderson(): HendersonSupport {
  if (!hendersonSupport)
    throw usageError('this file was not opened as LispKit', 'start secd-debug again with --machine henderson');
  return hendersonSupport;
}

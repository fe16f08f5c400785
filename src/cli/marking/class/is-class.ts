import { statSync } from 'node:fs';
import { isZip } from './item.ts';

/** Whether a path is a folder or a zip. Only then is `read.ts` worth loading. */
export function isClass(path: string): boolean {
  try {
    return statSync(path).isDirectory() || isZip(path);
  } catch {
    return isZip(path);
  }
}

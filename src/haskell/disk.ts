import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { remembered } from '../base/collections.ts';
import { MAX_SOURCE_BYTES } from '../base/limits.ts';
import { errorCode } from '../source/files.ts';
import type { Source } from '../source/source.ts';

/** A file's text, or in GHC's words why there is none. */
export type Contents = { readonly text: string } | { readonly reason: string };

/** All that a program may read. */
export interface OwnFiles {
  module(name: string): Source | undefined;
  /** For `readFile`. */
  text(path: string): string | undefined;
}

/** The files on the disk, each as it was when the run first read it. */
export class Disk {
  constructor(
    private readonly instead: OwnFiles | undefined,
    private readonly seen = new Map<string, Contents>(),
  ) {}

  read(path: string): Contents {
    return remembered(this.seen, resolve(path), () => {
      const given = this.instead?.text(path);
      if (this.instead) return given === undefined ? { reason: 'does not exist' } : { text: given };
      try {
        const status = statSync(path);
        if (!status.isFile()) return { reason: 'inappropriate type' };
        return status.size > MAX_SOURCE_BYTES ? { reason: 'resource exhausted' } : { text: readFileSync(path, 'utf8') };
      } catch (error) {
        return { reason: errorCode(error) === 'EACCES' ? 'permission denied' : 'does not exist' };
      }
    });
  }
}

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Every file that the tests write goes under one folder, which is removed when they have all run. */
export function setup() {
  const folder = mkdtempSync(join(tmpdir(), 'secd-'));
  process.env.TMPDIR = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}

import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/**
 * Node 20 cannot import TypeScript, so a script that needs the source or the tests' helpers bundles them first.
 * @param {string} contents a module of `export … from` lines
 * @returns {unknown}
 */
export function bundled(contents) {
  const folder = mkdtempSync(join(tmpdir(), 'secd-bundle-'));
  const outfile = join(folder, 'bundle.cjs');
  try {
    buildSync({
      stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
      bundle: true,
      platform: 'node',
      loader: { '.fun': 'text' },
      define: { 'import.meta.url': JSON.stringify(new URL('../dist/main.js', import.meta.url)) },
      outfile,
    });
    return createRequire(import.meta.url)(outfile);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

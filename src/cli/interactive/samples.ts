import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Sample } from '../../tui/components/picker.tsx';

// The bundle is in dist/, beside samples/.
const FOLDER = fileURLToPath(new URL('../samples/', import.meta.url));
const KINDS = ['.fun', '.hs', '.imp', '.lisp', '.lob'];
const FIRST = ['fac.fun', 'slides.fun'];

/** The bundled samples, gentlest first. Each starts with a comment whose first line says what it is. */
export function bundledSamples(): Sample[] {
  const rank = (name: string): number =>
    FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length + KINDS.indexOf(extname(name));
  const names = readdirSync(FOLDER).filter((name) => KINDS.includes(extname(name)));
  return names
    .sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1))
    .map((name) => {
      const lines = readFileSync(FOLDER + name, 'utf8')
        .trimEnd()
        .split('\n');
      return { name, path: FOLDER + name, summary: lines[0].replace(/^(--|;+)\s*/, ''), lines };
    });
}

import { readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));

/** Gives Ink our quick style and width functions (see cells.ts), and leaves out its developer tools. */
const slimInk = {
  name: 'slim-ink',
  setup({ onResolve, onLoad }) {
    const cells = `${root}src/tui/terminal/cells.ts`;
    onResolve({ filter: /^(@alcalzone\/ansi-tokenize|string-width)$/ }, ({ importer }) =>
      importer.startsWith(`${root}src`) ? undefined : { path: cells },
    );
    onResolve({ filter: /^\.\/devtools\.js$/ }, () => ({ path: 'devtools', namespace: 'empty' }));
    onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }));
  },
};

/** meow loads a checker of package licences, and child_process, on every start. We use neither, and they cost 30 ms. */
const slimMeow = {
  name: 'slim-meow',
  setup({ onLoad }) {
    onLoad({ filter: /meow.build.dependencies\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8')
        .replace('= requireNormalize();', '= () => {};')
        .replace(/^.*\bexecFile\b.*$/gm, ''),
    }));
  },
};

rmSync(`${root}dist`, { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: ['src/cli/main.ts'],
  outdir: 'dist',
  bundle: true,
  splitting: true,
  minifySyntax: true,
  minifyWhitespace: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  define: { 'process.env.NODE_ENV': '"production"' },
  banner: {
    js: "import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);",
  },
  plugins: [slimInk, slimMeow],
  logLevel: 'warning',
});

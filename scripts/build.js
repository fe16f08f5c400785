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

const common = {
  absWorkingDir: root,
  entryPoints: ['src/cli/main.ts'],
  bundle: true,
  minifySyntax: true,
  minifyWhitespace: true,
  loader: { '.fun': 'text' },
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
};

rmSync(`${root}dist`, { recursive: true, force: true });

// Everything. Ink needs ES modules, and is split off so that only the full screen loads it.
await build({
  ...common,
  outdir: 'dist',
  format: 'esm',
  splitting: true,
  define: { 'process.env.NODE_ENV': '"production"' },
  banner: {
    js: "import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);",
  },
  plugins: [slimInk, slimMeow],
});

// The subcommands alone, as one CommonJS file, which Node starts noticeably sooner.
await build({
  ...common,
  outfile: 'dist/subcommands.cjs',
  format: 'cjs',
  external: ['./debug.ts'],
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: "'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
  plugins: [slimMeow],
});

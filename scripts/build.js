import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import { bundled } from './bundled.js';
import { noticesFor } from './notices.js';

const root = fileURLToPath(new URL('..', import.meta.url));

/** @satisfies {import('esbuild').BuildOptions} */
const common = {
  absWorkingDir: root,
  entryPoints: ['src/cli/main.ts'],
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  splitting: true,
  minify: true,
  loader: { '.fun': 'text' },
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
};

rmSync(`${root}dist`, { recursive: true, force: true });

// Haskell's libraries are checked now, so that a run has only to read what it uses.
const haskell =
  /** @type {typeof import('../src/haskell/modules/build.ts') & typeof import('../src/source/report.ts')} */ (
    bundled("export * from './src/haskell/modules/build.ts'; export * from './src/source/report.ts';")
  );
const { files, problems } = haskell.buildLibraries(`${root}src/haskell/library`);
if (problems.length > 0) {
  console.error(haskell.reportAll(problems).join('\n'));
  process.exit(1);
}
mkdirSync(`${root}dist/haskell`, { recursive: true });
for (const [name, json] of files) writeFileSync(`${root}dist/haskell/${name}.json`, json);

// Everything. Ink needs ES modules, and is split off so that only the full screen loads it.
const { metafile } = await build({
  ...common,
  metafile: true,
  define: { 'process.env.NODE_ENV': '"production"' },
  banner: {
    js: "import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);",
  },
  // Ink asks for this only when DEV is set, and does without it.
  external: ['react-devtools-core'],
});

writeFileSync(`${root}THIRD-PARTY-NOTICES`, noticesFor(root, Object.keys(metafile.inputs)));

// All but the full screen, as CommonJS, which Node starts noticeably sooner. What is reached only by `import()` gets a
// file of its own. esbuild splits only ES modules, so each file is converted afterwards, for bin/cached.js to load.
const { outputFiles } = await build({
  ...common,
  entryPoints: { headless: 'src/cli/main.ts' },
  outExtension: { '.js': '.cjs' },
  external: ['../../tui/start.tsx'],
  write: false,
  define: { 'import.meta.url': 'bundleUrl' },
});
for (const { path, text } of outputFiles) {
  const { code } = await transform(text, {
    format: 'cjs',
    minify: true,
    target: common.target,
    supported: { 'dynamic-import': false },
    banner: "'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename).href;",
  });
  writeFileSync(path, code);
}

const WARM_UPS = [
  ['check', 'samples/fac.fun', 'samples/gcd.imp', 'samples/search-tree.hs'],
  ['run', 'samples/evaluator.hs'],
  ['run', 'samples/search-tree.hs', '--eval', 'do { let { x = [1 .. 3] }; mapM_ print x }'],
];
// With `--eval` there is no script name, so a stand-in keeps the arguments where the program looks for them.
const warming = ['--eval', "require('./bin/cached.js').runAndWriteCaches()", 'secd-debug'];
for (const args of WARM_UPS) spawnSync(process.execPath, [...warming, ...args], { cwd: root });

import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { asScript, withoutTopLevelAwait } from './as-script.js';
import { bundled } from './bundled.js';
import { noticesFor } from './notices.js';
import { warmScreen } from './warm-screen.js';

const root = fileURLToPath(new URL('..', import.meta.url));

const TARGET = 'node20';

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

// What is reached only by `import()` gets a file of its own. esbuild splits only ES modules, and Node can keep compiled code
// only for a script, so each file is converted afterwards, for bin/cached.js to load.
const { metafile, outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: ['src/cli/main.ts'],
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  format: 'esm',
  splitting: true,
  minifyIdentifiers: true,
  loader: { '.fun': 'text' },
  platform: 'node',
  target: TARGET,
  logLevel: 'warning',
  write: false,
  metafile: true,
  define: {
    'process.env.NODE_ENV': '"production"',
    'import.meta.url': 'bundleUrl',
    // Given the chance, Ink's layout engine fetches its own code from a data URL, and so loads Node's HTTP client.
    fetch: 'undefined',
  },
  // Ink asks for this only when DEV is set, and does without it.
  external: ['react-devtools-core'],
});
for (const { path, text } of outputFiles) {
  const isScreen = metafile.outputs[relative(root, path)].entryPoint === 'src/tui/start.tsx';
  writeFileSync(path, await asScript(isScreen ? withoutTopLevelAwait(text) : text, TARGET));
}

writeFileSync(`${root}THIRD-PARTY-NOTICES`, noticesFor(root, Object.keys(metafile.inputs)));

const WARM_UPS = [
  ['check', 'samples/fac.fun', 'samples/gcd.imp', 'samples/search-tree.hs'],
  ['run', 'samples/evaluator.hs'],
  ['run', 'samples/search-tree.hs', '--eval', 'do { let { x = [1 .. 3] }; mapM_ print x }'],
];
// With `--eval` there is no script name, so a stand-in keeps the arguments where the program looks for them.
const warming = ['--eval', "require('./bin/cached.js').runAndWriteCaches()", 'secd-debug'];
for (const args of WARM_UPS) spawnSync(process.execPath, [...warming, ...args], { cwd: root });
await warmScreen([...warming, 'samples/fac.fun'], root, 'sssD');
await warmScreen([...warming, 'samples/search-tree.hs'], root, '>>>');

import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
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

// With `--eval` there is no script name, so a stand-in keeps the arguments where the program looks for them.
const warming = ['--eval', "require('./bin/cached.js').runAndWriteCache()", 'secd-debug'];
/** @param {string[]} args */
const warm = (...args) => spawnSync(process.execPath, [...warming, ...args], { cwd: root });

warm('run', 'samples/fac.fun');
warm('check', 'samples/fac.fun', 'samples/gcd.imp');
await warmScreen([...warming, 'samples/fac.fun'], root, 'sssD');
const courseCaches = readdirSync(`${root}dist`)
  .filter((name) => name.endsWith('.cache'))
  .map((name) => ({ path: `${root}dist/${name}`, bytes: readFileSync(`${root}dist/${name}`) }));

warm('check', 'samples/search-tree.hs');
warm('run', 'samples/evaluator.hs');
warm('run', 'samples/search-tree.hs', '--eval', 'do { let { x = [1 .. 3] }; mapM_ print x }');
await warmScreen([...warming, 'samples/search-tree.hs'], root, '>>>');

// FUN and IMP keep the earlier cache of each part that Haskell has made much larger.
const MUCH_LARGER = 1.1;
for (const { path, bytes } of courseCaches)
  if (statSync(path).size > bytes.length * MUCH_LARGER) writeFileSync(path.replace(/cache$/, 'course.cache'), bytes);

import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ENV, ROOT, scratch } from '../helpers/cli.js';

const files = scratch();
let copies = 0;

/** A copy of the built program, which a test may damage. */
function installed() {
  const folder = join(files.folder, String(copies++));
  for (const name of ['package.json', 'bin', 'dist']) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  const dist = join(folder, 'dist');
  return {
    dist,
    paths: (ending) =>
      readdirSync(dist)
        .filter((name) => ending.test(name))
        .map((name) => join(dist, name)),
    run(...args) {
      const options = { cwd: ROOT, env: ENV, encoding: 'utf8' };
      const { stdout, stderr } = spawnSync(process.execPath, [join(folder, 'bin/secd-debug.js'), ...args], options);
      return stdout + stderr;
    },
  };
}

const change = (path, edit) => writeFileSync(path, edit(readFileSync(path)));

test.each([
  ['missing', (path) => rmSync(path)],
  ['empty', (path) => writeFileSync(path, '')],
  ['cut short', (path) => change(path, (bytes) => bytes.subarray(0, bytes.length - 1001))],
  ['zeroed near its start', (path) => change(path, (bytes) => bytes.fill(0, 64, bytes.length >> 4))],
  ['zeroed after its header', (path) => change(path, (bytes) => bytes.fill(0, 64))],
])('with each cache %s, a program still runs', (_, damage) => {
  const { paths, run } = installed();
  expect(paths(/\.cache$/).length).toBeGreaterThan(1);
  paths(/\.cache$/).forEach(damage);
  expect([run('run', 'samples/fac.fun'), run('run', 'samples/search-tree.hs')]).toEqual(['120\n', '[1,3,4,5]\n']);
});

test('after an edit that keeps the length of the bundle, the edited code runs', () => {
  const { paths, run } = installed();
  for (const path of paths(/\.cjs$/)) change(path, (bytes) => String(bytes).replace('"agree"', '"AGREE"'));
  expect(run('check', 'samples/fac.fun')).toMatch(/AGREE\n$/);
});

test('FUN and IMP need nothing of the haskell machine, its front end or its libraries', () => {
  const { dist, paths, run } = installed();
  const haskell = paths(/\.c?js$/).filter((path) =>
    /secd-debug lacks the module|is written only in/.test(readFileSync(path, 'utf8')),
  );
  for (const path of [...haskell, join(dist, 'haskell')]) rmSync(path, { recursive: true });
  expect(run('run', 'samples/fac.fun')).toBe('120\n');
  expect(run('samples/gcd.imp', '--plain', '-x', 'end')).toContain('result: ');
  expect(run('run', 'samples/search-tree.hs')).toContain('internal error');
});

test('a run of FUN needs no code for the debugger, marking or help', () => {
  const { paths, run } = installed();
  const others = paths(/\.cjs$/).filter((path) =>
    /is a saved moment|which cases\?|Languages and their machines/.test(readFileSync(path, 'utf8')),
  );
  expect(others).toHaveLength(3);
  for (const path of others) rmSync(path);
  expect(run('run', 'samples/fac.fun')).toBe('120\n');
});

test('no export changes, since the parts of the bundle copy what they import', () => {
  const sources = readdirSync('src', { recursive: true }).filter((path) => /\.tsx?$/.test(path));
  expect(sources.filter((path) => /^export (let|var) /m.test(readFileSync(join('src', path), 'utf8')))).toEqual([]);
});

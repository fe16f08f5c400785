import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, scratch } from '../helpers/cli.js';
import { closing } from '../helpers/screens.ts';
import { Terminal } from '../helpers/terminal.js';

const files = scratch();

test('packed and installed elsewhere, it offers the samples and debugs a file', async () => {
  // Packing rebuilds dist/, which the other tests are using, so it is done in a copy.
  const copy = join(files.folder, 'copy');
  for (const name of ['package.json', 'tsconfig.json', '.gitignore', 'bin', 'scripts', 'src', 'samples'])
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
  const npm = (...args) => execFileSync('npm', [...args, '--silent', '--offline'], { cwd: copy, encoding: 'utf8' });
  const tarball = npm('pack').trim().split('\n').at(-1);
  for (let times = 0; times < 2; times++)
    npm('install', '--global', '--prefix', join(files.folder, 'installed'), `./${tarball}`);
  const notices = readFileSync(join(files.folder, 'installed/lib/node_modules/secd-debug/THIRD-PARTY-NOTICES'), 'utf8');
  for (const name of ['ink', 'react', 'meow', 'yoga-layout'])
    expect(notices).toMatch(new RegExp(`^${name} [\\d.]+ \\(MIT\\)$`, 'm'));

  const sorting = files.write('sorting.hs', 'import Data.List\nmain = print (sort [2.5, 1])');
  expect(String(execFileSync(join(files.folder, 'installed/bin/secd-debug'), ['run', sorting]))).toBe('[1.0,2.5]\n');

  const start = (...args) =>
    closing(new Terminal(join(files.folder, 'installed/bin/secd-debug'), args, { cwd: files.folder }));
  const picker = await start().until('Enter open');
  await picker.type('\rG', 'result: 120');
  files.write('mine.imp', '名前 := 6 * 7');
  const own = await start('mine.imp').until('q quit');
  await own.type('G', 'result: 名前 = 42');
  await own.type('q');
  expect((await own.ended()).exitCode).toBe(0);
});

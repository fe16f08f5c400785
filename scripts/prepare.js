import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = realpathSync(fileURLToPath(new URL('..', import.meta.url)));

// During `npm install --global GIT-URL`, npm 10 prepares its temporary clone with --global still on. So it fetches none of
// the build's tools, and it links the clone, which it is about to delete, where the real package is about to go.
if (!existsSync(join(root, 'node_modules/esbuild'))) {
  const install = ['ci', '--ignore-scripts', '--include=dev', '--global=false', '--no-audit', `--prefix=${root}`];
  execFileSync(process.execPath, [String(process.env.npm_execpath), ...install], { cwd: root, stdio: 'inherit' });
}
const installed = join(process.env.npm_config_global_prefix ?? root, 'lib/node_modules/secd-debug');
if (
  root.includes('git-clone') &&
  lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink() &&
  realpathSync(installed) === root
) {
  unlinkSync(installed);
  mkdirSync(installed);
}

await import('./build.js');

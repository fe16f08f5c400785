// Records what Hugs prints for each NAME.hs in test/haskell/programs and test/lazy/programs as NAME.out.
import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const directory = fileURLToPath(new URL('../test', import.meta.url));

/** @param {string} message */
function fail(message) {
  console.error(`record-hugs: ${message}`);
  process.exit(1);
}

/** @param {string} file */
function run(file) {
  const { error, status, signal, stdout, stderr } = spawnSync('runhugs', [file], { cwd: directory, timeout: 10_000 });
  if (error && 'code' in error && error.code === 'ENOENT')
    fail('runhugs is not on the PATH. Install Hugs (on Debian: apt-get install hugs).');
  if (error) fail(`Hugs could not finish ${file}: ${error.message}`);
  if (status !== 0 || stderr.length > 0) {
    fail(`Hugs refused ${file} (${signal ?? `exit status ${status}`}):\n${stdout}${stderr}`);
  }
  return stdout;
}

// Every program runs before anything is written, so a failure leaves the recordings as they were.
const files = readdirSync(directory, { recursive: true, encoding: 'utf8' }).filter((file) =>
  /^(haskell|lazy).programs.*\.hs$/.test(file),
);
const recordings = files.sort().map((file) => ({ name: file.replace(/\.hs$/, '.out'), output: run(file) }));
for (const { name, output } of recordings) writeFileSync(join(directory, name), output);
console.log(`Recorded ${recordings.length} programs.`);

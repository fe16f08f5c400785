// Records what GHC prints for each NAME.hs in test/haskell/ghc as NAME.out: node scripts/record-ghc.js [NAME…]
// NAME.in, if there is one, is its standard input.
import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runghc } from './ghc.js';

const directory = fileURLToPath(new URL('../test/haskell/ghc', import.meta.url));
const programs = readdirSync(directory).filter((file) => /\.l?hs$/.test(file));

/** @param {string} message */
function fail(message) {
  console.error(`record-ghc: ${message}`);
  return process.exit(1);
}

/** @param {string} file */
function record(file) {
  const path = join(directory, parse(file).name);
  // A program may write files, so it runs in a folder of its own.
  const cwd = mkdtempSync(join(tmpdir(), 'secd-ghc-'));
  copyFileSync(join(directory, file), join(cwd, file));
  const input = existsSync(`${path}.in`) ? readFileSync(`${path}.in`, 'utf8') : '';
  const { stdout, problem } = runghc(file, { cwd, input, seconds: 60 });
  rmSync(cwd, { recursive: true });
  return problem ? fail(`GHC did not finish ${file}: ${problem}`) : { path: `${path}.out`, stdout };
}

const named = process.argv
  .slice(2)
  .map((name) => programs.find((file) => parse(file).name === parse(name).name) ?? fail(`there is no program ${name}`));
// Every program runs before anything is written, so a failure leaves the recordings as they were.
const recordings = (named.length > 0 ? named : programs).map(record);
for (const { path, stdout } of recordings) writeFileSync(path, stdout);
console.log(`Recorded ${recordings.length} programs.`);

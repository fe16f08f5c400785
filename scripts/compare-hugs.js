// Compares the output of generated Haskell programs with that of Hugs: node scripts/compare-hugs.js [COUNT] [SEED]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundled } from './bundled.js';

/**
 * @typedef {object} Helpers
 * @property {typeof import('fast-check').sample} sample
 * @property {(options: { total: boolean }) => import('fast-check').Arbitrary<{ declarations: string, main: string }>} haskellPrograms
 * @property {(text: string) => string} outputOf
 */

const [count = 3000, seed = 1] = process.argv.slice(2).map(Number);
const folder = mkdtempSync(join(tmpdir(), 'secd-hugs-'));
const file = join(folder, 'program.hs');
const { sample, haskellPrograms, outputOf } = /** @type {Helpers} */ (
  bundled(`export { sample } from 'fast-check';
    export { haskellPrograms } from './test/helpers/haskell-programs.ts';
    export { outputOf } from './test/helpers/programs.ts';`)
);

const tally = { same: 0, different: 0, 'refused by Hugs': 0 };
for (const { declarations, main } of sample(haskellPrograms({ total: true }), { seed, numRuns: count })) {
  const text = `${declarations}\nmain = print ${main}\n`;
  writeFileSync(file, text);
  const hugs = spawnSync('runhugs', [file], { encoding: 'utf8' });
  if (hugs.error) throw new Error('this needs runhugs, from the hugs package');
  let ours;
  try {
    ours = outputOf(text);
  } catch (error) {
    ours = String(error);
  }
  const verdict = hugs.status !== 0 ? 'refused by Hugs' : ours === hugs.stdout ? 'same' : 'different';
  tally[verdict]++;
  if (verdict !== 'same') console.log(`${text}Hugs: ${hugs.stdout}${hugs.stderr}ours: ${ours}\n`);
}
rmSync(folder, { recursive: true });
console.log(tally);
process.exitCode = tally.different > 0 ? 1 : 0;

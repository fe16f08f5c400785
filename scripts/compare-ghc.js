// Compares what generated programs print on the haskell machine, by the semantics and in GHC. Build first.
// node scripts/compare-ghc.js [COUNT] [SEED]
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundled } from './bundled.js';
import { runghc } from './ghc.js';

/**
 * @typedef {{ declarations: string, main: string }} Program
 * @typedef {(text: string) => { output: string, halt: { kind: string } }} Runner
 * @typedef {object} Helpers
 * @property {typeof import('fast-check').sample} sample
 * @property {(options: { total: boolean }) => import('fast-check').Arbitrary<Program>} haskellPrograms
 * @property {() => import('fast-check').Arbitrary<Program>} lazyPrograms
 * @property {string} DECLARATIONS
 * @property {string} HEADER
 * @property {Runner} runHaskell
 * @property {Runner} meaningOfHaskell
 */

const [count = 300, seed = 1] = process.argv.slice(2).map(Number);
if (!Number.isInteger(count) || count < 1 || !Number.isInteger(seed)) {
  console.error('usage: node scripts/compare-ghc.js [COUNT] [SEED]');
  process.exit(2);
}
const { sample, haskellPrograms, lazyPrograms, DECLARATIONS, HEADER, runHaskell, meaningOfHaskell } =
  /** @type {Helpers} */ (
    bundled(`export { sample } from 'fast-check';
    export * from './test/helpers/haskell-programs.ts';
    export * from './test/helpers/lazy-programs.ts';
    export * from './test/helpers/haskell.ts';`)
  );

// GHC takes longer to start than to run one of these, so they share a file.
const BATCH = 50;
const DIVIDER = '\n========\n';
const cwd = mkdtempSync(join(tmpdir(), 'secd-ghc-'));

/**
 * What GHC prints for each program, or why it refuses it. A batch that it refuses is tried in halves.
 * @param {string} header the declarations that they all start with
 * @param {Program[]} programs
 * @returns {{ stdout: string, problem?: string }[]}
 */
function byGhc(header, programs) {
  const own = programs.map(({ declarations, main }, index) =>
    `${declarations.slice(header.length)}\nprogram${index} = ${main}`.replace(
      /\b(f\d|permutations3)\b/g,
      `$1_${index}`,
    ),
  );
  const all = programs.map((_, index) => `program${index}`).join(', ');
  const main = `main = mapM_ (>> putStr ${JSON.stringify(DIVIDER)}) [${all}]`;
  writeFileSync(join(cwd, 'batch.hs'), [header, ...own, main].join('\n'));
  const { stdout, problem } = runghc('batch.hs', { cwd, seconds: 120 });
  if (!problem) return stdout.split(DIVIDER, programs.length).map((part) => ({ stdout: part }));
  if (programs.length === 1) return [{ stdout, problem }];
  const half = programs.length >> 1;
  return [...byGhc(header, programs.slice(0, half)), ...byGhc(header, programs.slice(half))];
}

/** @type {(run: Runner, text: string) => string} */
function outputBy(run, text) {
  try {
    const { output, halt } = run(text);
    return halt.kind === 'done' ? output : `${output}${halt.kind}\n`;
  } catch (error) {
    return `${error}\n`;
  }
}

const third = Math.floor(count / 3);
const KINDS = [
  {
    header: DECLARATIONS,
    programs: sample(haskellPrograms({ total: true }), { seed, numRuns: third }),
    action: (/** @type {string} */ main) => `print ${main}`,
  },
  {
    header: HEADER,
    programs: sample(lazyPrograms(), { seed, numRuns: count - third }),
    action: (/** @type {string} */ main) => `(${main}) \`catch\` report`,
  },
];

// Where a value could raise either of two exceptions, Haskell leaves it open which.
const anyException = (/** @type {string} */ output) => output.replace(/<<.*?>>/g, '<<>>');

const tally = { same: 0, 'same but for which exception': 0, different: 0, 'refused by GHC': 0 };
for (const { header, programs, action } of KINDS) {
  for (let start = 0; start < programs.length; start += BATCH) {
    const batch = programs.slice(start, start + BATCH).map((program) => ({ ...program, main: action(program.main) }));
    for (const [index, { stdout, problem }] of byGhc(header, batch).entries()) {
      const text = `${batch[index].declarations}\nmain = ${batch[index].main}\n`;
      const ours = [outputBy(runHaskell, text), outputBy(meaningOfHaskell, text)];
      const isSame = ours.every((output) => output === stdout);
      const isAlike = ours.every((output) => anyException(output) === anyException(stdout));
      tally[problem ? 'refused by GHC' : isSame ? 'same' : isAlike ? 'same but for which exception' : 'different']++;
      if (problem || !isAlike)
        console.log(`${text.slice(header.length)}GHC:\n${problem ?? stdout}machine:\n${ours[0]}semantics:\n${ours[1]}`);
    }
  }
}
rmSync(cwd, { recursive: true });
console.log(tally);
process.exitCode = tally.different + tally['refused by GHC'] > 0 ? 1 : 0;

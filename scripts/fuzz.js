// Fuzzes the parsers at length: node scripts/fuzz.js [COUNT] [SEED] [PARSER…]
import { runInNewContext } from 'node:vm';
import { bundled } from './bundled.js';

/**
 * @typedef {'result' | 'diagnostic'} Outcome
 * @typedef {{ inputs: import('fast-check').Arbitrary<unknown>, read(input: unknown): Outcome | Promise<Outcome> }} Parser
 */

const { sample, PARSERS, MARKING } =
  /** @type {{ sample: typeof import('fast-check').sample } & Record<'PARSERS' | 'MARKING', Record<string, Parser>>} */ (
    bundled(
      `export { sample } from 'fast-check'; export * from './test/fuzz/parsers.ts'; export * from './test/fuzz/marking.ts';`,
    )
  );

const BATCH = 500;
// A batch takes well under a second.
const HANG_MILLISECONDS = 30_000;

const [count = 1_000_000, seed = 1] = process.argv.slice(2, 4).map(Number);
for (const name of process.argv.length > 4 ? process.argv.slice(4) : Object.keys({ ...PARSERS, ...MARKING })) {
  const { inputs, read } = PARSERS[name] ?? MARKING[name];
  const tally = { result: 0, diagnostic: 0, fault: 0 };
  for (let done = 0; done < count; done += BATCH) {
    const left = sample(inputs, { seed: seed * count + done, numRuns: Math.min(BATCH, count - done) });
    const readAll = () => {
      for (; left.length > 0; left.pop()) tally[/** @type {Outcome} */ (read(left.at(-1)))]++;
    };
    // Work that waits cannot be ended, so a long one is noticed only afterwards.
    const awaitAll = async () => {
      for (; left.length > 0; left.pop()) {
        const [began, outcome] = [performance.now(), await read(left.at(-1))];
        if (performance.now() - began > HANG_MILLISECONDS) throw new Error('it took too long');
        tally[outcome]++;
      }
    };
    while (left.length > 0) {
      try {
        if (name in MARKING) await awaitAll();
        else runInNewContext('readAll()', { readAll }, { timeout: HANG_MILLISECONDS });
      } catch (error) {
        tally.fault++;
        console.log(`${name}: ${JSON.stringify(left.pop())}\n  ${error}`);
      }
    }
  }
  console.log(name, tally);
  if (tally.fault > 0) process.exitCode = 1;
}

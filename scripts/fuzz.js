// Fuzzes the parsers at length: node scripts/fuzz.js [COUNT] [SEED] [PARSER…]
import { runInNewContext } from 'node:vm';
import { bundled } from './bundled.js';

/** @typedef {{ inputs: import('fast-check').Arbitrary<unknown>, read(input: unknown): 'result' | 'diagnostic' }} Parser */

const { sample, PARSERS } =
  /** @type {{ sample: typeof import('fast-check').sample, PARSERS: Record<string, Parser> }} */ (
    bundled(`export { sample } from 'fast-check'; export { PARSERS } from './test/fuzz/parsers.ts';`)
  );

const BATCH = 500;
// A batch takes well under a second.
const HANG_MILLISECONDS = 30_000;

const [count = 1_000_000, seed = 1] = process.argv.slice(2, 4).map(Number);
for (const name of process.argv.length > 4 ? process.argv.slice(4) : Object.keys(PARSERS)) {
  const { inputs, read } = PARSERS[name];
  const tally = { result: 0, diagnostic: 0, fault: 0 };
  for (let done = 0; done < count; done += BATCH) {
    const left = sample(inputs, { seed: seed * count + done, numRuns: Math.min(BATCH, count - done) });
    const readAll = () => {
      for (; left.length > 0; left.pop()) tally[read(left.at(-1))]++;
    };
    while (left.length > 0) {
      try {
        runInNewContext('readAll()', { readAll }, { timeout: HANG_MILLISECONDS });
      } catch (error) {
        tally.fault++;
        console.log(`${name}: ${JSON.stringify(left.pop())}\n  ${error}`);
      }
    }
  }
  console.log(name, tally);
  if (tally.fault > 0) process.exitCode = 1;
}

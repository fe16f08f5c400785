// Records how a released build behaves, for test/promises: node scripts/record-release.js PATH/TO/ITS/bin/secd-debug.js
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { CALLS, FOLDER, observe } from '../test/promises/calls.js';

if (process.argv.length !== 3) {
  console.error('Give the bin/secd-debug.js of a built checkout of the release.');
  process.exit(2);
}
const record = Object.fromEntries(CALLS.map((args) => [args.join(' '), observe(resolve(process.argv[2]), args)]));
writeFileSync(`${FOLDER}/record.json`, `${JSON.stringify(record, null, 2)}\n`);
console.log(`Recorded ${CALLS.length} calls.`);

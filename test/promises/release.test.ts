import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN } from '../helpers/cli.js';
import { CALLS, FOLDER, observe } from './calls.js';

const RECORD = JSON.parse(readFileSync(`${FOLDER}/record.json`, 'utf8'));

test.each(CALLS.map((args) => [args.join(' '), args]))('%s is as it was released', (name, args) => {
  expect(observe(BIN, args)).toEqual(RECORD[name]);
});

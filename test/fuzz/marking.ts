import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { once } from '../../src/base/collections.ts';
import { readClass } from '../../src/cli/marking/class/read.ts';
import { Failure } from '../../src/source/diagnostic.ts';
import { scratch } from '../helpers/cli.js';
import { marking } from '../helpers/marking.ts';
import { zipOf } from '../helpers/zips.js';
import { HASKELL_WORDS, mutated } from './texts.ts';

// What `test` reads besides programs. `scripts/fuzz.js` runs these at length too.

const outcome = (work) =>
  work.catch((error) => {
    if (error instanceof Failure) return 'diagnostic';
    throw error;
  });

const CASES = [
  'f 3 => [3]',
  'f "=>" => ["=>"] -- a comment',
  'a = 35, b = 14 => a = 49',
  '=> a |-> 2',
  '# none\nf True ⇓ T : nil',
  'question one, 2 marks\nf (N L 1) => [N L 1]\nhead (tail (f 1)) => error "empty"',
  'f 1.5\n\\x -> f x == [x]\nf\nprop_f',
  'f (1, Just 2) => fromList [(1, Just 2)]',
];
const CASE_WORDS = [
  ...HASKELL_WORDS.filter((word) => !/^(\.\.|9+)$/.test(word)),
  ...'=> => ↦ ⟨ ⟩ ? question marks error'.split(' '),
];
const FUNCTIONS = 'data D = L | N D Int\nf x = [x]\nprop_f x = length (f (x + 1)) == 1';
const PROGRAMS = { hs: FUNCTIONS, fun: FUNCTIONS, imp: 'state a = 1, b = 1\na := a + b' };

async function testing([text, language, hasModel]) {
  const program = PROGRAMS[language];
  const options = { language, model: hasModel ? program : undefined, flags: ['--max-steps=300000'] };
  const { objections, verdicts } = await marking(text, options);
  if (objections.length > 0) return 'diagnostic';
  for (const { outcome, got } of verdicts(program)) {
    if (got.startsWith('a fault in')) throw new Error(got);
    if (hasModel && outcome !== 'passed') throw new Error(`the model, as a submission, fails: ${got}`);
  }
  return 'result';
}

const NAME_PARTS = [
  ...[
    'Ann Lee_7_assignsubmission_file_',
    'lee_LATE_123_45_',
    'L_al_attempt_2026-01-31-09-30-00',
    '_',
    '.txt',
    'Lab.hs',
  ],
  ...['/', '/', '\\', '..', '.', 'a.zip', 'b.pdf', 'c.rar', '__MACOSX', 'é', '\0', '\n', 'constructor'],
];
const names = fc.array(fc.constantFrom(...NAME_PARTS), { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
const INNER = zipOf({ 'w/Lab.hs': 'f x = x', 'deep.zip': zipOf({ 'Lab.hs': '' }) });

/** Zips with odd names, and then up to three bytes changed. */
const zips = fc.tuple(fc.array(names, { maxLength: 5 }), fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 }));

const folder = once(() => {
  const made = scratch();
  process.on('exit', made.remove);
  return made.folder;
});

async function reading([all, changes]) {
  const files = Object.fromEntries(all.map((name) => [name, name.endsWith('.zip') ? INNER : 'Name: A (al)']));
  const [zip, path] = [zipOf(files, { mtime: '2026-01-31' }), join(folder(), 'class.zip')];
  for (const [at, byte] of changes) zip[at % zip.length] = byte;
  writeFileSync(path, zip);
  const { students } = await readClass(path, { isWork: (name) => name.endsWith('.hs') });
  if (students.some(({ name, files }) => !name || files.some((file) => file.name.split('/').includes('..'))))
    throw new Error('a student has no name, or a file outside their own');
  return 'result';
}

export const MARKING = {
  cases: {
    inputs: fc.tuple(mutated(fc.constantFrom(...CASES), CASE_WORDS), fc.constantFrom('hs', 'fun', 'imp'), fc.boolean()),
    read: (input) => outcome(testing(input)),
  },
  zips: { inputs: zips, read: (input) => outcome(reading(input)) },
};

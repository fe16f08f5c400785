// Asks GHCi whether each line of a calculation has the value of the first. Build first.
// node scripts/check-calculation.js [--library] [--eval EXPRESSION]… FILE.hs…
// With no --eval it takes `main`, and else each constant of the file. With no file, the programs in test/haskell.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { bundled } from './bundled.js';

/**
 * @typedef {{ name: string, expression?: string, showsLibrary?: boolean, count?: number, most?: number }} Options
 * @typedef {object} Helpers
 * @property {(text: string, options: Options) => string[]} linesToCheck
 * @property {(text: string, options: Options) => boolean} isAction
 * @property {(whole: string, own: string, isRest: boolean) => boolean} agrees
 * @property {(text: string, options: Options) => { entry?: object, signatures(): string[] }} programOf
 */

const { linesToCheck, isAction, agrees, programOf } = /** @type {Helpers} */ (
  bundled("export * from './test/helpers/same-value.ts'; export * from './test/helpers/haskell.ts';")
);
const { values, positionals } = parseArgs({
  options: { library: { type: 'boolean' }, eval: { type: 'string', multiple: true } },
  allowPositionals: true,
});
const FOLDER = 'test/haskell/programs';
const files =
  positionals.length > 0
    ? positionals
    : readdirSync(FOLDER).flatMap((name) => (name.endsWith('.hs') ? `${FOLDER}/${name}` : []));

const LINES_OF_EACH = 25;
const DIVIDER = '\n========\n';

/**
 * What GHCi answers to each expression, errors included, with the file loaded.
 * @param {string} file
 * @param {string[]} expressions
 */
function byGhci(file, expressions) {
  const divide = `System.IO.putStr ${JSON.stringify(DIVIDER)}`;
  const input = [':set -XBangPatterns', ...expressions.flatMap((one) => [divide, `(${one})`]), divide, ''].join('\n');
  const command = 'ghci -v0 -w -ignore-dot-ghci "*$0" +RTS -M1g -RTS 2>&1';
  const { stdout } = spawnSync('sh', ['-c', `exec ${command}`, file], {
    input,
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
    encoding: 'utf8',
    timeout: 120_000,
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 26,
  });
  const [loading, ...answers] = stdout.split(DIVIDER);
  // Which exception a value has is left open, and so is how much is written before it.
  return /error/.test(loading) ? [] : answers.slice(0, -1).map((one) => (one.includes('*** Exception') ? '⊥' : one));
}

/** @type {(text: string, name: string) => (string | undefined)[]} */
function subjectsOf(text, name) {
  if (values.eval) return values.eval;
  const program = programOf(text, { name });
  return program.entry
    ? [undefined]
    : program.signatures().flatMap((line) => (line.includes('->') ? [] : line.split(' :: ')[0]));
}

const tally = { calculations: 0, 'lines that agree': 0, 'lines that differ': 0, skipped: 0 };
for (const name of files) {
  const text = readFileSync(name, 'utf8');
  const calculations = subjectsOf(text, name).flatMap((expression) => {
    const options = { name, expression, showsLibrary: values.library, count: LINES_OF_EACH, most: 400 };
    try {
      const isRest = isAction(text, options);
      if (isRest && /\b(getLine|getChar|getContents|interact|readLn|readFile|writeFile|appendFile)\b/.test(text))
        throw new Error('it uses input or files');
      return { first: expression ?? 'main', lines: linesToCheck(text, options), isRest };
    } catch (error) {
      console.log(`${name}: ${expression ?? 'main'} is skipped: ${error instanceof Error ? error.message : error}`);
      tally.skipped++;
      return [];
    }
  });
  const answers =
    calculations.length > 0
      ? byGhci(
          name,
          calculations.flatMap(({ first, lines }) => [first, ...lines]),
        )
      : [];
  for (const { first, lines, isRest } of calculations) {
    const [expected, ...actual] = answers.splice(0, 1 + lines.length);
    const isAnswered = actual.length === lines.length && expected !== undefined && !expected.includes('<interactive>');
    tally[isAnswered ? 'calculations' : 'skipped']++;
    if (!isAnswered) console.log(`${name}: ${first} is skipped: GHCi refuses it or does not finish`);
    for (const [index, line] of isAnswered ? lines.entries() : []) {
      const isSame = agrees(expected, actual[index], isRest);
      tally[isSame ? 'lines that agree' : 'lines that differ']++;
      if (!isSame)
        console.log(
          `${name}: ${line}\n  gives ${actual[index].trim().slice(0, 400)}\n  not ${expected.trim().slice(-200)}`,
        );
    }
  }
}
console.log(tally);
process.exitCode = tally['lines that differ'] > 0 ? 1 : 0;

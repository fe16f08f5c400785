import { once } from '../base/collections.ts';
import { shellWord, shorten, visible } from '../base/text.ts';
import { padTo, widthOf } from '../base/width.ts';
import { RUN_FLAGS } from '../debugger/host.ts';
import { loadMachine } from '../machines/registry.ts';
import { caught, Failure, usageError } from '../source/diagnostic.ts';
import { readSource } from '../source/files.ts';
import { Source } from '../source/source.ts';
import { type Case, readCases, Tester, type Verdict } from '../teaching/cases.ts';
import type { Arguments } from './arguments.ts';
import { EXIT } from './exit-codes.ts';
import { formatIn } from './format.ts';
import { languageOf } from './language.ts';
import { choicesIn, limitsIn, programOf } from './load.ts';
import { out } from './output.ts';
import { showProgress } from './progress.ts';

// About ten milliseconds, so that a class of endless loops is still marked in seconds.
const CASE_STEPS = 1_000_000;
const SHOWN_VALUE = 400;

type Result = Verdict & { readonly debug: string };

/** The command that opens the debugger on one case of one file. */
function debugCommand(file: string, { given }: Case, hasState: boolean, args: Arguments): string {
  const path = /^-|^[^./]*$/.test(file) ? `./${file}` : file;
  const start = given === '' ? [] : [hasState ? '--set' : '--eval', given];
  return ['secd-debug', path, ...start, ...args.written([...RUN_FLAGS, 'machine', 'program', 'input'])]
    .map(shellWord)
    .join(' ');
}

/** A spreadsheet would run a cell that starts like a formula. */
const csvCell = (text: string): string =>
  `"${text
    .split('\n')
    .map(visible)
    .join('\n')
    .replace(/^\s*[=+\-@]/, "'$&")
    .replaceAll('"', '""')}"`;

const describe = ({ line, given, expected, outcome, got }: Result): string =>
  `line ${line}: ${given} => ${expected}, but ${outcome === 'wrong' ? 'got' : `${outcome}:`} ${got}`;

/** Cases that all fail for one reason, such as a syntax error, are told once. */
function failureLines(results: readonly Result[]): string[] {
  const failed = results.filter(({ outcome }) => outcome !== 'passed');
  const [first] = failed;
  if (results.length > 1 && results.every(({ outcome, got }) => outcome === 'error' && got === first.got))
    return [`every case: ${first.got}`, `  ${first.debug}`];
  return failed.flatMap((result) => [describe(result), `  ${result.debug}`]);
}

export function test(args: Arguments): number {
  const [format, path] = [formatIn(args, 'test'), args.text('cases')];
  if (args.files.length === 0 || path === undefined)
    throw usageError(
      path === undefined ? 'which cases?' : 'which files?',
      'the form is `secd-debug test FILE… --cases CASES`',
    );
  const misplaced = ['eval', 'set'].find((flag) => args.has(flag));
  if (misplaced) throw usageError(`--${misplaced} cannot go with \`test\``, 'each case says what to run');
  const cases = readCases(readSource(path));
  const limits = limitsIn(args, CASE_STEPS);
  const plain = once(() =>
    loadMachine(programOf(new Source('expected.fun', 'in 0'), args.only(), { settings: [] }), limits),
  );
  const tester = new Tester(plain, limits.maxSteps);

  function resultsFor(file: string): Result[] {
    const read = caught(() => {
      const source = readSource(file);
      return { source, hasState: languageOf(source, args) === 'imp' };
    });
    const hasState = !(read instanceof Failure) && read.hasState;
    const verdicts = tester.test(
      {
        hasState,
        load(choices) {
          if (read instanceof Failure) throw read;
          return loadMachine(
            programOf(read.source, args, { ...choicesIn(args), ...choices }),
            limits,
            args.text('machine'),
          );
        },
      },
      cases,
    );
    return verdicts.map((verdict) => ({
      ...verdict,
      got: shorten(verdict.got, SHOWN_VALUE),
      debug: debugCommand(file, verdict, hasState, args),
    }));
  }

  const width = Math.min(
    60,
    args.files.reduce((most, file) => Math.max(most, widthOf(visible(file))), 'file'.length),
  );
  if (format !== 'json') out.lines([format === 'csv' ? 'file,passed,of,cases' : `${padTo('file', width)}  passed`]);
  out.outlivesReader = true;
  const details: string[] = [];
  for (const [index, file] of args.files.entries()) {
    showProgress(`testing file ${index + 1} of ${args.files.length}`);
    const results = resultsFor(file);
    showProgress('');
    const [passed, of] = [results.filter(({ outcome }) => outcome === 'passed').length, results.length];
    const failures = passed < of ? failureLines(results) : [];
    if (passed < of) details.push('', file, ...failures.map((line) => `  ${line}`));
    if (format === 'json')
      out.json({
        file,
        passed,
        of,
        cases: results.map((result) => ({ ...result, passed: result.outcome === 'passed' })),
      });
    else if (format === 'csv') out.text(`${[csvCell(file), passed, of, csvCell(failures.join('\n'))].join(',')}\n`);
    else out.lines([`${padTo(visible(file), width)}  ${passed} of ${of}`]);
  }
  if (format === 'text') out.lines(details);
  return details.length > 0 ? EXIT.wrong : EXIT.done;
}

import { once } from '../../base/collections.ts';
import { shellWord, shorten } from '../../base/text.ts';
import { RUN_FLAGS } from '../../debugger/host.ts';
import { loadMachine } from '../../machines/registry.ts';
import { caught, Failure, usageError } from '../../source/diagnostic.ts';
import { readSource } from '../../source/files.ts';
import { Source } from '../../source/source.ts';
import { type Case, readCases, type Submission, Tester, type Verdict } from '../../teaching/cases.ts';
import type { Arguments } from '../arguments.ts';
import { EXIT } from '../exit-codes.ts';
import { formatIn } from '../format.ts';
import { languageOf } from '../language.ts';
import { choicesIn, limitsIn, programOf } from '../load.ts';
import { csvLine } from '../marking/csv.ts';
import { nameColumn } from '../marking/marks.ts';
import { out } from '../output.ts';
import { showProgress } from '../progress.ts';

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

const FAILINGS = {
  wrong: 'got',
  stuck: 'it is stuck:',
  limit: 'it does not finish:',
  error: 'it cannot run:',
  passed: '',
};

const describe = ({ line, given, expected, outcome, got }: Result): string =>
  `the case on line ${line}, ${given} => ${expected}: ${FAILINGS[outcome]} ${got}`;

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
      return { source, language: languageOf(source, args) };
    });
    const language = read instanceof Failure ? undefined : read.language;
    const hasState = language === 'imp';
    const on = (machine: string | undefined): Submission => ({
      hasState,
      load(choices) {
        if (read instanceof Failure) throw read;
        return loadMachine(
          programOf(read.source, args, {
            ...choicesIn(args),
            ...choices,
            machine: machine ?? (language === 'hs' ? 'secd' : undefined),
          }),
          limits,
          machine,
        );
      },
    });
    const verdicts = tester.test(on(args.text('machine')), cases);
    // Haskell's authors may count on laziness.
    const unfinished = verdicts.filter(({ outcome }) => outcome === 'stuck' || outcome === 'limit');
    const retried =
      language === 'hs' && !args.has('machine') && unfinished.length > 0 ? tester.test(on('lazy'), unfinished) : [];
    const passesLazily = (line: number): boolean =>
      retried.some((one) => one.line === line && one.outcome === 'passed');
    return verdicts.map((verdict) => ({
      ...verdict,
      got: passesLazily(verdict.line)
        ? 'evaluation is eager; with --machine lazy this case passes'
        : shorten(verdict.got, SHOWN_VALUE),
      debug: debugCommand(file, verdict, hasState, args),
    }));
  }

  const name = nameColumn(args.files);
  if (format !== 'json') out.lines([format === 'csv' ? 'file,passed,of,cases' : `${name('file')}  passed`]);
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
    else if (format === 'csv') out.text(csvLine([file, passed, of, failures.map((line) => line.trim()).join(' | ')]));
    else out.lines([`${name(file)}  ${passed} of ${of}`]);
  }
  if (format === 'text') out.lines(details);
  return details.length > 0 ? EXIT.wrong : EXIT.done;
}

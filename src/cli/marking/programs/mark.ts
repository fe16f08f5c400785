import { basename, dirname } from 'node:path';
import { commas, listed, plural, quoted } from '../../../base/text.ts';
import type { Language } from '../../../machines/registry.ts';
import { caught, type Diagnostic, Failure, usageError } from '../../../source/diagnostic.ts';
import { STANDARD_INPUT } from '../../../source/files.ts';
import { Source } from '../../../source/source.ts';
import { isPropertyName } from '../../../teaching/cases/owners.ts';
import { isStub, suspectsAmong, unwrittenIn, type Witness } from '../../../teaching/cases/suspects.ts';
import type { Verdict } from '../../../teaching/cases/verdict.ts';
import type { Case } from '../../../teaching/cases.ts';
import type { Arguments } from '../../arguments.ts';
import { looksHaskell } from '../../guess-language.ts';
import { languageOf } from '../../language.ts';
import { warn } from '../../load.ts';
import { showProgress } from '../../progress.ts';
import { timeoutIn } from '../../timeout.ts';
import { withPatience } from './patience.ts';
import { type Done, Pool } from './pool.ts';
import type { Setup } from './protocol.ts';
import type { Objection } from './rehearsal.ts';
import { debugCommand, debugFlags, type Result, type Row, rowOf } from './rows.ts';
import { realPath, type Work } from './shelves.ts';
import type { Part, Submission } from './submissions.ts';
import type { Plan } from './tester.ts';

const CASE_SECONDS = 10;
const PASSED_ON = 'machine lang dialect notation zero course untyped max-steps max-depth program input arg'.split(' ');
const MOST_OBJECTIONS = 20;

/** What the lecturer has set. */
export interface Paper {
  readonly source: Source;
  readonly cases: readonly Case[];
  readonly model?: Work;
}

// This process has no time limit, so of a file whose name says nothing it looks only at the start.
const GUESSED_FROM = 50_000;

function languageIn(work: Work | Verdict, args: Arguments): Language | undefined {
  if (!('text' in work)) return undefined;
  const language = caught(() => languageOf(new Source(work.name, work.text.slice(0, GUESSED_FROM)), args));
  return language instanceof Failure ? undefined : language;
}

function setupFor({ cases, model }: Paper, parts: readonly Part[], args: Arguments): Setup {
  const works = [...(model ? [model] : []), ...parts.map(({ work }) => work)];
  const all = works.flatMap((work) => languageIn(work, args) ?? []);
  const count = (language: Language): number => all.filter((other) => other === language).length;
  const own = [args.text('cases'), args.text('model')].flatMap((path) => (path && path !== STANDARD_INPUT ? path : []));
  const mayBeHaskell = (work: Work | Verdict): boolean =>
    'text' in work && !/\.(fun|imp)$/i.test(work.name) && looksHaskell(new Source(work.name, work.text));
  return {
    cases,
    model,
    lecturers: { folders: [...new Set(own.map(dirname))], secrets: [...own, ...args.files].map(realPath) },
    languages: [...new Set(all)].sort((a, b) => count(b) - count(a)),
    needsHaskell: all.includes('haskell') || args.text('machine') === 'haskell' || works.some(mayBeHaskell),
    seconds: timeoutIn(args) ?? CASE_SECONDS,
  };
}

/** Throws if any case is at fault. */
async function rehearsed(pool: Pool, { source, cases, model }: Paper): Promise<Plan[]> {
  let tried = 0;
  const progress = (): void => showProgress(`trying the cases: ${++tried} of ${cases.length}`);
  const [{ opening, results }] = await pool.run<Plan | Objection>(
    [{ cases: cases.map((_, index) => index) }],
    progress,
  );
  showProgress('');
  const why = opening.verdict?.got ?? opening.fault;
  if (opening.verdict) throw usageError(model ? `the model cannot be loaded: ${why}` : `${why}`);
  const objections = results.flatMap((result, index): Diagnostic[] => {
    const span = source.lineSpan(cases[index].line);
    if ('kind' in result) return [];
    if ('outcome' in result)
      return [
        {
          message: `${model ? 'the model fails this case' : 'the expected value cannot be worked out'}: ${result.got}`,
          span,
        },
      ];
    const [start, end] = result.range ?? [span.start, span.end];
    return [{ message: result.message, hint: result.hint, span: { source, start, end } }];
  });
  if (objections.length > 0) throw new Failure('usage', objections.slice(0, MOST_OBJECTIONS));
  if (why) warn([{ severity: 'warning', message: `the model does not compile: ${why}` }]);
  const lent = opening.declared.filter((name) => !isPropertyName(name)).map(quoted);
  if (lent.length > 0) {
    const hint = 'if students were to write it, give the model an export list of just what they write';
    warn([{ severity: 'note', message: `the cases use the model's own ${listed(lent, 'and')}`, hint }]);
  }
  return results as Plan[];
}

function progressOf(parts: readonly Part[]): (job: number) => void {
  const left = parts.map(({ cases }) => cases.length);
  const [began, all] = [performance.now(), left.reduce((sum, count) => sum + count, 0)];
  let [files, cases, due] = [0, 0, began];
  return (job) => {
    cases++;
    if (--left[job] === 0) files++;
    if (performance.now() < due) return;
    due = performance.now() + 100;
    showProgress(
      `marking: ${commas(files)} of ${plural(parts.length, 'file')}, ${Math.floor((100 * cases) / all)}% of the cases`,
    );
  };
}

interface Marked extends Witness {
  readonly homes: readonly Part[];
  readonly fault?: string;
}

function joined({ parts }: Submission, done: ReadonlyMap<Part, Done<Verdict>>): Marked {
  const [verdicts, homes]: [Verdict[], Part[]] = [[], []];
  for (const part of parts)
    part.cases.forEach((index, at) => {
      verdicts[index] = done.get(part)?.results[at] ?? (part.work as Verdict);
      homes[index] = part;
    });
  const openings = parts.flatMap((part) => done.get(part)?.opening ?? []);
  const declared = new Set(openings.flatMap((opening) => opening.declared));
  return { verdicts, homes, declared, fault: openings.find(({ fault }) => fault)?.fault };
}

/** A verdict may owe nothing to the student's work. */
function earned(index: number, { cases, model }: Paper, own: Witness, all: readonly Witness[]): Verdict {
  const verdict = own.verdicts[index];
  const usesLibrary =
    verdict.outcome === 'error'
      ? verdict.isMisfit || /^\p{Lu}/u.test(verdict.unknown ?? '')
      : verdict.outcome !== 'unmarked';
  if (!usesLibrary) return verdict;
  if (verdict.outcome === 'passed' && isStub(index, cases, own))
    return { outcome: 'stuck', got: 'it is `undefined` in every case' };
  const name = !model && unwrittenIn(cases[index], own, all);
  return name ? { outcome: 'error', got: `${quoted(name)} is not defined, and the library's does not count` } : verdict;
}

/** Tries the cases, then runs them on every submission. Throws, having given no marks, if a case is at fault. */
export async function markAll(paper: Paper, submissions: readonly Submission[], args: Arguments): Promise<Row[]> {
  const { source, cases, model } = paper;
  const parts = submissions.flatMap((submission) => submission.parts).filter(({ work }) => 'text' in work);
  const pool = new Pool(setupFor(paper, parts, args), args.written(PASSED_ON));
  let [plans, done]: [Plan[], Done<Verdict>[]] = [[], []];
  try {
    plans = await rehearsed(pool, paper);
    const jobs = parts.map(({ work, cases }) => ({ work: work as Work, cases, plans }));
    done = await pool.run<Verdict>(jobs, progressOf(parts));
    let again = 0;
    const onRetry = (): void => showProgress(`giving more steps to the cases that need them: ${commas(++again)} tried`);
    if (!model && !args.has('max-steps')) done = await withPatience(pool, jobs, done, plans, onRetry);
  } finally {
    showProgress('');
    await pool.stop();
  }
  const byPart = new Map(parts.map((part, index) => [part, done[index]]));
  const all = submissions.map((submission) => joined(submission, byPart));
  const suspects = suspectsAmong(source, cases, all, model !== undefined);
  const errors = suspects.filter(({ severity }) => severity === undefined);
  if (errors.length > 0) throw new Failure('usage', errors.slice(0, MOST_OBJECTIONS));
  warn(suspects);
  const flags = debugFlags(args);
  const withState = new Set(parts.filter(({ work }) => languageIn(work, args) === 'imp'));
  return all.map((marked, index) => {
    const results = cases.map((one, at): Result => {
      const part = marked.homes[at];
      const verdict =
        withState.has(part) || marked.verdicts[at].givesArguments
          ? marked.verdicts[at]
          : earned(at, paper, marked, all);
      const flag = withState.has(part) ? '--set' : verdict.givesArguments ? '--args' : '--eval';
      const [debug, ownDebug] = [part.path, 'name' in part.work ? basename(part.work.name) : ''].map((path) =>
        debugCommand(path, verdict.call ?? one.given, flag, flags),
      );
      return { ...one, ...verdict, wanted: plans[at].expected, part, debug, ownDebug };
    });
    return rowOf(submissions[index], results, marked.fault);
  });
}

import { plural } from '../../base/text.ts';
import { usageError } from '../../source/diagnostic.ts';
import { readSource } from '../../source/files.ts';
import { readCases } from '../../teaching/cases.ts';
import type { Arguments } from '../arguments.ts';
import { EXIT } from '../exit-codes.ts';
import { formatIn } from '../format.ts';
import { limitsIn, warn } from '../load.ts';
import { makeFolder, writeFeedback } from '../marking/feedback-files.ts';
import { MARKER_VARIABLE } from '../marking/programs/protocol.ts';
import { out } from '../output.ts';
import { timeoutIn } from '../timeout.ts';

const NAMED_STRAYS = 3;

function warnOfStrays(strays: readonly string[]): void {
  if (strays.length === 0) return;
  const named = `${strays.slice(0, NAMED_STRAYS).join(', ')}${strays.length > NAMED_STRAYS ? ', …' : ''}`;
  warn([{ severity: 'note', message: `left out ${plural(strays.length, 'file')} of no student's: ${named}` }]);
}

export async function test(args: Arguments): Promise<number> {
  if (process.env[MARKER_VARIABLE] && process.send) {
    await (await import('../marking/programs/marker.ts')).serve(args);
    return EXIT.done;
  }
  const [format, path, modelPath, folder] = [
    formatIn(args, 'test'),
    ...['cases', 'model', 'out'].map((name) => args.text(name)),
  ];
  if (args.files.length === 0 || path === undefined)
    throw usageError(
      path === undefined ? 'which cases?' : 'which files?',
      'the form is `secd-debug test CLASS --cases CASES`, with a folder, a zip, or files',
    );
  const misplaced = ['eval', 'set'].find((flag) => args.has(flag));
  if (misplaced) throw usageError(`--${misplaced} cannot go with \`test\``, 'each case says what to run');
  // Each throws for a bad flag, which is better told now than by every process.
  limitsIn(args);
  timeoutIn(args);
  args.count('program');
  const { gather, workAt } = await import('../marking/programs/submissions.ts');
  const { markAll } = await import('../marking/programs/mark.ts');
  const { csvReport, feedbackFor, gradebookReport, jsonOf, textReport } = await import('../marking/programs/report.ts');

  const source = readSource(path);
  const cases = readCases(source, modelPath !== undefined);
  const model = modelPath === undefined ? undefined : workAt(modelPath);
  const own = [path, modelPath, folder].filter((one) => one !== undefined);
  const { submissions, strays } = await gather(args.files, cases, own, args.has('lang'));
  warnOfStrays(strays);
  if (folder !== undefined) makeFolder(folder);
  const rows = await markAll({ source, cases, model }, submissions, args);

  out.outlivesReader = true;
  if (format === 'json') for (const row of rows) out.json(jsonOf(row));
  else if (format === 'text') out.lines(textReport(rows));
  else if (format === 'csv') out.text(csvReport(rows));
  else {
    out.raw(gradebookReport(rows));
    out.flush();
  }
  const unmarked = rows.filter(({ marks }) => marks === null).length;
  if (unmarked > 0 && format === 'gradebook')
    warn([
      {
        severity: 'warning',
        message: `${plural(unmarked, 'total')} left empty`,
        hint: 'the text report says what could not be marked',
      },
    ]);
  if (folder !== undefined) writeFeedback(folder, rows.map(feedbackFor));
  return rows.every(({ passed }) => passed === cases.length) ? EXIT.done : EXIT.wrong;
}

import { PRINTED_STEPS } from '../base/limits.ts';
import { shorten } from '../base/text.ts';
import { caught, Failure, usageError } from '../source/diagnostic.ts';
import { readSource } from '../source/files.ts';
import { reportAll } from '../source/report.ts';
import { type Grade, grade as gradeAnswer } from '../teaching/grade.ts';
import type { Arguments } from './arguments.ts';
import { EXIT, worstOf } from './exit-codes.ts';
import { formatIn } from './format.ts';
import { inventedBy } from './invented.ts';
import { checkedProgram, limitsIn, machineFor, sourceAt } from './load.ts';
import { err, out } from './output.ts';
import { rangeIn } from './trace.ts';

function linesOf(file: string, { right, of, firstWrong, covered }: Grade): string[] {
  const { from, to, isCut } = covered;
  const stretch = from > 0 || isCut ? ` (steps ${from} to ${to}${isCut ? '; the run goes on' : ''})` : '';
  const heading = `${file}: ${right} of ${of} steps right${stretch}`;
  if (!firstWrong) return [heading];
  const { step, part, expected, got, why, line } = firstWrong;
  return [
    heading,
    `  first wrong: step ${step}${part === 'row' ? '' : `, ${part}`}${line === undefined ? '' : `, on line ${line}`}`,
    ...(expected ? [`  expected:    ${shorten(expected, 400)}`] : []),
    ...(line === undefined ? [] : [`  got:         ${shorten(got, 400) || '(left blank)'}`]),
    `  why:         ${why}`,
  ];
}

/** An answer that cannot be read does not stop the others from being marked. */
export function grade(args: Arguments): number {
  const [[from], format, seed] = [rangeIn(args), formatIn(args, 'grade'), args.count('seed')];
  const hasFile = seed === undefined && !(args.has('eval') && args.files.length === 1);
  const answers = args.files.slice(hasFile ? 1 : 0);
  if (answers.length === 0)
    throw usageError('which answers?', 'the form is `secd-debug grade PROGRAM ANSWER…`, or `grade --seed N ANSWER…`');
  if (seed === undefined && args.has('rules')) throw usageError('--rules needs --seed N');
  const limits = limitsIn(args, from + PRINTED_STEPS);
  const source = seed === undefined ? sourceAt(hasFile ? args.files[0] : undefined) : inventedBy(args, seed).first;
  const machine = machineFor(checkedProgram(source, args), args, limits);
  const wanted = { from: args.count('from'), to: args.count('to'), maxSteps: limits.maxSteps };
  out.outlivesReader = true;
  return worstOf(
    answers.map((file) => {
      const answer = caught(() => readSource(file));
      const graded = gradeAnswer(machine, answer instanceof Failure ? sourceAt(undefined) : answer, wanted);
      const { right, of } = graded;
      const firstWrong =
        answer instanceof Failure
          ? { step: from, part: 'file', expected: '', got: '', why: answer.message }
          : graded.firstWrong;
      if (format === 'json') out.json({ file, right, of, firstWrong });
      else if (answer instanceof Failure) err.lines(reportAll(answer.diagnostics));
      else out.lines(linesOf(file, graded));
      return answer instanceof Failure ? EXIT.usage : firstWrong ? EXIT.wrong : EXIT.done;
    }),
  );
}

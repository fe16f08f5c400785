import { usageError } from '../../source/diagnostic.ts';
import { readSource } from '../../source/files.ts';
import type { Source } from '../../source/source.ts';
import { headingIn, labelIn } from '../../teaching/sheets/heading.ts';
import type { Arguments } from '../arguments.ts';
import { formatIn } from '../format.ts';
import { isClass } from '../marking/class/is-class.ts';
import { gradeCodes } from '../marking/code/grade.ts';
import { refuseTraceFlags } from '../marking/code/question.ts';
import { handedIn } from '../marking/entries.ts';
import { seedOf } from '../marking/sheet.ts';
import { FORMS, gradeTraces, NEEDS_SECRET } from '../marking/traces/grade.ts';
import { sourceAt } from '../prepare.ts';

/** The first file, if it is a program and not an answer. */
function programFileIn(args: Arguments): Source | undefined {
  const [first] = args.files;
  const isOnlyAnswer = args.has('eval') && args.files.length === 1;
  if (first === undefined || args.has('seed') || args.has('secret') || isClass(first) || isOnlyAnswer) return undefined;
  const source = readSource(first);
  if (labelIn(source.text)) throw usageError(`${source.name} is a student's own sheet`, NEEDS_SECRET);
  if (seedOf(source)) return undefined;
  if (headingIn(source.text)) throw usageError(`${source.name} is a worksheet`, 'its program goes first');
  return source;
}

/** An answer that cannot be read does not stop the others from being marked. */
export async function grade(args: Arguments): Promise<number> {
  const [format, folder] = [formatIn(args, 'grade'), args.text('out')];
  if (args.has('code')) refuseTraceFlags(args);
  if (args.has('secret') && !args.has('roster')) throw usageError('--secret needs --roster CSV');
  if (args.has('rules') && !args.has('seed') && !args.has('secret')) throw usageError('--rules needs --seed N');
  const file = programFileIn(args);
  const paths = args.files.slice(file ? 1 : 0);
  if (paths.length === 0)
    throw usageError(
      'which answers?',
      args.has('code') ? 'the form is `secd-debug grade PROGRAM ANSWER… --code`' : FORMS,
    );
  if (args.has('secret') && /\.(fun|imp|l?hs)$/i.test(paths[0]))
    throw usageError(`--secret makes up a program for each student, so ${paths[0]} cannot go with it`);

  const own = [file?.name, args.text('roster'), folder].filter((path) => path !== undefined);
  const answers = await handedIn(paths, own, args.has('code'));
  const hasProgram = !args.has('secret') && (args.has('seed') || args.has('eval'));
  const program = file ?? (hasProgram ? sourceAt(undefined) : undefined);
  const grading = { ...answers, program, format, folder, isWholeClass: args.has('roster') || paths.some(isClass) };
  return answers.areCodes ? gradeCodes(grading, args) : gradeTraces(grading, args);
}

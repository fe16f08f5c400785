import { once } from '../../../base/collections.ts';
import { usageError } from '../../../source/diagnostic.ts';
import { allowedOf } from '../../../teaching/allowance.ts';
import { Cells } from '../../../teaching/cells.ts';
import { type Label, labelIn } from '../../../teaching/sheets/heading.ts';
import { Likeness } from '../../../teaching/sheets/likeness.ts';
import { enrolledAs } from '../../../teaching/sheets/matching.ts';
import type { Secret } from '../../../teaching/sheets/own-programs.ts';
import { type Enrolled, idKey } from '../../../teaching/sheets/roster.ts';
import { stepsFrom } from '../../../teaching/steps.ts';
import type { Arguments } from '../../arguments.ts';
import { warn } from '../../load.ts';
import { showProgress } from '../../progress.ts';
import type { Entry } from '../entries.ts';
import { SHEET_STEPS } from '../sheet.ts';
import { ClassSheets, rosterIn, secretIn } from './class-sheets.ts';
import { commonest, type Marked, marked, type Question } from './question.ts';

const labelOf = ({ answer }: Entry): Omit<Label, 'name'> | undefined => answer && labelIn(answer.text);

/** An entry for each student of the roster, in its order and under its name and id, and then those that are nobody's. */
function enrolled(entries: readonly Entry[], roster: readonly Enrolled[]): [Entry, Enrolled | undefined][] {
  const owners = new Map<Enrolled, Entry>();
  const others: Entry[] = [];
  // Work whose name says whose it is comes first, so that nobody can claim another's place by writing in their id.
  const claims = entries.map((entry) => {
    const whose = (named?: string): Enrolled | undefined =>
      enrolledAs(roster, { name: entry.student, id: entry.id }, named);
    const byName = whose();
    return { entry, student: byName ?? whose(labelOf(entry)?.id), rank: Number(!entry.answer) * 2 + Number(!byName) };
  });
  for (const { entry, student } of claims.sort((a, b) => a.rank - b.rank)) {
    const why = student ? `it is a second answer for ${student.name} (${student.id})` : 'they are not on the roster';
    if (student && !owners.has(student)) owners.set(student, entry);
    else others.push({ ...entry, answer: undefined, outcome: 'unmarked', notes: [why, ...entry.notes] });
  }
  const missing = { file: '', outcome: 'missing', notes: ['nothing was handed in'] } as const;
  return [
    ...roster.map((student): [Entry, Enrolled] => [
      { ...(owners.get(student) ?? missing), student: student.name, id: student.id },
      student,
    ]),
    ...others.map((entry): [Entry, undefined] => [entry, undefined]),
  ];
}

export const onRoster = async (entries: readonly Entry[], args: Arguments): Promise<Entry[]> =>
  enrolled(entries, await rosterIn(args)).map(([entry]) => entry);

/** The sheets as most of the answers say that they were set, where the secret shows that to be true. */
function sheetsBehind(entries: readonly Entry[], args: Arguments, secret: Secret): ClassSheets {
  const labels = entries.flatMap((entry) => labelOf(entry) ?? []);
  const genuine = labels.filter(({ id, code, flags }) => secret.codeFor(id, flags) === code);
  if (labels.length > 1 && genuine.length === 0)
    throw usageError(
      'none of these answers is on a sheet that this --secret made',
      'give the secret that `exercise` had',
    );
  const flags = commonest(genuine, (label) => label.flags.join())?.flags ?? [];
  const isGiven = (flag: string): boolean => args.has(flag.slice(2, flag.indexOf('=')));
  const sheets = new ClassSheets(args.withDefaults(flags.filter((flag) => !isGiven(flag))), secret);
  if (genuine.length > 0 && sheets.flags.join() !== flags.join()) {
    const message = `these sheets were set with ${flags.join(' ')}, but are marked with ${sheets.flags.join(' ')}`;
    warn([{ severity: 'warning', message, hint: 'leave those flags out, and the sheets supply them' }]);
  }
  return sheets;
}

/** The marks that owe nothing to following a slip through. */
const unaided = ({ marks, followed }: Marked): number => marks - followed;

// Sheets have many cells in common, such as an empty dump, so another must fit most of an answer and clearly better.
const [LEAST_FIT, LEAST_LEAD] = [0.5, 0.1];
const LIKELIEST = 3;

/** Marks each student's answer against their own sheet. */
export async function markedByRoster(entries: readonly Entry[], args: Arguments): Promise<Marked[]> {
  const roster = await rosterIn(args);
  const sheets = sheetsBehind(entries, args, secretIn(args));
  const [from, to] = sheets.range;
  const questionFor = (student: Enrolled): Question => ({
    machine: sheets.machineOf(student),
    title: student.id,
    wanted: { from, to, blanks: sheets.blanks, maxSteps: SHEET_STEPS },
  });
  function tableOf(student: Enrolled): string {
    const machine = sheets.machineOf(student);
    const [cells, steps] = [new Cells(machine), [...stepsFrom(machine, machine.start, to, SHEET_STEPS)]];
    return steps
      .flatMap(({ config, rule }) => [config.step, rule, ...Object.values(cells.printedAt(config))])
      .join(' ');
  }
  const likeness = once(() => new Likeness(roster.map((student) => [student, tableOf(student)] as const)));

  function flagged(entry: Entry, own: Marked, student: Enrolled): Marked {
    const { answer } = entry;
    if (!answer) return own;
    const named = roster.find(({ id }) => id !== student.id && idKey(id) === idKey(labelOf(entry)?.id ?? ''));
    const textRead = (): string => allowedOf(answer, sheets.machineOf(student), to, SHEET_STEPS).source.text;
    const mayFit = unaided(own) <= own.outOf * (1 - LEAST_LEAD) ? likeness().nearest(textRead(), LIKELIEST) : [];
    const [best] = [...new Set([...(named ? [named] : []), ...mayFit])]
      .filter((other) => other !== student)
      .map((other) => ({ other, fit: unaided(marked(entry, questionFor(other))) }))
      .sort((a, b) => b.fit - a.fit);
    if (!best || best.fit < Math.max(own.outOf * LEAST_FIT, unaided(own) + own.outOf * LEAST_LEAD))
      return named ? { ...own, notes: [`it has the heading of ${named.name} (${named.id})`, ...own.notes] } : own;
    const why = 'it is the trace of another program, so nothing is given for following its rows through';
    const slip = { step: from, part: 'file', expected: '', got: '', why, lost: own.followed };
    return {
      ...{ ...own, marks: unaided(own), followed: 0, slips: [slip, ...own.slips] },
      fits: best.other.id,
      notes: [`it fits the sheet of ${best.other.name} (${best.other.id})`, ...own.notes],
    };
  }

  const all = enrolled(entries, roster).map(([entry, student], index) => {
    showProgress(`marking student ${index + 1} of ${roster.length}`);
    const own = marked(entry, questionFor(student ?? roster[0]));
    return student ? flagged(entry, own, student) : own;
  });
  showProgress('');
  const answers = all.filter(({ answer }) => answer);
  if (answers.length > 0 && answers.every(({ right, fits }) => right === 0 && !fits)) {
    const hint = 'if that is a surprise, check that --secret and the flags are those that `exercise` had';
    warn([{ severity: 'warning', message: 'no answer has a single row of its sheet right', hint }]);
  }
  return all;
}

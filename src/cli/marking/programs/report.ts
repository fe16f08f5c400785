import { basename } from 'node:path';
import { remembered } from '../../../base/collections.ts';
import { plural, shorten, visible } from '../../../base/text.ts';
import { padTo, widthOf } from '../../../base/width.ts';
import type { Marks } from '../../../teaching/cases/verdict.ts';
import { nameWithId } from '../../../teaching/sheets/heading.ts';
import { csvLine } from '../csv.ts';
import type { Feedback } from '../feedback-files.ts';
import { gradebookOf } from '../gradebook.ts';
import { columns, section } from '../layout.ts';
import type { Result, Row } from './rows.ts';

// How `test` words its results.

const FAILINGS = {
  wrong: 'got',
  stuck: 'it is stuck:',
  limit: 'it does not finish:',
  error: 'it cannot run:',
  unmarked: 'it is not marked:',
  passed: '',
};

/** With the first difference named, little of a long value need be shown. */
const SHOWN_BESIDE_DIFFERENCE = 60;
const SHOWN_CASE = 160;
const WIDEST_FILE = 24;

function failing({ outcome, got, difference, part }: Result): string {
  const isMissing = part.place === '';
  if (isMissing) return got;
  const told = difference ? `${shorten(got, SHOWN_BESIDE_DIFFERENCE)}; ${difference}` : got;
  return `${FAILINGS[outcome]} ${told}`;
}

const isTest = ({ expected, wanted }: Result): boolean =>
  expected === '' && /^(the property|what the model)/.test(wanted);

const caseText = (result: Result): string =>
  isTest(result)
    ? result.given
    : `${result.given} => ${result.expected ? result.wanted : shorten(result.wanted, SHOWN_CASE)}`;

const failuresOf = ({ results }: Row): Result[] => results.filter(({ outcome }) => outcome !== 'passed');

/** Whether every case fails for one reason, such as a syntax error, which is then told once. */
const failsWhole = ({ results, file }: Row): boolean =>
  (results.length > 1 || file === '') &&
  results.every(({ outcome, got }) => (outcome === 'error' || outcome === 'unmarked') && got === results[0].got);

const commandOf = ({ debug }: Result): string[] => (debug ? [`  ${debug}`] : []);

function failureLines(row: Row): string[] {
  const [first] = row.results;
  if (failsWhole(row))
    return [`every case${first.outcome === 'unmarked' ? ' is unmarked' : ''}: ${first.got}`, ...commandOf(first)];
  return failuresOf(row).flatMap((result) => [
    `the case on line ${result.line}, ${caseText(result)}: ${failing(result)}`,
    ...commandOf(result),
  ]);
}

const faultLines = ({ fault }: Row): string[] => (fault ? [`it does not compile: ${fault}`] : []);

const outOf = ({ marks, outOf }: Marks): string => `${marks ?? '-'} of ${outOf}`;

const ownName = ({ results, file }: Row): string => {
  const work = results.find(({ part }) => part.place === file)?.part.work;
  return work && 'name' in work ? work.name : '';
};

/** What the table has room for. */
function flagsOf({ results, fault, notes, file }: Row): string[] {
  const unmarked = results.filter(({ outcome }) => outcome === 'unmarked').length;
  const flags = [fault && 'does not compile', unmarked > 0 && `${unmarked} unmarked`, file === '' && 'nothing to mark'];
  return [...flags, notes.includes('late') && 'late'].filter((flag) => typeof flag === 'string');
}

const remarksOn = (row: Row): string => [...new Set([...flagsOf(row), ...row.notes])].join('; ');

function fileCell(row: Row): string {
  if (!row.student) return row.file;
  const more = new Set(row.results.map(({ part }) => part)).size - 1;
  return `${shorten(basename(ownName(row)), WIDEST_FILE)}${more > 0 ? ` +${more}` : ''}`;
}

function table(rows: readonly Row[]): string[] {
  const [isClass, hasMarks] = [rows.some(({ student }) => student), rows[0].questions.length > 0];
  const hasIds = rows.some(({ student }) => student && student.id !== student.name);
  const all: [title: string, isShown: boolean, cell: (row: Row) => string][] = [
    ['student', isClass, ({ student }) => student?.name ?? ''],
    ['id', hasIds, ({ student }) => student?.id ?? ''],
    ['file', true, fileCell],
    ['passed', true, ({ passed, results }) => `${passed} of ${results.length}`],
    ['marks', hasMarks, outOf],
    ['', true, (row) => flagsOf(row).join('; ')],
  ];
  const shown = all.filter(([, isShown]) => isShown);
  return columns(
    shown.map(([title]) => title),
    rows.map((row) => shown.map(([, , cell]) => cell(row))),
  );
}

/** Names, as many to a line as fit. */
function wrapped(names: readonly string[], indent: string): string[] {
  const lines: string[] = [];
  for (const [index, name] of names.entries()) {
    const text = index < names.length - 1 ? `${name},` : name;
    if (lines.length > 0 && widthOf(visible(`${lines.at(-1)} ${text}`)) < 80) lines[lines.length - 1] += ` ${text}`;
    else lines.push(indent + text);
  }
  return lines;
}

/** Those who fail alike are named together, the largest group first, with a command for the first of them. */
function grouped(entries: readonly (readonly [told: string, who: string, result?: Result])[]): string[] {
  const groups = new Map<string, (typeof entries)[number][]>();
  for (const entry of entries) remembered(groups, entry[0], () => []).push(entry);
  return [...groups]
    .sort((a, b) => b[1].length - a[1].length)
    .flatMap(([told, group]) => {
      const shown = group
        .map(([, , result]) => result)
        .find((result) => result?.part.isOnDisk && result.outcome !== 'error');
      return [
        `  ${told}`,
        ...wrapped(
          group.map(([, who]) => who),
          '    ',
        ),
        ...(shown ? [`    ${shown.debug}`] : []),
      ];
    });
}

function byCase(rows: readonly Row[]): string[] {
  const names = rows.map(({ student }) => student?.name);
  const who = ({ student, file }: Row): string =>
    !student
      ? file
      : names.indexOf(student.name) === names.lastIndexOf(student.name)
        ? student.name
        : `${student.name} (${student.id})`;
  const [whole, partly] = [rows.filter(failsWhole), rows.filter((row) => !failsWhole(row))];
  const faulty = partly.flatMap((row) => (row.fault ? [[row.fault, who(row)] as const] : []));
  const noted = rows.flatMap((row) => {
    const notes = row.file === '' ? [] : row.notes.filter((note) => note !== 'late');
    return notes.length > 0 ? `  ${who(row)}: marked ${ownName(row)}; ${notes.join('; ')}` : [];
  });
  return [
    ...section('notes on what was handed in', noted),
    ...section('every case', grouped(whole.map((row) => [failing(row.results[0]), who(row)]))),
    ...section('these do not compile, and lose only the cases that reach an error', grouped(faulty)),
    ...rows[0].results.flatMap((one, index) => {
      const failed = partly.filter(({ results }) => results[index].outcome !== 'passed');
      const passed = rows.length - whole.length - failed.length;
      return section(
        `line ${one.line}, ${caseText(one)}: ${passed} of ${rows.length} pass`,
        grouped(failed.map((row) => [failing(row.results[index]), who(row), row.results[index]])),
      );
    }),
  ];
}

const questionLines = ({ questions }: Row): string[] => {
  const width = Math.max(0, ...questions.map(({ name }) => widthOf(visible(name))));
  return questions.map((question) => `${padTo(visible(question.name), width)}  ${outOf(question)}`);
};

export function textReport(rows: readonly Row[]): string[] {
  const [row] = rows;
  if (rows.length > 1 || row.student) return [...table(rows), ...byCase(rows)];
  const lines = [...questionLines(row), ...(failsWhole(row) ? [] : faultLines(row)), ...failureLines(row)];
  return [...table(rows), ...(lines.length > 0 ? ['', row.file, ...lines.map((line) => `  ${line}`)] : [])];
}

export function jsonOf({ file, student, passed, results, marks, outOf, questions, fault, notes }: Row): object {
  return {
    file,
    passed,
    of: results.length,
    cases: results.map(({ line, given, wanted, outcome, got, debug, difference, question, part }) => ({
      ...{ line, given, expected: wanted, outcome, got, debug, passed: outcome === 'passed' },
      ...{ difference, question: question?.name, file: part.place === file ? undefined : part.place },
    })),
    ...(student && { student: student.name, id: student.id }),
    ...{ marks, outOf, questions, compiles: file === '' ? null : fault === undefined },
    notes: [...(fault ? [`it does not compile: ${fault}`] : []), ...notes],
  };
}

/** The columns after the first four are there only for a class, or for cases with questions. */
export function csvReport(rows: readonly Row[]): string {
  const isFull = rows.some(({ student, questions }) => student || questions.length > 0);
  const lines = rows.map((row) => {
    const { file, passed, results, student, marks, outOf } = row;
    const failures = [...(failsWhole(row) ? [] : faultLines(row)), ...failureLines(row)].map((line) => line.trim());
    const more = isFull ? [student?.name ?? '', student?.id ?? '', marks, outOf, remarksOn(row)] : [];
    return csvLine([file, passed, results.length, failures.join(' | '), ...more]);
  });
  return `file,passed,of,cases${isFull ? ',student,id,marks,outOf,notes' : ''}\n${lines.join('')}`;
}

const whoseIs = ({ student, file }: Row): { name: string; id: string } => {
  const stem = file.replace(/\.\w+$/, '');
  return student ?? { name: stem, id: basename(stem) };
};

export const gradebookReport = (rows: readonly Row[]): string =>
  gradebookOf(
    rows[0].questions.map(({ name }) => name),
    rows.map((row) => ({ ...whoseIs(row), marks: row.questions.map(({ marks }) => marks), total: row.marks })),
  );

/** It has no word of any other student, and names files as their author knows them. */
export function feedbackFor(row: Row): Feedback {
  const { student, results, passed, notes } = row;
  const { name, id } = whoseIs(row);
  const own = results.map((result) => ({ ...result, debug: result.ownDebug }));
  const block = (lines: readonly string[]): string[] => (lines.length > 0 ? ['', ...lines] : []);
  const total = row.marks === null ? 'not all of this could be marked automatically' : `${outOf(row)} marks`;
  const lines = [
    student ? nameWithId(name, id) : name,
    ...(ownName(row) ? [`file: ${ownName(row)}`] : []),
    ...notes,
    '',
    `${total}; ${passed} of ${plural(results.length, 'case')} passed`,
    ...questionLines(row).map((line) => `  ${line}`),
    ...block(failsWhole(row) ? [] : faultLines(row)),
    ...block(failureLines({ ...row, results: own })),
  ];
  return { name, id: student ? id : name, lines };
}

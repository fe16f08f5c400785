import { CsvError, parse } from 'csv-parse/sync';
import { quoted } from '../../base/text.ts';
import { usageError } from '../../source/diagnostic.ts';
import type { Source } from '../../source/source.ts';

export interface Enrolled {
  readonly name: string;
  /** It names their sheet, and decides their program. */
  readonly id: string;
  /** Every id that the roster has for them, as a download may use another. */
  readonly ids: readonly string[];
}

// Headings, in lower case and with only their letters. Of the ids, a student's is the first that they have. A sheet is
// made from it, so the order is a stored format.
const IDS = [
  /^id$/,
  /^identifier$/,
  /^(idnumber|idnummer|numérodidentification|númerodeid)$/,
  /^(username|userid|user|anmeldename|benutzername|nomdutilisateur|nombredeusuario|用户名|ユーザー?名)$/,
  /^((student|candidate|registration|matriculation|matric|roll|reg)(id|idnumber|number|no|nr)|sid|matrikel(nummer|nr)|numéroétudiant|matrícula|学号|學號|学籍番号|学生番号|학번)$/,
  /^sis(user)?id$/,
  /^(sisloginid|login|loginid|netid)$/,
  /^(e?mail(address|adresse)?|adressedecourriel|direccióndecorreo)$/,
];
const FULL = /^((student|full|display)?name|student|vollständigername|nomcomplet|姓名|氏名|名前|이름|성명)$/;
const FIRST = /^((first|given|fore)names?|first|vorname|prénom|nombre|imię|名|имя)$/;
const LAST = /^((last|family|sur)name|last|nachname|nom(defamille)?|apellidos?|nazwisko|姓氏?|성|фамилия)$/;

/** Blackboard may add ` |1234`, or a note in brackets. */
const plain = (heading: string): string =>
  heading
    .replace(/\s*[|[].*$/, '')
    .toLowerCase()
    .replace(/\P{L}/gu, '');

const isKnown = (heading: string): boolean => [...IDS, FULL, FIRST, LAST].some((form) => form.test(plain(heading)));

// A title or a note may come before the headings.
const TOP_LINES = 12;

/** How many headings a text has near its top, for telling which encoding it is in. */
export const headingsIn = (text: string): number =>
  text.split(/[\r\n]+/, TOP_LINES).flatMap((line) => line.split(/[,;\t|]/).filter(isKnown)).length;

interface Line {
  readonly cells: readonly string[];
  readonly line: number;
}

function linesOf({ text, name }: Source): Line[] {
  const top = text.split('\n', TOP_LINES);
  const merit = (delimiter: string): number =>
    Math.max(...top.map((line) => line.split(delimiter).filter(isKnown).length)) +
    top.filter((line) => line.includes(delimiter)).length / (TOP_LINES + 1);
  const [delimiter] = ['\t', ';', ',', '|'].sort((a, b) => merit(b) - merit(a));
  const lines: Line[] = [];
  try {
    parse(text, {
      ...{ delimiter, bom: true, relax_column_count: true, relax_quotes: true, record_delimiter: '\n' },
      on_record(record: string[], { lines: line }) {
        // A spreadsheet is told that a cell is text by `="007"` or `'007`.
        const cells = record.map((cell) =>
          cell
            .normalize()
            .replace(/[\s\u200b\ufeff]+/g, ' ')
            .trim()
            .replace(/^=?"(.*)"$|^'(?=[\d=+@-])/, '$1'),
        );
        if (cells.some(Boolean)) lines.push({ cells, line });
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const why = error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'a quotation mark is not closed' : error.message;
    throw usageError(`${name} cannot be read after line ${lines.at(-1)?.line ?? 0}: ${why}`, 'export it again as CSV');
  }
  return lines;
}

/** With no headings, the ids are the first column in which each cell is one word with a digit, and the rest is the name. */
function guessedHeadings(lines: readonly Line[]): string[] | undefined {
  const id = lines[0].cells.findIndex((_, column) =>
    lines.every(({ cells }) => /^\S*[\d@]\S*$/.test(cells[column] ?? '')),
  );
  const others =
    lines[0].cells.length === 3 && lines.every(({ cells }) => cells.filter((cell) => /[\d@]/.test(cell)).length === 1)
      ? ['first', 'last']
      : ['name'];
  return id < 0 ? undefined : lines[0].cells.map((_, column) => (column === id ? 'id' : (others.shift() ?? '')));
}

/** Without what a spreadsheet does to a number, as in `269,003` or `269003.0`. */
const plainId = (id: string): string =>
  id
    .normalize('NFKC')
    .replace(/^Participant (?=\d+$)/, '')
    .replace(/^[1-9]\d{0,2}([,. ']\d{3})+$/, (number) => number.replace(/\D/g, ''))
    .replace(/^(\d+)[.,]0+$/, '$1');

/** The same for all the ways in which a spreadsheet or a person may write one id. */
export const idKey = (id: string): string =>
  plainId(id)
    .toLowerCase()
    .replace(/^0+(?=\d+$)/, '');

/** What stands in a cell that has no value. */
const NOTHING = /^(|-+|n\/a|N\/A|NaN|NULL|#[A-Z/\d]+[!?]?|```.*)$/;

/** Rows that sum up the others, and the students that Canvas and Blackboard make up for a teacher's preview. */
const isNobody = (name: string, ids: readonly string[]): boolean =>
  /^(points possible|student, test|test student|(grand )?total|(overall )?average)$/i.test(name) ||
  ids.some((id) => /_previewuser$|^points possible$/i.test(id));

/** The students of a gradebook's export, in its order. */
export function readRoster(source: Source): Enrolled[] {
  const lines = linesOf(source);
  const counts = lines.slice(0, TOP_LINES).map(({ cells }) => cells.filter(isKnown).length);
  const at = counts.indexOf(Math.max(1, ...counts));
  const headings = (at >= 0 ? lines[at].cells : lines[0] && guessedHeadings(lines))?.map(plain);
  if (!headings) {
    const what = lines.length === 0 ? 'is empty' : 'has no column of ids or names';
    throw usageError(`${source.name} ${what}`, 'its first line can be `id,name`');
  }

  const students = new Map<string, Enrolled & { readonly line: number }>();
  for (const { cells, line } of lines.slice(at + 1)) {
    const under = (form: RegExp): string[] =>
      cells.filter((cell, column) => !NOTHING.test(cell) && form.test(headings[column] ?? ''));
    const ids = IDS.flatMap(under).map(plainId);
    const [[full], [first], [last]] = [FULL, FIRST, LAST].map(under);
    // In German, `Name` beside `Vorname` is the surname.
    const name = first ? [first, last ?? full].filter(Boolean).join(' ') : (full ?? last ?? ids[0]);
    const hasIds = headings.some((heading) => IDS.some((form) => form.test(heading)));
    if (name === undefined || isNobody(name, ids) || cells.join() === lines[at]?.cells.join()) continue;
    if (hasIds && ids.length === 0 && name.startsWith('#')) continue;
    const place = `${source.name}:${line}`;
    if (hasIds && ids.length === 0)
      throw usageError(`${place}: ${quoted(name)} has no id`, 'give them one, or remove the row');
    const id = ids[0] ?? name;
    if (/^\d[.,]\d+e\+\d+$/i.test(id))
      throw usageError(
        `${place}: a spreadsheet has rounded the id ${quoted(id)}`,
        'export the roster again, and do not save it',
      );
    const earlier = students.get(idKey(id));
    // Someone who is in two groups may be listed twice.
    if (earlier && (earlier.name !== name || !hasIds))
      throw usageError(
        `${place}: ${quoted(name)} has the id ${quoted(id)}, as ${quoted(earlier.name)} does on line ${earlier.line}`,
        'each student needs an id of their own',
      );
    students.set(idKey(id), earlier ?? { name, id, ids: ids.length > 0 ? ids : [id], line });
  }
  if (students.size === 0) throw usageError(`${source.name} lists no students`);
  return Array.from(students.values(), ({ name, id, ids }) => ({ name, id, ids }));
}

import { basename } from 'node:path';
import { decode } from '../../../source/decode.ts';
import { caught, Failure } from '../../../source/diagnostic.ts';
import { type Case, wordsIn } from '../../../teaching/cases.ts';
import type { HandedFile, Student } from '../class/student.ts';

// Which of a student's programs each case is run on. Nothing has been parsed yet, so this goes by how lines start.

export interface Candidate {
  readonly file: HandedFile;
  readonly text: string;
  /** The functions of the cases that it seems to define. */
  readonly defines: ReadonlySet<string>;
}

const HEADING = /^(?:> ?)? {0,4}\(?([\p{L}_][\p{L}\p{N}_']*|[!#$%&*+./<=>?@^|~:-]+(?=\)))[^\n]*?(?:=|::|$)/gmu;
const STUB = /= *(?:undefined|error "(?:TODO|not impl))/i;

function candidateOf(file: HandedFile, wanted: ReadonlySet<string>): Candidate | Failure {
  const text = caught(() => decode(file.bytes, file.name));
  if (text instanceof Failure) return text;
  const names = Array.from(text.matchAll(HEADING), ([line, name]) => {
    // An indented line is more often a use, unless it has its own `=`.
    const isDefining = !line.startsWith(' ') || /(=|::)$/.test(line);
    return isDefining ? name : '';
  });
  return { file, text, defines: new Set(names.filter((name) => wanted.has(name))) };
}

/** The best first, from the latest attempt that has any of the work. */
function ranked(candidates: readonly Candidate[], setName: string | undefined): Candidate[] {
  const worked = candidates.filter(({ defines }) => defines.size > 0);
  const all = worked.length > 0 ? worked : candidates;
  const latest = all.filter(({ file }) => file.attempt === all[0].file.attempt);
  const isSet = ({ file }: Candidate): number => Number(basename(file.name).toLowerCase() === setName);
  // An untouched template may be there beside the work.
  const done = ({ defines, text }: Candidate): number => defines.size - (text.split(STUB).length - 1);
  const isBlank = (one: Candidate): number => Number(done(one) <= 0);
  return latest.sort((a, b) => isBlank(a) - isBlank(b) || isSet(b) - isSet(a) || done(b) - done(a));
}

/** The name that most of the class gave their file, if there is one. */
export function usualName(students: readonly Student[], isWork: (name: string) => boolean): string | undefined {
  const counts = new Map<string, number>();
  for (const { files } of students)
    for (const name of new Set(files.map((file) => basename(file.name).toLowerCase()).filter(isWork)))
      counts.set(name, (counts.get(name) ?? 0) + 1);
  const [first, second] = [...counts].sort((a, b) => b[1] - a[1]);
  return first && first[1] > Math.max(second?.[1] ?? 0, students.length / 2, 1) ? first[0] : undefined;
}

export interface Choice {
  /** For each case, unless there is no program. */
  readonly homes: readonly Candidate[];
  /** The best first. */
  readonly used: readonly Candidate[];
  /** Those that have some of the work, and are not used. */
  readonly others: readonly Candidate[];
  /** Why each of the rest cannot be read. */
  readonly unread: readonly string[];
}

/** Work may be spread over several files, so a case goes to the best of those that have most of its names. */
export function chooseAmong(programs: readonly HandedFile[], cases: readonly Case[], setName?: string): Choice {
  const words = cases.map(({ given }) => [...new Set(wordsIn(given))]);
  const wanted = new Set(words.flat());
  const read = programs.map((file) => candidateOf(file, wanted));
  const order = ranked(
    read.flatMap((one) => (one instanceof Failure ? [] : one)),
    setName,
  );
  const homes = words.flatMap((own) => {
    const shares = order.map(({ defines }) => own.filter((word) => defines.has(word)).length);
    return order[shares.indexOf(Math.max(...shares))] ?? [];
  });
  return {
    homes,
    used: order.filter((one) => homes.includes(one)),
    others: order.filter((one) => !homes.includes(one) && one.defines.size > 0),
    unread: read.flatMap((one) => (one instanceof Failure ? one.message : [])),
  };
}

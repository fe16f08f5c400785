import { type Enrolled, idKey } from './roster.ts';

// A download names its students in its own way, and often by an id that the gradebook's export does not have.

const wordsOf = (name: string): string[] =>
  name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** `Ann Lee` is `Lee, Ann` and Canvas's `leeann`. */
function isSameName(a: string, b: string): boolean {
  const [words, wanted] = [wordsOf(a), wordsOf(b).join('')];
  return words.some((_, at) => [...words.slice(at), ...words.slice(0, at)].join('') === wanted);
}

/** As a file may be named after it. */
const keysOf = ({ ids }: Enrolled): string[] =>
  ids
    .flatMap((id) => [id, id.replace(/@.*/, '')])
    .map((id) => wordsOf(idKey(id)).join(' '))
    .filter(Boolean);

/** Whose the work is that a download has under this name and id. `named` is the id on the sheet itself, if it has one. */
export function enrolledAs(
  roster: readonly Enrolled[],
  { name, id }: { readonly name: string; readonly id: string },
  named: string | undefined,
): Enrolled | undefined {
  const key = wordsOf(idKey(id)).join(' ');
  const isInName = (part: string): boolean => name === id && ` ${key} `.includes(` ${part} `);
  const byId = [
    (student: Enrolled) => idKey(student.id) === idKey(id),
    (student: Enrolled) => keysOf(student).includes(key),
  ];
  const byName = (student: Enrolled): boolean => isSameName(student.name, name);
  const tests = [
    // Moodle's own number for a student may be someone else's id.
    ...(name === id ? [...byId, byName] : [byName, ...byId]),
    (student: Enrolled) => keysOf(student).some((part) => part.length > 2 && isInName(part)),
    (student: Enrolled) => wordsOf(student.name).length > 1 && isInName(wordsOf(student.name).join(' ')),
    (student: Enrolled) => named !== undefined && idKey(student.id) === idKey(named),
  ];
  let candidates = roster;
  for (const test of tests) {
    const passed = candidates.filter(test);
    if (passed.length === 1) return passed[0];
    if (passed.length > 1) candidates = passed;
  }
  return undefined;
}

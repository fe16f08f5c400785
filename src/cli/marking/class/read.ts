import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { remembered } from '../../../base/collections.ts';
import { usageError } from '../../../source/diagnostic.ts';
import { itemsInFolder } from './folder.ts';
import { type Claim, claimsAmong } from './forms.ts';
import { CLASS_LIMITS, type Item, isOtherArchive, isZip, nameOf } from './item.ts';
import type { IsWork, Student } from './student.ts';
import { studentOf } from './unpack.ts';
import { openZip } from './zip.ts';

export interface ClassOptions {
  readonly isWork: IsWork;
  /** The lecturer's own files and folders, in case they are among the students'. */
  readonly except?: readonly string[];
  /** Set if the folder or zip is known to be the work of one student. */
  readonly isOneStudent?: boolean;
}

export interface Class {
  /** In the order of their names. */
  readonly students: readonly Student[];
  /** The places of files that are nobody's. */
  readonly strays: readonly string[];
}

/** Names of what is left beside a class, in which no student would hand in. */
const STRAY =
  /^(read[ _-]?me|index|licen[cs]e|makefile|manifest|instructions?|notes?|cases|roster|rubric|marks|grades|gradebook|feedback)(\.(?!l?hs$|fun$|imp$)\w+)?$/i;

const isLoose = ({ parts }: Item): boolean => parts.length === 1;
const isArchive = (name: string): boolean => isZip(name) || isOtherArchive(name);
const stemOf = (name: string): string => name.replace(/(?<=.)(\.(tar|l?hs|fun|imp))?\.\w+$/, '');

/** One folder, or one file, a student. Where students have their own names or folders, a loose document is nobody's. */
function claimsByName(items: readonly Item[], isWork: IsWork, hasForms: boolean): Claim[] {
  const folders = new Set(items.filter((item) => !isLoose(item)).map(({ parts }) => parts[0]));
  const isHandedIn = (item: Item): boolean =>
    isArchive(nameOf(item)) || (isWork(nameOf(item)) && !STRAY.test(nameOf(item))) || item.refusal !== undefined;
  const areFiles = !hasForms && items.filter((item) => isLoose(item) && isHandedIn(item)).length > folders.size;
  return items.flatMap((item) => {
    const [first, ...rest] = item.parts;
    if (first === '..') return [];
    if (!isLoose(item)) return { item, name: first, id: first, parts: rest, attempt: '' };
    const mayBeAttempt = areFiles && !STRAY.test(first) && !/\.(csv|xlsx?|ods|json|sh|log)$/i.test(first);
    const name = stemOf(first);
    return isHandedIn(item) || mayBeAttempt || folders.has(name)
      ? { item, name, id: name, parts: [first], attempt: '' }
      : [];
  });
}

/** What is in the one folder or zip that the whole class is wrapped in, if it is. */
async function unwrapped(claims: readonly Claim[], isWork: IsWork): Promise<readonly Item[] | undefined> {
  if (new Set(claims.map(({ name }) => name)).size !== 1) return undefined;
  let inner: readonly Item[] = claims
    .filter((claim) => !isLoose(claim.item) && claim.parts.join('') !== '')
    .map(({ item, parts }) => ({ ...item, parts }));
  const [{ item }] = claims;
  if (
    claims.length === 1 &&
    isLoose(item) &&
    isZip(nameOf(item)) &&
    !item.refusal &&
    item.size <= CLASS_LIMITS.zipsEach
  )
    inner = await item
      .read()
      .then(async (bytes) => (await openZip(bytes, item.place)).items)
      .catch(() => []);
  const work = inner.filter((one) => isWork(nameOf(one)) || isArchive(nameOf(one)));
  return work.length > 1 || (await claimsAmong(inner)).length > 0 ? inner : undefined;
}

// A download is seldom wrapped more than twice, and a zip can hold itself.
const MOST_WRAPPERS = 5;

async function classOf(all: readonly Item[], isWork: IsWork, mostWrappers: number): Promise<Class> {
  for (let [items, depth] = [all, 0]; ; depth++) {
    const named = await claimsAmong(items);
    const claimed = new Set(named.map(({ item }) => item));
    // A folder that only holds named work, such as a group's, is no student.
    const holders = new Set(named.map(({ item }) => item.parts[0]));
    const rest = items.filter((item) => !claimed.has(item) && !holders.has(item.parts[0]));
    const others = claimsByName(rest, isWork, named.length > 0);
    const inner = named.length === 0 && depth < mostWrappers ? await unwrapped(others, isWork) : undefined;
    if (inner) {
      items = inner;
      continue;
    }
    const owners = new Map<string, Claim[]>();
    for (const claim of [...named, ...others]) {
      remembered(owners, `${claim.id}/${claim.name}`, () => []).push(claim);
      claimed.add(claim.item);
    }
    const students: Student[] = [];
    for (const claims of owners.values()) students.push(await studentOf(claims, isWork));
    const { compare } = new Intl.Collator('en', { numeric: true });
    return {
      students: students.sort((a, b) => compare(a.name, b.name) || compare(a.id, b.id)),
      strays: items.filter((item) => !claimed.has(item) && nameOf(item) !== '').map(({ place }) => place),
    };
  }
}

/** Reads a folder or a zip. Only a fault in the whole is thrown: one in a student's work is among their `problems`. */
export async function readClass(path: string, { isWork, except = [], isOneStudent }: ClassOptions): Promise<Class> {
  const zip = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? undefined : await openZip(path, path);
  try {
    const items = zip?.items ?? itemsInFolder(path, except);
    const own = basename(resolve(path))
      .replace(/\.zip$/i, '')
      .normalize();
    const marker = { parts: [own, ''], place: path, size: 0, read: async () => Buffer.alloc(0) };
    const found = isOneStudent
      ? await classOf([marker, ...items.map((item) => ({ ...item, parts: [own, ...item.parts] }))], isWork, 0)
      : await classOf(items, isWork, MOST_WRAPPERS);
    if (found.students.length > 0) return found;
    throw usageError(`there is nobody's work in ${path}`, 'a class has a folder, or a file, for each student');
  } finally {
    zip?.close();
  }
}

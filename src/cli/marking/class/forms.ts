import { remembered } from '../../../base/collections.ts';
import { decode } from '../../../source/decode.ts';
import type { Item } from './item.ts';

// How Moodle, Canvas and Blackboard name what they download.

/** Whose an item is. */
export interface Claim {
  readonly item: Item;
  readonly name: string;
  readonly id: string;
  /** Its path as the student had it. It has no name if it only shows that the student exists. */
  readonly parts: readonly string[];
  /** A later one sorts after an earlier. */
  readonly attempt: string;
  readonly isLate?: boolean;
}

type Form = (items: readonly Item[]) => Claim[] | Promise<Claim[]>;

const MOODLE = /^(.+?)_(\d+)_assign(?:submission|feedback)_([a-z]+)(?:_(.*))?$/s;

/** `Full Name_12345_assignsubmission_file_/Lab.hs`, or all in one name, perhaps in a group's folder. */
const moodle: Form = (items) =>
  items.flatMap((item) => {
    const at = item.parts.findIndex((part) => MOODLE.test(part));
    if (at < 0) return [];
    const [, name, id, , flat] = MOODLE.exec(item.parts[at]) as RegExpExecArray;
    const isFeedback = item.parts[at].includes('_assignfeedback_');
    return {
      item,
      name,
      id,
      parts: isFeedback ? [] : [...(flat ? [flat] : []), ...item.parts.slice(at + 1)],
      attempt: '',
    };
  });

const BLACKBOARD = /^(.+)_([^_]+)_attempt_(\d{4}(?:-\d\d){5})(?:_(.+)|\.txt)$/s;
const LONGEST_RECEIPT = 100_000;

/** A receipt starts `Name: Ann Lee (al12)`, in the language of the site. */
async function namedIn(receipt: Item): Promise<{ name: string; id: string } | undefined> {
  if (receipt.refusal || receipt.size > LONGEST_RECEIPT) return undefined;
  const text = await receipt
    .read()
    .then((bytes) => decode(bytes, receipt.place))
    .catch(() => '');
  const [, name, id] = /^[^:：\n]{1,30}[:：] ?(.{1,200}) \(([^()\n]{1,100})\)\s*$/m.exec(text.split('\n', 1)[0]) ?? [];
  return name ? { name: name.trim().normalize(), id } : undefined;
}

/** `Title_user_attempt_2026-01-31-09-30-00_Lab.hs`, and for each attempt a receipt, which is no part of the work. */
const blackboard: Form = async (items) => {
  const matches = items.flatMap((item) => {
    const [, title, user, attempt, file] = BLACKBOARD.exec(item.parts[0]) ?? [];
    return title ? { item, title, whose: `${title}_${user}`, user, attempt, file } : [];
  });
  // A title and a user name may each have a `_`, but the title is the same for all.
  const [shortest] = matches.map(({ title }) => title).sort((a, b) => a.length - b.length);
  const receipts = new Map<string, { name: string; id: string }>();
  for (const { item, whose, file } of matches) {
    const named = file === undefined ? await namedIn(item) : undefined;
    if (named && whose.endsWith(`_${named.id}`)) receipts.set(whose, named);
  }
  return matches.map(({ item, whose, user, attempt, file }) => {
    const id = whose.startsWith(`${shortest}_`) ? whose.slice(shortest.length + 1) : user;
    return { item, name: id, id, ...receipts.get(whose), parts: file ? [file, ...item.parts.slice(1)] : [], attempt };
  });
};

const CANVAS = /^(\D.*?)_(late_)?(\d+)_(?:(\d+)_(.+)|(?:text|link)\.html)$/is;

/** `lastfirst_LATE_1234_56789_Lab-1.hs`: the user, the upload, and `-1` as the name had been uploaded before. */
const canvas: Form = (items) => {
  const uploads = items.flatMap((item) => {
    const [, name, late, id, upload = '', file] = CANVAS.exec(item.parts[0]) ?? [];
    if (!name) return [];
    const parts = file ? [file.replace(/(?<=.)-\d+(?=\.\w+$)/, ''), ...item.parts.slice(1)] : [];
    return [{ item, name, id, parts, attempt: '', isLate: late !== undefined, upload: Number(upload) }];
  });
  // The files of one attempt are separate uploads, so a later one only takes the place of its namesake.
  const claims = uploads.sort((a, b) => b.upload - a.upload);
  // In `ann_2026_01_lab.hs` and `lab_1_4711_ann.hs` the first number is nobody's id.
  const names = new Map<string, Set<string>>();
  for (const { id, name } of claims) remembered(names, id, () => new Set()).add(name);
  const isShared = [...names.values()].some(({ size }) => size > 1);
  return isShared || (names.size === 1 && claims.length > 1 && claims[0].id.length < 3) ? [] : claims;
};

/** The items that one of those systems has named. It is the one that fits most, as a student's own name for a file may fit another. */
export async function claimsAmong(items: readonly Item[]): Promise<Claim[]> {
  const all = await Promise.all([moodle, blackboard, canvas].map((form) => form(items)));
  return all.reduce((most, claims) => (claims.length > most.length ? claims : most));
}

import { cutAround, type Reading } from '../../readings.ts';
import { ELLIPSIS } from './term.ts';

const TINY = 4;

/** A line's text as a tree, of which any branch can be left out. */
export class Branch {
  readonly parts: (string | { readonly text: string } | Branch)[] = [];

  constructor(readonly parent: Branch | undefined) {}

  /** Whether it is so short that an ellipsis would gain nothing. */
  get isTiny(): boolean {
    return !this.parts.some((part) => part instanceof Branch) && this.length <= TINY;
  }

  get children(): Branch[] {
    return this.parts.filter((part) => part instanceof Branch);
  }

  /** Its length with an ellipsis for each child that can be left out. */
  get length(): number {
    let length = 0;
    for (const part of this.parts)
      length += part instanceof Branch ? (part.isTiny ? part.length : 1) : textOf(part).length;
    return length;
  }
}

const textOf = (part: string | { readonly text: string }): string => (typeof part === 'string' ? part : part.text);

// The rest of a long line's room goes to its outermost form, which says what it is all for.
const SHARE_NEAR_REDEX = 0.7;
const GAP_AROUND = `${ELLIPSIS}  ${ELLIPSIS}`.length;

/** The branches that fit in `width`, nearest to the redex first. */
function keptIn(root: Branch, redex: Branch, width: number, isWhole: boolean): Set<Branch> {
  const kept = new Set<Branch>();
  let used = 1;
  function grow(from: Branch, limit: number): void {
    const waiting = new Set([from]);
    for (const branch of waiting) {
      const cost = kept.has(branch) || branch.isTiny ? 0 : branch.length - 1;
      if (used + cost > limit && cost > 0) continue;
      used += cost;
      kept.add(branch);
      for (const next of [...branch.children, branch.parent]) if (next) waiting.add(next);
    }
  }
  grow(redex, SHARE_NEAR_REDEX * width);
  const room = kept.has(root) ? width : width - GAP_AROUND;
  if (isWhole) grow(root, room);
  grow(redex, room);
  return kept;
}

function written(root: Branch, redex: Branch | undefined, kept?: ReadonlySet<Branch>): Reading {
  // For a branch that is left out on the way to the redex: the next one that is not.
  const resumes = new Map<Branch, Branch>();
  for (let [branch, last] = [redex, redex]; kept && branch && last; branch = branch.parent)
    if (kept.has(branch)) last = branch;
    else if (branch !== redex && kept.has(last)) resumes.set(branch, last);
  const texts = [''];
  const pending: (Branch['parts'][number] | null)[] = [root];
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (part === null) texts.push('');
    else if (!(part instanceof Branch)) texts[texts.length - 1] += textOf(part);
    else {
      const resumed = resumes.get(part);
      const parts =
        !kept || kept.has(part) || part.isTiny
          ? part.parts
          : resumed
            ? [`${ELLIPSIS} `, resumed, ` ${ELLIPSIS}`]
            : [ELLIPSIS];
      if (part === redex) texts.push('');
      if (part === redex) pending.push(null);
      for (let index = parts.length - 1; index >= 0; index--) pending.push(parts[index]);
    }
  }
  const [before, marked = '', after = ''] = texts;
  return { before, redex: marked, after };
}

/** The line in at most `width` characters. `isWhole` says that its root is the outermost form of all. */
export function cutTo(root: Branch, redex: Branch | undefined, width: number, isWhole: boolean): Reading {
  const whole = written(root, redex);
  if (whole.before.length + whole.redex.length + whole.after.length <= width) return whole;
  // The branches are chosen by an estimate, and one name may be longer than all the room.
  return cutAround(written(root, redex, keptIn(root, redex ?? root, width, isWhole)), width);
}

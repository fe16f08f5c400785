import { remembered } from '../../base/collections.ts';

// Marking every answer against every sheet would take too long, so the words of an answer pick the likeliest.

const RUN = 3;

/** Each run of a few names and numbers, whatever the notation between them. */
function runsIn(text: string): Set<string> {
  const words =
    text
      .toLowerCase()
      .replaceAll('clo_', '')
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return new Set(words.slice(RUN - 1).map((_, at) => words.slice(at, at + RUN).join(' ')));
}

/** Finds which of many texts another is most like. */
export class Likeness<Owner> {
  private readonly owners = new Map<string, Owner[]>();

  constructor(texts: Iterable<readonly [Owner, string]>) {
    for (const [owner, text] of texts)
      for (const run of runsIn(text)) remembered(this.owners, run, () => []).push(owner);
  }

  /** The likeliest first. What few texts have counts for more. */
  nearest(text: string, count: number): Owner[] {
    const votes = new Map<Owner, number>();
    for (const run of runsIn(text)) {
      const owners = this.owners.get(run) ?? [];
      for (const owner of owners) votes.set(owner, (votes.get(owner) ?? 0) + 1 / owners.length);
    }
    return [...votes]
      .sort(([, a], [, b]) => b - a)
      .slice(0, count)
      .map(([owner]) => owner);
  }
}

import { Ancestry, preorder } from '../../base/tree.ts';
import { childrenOf, type Loop, type Phrase } from '../../imp/syntax/tree.ts';
import type { Site } from './site.ts';

/** The parts that run before a phrase's own instruction, in order. As on the slides, a right operand is first. */
export function operandsOf(phrase: Phrase): readonly Phrase[] {
  if (phrase.kind === 'op') return [phrase.right, phrase.left];
  if (phrase.kind === 'if') return [phrase.test];
  return phrase.kind === 'while' ? [] : childrenOf(phrase);
}

/** The instruction that each phrase begins with. Of a loop's two, that of its first unfolding is made last. */
export function entriesOf(program: Phrase, sites: readonly Site[]): ReadonlyMap<Phrase, Site> {
  const entries = new Map<Phrase, Site>();
  for (const site of sites) if (site.role === 'start') entries.set(site.phrase, site);
  for (const phrase of [...preorder(program, childrenOf)].reverse()) {
    const inherited = entries.has(phrase) ? undefined : entries.get(operandsOf(phrase)[0]);
    if (inherited) entries.set(phrase, inherited);
  }
  return entries;
}

/** How a program's phrases nest. */
export class Phrases extends Ancestry<Phrase> {
  private readonly outermost = new Map<Phrase, Phrase>();

  constructor(program: Phrase) {
    super(program, childrenOf);
    for (const phrase of preorder(program, childrenOf)) {
      const last = phrase.kind === 'sequence' || phrase.kind === 'if' ? childrenOf(phrase).slice(1) : [];
      for (const part of last) this.outermost.set(part, this.endingWith(phrase));
    }
  }

  /** The outermost phrase that is over as soon as this one is. It spares a walk up a long sequence. */
  endingWith(phrase: Phrase): Phrase {
    return this.outermost.get(phrase) ?? phrase;
  }

  /** Innermost first, starting with the phrase itself if it is one. */
  loopsAround(phrase: Phrase): Loop[] {
    const loops: Loop[] = [];
    for (let part: Phrase | undefined = phrase; part; part = this.parentOf(this.endingWith(part)))
      if (part.kind === 'while') loops.push(part);
    return loops;
  }
}

import { Ancestry, preorder } from '../../base/tree.ts';
import { childrenOf, type Loop, type Phrase } from '../../imp/syntax/tree.ts';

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

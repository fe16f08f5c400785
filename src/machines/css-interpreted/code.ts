import { Site } from '../css-shared/site.ts';

/**
 * `ins ::= P | op | STO(l) | BR(P1, P2)`. A phrase points at the instructions that its rule puts in its place. Every
 * instruction has every field, so that the stepper's loop sees objects of one shape.
 */
export class Instruction extends Site {
  p1: Instruction = this;
  p2: Instruction = this;
  /** The `op`, `STO` or `BR` that follows a phrase's parts. */
  last: Instruction = this;
}

/** `ins : C`. The empty code is the `End` instruction, followed by itself. */
export class Code {
  readonly rest: Code;

  constructor(
    readonly head: Instruction,
    rest?: Code,
  ) {
    this.rest = rest ?? this;
  }
}

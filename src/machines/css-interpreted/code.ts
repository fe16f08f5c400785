import type { Constant } from '../../base/constant.ts';
import type { Phrase } from '../../imp/syntax.ts';
import type { Operator } from '../../source/operators.ts';
import type { Action, Role, Site } from '../css-shared/site.ts';

/**
 * `ins ::= P | op | STO(l) | BR(P1, P2)`. A phrase points at the instructions that its rule puts in its place. Every
 * instruction has every field, so that the stepper's loop sees objects of one shape.
 */
export class Instruction implements Site {
  value: Constant = false;
  slot = 0;
  operator: Operator = '+';
  p1: Instruction = this;
  p2: Instruction = this;
  /** The `op`, `STO` or `BR` that follows a phrase's parts. */
  last: Instruction = this;

  constructor(
    readonly action: Action,
    readonly site: number,
    readonly phrase: Phrase,
    readonly role: Role,
    readonly depth: number,
  ) {}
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

import type { Constant } from '../../base/constant.ts';
import type { Phrase } from '../../imp/syntax/tree.ts';
import type { Connective, Operator } from '../../source/operators.ts';

/** What an instruction does, whichever machine it is for. The last five only take a phrase apart. */
export enum Action {
  Push,
  Fetch,
  Operator,
  Not,
  Skip,
  Sto,
  Br,
  Loop,
  Read,
  Print,
  /** The empty code. */
  End,
  Split,
  Assign,
  Seq,
  If,
  Output,
}

/** The actions that leave a new value on top of the stack. */
export const PUSHING = [Action.Push, Action.Fetch, Action.Operator, Action.Not, Action.Read];

/**
 * Its part in the phrase that it comes from. `start`: none of the phrase has run. `finish`: the operands are on the
 * stack. A loop also has `again`, for `body; while …` after a true test, and `exit`, for the `skip` after a false one.
 */
export type Role = 'start' | 'finish' | 'again' | 'exit';

/** What an instruction of any machine for IMP has: its action, its operand and its place in the program. */
export class Site {
  value: Constant = false;
  /** For `Fetch` and `Sto`: the location's place in the state. */
  slot = 0;
  operator: Operator | Connective = '+';

  constructor(
    readonly action: Action,
    readonly site: number,
    readonly phrase: Phrase,
    readonly role: Role,
    /** The number of loops that it is inside. A loop's first unfolding is still outside it. */
    readonly depth: number,
  ) {}
}

/** The location that a `Fetch` or a `Sto` names, or the operator of an `Operator` or a `Not`. */
export function subjectOf({ phrase }: Site): string {
  if (phrase.kind === 'assign') return phrase.target.name;
  return phrase.kind === 'location' ? phrase.name : phrase.kind === 'op' ? phrase.operator : 'not';
}

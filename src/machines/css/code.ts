import { showConstant } from '../../base/constant.ts';
import { showText } from '../../imp/syntax/print.ts';
import type { Phrase } from '../../imp/syntax/tree.ts';
import { Action, type Role, Site, subjectOf } from '../css-shared/site.ts';
import type { Arm, Linked } from '../linked-code.ts';

export const INSTRUCTION_NAMES: ReadonlyMap<Action, string> = new Map([
  [Action.Push, 'PUSH'],
  [Action.Fetch, 'FETCH'],
  [Action.Operator, 'OP'],
  [Action.Not, 'OP'],
  [Action.Skip, 'SKIP'],
  [Action.Sto, 'STO'],
  [Action.Br, 'BR'],
  [Action.Loop, 'LOOP'],
  [Action.Read, 'READ'],
  [Action.Print, 'PRINT'],
]);

/** Every instruction has every field, so that the stepper's loop sees objects of one shape. */
export class Instruction extends Site implements Linked {
  readonly next: Instruction;
  whenTrue: Instruction = this;
  whenFalse: Instruction = this;
  /** For `LOOP(C1, C2)`: the code `C1 : BR(C2 : LOOP(C1, C2), SKIP)`. It is a cycle, so code never grows. */
  unfolded: Instruction = this;
  codes: readonly Arm[] = [];

  constructor(action: Action, site: number, phrase: Phrase, role: Role, depth: number, next?: Instruction) {
    super(action, site, phrase, role, depth);
    this.next = next ?? this;
  }

  name(limit: number): string {
    const name = INSTRUCTION_NAMES.get(this.action) ?? '';
    if (this.action === Action.Push) return `${name}(${showConstant(this.value, limit)})`;
    if (this.phrase.kind === 'print-text' && this.action === Action.Print)
      return `${name}(${showText(this.phrase.text, limit)})`;
    return [Action.Skip, Action.Read, Action.Print].includes(this.action) || this.codes.length > 0
      ? name
      : `${name}(${subjectOf(this)})`;
  }

  arms(): readonly Arm[] {
    return this.codes;
  }
}

import { beat } from '../../base/heartbeat.ts';
import { type Recursion, recurse } from '../../base/recursion.ts';
import type { Conditional, Loop, Phrase } from '../../imp/syntax/tree.ts';
import type { Layout } from '../css-shared/engine.ts';
import { operandsOf } from '../css-shared/phrases.ts';
import { Action, type Role } from '../css-shared/site.ts';
import { Instruction } from './code.ts';

/** `[[P]]`. A subclass of `Instruction` can give the code other names. */
export function compile(program: Phrase, { slots, sites }: Layout, Named = Instruction): Instruction {
  function emit(
    action: Action,
    phrase: Phrase,
    role: Role,
    depth: number,
    next?: Instruction,
    fields?: Partial<Instruction>,
  ): Instruction {
    const instruction = Object.assign(
      new Named(action, sites ? sites.length + 1 : 0, phrase, role, depth, next),
      fields,
    );
    sites?.push(instruction);
    beat();
    return instruction;
  }

  function branch(
    phrase: Phrase,
    depth: number,
    whenTrue: Instruction,
    whenFalse: Instruction,
    next: Instruction,
  ): Instruction {
    const codes = [
      { label: 'T', from: whenTrue, to: next },
      { label: 'F', from: whenFalse, to: next },
    ];
    return emit(Action.Br, phrase, 'finish', depth, next, { whenTrue, whenFalse, codes });
  }

  // The loop appears twice, to tell its first unfolding from the later ones that are inside it.
  function* loop(phrase: Loop, depth: number, next: Instruction): Recursion<Instruction> {
    const again = emit(Action.Loop, phrase, 'start', depth + 1, next);
    const body = yield before(phrase.body, depth + 1, again);
    const choice = branch(phrase, depth + 1, body, emit(Action.Skip, phrase, 'exit', depth + 1, next), next);
    const unfolded = yield before(phrase.test, depth + 1, choice);
    const codes = [
      { label: 'test', from: unfolded, to: choice },
      { label: 'body', from: body, to: again },
    ];
    Object.assign(again, { unfolded, codes });
    return emit(Action.Loop, phrase, 'start', depth, next, { unfolded, codes });
  }

  // The instruction that ends the code for a phrase. The code for its `operandsOf` comes before it.
  function last(phrase: Exclude<Phrase, Loop | Conditional>, depth: number, next: Instruction): Instruction {
    switch (phrase.kind) {
      case 'constant':
        return emit(Action.Push, phrase, 'start', depth, next, { value: phrase.value });
      case 'location':
        return emit(Action.Fetch, phrase, 'start', depth, next, { slot: slots.get(phrase.name) });
      case 'op':
        return emit(Action.Operator, phrase, 'finish', depth, next, { operator: phrase.operator });
      case 'not':
        return emit(Action.Not, phrase, 'finish', depth, next);
      case 'skip':
        return emit(Action.Skip, phrase, 'start', depth, next);
      case 'assign':
        return emit(Action.Sto, phrase, 'finish', depth, next, { slot: slots.get(phrase.target.name) });
      case 'sequence':
        return next;
      case 'input':
        return emit(Action.Read, phrase, 'start', depth, next);
      case 'print-text':
        return emit(Action.Print, phrase, 'start', depth, next);
      case 'print':
        return emit(Action.Print, phrase, 'finish', depth, next);
    }
  }

  // `[[whole]] : next`, built from the back.
  function* before(whole: Phrase, depth: number, next: Instruction): Recursion<Instruction> {
    let code = next;
    const pending = [whole];
    for (let phrase = pending.pop(); phrase; phrase = pending.pop()) {
      if (phrase.kind === 'while') code = yield* loop(phrase, depth, code);
      else if (phrase.kind === 'if') {
        const whenTrue = yield before(phrase.whenTrue, depth, code);
        const whenFalse = yield before(phrase.whenFalse, depth, code);
        code = branch(phrase, depth, whenTrue, whenFalse, code);
      } else code = last(phrase, depth, code);
      for (const operand of operandsOf(phrase)) pending.push(operand);
    }
    return code;
  }

  return recurse(before(program, 0, emit(Action.End, program, 'finish', 0)));
}

import { type Recursion, recurse } from '../../base/recursion.ts';
import type { Loop, Phrase } from '../../imp/syntax/tree.ts';
import type { Layout } from '../css-shared/engine.ts';
import { Action, type Role } from '../css-shared/site.ts';
import { Instruction } from './code.ts';

/** `[[P]]` */
export function compile(program: Phrase, { slots, sites, entries }: Layout): Instruction {
  function emit(
    action: Action,
    phrase: Phrase,
    role: Role,
    depth: number,
    next?: Instruction,
    fields: Partial<Instruction> = {},
  ): Instruction {
    const instruction = Object.assign(
      new Instruction(action, sites ? sites.length + 1 : 0, phrase, role, depth, next),
      fields,
    );
    sites?.push(instruction);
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

  function* translate(phrase: Phrase, depth: number, next: Instruction): Recursion<Instruction> {
    const starting = (action: Action, fields?: Partial<Instruction>): Instruction =>
      emit(action, phrase, 'start', depth, next, fields);
    const finishing = (action: Action, fields?: Partial<Instruction>): Instruction =>
      emit(action, phrase, 'finish', depth, next, fields);
    switch (phrase.kind) {
      case 'constant':
        return starting(Action.Push, { value: phrase.value });
      case 'location':
        return starting(Action.Fetch, { slot: slots.get(phrase.name) });
      case 'skip':
        return starting(Action.Skip);
      case 'input':
        return starting(Action.Read);
      case 'print-text':
        return starting(Action.Print);
      case 'print':
        return yield before(phrase.value, depth, finishing(Action.Print));
      case 'not':
        return yield before(phrase.operand, depth, finishing(Action.Not));
      case 'op':
        return yield before(
          phrase.right,
          depth,
          yield before(phrase.left, depth, finishing(Action.Operator, { operator: phrase.operator })),
        );
      case 'assign':
        return yield before(phrase.value, depth, finishing(Action.Sto, { slot: slots.get(phrase.target.name) }));
      case 'sequence':
        return yield before(phrase.first, depth, yield before(phrase.second, depth, next));
      case 'if': {
        const whenTrue = yield before(phrase.whenTrue, depth, next);
        const whenFalse = yield before(phrase.whenFalse, depth, next);
        return yield before(phrase.test, depth, branch(phrase, depth, whenTrue, whenFalse, next));
      }
      case 'while':
        return yield* loop(phrase, depth, next);
    }
  }

  // `[[phrase]] : next`, built from the back.
  function* before(phrase: Phrase, depth: number, next: Instruction): Recursion<Instruction> {
    const first = yield* translate(phrase, depth, next);
    entries?.set(phrase, first);
    return first;
  }

  return recurse(before(program, 0, emit(Action.End, program, 'finish', 0)));
}

import { type Recursion, recurse } from '../../base/recursion.ts';
import type { Phrase } from '../../imp/syntax/tree.ts';
import type { Layout } from '../css-shared/engine.ts';
import { Action, type Role } from '../css-shared/site.ts';
import { Code, Instruction } from './code.ts';

/** The code is the program itself. This only gives each phrase, and each instruction it will leave behind, a site. */
export function compile(program: Phrase, { slots, sites }: Layout): Code {
  function* prepare(phrase: Phrase, depth: number): Recursion<Instruction> {
    const make = (action: Action, role: Role, fields: Partial<Instruction> = {}, inside = depth): Instruction => {
      const instruction = Object.assign(
        new Instruction(action, sites ? sites.length + 1 : 0, phrase, role, inside),
        fields,
      );
      sites?.push(instruction);
      return instruction;
    };
    switch (phrase.kind) {
      case 'constant':
        return make(Action.Push, 'start', { value: phrase.value });
      case 'location':
        return make(Action.Fetch, 'start', { slot: slots.get(phrase.name) });
      case 'skip':
        return make(Action.Skip, 'start');
      case 'input':
        return make(Action.Read, 'start');
      case 'print-text':
        return make(Action.Print, 'start');
      case 'print':
        return make(Action.Output, 'start', {
          p1: yield prepare(phrase.value, depth),
          last: make(Action.Print, 'finish'),
        });
      case 'not':
        return make(Action.Split, 'start', {
          p1: yield prepare(phrase.operand, depth),
          last: make(Action.Not, 'finish'),
        });
      case 'op': {
        const last = make(Action.Operator, 'finish', { operator: phrase.operator });
        return make(Action.Split, 'start', {
          p1: yield prepare(phrase.left, depth),
          p2: yield prepare(phrase.right, depth),
          last,
        });
      }
      case 'assign': {
        const last = make(Action.Sto, 'finish', { slot: slots.get(phrase.target.name) });
        return make(Action.Assign, 'start', { p1: yield prepare(phrase.value, depth), last });
      }
      case 'sequence':
        return make(Action.Seq, 'start', {
          p1: yield prepare(phrase.first, depth),
          p2: yield prepare(phrase.second, depth),
        });
      case 'if': {
        const last = make(Action.Br, 'finish', {
          p1: yield prepare(phrase.whenTrue, depth),
          p2: yield prepare(phrase.whenFalse, depth),
        });
        return make(Action.If, 'start', { p1: yield prepare(phrase.test, depth), last });
      }
      case 'while': {
        // The loop appears twice, to tell its first unfolding from the later ones that are inside it.
        const later = make(Action.Loop, 'start', { p1: yield prepare(phrase.test, depth + 1) }, depth + 1);
        const again = make(Action.Seq, 'again', { p1: yield prepare(phrase.body, depth + 1), p2: later }, depth + 1);
        later.last = make(Action.Br, 'finish', { p1: again, p2: make(Action.Skip, 'exit', {}, depth + 1) }, depth + 1);
        return make(Action.Loop, 'start', { p1: later.p1, last: later.last });
      }
    }
  }

  const whole = recurse(prepare(program, 0));
  const end = new Instruction(Action.End, sites ? sites.length + 1 : 0, program, 'finish', 0);
  sites?.push(end);
  return new Code(whole, new Code(end));
}

import { take } from '../../../base/collections.ts';
import { listed } from '../../../base/text.ts';
import type { Entities } from '../../../haskell/core/entities.ts';
import type { Letter } from '../../rules.ts';
import { Form } from '../code.ts';
import type { HaskellConfig } from '../config.ts';
import type { RuleName } from '../rule-table.ts';
import { type Call, callAt, type Thunk } from '../values.ts';
import { cellsAt, MachineText, operatorOf, stackOf, subjectsOf } from './parts.ts';
import { ARGUMENT, routineText, thunkName } from './show.ts';

const SHOWN = 60;

/** What a step does, in a sentence, and what the letters of its rule stand for. */
export interface Account {
  readonly sentence: string;
  readonly letters: readonly Letter[];
}

const account = (sentence: string, letters: Record<string, string> = {}): Account => ({
  sentence,
  letters: Object.entries(letters),
});

/** `next` is the configuration after the step. Each is read only while the heap is as it has it. */
export function accountOf(entities: Entities, config: HaskellConfig, next: HaskellConfig, limit = SHOWN): Account {
  const { node, form } = config;
  const after = new MachineText(entities, next, limit);
  const result = next.value ? after.values.show(next.value) : after.control();
  const grown = next.node.scope.size - node.scope.size;
  const added = take(cellsAt(next), Math.max(0, grown))
    .reverse()
    .filter(([{ binder }]) => binder && !binder.isHidden);
  const bound = listed(
    added.map(([{ binder }, { value }]) => `${binder?.name} = ${after.values.show(value)}`),
    'and',
  );
  const now = new MachineText(entities, config, limit);
  const [code, value] = [now.code(node), config.value ? now.values.show(config.value) : ''];
  const forced = (): string => thunkName(next.stack?.held as Thunk);
  const subjects = (): string => now.args(subjectsOf(config));

  switch (next.lastRule as RuleName) {
    case 'val':
      return account(`${node.form === Form.Native ? now.control() : result} is a value already`, { v: result });
    case 'var':
      return account(`${code} has the value ${result}`, { x: code, V: result });
    case 'force':
      return account(`${code} is needed, so evaluate its thunk ${forced()} = ${now.code(next.node)}`, {
        x: code,
        t: forced(),
        e: now.code(next.node),
      });
    case 'update': {
      const t = thunkName(config.held as Thunk);
      return account(`keep ${value} as the value of ${t}, so that it is not worked out again`, { t, V: value });
    }
    case 'let':
      return account(
        `define ${
          listed(
            added.map(([{ binder }]) => binder?.name ?? ''),
            'and',
          ) || 'a shared value'
        }, to be evaluated only if needed`,
        { e: now.code(next.node) },
      );
    case 'app':
      return account(`evaluate the function ${now.code(node.next)} first; its arguments wait`, {
        e: now.code(node.next),
      });
    case 'call': {
      const { routine, args } = callAt(next);
      const letters = { f: routineText(routine, limit).text, 'c1 … ck': now.args(args) };
      return account(`call ${now.values.call(routine, args)}`, letters);
    }
    case 'partial':
      return account(`${result} is a function that needs more arguments`);
    case 'case':
      return account(`match ${now.code(node.parts[0])}, evaluating only as much as the patterns need`, {
        e: now.code(node.parts[0]),
      });
    case 'demand': {
      const who = node.form === Form.Native ? (config.env as Call).routine.name : code;
      return account(`${who} must look at ${forced()} = ${now.code(next.node)}, so evaluate that first`, {
        t: forced(),
        e: now.code(next.node),
      });
    }
    case 'match':
      return account(`${code} matches${bound ? `, with ${bound}` : ''}`, { 'c1 … ck': subjects(), 'p1 … pk': code });
    case 'mismatch':
      return account(`${code} does not match ${subjects()}, so try the next`, {
        'c1 … ck': subjects(),
        'p1 … pk': code,
      });
    case 'test':
      return account(`evaluate the ${node.progress ? 'guard' : 'test'} ${now.code(node.parts[0])}`, {
        e: now.code(node.parts[0]),
      });
    case 'br':
      return account(`${now.code(node.parts[0])} is ${value}, so go on to ${result}`, { V: value, ei: result });
    case 'left':
    case 'right': {
      const side = next.lastRule;
      return account(`${operatorOf(node)} needs its ${side} operand, ${now.code(next.node)}`, {
        op: operatorOf(node),
        [side === 'left' ? 'e1' : 'e2']: now.code(next.node),
      });
    }
    case 'op': {
      const [waiting] = stackOf(config);
      const hole = config.value && now.values.show(config.value, ARGUMENT);
      const sum =
        hole && (form === Form.Left || form === Form.Right)
          ? now.frame(waiting).replace('□', () => hole)
          : now.control();
      return account(`${sum} is ${result}`, { 'U op V': sum });
    }
    case 'prim':
      return account(`${now.control()} gives ${result}`);
    case 'seq':
      return account(`evaluate ${now.code(node.parts[0])} first, whether or not it is needed`, {
        e1: now.code(node.parts[0]),
      });
    case 'discard':
      return account(`that is evaluated, so go on to ${result}`, { V: value, e2: result });
    case 'draw':
      return account(`take the next element${bound ? `: ${bound}` : ''}`);
    case 'exhaust':
      return account(`${code} has no more elements`);
    case 'yield':
      return account(`${code} is the next element; the rest of the list can wait`, { e: code });
    case 'bind':
      return account('run the first part of this action; the rest waits for it');
    case 'perform': {
      const written = Array.from(
        config.world.transcript.between(config.written, next.written),
        ({ text }) => text,
      ).join('');
      return account(written ? `write ${JSON.stringify(written.slice(0, limit))}` : `carry out ${value}`, {
        action: value,
      });
    }
    case 'return':
      return account('that action is over, so go on with what follows it');
    case 'catch':
      return account('run this action, with a handler waiting for any exception');
    case 'raise':
      return account(
        next.stack === config.stack
          ? 'nothing catches this exception, so work out its message'
          : 'throw the exception to the nearest handler',
      );
  }
}

import { take } from '../../../base/collections.ts';
import { showConstant } from '../../../base/constant.ts';
import { listed, quoted } from '../../../base/text.ts';
import type { Entities } from '../../../haskell/core/entities.ts';
import type { Letter } from '../../rules.ts';
import { Form } from '../code.ts';
import type { HaskellConfig } from '../config.ts';
import type { RuleName } from '../rule-table.ts';
import { type Call, callAt, type Thunk } from '../values.ts';
import { Choice } from './choice.ts';
import { cellsAt, subjectsOf } from './in-scope.ts';
import { beforeWrapping } from './overflow.ts';
import { MachineText, operatorOf, stackOf } from './parts.ts';
import { routineText, thunkName, ValuePrinter } from './show.ts';
import { ARGUMENT } from './source-text.ts';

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
  // A rule's letters name the thunks as the heap does. The sentence says what they stand for.
  const plain = new ValuePrinter(entities, limit);
  const after = new MachineText(entities, next, limit);
  const hasValue = next.form >= Form.Update;
  const result = next.value && hasValue ? after.values.show(next.value) : after.control();
  const outcome = next.value && hasValue ? plain.show(next.value) : plain.code(next);
  const grown = next.node.scope.size - node.scope.size;
  const added = take(cellsAt(next), Math.max(0, grown))
    .reverse()
    .filter(([{ binder }]) => binder && !binder.isHidden);
  const bound = listed(
    added.map(([{ binder }, { value }]) => `${binder?.name} = ${plain.expression(value)}`),
    'and',
  );
  const now = new MachineText(entities, config, limit);
  const [code, value] = [now.code(node), config.value ? now.values.show(config.value) : ''];
  const forced = (): string => thunkName(next.stack?.held as Thunk);
  const subjects = (): string => now.args(subjectsOf(config));
  const partAt = (place: number): string => plain.code({ node: node.parts[place], env: config.env });
  const choice = new Choice(entities, config, limit);
  function wrapping(): string {
    const exact = beforeWrapping(config);
    return exact === undefined ? '' : `, because ${showConstant(exact, limit)} does not fit in an Int`;
  }

  switch (next.lastRule as RuleName) {
    case 'val':
      return account(`${outcome} is a value already`, { v: result });
    case 'var':
      return account(`${code} has the value ${outcome}`, { x: code, V: result });
    case 'force':
      return account(`${code} is needed now, so evaluate ${plain.expression(next.stack?.held as Thunk)}`, {
        x: code,
        t: forced(),
        e: now.code(next.node),
      });
    case 'update': {
      const thunk = config.held as Thunk;
      const sentence = `${plain.expression(thunk)} is ${outcome}; that is kept, so it is not worked out again`;
      return account(sentence, { t: thunkName(thunk), V: value });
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
      if (form < Form.Update && node.expr.kind === 'apply' && node.expr.style === 'do')
        return account(`${quoted(partAt(0))} is the next statement of this do block`, letters);
      // The `print` around a bare value has no text of its own.
      if (config.step === 0 && node.expr.kind === 'apply' && node.expr.fn.span === node.expr.args[0]?.span)
        return account(`start on ${partAt(0)}, whose value is to be printed`, letters);
      return account(`call ${plain.application(callAt(next))}`, letters);
    }
    case 'partial':
      return account(`${outcome} is a function that needs more arguments`);
    case 'case':
      return account(`look at ${partAt(0)}, evaluating only as much as the patterns need`, {
        e: now.code(node.parts[0]),
      });
    case 'demand': {
      const needed = plain.expression(next.stack?.held as Thunk);
      const who = node.form === Form.Native ? routineText((config.env as Call).routine, limit).text : quoted(code);
      return account(choice.demand(needed) ?? `${who} must look at ${needed}, so evaluate that first`, {
        t: forced(),
        e: now.code(next.node),
      });
    }
    case 'match':
      return account(choice.match(bound), { 'c1 … ck': subjects(), 'p1 … pk': code });
    case 'mismatch':
      return account(choice.mismatch(next.node), {
        'c1 … ck': subjects(),
        'p1 … pk': code,
      });
    case 'test':
      return account(choice.test(), {
        e: now.code(node.parts[0]),
      });
    case 'br':
      return account(choice.branch(value === 'True', next.node, outcome), { V: value, ei: result });
    case 'left':
    case 'right': {
      const side = next.lastRule;
      return account(`${operatorOf(node)} needs its ${side} operand, ${partAt(side === 'left' ? 0 : 1)}`, {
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
      const filled =
        form === Form.Binary ? `${partAt(0)} ${operatorOf(node)} ${partAt(1).replace(/^-.*/, '($&)')}` : sum;
      return account(hasValue ? `${filled} is ${outcome}${wrapping()}` : `${filled} has no value`, { 'U op V': sum });
    }
    case 'prim':
      return account(`${plain.application(config.env as Call)} gives ${outcome}${wrapping()}`);
    case 'seq':
      return account(`evaluate ${partAt(0)} first, whether or not it is needed`, {
        e1: now.code(node.parts[0]),
      });
    case 'discard':
      return account(`that is evaluated, so go on to ${plain.code(next)}`, { V: value, e2: result });
    case 'draw':
      return account(`${quoted(code)} takes the next element${bound ? `: ${bound}` : ''}`);
    case 'exhaust':
      return account(`${quoted(code)} has no more elements`);
    case 'yield':
      return account(`${partAt(0)} is the next element; the rest of the list can wait`, { e: code });
    case 'bind':
      return account('run the first part of this action; the rest waits for it');
    case 'perform': {
      const written = config.world.transcript.textBetween(config.written, next.written);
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

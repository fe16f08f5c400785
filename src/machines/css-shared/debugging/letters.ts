import { take } from '../../../base/collections.ts';
import { showConstant } from '../../../base/constant.ts';
import { printPhrase, showText } from '../../../imp/syntax/print.ts';
import { childrenOf } from '../../../imp/syntax/tree.ts';
import { showField } from '../../fields.ts';
import type { Letter, RuleBook } from '../../rules.ts';
import { colonList, itemsOf, showEach } from '../../stack.ts';
import type { CssConfig } from '../config.ts';
import type { Engine } from '../engine.ts';
import { Action, subjectOf } from '../site.ts';

const POPPED: ReadonlyMap<Action, readonly string[]> = new Map([
  [Action.Operator, ['n1', 'n2']],
  [Action.Not, ['b']],
  [Action.Br, ['b']],
  [Action.Sto, ['c']],
  [Action.Print, ['c']],
]);

/** The letters for what the next instruction holds. */
function heldBy({ head, channels }: CssConfig, limit: number): Letter[] {
  const { action, phrase, role } = head;
  const parts = (role === 'again' ? [childrenOf(phrase)[1], phrase] : childrenOf(phrase)).map((part) =>
    printPhrase(part, { limit }),
  );
  const named = (...letters: string[]): Letter[] => letters.map((letter, index) => [letter, parts[index]]);
  switch (action) {
    case Action.Push:
      return [['c', showConstant(head.value, limit)]];
    case Action.Fetch:
    case Action.Sto:
      return [['l', subjectOf(head)]];
    case Action.Operator:
      return [['op', subjectOf(head)]];
    case Action.Read:
      return channels.next === undefined ? [] : [['n', showConstant(channels.next, limit)]];
    case Action.Print:
      return phrase.kind === 'print-text' ? [['text', showText(phrase.text, limit)]] : [];
    case Action.Split:
      return parts.length > 1 ? [...named('P1', 'P2'), ['op', subjectOf(head)]] : named('P');
    case Action.Assign:
      return [['l', subjectOf(head)], ...named('P')];
    case Action.Seq:
      return named('P1', 'P2');
    case Action.If:
      return named('P', 'P1', 'P2');
    case Action.Output:
      return named('P');
    default:
      return [];
  }
}

export function cssRules<Code>(
  engine: Engine<Code>,
  stateOf: (config: CssConfig, limit: number) => Record<string, string>,
): RuleBook<CssConfig<Code>> {
  return {
    parts: ['C', 'S', 's'],
    legend: 's{l ↦ c} is the state s with l now holding c, and s(l) is what l holds.',
    table: [...engine.rules.values()],
    at(config, limit) {
      const { head, stack, code } = config;
      const rule = engine.rules.get(head.action);
      const popped = head.phrase.kind === 'print-text' ? [] : (POPPED.get(head.action) ?? []);
      const operands = take(itemsOf(stack), popped.length);
      const rest = operands.reduce((cell) => cell?.below ?? null, stack);
      const letters: Letter[] = [
        ...heldBy(config, limit),
        ...engine.codeLetters(code, limit),
        ...operands.map((value, index): Letter => [popped[index], engine.showValue(value, limit)]),
        ['S', colonList(showEach(itemsOf(rest), engine.showValue, limit))],
        ['s', showField(stateOf(config, limit))],
      ];
      return rule && { rule, letters };
    },
  };
}

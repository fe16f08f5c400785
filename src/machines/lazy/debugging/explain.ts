import { quoted } from '../../../base/text.ts';
import type { Letter, RuleBook } from '../../rules.ts';
import { colonList, showEach } from '../../stack.ts';
import { framesOf, type LazyConfig, Waits } from '../config.ts';
import { LEGEND, rulesFor } from '../rule-table.ts';
import { Applied, Form, partsOf, type Ref, Thunk } from '../values.ts';
import { calleeAt, ruleAt } from './rules.ts';
import { bracketed, isNamed, nameOf, Terms } from './terms.ts';

const BRIEF = 36;

export function explain(config: LazyConfig, after: LazyConfig, shares: boolean): string {
  const [now, next] = [config, after].map((at) => new Terms(at, shares, BRIEF));
  const { node, ref, stack, visit } = config;
  const shown = (part: Ref | undefined, terms = now): string => quoted(terms.text(terms.of(part ?? null)));
  const written = (index?: number): string =>
    quoted(now.text(index === undefined ? node.expr : node.parts[index].expr));
  const reached = after.hasValue
    ? `the value ${shown(after.ref, next)}`
    : `${shown(after.ref, next)}, not yet evaluated`;
  switch (ruleAt(config, shares)) {
    case 'val':
      return `${written()} is a value already`;
    case 'var': {
      const bound = visit.env.argument(node.index);
      return `look up ${written()}: it is ${shares && isNamed(bound) && after.hasValue ? `${nameOf(bound)}, which is done, with ` : ''}${reached}`;
    }
    case 'const':
      return `${written()} is a constant: it is ${after.hasValue ? reached : 'not yet evaluated'}`;
    case 'enter':
      return `evaluate ${quoted(now.text(now.held(ref as Thunk)))} in its own environment; nothing is kept for its next use`;
    case 'force':
      return `evaluate ${nameOf(ref as Thunk)} = ${now.text(now.held(ref as Thunk))}, and push a marker to update it`;
    case 'update':
      return `store ${shown(ref)} in ${nameOf(stack.held as Thunk)}, so that it is never evaluated again`;
    case 'app':
      return `push the argument ${written(1)} unevaluated${shares && after.made > config.made ? `, as t${after.made}` : ''}, and go on with ${written(0)}`;
    case 'grab':
      return `${shown(ref)} takes the argument ${shown(stack.held)}, and needs more`;
    case 'call':
      return `${after.visit.env.fn.name} has its arguments: enter it with ${bindingsOf(after, next, 3 * BRIEF)
        .reverse()
        .join(', ')}`;
    case 'cons':
    case 'pack':
      return `build ${reached}, without evaluating its parts`;
    case 'left':
    case 'test':
    case 'match':
      return `${written(0)} is needed now: evaluate it, and keep ${quoted(next.frameText(after.stack))} on the stack`;
    case 'right':
      return `the left operand is ${shown(ref)}: now evaluate the right one`;
    case 'br':
      return `the test is ${shown(ref)}: go on with ${written(ref ? 1 : 2)}`;
    case 'parts':
      return `${shown(stack.held)} and ${shown(ref)} are alike so far: compare the next parts`;
    case 'open':
      return `all of ${shown(ref)} is needed: evaluate its parts in turn`;
    case 'part':
      return `this part is ${shown(ref)}: ${after.stack.height < stack.height ? 'it was the last' : 'go on to the next'}`;
    default:
      return `${quoted(now.text(now.wrapped(stack, now.control())))} is ${reached}`;
  }
}

/** `x = t1`, last parameter first. */
export function bindingsOf({ visit: { env } }: LazyConfig, terms: Terms, limit: number): string[] {
  const bindings = [...partsOf(env).entries()].reverse();
  return showEach(
    bindings,
    ([index, ref]) => `${env.fn.params[index].name} = ${bracketed(terms.text(terms.of(ref)))}`,
    limit,
  );
}

const OPERAND_LETTERS: Readonly<Record<string, readonly string[]>> = {
  if: ['P', 'P1', 'P2'],
  apply: ['P1', 'P2'],
  op: ['P1', 'P2'],
  cons: ['P1', 'P2'],
};

function lettersAt(config: LazyConfig, shares: boolean, limit: number): Letter[] {
  const terms = new Terms(config, shares, limit);
  const { node, ref, stack, hasValue } = config;
  const shown = (part: Ref | undefined): string => terms.text(terms.of(part ?? null));
  const numbered = (letter: string, texts: readonly string[]): Letter[] =>
    texts.slice(0, 6).map((text, index) => [`${letter}${index + 1}`, text]);
  const operands = node.parts.map(({ expr }) => terms.text(expr));
  const named =
    OPERAND_LETTERS[node.expr.kind]?.map((letter, index): Letter => [letter, operands[index]]) ??
    (operands.length === 1 ? [['P', operands[0]]] : numbered('P', operands));

  function own(): Letter[] {
    if (ref instanceof Thunk)
      return [...(shares ? [['t', nameOf(ref)] as const] : []), ['P', terms.text(ref.node.expr)]];
    if (ref === undefined)
      return node.parts.length > 0
        ? named
        : [[node.form === Form.Value ? 'V' : node.form === Form.Variable ? 'x' : 'K', terms.text(node.expr)]];
    const parts = numbered('c', partsOf(ref).map(shown));
    if (stack.waits === Waits.Argument && ref instanceof Applied)
      return [['F', ref.fn.name], ...parts, [calleeAt(config) ? 'ca' : 'c', shown(stack.held)]];
    if (stack.waits === Waits.Update)
      return [
        ['t', shown(stack.held)],
        ['V', shown(ref)],
      ];
    if (stack.waits === Waits.Right)
      return [
        ['U', shown(stack.held)],
        ['V', shown(ref)],
      ];
    return [['V', shown(ref)], ...(stack.waits === Waits.Left || stack.waits === Waits.Test ? named.slice(1) : parts)];
  }
  const rest = hasValue && ruleAt(config, shares) !== 'open' ? stack.below : stack;
  return [
    ...own(),
    ['E', colonList(bindingsOf(config, terms, limit))],
    ['S', colonList(showEach(framesOf(rest), (frame) => terms.frameText(frame), limit))],
  ];
}

export function lazyRules(shares: boolean): RuleBook<LazyConfig> {
  const rules = rulesFor(shares);
  return {
    parts: ['C', 'E', 'S', ...(shares ? ['H'] : [])],
    legend: LEGEND,
    table: [...rules.values()],
    reason(config) {
      const terms = new Terms(config, shares, BRIEF);
      const callee = config.ref instanceof Applied && config.stack.waits === Waits.Argument ? config.ref : undefined;
      const count = callee ? `, and this is argument ${callee.count + 1} of ${callee.fn.params.length}` : '';
      return config.hasValue
        ? `C is a value and the top of the stack is ${quoted(terms.frameText(config.stack))}${count}`
        : undefined;
    },
    at(config, limit) {
      const rule = rules.get(ruleAt(config, shares) ?? '');
      return rule && { rule, letters: lettersAt(config, shares, limit) };
    },
  };
}

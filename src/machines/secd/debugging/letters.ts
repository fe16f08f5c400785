import { take } from '../../../base/collections.ts';
import { quoted } from '../../../base/text.ts';
import { showValue } from '../../../fun/core/print-value.ts';
import { Closure, Cons, Data, type Value } from '../../../fun/core/value.ts';
import { type Linked, showCode } from '../../linked-code.ts';
import type { Letter, RuleBook } from '../../rules.ts';
import { colonList, itemsOf, type Stack, showStack } from '../../stack.ts';
import { type Instruction, Op } from '../code.ts';
import { type SecdConfig, stackStatus, statusOf } from '../config.ts';
import { operandCount } from '../context.ts';
import { LEGEND, RULES, TERMS } from '../rule-table.ts';
import { showWholeEnvironment } from './environment.ts';
import { ARGUMENT_KINDS, kindOf, ruleAt } from './rules.ts';

const MOST_NUMBERED = 6;
const countOf = (status: string): string => status.replace('Av ', '');

/** What the letters of the next rule stand for in one configuration. */
class Letters {
  constructor(
    private readonly config: SecdConfig,
    private readonly bodies: readonly Instruction[],
    private readonly limit: number,
  ) {}

  private value = (value: Value): string => showValue(value, this.limit);
  private stack = (stack: Stack<Value>): string => showStack(stack, showValue, this.limit);
  private code = (from: Linked, to?: Linked): string => showCode(from, this.limit, to);
  private numbered = (letter: string, values: readonly Value[]): Letter[] =>
    values.slice(0, MOST_NUMBERED).map((value, index) => [`${letter}${index + 1}`, this.value(value)]);

  all(): Letter[] {
    const { stack, env, code, dump, depth } = this.config;
    const saved = (count: number): Letter => ['D', count > 0 ? `${count} saved` : '-'];
    const environment = (...from: [Closure, SecdConfig['dump']]): string =>
      colonList(showWholeEnvironment(...from, this.limit));
    if (code.op === Op.End && dump) {
      return [
        ['T', this.stack(stack)],
        ['β', countOf(stackStatus(stack))],
        ['α', countOf(stackStatus(dump.stack))],
        ["E'", environment(env, dump)],
        ['S', this.stack(dump.stack)],
        ['E', environment(dump.env, dump.dump)],
        ['C', this.code(dump.call.next)],
        saved(depth - 1),
      ];
    }
    const operands = take(itemsOf(stack), operandCount(code));
    const rest = operands.reduce<Stack<Value>>((cell) => cell?.below ?? null, stack);
    const hasStatus = !RULES[ruleAt(this.config) ?? '']?.isAdded;
    return [
      ...this.own(operands),
      ...(hasStatus ? [['α', countOf(stackStatus(stack))] as const] : []),
      ['S', this.stack(rest)],
      ['E', environment(env, dump)],
      ['C', this.code(code.next)],
      saved(depth),
    ];
  }

  private own(operands: readonly Value[]): Letter[] {
    const { code, env } = this.config;
    const [top, second] = operands;
    const name = code.name(this.limit);
    switch (code.op) {
      case Op.Push: {
        const letter = code.value instanceof Closure ? 'F' : ruleAt(this.config) === 'num' ? 'n' : 'c';
        return code.expr.kind === 'nil' ? [] : [[letter, name]];
      }
      case Op.Var: {
        const value = env.argument(code.index);
        return [
          ['x', name],
          ['T', this.value(value)],
          ['δ', countOf(statusOf([value]))],
        ];
      }
      case Op.Const:
        return [
          ['K', name],
          ['[[E_K]]', this.code(this.bodies[(code.value as Closure).fn.index])],
        ];
      case Op.App:
        return this.application(second as Closure, top);
      case Op.Operator:
        return [
          ['m', this.value(second)],
          ['op', code.operator],
          ['n', this.value(top)],
        ];
      case Op.Br:
        return [
          ['b', this.value(top)],
          ['C1', this.code(code.whenTrue, code.next)],
          ['C2', this.code(code.whenFalse, code.next)],
        ];
      case Op.Cons:
        return [
          ['V', this.value(second)],
          ['W', this.value(top)],
        ];
      case Op.Hd:
      case Op.Tl:
        return top instanceof Cons
          ? [
              ['V', this.value(top.head)],
              ['W', this.value(top.tail)],
            ]
          : [];
      case Op.Pack:
        return [['K', code.con.name], ['k', String(code.con.arity)], ...this.numbered('V', operands.toReversed())];
      case Op.Is:
        return [
          ['K', code.con.name],
          ['V', this.value(top)],
        ];
      case Op.Field:
        return [
          ['i', String(code.index + 1)],
          ['K', code.con.name],
          ...this.numbered('V', top instanceof Data ? top.fields : []),
        ];
      case Op.Elist:
        return [['V', this.value(top)]];
      default:
        return [
          ['op', name.slice('OP('.length, -1)],
          ['V', this.value(top)],
        ];
    }
  }

  /** Where the argument is an application value, the slides call that one's function F, and the one applied G. */
  private application(fn: Closure, argument: Value): Letter[] {
    const applied = fn.with(argument);
    const { name, params, index } = applied.fn;
    const inner = argument instanceof Closure ? argument : undefined;
    const [letter, prime] = inner && inner.count > 0 ? ['G', "'"] : ['F', ''];
    const letters: Letter[] = [
      [letter, name],
      ['a', String(params.length)],
      ...this.numbered(`S${prime}`, applied.arguments()),
    ];
    if (inner) letters.push([prime ? 'F' : 'H', inner.fn.name], ...this.numbered('S', inner.arguments()));
    if (applied.count < params.length) return [...letters, [`k${prime}`, String(applied.count)]];
    const parameters = params.slice(0, MOST_NUMBERED).map((param, place): Letter => [`x${place + 1}`, param.name]);
    return [...letters, ...parameters, [`[[E_${letter}]]`, this.code(this.bodies[index])]];
  }
}

export const secdRules = (bodies: readonly Instruction[]): RuleBook<SecdConfig> => ({
  parts: ['S', 'E', 'C', 'D'],
  legend: LEGEND,
  table: Object.values(RULES),
  terms: TERMS,
  reason({ code, stack }) {
    if (code.op === Op.Var) return `C starts with ${quoted(code.name(40))}, a variable that E has a value for`;
    if (code.op === Op.End) return 'C is empty and D is not';
    const fn = stack?.below?.top;
    if (code.op !== Op.App || !stack || !(fn instanceof Closure)) return undefined;
    const { name, params } = fn.fn;
    const has =
      fn.count + 1 < params.length ? `only ${fn.count + 1} of its ${params.length} arguments` : 'all its arguments';
    return `${name} now has ${has}, and the argument ${quoted(showValue(stack.top, 40))} is ${ARGUMENT_KINDS[kindOf(stack.top)]}`;
  },
  at(config, limit) {
    const name = ruleAt(config) ?? '';
    const rule = RULES[name === 'op' && config.code.op !== Op.Operator ? 'unary' : name];
    return rule && { rule, letters: new Letters(config, bodies, limit).all() };
  },
});

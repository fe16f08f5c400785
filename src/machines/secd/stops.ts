import { once, remembered } from '../../base/collections.ts';
import { type Expr, type Fn, subterms } from '../../fun/core/expr.ts';
import type { FunProgram } from '../../fun/program.ts';
import { lineOf, type Span } from '../../source/source.ts';
import { type Flow, lineStarts } from '../line-starts.ts';
import type { Kind, Stops, Trigger } from '../stops.ts';
import { type Instruction, Op } from './code.ts';
import type { Compiled } from './compile.ts';
import type { SecdConfig } from './config.ts';
import { ARGUMENT_KINDS, CALL_RULES, CAV_RULES, calleeAt, ruleAt, ruleFor } from './rules.ts';

const RULE_SUMMARIES: Readonly<Record<string, string>> = {
  num: 'a number is pushed',
  bool: 'a boolean is pushed',
  fn: 'a function is pushed',
  var: 'a variable is looked up',
  const: 'a constant is entered',
  res: 'a call returns (the same as restore)',
};

const INSTRUCTION_SUMMARIES: Readonly<Record<string, string>> = {
  BR: 'a branch is chosen',
  NIL: 'the empty list is pushed',
  CONS: 'a list cell is built',
  HD: 'the head of a list is taken',
  TL: 'the tail of a list is taken',
  ELIST: 'a list is tested for being empty',
};

/**
 * What can be told of an `APP` from the program text alone. A breakpoint skips the sites where it could never hold,
 * which keeps the run at full speed.
 */
function foresee({ expr }: Instruction): { callee?: Fn; calls?: boolean; takesData: boolean } {
  let head = expr;
  let count = 0;
  for (; head.kind === 'apply' && count <= 64; head = head.fn) count++;
  const takesData = expr.kind === 'apply' && ['constant', 'nil', 'op', 'cons'].includes(expr.argument.kind);
  if (head.kind !== 'identifier' || count > head.fn.params.length) return { takesData };
  return { callee: head.fn, calls: count === head.fn.params.length, takesData };
}

const firstPartOf = (expr: Expr): Expr => {
  let first = expr;
  while (subterms(first).length > 0) first = subterms(first)[0];
  return first;
};

export function secdStops(program: FunProgram, { sites, bodies }: Compiled): Stops<SecdConfig> {
  const where = (wanted: (instruction: Instruction) => boolean): number[] =>
    sites.filter(wanted).map(({ site }) => site);
  const callable = program.functions.filter((fn) => fn !== program.main);
  const subjects = callable.map(({ name }) => name);
  const isReturn = ({ op, fn }: Instruction): boolean => op === Op.End && fn !== program.main;

  const calls = (name?: string): Trigger<SecdConfig> => ({
    sites: where((instruction) => {
      if (instruction.op !== Op.App && instruction.op !== Op.Const) return false;
      const { callee, calls: surelyCalls } = foresee(instruction);
      return surelyCalls !== false && (name === undefined || callee === undefined || callee.name === name);
    }),
    test: (config) => {
      const callee = calleeAt(config);
      return callee !== undefined && (name === undefined || callee.fn.name === name);
    },
  });

  const applicationRule = (name: string, argumentKind: number, isCall: boolean): Kind<SecdConfig> => ({
    name,
    summary: `APP ${isCall ? 'calls' : 'cannot call yet'}; the argument is ${ARGUMENT_KINDS[argumentKind]}`,
    trigger: () => ({
      sites: where((instruction) => {
        const known = instruction.op === Op.App ? foresee(instruction) : undefined;
        return known !== undefined && known.calls !== !isCall && !(known.takesData && argumentKind > 0);
      }),
      test: (config) => ruleAt(config) === name,
    }),
  });

  const simple = ([name, summary]: [string, string]): Kind<SecdConfig> => ({
    name,
    summary,
    trigger: () => ({
      sites: where(
        (instruction) =>
          ruleFor(instruction) === name.toLowerCase() && (instruction.op !== Op.End || isReturn(instruction)),
      ),
    }),
  });

  const kinds = (): Kind<SecdConfig>[] => [
    { name: 'call', summary: 'a function or constant is about to be entered', subjects, trigger: calls },
    {
      name: 'restore',
      summary: 'a call is about to return',
      subjects,
      trigger: (name) => ({
        sites: where((instruction) => isReturn(instruction) && (name ?? instruction.fn.name) === instruction.fn.name),
      }),
    },
    {
      name: 'APP',
      summary: 'a function is applied to an argument',
      trigger: () => ({ sites: where(({ op }) => op === Op.App) }),
    },
    {
      name: 'OP',
      summary: 'an operator is applied',
      subjects: [
        ...new Set(sites.flatMap(({ op, operator }) => (op === Op.Not ? 'not' : op === Op.Operator ? operator : []))),
      ],
      trigger: (operator) => ({
        sites: where(
          (instruction) => ruleFor(instruction) === 'op' && (!operator || instruction.name(0) === `OP(${operator})`),
        ),
      }),
    },
    ...Object.entries({ ...INSTRUCTION_SUMMARIES, ...RULE_SUMMARIES }).map(simple),
    ...CALL_RULES.map((name, index) => applicationRule(name, index, true)),
    ...CAV_RULES.map((name, index) => applicationRule(name, index, false)),
  ];

  function lines(): Map<number, number[]> {
    const lineIn = (span: Span): number | undefined => (span.source === program.source ? lineOf(span) : undefined);
    const flowOf = (expr: Expr): Flow<Expr> =>
      expr.kind === 'if'
        ? { line: lineIn(expr.span), inOrder: [expr.test], branches: [expr.whenTrue, expr.whenFalse] }
        : { line: lineIn(expr.span), inOrder: subterms(expr) };
    const siteOf = new Map(sites.filter(({ op }) => op !== Op.End).map(({ expr, site }) => [expr, site]));
    const found = new Map<number, number[]>();
    for (const fn of program.functions) {
      const heading = lineIn(fn.span);
      if (fn.madeFrom === 'primitive' || heading === undefined) continue;
      const starts = lineStarts(fn.body, flowOf, [heading]);
      // The rest of a `let` only carries on with the visit that its value was part of.
      if (fn.madeFrom === 'function') starts.push([heading, fn.body]);
      for (const [line, expr] of starts) remembered(found, line, () => []).push(siteOf.get(firstPartOf(expr)) ?? 0);
    }
    return found;
  }

  const reducing = [Op.Operator, Op.Not, Op.Br, Op.Hd, Op.Tl, Op.Elist, Op.Const, Op.App];
  return {
    kinds: once(kinds),
    entries: once(() => new Map(callable.map((fn) => [fn.name, bodies[fn.index].site]))),
    lines: once(lines),
    next: ({ depth }) => ({ sites: [], floor: depth }),
    outside: ({ depth }) => depth - 1,
    reductions: once(() => ({
      sites: where(({ op }) => reducing.includes(op)),
      test: (config) => config.code.op !== Op.App || calleeAt(config) !== undefined,
    })),
    rebindings: once(() => [...calls().sites, ...where(isReturn)]),
    descents: once(() => calls().sites),
  };
}

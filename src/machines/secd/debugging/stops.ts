import { once } from '../../../base/collections.ts';
import type { Fn } from '../../../fun/core/expr.ts';
import type { FunProgram } from '../../../haskell/to-fun/program.ts';
import { callsAt, kindAt, OVER_CALLS, siteFinder } from '../../debugging/stops.ts';
import { entriesOf } from '../../fun-shared/program.ts';
import type { Kind, Stops, Trigger } from '../../stops.ts';
import { type Instruction, Op } from '../code.ts';
import type { Compiled } from '../compile.ts';
import type { SecdConfig } from '../config.ts';
import { secdLines } from './lines.ts';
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
  const takesData =
    expr.kind === 'apply' && ['constant', 'string', 'nil', 'op', 'cons', 'pack'].includes(expr.argument.kind);
  if (head.kind !== 'identifier' || count > head.fn.params.length) return { takesData };
  return { callee: head.fn, calls: count === head.fn.params.length, takesData };
}

/** What Haskell's forms need. */
const DATA_SUMMARIES: Readonly<Record<string, string>> = {
  PACK: 'a constructor builds a value',
  IS: 'a value is tested for its constructor',
  FIELD: 'a field of a value is taken',
  char: 'a character is pushed',
  str: 'a string is pushed',
};

export function secdStops(program: FunProgram, compiled: Compiled): Stops<SecdConfig> {
  const { sites } = compiled;
  const where = siteFinder(sites);
  const callable = program.functions.filter((fn) => fn !== program.main);
  const subjects = callable.map(({ name }) => name);
  const isReturn = ({ op, fn }: Instruction): boolean => op === Op.End && fn !== program.main;

  function calls(name?: string): Trigger<SecdConfig> {
    const mayCall = (instruction: Instruction): boolean => {
      if (instruction.op !== Op.App && instruction.op !== Op.Const) return false;
      const { callee, calls: surelyCalls } = foresee(instruction);
      return surelyCalls !== false && (name === undefined || callee === undefined || callee.name === name);
    };
    return callsAt<SecdConfig>(where(mayCall), (config) => calleeAt(config)?.fn.name, name);
  }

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

  const withRule = (rule: string): Instruction[] =>
    sites.filter(
      (instruction) => ruleFor(instruction) === rule && (instruction.op !== Op.End || isReturn(instruction)),
    );
  const simple = ([name, summary]: [string, string]): Kind => kindAt(name, summary, withRule(name.toLowerCase()));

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
    kindAt('APP', 'a function is applied to an argument', withRule('APP')),
    kindAt('OP', 'an operator is applied', withRule('op'), (instruction) =>
      instruction.name(0).slice('OP('.length, -1),
    ),
    ...Object.entries({ ...INSTRUCTION_SUMMARIES, ...RULE_SUMMARIES }).map(simple),
    ...Object.entries(DATA_SUMMARIES).map((entry) => ({ ...simple(entry), givesWay: true })),
    ...CALL_RULES.map((name, index) => applicationRule(name, index, true)),
    ...CAV_RULES.map((name, index) => applicationRule(name, index, false)),
  ];

  const reducing = [Op.Operator, Op.Not, Op.Br, Op.Hd, Op.Tl, Op.Elist, Op.Const, Op.App, Op.Is, Op.Field, Op.Builtin];
  // Matching a pattern is part of the call that does it.
  const reduces = (config: SecdConfig): boolean => {
    const callee = calleeAt(config);
    return callee ? callee.fn.madeFrom !== 'match' : config.code.op !== Op.App;
  };
  return {
    kinds: once(kinds),
    entries: once(() => entriesOf(callable, compiled.bodies)),
    headingOf: (name) => callable.find((fn) => fn.name === name)?.span,
    ...secdLines(program, compiled),
    ...OVER_CALLS,
    reductions: once(() => ({
      sites: where(({ op, expr }) => reducing.includes(op) && !expr.role),
      test: reduces,
      mayBeIdle: (config: SecdConfig) => calleeAt(config)?.fn.madeFrom === 'primitive',
    })),
    // A pattern variable comes and goes at a branch.
    rebindings: once(() => [
      ...calls().sites,
      ...where(
        (instruction) => isReturn(instruction) || (instruction.op === Op.Br && program.module.dialect !== 'plain'),
      ),
    ]),
    descents: once(() => calls().sites),
  };
}

import { type Constant, isHuge, isInteger, showConstant } from '../../base/constant.ts';
import { DONE, type Halt, isHalt, stuck } from '../../base/limits.ts';
import { Channels } from '../../imp/core/channels.ts';
import { isCommand } from '../../imp/syntax/tree.ts';
import { applyOperator } from '../arithmetic.ts';
import { CssConfig, unsetLocation } from '../css-shared/config.ts';
import { Action, type Site } from '../css-shared/site.ts';
import { read, type Store, write } from '../css-shared/store.ts';
import type { Stepper } from '../machine.ts';
import { Cell } from '../stack.ts';
import { ENDED, Place, type Remaining, type Result, type SmallStepConfig } from './code.ts';
import type { Dialect } from './dialects.ts';
import { refocus } from './focus.ts';

const NOT_A_BOOLEAN = stuck('no rule applies: the test is not a boolean');
const NOT_A_VALUE = stuck('no rule applies: a command has no value');
const NOT_A_COMMAND = stuck('no rule applies: this is not a command');

/** The state, with the input and the output, and the axioms that change them. */
export class Axioms {
  state: Store;
  channels: Channels;
  costly = false;

  constructor(
    private readonly from: Pick<SmallStepConfig, 'state' | 'channels'>,
    private readonly dialect: Dialect,
  ) {
    this.state = from.state;
    this.channels = from.channels;
  }

  /** What a redex steps to, or why no rule applies. */
  contract(redex: Place): Result | Halt {
    const { term, values } = redex;
    switch (term.action) {
      case Action.Fetch:
        return read(this.state, term.slot) ?? unsetLocation(this.dialect.stepsInExpressions ? 'var' : undefined, term);

      case Action.Operator:
        this.costly ||= isHuge(values[0]) || isHuge(values[1]);
        return this.operate(term.operator, values);

      case Action.Not:
        return typeof values[0] === 'boolean' ? !values[0] : NOT_A_BOOLEAN;

      case Action.Skip:
        return ENDED;

      case Action.Sto: {
        const value = this.operand(redex);
        if (isHalt(value)) return value;
        this.state = write(this.state, this.from.state, term.slot, value);
        return ENDED;
      }

      case Action.Seq:
        return term.parts[1];

      case Action.Br:
        return this.choose(redex, term.parts[1], term.parts[2]);

      case Action.Loop:
        return this.dialect.unfoldsToIf ? term.parts[2] : this.choose(redex, term.parts[1], ENDED);

      case Action.Read: {
        const { next } = this.channels;
        if (next === undefined) return this.channels.exhausted('read');
        this.channels = this.channels.afterReading();
        return next;
      }

      case Action.Print:
        return this.print(redex);

      default:
        return isCommand(term.phrase) ? NOT_A_VALUE : NOT_A_COMMAND;
    }
  }

  /** The value of its first part. Where expressions take no steps, this takes them all unseen. */
  operand({ term, values }: Place): Constant | Halt {
    return values[0] ?? this.valueOf(refocus(term.parts[0], undefined, this.dialect));
  }

  valueOf(expression: Remaining): Constant | Halt {
    let rest = expression;
    while (rest instanceof Place) {
      const result = this.contract(rest);
      if (isHalt(result)) return result;
      rest = refocus(result, rest.outer, this.dialect);
    }
    return rest === ENDED ? NOT_A_VALUE : rest;
  }

  private operate(operator: Site['operator'], [m, n]: readonly Constant[]): Constant | Halt {
    const result = applyOperator(operator, m, n);
    if (!isHalt(result) || result.kind !== 'stuck') return result;
    return stuck(
      `no rule applies: ${n === 0 && isInteger(m) ? 'division by zero' : `\`${operator}\` is not defined on these values`}`,
    );
  }

  private choose(redex: Place, whenTrue: Result, whenFalse: Result): Result | Halt {
    const test = this.operand(redex);
    if (typeof test === 'boolean') return test ? whenTrue : whenFalse;
    return isHalt(test) ? test : NOT_A_BOOLEAN;
  }

  private print(redex: Place): Result | Halt {
    const { phrase } = redex.term;
    const value = phrase.kind === 'print-text' ? phrase.text : this.operand(redex);
    if (isHalt(value)) return value;
    this.costly ||= isHuge(value);
    const after = this.channels.afterPrinting(typeof value === 'string' ? value : showConstant(value));
    if (!(after instanceof Channels)) return after;
    this.channels = after;
    return ENDED;
  }
}

/** `end` is the site of a program that has ended. Its value, if it has one, is kept where a CSS machine would have it. */
export function configOf(
  step: number,
  program: Remaining,
  end: Site,
  { state, channels, costly }: Axioms,
  halt?: Halt,
): SmallStepConfig {
  const value = program instanceof Place || program === ENDED ? null : new Cell(program, null);
  return new CssConfig(
    step,
    program,
    program instanceof Place ? program.term : end,
    value,
    state,
    channels,
    halt,
    costly,
  );
}

export function smallStepRun(dialect: Dialect, end: Site): Stepper<SmallStepConfig>['run'] {
  return (from, until, traps, floor) => {
    const axioms = new Axioms(from, dialect);
    let { step, code: program, halt } = from;
    while (step < until && !halt) {
      const result = program instanceof Place ? axioms.contract(program) : DONE;
      if (isHalt(result)) halt = result;
      else {
        program = refocus(result, (program as Place).outer, dialect);
        const { site, depth } = program instanceof Place ? program.term : end;
        step++;
        if (traps[site] === 1 || depth <= floor || axioms.costly) break;
      }
    }
    return configOf(step, program, end, axioms, halt);
  };
}

import type { Task } from '../../base/task.ts';
import type { CalculationOptions, Calculator, Expression } from '../../machines/calculation.ts';
import type { Config } from '../../machines/config.ts';
import type { Machine } from '../../machines/machine.ts';
import { cutAround } from '../../machines/readings.ts';
import type { Direction } from '../../machines/stops.ts';
import type { Found, Timeline } from '../time/timeline.ts';
import { KnownStretch, type Turn } from './stretch.ts';

export interface CalculationLine {
  /** The position whose step changes it. */
  readonly step: number;
  readonly expression: Expression;
  /** The reason for the step to it, unless it is the first that is known. */
  readonly by: string | undefined;
}

/** Four rows of a terminal. */
export const USUAL_WIDTH = 320;

// Further than this many steps, the screen does not look for another line.
const REACH = 600;
const MOST_NAMES = 4;

/** For a machine that can only read a configuration back: its reductions, each with its rule for a reason. */
function plainCalculator(machine: Machine, { width }: CalculationOptions): Calculator {
  const { sites, test } = machine.stops.reductions();
  const isSite = new Set(sites);
  return {
    sites,
    reductionAt: (config) =>
      isSite.has(config.site) && (test?.(config) ?? true) ? { reason: () => machine.rule(config) ?? '' } : undefined,
    expressionAt(config, isFinished) {
      const { before, redex, after } = machine.readings.readBack(config, width);
      const reading = isFinished ? { before: before + redex + after, redex: '', after: '' } : { before, redex, after };
      return { cutTo: (limit) => cutAround(reading, limit) };
    },
  };
}

function reasonOf({ first, libraries, isSeveral }: Turn): string {
  if (!isSeveral) return first?.reason() ?? '…';
  const names = [...libraries];
  return [...names.slice(0, MOST_NAMES), ...(names.length > MOST_NAMES ? ['…'] : [])].join(', ');
}

/** The lines of a run's calculation. Each is found when it is wanted, from the lines near it. */
export class Calculation {
  private readonly calculator: Calculator;
  private readonly stretch: KnownStretch;

  constructor(
    private readonly machine: Machine,
    private readonly timeline: Timeline,
    private readonly options: CalculationOptions,
  ) {
    this.calculator = machine.calculating?.calculator(options) ?? plainCalculator(machine, options);
    this.stretch = new KnownStretch(machine, timeline, this.calculator);
  }

  private expressionOf(turn: Turn): Expression {
    const isFinished = turn.isEnd === true && this.timeline.haltAt(turn.config)?.kind === 'done';
    turn.expression ??= this.calculator.expressionAt(turn.config, isFinished);
    return turn.expression;
  }

  /** Whether it leaves the text as it was, as the machine's first steps do, and some of a library's. */
  private *isIdle(turn: Turn, until: number): Task<boolean> {
    const { first, isEnd } = turn;
    if (isEnd || (first && first.library === undefined && !first.mayBeIdle)) return false;
    const next = yield* this.stretch.from(turn.config.step + 1, until);
    if (!first) return next !== undefined;
    return next !== undefined && this.textOf(this.expressionOf(turn)) === this.textOf(this.expressionOf(next));
  }

  private *from(step: number, until: number): Task<Turn | undefined> {
    let turn = yield* this.stretch.from(step, until);
    while (turn && (yield* this.isIdle(turn, until))) turn = yield* this.stretch.from(turn.config.step + 1, until);
    return turn;
  }

  private *before(step: number, since: number, until: number): Task<Turn | undefined> {
    let turn = yield* this.stretch.before(step, since);
    while (turn && (yield* this.isIdle(turn, until))) turn = yield* this.stretch.before(turn.config.step, since);
    return turn;
  }

  /** The line that a position belongs to, after up to `earlier` of those that led to it. It looks only so far. */
  *upTo(config: Config, earlier: number): Task<CalculationLine[]> {
    const [since, until] = [config.step - REACH * Math.ceil((earlier + 1) / 4), config.step + REACH];
    yield* this.stretch.cover(config, REACH);
    const here: Turn = { config, first: undefined, last: undefined, libraries: new Set(), isSeveral: false };
    const turns = [(yield* this.from(config.step, until)) ?? here];
    // One more is wanted for its reason.
    while (turns.length < earlier + 2) {
      const turn = yield* this.before(turns[0].config.step, since, until);
      if (!turn) break;
      turns.unshift(turn);
    }
    const hidden = Math.max(0, turns.length - earlier - 1);
    return turns.slice(hidden).map((turn, index) => this.lineOf(turn, turns[index + hidden - 1]));
  }

  private lineOf(turn: Turn, before: Turn | undefined): CalculationLine {
    return { step: turn.config.step, expression: this.expressionOf(turn), by: before && reasonOf(before) };
  }

  /** Where the line is that comes `count` after or before the one that `config` belongs to, or else an end of the run. */
  *move(config: Config, direction: Direction, count: number): Task<Found<never>> {
    yield* this.stretch.cover(config, REACH);
    let reached = config;
    const first = direction === 'forwards' ? yield* this.from(config.step, Infinity) : undefined;
    if (first) reached = first.config;
    for (let made = 0; made < count && !this.stretch.wasInterrupted; made++) {
      const turn = yield* direction === 'forwards'
        ? this.from(reached.step + 1, Infinity)
        : this.before(reached.step, -1, Infinity);
      if (!turn && direction === 'backwards' && !this.stretch.wasInterrupted) reached = this.machine.start;
      if (!turn) break;
      reached = turn.config;
    }
    return { config: reached, interrupted: this.stretch.wasInterrupted };
  }

  /** The first line is the expression as it was given, which the machine may since have put another way. */
  private opening(turn: Turn): Pick<CalculationLine, 'step' | 'expression'> {
    const [given, reached] = [this.calculator.expressionAt(this.machine.start, false), this.expressionOf(turn)];
    const isSame =
      !this.machine.calculating ||
      turn.isEnd ||
      this.textOf(given) === this.textOf(reached) ||
      this.textOf(given).includes('…');
    return { step: 0, expression: isSame ? reached : given };
  }

  private textOf(expression: Expression): string {
    const { before, redex, after } = expression.cutTo(this.options.width);
    return before + redex + after;
  }

  /** Tells `visit` of each line from a position up to step `until`, for as long as it says to go on. Gives the last position. */
  *each(config: Config, until: number, visit: (line: CalculationLine) => boolean): Task<Config> {
    yield* this.stretch.cover(config, REACH);
    let before = yield* this.before(config.step, config.step - REACH, until + REACH);
    let turn = yield* this.from(config.step, until + REACH);
    // The first line stands for the start of the run, wherever its redex is.
    const isFirst = (): boolean => !before && config.step === 0;
    for (
      ;
      turn && (turn.config.step <= until || isFirst());
      turn = yield* this.from(turn.config.step + 1, until + REACH)
    ) {
      const line = { ...this.lineOf(turn, before), ...(isFirst() && this.opening(turn)) };
      before = turn;
      if (!visit(line)) break;
    }
    return before?.config ?? config;
  }
}

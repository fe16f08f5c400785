import type { Task } from '../../base/task.ts';
import type { CalculationOptions, Calculator, Expression } from '../../machines/calculation.ts';
import type { Config } from '../../machines/config.ts';
import type { Machine } from '../../machines/machine.ts';
import { cutAround } from '../../machines/readings.ts';
import type { Direction } from '../../machines/stops.ts';
import type { Found, Timeline } from '../time/timeline.ts';
import { KnownStretch, type Leg } from './stretch.ts';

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
  const { sites, test, mayBeIdle } = machine.stops.reductions();
  const isSite = new Set(sites);
  return {
    sites,
    reductionAt: (config) =>
      isSite.has(config.site) && (test?.(config) ?? true)
        ? { reason: () => machine.rule(config) ?? '', mayBeIdle: mayBeIdle?.(config) }
        : undefined,
    expressionAt(config, isFinished) {
      const { before, redex, after } = machine.readings.readBack(config, width);
      const reading = isFinished ? { before: before + redex + after, redex: '', after: '' } : { before, redex, after };
      const state = machine.readings.describeState?.(config, config, width);
      return { cutTo: (limit) => cutAround(reading, limit), state };
    },
  };
}

function reasonOf({ first, libraries, isSeveral }: Leg): string {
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

  private expressionOf(leg: Leg): Expression {
    const isFinished = leg.isEnd === true && this.timeline.haltAt(leg.config)?.kind === 'done';
    leg.expression ??= this.calculator.expressionAt(leg.config, isFinished);
    return leg.expression;
  }

  /** Whether it leaves the text as it was, as the machine's first steps do, and some of a library's. */
  private *isIdle(leg: Leg, until: number): Task<boolean> {
    const { first, isEnd } = leg;
    if (isEnd || (first && first.library === undefined && !first.mayBeIdle)) return false;
    const next = yield* this.stretch.from(leg.config.step + 1, until);
    if (!first) return next !== undefined;
    return next !== undefined && this.textOf(this.expressionOf(leg)) === this.textOf(this.expressionOf(next));
  }

  private *from(step: number, until: number): Task<Leg | undefined> {
    let leg = yield* this.stretch.from(step, until);
    while (leg && (yield* this.isIdle(leg, until))) leg = yield* this.stretch.from(leg.config.step + 1, until);
    return leg;
  }

  private *before(step: number, since: number, until: number): Task<Leg | undefined> {
    let leg = yield* this.stretch.before(step, since);
    while (leg && (yield* this.isIdle(leg, until))) leg = yield* this.stretch.before(leg.config.step, since);
    return leg;
  }

  /** The line that a position belongs to, after up to `earlier` of those that led to it. It looks only so far. */
  *upTo(config: Config, earlier: number): Task<CalculationLine[]> {
    const [since, until] = [config.step - REACH * Math.ceil((earlier + 1) / 4), config.step + REACH];
    yield* this.stretch.cover(config, REACH);
    const here: Leg = { config, first: undefined, last: undefined, libraries: new Set(), isSeveral: false };
    const legs = [(yield* this.from(config.step, until)) ?? here];
    // One more is wanted for its reason.
    while (legs.length < earlier + 2) {
      const leg = yield* this.before(legs[0].config.step, since, until);
      if (!leg) break;
      legs.unshift(leg);
    }
    const hidden = Math.max(0, legs.length - earlier - 1);
    return legs.slice(hidden).map((leg, index) => this.lineOf(leg, legs[index + hidden - 1]));
  }

  private lineOf(leg: Leg, before: Leg | undefined): CalculationLine {
    return { step: leg.config.step, expression: this.expressionOf(leg), by: before && reasonOf(before) };
  }

  /** Where the line is that comes `count` after or before the one that `config` belongs to, or else an end of the run. */
  *move(config: Config, direction: Direction, count: number): Task<Found<never>> {
    yield* this.stretch.cover(config, REACH);
    let reached = config;
    const first = direction === 'forwards' ? yield* this.from(config.step, Infinity) : undefined;
    if (first) reached = first.config;
    for (let made = 0; made < count && !this.stretch.wasInterrupted; made++) {
      const leg = yield* direction === 'forwards'
        ? this.from(reached.step + 1, Infinity)
        : this.before(reached.step, -1, Infinity);
      if (!leg && direction === 'backwards' && !this.stretch.wasInterrupted) reached = this.machine.start;
      if (!leg) break;
      reached = leg.config;
    }
    return { config: reached, interrupted: this.stretch.wasInterrupted };
  }

  /** The first line is the expression as it was given, which the machine may since have put another way. */
  private opening(leg: Leg): Pick<CalculationLine, 'step' | 'expression'> {
    const [given, reached] = [this.calculator.expressionAt(this.machine.start, false), this.expressionOf(leg)];
    const isSame =
      !this.machine.calculating ||
      leg.isEnd ||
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
    let leg = yield* this.from(config.step, until + REACH);
    // The first line stands for the start of the run, wherever its redex is.
    const isFirst = (): boolean => !before && config.step === 0;
    for (; leg && (leg.config.step <= until || isFirst()); leg = yield* this.from(leg.config.step + 1, until + REACH)) {
      const line = { ...this.lineOf(leg, before), ...(isFirst() && this.opening(leg)) };
      before = leg;
      if (!visit(line)) break;
    }
    return before?.config ?? config;
  }
}

import type { Halt } from '../base/limits.ts';
import type { Task } from '../base/task.ts';
import type { Config } from '../machines/config.ts';
import type { Machine } from '../machines/machine.ts';
import type { FrameSummary } from '../machines/view.ts';
import type { Source, Span } from '../source/source.ts';
import { Breakpoints } from './breaking/breakpoints.ts';
import type { Hit } from './breaking/hits.ts';
import type { Definitions } from './definitions.ts';
import type { Choices, Host, Screen } from './host.ts';
import { type Run, startRun } from './run.ts';
import type { Found } from './time/timeline.ts';
import type { Calculation } from './views/calculation.ts';

export type Stop = 'step' | 'breakpoint' | 'watch' | 'start' | 'done' | 'stuck' | 'limit' | 'interrupted';

/** Where the user is, and why they stopped there. */
export interface Position {
  readonly config: Config;
  /** One step before, to show what changed. */
  readonly previous: Config | undefined;
  readonly halt: Halt | undefined;
  readonly stop: Stop;
  readonly hits: readonly Hit[];
}

export interface SelectedFrame {
  readonly number: number;
  /** The machine as that frame has it. */
  readonly config: Config;
  /** Set if the run is in this library function, and `config` is where the program called the library. */
  readonly hiddenIn?: string;
  /** Set for an outer call in a chain that follows the program's text. */
  readonly link?: FrameSummary;
}

const UNDO_DEPTH = 10_000;

function stopAt({ config, interrupted }: Found<unknown>, halt: Halt | undefined, hits: readonly Hit[]): Stop {
  if (halt && halt.kind !== 'done') return halt.kind;
  if (hits.length > 0) return hits.every(({ breakpoint }) => breakpoint.kind === 'watch') ? 'watch' : 'breakpoint';
  if (halt) return 'done';
  if (interrupted) return 'interrupted';
  return config.step === 0 ? 'start' : 'step';
}

function* stepBefore({ timeline }: Run, step: number): Task<Config | undefined> {
  const found = step > 0 ? yield* timeline.at(step - 1) : undefined;
  return found?.interrupted ? undefined : found?.config;
}

/** The state of one debugging session. It knows nothing of terminals, and nothing of any particular machine. */
export class Session {
  run: Run;
  position!: Position;
  frame!: SelectedFrame;
  readonly breakpoints = new Breakpoints();
  readonly marks = new Map<string, number>();
  displays: readonly string[] = [];
  /** The steps that earlier moves left. */
  readonly trail: number[] = [];
  /** The scripts being run, outermost first. */
  readonly scripts: string[] = [];
  lastSearch: { readonly text: string; readonly line: number } | undefined;
  screen: Screen | undefined;
  hasQuit = false;
  /** Whether the calculation has the equations of library functions. */
  showsLibrary = false;
  private hasStoppedInLibrary = false;

  constructor(
    readonly host: Host,
    public choices: Choices,
    checkpointCapacity?: number,
  ) {
    this.run = startRun(host.load(choices, true), host.maxSteps, checkpointCapacity);
    this.settle({ config: this.machine.start }, undefined, []);
  }

  get machine(): Machine {
    return this.run.machine;
  }

  get calculation(): Calculation {
    return this.run.calculation(this.showsLibrary);
  }

  get definitions(): Definitions {
    return this.breakpoints.definitions;
  }

  /** A name that is defined again has its new meaning in the breakpoints too. */
  set definitions(definitions: Definitions) {
    this.breakpoints.definitions = definitions;
    this.breakpoints.moveTo(this.machine, this.machine);
  }

  /** What the user has typed, as an expression for the machine's inspector. */
  expression(text: string): Source {
    return this.definitions.around(this.machine, text);
  }

  get config(): Config {
    return this.position.config;
  }

  /** Makes the place where a search stopped the current position. */
  *arrive(found: Found<unknown>, hits: readonly Hit[] = [], undoable = true): Task<void> {
    const { step } = found.config;
    const left = this.config;
    this.settle(found, left.step === step - 1 ? left : yield* stepBefore(this.run, step), hits);
    this.breakpoints.useUp(hits);
    if (undoable && left.step !== step && this.trail.push(left.step) > UNDO_DEPTH) this.trail.shift();
  }

  private settle(found: Found<unknown>, previous: Config | undefined, hits: readonly Hit[]): void {
    const { config } = found;
    const halt = this.run.timeline.haltAt(config);
    const stop = stopAt(found, halt, hits);
    this.position = { config, previous, halt, stop, hits };
    // A breakpoint in a library asks to see it, until the run comes out again.
    this.hasStoppedInLibrary =
      (stop === 'breakpoint' || this.hasStoppedInLibrary) && !!this.machine.view.ownWords?.outsideLibrary(config);
    this.frame = this.innermostFrame();
  }

  private innermostFrame(): SelectedFrame {
    const { config, screen } = this;
    const { ownWords } = this.machine.view;
    const isAskedFor = !screen || screen.wantsLibrary() || this.hasStoppedInLibrary || this.showsLibrary;
    const outside = isAskedFor ? undefined : ownWords?.outsideLibrary(config);
    return outside ? { number: 0, config: outside, hiddenIn: ownWords?.definitionAt(config) } : { number: 0, config };
  }

  selectFrame(number: number): void {
    this.frame =
      number === 0 ? this.innermostFrame() : { number, config: this.machine.view.frame(this.config, number) };
  }

  get selectedFrame(): FrameSummary {
    if (this.frame.link) return this.frame.link;
    let skip = this.frame.number;
    for (const frame of this.machine.view.frames(this.config)) if (skip-- === 0) return frame;
    throw new Error(`there is no frame ${this.frame.number}`);
  }

  /** The part of the program that the selected frame is at. */
  get focus(): Span {
    return this.frame.hiddenIn === undefined ? this.selectedFrame.span : this.machine.focus(this.frame.config);
  }

  /** Starts a new run at `step`. If the program does not compile this throws, and the current run stays as it is. */
  *restart(choices: Choices, reread: boolean, step: number): Task<void> {
    const run = startRun(this.host.load(choices, reread), this.host.maxSteps);
    const found = yield* run.timeline.at(step);
    const previous = yield* stepBefore(run, found.config.step);
    // Nothing yields from here on, so no frame is drawn with one run's machine and another's position.
    this.breakpoints.moveTo(run.machine, this.machine);
    this.choices = choices;
    this.run = run;
    this.settle(found, previous, []);
  }
}

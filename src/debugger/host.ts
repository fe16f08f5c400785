import type { Task } from '../base/task.ts';
import type { Machine } from '../machines/machine.ts';
import type { Span } from '../source/source.ts';

/** What, besides the file, decides the run. */
export interface Choices {
  readonly machine?: string;
  /** Each as given to `--set`. */
  readonly settings: readonly string[];
  /** As given to `--eval`. */
  readonly expression?: string;
  /** Each as given to `--input`. */
  readonly input?: readonly string[];
  /** Whether a program that reads lines finds the end of its input after those, and does not wait for more. */
  readonly isInputEnded?: boolean;
  /** Which of the file's programs, from 1. */
  readonly program?: number;
}

export const EXTRA_VIEWS = ['calls', 'derivation', 'reduction', 'rule'] as const;
export type ExtraView = (typeof EXTRA_VIEWS)[number];

/** The flags that shape a run and that no command can change. */
export const RUN_FLAGS: readonly string[] = [
  'lang',
  'dialect',
  'args',
  'args-file',
  'notation',
  'zero',
  'course',
  'untyped',
  'max-steps',
  'max-depth',
];

export interface PracticeOptions {
  /** Whether to ask for each part that changes, as well as the rule. */
  readonly asksParts: boolean;
  readonly atBreakpoints: boolean;
}

/** What the debugger needs from whatever started it. */
export interface Host {
  /** Absent when the program came from standard input or `--eval` alone. */
  readonly path: string | undefined;
  readonly maxSteps: number;
  /** Those of `RUN_FLAGS` that were given, as `--name` or `--name=value`. */
  readonly flags: readonly string[];
  /** The program's own arguments. */
  readonly programArguments?: readonly string[];
  /** Loads the code of a machine, if that has yet to be done. */
  prepare?(machine: string): Promise<void> | undefined;
  /** Throws if the program does not compile. Without `reread` it uses the text that it already has. */
  load(choices: Choices, reread: boolean): Machine;
  /** The text of each program in the file, if it holds several. */
  programs?(): readonly Span[];
  /** For a made-up program: replaces it with another, which leans towards these rules. */
  invent?(rules: readonly string[]): void;
  /** Whether the session was started only to practise. */
  readonly isForPractice?: boolean;
  /** The commands typed in earlier runs, oldest first. */
  readonly history?: { load(): string[]; add(command: string): void };
  /** Whether there are only Latin letters to write with. */
  readonly lacksGreek?: boolean;
  /** Returns when the user's editor has closed. */
  edit(line: number): void;
}

/** What a full-screen front end offers. Without one, the same commands print text. */
export interface Screen {
  show(view: ExtraView): void;
  /** Those that the user has opened. */
  openViews(): readonly ExtraView[];
  /** Whether the user has asked to see inside library functions. */
  wantsLibrary(): boolean;
  /** Does some work between keys, and draws again when it is done. Says whether it was done at once. */
  meanwhile(task: Task<void>): boolean;
  /** Moves the cursor in the source, and scrolls to show that column. */
  selectLine(line: number, column: number): void;
  selectedLine(): number;
  /** Steps on a timer, at most `count` times. */
  play(count: number): void;
  help(): void;
  /** Says whether the mouse is on afterwards. */
  setMouse(on: boolean | undefined): boolean;
  /** Hands the terminal to `action`, and takes it back afterwards. */
  lend(action: () => void): void;
}

import type { Line } from '../base/styled.ts';
import type { Source, Span } from '../source/source.ts';
import type { Vocabulary } from '../source/tokens.ts';
import type { Config } from './config.ts';
import type { Origin, Trail } from './readings.ts';

/** A stretch of a row's text that has an origin of its own. */
export interface Word {
  readonly start: number;
  readonly end: number;
  origin(): Origin;
}

/** One line of a panel. Making it is cheap; only the rows on screen are asked for their text. */
export interface Row {
  /** Tells it from its siblings, and stays the same from step to step. */
  readonly key: string;
  text(limit: number): Line;
  /** `next` is about to be used; `changed` is what the last step wrote. */
  readonly flag?: 'next' | 'changed';
  /** The frame that it stands for. */
  readonly frame?: number;
  /** Where to look for the step that computed its value. */
  trail?(): Trail;
  /** That value in a few words. */
  subject?(): string;
  /** Whether it is unfolded until the user folds it. */
  readonly startsOpen?: boolean;
  /** Its text while it is unfolded, if that differs. */
  readonly openText?: Line;
  /** What it unfolds into. */
  parts?(): Iterable<Row>;
  /** For a row that does not unfold, the stretches that can be selected one at a time. */
  words?(): readonly Word[];
}

/** The space that a panel has. */
export interface Room {
  readonly width: number;
  readonly height: number;
}

export interface Panel {
  readonly title: string;
  /** Shown after the title. */
  readonly note?: string;
  /** One sentence for the help. */
  readonly about: string;
  /** Beside the source, or in the band below it. */
  readonly band: 'source' | 'machine';
  /** Set for a part of the workings of a machine that has `OwnWords`, which shows only on request. */
  readonly isInner?: boolean;
  /** Its share of the band's width. */
  readonly weight: number;
  /** Whether its rows stand for frames, so that moving through them selects one. */
  readonly listsFrames?: boolean;
  /** Whether its rows stay put as the run goes on, so that it should stay scrolled where it is. */
  readonly isTable?: boolean;
  /** Whether a long row goes on in the rows that are spare. */
  readonly wraps?: boolean;
  /** Whether its last row is the one to keep in view. */
  readonly followsEnd?: boolean;
  /** Whether its rows have `words`. */
  readonly hasWords?: boolean;
  /** For when it has no rows. */
  readonly empty: string;
  /** Another way to draw it, which a key switches to. */
  alternative?(room: Room): Iterable<Row>;
  rows(room: Room): Iterable<Row>;
}

export interface FrameSummary {
  label(limit: number): string;
  readonly span: Span;
  /** Whether it only carries on with the call beneath it, whose label it then has. */
  readonly isPart?: boolean;
}

/** For a machine whose users study their program, and not the machine: its screen leads with the calculation. */
export interface OwnWords<C extends Config = Config> {
  /** The files that the user wrote. */
  readonly sources: readonly Source[];
  vocabularyOf(source: Source): Vocabulary;
  /** The name of the definition that is being evaluated. */
  definitionAt(config: C): string;
  /** The text that is being evaluated, with the values of its variables. */
  textAt(config: C, limit: number): string;
  /** Inside a library: the machine as the user's own text left it, to call that. */
  outsideLibrary(config: C): C | undefined;
  /** If the run has stopped because no pattern matches: what it was that none matched. */
  unmatched(config: C, limit: number): string | undefined;
}

export interface View<C extends Config = Config> {
  /** What the status line calls `depth`. */
  readonly depthName: string;
  readonly ownWords?: OwnWords<C>;
  /** From the innermost outwards; there are `depth + 1`. */
  frames(config: C): Iterable<FrameSummary>;
  /** The machine as an outer frame left it. */
  frame(config: C, number: number): C;
  /** The names that have values, each with its name as its key. */
  bindings(config: C): Iterable<Row>;
  /** The values on the stack, top first. */
  stack(config: C): Iterable<Row>;
  /** `previous` is the configuration one step before; `selected` is the selected frame. */
  panels(config: C, previous: C | undefined, selected: C): Panel[];
}

import type { WrittenRow } from '../../machines/capabilities.ts';
import type { Fault } from '../rows.ts';

/** Where a student has got to. It never changes, so a row can be tried in several places. */
export interface Working {
  /** The index of the last step that they have dealt with. */
  readonly at: number;
  /**
   * Their own configuration, once it has left the run's. After a slip there are two, with it and without, as the next
   * row may do either.
   */
  readonly own: readonly WrittenRow[];
  /** The rule that they named, if it was wrong. */
  readonly misnamed?: string;
  /** The columns that they write from the other end. */
  readonly backwards: readonly string[];
  /** How many of their last codes were nonsense, and whether any has been a shortcut. */
  readonly nonsense: number;
  readonly tookShortcut: boolean;
}

export const BEGINNING: Working = { at: -1, own: [], backwards: [], nonsense: 0, tookShortcut: false };

/** A configuration that a row might be meant as. */
export interface Due {
  readonly row: WrittenRow;
  /** The one before, and the rule from there. */
  readonly above?: WrittenRow;
  readonly rule?: string;
  /** For a rule that is misapplied with no wrong name to show it: what it gives if it is not. */
  readonly proper?: WrittenRow;
}

export interface Verdict {
  readonly texts: Readonly<Record<string, string>>;
  /** The written cells that are neither right nor follow. A reason is worded only if it is wanted. */
  readonly faults: ReadonlyMap<string, () => Fault>;
  /** Those that are wrong, but follow. */
  readonly followed: readonly string[];
  readonly after: Working;
}

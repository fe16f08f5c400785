import type { Halt } from '../base/limits.ts';

/** One configuration. It never changes and shares its parts with its neighbours, so keeping one costs a pointer. */
export interface Config {
  readonly step: number;
  /** The depth of the dump, or for IMP the number of loops that the next instruction is inside. */
  readonly depth: number;
  /** The number of the next instruction. */
  readonly site: number;
  /** Set when a run tried to go on from here and could not. */
  readonly halt: Halt | undefined;
  /** Set when the step before was slow, such as a product of huge integers. */
  readonly costly: boolean;
}

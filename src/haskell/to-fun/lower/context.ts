import type { Context } from '../../../fun/lower/context.ts';
import type { Types } from '../../../fun/types/context.ts';
import type { Findings } from '../../../source/diagnostic.ts';
import type { HaskellResolver } from '../names/resolve.ts';
import type { Budget } from './budget.ts';
import type { Coverage } from './coverage.ts';
import type { Demands } from './demands.ts';
import type { EquationPlaces } from './places.ts';

/** What the lowering of patterns and local definitions needs besides. */
export interface HaskellContext extends Context {
  readonly resolver: HaskellResolver;
  readonly places: EquationPlaces;
  readonly types: Types | undefined;
  readonly findings: Findings;
  readonly budget: Budget;
  readonly coverage: Coverage;
  readonly demands: Demands;
  /** Set while an expression from the debugger is lowered. If that fails, nothing may refer to its functions. */
  readonly isQuery: boolean;
}

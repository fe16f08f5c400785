import { once, remembered } from '../../../base/collections.ts';
import type { Trails } from '../../css-shared/debugging/trail.ts';
import { Action } from '../../css-shared/site.ts';
import { siteFinder } from '../../debugging/stops.ts';
import { EVERY_DEPTH, NO_FLOOR } from '../../machine.ts';
import type { Trail } from '../../readings.ts';
import { Place, type SmallStepConfig, type Term } from '../code.ts';

export function smallStepTrails(terms: readonly Term[]): Omit<Trails, 'stack'> {
  const where = siteFinder(terms);
  const writers = new Map<number, number[]>();
  const printers = once(() => where(({ action }) => action === Action.Print));

  /** The value that an assignment or a `print` is about to use. A copy is followed further. */
  function operandOf({ code }: SmallStepConfig): Trail<SmallStepConfig> | undefined {
    if (!(code instanceof Place)) return undefined;
    const [operand] = code.term.parts;
    if (operand?.action === Action.Fetch) return location(operand.slot);
    const hadOwnStep = code.values.length > 0 && operand.action !== Action.Push;
    return hadOwnStep ? { sites: [], floor: EVERY_DEPTH, back: () => undefined } : undefined;
  }

  function location(slot: number): Trail<SmallStepConfig> {
    const sites = remembered(writers, slot, () => where((term) => term.action === Action.Sto && term.slot === slot));
    return { sites, floor: NO_FLOOR, back: operandOf };
  }

  function line(index: number): Trail<SmallStepConfig> {
    const back = (config: SmallStepConfig) => (config.channels.lineCount > index ? trail : operandOf(config));
    const trail: Trail<SmallStepConfig> = { sites: printers(), floor: NO_FLOOR, back };
    return trail;
  }

  return { location, line };
}

import { NO_FLOOR, type Stepper } from '../../machine.ts';
import { noTraps } from '../../run.ts';
import type { HaskellConfig } from '../config.ts';
import { wrapCount } from '../primitives/integers.ts';
import { Input, Transcript } from '../world.ts';

// About a millisecond. A calculation that is longer than this is not read to its end.
const STEPS = 20_000;

/** Whether an Int wraps round in the first part of the run. */
export function wrapsEarly(stepper: Stepper<HaskellConfig>): boolean {
  const before = wrapCount();
  const { start } = stepper;
  // Looking ahead must not wait for the user's input.
  let config = { ...start, world: { ...start.world, input: new Input(() => null), transcript: new Transcript() } };
  while (!config.halt && !config.costly && config.step < STEPS)
    config = stepper.run(config, STEPS, noTraps(stepper), NO_FLOOR);
  return wrapCount() > before;
}

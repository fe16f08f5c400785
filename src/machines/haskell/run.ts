import type { Stepper } from '../machine.ts';
import { Form } from './code.ts';
import { collected, toRunFrom } from './collect.ts';
import type { HaskellConfig } from './config.ts';
import type { Setting } from './registers.ts';
import { Hurrying } from './shortcuts.ts';

// The caller holds the configuration that it gave, and through its thunks all that is made until it gets the next.
const LONGEST_STRETCH = 16_384;

/** Gives the last rule that it tried. */
function stepUpTo(registers: Hurrying, last: number, traps: Uint8Array, floor: number): string | undefined {
  let rule: string | undefined;
  registers.hurryUpTo(last, traps, floor);
  while (registers.step < last) {
    rule = registers.next();
    if (registers.halt !== undefined || registers.isPaused) break;
    registers.step++;
    if (traps[registers.site] === 1 || registers.depth <= floor || registers.costly) break;
  }
  return rule;
}

export function haskellRun(setting: Setting): Stepper<HaskellConfig>['run'] {
  return (given, until, traps, floor, isLastUse = false) => {
    if (given.halt) return given;
    given.version.visit();
    const from = isLastUse ? given : toRunFrom(given);
    from.version.visit();
    const registers = new Hurrying(from, setting, isLastUse ? from.sharedBelow : from.made);
    const lastRule =
      stepUpTo(registers, Math.min(until, from.schedule.due, from.step + LONGEST_STRETCH), traps, floor) ??
      from.lastRule;
    const { step, form, halt } = registers;
    const hasValue = form >= Form.Update;
    const config: HaskellConfig = {
      step,
      depth: registers.depth,
      site: registers.site,
      halt,
      costly: registers.costly,
      form,
      node: registers.node,
      env: registers.env,
      value: hasValue ? registers.value : undefined,
      held: hasValue ? registers.held : undefined,
      stack: registers.stack,
      version: from.version.after(registers.changes),
      made: registers.made,
      sharedBelow: registers.sharedBelow,
      world: registers.world,
      written: registers.written,
      schedule: from.schedule,
      asideFrom: from.asideFrom,
      lastRule,
    };
    return step >= from.schedule.due && !halt ? collected(config) : config;
  };
}

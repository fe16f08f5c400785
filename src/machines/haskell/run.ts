import type { Stepper } from '../machine.ts';
import { Stepping } from './actions.ts';
import { Form } from './code.ts';
import { collected } from './collect.ts';
import type { HaskellConfig } from './config.ts';
import type { Setting } from './registers.ts';

export function haskellRun(setting: Setting): Stepper<HaskellConfig>['run'] {
  return (from, until, traps, floor, isLastUse = false) => {
    if (from.halt) return from;
    from.version.visit();
    const registers = new Stepping(from, setting, isLastUse ? from.sharedBelow : from.made);
    const last = Math.min(until, from.schedule.due);
    let { lastRule } = from;
    while (registers.step < last) {
      lastRule = registers.next();
      if (registers.halt !== undefined || registers.isPaused) break;
      registers.step++;
      if (traps[registers.site] === 1 || registers.depth <= floor || registers.costly) break;
    }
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

import { once } from '../../../base/collections.ts';
import { type Global, isOwn } from '../../../haskell/core/globals.ts';
import { globalNamed } from '../../../haskell/info.ts';
import type { HaskellProgram } from '../../../haskell/program.ts';
import type { Trigger } from '../../stops.ts';
import type { Routine } from '../code.ts';
import type { HaskellConfig } from '../config.ts';
import { callAt } from '../values.ts';
import { isEntering } from './frames.ts';
import { OTHER_ENTRY, type ProgramMarks, RAISING } from './marks.ts';

/** A routine, and the constants whose value it is. */
function* meaningsOf(routine: Routine): Generator<Routine> {
  let inner = routine;
  for (; inner.alias; inner = inner.alias.of) yield inner.alias.constant;
  yield inner;
}

/** What the name of a function means to a breakpoint. The program's own come first, so `show` is its instances' alone. */
export class Functions {
  /** Every site where one of the program's functions or constants is entered. */
  readonly ownSites = once(() => [...this.marks.entries.values()].flat());

  /** The program's functions, and those of the libraries that it names. */
  readonly entries = once(() => {
    const entries = new Map<string, readonly number[]>(this.marks.entries);
    for (const global of this.marks.borrowed) {
      const name = this.program.main.scope.spell(global);
      if (name !== undefined && !entries.has(name)) entries.set(name, [OTHER_ENTRY]);
    }
    return entries;
  });

  constructor(
    private readonly program: HaskellProgram,
    private readonly marks: ProgramMarks,
  ) {}

  private lookUp(name: string): { sites?: readonly number[]; global?: Global } {
    const sites = this.marks.entries.get(name);
    const global = sites ? undefined : globalNamed(this.program, name, 'values');
    if (global === undefined || this.program.entities.findValue(global)?.con) return { sites };
    const site = isOwn(global) ? this.marks.topEntries.get(global) : undefined;
    return site === undefined ? { global } : { sites: [site] };
  }

  private isNamed(name: string): (routine: Routine) => boolean {
    const { sites, global } = this.lookUp(name);
    const isIt = (routine: Routine): boolean =>
      sites ? routine.isOwn && sites.includes(routine.entry.site) : routine.isMeantBy(global);
    return (called) => {
      for (const routine of meaningsOf(called)) if (isIt(routine)) return true;
      return false;
    };
  }

  /** Whether the running call is one of this function. */
  isRunning(name: string): (config: HaskellConfig) => boolean {
    const isIt = this.isNamed(name);
    return (config) => isIt(callAt(config).routine);
  }

  /** Whether the running call's value will be that of a call of this function. */
  isAnswering(name: string): (config: HaskellConfig) => boolean {
    const isIt = this.isNamed(name);
    return (config) => {
      const { routine, replaced } = callAt(config);
      for (let one = replaced; one; one = one.earlier) if (isIt(one.routine)) return true;
      return isIt(routine);
    };
  }

  /** Where it has just been entered, if there is such a function. */
  entering(name: string): Trigger<HaskellConfig> | undefined {
    const { sites, global } = this.lookUp(name);
    if (global === undefined) return sites && this.arriving(sites);
    const isRunning = this.isRunning(name);
    return {
      sites: [OTHER_ENTRY, RAISING, ...(isOwn(global) ? this.ownSites() : [])],
      test: (config) => isEntering(config) && isRunning(config),
    };
  }

  /** The run comes to a function that is defined with no parameters whenever it is applied, and not when it is worked out. */
  arriving(sites: readonly number[]): Trigger<HaskellConfig> {
    const pointFree = sites.filter((site) => this.marks.pointFree.has(site));
    if (pointFree.length === 0) return { sites };
    return {
      sites: [...sites, OTHER_ENTRY, ...this.ownSites()],
      test(config) {
        const { routine, step } = callAt(config);
        if (step !== config.step) return sites.includes(config.site) && !pointFree.includes(config.site);
        return [...meaningsOf(routine)].some(({ entry }) => sites.includes(entry.site));
      },
    };
  }
}

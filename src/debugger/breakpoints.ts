import { quoted } from '../base/text.ts';
import type { Machine, Probe } from '../machines/machine.ts';
import { Failure, usageError } from '../source/diagnostic.ts';
import { Source } from '../source/source.ts';
import { followLine } from './follow-line.ts';
import { type Place, resolvePlace, splitCondition } from './places.ts';

export type BreakpointKind = 'break' | 'tbreak' | 'watch';

/** What a breakpoint means for one program. A watch has only a probe, and a plain breakpoint only a place. */
export interface Meaning {
  readonly spec: string;
  readonly place?: Place;
  readonly probe?: Probe;
}

export interface Breakpoint {
  readonly id: number;
  readonly kind: BreakpointKind;
  enabled: boolean;
  meaning: Meaning;
  /** Why it is asleep: it made sense for an earlier program or machine, and may again. */
  problem?: string;
}

export const expressionSource = (text: string): Source => new Source('expression', text);

function interpret(machine: Machine, kind: BreakpointKind, spec: string): Meaning {
  if (kind === 'watch') return { spec, probe: machine.inspector.probe(expressionSource(spec), false) };
  const { place: text, condition } = splitCondition(spec);
  const place = resolvePlace(machine, text);
  if (condition === undefined) return { spec: place.text, place };
  const probe = machine.inspector.probe(expressionSource(condition), true, place.trigger.sites);
  return { spec: `${place.text} if ${condition}`, place, probe };
}

export function describeBreakpoint({ id, kind, meaning }: Breakpoint): string {
  const spec = meaning.place?.line === undefined ? meaning.spec : `line ${meaning.spec}`;
  return `${{ break: 'breakpoint', tbreak: 'temporary breakpoint', watch: 'watch' }[kind]} ${id} (${spec})`;
}

/** The user's breakpoints and watches. */
export class Breakpoints {
  all: readonly Breakpoint[] = [];
  /** The one that was set most recently. */
  private last: Breakpoint | undefined;
  private nextId = 1;

  get active(): Breakpoint[] {
    return this.all.filter(({ enabled, problem }) => enabled && problem === undefined);
  }

  /** Setting one that exists enables it, so a script can be run twice. */
  add(machine: Machine, kind: BreakpointKind, spec: string): Breakpoint {
    const meaning = interpret(machine, kind, spec);
    const existing = this.all.find((other) => other.kind === kind && other.meaning.spec === meaning.spec);
    this.last = existing ?? { id: this.nextId++, kind, enabled: true, meaning };
    this.last.enabled = true;
    if (!existing) this.all = [...this.all, this.last];
    return this.last;
  }

  remove(unwanted: readonly Breakpoint[]): void {
    this.all = this.all.filter((breakpoint) => !unwanted.includes(breakpoint));
  }

  /** Removes the temporary ones among those that were hit, and says whether there were any. */
  useUp(hits: readonly { readonly breakpoint: Breakpoint }[]): boolean {
    const used = hits.map(({ breakpoint }) => breakpoint).filter(({ kind }) => kind === 'tbreak');
    if (used.length > 0) this.remove(used);
    return used.length > 0;
  }

  /** Those named by numbers or `last`, or all of them if none is named. */
  named(text: string): readonly Breakpoint[] {
    if (text === '' || text === 'all') return this.all;
    return text.split(/[\s,]+/).map((word) => {
      const found = this.all.find((breakpoint) =>
        word === 'last' ? breakpoint === this.last : String(breakpoint.id) === word,
      );
      if (found) return found;
      const hint = this.all.length > 0 ? `the numbers are ${this.all.map(({ id }) => id).join(', ')}` : 'none is set';
      throw usageError(`there is no breakpoint ${quoted(word)}`, hint);
    });
  }

  /** Carries them over to a reloaded program or another machine. */
  moveTo(machine: Machine, previous: Machine): void {
    for (const breakpoint of this.all) {
      const { spec: old, place } = breakpoint.meaning;
      const spec =
        place?.line === undefined
          ? old
          : old.replace(/^\d+/, String(followLine(place.line, previous.sources[0], machine.sources[0])));
      try {
        breakpoint.meaning = interpret(machine, breakpoint.kind, spec);
        breakpoint.problem = undefined;
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        breakpoint.meaning = { spec };
        breakpoint.problem = error.message;
      }
    }
  }
}

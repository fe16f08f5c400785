import { quoted } from '../../base/text.ts';
import type { Machine, Probe } from '../../machines/machine.ts';
import { Failure, usageError } from '../../source/diagnostic.ts';
import { Definitions } from '../definitions.ts';
import { followLine } from './follow-line.ts';
import { importedFiles, type Place, resolvePlace, splitCondition } from './places.ts';

export type BreakpointKind = 'break' | 'tbreak' | 'watch';

/** What a breakpoint means for one program: a place or a watched expression, and perhaps a condition. */
export interface Meaning {
  readonly spec: string;
  readonly place?: Place;
  readonly watched?: Probe;
  readonly condition?: Probe;
}

export interface Breakpoint {
  readonly id: number;
  readonly kind: BreakpointKind;
  enabled: boolean;
  meaning: Meaning;
  /** How many more times to pass it without stopping, in either direction. */
  ignoreCount: number;
  /** Why it is asleep: it made sense for an earlier program or machine, and may again. */
  problem?: string;
}

/** A watched expression may have an `if` of its own, which a `then` follows. */
function split(kind: BreakpointKind, spec: string): { place: string; condition?: string } {
  if (kind !== 'watch') return splitCondition(spec);
  let thens = 0;
  for (const { 0: word, index } of [...spec.matchAll(/(?<![\p{L}\d_'])(if|then)(?![\p{L}\d_'])/gu)].reverse()) {
    thens += word === 'then' ? 1 : -1;
    if (thens < 0 && index > 0)
      return { place: spec.slice(0, index).trim(), condition: spec.slice(index + word.length).trim() };
  }
  return { place: spec };
}

function interpret(machine: Machine, definitions: Definitions, kind: BreakpointKind, spec: string): Meaning {
  const { place: text, condition } = split(kind, spec);
  const place = kind === 'watch' ? undefined : resolvePlace(machine, text);
  const plain = place
    ? { spec: place.text, place }
    : { spec: text, watched: machine.inspector.probe(definitions.around(machine, text), false) };
  if (condition === undefined) return plain;
  const probe = machine.inspector.probe(definitions.around(machine, condition), true, place?.trigger.sites);
  return { ...plain, spec: `${plain.spec} if ${condition}`, condition: probe };
}

export function describeBreakpoint({ id, kind, meaning }: Breakpoint): string {
  const spec = meaning.place?.line === undefined || meaning.place.source ? meaning.spec : `line ${meaning.spec}`;
  return `${{ break: 'breakpoint', tbreak: 'temporary breakpoint', watch: 'watch' }[kind]} ${id} (${spec})`;
}

/** The user's breakpoints and watches. */
export class Breakpoints {
  all: readonly Breakpoint[] = [];
  /** What their expressions can use besides the program's names. */
  definitions = new Definitions();
  /** The one that was set most recently. */
  private last: Breakpoint | undefined;
  private nextId = 1;

  get active(): Breakpoint[] {
    return this.all.filter(({ enabled, problem }) => enabled && problem === undefined);
  }

  /** Setting one that exists enables it, so a script can be run twice. */
  add(machine: Machine, kind: BreakpointKind, spec: string): Breakpoint {
    const meaning = interpret(machine, this.definitions, kind, spec);
    const existing = this.all.find((other) => other.kind === kind && other.meaning.spec === meaning.spec);
    this.last = existing ?? { id: this.nextId++, kind, enabled: true, meaning, ignoreCount: 0 };
    this.last.enabled = true;
    if (!existing) this.all = [...this.all, this.last];
    return this.last;
  }

  /** Replaces its condition, or with an empty one removes it. */
  setCondition(machine: Machine, breakpoint: Breakpoint, condition: string): void {
    const { place } = split(breakpoint.kind, breakpoint.meaning.spec);
    const spec = condition === '' ? place : `${place} if ${condition}`;
    breakpoint.meaning = interpret(machine, this.definitions, breakpoint.kind, spec);
    breakpoint.problem = undefined;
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
      const [before, now] = [previous, machine].map((one) =>
        place?.source ? importedFiles(one).find(({ name }) => name === place.source?.name) : one.sources[0],
      );
      const line = place?.line !== undefined && before && now ? followLine(place.line, before, now) : undefined;
      const spec =
        line === undefined ? old : old.replace(place?.text ?? '', (text) => text.replace(/\d+$/, String(line)));
      try {
        breakpoint.meaning = interpret(machine, this.definitions, breakpoint.kind, spec);
        breakpoint.problem = undefined;
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        breakpoint.meaning = { spec };
        breakpoint.problem = error.message;
      }
    }
  }
}

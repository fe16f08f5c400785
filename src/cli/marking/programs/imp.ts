import type { Config } from '../../../machines/config.ts';
import type { Machine } from '../../../machines/machine.ts';
import { caught, type Diagnostic, Failure } from '../../../source/diagnostic.ts';
import { MOST_SIZE } from '../../../teaching/cases/datum.ts';
import { withoutLiterals } from '../../../teaching/cases.ts';
import { type Effort, finished, type Loaded } from './subject.ts';

/** `a = 7, b ↦ 2` as names and the text of their values. Nothing if it is not a state. */
export function settingsIn(expected: string): [name: string, value: string][] | undefined {
  const text = expected.replace(/\|->|↦|:=/g, '=').replace(/^[<⟨{](.*)[>⟩}]$/, '$1');
  const starts = [...withoutLiterals(text).matchAll(/(?:^|,)\s*([\p{L}_][\p{L}\p{N}_']*)\s*=(?!=)/gu)];
  if (starts[0]?.index !== 0) return undefined;
  return starts.map(({ index, 0: heading, 1: name }, at) => [
    name,
    text.slice(index + heading.length, starts[at + 1]?.index).trim(),
  ]);
}

/** How an IMP program ends. Each value is as `run` prints it. */
export interface Final {
  readonly state: ReadonlyMap<string, string>;
  /** Absent if the program has no way to print. */
  readonly printed?: string;
  readonly result: string;
  /** Whether it is an expression, whose result is a value. */
  readonly hasValue: boolean;
  readonly steps: number;
}

/** An IMP program, which is loaded afresh with the state of each case. */
export class ImpSubject implements Loaded {
  readonly declared: readonly string[];
  readonly faults: readonly Diagnostic[];

  constructor(private readonly load: (settings: readonly string[]) => Machine) {
    const machine = caught(() => load([]));
    this.declared = machine instanceof Failure ? [] : machine.inspector.names(machine.start);
    this.faults = machine instanceof Failure ? machine.diagnostics : [];
  }

  run(given: string, effort: Effort): Final {
    const machine = this.load(given === '' ? [] : [given]);
    const end: Config = finished(machine, machine.start, effort.steps(machine.name));
    const { state, S } = machine.fields(end, MOST_SIZE);
    const lines = machine.result(end, MOST_SIZE);
    // The state may also hold a value that `x, y := y, x` has kept aside.
    const own = new Set(lines.map((line) => line.split(' = ', 1)[0]));
    return {
      state: new Map(Object.entries(state as Readonly<Record<string, string>>).filter(([name]) => own.has(name))),
      printed: machine.writing?.between(machine.start, end),
      result: lines.join(', '),
      hasValue: Array.isArray(S) && S.length > 0,
      steps: end.step,
    };
  }
}

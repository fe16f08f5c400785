import type { Limits } from '../../../base/limits.ts';
import { henderson } from '../../../machines/on-demand.ts';
import { loadMachine, type Program } from '../../../machines/registry.ts';
import { caught, type Diagnostic, Failure } from '../../../source/diagnostic.ts';
import { Source } from '../../../source/source.ts';
import { MOST_SIZE } from '../../../teaching/cases/datum.ts';
import type { Verdict } from '../../../teaching/cases/verdict.ts';
import { type Effort, finished, type Loaded } from './subject.ts';

/** Throws unless each side of a case is S-expressions. */
export function checkLispCase(given: string, expected: string | undefined): void {
  henderson().valuesIn(new Source('expression', given));
  if (expected !== undefined) henderson().standardText(new Source('expected', expected));
}

/** LispKit or object code, which is loaded afresh for each case. */
export class LispSubject implements Loaded {
  readonly declared: readonly string[];
  readonly faults: readonly Diagnostic[];
  private readonly takesArguments: boolean;

  /** `set` are the names that the model gives its functions. */
  constructor(
    private readonly load: (choices: { expression?: string; args?: Source }) => Program,
    private readonly limits: Limits,
    private readonly set: readonly string[] = [],
  ) {
    const program = caught(() => load({}));
    const own = program instanceof Failure || program.language !== 'lisp' ? undefined : program;
    this.declared = own?.outermostNames ?? [];
    this.takesArguments = !own?.meaning || own.meaning.isApplied || own.isFunction;
    this.faults = program instanceof Failure && program.kind === 'program' ? program.diagnostics : [];
  }

  /** A case gives arguments, unless it calls one of the program's functions or the program is none. */
  givesArguments(given: string): boolean {
    const [, head] = /^\(\s*([^\s()]+)/.exec(given) ?? [];
    return given !== '' && this.takesArguments && !this.declared.includes(head) && !this.set.includes(head);
  }

  run(given: string, effort: Effort): { result: string; steps: number } {
    const choices = this.givesArguments(given)
      ? { args: new Source('expression', given) }
      : { expression: given || undefined };
    const machine = loadMachine(this.load(choices), this.limits);
    const end = finished(machine, machine.start, effort.steps(machine.name));
    return { result: henderson().opaqueResult(end, MOST_SIZE).join(), steps: end.step };
  }

  judge(given: string, expected: string, effort: Effort): Verdict {
    const { result, steps } = this.run(given, effort);
    const standard = (text: string): unknown => caught(() => henderson().standardText(new Source('expected', text)));
    return {
      outcome: result === expected || standard(result) === standard(expected) ? 'passed' : 'wrong',
      got: result,
      steps,
    };
  }
}

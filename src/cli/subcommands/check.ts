import { DONE, type Halt, type Limits, MAX_PRINTED_CHARACTERS } from '../../base/limits.ts';
import { plural, shorten } from '../../base/text.ts';
import { resultLines } from '../../fun/core/action.ts';
import { eagerSemantics, goalOf as funGoal } from '../../fun/semantics/eager.ts';
import { wholeValueByName } from '../../fun/semantics/lazy.ts';
import { showOutcome } from '../../imp/core/state.ts';
import { goalOf as impGoal, impSemantics } from '../../imp/semantics/big-step.ts';
import type { Machine } from '../../machines/machine.ts';
import { haskell, henderson } from '../../machines/on-demand.ts';
import { aboutMachine, type Program, usualMachinesFor } from '../../machines/registry.ts';
import { runToEnd } from '../../machines/run.ts';
import { evaluate } from '../../proof/search.ts';
import { Failure, usageError } from '../../source/diagnostic.ts';
import type { Source } from '../../source/source.ts';
import type { Arguments } from '../arguments.ts';
import { eachProgram, type Whose } from '../each.ts';
import { EXIT, worstOf } from '../exit-codes.ts';
import { formatIn } from '../format.ts';
import { compiledFor, limitsIn } from '../load.ts';
import { out } from '../output.ts';
import { withProgress } from '../progress.ts';
import { type Outcome, verdictOn } from '../verdict.ts';
import { inFull, resultOf } from './run.ts';

function outcomeOf(compute: () => { lines: string[]; steps?: number }): Outcome {
  try {
    const { lines, steps } = compute();
    return { kind: 'done', text: lines.length > 0 ? lines.join(', ') : 'the empty state', steps };
  } catch (error) {
    if (error instanceof Failure && (error.kind === 'stuck' || error.kind === 'limit'))
      return { kind: error.kind, text: error.message };
    throw error;
  }
}

function behaviour(output: string, { kind, message, exitCode }: Halt, steps?: number): Outcome {
  if (kind !== 'done') return { kind, text: message, output };
  const written = output === '' ? 'no output' : output.replace(/\n$/, '').replaceAll('\n', ', ');
  return { kind, text: exitCode ? `${written}; exit code ${exitCode}` : written, steps, output };
}

function onMachine(program: Program, machine: Machine, { maxSteps }: Limits): Outcome {
  if (program.language === 'lisp' && program.meaning)
    return outcomeOf(() => resultOf({ ...machine, result: henderson().opaqueResult }, maxSteps));
  if (program.language !== 'haskell') return outcomeOf(() => resultOf(machine, maxSteps));
  const { config, halt = DONE } = withProgress(runToEnd(machine, machine.start, maxSteps));
  return behaviour(machine.writing?.between(machine.start, config) ?? '', halt, config.step);
}

function bySemantics(program: Program, limits: Limits, isLazy: boolean): Outcome {
  if (program.language !== 'haskell') return outcomeOf(() => ({ lines: inFull(bigStep(program, limits, isLazy)) }));
  const { output, halt } = withProgress(haskell().meaningOf(program, limits.maxSteps));
  return behaviour(output, halt);
}

function bigStep(
  program: Exclude<Program, { language: 'haskell' }>,
  { maxSteps, maxDepth }: Limits,
  isLazy: boolean,
): string[] {
  if (program.language === 'lisp') {
    const { evaluateLisp, showMeaning } = henderson();
    const { meaning, args } = program;
    const value = meaning && evaluateLisp(meaning.body, meaning.isApplied ? args : undefined, { maxSteps, maxDepth });
    return value === undefined ? [] : [showMeaning(value, MAX_PRINTED_CHARACTERS)];
  }
  if (program.language === 'fun' && isLazy)
    return resultLines(wholeValueByName(program.lazily().main.body, maxSteps), MAX_PRINTED_CHARACTERS);
  if (program.language === 'fun') {
    const value = evaluate(eagerSemantics(maxDepth), funGoal(program.main.body, program.main), maxSteps);
    return resultLines(value, MAX_PRINTED_CHARACTERS);
  }
  const { value, state } = evaluate(
    impSemantics(program.locations),
    impGoal(program.body, program.start, false, program.channels),
    maxSteps,
  );
  return showOutcome(value, state.bindings(program.ownLocations), MAX_PRINTED_CHARACTERS, state.channels);
}

const isLazyMachine = (name: string): boolean => aboutMachine(name).lazily !== undefined;

/** The machines that are named, or else the usual ones for one semantics. */
function machinesToCheck({ language }: Program, args: Arguments): readonly string[] {
  if (args.has('lazy') && language === 'imp') throw usageError('--lazy is for FUN: IMP has no functions');
  const named = args.all('machine');
  const isLazy = language === 'haskell' || args.has('lazy') || named.some(isLazyMachine);
  const eager = isLazy && named.find((name) => !isLazyMachine(name));
  if (eager)
    throw usageError(`${eager} is not a machine for the lazy semantics`, '`compare` runs a program on every machine');
  return named.length > 0 ? named : usualMachinesFor(language).filter((name) => isLazyMachine(name) === isLazy);
}

const CHECK_APART = 'check each by itself, or use `compare` to see their results side by side';

/** The outcome by the semantics of the machines that have had these outcomes. */
function dueOutcome(program: Program, outcomes: ReadonlyMap<string, Outcome>, limits: Limits): Outcome {
  const names = [...outcomes.keys()];
  const limited = names.filter((name) => outcomes.get(name)?.kind === 'limit');
  // The semantics is much the slower, and after a limit it could not settle the matter anyway.
  if (limited.length === names.length || limited.some((name) => aboutMachine(name).lazily === 'by name'))
    return { kind: 'limit', text: 'not tried' };

  const strict = names.find((name) => aboutMachine(name).hasStrictConnectives);
  if (!strict || program.language !== 'imp') return bySemantics(program, limits, names.some(isLazyMachine));
  const other = names.find((name) => !aboutMachine(name).hasStrictConnectives);
  const strictly = bySemantics(program.strictly(), limits, false);
  if (other && strictly.kind === 'stuck' && bySemantics(program, limits, false).kind !== 'stuck')
    throw usageError(
      `${strict} and ${other} cannot be checked together here: ${strict} is stuck on an operand of \`&&\` or \`||\` that ${other} leaves out`,
      CHECK_APART,
    );
  return strictly;
}

function checkProgram(program: Program, whose: Whose, args: Arguments, limits: Limits): number {
  const machines = machinesToCheck(program, args).map((name) => compiledFor(name, program, limits));
  const isJson = args.text('format') === 'json';
  const types = program.signatures();
  if (!isJson) out.lines([...(whose.program ? [] : [program.source.name]), ...types.map((line) => `  ${line}`)]);
  if (machines[0].idle) {
    if (isJson) out.json({ ...whose, outcome: 'idle', types, results: [] });
    else out.lines(['  only definitions, so nothing was run']);
    return EXIT.done;
  }
  const outcomes = new Map(machines.map((machine) => [machine.name, onMachine(program, machine, limits)]));
  const isObjectCode = program.language === 'lisp' && !program.meaning;
  const all = [...(isObjectCode ? [] : [['big-step', dueOutcome(program, outcomes, limits)] as const]), ...outcomes];
  const width = Math.max(...all.map(([name]) => name.length));
  const [verdict, code] = isObjectCode
    ? ['unchecked: object code has no source to hold it against', EXIT[all[0][1].kind]]
    : verdictOn(all.map(([, outcome]) => outcome));
  if (isJson) {
    const results = all.map(([by, { kind, text, steps }]) => ({
      by,
      outcome: kind,
      [kind === 'done' ? 'result' : 'error']: text,
      steps,
    }));
    out.json({ ...whose, outcome: verdict.split(':')[0].toLowerCase(), types, results });
    return code;
  }
  const describe = ({ kind, text, steps }: Outcome): string =>
    kind === 'done'
      ? shorten(text, 400) + (steps === undefined ? '' : `  (${plural(steps, 'step')})`)
      : `${kind}: ${text}`;
  out.lines([...all.map(([name, outcome]) => `  ${name.padEnd(width)}  ${describe(outcome)}`), `  ${verdict}`]);
  return code;
}

/** The haskell machine runs a file as it is and FUN's run its translation, so no one semantics holds them both. */
function refuseMixedReadings(machines: readonly string[]): void {
  const [own, other] = ['haskell', 'fun'].map((language) =>
    machines.find((name) => aboutMachine(name).language === language),
  );
  if (own && other)
    throw usageError(
      `${other} and haskell cannot be checked together: ${other} follows FUN's semantics, and haskell Haskell's`,
      CHECK_APART,
    );
}

/** A bad file does not stop the others from being checked. */
export function check(args: Arguments): number {
  if (args.files.length === 0 && !args.has('eval'))
    throw usageError('which files?', 'the form is `secd-debug check FILE…`');
  refuseMixedReadings(args.all('machine'));
  const limits = limitsIn(args);
  out.outlivesReader = true;
  formatIn(args, 'check');
  const announce = (title: string, { name }: Source): void => out.lines([`${name}, ${title}`]);
  const checkFile = (path?: string): number =>
    eachProgram(path, args, announce, (program, whose) => checkProgram(program, whose, args, limits));
  return args.files.length > 0 ? worstOf(args.files.map(checkFile)) : checkFile();
}

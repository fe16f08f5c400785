import { isatty } from 'node:tty';
import { type Halt, MAX_PRINTED_CHARACTERS, MEMORY_LIMIT, OUTPUT_LIMIT } from '../../base/limits.ts';
import { failedCalls } from '../../debugger/views/failed-calls.ts';
import type { Config } from '../../machines/config.ts';
import type { Machine } from '../../machines/machine.ts';
import type { Program } from '../../machines/registry.ts';
import { advised, type Ending, ownPlace, runToEnd } from '../../machines/run.ts';
import { type Failure, haltError } from '../../source/diagnostic.ts';
import type { Arguments } from '../arguments.ts';
import { eachProgram, type Whose } from '../each.ts';
import { EXIT, found } from '../exit-codes.ts';
import { formatIn } from '../format.ts';
import { FunNotation } from '../fun-notation.ts';
import { translationOf } from '../haskell-reading.ts';
import { limitsIn, machineFor } from '../load.ts';
import { err, out } from '../output.ts';
import { showProgress, withProgress } from '../progress.ts';

/** Throws if a result had to be cut short. A short one may have an ellipsis of its own. */
export function inFull(lines: string[]): string[] {
  const length = lines.reduce((sum, line) => sum + line.length + 1, 0);
  if (length >= MAX_PRINTED_CHARACTERS && lines.some((line) => line.includes('…'))) throw haltError(OUTPUT_LIMIT);
  return lines;
}

export const haltFailure = (machine: Machine, config: Config, halt: Halt, calls?: readonly string[]): Failure =>
  haltError(advised(machine, halt), ownPlace(machine, config), `at step ${config.step}`, calls);

function resultAt(machine: Machine, { config, halt }: Ending<Config>): string[] {
  if (halt && halt.kind !== 'done') throw haltFailure(machine, config, halt);
  return inFull(machine.result(config, MAX_PRINTED_CHARACTERS));
}

/** The result of a whole run. Throws if it gets stuck or reaches a limit. */
export function resultOf(machine: Machine, maxSteps: number): { lines: string[]; steps: number } {
  const ending = withProgress(runToEnd(machine, machine.start, maxSteps));
  return { lines: resultAt(machine, ending), steps: ending.config.step };
}

// Working out the result so far takes longer as it grows, so it is given at most this share of the time.
const PRINTING_SHARE = 0.2;

/** Prints a result as it is built, so that an endless list comes until nobody reads it or a limit is reached. */
function stream(machine: Machine, maxSteps: number): void {
  let [printed, due] = [0, 0];
  function printUpTo(text: string): void {
    if (text.length > printed) showProgress('');
    out.text(text.slice(printed));
    printed = Math.max(printed, text.length);
    if (printed >= MAX_PRINTED_CHARACTERS - 1) throw haltError(OUTPUT_LIMIT);
  }
  function printSoFar(_: Config, config: Config): void {
    const began = performance.now();
    if (began < due && !config.halt) return;
    printUpTo(machine.building?.resultSoFar?.(config, MAX_PRINTED_CHARACTERS) ?? '');
    due = began + (performance.now() - began) / PRINTING_SHARE;
  }
  const ending = withProgress(runToEnd(machine, machine.start, maxSteps, printSoFar), () => printed === 0);
  due = 0;
  printSoFar(machine.start, ending.config);
  if (ending.halt) found(EXIT[ending.halt.kind]);
  const output = machine.building?.output(ending.config, MAX_PRINTED_CHARACTERS);
  if (ending.halt?.kind !== 'done' && printed > 0 && output === undefined) out.text('\n');
  const lines = resultAt(machine, ending);
  printUpTo(output ?? `${lines.join('\n')}\n`);
}

function runMachine(machine: Machine, maxSteps: number): void {
  let [endedLines, isMidLine] = [0, false];
  function printAsItComes(from: Config, to: Config): void {
    const text = machine.writing?.between(from, to);
    if (!text) return;
    endedLines += text.split('\n').length - 1;
    isMidLine = !text.endsWith('\n');
    out.text(text);
  }
  // Progress would be drawn over the program's own lines.
  const task = runToEnd(machine, machine.start, maxSteps, printAsItComes);
  const ending = withProgress(task, () => !machine.writing);
  if (ending.halt) found(EXIT[ending.halt.kind]);
  const output = machine.building?.output(ending.config, MAX_PRINTED_CHARACTERS);
  if (output !== undefined && output.length > MAX_PRINTED_CHARACTERS) throw haltError(OUTPUT_LIMIT);
  // What was written before a failure is still output.
  if (output !== undefined) out.text(output);
  const lines = resultAt(machine, ending);
  if (output === undefined) out.lines(lines.slice(endedLines + Number(isMidLine)));
}

// A fraction of a second. Until then a value in FUN's notation is held back, so a stuck run prints none of it.
const HELD_STEPS = 5_000_000;

/** For a program that has all three standard streams and an exit code of its own. */
function runWithStreams(machine: Machine, maxSteps: number, notation: FunNotation | undefined): number {
  let [held, isMidLine, hasWritten] = ['', false, false];
  function write(text: string, isOutput: boolean): void {
    if (text === '') return;
    showProgress('');
    (isOutput ? out : err).text(text);
    [isMidLine, hasWritten] = [!text.endsWith('\n'), true];
  }
  function printAsItComes(from: Config, to: Config): void {
    for (const { stream, text } of machine.writing?.pieces?.(from, to) ?? []) {
      if (notation && stream === 'output') held += notation.respell(text, false);
      else write(text, stream === 'output' || stream === 'advice');
    }
    if (to.step < HELD_STEPS) return;
    write(held, true);
    held = '';
  }
  const ending = withProgress(runToEnd(machine, machine.start, maxSteps, printAsItComes), () => !hasWritten);
  const { config, halt } = ending;
  if (halt) found(EXIT[halt.kind]);
  if (notation && (halt?.kind === 'done' || hasWritten)) write(held + notation.respell('', true), true);
  if (!halt || halt.kind === 'done') return halt?.exitCode ?? EXIT.done;
  if (isMidLine && isatty(1) && isatty(2)) err.lines(['']);
  const calls = halt === MEMORY_LIMIT ? [] : withProgress(failedCalls(machine, config, maxSteps), () => !isMidLine);
  throw haltFailure(machine, config, halt, calls);
}

function printAsJson(machine: Machine, maxSteps: number, whose: Whose, notation: FunNotation | undefined): number {
  function printTheRest(from: Config, to: Config): void {
    for (const { stream, text } of machine.writing?.pieces?.(from, to) ?? []) if (stream !== 'output') err.text(text);
  }
  const ending = withProgress(runToEnd(machine, machine.start, maxSteps, printTheRest));
  const text = resultAt(machine, ending).join('\n');
  const [result, exitCode] = [notation?.respell(text, true) ?? text, ending.halt?.exitCode || undefined];
  out.json({ ...whose, outcome: 'done', result, steps: ending.config.step, machine: machine.name, exitCode });
  return exitCode ?? EXIT.done;
}

/** Scripts count on a bare value being printed as FUN does, such as `[T, F]`, if the translation loads the file. */
function notationFor(program: Program, args: Arguments): FunNotation | undefined {
  const isBare = program.language === 'haskell' && program.entry?.sort === 'shown';
  const isForScript = !args.has('machine') && (args.text('format') === 'json' || !isatty(1));
  const isKept = isBare && isForScript && translationOf(program.source, program.options.expression);
  return isKept ? new FunNotation((name) => program.main.values.has(program.main.global(name))) : undefined;
}

export function run(args: Arguments): number {
  const limits = limitsIn(args);
  const format = formatIn(args, 'run');
  return eachProgram(
    args.file(),
    args,
    (title) => out.lines([`-- ${title}`]),
    (program, whose) => {
      const machine = machineFor(program, args, limits);
      const notation = notationFor(program, args);
      if (format === 'json') return printAsJson(machine, limits.maxSteps, whose, notation);
      if (machine.writing?.pieces) return runWithStreams(machine, limits.maxSteps, notation);
      if (machine.building?.resultSoFar) stream(machine, limits.maxSteps);
      else runMachine(machine, limits.maxSteps);
      return EXIT.done;
    },
  );
}

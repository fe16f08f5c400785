import { readFileSync } from 'node:fs';
import { DEFAULT_LIMITS } from '../../src/base/limits.ts';
import { complete } from '../../src/base/task.ts';
import { execute } from '../../src/debugger/commands/table.ts';
import { Session } from '../../src/debugger/session.ts';
import { FunProgram } from '../../src/haskell/to-fun/program.ts';
import { ImpProgram } from '../../src/imp/program.ts';
import { hendersonMachine } from '../../src/machines/henderson/machine.ts';
import { LispProgram } from '../../src/machines/henderson/program.ts';
import { loadMachine } from '../../src/machines/registry.ts';
import { runToEnd, stepOnce } from '../../src/machines/run.ts';
import { Failure } from '../../src/source/diagnostic.ts';
import { reportAll } from '../../src/source/report.ts';
import { Source } from '../../src/source/source.ts';
import { runsImp } from './generators.ts';

export const sample = (name) => readFileSync(new URL(`../../samples/${name}`, import.meta.url), 'utf8');

export const fun = (text, options = {}) => new FunProgram(new Source('test.fun', text), options);
export const haskell = (text, options = {}) => new FunProgram(new Source('test.hs', text), options);
export const imp = (text, options = {}) => new ImpProgram(new Source('test.imp', text), options);

export const lisp = (text, options = {}) => new LispProgram(new Source('test.lisp', text), options);
const readerFor = (name) => (name === 'henderson' ? lisp : runsImp(name) ? imp : fun);

/**
 * Reading a program takes longer than a short run. So a test that needs one several times reads it here, and gives the
 * helpers below the program in place of its text. Each still makes a machine of its own, but options that bear on
 * reading, such as `dialect`, must be given here.
 */
export const programFor = (name, text, options = {}) =>
  typeof text === 'string' ? readerFor(name)(text, options) : text;

// The registry has this machine only once a command line has asked for it.
const loaded = (program, limits, name) =>
  program.language === 'lisp' && (name ?? 'henderson') === 'henderson'
    ? hendersonMachine(program, limits)
    : loadMachine(program, limits, name);

export function machineOf(name, text, options = {}) {
  return loaded(programFor(name, text, options), { ...DEFAULT_LIMITS, ...options }, name);
}

/** What `run` prints, on one line, or why there is no result. */
export function resultOn(name, text, options = {}) {
  const machine = machineOf(name, text, options);
  const { config, halt } = complete(runToEnd(machine, machine.start, options.maxSteps ?? 50_000_000));
  return halt.kind === 'done' ? machine.result(config, Infinity).join(', ') : `${halt.kind}: ${halt.message}`;
}

/** What a Haskell program writes, followed by why it stopped if it did not finish. */
export function outputOf(text, options = { haskell: true }) {
  const machine = machineOf(options.machine ?? 'secd', text, options);
  const { config, halt } = complete(runToEnd(machine, machine.start, 200_000_000));
  return (
    (machine.building.output(config, Infinity) ?? '') + (halt.kind === 'done' ? '' : `${halt.kind}: ${halt.message}`)
  );
}

/** Every configuration, one plain step at a time; nothing if there are more than `most`. */
export function traceOf(machine, most = 3_000, start = machine.start) {
  const configs = [start];
  for (let next = stepOnce(machine, start); !next.halt; next = stepOnce(machine, next)) {
    if (configs.push(next) > most) return undefined;
  }
  return configs;
}

/** The report that `action` fails with. */
export function failureOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof Failure) return reportAll(error.diagnostics).join('\n');
    throw error;
  }
  throw new Error('it did not fail');
}

/** Ways to give commands to a debugger. */
export function commandsFor(session) {
  const run = (command) => complete(execute(session, command));
  return {
    session,
    run,
    say: (command) => run(command).lines.join('\n'),
    fail: (command) => failureOf(() => run(command)),
    /** Runs the commands, and gives the step that each one ends on. */
    steps: (...commands) => commands.map((command) => run(command) && session.config.step),
    /** Runs a command, but answers its first pause with an interruption. */
    interrupt(command) {
      const task = execute(session, command);
      for (let turn = task.next(); !turn.done; ) turn = task.next(true);
    },
  };
}

/** A debugger on a program held in `file.text`, which a test may change before `reload`. */
export function debug(name, text, { checkpoints, maxSteps = DEFAULT_LIMITS.maxSteps, ...options } = {}) {
  const file = { text };
  const host = {
    path: runsImp(name) ? 'test.imp' : 'test.fun',
    maxSteps,
    flags: [],
    load: ({ machine, settings, expression, input = options.input, program }) =>
      loaded(
        programFor(name, file.text, {
          ...options,
          settings,
          input,
          program,
          expression: expression && new Source('--eval', expression),
        }),
        { ...DEFAULT_LIMITS, ...options },
        machine,
      ),
    edit: () => {},
  };
  return { file, ...commandsFor(new Session(host, { machine: name, settings: [] }, checkpoints)) };
}

export const fac = (options) => debug('secd', sample('fac.fun'), options);
export const value = (text, options) => resultOn('secd', text, options);
export const printed = (expression, declarations = '') =>
  outputOf(`${declarations}\nmain = print (${expression})`).trimEnd();

import { DEFAULT_LIMITS } from '../../src/base/limits.ts';
import { complete } from '../../src/base/task.ts';
import { Session } from '../../src/debugger/session.ts';
import { HaskellProgram } from '../../src/haskell/program.ts';
import { meaningOf } from '../../src/haskell/semantics/meaning.ts';
import { haskellMachine } from '../../src/machines/haskell/machine.ts';
import { runToEnd } from '../../src/machines/run.ts';
import { Source } from '../../src/source/source.ts';
import { commandsFor } from './programs.ts';

/** `stdin` is all of standard input, and `expression` is text. The helpers below take the result in place of `text`. */
export function programOf(text, { name = 'test.hs', expression, stdin = '', ...options } = {}) {
  if (text instanceof HaskellProgram) return text;
  const input = () => {
    const chunks = [stdin];
    return () => chunks.pop() ?? null;
  };
  return new HaskellProgram(new Source(name, text), {
    ...options,
    input,
    expression: expression && new Source('--eval', expression),
  });
}

/** With `collectsAt`, the collector first runs at that step, so that a short run meets it. */
export function onHaskell(text, { collectsAt, ...options } = {}) {
  const machine = haskellMachine(programOf(text, options), { ...DEFAULT_LIMITS, ...options });
  if (collectsAt) machine.start.schedule = { ...machine.start.schedule, due: collectsAt };
  return machine;
}

/** What it writes on standard output, and how it ends. */
export function runHaskell(text, options = {}) {
  const machine = onHaskell(text, options);
  const { config, halt } = complete(runToEnd(machine, machine.start, options.maxSteps ?? 100_000_000));
  return { output: machine.writing.between(machine.start, config), halt, steps: config.step };
}

/** The same by the natural semantics. */
export const meaningOfHaskell = (text, options = {}) =>
  complete(meaningOf(programOf(text, options), options.maxSteps ?? 100_000_000));

/** What `run --eval` prints, followed by why it stopped if it did not finish. */
export function evaluated(expression, declarations = '', options = {}) {
  const { output, halt } = runHaskell(declarations, { ...options, expression });
  return halt.kind === 'done' ? output.trimEnd() : `${output}${halt.kind}: ${halt.message}`;
}

export function debugHaskell(text, { checkpoints, ...options } = {}) {
  const host = {
    path: 'test.hs',
    maxSteps: options.maxSteps ?? DEFAULT_LIMITS.maxSteps,
    flags: [],
    load: ({ expression }) => onHaskell(text, { ...options, expression }),
    edit: () => {},
  };
  return commandsFor(
    new Session(host, { machine: 'haskell', settings: [], expression: options.expression }, checkpoints),
  );
}

import { once } from '../base/collections.ts';
import type { Limits } from '../base/limits.ts';
import { offer } from '../base/suggest.ts';
import { listed, quoted } from '../base/text.ts';
import type { HaskellProgram } from '../haskell/program.ts';
import type { FunProgram } from '../haskell/to-fun/program.ts';
import type { ImpProgram } from '../imp/program.ts';
import { caught, Failure, usageError } from '../source/diagnostic.ts';
import { amMachine } from './am/machine.ts';
import { cssMachine } from './css/machine.ts';
import { interpretedMachine } from './css-interpreted/machine.ts';
import type { LispProgram } from './henderson/program.ts';
import { lazyMachine } from './lazy/machine.ts';
import { type Machine, NO_FLOOR } from './machine.ts';
import { noTraps } from './run.ts';
import { secdMachine } from './secd/machine.ts';
import { DIALECT_NAMES as SMALL_STEP_DIALECTS } from './small-step/dialects.ts';
import { smallStepMachine } from './small-step/machine.ts';

type HaskellSupport = typeof import('./haskell/support.ts');

let haskellSupport: HaskellSupport | undefined;

/** Haskell's front end and machine are far larger than the rest, so they are loaded only for a file that may need them. */
export async function loadHaskell(): Promise<void> {
  haskellSupport ??= await import('./haskell/support.ts');
}

export const hasHaskell = (): boolean => haskellSupport !== undefined;

export function haskell(): HaskellSupport {
  if (!haskellSupport)
    throw usageError('this file was not opened as Haskell', 'start secd-debug again with --machine haskell');
  return haskellSupport;
}

type HendersonSupport = typeof import('./henderson/support.ts');

let hendersonSupport: HendersonSupport | undefined;

/** Likewise LispKit and its machine. */
export async function loadHenderson(): Promise<void> {
  hendersonSupport ??= await import('./henderson/support.ts');
}

export function henderson(): HendersonSupport {
  if (!hendersonSupport)
    throw usageError('this file was not opened as LispKit', 'start secd-debug again with --machine henderson');
  return hendersonSupport;
}

export type Program = FunProgram | ImpProgram | HaskellProgram | LispProgram;
export type Language = Program['language'];

type Entry = {
  [L in Language]: {
    readonly name: string;
    readonly language: L;
    readonly summary: string;
    /** Whether its semantics is the call-by-name one. */
    readonly isLazy?: boolean;
    /** What `--dialect` may be. */
    readonly dialects?: readonly string[];
    /** Whether it is another course's, so that `check` and `compare` run it only when it is named. */
    readonly isGuest?: boolean;
    readonly load: (program: Extract<Program, { language: L }>, limits: Limits) => Machine;
  };
}[Language];

/** The first machine for a language is its default. */
const MACHINES: readonly Entry[] = [
  { name: 'secd', summary: 'eager', language: 'fun', load: secdMachine },
  {
    name: 'krivine',
    summary: 'call by name',
    language: 'fun',
    isLazy: true,
    load: (program, limits) => lazyMachine(program.lazily(), limits, false),
  },
  {
    name: 'lazy',
    summary: 'call by need',
    language: 'fun',
    isLazy: true,
    load: (program, limits) => lazyMachine(program.lazily(), limits, true),
  },
  {
    name: 'haskell',
    summary: 'all of Haskell, by need',
    language: 'haskell',
    isLazy: true,
    load: (program, limits) => haskell().haskellMachine(program, limits),
  },
  { name: 'css', summary: 'compiled', language: 'imp', load: cssMachine },
  { name: 'css-interpreted', summary: 'the program is its own code', language: 'imp', load: interpretedMachine },
  {
    name: 'henderson',
    summary: "the SECD machine of Henderson's LispKit",
    language: 'lisp',
    dialects: ['lispkit', 'alberta'],
    load: (program, limits) => henderson().hendersonMachine(program, limits),
  },
  {
    name: 'small-step',
    summary: 'rewrites the program',
    language: 'imp',
    isGuest: true,
    dialects: SMALL_STEP_DIALECTS,
    load: smallStepMachine,
  },
  { name: 'am', summary: "Nielson and Nielson's", language: 'imp', isGuest: true, load: amMachine },
];

/** `secd: eager; krivine: …` */
export const describeMachines = (names: readonly string[]): string =>
  names.map((name) => `${name}: ${entryNamed(name).summary}`).join('; ');

export const MACHINE_NAMES = MACHINES.map(({ name }) => name);

export const machinesFor = (language: Language): string[] =>
  MACHINES.filter((entry) => entry.language === language).map(({ name }) => name);

export const usualMachinesFor = (language: Language): string[] =>
  machinesFor(language).filter((name) => !entryNamed(name).isGuest);

function entryNamed(name: string): Entry {
  const entry = MACHINES.find((candidate) => candidate.name === name.toLowerCase());
  if (!entry) throw usageError(`there is no machine ${quoted(name)}`, offer(name, MACHINE_NAMES));
  return entry;
}

export const languageOfMachine = (name: string): Language => entryNamed(name).language;

export const DIALECT_NAMES = [...new Set(MACHINES.flatMap(({ dialects = [] }) => dialects))];

export const languageOfDialect = (dialect: string | undefined): Language | undefined =>
  MACHINES.find(({ dialects }) => dialects?.includes(dialect ?? ''))?.language;

/** Throws unless one of the machines has that dialect. */
export function requireDialect(machines: readonly string[], dialect: string): void {
  if (machines.some((machine) => entryNamed(machine).dialects?.includes(dialect))) return;
  const { name, dialects } = entryNamed(machines[0]);
  const owners = MACHINES.filter((entry) => entry.dialects?.includes(dialect)).map((entry) => entry.name);
  const hint = dialects ? `choose from ${dialects.join(', ')}` : `${dialect} goes with --machine ${listed(owners)}`;
  throw usageError(`the ${name} machine has no dialect ${quoted(dialect)}`, hint);
}

export const isLazyMachine = (name: string): boolean => entryNamed(name).isLazy === true;

// A twentieth of a second at most, and only once an eager run has failed.
const SHORT_RUN = 1_000_000;

function finishesLazily(program: FunProgram, limits: Limits): boolean {
  const machine = lazyMachine(program.lazily(), limits, true);
  const steps = Math.min(limits.maxSteps, SHORT_RUN);
  let config = machine.start;
  for (let costly = 0; !config.halt && config.step < steps && costly < MOST_COSTLY_STEPS; costly++)
    config = machine.run(config, steps, noTraps(machine), NO_FLOOR);
  return config.halt?.kind === 'done';
}

const MOST_COSTLY_STEPS = 100;

/** `lazy` evaluates FUN by need. Haskell's own machine is the one for Haskell, if it can run the file. */
function lazyMachineFor({ source, options: { expression }, module }: FunProgram): string {
  if (module.dialect !== 'haskell' || !hasHaskell()) return 'lazy';
  const leniency = { names: true, integers: true };
  const program = caught(() => new (haskell().HaskellProgram)(source, { expression, leniency }));
  return program instanceof Failure || program.idle ? 'lazy' : 'haskell';
}

export function loadMachine(program: Program, limits: Limits, name = machinesFor(program.language)[0]): Machine {
  const entry = entryNamed(name);
  if (entry.language === 'fun' && program.language === 'fun') {
    const betterOn = once(() =>
      !entry.isLazy && finishesLazily(program, limits) ? lazyMachineFor(program) : undefined,
    );
    return Object.assign(entry.load(program, limits), { fallback: { betterOn } });
  }
  if (entry.language === 'imp' && program.language === 'imp') return entry.load(program, limits);
  if (entry.language === 'haskell' && program.language === 'haskell') return entry.load(program, limits);
  if (entry.language === 'lisp' && program.language === 'lisp') return entry.load(program, limits);
  const message = `the ${entry.name} machine runs ${entry.language.toUpperCase()}, but this program is ${program.language.toUpperCase()}`;
  throw usageError(message, `use ${listed(machinesFor(program.language))}`);
}

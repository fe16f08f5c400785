import type { Limits } from '../base/limits.ts';
import { offer } from '../base/suggest.ts';
import { listed, quoted } from '../base/text.ts';
import type { HaskellProgram } from '../haskell/program.ts';
import type { FunProgram } from '../haskell/to-fun/program.ts';
import type { ImpProgram } from '../imp/program.ts';
import { usageError } from '../source/diagnostic.ts';
import { amMachine } from './am/machine.ts';
import { cssMachine } from './css/machine.ts';
import { interpretedMachine } from './css-interpreted/machine.ts';
import { lazyFallback } from './fallback.ts';
import type { LispProgram } from './henderson/program.ts';
import { lazyMachine } from './lazy/machine.ts';
import type { Machine } from './machine.ts';
import { haskell, henderson } from './on-demand.ts';
import { secdMachine } from './secd/machine.ts';
import { DIALECT_NAMES as SMALL_STEP_DIALECTS } from './small-step/dialects.ts';
import { smallStepMachine } from './small-step/machine.ts';

export type Program = FunProgram | ImpProgram | HaskellProgram | LispProgram;
export type Language = Program['language'];

/** What is known of a machine before it has a program. */
export interface About {
  readonly name: string;
  readonly language: Language;
  readonly summary: string;
  /** Set if its semantics is the call-by-name one. By name it also repeats the work that this does. */
  readonly lazily?: 'by name' | 'by need';
  /** Whether its semantics evaluates both operands of `&&` and `||`. */
  readonly hasStrictConnectives?: boolean;
  /** Whether it will have the `transitions` capability. */
  readonly hasTransitions?: boolean;
  /** What `--dialect` may be. */
  readonly dialects?: readonly string[];
  /** Whether it is another course's, so that `check` and `compare` run it only when it is named. */
  readonly isGuest?: boolean;
}

type Entry = {
  [L in Language]: About & {
    readonly language: L;
    readonly load: (program: Extract<Program, { language: L }>, limits: Limits) => Machine;
  };
}[Language];

/** The first machine for a language is its default. */
const MACHINES: readonly Entry[] = [
  {
    name: 'secd',
    summary: 'eager',
    language: 'fun',
    load: (program, limits) => Object.assign(secdMachine(program, limits), { fallback: lazyFallback(program, limits) }),
  },
  {
    name: 'krivine',
    summary: 'call by name',
    language: 'fun',
    lazily: 'by name',
    load: (program, limits) => lazyMachine(program.lazily(), limits, false),
  },
  {
    name: 'lazy',
    summary: 'call by need',
    language: 'fun',
    lazily: 'by need',
    load: (program, limits) => lazyMachine(program.lazily(), limits, true),
  },
  {
    name: 'haskell',
    summary: 'all of Haskell, by need',
    language: 'haskell',
    lazily: 'by need',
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
    hasTransitions: true,
    dialects: SMALL_STEP_DIALECTS,
    load: smallStepMachine,
  },
  {
    name: 'am',
    summary: "Nielson and Nielson's",
    language: 'imp',
    isGuest: true,
    hasStrictConnectives: true,
    load: amMachine,
  },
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

export const aboutMachine = (name: string): About => entryNamed(name);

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

export function loadMachine(program: Program, limits: Limits, name = machinesFor(program.language)[0]): Machine {
  const entry = entryNamed(name);
  if (entry.language === 'fun' && program.language === 'fun') return entry.load(program, limits);
  if (entry.language === 'imp' && program.language === 'imp') return entry.load(program, limits);
  if (entry.language === 'haskell' && program.language === 'haskell') return entry.load(program, limits);
  if (entry.language === 'lisp' && program.language === 'lisp') return entry.load(program, limits);
  const message = `the ${entry.name} machine runs ${entry.language.toUpperCase()}, but this program is ${program.language.toUpperCase()}`;
  throw usageError(message, `use ${listed(machinesFor(program.language))}`);
}

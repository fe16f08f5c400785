import { basename, dirname, relative } from 'node:path';
import { didYouMean, offer } from '../../base/suggest.ts';
import { firstWord, listed, quoted } from '../../base/text.ts';
import type { Machine } from '../../machines/machine.ts';
import type { Kind, Trigger } from '../../machines/stops.ts';
import { usageError } from '../../source/diagnostic.ts';
import type { Source, Span } from '../../source/source.ts';
import { standardName } from '../../source/tokens.ts';

/** The part of a breakpoint before any `if`. */
export interface Place {
  /** Its standard spelling. */
  readonly text: string;
  readonly trigger: Trigger;
  readonly line?: number;
  /** The file that the line is in, if that is not the main one. */
  readonly source?: Source;
  /** For a function: where it is defined. */
  readonly heading?: Span;
}

/** Splits `fac if x > 1`. One machine has a rule called `if`, so the first word is never the keyword. */
export function splitCondition(spec: string): { place: string; condition?: string } {
  const match = /\sif(?=[\s(]|$)/.exec(spec);
  return match
    ? { place: spec.slice(0, match.index).trim(), condition: spec.slice(match.index + match[0].length).trim() }
    : { place: spec };
}

const bareName = (word: string): string => standardName(word).replace(/^\(([^\w,]+)\)$/, '$1');

/** A lifted function `f.go` can also be called by its own name, `go`. */
function findName(word: string, names: readonly string[]): string | undefined {
  const name = bareName(word);
  if (names.includes(name)) return name;
  const lifted = names.filter((full) => [name, `(${name})`].includes(full.split('.')[1]));
  if (lifted.length > 1)
    throw usageError(
      `several functions are called ${quoted(name)}`,
      `choose ${listed(lifted.slice(0, 8).map(quoted))}`,
    );
  return lifted[0];
}

export const importedFiles = ({ stops }: Machine): Source[] => [...(stops.modules?.lines().keys() ?? [])];

/** Two folders may each have a file of one name. */
function shortestPath(machine: Machine, source: Source): string {
  const [main] = machine.sources;
  const isAlone = [main, ...importedFiles(machine)].every(
    (other) => other === source || basename(other.name) !== basename(source.name),
  );
  return isAlone ? basename(source.name) : relative(dirname(main.name), source.name);
}

/** Nothing if it is the main file. The ending, and any folders before the ones that are given, may be left out. */
function importedFile(machine: Machine, file: string): Source | undefined {
  const [[main], others] = [machine.sources, importedFiles(machine)];
  const isEndOf = (path: string, end: string): boolean => `/${path}`.endsWith(`/${end.replace(/^(\.*\/)+/, '')}`);
  const isNamed = ({ name }: Source): boolean =>
    isEndOf(name, file) || isEndOf(name.replace(/\.l?hs$/, ''), file.replaceAll('.', '/'));
  const named =
    [main, ...others].find(isNamed) ?? [main, ...others].find(({ name }) => basename(name) === basename(file));
  if (named) return named === main ? undefined : named;
  throw usageError(
    `the program is ${basename(main.name)}, not ${file}`,
    others.length > 0 ? `it imports ${others.map((source) => shortestPath(machine, source)).join(', ')}` : undefined,
  );
}

function atLine(machine: Machine, file: string | undefined, wanted: number): Place {
  const { modules } = machine.stops;
  const imported = file === undefined ? undefined : importedFile(machine, file);
  const source = imported ?? machine.sources[0];
  const lines = (imported && modules?.lines().get(imported)) ?? machine.stops.lines();
  // As in gdb, a line without code means the next one that has some.
  for (let line = wanted; line >= 1 && line <= source.lineCount; line++) {
    const sites = lines.get(line);
    if (!sites) continue;
    const text = imported ? `${shortestPath(machine, imported)}:${line}` : String(line);
    return { text, line, source: imported, trigger: modules?.arriving(sites) ?? { sites } };
  }
  const last = [...lines.keys()].reduce((a, b) => Math.max(a, b), 0);
  const hint = wanted < 1 ? 'lines count from 1' : last > 0 ? `the last line with code is ${last}` : undefined;
  throw usageError(`there is no code at or after line ${wanted}`, hint);
}

function atEntry(machine: Machine, word: string, prefix: string): Place | undefined {
  const entries = machine.stops.entries();
  const name = findName(word, [...entries.keys()]) ?? bareName(word);
  const sites = entries.get(name);
  const trigger = machine.stops.modules?.entry(name) ?? (sites && { sites });
  return trigger && { text: prefix + name, trigger, heading: machine.stops.headingOf?.(name) };
}

function ofKind(kind: Kind, word: string): Place {
  if (word === '') return { text: kind.name, trigger: kind.trigger() };
  if (!kind.subjects)
    throw usageError(`${quoted(kind.name)} takes nothing after it`, `for a condition, write \`${kind.name} if …\``);
  const subject = findName(word, kind.subjects);
  if (subject === undefined)
    throw usageError(`this program has no ${quoted(`${kind.name} ${word}`)}`, offer(word, kind.subjects));
  return { text: `${kind.name} ${subject}`, trigger: kind.trigger(subject) };
}

/** How `break` must be told a function's name. */
export const entrySpec = (machine: Machine, name: string): string => (findKind(machine, name) ? `fn ${name}` : name);

export function findKind(machine: Machine, word: string): Kind | undefined {
  const kind = machine.stops.kinds().find(({ name }) => name.toLowerCase() === word.toLowerCase());
  const isFunction = (): boolean =>
    [...machine.stops.entries().keys()].some((name) => name === word || name.split('.')[1] === word);
  return kind?.givesWay && isFunction() ? undefined : kind;
}

/** Throws if this machine or this program has no such place. */
export function resolvePlace(machine: Machine, text: string): Place {
  const line = /^(?:(.+):|line\s+)?(\d+)$/.exec(text);
  if (line) return atLine(machine, line[1], Number(line[2]));
  // `STO(l)` is how the code shows it.
  const [word, rest] = firstWord(text.replace(/^(\w+)\((.*)\)$/, '$1 $2'));
  const functions = [...machine.stops.entries().keys()];
  const kind = findKind(machine, word);
  if (kind?.name === 'fn' && rest !== '') {
    const entry = atEntry(machine, rest, findKind(machine, rest) ? 'fn ' : '');
    if (!entry) throw usageError(`there is no function ${quoted(rest)}`, offer(rest, functions));
    return entry;
  }
  if (kind) return ofKind(kind, rest);
  if (word === 'if')
    throw usageError(
      'a condition needs a place before it',
      'as in `break 12 if …`; to stop wherever it changes, `watch` it',
    );
  const entry = atEntry(machine, word, '');
  if (entry && rest !== '')
    throw usageError(`${quoted(word)} takes nothing after it`, `for a condition, write \`${word} if …\``);
  if (entry) return entry;

  const kinds = machine.stops.kinds();
  const about = kinds.find(({ subjects }) => subjects?.includes(word));
  const choices = `use a line number${functions.length > 0 ? ', a function' : ''} or one of ${kinds.map(({ name }) => name).join(', ')}`;
  const hint = about
    ? `did you mean ${quoted(`${about.name} ${word}`)}?`
    : (didYouMean(word, [...kinds.map(({ name }) => name), ...functions]) ?? choices);
  throw usageError(
    `${quoted(word)} is no instruction or rule of the ${machine.name} machine${functions.length > 0 ? ', and no function' : ''}`,
    hint,
  );
}

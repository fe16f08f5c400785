import type { Task } from '../base/task.ts';
import { shorten } from '../base/text.ts';
import type { Config } from './config.ts';
import type { Stride } from './stops.ts';

/** A value being followed backwards. Only the positions in the stride can have moved or made it. */
export interface Trail<C extends Config = Config> extends Stride {
  /** Set if the next position to look at is known. Below 0, the value is older than the run. */
  readonly step?: number;
  /** Where the value was before the step from `config`, or nothing if that step computed it. */
  back(config: C): Trail<C> | undefined;
  /** What the next step does where this trail ends, if not simply to compute the value. */
  account?(subject: string): string;
}

/** A value to follow, and what to call it. */
export interface Origin<C extends Config = Config> {
  readonly trail: Trail<C>;
  readonly subject: string;
}

/** Quick look-ups in the part of the run that is already known. */
export interface History<C extends Config = Config> {
  readonly start: C;
  /** The nearest later position, no deeper than `depth`, that passes the test. */
  after(from: C, depth: number, test?: (config: C) => boolean): C | undefined;
  /** The nearest earlier one. */
  before(from: C, depth: number, test?: (config: C) => boolean): C | undefined;
}

/** A node of a tree that is far too big to build, such as all the calls of a run. */
export interface Branch {
  readonly key: string;
  /** The position where it begins. */
  readonly step: number;
  /** A rule's name, if it has one. */
  tag(): string;
  label(limit: number): string;
  parent(): Branch | undefined;
  /** If there are too many to list, `including` is among those that are. */
  children(including?: Branch): readonly Branch[];
  /** For a tree in which it is costly to list them. */
  hasChildren?(): boolean;
}

export interface Tree<C extends Config = Config> {
  /** The innermost node that a position belongs to. */
  at(config: C): Branch;
  /** For a tree that answers with what it knows: the work of finding out more of what it has been asked, if there is any. */
  learn?(): Task<void> | undefined;
}

/** A configuration read back as a program, around the part that it reduces next. */
export interface Reading {
  readonly before: string;
  readonly redex: string;
  readonly after: string;
}

/** What a run means in terms of the source language. */
export interface Readings<C extends Config = Config> {
  /** What the call tree is a tree of. */
  readonly callsTitle: string;
  /** A call or a loop, given its first position and, if it is known, the first one after it. */
  describeCall(first: C, after: C | undefined, limit: number): string;
  /** A finished run's result in the program's own words, if that differs from what `run` prints. */
  describeResult?(config: C, limit: number): string;
  /** For a language with a state: that state, or if it does not fit what has changed since `earlier` and what is used next. */
  describeState?(config: C, earlier: C, limit: number): string;
  /** Far context is left out once there is about `limit` characters of it. */
  readBack(config: C, limit: number): Reading;
}

/** Stands for the redex while the program around it is printed. No name contains it. */
export const HOLE = '\0';

export function aroundHole(text: string, redex: string, elided: boolean): Reading {
  const [before, after] = text.includes(HOLE) ? text.split(HOLE) : ['… ', ' …'];
  return elided ? { before: `… (${before}`, redex, after: `${after}) …` } : { before, redex, after };
}

/** Cuts the context on both sides, so that the redex stays in view. */
export function cutAround({ before, redex, after }: Reading, room: number): Reading {
  if (redex === '') return { before: shorten(before + after, room), redex, after: '' };
  const shown = shorten(redex, Math.max(Math.floor(room * 0.7), room - before.length - after.length));
  const spare = room - shown.length;
  const left = Math.max(Math.ceil(spare / 2), spare - after.length);
  const kept =
    before.length <= left ? before : `…${before.slice(before.length - left + 1).replace(/^[\udc00-\udfff]/, '')}`;
  return { before: kept, redex: shown, after: shorten(after, Math.max(1, spare - kept.length)) };
}

/** The position where the stretch of `inside` positions around `config` began, counting none deeper than `depth`. */
export function beginningOf<C extends Config>(
  history: History<C>,
  config: C,
  depth: number,
  inside: (config: C) => boolean,
): C {
  const outside = history.before(config, depth, (earlier) => !inside(earlier));
  return (outside && history.after(outside, depth)) ?? history.start;
}

/** Remembers the answer to a look-up once the run is known far enough to give one. */
export function onceKnown<Result>(lookUp: () => Result | undefined): () => Result | undefined {
  let result: Result | undefined;
  return () => {
    result ??= lookUp();
    return result;
  };
}

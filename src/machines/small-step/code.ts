import type { Constant } from '../../base/constant.ts';
import type { Phrase } from '../../imp/syntax/tree.ts';
import type { CssConfig } from '../css-shared/config.ts';
import { type Action, type Role, Site } from '../css-shared/site.ts';

/**
 * A phrase as the rules see it. `phrase` is where it comes from, and `shown` is what it is: the two differ for what a loop
 * steps to. `End` stands for a command where a value is needed, or the reverse, which only `--untyped` lets through.
 */
export class Term extends Site {
  parts: readonly Term[] = [];
  /** How many of its parts take their steps before it can take its own. */
  waitsFor = 0;

  constructor(
    action: Action,
    site: number,
    phrase: Phrase,
    role: Role,
    depth: number,
    readonly shown: Phrase,
  ) {
    super(action, site, phrase, role, depth);
  }
}

/**
 * A term whose first parts have become `values`, inside the terms that wait for it. The program of a configuration is
 * the place of its redex, so no step has to look for that, or to copy what is around it.
 */
export class Place {
  constructor(
    readonly term: Term,
    readonly values: readonly Constant[],
    readonly outer: Place | undefined,
  ) {}
}

/** A command that has nothing left to do: `skip` in some dialects, and in the others no program at all. */
export const ENDED = Symbol('ended');

/** What a redex becomes. */
export type Result = Term | Constant | typeof ENDED;

/** The program is a redex in its place, or has come to its end. */
export type Remaining = Place | Constant | typeof ENDED;

export type SmallStepConfig = CssConfig<Remaining>;

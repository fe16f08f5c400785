import type { Diagnostic } from '../../source/diagnostic.ts';
import type { Name } from '../syntax/names.ts';
import type { Module } from '../syntax/tree.ts';
import type { Meaning } from './meaning.ts';
import { PLAIN_NAMES } from './meaning.ts';

/** What more can be said of a name that means nothing. */
export interface Advice {
  /** The whole error, in place of "not defined". */
  readonly refusal?: Diagnostic;
  /** A hint that comes before any guess at a misspelling. */
  readonly firstHint?: string;
  /** One that comes after. */
  readonly lastHint?: string;
}

/** The names at the top of a file: its own first, and then those that are built in. */
export class Namespace {
  protected readonly values = new Map<string, Meaning>();

  constructor(readonly module: Module) {
    for (const { binder } of module.declarations)
      if (!binder.hidden) this.values.set(binder.name, { kind: 'binder', binder });
  }

  declares(name: string): boolean {
    return this.values.has(name);
  }

  value({ name }: Name): Meaning | undefined {
    return this.values.get(name) ?? PLAIN_NAMES.get(name);
  }

  /** What an unknown name may be a misspelling of. */
  words(): string[] {
    return [...this.values.keys(), ...PLAIN_NAMES.keys(), 'then', 'else'];
  }

  adviceOn(_unknown: Name): Advice {
    return {};
  }
}

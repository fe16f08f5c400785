import type { Node, Routine } from './code.ts';
import type { Env, Thunk, Value } from './values.ts';

/** What a thunk was, in the version that has this. */
export interface Change {
  readonly thunk: Thunk;
  node: Node;
  env: Env | undefined;
  value: Value | null | undefined;
}

export const changeTo = (thunk: Thunk): Change => ({ thunk, node: thunk.node, env: thunk.env, value: thunk.value });

function swap(change: Change): void {
  const { thunk, node, env, value } = change;
  change.node = thunk.node;
  change.env = thunk.env;
  change.value = thunk.value;
  thunk.node = node;
  thunk.env = env;
  thunk.value = value;
}

/**
 * Configurations must never change, but a thunk is written in place. So the objects are as one version has them, and each
 * other version holds its differences from a neighbour that is nearer to that one (Baker's shallow binding). Only a thunk
 * that an earlier configuration can see is noted, and most die younger than that.
 */
export class Version {
  private nearer: Version | undefined;
  private changes: Change[] = [];

  /** The versions of one heap share the thunks of its constants. */
  constructor(readonly constants: Map<Routine, Thunk> = new Map()) {}

  /** The version that the objects are in now, after these changes to this one. */
  after(changes: Change[]): Version {
    if (changes.length === 0) return this;
    this.changes = changes;
    this.nearer = new Version(this.constants);
    return this.nearer;
  }

  /** Puts the objects as this version has them. Anything that reads a thunk must call it first. */
  visit(): void {
    if (!this.nearer) return;
    const path: Version[] = [];
    for (let version: Version = this; version.nearer; version = version.nearer) path.push(version);
    for (const version of path.reverse()) {
      const current = version.nearer as Version;
      current.changes = version.changes.reverse();
      for (const change of current.changes) swap(change);
      current.nearer = version;
      version.nearer = undefined;
      version.changes = [];
    }
  }
}

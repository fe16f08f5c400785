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

/** A set of objects that share no thunk with any other set. The collector makes a new one every so often. */
export class Heap {
  readonly constants = new Map<Routine, Thunk>();
  readonly first = new Version(this);

  /** `latest` is shared by all the heaps of one run. */
  constructor(readonly latest: { heap?: Heap }) {}
}

/**
 * Configurations must never change, but a thunk is written in place. So the objects are as one version has them, and each
 * other version holds its differences from a neighbour that is nearer to that one (Baker's shallow binding). Only a thunk
 * that an earlier configuration can see is noted, and most die younger than that.
 */
export class Version {
  private nearer: Version | undefined;
  private changes: Change[] = [];

  constructor(readonly heap: Heap) {}

  /** The version that the objects are in now, after these changes to this one. */
  after(changes: Change[]): Version {
    if (changes.length === 0) return this;
    this.changes = changes;
    this.nearer = new Version(this.heap);
    return this.nearer;
  }

  /** Puts the objects as this version has them. Anything that reads a thunk must call it first. */
  visit(): void {
    const { latest } = this.heap;
    // An evaluated thunk leads to all that came of it, so a heap that is left is put back as it began.
    if (latest.heap !== this.heap) latest.heap?.first.restore();
    latest.heap = this.heap;
    if (this.nearer) this.restore();
  }

  private restore(): void {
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

import type { Constant } from '../../base/constant.ts';
import { haltError } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import { Channels } from '../core/channels.ts';
import type { Bindings } from '../core/state.ts';

/**
 * A state that is never changed, yet is updated in constant time: the newest version owns the table, and an older
 * one records how it differs from the next. Reading an old version makes it the owner again.
 */
export class State {
  private newer: { readonly state: State; readonly name: string; readonly value: Constant | undefined } | undefined;

  /** Without a derivation to print, nothing reads an old version again, and `keepsVersions` can be false. */
  constructor(
    private readonly table: Map<string, Constant | undefined>,
    private readonly keepsVersions: boolean,
    readonly channels: Channels,
  ) {}

  get(name: string): Constant | undefined {
    if (this.newer) this.takeTable();
    return this.table.get(name);
  }

  /** `s{l ↦ c}` */
  updated(name: string, value: Constant | undefined, channels = this.channels): State {
    const state = new State(this.table, this.keepsVersions, channels);
    if (this.keepsVersions) this.newer = { state, name, value: this.get(name) };
    this.table.set(name, value);
    return state;
  }

  /** The next integer of the input, and the state that has read it. */
  reading(span: Span): { value: Constant; state: State } {
    const { channels } = this;
    if (channels.next === undefined) throw haltError(channels.exhausted('READ'), span);
    return { value: channels.next, state: this.withChannels(channels.afterReading()) };
  }

  printing(text: string, span: Span): State {
    const channels = this.channels.afterPrinting(text);
    if (!(channels instanceof Channels)) throw haltError(channels, span);
    return this.withChannels(channels);
  }

  /** No location has the empty name. */
  private withChannels(channels: Channels): State {
    return this.updated('', undefined, channels);
  }

  private takeTable(): void {
    const path: State[] = [];
    for (let version: State = this; version.newer; version = version.newer.state) path.push(version);
    for (const version of path.reverse()) {
      if (!version.newer) continue;
      const { state, name, value } = version.newer;
      state.newer = { state: version, name, value: this.table.get(name) };
      version.newer = undefined;
      this.table.set(name, value);
    }
  }

  *bindings(locations: readonly string[]): Bindings {
    for (const name of locations) {
      const value = this.get(name);
      if (value !== undefined) yield [name, value];
    }
  }
}

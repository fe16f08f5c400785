import { type Constant, showConstant } from '../../base/constant.ts';
import { stuck } from '../../base/limits.ts';
import { quoted } from '../../base/text.ts';
import { TERM_LIMIT } from '../../proof/derivation.ts';
import { operate, truthOf } from '../../proof/operate.ts';
import type { Proved, RuleUse, Semantics } from '../../proof/search.ts';
import { haltError } from '../../source/diagnostic.ts';
import { Channels } from '../core/channels.ts';
import { type Bindings, showState } from '../core/state.ts';
import { printPhrase } from '../syntax/print.ts';
import type { Phrase } from '../syntax/tree.ts';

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

  /** The same locations, after reading or printing. No location has the empty name. */
  withChannels(channels: Channels): State {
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

/** `(P, s)` */
export interface Goal {
  readonly phrase: Phrase;
  readonly state: State;
}

/** `(V, s')`, where no value is `skip`. */
export interface Outcome {
  readonly value: Constant | undefined;
  readonly state: State;
}

export const goalOf = (
  phrase: Phrase,
  start: Bindings,
  forDerivation: boolean,
  channels = Channels.reading([]),
): Goal => ({
  phrase,
  state: new State(new Map(start), forDerivation, channels),
});

function printed(text: string, state: State, { span }: Phrase): Proved<Outcome> {
  const channels = state.channels.afterPrinting(text);
  if (!(channels instanceof Channels)) throw haltError(channels, span);
  return { rule: 'PRINT', result: { value: undefined, state: state.withChannels(channels) } };
}

function read(state: State, { span }: Phrase): Proved<Outcome> {
  const { channels } = state;
  if (channels.next === undefined) throw haltError(channels.exhausted('READ'), span);
  return { rule: 'READ', result: { value: channels.next, state: state.withChannels(channels.afterReading()) } };
}

function axiom({ phrase, state }: Goal): Proved<Outcome> | undefined {
  if (phrase.kind === 'constant') return { rule: 'CONST', result: { value: phrase.value, state } };
  if (phrase.kind === 'skip') return { rule: 'SKIP', result: { value: undefined, state } };
  if (phrase.kind === 'input') return read(state, phrase);
  if (phrase.kind === 'print-text') return printed(phrase.text, state, phrase);
  if (phrase.kind !== 'location') return undefined;
  const value = state.get(phrase.name);
  if (value !== undefined) return { rule: 'LOC', result: { value, state } };
  throw haltError(
    stuck(`rule LOC does not apply: ${quoted(phrase.name)} has no value`, `give it one with --set ${phrase.name}=…`),
    phrase.span,
  );
}

/** The state after a premise that has to be a command. */
function after({ result }: Proved<Outcome>, rule: string, { span }: Phrase): State {
  if (result.value !== undefined) throw haltError(stuck(`rule ${rule} does not apply: this is not a command`), span);
  return result.state;
}

function* rules({ phrase, state }: Goal): RuleUse<Goal, Outcome> {
  switch (phrase.kind) {
    case 'op': {
      const m = yield { phrase: phrase.left, state };
      const n = yield { phrase: phrase.right, state };
      return {
        rule: 'OP',
        result: { value: operate(phrase.operator, m.result.value, n.result.value, phrase.span), state },
      };
    }
    case 'not': {
      const operand = yield { phrase: phrase.operand, state };
      return { rule: 'OP', result: { value: !truthOf(operand.result.value, 'OP', phrase.span), state } };
    }
    case 'assign': {
      const { value, state: later } = (yield { phrase: phrase.value, state }).result;
      if (value === undefined)
        throw haltError(stuck('rule ASS does not apply: a command has no value'), phrase.value.span);
      return { rule: 'ASS', result: { value: undefined, state: later.updated(phrase.target.name, value) } };
    }
    case 'print': {
      const { value } = (yield { phrase: phrase.value, state }).result;
      if (value === undefined)
        throw haltError(stuck('rule PRINT does not apply: a command has no value'), phrase.value.span);
      return printed(showConstant(value), state, phrase);
    }
    case 'sequence':
      return {
        rule: 'SEQ',
        last: { phrase: phrase.second, state: after(yield { phrase: phrase.first, state }, 'SEQ', phrase.first) },
      };
    case 'if': {
      const test = yield { phrase: phrase.test, state };
      if (truthOf(test.result.value, 'COND', phrase.test.span))
        return { rule: 'COND1', last: { phrase: phrase.whenTrue, state } };
      return { rule: 'COND2', last: { phrase: phrase.whenFalse, state } };
    }
    case 'while': {
      const test = yield { phrase: phrase.test, state };
      if (!truthOf(test.result.value, 'LOOP', phrase.test.span))
        return { rule: 'LOOP2', result: { value: undefined, state } };
      return {
        rule: 'LOOP1',
        last: { phrase, state: after(yield { phrase: phrase.body, state }, 'LOOP1', phrase.body) },
      };
    }
    default:
      throw new Error(`${phrase.kind} is an axiom`);
  }
}

/** The big-step semantics, `(P, s) ⇓ (V, s')`, for a program with these locations. */
export function impSemantics(locations: readonly string[]): Semantics<Goal, Outcome> {
  const pair = (program: string, state: State): string =>
    `(${program}, ${showState(state.bindings(locations), TERM_LIMIT)})`;
  const judgement = ({ phrase, state }: Goal, { value, state: after }: Outcome): string =>
    `${pair(printPhrase(phrase, { limit: TERM_LIMIT }), state)} ⇓ ${pair(value === undefined ? 'skip' : showConstant(value, TERM_LIMIT), after)}`;
  return { axiom, rules, judgement };
}

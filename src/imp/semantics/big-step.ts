import { type Constant, showConstant } from '../../base/constant.ts';
import { stuck } from '../../base/limits.ts';
import { quoted } from '../../base/text.ts';
import { TERM_LIMIT } from '../../proof/derivation.ts';
import { noRule, operate, truthOf } from '../../proof/operate.ts';
import type { Conclusion, Goal, Proved, Semantics, Use } from '../../proof/semantics.ts';
import { haltError } from '../../source/diagnostic.ts';
import { Channels } from '../core/channels.ts';
import { type Bindings, showState } from '../core/state.ts';
import { printPhrase } from '../syntax/print.ts';
import type { Operation, Phrase } from '../syntax/tree.ts';
import { State } from './state.ts';

/** `(V, s')`, where no value is `skip`. */
export interface Outcome {
  readonly value: Constant | undefined;
  readonly state: State;
}

type ImpUse = Use<Phrase, State, Outcome>;

/** `(P, s)` */
export const goalOf = (
  phrase: Phrase,
  start: Bindings,
  forDerivation: boolean,
  channels = Channels.reading([]),
): Goal<Phrase, State> => ({ term: phrase, context: new State(new Map(start), forDerivation, channels) });

const done = (state: State): Outcome => ({ value: undefined, state });

function valueIn({ value }: Outcome, rule: string, { span }: Phrase): Constant {
  if (value === undefined) throw noRule(rule, 'a command has no value', span);
  return value;
}

/** The state after a premise that has to be a command. */
function after({ value, state }: Outcome, rule: string, { span }: Phrase): State {
  if (value !== undefined) throw noRule(rule, 'this is not a command', span);
  return state;
}

function operation(phrase: Operation, m: unknown, n: unknown): Constant {
  const { operator, span } = phrase;
  if (operator !== '&&' && operator !== '||') return operate(operator, m, n, span);
  const truths = [truthOf(m, 'OP', phrase.left), truthOf(n, 'OP', phrase.right)];
  return operator === '&&' ? !truths.includes(false) : truths.includes(true);
}

function axiom(phrase: Phrase, state: State): Proved<Outcome> | undefined {
  switch (phrase.kind) {
    case 'constant':
      return { rule: 'CONST', result: { value: phrase.value, state } };
    case 'location': {
      const { name, span } = phrase;
      const value = state.get(name);
      if (value !== undefined) return { rule: 'LOC', result: { value, state } };
      const hint = `give it one with --set ${name}=…; --zero starts every location at 0`;
      throw haltError(stuck(`rule LOC does not apply: ${quoted(name)} has no value`, hint), span);
    }
    case 'skip':
      return { rule: 'SKIP', result: done(state) };
    case 'input':
      return { rule: 'READ', result: state.reading(phrase.span) };
    case 'print-text':
      return { rule: 'PRINT', result: done(state.printing(phrase.text, phrase.span)) };
    default:
      return undefined;
  }
}

function rules(phrase: Phrase, state: State, use: ImpUse): Conclusion<Outcome> {
  switch (phrase.kind) {
    case 'op': {
      const m = use.premise(phrase.left, state).value;
      const n = use.premise(phrase.right, state).value;
      return use.by('OP', { value: operation(phrase, m, n), state });
    }
    case 'not':
      return use.by('OP', { value: !truthOf(use.premise(phrase.operand, state).value, 'OP', phrase), state });
    case 'assign': {
      const outcome = use.premise(phrase.value, state);
      return use.by('ASS', done(outcome.state.updated(phrase.target.name, valueIn(outcome, 'ASS', phrase.value))));
    }
    case 'sequence':
      return use.last('SEQ', phrase.second, after(use.premise(phrase.first, state), 'SEQ', phrase.first));
    case 'if':
      return truthOf(use.premise(phrase.test, state).value, 'COND', phrase.test)
        ? use.last('COND1', phrase.whenTrue, state)
        : use.last('COND2', phrase.whenFalse, state);
    case 'while':
      return truthOf(use.premise(phrase.test, state).value, 'LOOP', phrase.test)
        ? use.last('LOOP1', phrase, after(use.premise(phrase.body, state), 'LOOP1', phrase.body))
        : use.by('LOOP2', done(state));
    case 'print': {
      const value = valueIn(use.premise(phrase.value, state), 'PRINT', phrase.value);
      return use.by('PRINT', done(state.printing(showConstant(value), phrase.span)));
    }
    default:
      throw new Error(`${phrase.kind} is an axiom`);
  }
}

/** The big-step semantics, `(P, s) ⇓ (V, s')`, for a program with these locations. */
export function impSemantics(locations: readonly string[]): Semantics<Phrase, State, Outcome> {
  const pair = (program: string, state: State): string =>
    `(${program}, ${showState(state.bindings(locations), TERM_LIMIT)})`;
  const judgement = (phrase: Phrase, state: State, { value, state: after }: Outcome): string =>
    `${pair(printPhrase(phrase, { limit: TERM_LIMIT }), state)} ⇓ ${pair(value === undefined ? 'skip' : showConstant(value, TERM_LIMIT), after)}`;
  return { axiom, rules, judgement };
}

import type { Constant } from '../../base/constant.ts';
import { isHalt } from '../../base/limits.ts';
import type { Phrase } from '../../imp/syntax/tree.ts';
import { childrenOf, withChildren } from '../../imp/syntax/tree.ts';
import { Action } from '../css-shared/site.ts';
import { ENDED, Place, type Remaining, type Result, type SmallStepConfig, Term } from './code.ts';
import type { Dialect } from './dialects.ts';
import { Axioms } from './step.ts';

// Configurations and steps, read back as the phrases and rules that a student would write.

const constant = (value: Constant, place: Place): Phrase => ({ kind: 'constant', value, span: place.term.phrase.span });
const skip = (place: Place): Phrase => ({ kind: 'skip', span: place.term.phrase.span });

/** The term of a place, with its values and then `next` for its first parts. */
export function plugged(place: Place, next?: Phrase): Phrase {
  const { shown } = place.term;
  const done = [...place.values.map((value) => constant(value, place)), ...(next ? [next] : [])];
  // A sequence is a redex once its first command has ended.
  if (shown.kind === 'sequence' && !next) done.push(skip(place));
  return withChildren(shown, [...done, ...childrenOf(shown).slice(done.length)]);
}

/** A redex in the nearest `levels` of its context. `rest` is what is left of that. */
export function inContext(redex: Place, levels = Infinity): { phrase: Phrase; focus: Phrase; rest: Place | undefined } {
  const focus = plugged(redex);
  let [phrase, rest] = [focus, redex.outer];
  for (let left = levels; rest && left > 0; rest = rest.outer, left--) phrase = plugged(rest, phrase);
  return { phrase, focus, rest };
}

/** The axiom that is next to be tried. `operand` is the value of the redex's first part, if it has one that can be found. */
export function axiomAt(
  config: Pick<SmallStepConfig, 'code' | 'state' | 'channels'>,
  dialect: Dialect,
): { rule: string; operand?: Constant } | undefined {
  const redex: Remaining = config.code;
  if (!(redex instanceof Place) || redex.term.action === Action.End) return undefined;
  const { action, shown, parts } = redex.term;
  if (action === Action.Loop && dialect.unfoldsToIf) return { rule: 'while' };
  if (action === Action.Seq) return { rule: 'seq-skip' };
  const found = parts.length > 0 ? new Axioms(config, dialect).operand(redex) : undefined;
  const operand = isHalt(found) ? undefined : found;
  if (shown.kind === 'if' && shown.sugar) return { rule: shown.sugar === '&&' ? 'and' : 'or', operand };
  if (shown.kind === 'if' || shown.kind === 'while') return { rule: `${shown.kind}-${operand ? 'tt' : 'ff'}`, operand };
  return { rule: NAMES[shown.kind] ?? shown.kind, operand };
}

const NAMES: Readonly<Record<string, string>> = {
  location: 'var',
  assign: 'ass',
  input: 'read',
  'print-text': 'print',
};

/** One line of the derivation of a step. With no `after`, it leads to a bare state. */
export interface Transition {
  readonly rule: string;
  readonly before: Phrase;
  readonly after: Phrase | undefined;
}

function phraseOf(result: Result, place: Place, { endsInSkip }: Dialect): Phrase | undefined {
  if (result === ENDED) return endsInSkip ? skip(place) : undefined;
  return result instanceof Term ? result.shown : constant(result, place);
}

/** The rule that passes a step of a part on to the term around it. */
function ruleAround({ term: { shown }, values }: Place, hasEnded: boolean, { endsInSkip }: Dialect): string {
  if (shown.kind === 'sequence') return endsInSkip ? 'seq' : hasEnded ? 'comp2' : 'comp1';
  if (shown.kind === 'op') return values.length === 0 ? 'op-left' : 'op-right';
  if (shown.kind === 'if' && shown.sugar) return shown.sugar === '&&' ? 'and-left' : 'or-left';
  return `${NAMES[shown.kind] ?? shown.kind}-arg`;
}

/** The derivation of the next step, from its axiom down: each line is the premise of the one after. */
export function* transitionsAt(config: SmallStepConfig, dialect: Dialect): Generator<Transition> {
  const [redex, axiom] = [config.code, axiomAt(config, dialect)];
  if (!axiom || !(redex instanceof Place)) return;
  const result = new Axioms(config, dialect).contract(redex);
  if (isHalt(result)) return;
  let line: Transition = { rule: axiom.rule, before: plugged(redex), after: phraseOf(result, redex, dialect) };
  yield line;
  for (let place = redex.outer; place; place = place.outer) {
    const { before, after } = line;
    line = {
      rule: ruleAround(place, !after, dialect),
      before: plugged(place, before),
      after: after ? plugged(place, after) : place.term.parts[1].shown,
    };
    yield line;
  }
}

/** The commands of a sequence, however it is bracketed. */
export function* commandsOf(whole: Phrase): Generator<Phrase> {
  const pending = [whole];
  for (let phrase = pending.pop(); phrase; phrase = pending.pop()) {
    if (phrase.kind === 'sequence') pending.push(phrase.second, phrase.first);
    else yield phrase;
  }
}

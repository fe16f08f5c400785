import { type Constant, showConstant } from '../../../base/constant.ts';
import { type Halt, isHalt } from '../../../base/limits.ts';
import { printPhrase } from '../../../imp/syntax/print.ts';
import { childrenOf, type Phrase } from '../../../imp/syntax/tree.ts';
import { Action, subjectOf } from '../../css-shared/site.ts';
import type { Letter } from '../../rules.ts';
import { Place, type SmallStepConfig } from '../code.ts';
import type { Dialect } from '../dialects.ts';
import { Axioms } from '../step.ts';
import { axiomAt, plugged, transitionsAt } from '../transition.ts';

const BRIEF = 32;
const brief = (phrase: Phrase | undefined): string => (phrase ? printPhrase(phrase, { limit: BRIEF }) : '');

/** How an operand that took no steps came by its value. */
function evaluation(operand: Phrase | undefined, value: string): string {
  if (!operand || operand.kind === 'constant') return '';
  return operand.kind === 'input' ? `read ${value}, and ` : `\`${brief(operand)}\` is ${value}, so `;
}

/** What the next axiom does, with the actual values. */
export function explain(config: SmallStepConfig, dialect: Dialect): string {
  const [axiom] = transitionsAt(config, dialect);
  if (!axiom) return '';
  const { rule, before, after } = axiom;
  const [first] = childrenOf(before);
  const value = showConstant(axiomAt(config, dialect)?.operand ?? 0, BRIEF);
  const evaluated = evaluation(first, value);
  switch (rule) {
    case 'ass':
      return `${evaluated}store ${value} in ${subjectOf(config.head)}`;
    case 'skip':
      return config.head.role === 'exit' ? 'do nothing: the loop is over' : 'do nothing';
    case 'seq-skip':
      return 'the first command has ended, so go on with the rest';
    case 'if-tt':
    case 'if-ff':
      return `${evaluated}take the ${rule === 'if-tt' ? 'then' : 'else'} branch`;
    case 'while':
      return `unfold the loop into a conditional that tests \`${brief(first)}\``;
    case 'while-tt':
      return `${evaluated}run the body, then the loop again`;
    case 'while-ff':
      return `${evaluated}the loop is over`;
    case 'print':
      return first ? `${evaluated}print ${value}` : 'print this text';
    case 'var':
      return `look up ${brief(before)} in the state: it is ${brief(after)}`;
    case 'read':
      return `take the next integer of the input, ${brief(after)}`;
    default:
      return `\`${brief(before)}\` becomes \`${brief(after)}\``;
  }
}

/** What the letters of the next axiom stand for, other than s. */
export function lettersAt(config: SmallStepConfig, dialect: Dialect, limit: number): Letter[] {
  const place = config.code;
  if (!(place instanceof Place)) return [];
  const { term } = place;
  const parts = childrenOf(plugged(place)).map((part) => printPhrase(part, { limit }));
  const named = (...letters: string[]): Letter[] =>
    letters.flatMap((letter, index): Letter[] => (letter && parts[index] ? [[letter, parts[index]]] : []));
  const valued = (value: Constant | Halt | undefined): Letter[] =>
    value === undefined || isHalt(value) ? [] : [['v', showConstant(value, limit)]];
  const result = (): Letter[] => valued(new Axioms(config, dialect).valueOf(new Place(term, place.values, undefined)));
  const [a, b] = dialect.stepsInExpressions ? ['', ''] : ['a', 'b'];
  switch (term.action) {
    case Action.Fetch:
      return [['x', subjectOf(term)], ...result()];
    case Action.Operator:
      return [...named('v1', 'v2'), ['op', term.operator], ...result()];
    case Action.Not:
    case Action.Read:
      return [...named('v1'), ...result()];
    case Action.Sto:
      return [['x', subjectOf(term)], ...named(a), ...valued(axiomAt(config, dialect)?.operand)];
    case Action.Print:
      return [...named(a), ...valued(axiomAt(config, dialect)?.operand)];
    case Action.Seq:
      return named('', 'S2');
    case Action.Loop:
      return named('b', 'S1');
    case Action.Br:
      if (term.shown.kind !== 'if' || !term.shown.sugar) return named(b, 'S1', 'S2');
      return term.shown.sugar === '&&' ? named('', 'b') : named('', '', 'b');
    default:
      return [];
  }
}

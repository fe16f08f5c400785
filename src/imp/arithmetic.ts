import { type Constant, type Integer, isHuge, isInteger, showConstant } from '../base/constant.ts';
import { preorder } from '../base/tree.ts';
import { operate } from '../proof/operate.ts';
import { evaluate } from '../proof/search.ts';
import { caught, type Diagnostic, type Findings, limitError } from '../source/diagnostic.ts';
import type { Channels } from './core/channels.ts';
import { goalOf, impSemantics } from './semantics/big-step.ts';
import type { Notation } from './syntax/notations/notation.ts';
import { hasRegisters } from './syntax/notations/numbers.ts';
import { childrenOf, type Module, type Phrase } from './syntax/tree.ts';

// About ten milliseconds.
const TRIED_STEPS = 20_000;

interface Runnable {
  readonly module: Module;
  readonly locations: readonly string[];
  readonly start: ReadonlyMap<string, Constant>;
  readonly channels: Channels;
}

type Doubt = Pick<Diagnostic, 'message' | 'hint'>;

const shown = (value: Integer): string => showConstant(value, 40);

/** `-7 / 2` is -4 here, but -3 in C, Java and Pascal. */
function rounding(operator: string, m: Integer, n: Integer, value: Integer): Doubt | undefined {
  const theirs = operator === '/' ? BigInt(m) / BigInt(n) : BigInt(m) % BigInt(n);
  if (theirs === BigInt(value)) return undefined;
  return {
    message: `division rounds down, so here ${shown(m)} ${operator} ${shown(n)} is ${shown(value)}; in C, Java and Pascal it is ${shown(theirs)}`,
    hint: 'the two agree when both operands are positive',
  };
}

function belowZero(m: Integer, n: Integer, value: Integer): Doubt | undefined {
  if (value >= 0 || m < 0) return undefined;
  return {
    message: `integers go below 0, so here ${shown(m)} - ${shown(n)} is ${shown(value)}; on natural numbers it is 0`,
    hint: 'to stop each `x := a - b` at 0, pass --notation naturals',
  };
}

/** Warns of an operation that the program's own language may do otherwise. Only a run can tell, so its start is tried. */
export function warnOfArithmetic(
  { module, locations, start, channels }: Runnable,
  notation: Notation,
  findings: Findings,
): void {
  if (notation.isStandard) return;
  const { body } = module;
  const mayBeNatural =
    !notation.used.has('naturals') && (hasRegisters(module) || /:\s*nat(ural)?\b/i.test(body.span.source.text));
  const isDoubtful = (phrase: Phrase): boolean =>
    phrase.kind === 'op' && (/[/%]/.test(phrase.operator) || (mayBeNatural && phrase.operator === '-'));
  if (![...preorder(body, childrenOf)].some(isDoubtful)) return;
  const semantics = impSemantics(locations);
  const enough = limitError({ message: 'enough has been tried' });
  const rules: typeof semantics.rules = (phrase, state, use) => {
    if (phrase.kind !== 'op' || phrase.operator === '&&' || phrase.operator === '||')
      return semantics.rules(phrase, state, use);
    const { operator, span } = phrase;
    const [m, n] = [use.premise(phrase.left, state).value, use.premise(phrase.right, state).value];
    if (isHuge(m) || isHuge(n)) throw enough;
    const value = operate(operator, m, n, span);
    const isChecked = isDoubtful(phrase) && isInteger(m) && isInteger(n) && isInteger(value);
    const doubt = isChecked && (operator === '-' ? belowZero(m, n, value) : rounding(operator, m, n, value));
    if (!doubt) return use.by('OP', { value, state });
    findings.warn({ ...doubt, span });
    throw enough;
  };
  caught(() => evaluate({ ...semantics, rules }, goalOf(body, start, false, channels), TRIED_STEPS));
}

import { type Constant, isHuge, isInteger, showConstant } from '../base/constant.ts';
import { preorder } from '../base/tree.ts';
import { operate } from '../proof/operate.ts';
import { evaluate } from '../proof/search.ts';
import { caught, type Findings, limitError } from '../source/diagnostic.ts';
import type { Channels } from './core/channels.ts';
import { goalOf, impSemantics } from './semantics/big-step.ts';
import { childrenOf, type Phrase } from './syntax/tree.ts';

// About ten milliseconds.
const TRIED_STEPS = 20_000;

interface Runnable {
  readonly body: Phrase;
  readonly locations: readonly string[];
  readonly start: ReadonlyMap<string, Constant>;
  readonly channels: Channels;
}

const divides = (phrase: Phrase): boolean => phrase.kind === 'op' && /[/%]/.test(phrase.operator);

/** `-7 / 2` is -4 here, but -3 in C, Java and Pascal. Only a run can tell whether that matters, so its start is tried. */
export function warnOfRounding({ body, locations, start, channels }: Runnable, findings: Findings): void {
  if (![...preorder(body, childrenOf)].some(divides)) return;
  const semantics = impSemantics(locations);
  const enough = limitError({ message: 'enough has been tried' });
  const rules: typeof semantics.rules = (phrase, state, use) => {
    if (phrase.kind !== 'op' || phrase.operator === '&&' || phrase.operator === '||')
      return semantics.rules(phrase, state, use);
    const { operator, span } = phrase;
    const [m, n] = [use.premise(phrase.left, state).value, use.premise(phrase.right, state).value];
    if (isHuge(m) || isHuge(n)) throw enough;
    const value = operate(operator, m, n, span);
    if (!divides(phrase) || !isInteger(m) || !isInteger(n)) return use.by('OP', { value, state });
    const theirs = operator === '/' ? BigInt(m) / BigInt(n) : BigInt(m) % BigInt(n);
    if (theirs === BigInt(value)) return use.by('OP', { value, state });
    findings.warn({
      message: `division rounds down, so here ${m} ${operator} ${n} is ${showConstant(value)}; in C, Java and Pascal it is ${theirs}`,
      span,
      hint: 'the two agree when both operands are positive',
    });
    throw enough;
  };
  caught(() => evaluate({ ...semantics, rules }, goalOf(body, start, false, channels), TRIED_STEPS));
}

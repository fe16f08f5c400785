import { type Recursion, recurse } from '../../base/recursion.ts';
import { type Derivation, TERM_LIMIT } from '../../proof/derivation.ts';
import { isComparison } from '../../source/operators.ts';
import type { ImpProgram } from '../program.ts';
import { printPhrase } from '../syntax/print.ts';
import { childrenOf, type Phrase, type Type } from '../syntax/tree.ts';
import { typeOfConstant } from './infer.ts';

/** The typing derivation, `P :: σ`, of a well-typed program. */
export function impTypingDerivation({ body, types }: ImpProgram): Derivation {
  function ruleOf(phrase: Phrase): [rule: string, type: Type] {
    switch (phrase.kind) {
      case 'constant':
        return ['CONST', typeOfConstant(phrase.value)];
      case 'location':
        return ['LOC', types?.locations.get(phrase.name) ?? 'int'];
      case 'op':
        return isComparison(phrase.operator) ? ['OP2', 'bool'] : ['OP1', 'int'];
      case 'input':
        return ['READ', 'int'];
      case 'print':
      case 'print-text':
        return ['PRINT', 'cmd'];
      case 'not':
        return ['NOT', 'bool'];
      case 'if':
        return phrase.sugar ? ['OP2', 'bool'] : ['COND', 'cmd'];
      default:
        return [{ skip: 'SKIP', assign: 'ASS', sequence: 'SEQ', while: 'LOOP' }[phrase.kind], 'cmd'];
    }
  }

  function premisesOf(phrase: Phrase): Phrase[] {
    if (phrase.kind === 'assign') return [phrase.target, phrase.value];
    if (phrase.kind === 'if' && phrase.sugar)
      return [phrase.test, phrase.sugar === '&&' ? phrase.whenTrue : phrase.whenFalse];
    return childrenOf(phrase);
  }

  function* derive(phrase: Phrase): Recursion<Derivation> {
    const premises: Derivation[] = [];
    for (const premise of premisesOf(phrase)) premises.push(yield derive(premise));
    const [rule, type] = ruleOf(phrase);
    return { rule, premises, judgement: () => `${printPhrase(phrase, { limit: TERM_LIMIT })} :: ${type}` };
  }
  return recurse(derive(body));
}

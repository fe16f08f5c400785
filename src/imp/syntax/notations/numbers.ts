import { preorder } from '../../../base/tree.ts';
import { isArithmetic, isEquality } from '../../../source/operators.ts';
import { childrenOf, locationsIn, type Module, type Phrase, rewritten, withChildren } from '../tree.ts';
import type { Notation } from './notation.ts';

// Languages whose numbers are not IMP's: they stand for truth values, or never go below 0.

const zeroAt = ({ span }: Phrase): Phrase => ({ kind: 'constant', value: 0, span });

/** Says whether a phrase is plainly an integer, from how the program uses its locations. */
function integerTest({ settings, signatures, body }: Module): (phrase: Phrase) => boolean {
  const integers = new Set<string>();
  const isInteger = (phrase: Phrase): boolean =>
    phrase.kind === 'input' ||
    (phrase.kind === 'constant' && typeof phrase.value !== 'boolean') ||
    (phrase.kind === 'op' && isArithmetic(phrase.operator)) ||
    (phrase.kind === 'location' && integers.has(phrase.name));
  for (const { location, value } of settings) if (typeof value !== 'boolean') integers.add(location.name);
  for (const { location, type } of signatures) if (type === 'int') integers.add(location.name);
  for (const phrase of preorder(body, childrenOf)) {
    if (phrase.kind === 'assign' && isInteger(phrase.value)) integers.add(phrase.target.name);
    if (phrase.kind !== 'op' || (isEquality(phrase.operator) && !childrenOf(phrase).some(isInteger))) continue;
    for (const side of childrenOf(phrase)) if (side.kind === 'location') integers.add(side.name);
  }
  return isInteger;
}

/** `while n do` is `while n != 0 do`. */
function withIntegersTested(module: Module, notation: Notation): Phrase {
  const isInteger = integerTest(module);
  const tested = (left: Phrase): Phrase =>
    isInteger(left) && notation.use('truth')
      ? { kind: 'op', operator: '!=', left, right: zeroAt(left), span: left.span }
      : left;
  return rewritten(module.body, (phrase) => {
    if (phrase.kind === 'not' || (phrase.kind === 'if' && phrase.sugar))
      return withChildren(phrase, childrenOf(phrase).map(tested));
    return phrase.kind === 'if' || phrase.kind === 'while' ? { ...phrase, test: tested(phrase.test) } : phrase;
  });
}

/** `x := a - b` is followed by `if x < 0 then x := 0`. */
function withNaturals({ body, temporaries }: Module, notation: Notation): Phrase {
  const counters = new Set(temporaries);
  return rewritten(body, (first) => {
    if (first.kind !== 'assign' || first.value.kind !== 'op' || first.value.operator !== '-') return first;
    const { target, span } = first;
    if (counters.has(target.name) && first.value.span === span) return first;
    notation.adopt('naturals');
    const second: Phrase = {
      kind: 'if',
      test: { kind: 'op', operator: '<', left: { ...target }, right: zeroAt(first), span },
      whenTrue: { kind: 'assign', target, value: zeroAt(first), span },
      whenFalse: { kind: 'skip', implied: true, span },
      span,
    };
    return { kind: 'sequence', first, second, span };
  });
}

/** Whether the locations are x0, x1 and so on, as in the LOOP and WHILE programs of computability courses. */
export function hasRegisters({ body, temporaries }: Module): boolean {
  const added = new Set(temporaries);
  return [...locationsIn(body)].every(({ name }) => /^x_?\d+$/i.test(name) || added.has(name));
}

/** The program with its numbers as IMP has them. */
export function withImpNumbers(module: Module, notation: Notation): Module {
  const tested = notation.has('truth') ? { ...module, body: withIntegersTested(module, notation) } : module;
  const isNatural = notation.has('naturals') || (notation.used.has('loop') && hasRegisters(module));
  return isNatural ? { ...tested, body: withNaturals(tested, notation) } : tested;
}

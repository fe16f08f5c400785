import { remembered } from '../../base/collections.ts';
import { quoted } from '../../base/text.ts';
import { Text } from '../../imp/syntax/module.ts';
import { Notation } from '../../imp/syntax/notations/notation.ts';
import { printPhrase, showText } from '../../imp/syntax/print.ts';
import type { Phrase } from '../../imp/syntax/tree.ts';
import { caught, Failure, Findings } from '../../source/diagnostic.ts';
import { Source, wholeOf } from '../../source/source.ts';
import { type Atoms, atomsOf, joined, Unreadable } from '../by-hand/atoms.ts';
import { checkName } from '../by-hand/bindings.ts';
import { CodeReader, operandOf } from '../by-hand/code.ts';
import { constantText } from '../by-hand/constants.ts';
import { readable, SEPARATORS, withAndWithoutBrackets } from '../by-hand/lists.ts';
import { type Declares, ELLIPSIS } from '../by-hand/symbols.ts';
import type { CodeByHand, Meaning } from '../css-shared/engine.ts';
import { thenAgain } from '../css-shared/read-back.ts';

const shown = (phrase: Phrase): string =>
  phrase.kind === 'sequence' ? `(${printPhrase(phrase)})` : printPhrase(phrase);

/** The rules that take a phrase apart. */
function meaningOfPhrase(phrase: Phrase): Meaning {
  switch (phrase.kind) {
    case 'constant':
      return { rule: 'const', push: constantText(phrase.value) };
    case 'location':
      return { rule: 'loc', fetch: phrase.name };
    case 'skip':
      return { rule: 'skip', becomes: [] };
    case 'op':
      return { rule: 'split', becomes: [shown(phrase.right), shown(phrase.left), `OP(${phrase.operator})`] };
    case 'not':
      return { rule: 'split', becomes: [shown(phrase.operand), 'OP(not)'] };
    case 'assign':
      return { rule: 'assign', becomes: [shown(phrase.value), `STO(${phrase.target.name})`] };
    case 'sequence':
      return { rule: 'seq', becomes: [shown(phrase.first), shown(phrase.second)] };
    case 'if':
      return { rule: 'if', becomes: [shown(phrase.test), `BR(${shown(phrase.whenTrue)}, ${shown(phrase.whenFalse)})`] };
    case 'while':
      return { rule: 'while', becomes: [shown(phrase.test), `BR(${shown(thenAgain(phrase.body, phrase))}, skip)`] };
    case 'print':
      return { rule: 'output', becomes: [shown(phrase.value), 'PRINT'] };
    case 'input':
      return { as: 'READ' };
    case 'print-text':
      return { as: `PRINT(${showText(phrase.text)})` };
  }
}

export function codeByHand(declares: Declares, locations: readonly string[]): CodeByHand {
  const phrases = new Map<string, Phrase | Failure>();
  // The program's own parser reads a phrase, so that its brackets and spacing cost nothing.
  const parsed = (text: string): Phrase | Failure =>
    remembered(phrases, text, () =>
      caught(
        () =>
          new Text(wholeOf(new Source('C', text)), new Notation(new Set()), locations, new Findings()).program().body,
      ),
    );

  function instruction(item: Atoms): string {
    const [[name, ...rest], text] = [item, joined(item)];
    if (/^sto(re)?$/.test(name) && rest.length > 0 && !rest.includes(':=')) return `STO(${operandOf('STO', rest)})`;
    if (text === 'print' && !declares(text)) return 'PRINT';
    if (text.includes(ELLIPSIS) || text === 'input') return text;
    const phrase = parsed(text);
    if (phrase instanceof Failure) throw new Unreadable(`${quoted(text)} is no phrase or instruction`);
    if (phrase.kind === 'location') checkName(phrase.name, declares);
    return shown(phrase);
  }

  return {
    read(tokens) {
      const reader = new CodeReader(instruction, declares, SEPARATORS);
      const atoms = atomsOf(tokens, reader.grouped);
      // A last `-` may be the operator, and a last ellipsis may stand for the rest of a phrase.
      const endings = /^[-…]$/.test(atoms[atoms.length - 1]) && atoms.length > 1 ? [[...atoms, ':', '-']] : [];
      return readable([...withAndWithoutBrackets(atoms), ...endings], (way) => [reader.code(way)]);
    },
    meaningOf(instruction) {
      if (instruction === 'input' && !declares(instruction)) return { as: 'READ' };
      const phrase = /^((OP|STO|BR)\(|PRINT$)/.test(instruction) ? undefined : parsed(instruction);
      return !phrase || phrase instanceof Failure ? undefined : meaningOfPhrase(phrase);
    },
  };
}

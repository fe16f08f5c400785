import { quoted } from '../../base/text.ts';
import { type Atoms, atomsOf, joined, Unreadable } from '../by-hand/atoms.ts';
import { checkName } from '../by-hand/bindings.ts';
import { armsOf, CodeReader, operandOf, partsOf } from '../by-hand/code.ts';
import { readable, SEPARATORS, withAndWithoutBrackets } from '../by-hand/lists.ts';
import type { Declares } from '../by-hand/symbols.ts';
import type { CodeByHand, Meaning } from '../css-shared/engine.ts';

function instruction(item: Atoms, declares: Declares): string {
  const [name, rest] = [item[0].toUpperCase().replace(/^STORE$/, 'STO'), item.slice(1)];
  if (/^(SKIP|READ|PRINT)$/.test(name) && rest.length === 0) return name;
  if (!/^(PUSH|FETCH|STO|PRINT)$/.test(name)) throw new Unreadable(`${quoted(joined(item))} is no instruction`);
  const operand = operandOf(name, rest);
  checkName(operand, declares);
  return `${name}(${operand})`;
}

function meaningOf(instruction: string): Meaning | undefined {
  const [name, operand] = partsOf(instruction);
  if (name === 'PUSH') return { rule: 'push', push: operand };
  if (name === 'FETCH') return { rule: 'fetch', fetch: operand };
  if (name === 'SKIP') return { rule: 'skip', becomes: [] };
  const [test, body] = name === 'LOOP' ? armsOf(operand) : [];
  return body && { rule: 'loop', becomes: [...test, `BR(${[...body, instruction].join(' : ')}, SKIP)`] };
}

export const codeByHand = (declares: Declares): CodeByHand => ({
  read(tokens) {
    const reader = new CodeReader((item) => instruction(item, declares), declares, [...SEPARATORS, ';']);
    return readable(withAndWithoutBrackets(atomsOf(tokens, reader.grouped)), (atoms) => [reader.code(atoms)]);
  },
  meaningOf,
});

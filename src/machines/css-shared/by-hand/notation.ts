import { quoted } from '../../../base/text.ts';
import { type Atoms, atomsOf, inside, joined, Unreadable } from '../../by-hand/atoms.ts';
import { bindingsAmong, updated } from '../../by-hand/bindings.ts';
import { codeFits } from '../../by-hand/code.ts';
import { isEmpty, itemsAmong, listFits, readable, SEPARATORS, withAndWithoutBrackets } from '../../by-hand/lists.ts';
import { type Declares, ELLIPSIS, tokensIn } from '../../by-hand/symbols.ts';
import type { Items, Notation } from '../../capabilities.ts';
import type { CodeByHand } from '../engine.ts';

function constant(atoms: Atoms): string {
  const text = joined(atoms)
    .replace(/^\((.*)\)$/, '$1')
    .replace(/^- /, '-');
  if (!/^(-?\d+|T|F|…)$/.test(text)) throw new Unreadable(`${quoted(text)} is not a number, T or F`);
  return text;
}

const stackOf = (atoms: Atoms): Items => itemsAmong(atoms, [...SEPARATORS, ';', '⊕']).map(constant);

/** A program may print anything, so every text can be read. */
export function printedLine(text: string, declares: Declares): Items {
  const tokens = tokensIn(text, declares);
  return isEmpty(tokens) ? [] : [joined(tokens)];
}

/** `declares` are the program's locations, and `start` is the state that the slides call s. */
export function cssNotation(declares: Declares, start: () => string, readCode?: CodeByHand['read']): Notation {
  function bindings(atoms: Atoms): [name: string, value: string][] {
    // `s(l) = 6` is `l = 6`.
    const plain = atoms.flatMap((atom, at) =>
      atom === 's' && atoms[at + 1]?.startsWith('(')
        ? []
        : atom[0] === '(' && atoms[at - 1] === 's'
          ? inside(atom)
          : atom,
    );
    return bindingsAmong(plain, declares).map(([name, value]) => [name, constant(name === ELLIPSIS ? [name] : value)]);
  }

  /** `x = 1, y = 2`, or the slides' `s{x ↦ 1}`, where s may be the first state or the one above. */
  function states(atoms: Atoms, above?: () => Items | undefined): Items[] {
    const [first, ...updates] = atoms;
    if (first !== 's' || !updates.every((atom) => /^[[{]/.test(atom)))
      return [bindings(atoms).map(([name, value]) => (name === ELLIPSIS ? name : `${name} = ${value}`))];
    const changes = updates.flatMap((update) => bindings(inside(update)));
    const [atStart] = states(atomsOf(tokensIn(start(), declares)));
    return [above?.() ?? atStart, atStart].map((base) =>
      changes.reduce((state, [name, value]) => updated(state, name, value), base),
    );
  }

  return {
    read(part, text, above) {
      const tokens = tokensIn(text, declares);
      if (part === 'C' && readCode) return readCode(tokens);
      if (part === 'printed') return [text, text.replace(/^"(.*)"$/, '$1')].map((line) => printedLine(line, declares));
      const ways = withAndWithoutBrackets(atomsOf(tokens));
      return readable(ways, (atoms) => (part === 'state' ? states(atoms, above) : [stackOf(atoms)]));
    },
    fits: (part, written, row) => (part === 'C' ? codeFits(written, row.C) : listFits(part, written, row[part])),
  };
}

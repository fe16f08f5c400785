import { quoted } from '../../../base/text.ts';
import { Closure, type Value } from '../../../fun/core/value.ts';
import { type Atoms, atomsOf, joined, splitAt, Unreadable } from '../../by-hand/atoms.ts';
import { checkName } from '../../by-hand/bindings.ts';
import { itemsAmong, readable, SEPARATORS, withAndWithoutBrackets } from '../../by-hand/lists.ts';
import { CLOSURE, withoutClosures } from '../../by-hand/symbols.ts';
import type { Items } from '../../capabilities.ts';
import { type Names, textOf } from './names.ts';
import { apartFromStatus, statusText } from './status.ts';

// A stack may be written flat, as `10 : Sub`, or as the slides' tree. There `10 ⊕ Sub` and `clo_Sub(10)` are one tree,
// which is our `10 : Sub` before the APP and our `Sub 10` after it.

/** Respells each `clo_F(Sk … S1)`, whose children are latest first, as `(F S1 … Sk)`. */
function fromTrees(tokens: readonly string[]): string[] {
  const insides = new Map<string, Atoms>();
  function applied(atoms: Atoms): string[] {
    const result: string[] = [];
    for (let at = 0; at < atoms.length; at++) {
      const children = atoms[at] === CLOSURE ? insides.get(atoms[at + 2]) : undefined;
      if (children) {
        const parts = children.includes(',') ? splitAt(children, ',').map((part) => `(${joined(part)})`) : children;
        result.push(`(${joined([atoms[at + 1], ...parts.toReversed()])})`);
        at += 2;
      } else if (atoms[at] !== CLOSURE) result.push(atoms[at]);
    }
    return result;
  }
  return applied(
    atomsOf(tokens, (text, atoms) => {
      const inner = applied(atoms);
      const group = text[0] + joined(inner) + text.at(-1);
      if (group.startsWith('(')) insides.set(group, inner);
      return group;
    }),
  );
}

/** The ways to take a cell that holds values: as it is, and as trees. */
export const asValues = (tokens: readonly string[]): Atoms[] => [
  atomsOf(withoutClosures(tokens)),
  ...(tokens.includes(CLOSURE) ? [fromTrees(tokens)] : []),
];

export function readValue(names: Names, atoms: Atoms): string {
  const text = names.spelling(atoms);
  if (names.valueOf(text) !== undefined) return text;
  for (const atom of atoms) checkName(atom, names.declares);
  if (!/[\p{L}\p{N}…]/u.test(text)) throw new Unreadable(`${quoted(text)} is no value`);
  return text;
}

const MOST_READINGS = 64;

/** Every flat stack that is drawn as the same trees. */
function regrouped(names: Names, first: Items): Items[] {
  const found = new Map([[first.join('\n'), first]]);
  const add = (stack: Items, at: number, count: number, ...values: Value[]): void => {
    const next = stack.toSpliced(at, count, ...values.map(textOf));
    if (found.size < MOST_READINGS) found.set(next.join('\n'), next);
  };
  for (const stack of found.values()) {
    for (let at = 0; at < stack.length && found.size < MOST_READINGS; at++) {
      const [fn, above] = [names.valueOf(stack[at]), at > 0 ? names.valueOf(stack[at - 1]) : undefined];
      if (!(fn instanceof Closure)) continue;
      if (fn.earlier) add(stack, at, 1, fn.last, fn.earlier);
      if (above !== undefined && fn.count + 1 < fn.fn.params.length) add(stack, at - 1, 2, fn.with(above));
    }
  }
  return [...found.values()];
}

const OPLUS = ['⊕', '(+)'];

export function readStack(names: Names, tokens: readonly string[]): Items[] {
  function stacks(written: Atoms, isTree: boolean, separators: string[]): Items[] {
    const [status, atoms] = apartFromStatus(written);
    const flat = itemsAmong(atoms, separators).map((item) => readValue(names, item));
    const all = isTree || separators.includes('(+)') || atoms.includes('⊕') ? regrouped(names, flat) : [flat];
    if (status === undefined) return all;
    // What looks like a status may be a value that has lost its separator.
    const agreeing = all.filter((stack) => statusText(names, stack) === status);
    return agreeing.length > 0 ? agreeing : [itemsAmong(written, separators).map(joined)];
  }
  const ways = asValues(tokens).flatMap((atoms, index) =>
    withAndWithoutBrackets(atoms).flatMap((way) => [
      () => stacks(way, index > 0, [...SEPARATORS, ';', '⊕']),
      ...(way.indexOf('(+)') > 0 ? [() => stacks(way, true, [...SEPARATORS, ...OPLUS])] : []),
    ]),
  );
  return readable(ways, (read) => read());
}

import { quoted } from '../../base/text.ts';
import type { Items } from '../capabilities.ts';
import { type Atoms, joined, Unreadable } from './atoms.ts';
import { boundName, isEmpty } from './lists.ts';
import { type Declares, ELLIPSIS, isName } from './symbols.ts';

// A longer word that the program lacks is more likely a remark than a miscopied name.
const LONGEST_SLIP = 2;

/** Throws for a word that cannot be meant as one of the program's names. */
export function checkName(word: string, declares: Declares): void {
  if (isName(word) && word.replace(/[\d']/g, '').length > LONGEST_SLIP && !declares(word))
    throw new Unreadable(`${quoted(word)} is no name in this program`);
}

const BINDS = /^(=|:=|-+>|→|⇒)$/;

/** `x = 1, y ↦ 2`, with any separator or none. Each is a name and the atoms of its value, or an ellipsis alone. */
export function bindingsAmong(written: Atoms, declares: Declares): [name: string, value: Atoms][] {
  if (isEmpty(written)) return [];
  // With no other sign, a colon binds: `x: 1, y: 2`.
  const atoms = written.some((atom) => BINDS.test(atom)) ? written : written.map((atom) => atom.replace(/^:$/, '='));
  const bindings: [string, string[]][] = [];
  for (let at = 0; at < atoms.length; at++) {
    const atom = atoms[at];
    if (atom === ELLIPSIS && at === atoms.length - 1) bindings.push([atom, []]);
    else if (isName(atom) && BINDS.test(atoms[at + 1])) bindings.push([atoms[at++], []]);
    else if (bindings.length > 0) bindings[bindings.length - 1][1].push(atom);
    else throw new Unreadable(`${quoted(joined(atoms))} is not in the form x = 1`);
  }
  for (const [name, value] of bindings) {
    checkName(name, declares);
    if (value.at(-1) === '-' && value.at(-2) === ':') value.pop();
    if (/^(::?|[,;])$/.test(value.at(-1) ?? '')) value.pop();
    if (value.length === 0 && name !== ELLIPSIS) throw new Unreadable(`${quoted(name)} is given no value`);
  }
  return bindings;
}

export const lookUp = (bindings: Items, name: string): string | undefined =>
  bindings.find((binding) => boundName(binding) === name)?.slice(`${name} = `.length);

export function updated(bindings: Items, name: string, value: string): Items {
  const at = bindings.findIndex((binding) => boundName(binding) === name);
  return at < 0 ? [...bindings, `${name} = ${value}`].sort() : bindings.with(at, `${name} = ${value}`);
}

import { quoted } from '../../../base/text.ts';
import { type Atoms, joined, Unreadable } from '../../by-hand/atoms.ts';
import { squeezed } from '../../by-hand/symbols.ts';
import type { Items } from '../../capabilities.ts';
import type { Names } from './names.ts';

/** With `offBy` more functions than there are. */
export function statusText(names: Names, stack: Items, offBy = 0): string {
  const { isApplication, count } = names.statusOf(stack);
  return `${isApplication ? 'Av ' : ''}${count + offBy}`;
}

export const countIn = (status: string): number => Number(status.replace('Av ', ''));

function statusIn(atoms: Atoms): string | undefined {
  const [, av, count] = /^[(<⟨]?(?:status)?(a_?v)?(\d{1,9})[)>⟩]?$/.exec(squeezed(atoms.join(' '))) ?? [];
  return count && `${av ? 'Av ' : ''}${Number(count)}`;
}

export function readStatus(atoms: Atoms): string {
  const status = statusIn(atoms);
  if (status === undefined) throw new Unreadable(`${quoted(joined(atoms))} is no status, such as 0, 2 or Av 1`);
  return status;
}

/** Takes the status from `Av 1 M N`, `⟨0⟩ 4` or `4 (status 0)`, if there is one. */
export function apartFromStatus(atoms: Atoms): [status: string | undefined, rest: Atoms] {
  const word = atoms.findLastIndex((atom) => /^(status$|\(status )/.test(atom));
  if (word > 0 && statusIn(atoms.slice(word))) return [statusIn(atoms.slice(word)), atoms.slice(0, word)];
  for (const length of [4, 3, 2, 1]) {
    const [start, rest] = [atoms.slice(0, length), atoms.slice(length)];
    const hasOneNumber = start.filter((atom) => /\d/.test(atom)).length === 1;
    if (hasOneNumber && rest.length > 0 && !/^(::?|[,;⊕]|\(\+\))$/.test(rest[0]) && statusIn(start))
      return [statusIn(start), rest];
  }
  return [undefined, atoms[0] === '?' ? atoms.slice(1) : atoms];
}

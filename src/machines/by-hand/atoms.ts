import { quoted } from '../../base/text.ts';
import { tokensAgain } from './symbols.ts';

/** Thrown for a cell that is in no notation. It is no fault of ours, so it has no stack. */
export class Unreadable {
  constructor(readonly why: string) {}
}

export function orUnreadable<Result>(read: () => Result): Result | Unreadable {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}

/** Tokens, where all that is between a pair of brackets counts as one. */
export type Atoms = readonly string[];

export const joined = (atoms: Atoms): string =>
  atoms.reduce((text, atom) => (text === '' || atom === ',' || atom === ';' ? text + atom : `${text} ${atom}`), '');

// Deeper than anyone writes by hand, and shallow enough to recurse on.
export const DEEPEST = 300;

const CLOSING: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

// Each pair of brackets copies what is in it, so depth costs more than length.
const MOST_COPIED = 20_000_000;

/** `grouped` makes the atom for each pair of brackets, the inner ones first. */
export function atomsOf(tokens: readonly string[], grouped = (text: string, _inside: Atoms): string => text): string[] {
  const open: { bracket: string; outside: string[] }[] = [];
  let [atoms, copied]: [string[], number] = [[], 0];
  for (const token of tokens) {
    if (/^[([{]$/.test(token)) {
      open.push({ bracket: token, outside: atoms });
      atoms = [];
    } else if (/^[)\]}]$/.test(token)) {
      const { bracket = '', outside = [] } = open.pop() ?? {};
      if (CLOSING[bracket] !== token) throw new Unreadable(`a ${quoted(token)} closes nothing`);
      const text = bracket + joined(atoms) + token;
      copied += text.length;
      if (copied > MOST_COPIED) throw new Unreadable('its brackets are too deep');
      outside.push(grouped(text, atoms));
      atoms = outside;
    } else atoms.push(token);
  }
  if (open.length > 0) throw new Unreadable(`a ${quoted(open[0].bracket)} is not closed`);
  return atoms;
}

const atomsIn = (text: string): string[] => atomsOf(tokensAgain(text));

/** What is between the brackets of an atom. */
export const inside = (group: string): string[] => atomsIn(group.slice(1, -1));

export function splitAt<Atom>(atoms: readonly Atom[], ...separators: NoInfer<Atom>[]): Atom[][] {
  const parts: Atom[][] = [[]];
  for (const atom of atoms) {
    if (separators.includes(atom)) parts.push([]);
    else parts[parts.length - 1].push(atom);
  }
  return parts;
}

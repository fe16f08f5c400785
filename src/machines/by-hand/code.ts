import { quoted } from '../../base/text.ts';
import type { Items } from '../capabilities.ts';
import { type Atoms, inside, splitAt, Unreadable } from './atoms.ts';
import { isCut, itemsAmong, sameItem, sameItems, startsOrIs } from './lists.ts';
import { type Declares, ELLIPSIS, squeezed } from './symbols.ts';

// Codes in the course's notation, where an instruction is `SKIP`, `STO(l)` or `BR(C1, C2)`.

const OPERATORS = /^([-+*/%<>]|[<>=!]=|not)$/;
const OTHER_SPELLINGS: Readonly<Record<string, string>> = { '=': '==', '/=': '!=', '<>': '!=', div: '/', mod: '%' };

/** The operand of `STO(x)` or of `STO x`, given what follows the name. */
export function operandOf(name: string, rest: Atoms): string {
  const operand = (rest.length === 1 && /^[([]/.test(rest[0]) ? inside(rest[0]) : rest).join('');
  if (operand === '' || /^[^"]*…/.test(operand)) throw new Unreadable(`${name} needs its operand, in brackets`);
  return operand.replace(/^\((-\d+)\)$/, '$1');
}

/** `OP(+)`, for that or `OP +` or a bare `+`. */
function operationIn([first, ...rest]: Atoms, declares: Declares): string | undefined {
  const isNamed = first === 'op' && rest.length > 0;
  const written = isNamed ? operandOf('OP', rest) : [first, ...rest].join('');
  const operator = Object.hasOwn(OTHER_SPELLINGS, written) ? OTHER_SPELLINGS[written] : written;
  return isNamed || (OPERATORS.test(operator) && !declares(written)) ? `OP(${operator})` : undefined;
}

/** Reads a code, and those inside its instructions, with no recursion. */
export class CodeReader {
  /** What is in each pair of brackets that has been met. */
  private readonly insides = new Map<string, Atoms>();
  /** For those that follow a BR or a LOOP: the two codes. */
  private readonly arms = new Map<string, string>();

  constructor(
    /** Any instruction that holds no codes. */
    private readonly simple: (item: Atoms) => string,
    private readonly declares: Declares,
    private readonly separators: string[],
  ) {}

  /** For `atomsOf`. */
  readonly grouped = (text: string, atoms: Atoms): string => {
    this.insides.set(text, atoms);
    const parts = splitAt(atoms, ',');
    try {
      if (parts.length === 2) this.arms.set(text, parts.map((part) => this.code(part).join(' : ') || '-').join(', '));
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
    }
    return text;
  };

  private instruction(item: Atoms): string {
    const [name, group = ELLIPSIS] = item;
    if (item.length === 1 && (name === ELLIPSIS || (/^(c\d?|p\d|body)$/.test(name) && !this.declares(name))))
      return ELLIPSIS;
    if (!/^(br|branch|loop)$/.test(name) || item.length > 2 || (item.length === 1 && this.declares(name)))
      return operationIn(item, this.declares) ?? this.simple(item);
    const upper = name === 'loop' ? 'LOOP' : 'BR';
    const arms = /^\(?…\)?$/.test(group) ? ELLIPSIS : this.arms.get(group);
    if (arms) return `${upper}(${arms})`;
    // An arm that cannot be read has the better complaint.
    for (const part of splitAt(this.insides.get(group) ?? [], ','))
      for (const inner of itemsAmong(part, this.separators))
        if (!/^(br|branch|loop)$/.test(inner[0])) this.instruction(inner);
    throw new Unreadable(`${upper} holds two codes, as ${upper}(C1, C2), and not ${quoted(group)}`);
  }

  code(atoms: Atoms): Items {
    return itemsAmong(atoms, this.separators).map((item) => this.instruction(item));
  }
}

/** Whether `written` is `whole`, where each ellipsis in it stands for some text. */
export function standsFor(written: string, whole: string): boolean {
  if (!written.includes(ELLIPSIS) || written === ELLIPSIS) return sameItem(written, whole);
  const [first, ...others] = squeezed(written).split(ELLIPSIS);
  const [text, last] = [squeezed(whole), others.pop() ?? ''];
  let at = text.startsWith(first) ? first.length : Infinity;
  for (const piece of others) at = text.includes(piece, at) ? text.indexOf(piece, at) + piece.length : Infinity;
  return at <= text.length - last.length && text.endsWith(last);
}

/** A code may be cut short, and so may those inside it. */
export const codeFits = (written: Items, due: Items): boolean =>
  sameItems(written, due) || startsOrIs(written, due, standsFor);

/** A written code, right or wrong, with what it leaves out taken from the one that was due. */
export function completed(written: Items, due: Items): Items {
  if (codeFits(written, due)) return due;
  const start = isCut(written) ? written.slice(0, -1) : written;
  const placeOf = (item: string, at: number): number | undefined =>
    [at, at + 1, at - 1, at + 2, at - 2].find((place) => due[place] !== undefined && standsFor(item, due[place]));
  const filled = start.map((item, at) => (item.includes(ELLIPSIS) ? (due[placeOf(item, at) ?? -1] ?? item) : item));
  if (!isCut(written)) return filled;
  const last = start.length - 1;
  const isReordered = start.every((item) => due.slice(0, start.length).some((other) => standsFor(item, other)));
  return [...filled, ...due.slice((isReordered ? last : (placeOf(start[last], last) ?? last)) + 1)];
}

/** The name of an instruction that has been read, and what is in its brackets. */
export function partsOf(instruction: string): [name: string, operand: string] {
  const [, name = instruction, operand = ''] = /^([A-Z]+)\((.*)\)$/s.exec(instruction) ?? [];
  return [name, operand];
}

/** Splits a text that has been read, leaving each piece just as it is. */
export function piecesOf(text: string, separator: ', ' | ' : '): string[] {
  const pieces: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of text.matchAll(
    /(?<!\\)"(?:\\.|[^"\\])*"|(?<![\w'])'(?:\\.\w*|[^'\\])'|[()[\]]|, | : /g,
  )) {
    depth += Number(mark === '(' || mark === '[') - Number(mark === ')' || mark === ']');
    if (depth > 0 || mark !== separator) continue;
    pieces.push(text.slice(start, index));
    start = index + mark.length;
  }
  return text === '-' ? [] : [...pieces, text.slice(start)];
}

/** The two codes in `BR( , )` or `LOOP( , )`. */
export const armsOf = (operand: string): Items[] => piecesOf(operand, ', ').map((arm) => piecesOf(arm, ' : '));

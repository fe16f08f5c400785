import { type Integer, showConstant } from '../../base/constant.ts';
import { bracketedIf, type Piece, spell } from '../../base/spell.ts';

// A value, away from the program and the machine that made it. Comparing two of these runs none of a student's code.

export interface Compound {
  /** A `map` has pairs for its parts. An `action` has what it wrote, and its result. */
  readonly kind: 'list' | 'tuple' | 'set' | 'map' | 'action' | 'data';
  readonly parts: Datum[];
  /** For `data`: its constructor. */
  readonly name?: string;
  readonly labels?: readonly string[];
}

export type Datum =
  | Compound
  | { readonly kind: 'integer'; readonly value: Integer }
  | { readonly kind: 'fraction'; readonly value: number; readonly isSingle: boolean; readonly text: string }
  | { readonly kind: 'character'; readonly value: string }
  /** It is known only by its text, which for one of a student's own says nothing. */
  | { readonly kind: 'function'; readonly text: string; readonly isOwn: boolean }
  /** Stands for all that was too much to look at. */
  | { readonly kind: 'cut' };

export const CUT: Datum = { kind: 'cut' };

/** How much of a value is looked at. Each part counts for no more than the characters that it takes to print. */
export const MOST_SIZE = 1_000_000;

export const constructed = (name: string, parts: Datum[] = []): Compound => ({ kind: 'data', name, parts });

export const textDatum = (text: string): Compound => ({
  kind: 'list',
  parts: Array.from(text, (value) => ({ kind: 'character', value })),
});

/** Its characters, if it is a list of nothing else. */
export function textIn(datum: Datum): string | undefined {
  if (datum.kind !== 'list') return undefined;
  const characters = datum.parts.map((part) => (part.kind === 'character' ? part.value : part === CUT ? '…' : ''));
  return characters.includes('') || datum.parts[0] === CUT ? undefined : characters.join('');
}

export const isTrue = (datum: Datum): boolean => datum.kind === 'data' && datum.name === 'True';

/** A node with no parts yet, and what is to become them. */
export type Opened<Node> = readonly [datum: Datum, parts?: Iterable<Node>];

export interface Sized {
  readonly datum: Datum;
  readonly size: number;
}

const sizeOf = (datum: Datum): number =>
  datum.kind === 'integer' && typeof datum.value === 'bigint' ? datum.value.toString(16).length : 1;

/** Copies a machine's value. It may be endless, so what is past `mostSize` is cut. */
export function unfolded<Node>(root: Node, open: (node: Node) => Opened<Node>, mostSize: number): Sized {
  const top: Datum[] = [];
  const pending: [parts: Datum[], rest: Iterator<Node>][] = [[top, [root].values()]];
  let size = 0;
  while (pending.length > 0) {
    const [parts, rest] = pending[pending.length - 1];
    const next = rest.next();
    if (next.done || size >= mostSize) {
      if (!next.done) parts.push(CUT);
      pending.pop();
      continue;
    }
    const [datum, inner] = open(next.value);
    parts.push(datum);
    size += sizeOf(datum);
    if (inner && 'parts' in datum) pending.push([datum.parts, inner[Symbol.iterator]()]);
  }
  return { datum: top[0], size };
}

/** How a language writes what the two write differently. */
export type Spelling = 'fun' | 'haskell';

const isOperator = (name: string): boolean => !/^[\p{L}_]/u.test(name);
const showCharacter = (value: string): string =>
  `'${value === "'" ? "\\'" : value === '"' ? value : JSON.stringify(value).slice(1, -1)}'`;

interface Placed {
  readonly datum: Datum;
  readonly isArgument: boolean;
}

export function showDatum(root: Datum, spelling: Spelling, limit: number, isArgument = false): string {
  const comma = spelling === 'fun' ? ', ' : ',';
  const alone = (datum: Datum): Placed => ({ datum, isArgument: false });
  const argument = (datum: Datum): Placed => ({ datum, isArgument: true });
  const between = (open: string, parts: readonly Datum[], close: string): Piece<Placed>[] => [
    open,
    ...parts.slice(0, limit).flatMap((part, index) => [index > 0 ? comma : '', alone(part)]),
    close,
  ];

  function data({ name = '', labels, parts }: Compound): Piece<Placed>[] {
    if (spelling === 'fun' && (name === 'True' || name === 'False')) return [name[0]];
    if (isOperator(name) && parts.length === 2) return [argument(parts[0]), ` ${name} `, argument(parts[1])];
    const head = isOperator(name) ? `(${name})` : name;
    if (!labels?.length) return [head, ...parts.flatMap((part) => [' ', argument(part)])];
    return [head, ' {', ...parts.flatMap((part, at) => [`${at > 0 ? ', ' : ''}${labels[at]} = `, alone(part)]), '}'];
  }

  function piecesOf({ datum, isArgument }: Placed): Piece<Placed>[] {
    switch (datum.kind) {
      case 'cut':
        return ['…'];
      case 'integer':
        return bracketedIf(isArgument && datum.value < 0, [showConstant(datum.value, limit)]);
      case 'fraction':
        return bracketedIf(isArgument && datum.value < 0, [datum.text]);
      case 'character':
        return [showCharacter(datum.value)];
      case 'function':
        return bracketedIf(isArgument && datum.text.includes(' '), [datum.text]);
      case 'tuple':
        return between('(', datum.parts, ')');
      case 'list': {
        const text = textIn({ ...datum, parts: datum.parts.slice(0, limit) });
        return text ? [JSON.stringify(text)] : between('[', datum.parts, ']');
      }
      case 'set':
      case 'map':
        return bracketedIf(isArgument, between('fromList [', datum.parts, ']'));
      case 'action': {
        const [output, result] = datum.parts;
        const writes: Piece<Placed>[] = ['putStr ', textIn(output) === '' ? '""' : alone(output)];
        if (result.kind === 'tuple' && result.parts.length === 0) return writes;
        return [...(textIn(output) === '' ? [] : [...writes, ' >> ']), 'return ', argument(result)];
      }
      case 'data':
        return bracketedIf(isArgument && datum.parts.length > 0, data(datum));
    }
  }
  return spell({ datum: root, isArgument }, piecesOf, limit);
}

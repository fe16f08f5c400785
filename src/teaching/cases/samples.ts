import { constructed, type Datum, type Spelling, showDatum } from './datum.ts';

// Arguments for a case that is a function, made from the type that the model gives it.

/** Gives a whole number from 0 up to `most`. */
type Choose = (most: number) => number;
type Maker = (size: number, choose: Choose) => Datum;

/** Cuts a type at each separator that is outside all brackets. */
function split(type: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const piece of type.split(/([()[\],]|[-=]>)/)) {
    depth += /^[([]$/.test(piece) ? 1 : /^[)\]]$/.test(piece) ? -1 : 0;
    if (depth === 0 && piece === separator) parts.push('');
    else parts[parts.length - 1] += piece;
  }
  return parts.map((part) => part.trim());
}

/** `Ord a => a -> [a] -> Bool` has two parameters, and the result `Bool`. */
export function signatureOf(type: string): { parameters: string[]; result: string } {
  const parts = split(split(type, '=>').at(-1) ?? '', '->');
  return { parameters: parts.slice(0, -1), result: parts[parts.length - 1] };
}

/** Nothing for a type whose values cannot be made up. */
function makerOf(type: string): Maker | undefined {
  const inside = type.slice(1, -1);
  if (/^(int|Int|Integer|Double|Float|'?[a-z]\d*)$/.test(type))
    return (size, choose) => ({ kind: 'integer', value: choose(size + (size >> 1)) - (size >> 1) });
  if (/^bool$/i.test(type)) return (_, choose) => constructed(choose(1) ? 'True' : 'False');
  if (/^char$/i.test(type))
    return (size, choose) => ({ kind: 'character', value: 'abc AzZ1.e'[choose(Math.min(size, 9))] });
  if (/^string$/i.test(type)) return makerOf('[Char]');
  const [, contents] = /^Maybe (.*)/.exec(type) ?? [];
  const isTuple = type.startsWith('(');
  const inner = (contents ? [contents] : isTuple ? split(inside, ',') : type.startsWith('[') ? [inside] : []).map(
    makerOf,
  );
  const makers = inner.filter((maker) => maker !== undefined);
  if (makers.length === 0 || makers.length < inner.length) return undefined;
  const [first] = makers;
  if (contents)
    return (size, choose) => (choose(3) ? constructed('Just', [first(size, choose)]) : constructed('Nothing'));
  if (isTuple && makers.length === 1) return first;
  if (isTuple) return (size, choose) => ({ kind: 'tuple', parts: makers.map((make) => make(size, choose)) });
  return (size, choose) => ({
    kind: 'list',
    parts: Array.from({ length: choose(size >> 1) }, () => first(inside.includes('[') ? size >> 1 : size, choose)),
  });
}

const COUNT = 100;
const LARGEST = 20;

/** Up to 100 ways to write the arguments, the shortest first and always the same. Nothing if they cannot be made up. */
export function samplesFor(parameters: readonly string[], spelling: Spelling): string[] | undefined {
  const makers = parameters.flatMap((type) => makerOf(type) ?? []);
  if (makers.length < parameters.length) return undefined;
  let state = 1;
  const choose: Choose = (most) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % (most + 1);
  };
  const samples = Array.from({ length: COUNT }, (_, index) =>
    makers
      .map((make) => showDatum(make(Math.ceil((index * LARGEST) / COUNT), choose), spelling, Infinity, true))
      .join(' '),
  );
  return [...new Set(samples)].sort((a, b) => a.length - b.length);
}

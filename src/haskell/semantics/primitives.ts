import { once } from '../../base/collections.ts';
import { elementsOf, force } from './derive.ts';
import {
  asInt,
  asInteger,
  bitsIn,
  decimalDigits,
  decoded,
  magnitude,
  modulo,
  raisedTo,
  ratioToDouble,
  shifted,
  truncated,
} from './numbers.ts';
import {
  bool,
  Constructed,
  codeOf,
  fieldsOf,
  type Goal,
  type Lazy,
  listOf,
  pair,
  stringOf,
  type Value,
  type Variable,
} from './values.ts';

// The meaning of each `foreign import prim` in `Base/Primitives.hs`, but for those in `actions.ts`.

export type Primitive = (args: readonly Lazy[]) => Goal;
export type Table = Record<string, Primitive>;
type Library = (name: string) => Goal;

/** Prim: the arguments are evaluated from left to right. The type checker has seen to their types. */
export const strict = <Args extends Value[]>(compute: (...args: Args) => Goal): Primitive =>
  function* (args) {
    const values: Value[] = [];
    for (const arg of args) values.push(yield force(arg));
    return compute(...(values as Args));
  };

const each = <Args extends Value[]>(prefix: string, table: Record<string, (...args: Args) => Goal>): Table =>
  Object.fromEntries(Object.entries(table).map(([name, compute]) => [prefix + name, strict(compute)]));

function integers(prefix: string, fit: (n: bigint) => bigint, library: Library): Table {
  const dividing = (divide: (n: bigint, d: bigint) => bigint) => (n: bigint, d: bigint) => {
    if (d === 0n) return library('divideByZero');
    const result = divide(n, d);
    return fit(result) === result ? result : library('overflowError');
  };
  return each<[bigint, bigint]>(prefix, {
    Add: (a, b) => fit(a + b),
    Subtract: (a, b) => fit(a - b),
    Multiply: (a, b) => fit(a * b),
    Quot: dividing((n, d) => n / d),
    Rem: dividing((n, d) => n % d),
    Div: dividing((n, d) => (n - modulo(n, d)) / d),
    Mod: dividing(modulo),
    And: (a, b) => a & b,
    Or: (a, b) => a | b,
    Xor: (a, b) => a ^ b,
    Shift: (n, count) => fit(shifted(n, count)),
    Negate: (n) => fit(-n),
    Abs: (n) => fit(magnitude(n)),
  });
}

const fractions = (prefix: string, round: (x: number) => number): Table =>
  each<[number, number]>(prefix, {
    Add: (x, y) => round(x + y),
    Subtract: (x, y) => round(x - y),
    Multiply: (x, y) => round(x * y),
    Divide: (x, y) => round(x / y),
  });

function digitsOf(x: number, isFloat: boolean): Value {
  const [digits, power] = decimalDigits(x, isFloat);
  return pair(listOf(digits), power);
}

const NUMBERS: Table = {
  ...each<[bigint | number, bigint | number]>('scalar', {
    Equal: (a, b) => bool(a === b),
    Unequal: (a, b) => bool(a !== b),
    Less: (a, b) => bool(a < b),
    AtMost: (a, b) => bool(a <= b),
    Greater: (a, b) => bool(a > b),
    AtLeast: (a, b) => bool(a >= b),
    Compare: (a, b) => new Constructed([a < b, a === b, true].indexOf(true)),
  }),
  ...each<[bigint, bigint]>('', {
    integerBitLength: (n) => BigInt(bitsIn(n)),
    integerDigits: (n) => stringOf(n.toString()),
    intToInteger: (n) => n,
    integerToInt: asInt,
    integerToDouble: Number,
    intToChar: Number,
    ratioToDouble,
  }),
  ...fractions('double', (x) => x),
  ...fractions('float', Math.fround),
  ...each<[number, number]>('double', {
    ...{ Power: raisedTo, Negate: (x) => -x, Abs: Math.abs, Sqrt: Math.sqrt, Exp: Math.exp, Log: Math.log },
    ...{ Sin: Math.sin, Cos: Math.cos, Tan: Math.tan, Asin: Math.asin, Acos: Math.acos, Atan: Math.atan },
    ...{ Sinh: Math.sinh, Cosh: Math.cosh, Tanh: Math.tanh, Asinh: Math.asinh, Acosh: Math.acosh, Atanh: Math.atanh },
    ToFloat: Math.fround,
    Truncate: truncated,
    Decode: (x) => pair(...decoded(x)),
    Digits: (x) => digitsOf(x, false),
  }),
  ...each<[number]>('float', { ToDouble: (x) => x, Digits10: (x) => digitsOf(x, true) }),
};

/** Unicode's classes with the kinds of each, in the order of `GeneralCategory`. */
const CATEGORIES = Object.entries({ L: 'ultmo', M: 'nce', N: 'dlo', P: 'cdseifo', S: 'mcko', Z: 'slp', C: 'cfson' })
  .flatMap(([major, minors]) => Array.from(minors, (minor) => `\\p{${major}${minor}}`))
  .map((pattern) => once(() => new RegExp(pattern, 'u')));

const singleOr = (code: number, text: string): number => ([...text].length === 1 ? codeOf(text) : code);

const CHARACTERS = each<[number]>('char', {
  ToInt: BigInt,
  Category: (code) => BigInt(CATEGORIES.findIndex((category) => category().test(String.fromCodePoint(code)))),
  Upper: (code) => singleOr(code, String.fromCodePoint(code).toUpperCase()),
  Lower: (code) => singleOr(code, String.fromCodePoint(code).toLowerCase()),
});

const STRUCTURES: Table = {
  *seq([first, second]) {
    yield force(first);
    return force(second);
  },
  unsafeCoerce: ([value]) => force(value),
  constructorIndex: strict((value) => BigInt(value instanceof Constructed ? value.index : 0)),
  *partsOnto([value, rest]) {
    return force(listOf(fieldsOf(yield force(value)), rest));
  },
  *vectorFromList([list]) {
    return new Constructed(0, yield* elementsOf(list));
  },
  *vectorUpdate([vector, changes]) {
    const cells = [...fieldsOf(yield force(vector))];
    for (const change of yield* elementsOf(changes)) {
      const [place, cell] = fieldsOf(yield force(change));
      cells[Number(yield force(place))] = cell;
    }
    return new Constructed(0, cells);
  },
  vectorAt: strict(({ fields }: Constructed, place: bigint) => force(fields[Number(place)])),
  sameIORef: strict((a: Variable, b: Variable) => bool(a === b)),
};

export const primitives = (library: Library): Table => ({
  ...integers('int', asInt, library),
  ...integers('integer', asInteger, library),
  ...NUMBERS,
  ...CHARACTERS,
  ...STRUCTURES,
});

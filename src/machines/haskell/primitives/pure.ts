import { type Integer, toInteger } from '../../../base/constant.ts';
import { DONE, type Halt, stuck } from '../../../base/limits.ts';
import type { Stream } from '../../capabilities.ts';
import type { Sort } from '../code.ts';
import { type Call, Data, elementsOf, type Ref, ready, Scalar, type Thunk, textOf, type Value } from '../values.ts';
import type { World } from '../world.ts';
import { decode, shortestDigits, truncate } from './floating.ts';
import { bitLength, wrapped } from './integers.ts';
import { type Maker, VECTOR } from './maker.ts';

/** What a primitive can ask of the machine. */
export interface Services {
  readonly step: number;
  readonly make: Maker;
  world: World;
  write(stream: Stream, text: string): void;
  /** A thunk that is evaluated already, and a change to one. */
  newCell(value: Value): Thunk;
  overwrite(thunk: Thunk, value: Value): void;
  /** The command that opens the debugger on a counterexample, given the arguments of its property. */
  debugCommand(call: Call, args: readonly string[] | undefined): string;
  readonly programName: string;
  readonly programArguments: readonly string[];
}

export interface Primitive {
  /** The places of the arguments that are not evaluated first. */
  readonly lazy?: readonly number[];
  compute(args: readonly Ref[], services: Services, call: Call): Ref | Halt;
}

const amountOf = (ref: Ref): number | bigint => (ref as Scalar).value;
export const numberOf = (ref: Ref): number => Number(amountOf(ref));

const unary = (sort: Sort, compute: (value: never) => number | bigint): Primitive => ({
  compute: ([value], { step }) => new Scalar(sort, compute(amountOf(value) as never), step),
});

const exactly = (value: bigint): Integer => toInteger(value) ?? value;
const negative = (fit: (value: bigint) => Integer) => (value: Integer) =>
  typeof value === 'number' ? 0 - value : fit(-value);
const size = (fit: (value: bigint) => Integer) => (value: Integer) => (value < 0 ? negative(fit)(value) : value);

const FUNCTIONS = [
  'abs',
  'sqrt',
  'exp',
  'log',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'sinh',
  'cosh',
  'tanh',
  'asinh',
  'acosh',
  'atanh',
] as const;

const CATEGORY_NAMES =
  'Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co Cn'.split(' ');
const categories: RegExp[] = [];

function categoryOf(code: number): number {
  return CATEGORY_NAMES.findIndex((name, index) => {
    categories[index] ??= new RegExp(`\\p{${name}}`, 'u');
    return categories[index].test(String.fromCodePoint(code));
  });
}

/** A letter whose other case is several letters stays as it is. */
function recased(code: number, change: (text: string) => string): number {
  const [first, more] = change(String.fromCodePoint(code));
  return more === undefined ? (first.codePointAt(0) ?? code) : code;
}

const digitsIn = (precision: 24 | 53): Primitive => ({
  compute([value], { make, step }) {
    const [digits, exponent] = shortestDigits(numberOf(value), precision);
    const int = (whole: number): Scalar => new Scalar('Int', whole, step);
    return make.data('(,)', [make.list(digits.map(int), step), int(exponent)], step);
  },
});

const WANTS_LINE: Halt = {
  ...stuck(
    'the program reads a line, and there is no more input',
    '`input TEXT` gives a line, and `eof` ends the input',
  ),
  wantsInput: 'line',
};

const fieldsOf = (ref: Ref): readonly Ref[] => (ref instanceof Data ? ref.fields : []);

/** The primitives that are neither binary operators nor actions. `Base/Primitives.hs` says what each is for. */
export const PURE: ReadonlyMap<string, Primitive> = new Map<string, Primitive>([
  ['seq', { lazy: [1], compute: ([, second]) => second }],
  ['unsafeCoerce', { compute: ([value]) => value }],
  [
    'constructorIndex',
    { compute: ([value], { step }) => new Scalar('Int', value instanceof Data ? value.con.index : 0, step) },
  ],
  ['partsOnto', { lazy: [1], compute: ([value, rest], { make, step }) => make.list(fieldsOf(value), step, rest) }],

  ['intNegate', unary('Int', negative(wrapped))],
  ['intAbs', unary('Int', size(wrapped))],
  ['integerNegate', unary('Integer', negative(exactly))],
  ['integerAbs', unary('Integer', size(exactly))],
  ['integerBitLength', unary('Int', bitLength)],
  ['integerDigits', { compute: ([value], { make, step }) => make.string(String(amountOf(value)), step) }],
  ['intToInteger', unary('Integer', (value: Integer) => value)],
  ['integerToInt', unary('Int', (value: Integer) => (typeof value === 'number' ? value : wrapped(value)))],
  ['integerToDouble', unary('Double', Number)],
  ['doubleToFloat', unary('Float', Math.fround)],
  ['floatToDouble', unary('Double', Number)],

  ['doubleNegate', unary('Double', (value: number) => -value)],
  ...FUNCTIONS.map((name): [string, Primitive] => [
    `double${name[0].toUpperCase()}${name.slice(1)}`,
    unary('Double', Math[name]),
  ]),
  [
    'doubleTruncate',
    unary('Integer', (value: number) => (Math.abs(value) < 2 ** 53 ? Math.trunc(value) + 0 : exactly(truncate(value)))),
  ],
  [
    'doubleDecode',
    {
      compute([value], { make, step }) {
        const [mantissa, exponent] = decode(numberOf(value));
        return make.data(
          '(,)',
          [new Scalar('Integer', exactly(mantissa), step), new Scalar('Int', exponent, step)],
          step,
        );
      },
    },
  ],
  ['doubleDigits', digitsIn(53)],
  ['floatDigits10', digitsIn(24)],

  ['charToInt', unary('Int', Number)],
  ['intToChar', unary('Char', Number)],
  ['charCategory', unary('Int', categoryOf)],
  ['charUpper', unary('Char', (code: number) => recased(code, (text) => text.toUpperCase()))],
  ['charLower', unary('Char', (code: number) => recased(code, (text) => text.toLowerCase()))],

  ['vectorFromList', { compute: ([list], { step }) => new Data(VECTOR, [...elementsOf(list)], step) }],
  [
    'vectorAt',
    { compute: ([vector, place]) => fieldsOf(vector)[numberOf(place)] ?? stuck('an array has no such cell') },
  ],
  [
    'vectorUpdate',
    {
      compute([vector, pairs], { step }) {
        const cells = [...fieldsOf(vector)];
        for (const pair of elementsOf(pairs)) {
          const [place, cell] = fieldsOf(ready(pair) ?? pair);
          cells[numberOf(ready(place) ?? place)] = cell;
        }
        return new Data(VECTOR, cells, step);
      },
    },
  ],
  [
    'sameIORef',
    { compute: ([left, right], { make, step }) => make.bool(fieldsOf(left)[0] === fieldsOf(right)[0], step) },
  ],

  ['abort', { compute: ([message]) => stuck(textOf(message).trimEnd()) }],
  ['exit', { compute: ([code]) => ({ ...DONE, exitCode: numberOf(code) }) }],
  [
    'traceText',
    {
      compute([text], services) {
        services.write('error', textOf(text));
        return services.make.data('()', [], services.step);
      },
    },
  ],
  [
    'inputLineAt',
    {
      compute([position], { world, make, step }) {
        const line = world.input.lineAt(numberOf(position));
        return line === undefined ? WANTS_LINE : make.string(line, step);
      },
    },
  ],
]);

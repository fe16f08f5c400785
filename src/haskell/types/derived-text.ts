import type { ConstructorInfo } from '../core/entities.ts';
import { bareName, infixForm, prefixForm } from '../core/globals.ts';

// Derived instances are written out as Haskell, so that they are checked and stepped through like any other. In that
// text a constructor is the type's own, unless it is qualified; any other name is the library's.

export interface Alternative extends ConstructorInfo {
  readonly precedence: number;
}

export const conName = ({ name }: ConstructorInfo): string => prefixForm(bareName(name));
export const fieldNames = ({ arity }: ConstructorInfo, letter: string): string[] =>
  Array.from({ length: arity }, (_, place) => `${letter}${place + 1}`);
export const built = (con: ConstructorInfo, args: readonly string[]): string =>
  args.length > 0 ? `(${[conName(con), ...args].join(' ')})` : conName(con);

const pattern = (con: ConstructorInfo, letter: string): string => built(con, fieldNames(con, letter));
const pairs = (con: ConstructorInfo, combine: (a: string, b: string) => string): string[] =>
  fieldNames(con, '').map((place) => combine(`a${place}`, `b${place}`));
const text = (words: string): string => `"${words.replace(/[\\"]/g, '\\$&')}"`;
const labelsOf = ({ labels = [] }: ConstructorInfo): string[] => labels.map((label) => prefixForm(bareName(label)));

function comparing(
  cons: readonly Alternative[],
  heading: (a: string, b: string) => string,
  join: (first: string, rest: string) => string,
): string[] {
  const withFields = cons.filter(({ arity }) => arity > 0);
  const byFields = withFields.map(
    (con) =>
      `${heading(pattern(con, 'a'), pattern(con, 'b'))} = ${pairs(con, heading).reduceRight((rest, first) => join(first, rest))}`,
  );
  const byPlace = `${heading('a', 'b')} = ${heading('(constructorIndex a)', '(constructorIndex b)')}`;
  return cons.length === 1 && withFields.length === 1 ? byFields : [...byFields, byPlace];
}

function showing(con: Alternative): string {
  const fields = fieldNames(con, 'a');
  const words = (some: string): string => `showString ${text(some)}`;
  const shown = (above: number, parts: readonly string[]): string =>
    `showsPrec d ${pattern(con, 'a')} = showParen (d > ${above}) (${parts.join(' . ')})`;
  if (con.arity === 0) return `showsPrec _ ${conName(con)} = ${words(conName(con))}`;
  if (con.style === 'infix') {
    const [left, right] = fields.map((field) => `showsPrec ${con.precedence + 1} ${field}`);
    return shown(con.precedence, [left, words(` ${infixForm(bareName(con.name))} `), right]);
  }
  if (con.style === 'prefix')
    return shown(
      10,
      fields.flatMap((field, place) => [words(place === 0 ? `${conName(con)} ` : ' '), `showsPrec 11 ${field}`]),
    );
  const parts = labelsOf(con).flatMap((label, place) => [
    words(`${place === 0 ? `${conName(con)} {` : ', '}${label} = `),
    `showsPrec 0 ${fields[place]}`,
  ]);
  return shown(10, [...parts, words('}')]);
}

function reading(con: Alternative): string {
  const lexemes = (written: string): string[] =>
    (written.match(/[()`]|[^()`]+/g) ?? []).map((word) => `_ expectLexeme ${text(word)}`);
  const field = (place: number, precedence: number): string => `a${place + 1} readsPrec ${precedence}`;
  const labelled = labelsOf(con).flatMap((label, place) => [
    ...lexemes(place === 0 ? '{' : ','),
    ...lexemes(label),
    ...lexemes('='),
    field(place, 0),
  ]);
  const steps =
    con.style === 'infix'
      ? [field(0, con.precedence + 1), ...lexemes(infixForm(bareName(con.name))), field(1, con.precedence + 1)]
      : [
          ...lexemes(conName(con)),
          ...(labelled.length > 0
            ? [...labelled, ...lexemes('}')]
            : fieldNames(con, '').map((_, place) => field(place, 11))),
        ];
  const draws = steps.map((step, index) =>
    step.replace(/^(\S+) (.*)$/, (_, name, reader) => `(${name}, s${index + 1}) <- ${reader} s${index}`),
  );
  const reader = `(\\s0 -> [(${pattern(con, 'a')}, s${steps.length}) | ${draws.join(', ')}])`;
  if (con.arity === 0 || con.style === 'record') return `readParens ${reader} s`;
  return `readAtPrec d ${con.style === 'infix' ? con.precedence : 10} ${reader} s`;
}

function enumerating(cons: readonly Alternative[], type: string): string[] {
  const [first, last] = [conName(cons[0]), conName(cons[cons.length - 1])];
  const bad = (method: string): string => `error ${text(`Prelude.Enum.${type}.${method}: bad argument`)}`;
  return [
    'fromEnum a = constructorIndex a',
    ...cons.map((con) => `toEnum ${con.index} = ${conName(con)}`),
    `toEnum _ = ${bad('toEnum')}`,
    `succ ${last} = ${bad('succ')}`,
    'succ a = toEnum (fromEnum a + 1)',
    `pred ${first} = ${bad('pred')}`,
    'pred a = toEnum (fromEnum a - 1)',
    `enumFrom a = enumFromTo a ${last}`,
    `enumFromThen a b = enumFromThenTo a b (if fromEnum b >= fromEnum a then ${last} else ${first})`,
  ];
}

function indexing(cons: readonly Alternative[]): string[] {
  const [con] = cons;
  if (cons.length === 1 && con.arity > 0) {
    const nested = (letter: string): string =>
      fieldNames(con, letter).reduceRight((rest, name) => `(${name}, ${rest})`);
    const [bounds, tupled] = [`(${pattern(con, 'a')}, ${pattern(con, 'b')})`, `(${nested('a')}, ${nested('b')})`];
    return [
      `range ${bounds} = [${pattern(con, 'c')} | ${nested('c')} <- range ${tupled}]`,
      ...['index', 'inRange'].map(
        (method) => `${method} ${bounds} ${pattern(con, 'c')} = ${method} ${tupled} ${nested('c')}`,
      ),
    ];
  }
  return [
    `range bounds = [c | c <- [${cons.map(conName).join(', ')}], inRange bounds c]`,
    ...['index', 'inRange'].map(
      (method) => `${method} (a, b) c = ${method} (constructorIndex a, constructorIndex b) (constructorIndex c)`,
    ),
  ];
}

const bounding = (cons: readonly Alternative[]): string[] =>
  [cons[0], cons[cons.length - 1]].map((con, index) => {
    const method = index === 0 ? 'minBound' : 'maxBound';
    return `${method} = ${built(
      con,
      fieldNames(con, '').map(() => method),
    )}`;
  });

const isEnumeration = (cons: readonly Alternative[]): boolean =>
  cons.length > 0 && cons.every(({ arity }) => arity === 0);
const isEnumerationOrProduct = (cons: readonly Alternative[]): boolean => isEnumeration(cons) || cons.length === 1;

export interface Recipe {
  /** Which types can have it, in words and as a test. */
  readonly only?: readonly [string, (cons: readonly Alternative[]) => boolean];
  equations(cons: readonly Alternative[], typeName: string): string[];
}

const ONE_OR_PLAIN = ['has one constructor, or whose constructors have no fields', isEnumerationOrProduct] as const;

/** For the classes whose instances need the same class of each field. */
export const RECIPES: ReadonlyMap<string, Recipe> = new Map<string, Recipe>([
  [
    'Base Eq',
    {
      equations: (cons) =>
        comparing(
          cons,
          (a, b) => `${a} == ${b}`,
          (first, rest) => `${first} && ${rest}`,
        ),
    },
  ],
  [
    'Base Ord',
    {
      equations: (cons) =>
        comparing(
          cons,
          (a, b) => `compare ${a} ${b}`,
          (first, rest) => `thenCompare (${first}) (${rest})`,
        ),
    },
  ],
  ['Base Show', { equations: (cons) => cons.map(showing) }],
  ['Base Read', { equations: (cons) => [`readsPrec d s = ${cons.map(reading).join(' ++ ') || '[]'}`] }],
  ['Base Enum', { only: ['has constructors with no fields', isEnumeration], equations: enumerating }],
  ['Base Bounded', { only: ONE_OR_PLAIN, equations: bounding }],
  ['Base Ix', { only: ONE_OR_PLAIN, equations: indexing }],
]);

import { arrow, arrows, BOOL, CHAR, INT, listOf, STRING, type Type } from '../../../fun/types/type.ts';
import type { Builtin } from '../names/meaning.ts';
import type { ClassName } from './classes.ts';
import { OUTPUT, tupleType } from './written.ts';

type Scheme = readonly [make: (a: Type, b: Type) => Type, classOfA?: ClassName];

const ARITHMETIC: Scheme = [() => arrows([INT, INT], INT)];
const CONNECTIVE: Scheme = [() => arrows([BOOL, BOOL], BOOL)];
const comparison = (className: ClassName): Scheme => [(a) => arrows([a, a], BOOL), className];

export const BUILTIN_TYPES: Readonly<Record<Builtin, Scheme>> = {
  '+': ARITHMETIC,
  '-': ARITHMETIC,
  '*': ARITHMETIC,
  '/': ARITHMETIC,
  '%': ARITHMETIC,
  '==': comparison('Eq'),
  '!=': comparison('Eq'),
  '<': comparison('Ord'),
  '<=': comparison('Ord'),
  '>': comparison('Ord'),
  '>=': comparison('Ord'),
  '&&': CONNECTIVE,
  '||': CONNECTIVE,
  ':': [(a) => arrows([a, listOf(a)], listOf(a))],
  $: [(a, b) => arrows([arrow(a, b), a], b)],
  show: [(a) => arrow(a, STRING), 'Show'],
  print: [(a) => arrow(a, OUTPUT), 'Show'],
  hasValue: [(a) => arrow(a, BOOL)],
  error: [(a) => arrow(STRING, a)],
  noMatch: [(a, b) => arrow(a, b)],
  fromEnum: [(a) => arrow(a, INT), 'Enum'],
  toEnum: [(a) => arrow(INT, a), 'Enum'],
  toEnumLike: [(a) => arrow(tupleType([a, INT]), a), 'Enum'],
  enumSize: [(a) => arrow(a, INT), 'Enum'],
  isAlpha: [() => arrow(CHAR, BOOL)],
  toUpper: [() => arrow(CHAR, CHAR)],
  toLower: [() => arrow(CHAR, CHAR)],
  minBound: [(a) => a],
  maxBound: [(a) => a],
};

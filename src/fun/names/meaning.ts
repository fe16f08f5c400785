import type { Infix } from '../../source/operators.ts';
import { PUT, PUT_LINE, RETURN, THEN } from '../core/action.ts';
import type { Constructor } from '../core/data.ts';
import type { BuiltinUse } from '../core/expr.ts';
import { PRIMITIVES, type Primitive } from '../core/forms.ts';
import type { Binder } from '../syntax/names.ts';

/** The functions that are a form of the core, and so have no definition. */
export type Builtin =
  Primitive | Infix | BuiltinUse<unknown>['name'] | '$' | 'print' | 'toEnum' | 'minBound' | 'maxBound';

export type Meaning =
  | { readonly kind: 'binder'; readonly binder: Binder }
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'nil' }
  | { readonly kind: 'constructor'; readonly con: Constructor }
  | { readonly kind: 'builtin'; readonly name: Builtin }
  /** `is C`, or with an index `field C 1`, as `compile --core` writes them. */
  | { readonly kind: 'inspector'; readonly con: Constructor; readonly index?: number };

type Entry = readonly [string, Meaning];

const builtin = (name: Builtin, written: string = name): Entry => [written, { kind: 'builtin', name }];
const booleans = (yes: string, no: string): Entry[] => [
  [yes, { kind: 'boolean', value: true }],
  [no, { kind: 'boolean', value: false }],
];

const IN_BOTH = [...PRIMITIVES.map((name) => builtin(name)), ...booleans('True', 'False')];

export const PLAIN_NAMES: ReadonlyMap<string, Meaning> = new Map([
  ...IN_BOTH,
  ...booleans('T', 'F'),
  ...booleans('true', 'false'),
]);

const SAME_NAME =
  '+ - * == < <= > >= && || : $ show print error fromEnum toEnum minBound maxBound isAlpha toUpper toLower'.split(
    ' ',
  ) as Builtin[];

export const HASKELL_NAMES: ReadonlyMap<string, Meaning> = new Map([
  ...IN_BOTH,
  ...SAME_NAME.map((name) => builtin(name)),
  builtin('/', 'div'),
  builtin('%', 'mod'),
  builtin('!=', '/='),
  builtin('$', '$!'),
  ['otherwise', { kind: 'boolean', value: true }],
  ['[]', { kind: 'nil' }],
  ['nil', { kind: 'nil' }],
  ...[PUT, PUT_LINE, THEN, RETURN].map((con): Entry => [con.name, { kind: 'constructor', con }]),
]);

/** What the prelude and `compile --core` are written with. */
export const CORE_NAMES: ReadonlyMap<string, Meaning> = new Map([
  builtin('toEnumLike'),
  builtin('enumSize'),
  builtin('noMatch'),
]);

export const FUN_NAMES: ReadonlyMap<string, Meaning> = new Map([
  ...PLAIN_NAMES,
  ...HASKELL_NAMES,
  ...CORE_NAMES,
  builtin('/'),
  builtin('%'),
  builtin('!='),
  builtin('!=', '<>'),
]);

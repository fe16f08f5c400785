import { PUT, PUT_LINE, RETURN, THEN } from '../../../fun/core/action.ts';
import type { Constructor } from '../../../fun/core/data.ts';
import type { BuiltinUse } from '../../../fun/core/expr.ts';
import type { Meaning, NamedMeaning } from '../../../fun/names/meaning.ts';
import { BASIC_NAMES, PLAIN_NAMES } from '../../../fun/names/meaning.ts';
import type { Infix } from '../../../source/operators.ts';

/** The functions that are a form of the core, and so have no definition. */
export type Builtin = Infix | BuiltinUse<unknown>['name'] | '$' | 'print' | 'toEnum' | 'minBound' | 'maxBound';

declare module '../../../fun/names/meaning.ts' {
  interface AddedMeanings {
    nil: { readonly kind: 'nil' };
    con: { readonly kind: 'constructor'; readonly con: Constructor };
    builtin: { readonly kind: 'builtin'; readonly name: Builtin };
    /** `is C`, or with an index `field C 1`, as `compile --core` writes them. */
    inspector: { readonly kind: 'inspector'; readonly con: Constructor; readonly index?: number };
  }
}

const builtin = (name: Builtin, written: string = name): NamedMeaning => [written, { kind: 'builtin', name }];

const SAME_NAME =
  '+ - * == < <= > >= && || : $ show print error fromEnum toEnum minBound maxBound isAlpha toUpper toLower'.split(
    ' ',
  ) as Builtin[];

export const HASKELL_NAMES: ReadonlyMap<string, Meaning> = new Map([
  ...BASIC_NAMES,
  ...SAME_NAME.map((name) => builtin(name)),
  builtin('/', 'div'),
  builtin('%', 'mod'),
  builtin('!=', '/='),
  builtin('$', '$!'),
  ['otherwise', { kind: 'boolean', value: true }],
  ['[]', { kind: 'nil' }],
  ['nil', { kind: 'nil' }],
  ...[PUT, PUT_LINE, THEN, RETURN].map((con): NamedMeaning => [con.name, { kind: 'constructor', con }]),
]);

/** What the prelude and `compile --core` are written with. */
export const CORE_NAMES: ReadonlyMap<string, Meaning> = new Map([
  builtin('toEnumLike'),
  builtin('enumSize'),
  builtin('noMatch'),
  builtin('hasValue'),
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

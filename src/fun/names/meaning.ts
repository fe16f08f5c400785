import { PRIMITIVES, type Primitive } from '../core/forms.ts';
import type { Binder } from '../syntax/names.ts';

/** For a language that is built on FUN, as `AddedForms` is. */
// biome-ignore lint/suspicious/noEmptyInterface: FUN itself adds none
export interface AddedMeanings {}

export type Meaning =
  | { readonly kind: 'binder'; readonly binder: Binder }
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'primitive'; readonly name: Primitive }
  | AddedMeanings[keyof AddedMeanings];

export type NamedMeaning = readonly [string, Meaning];

const booleans = (yes: string, no: string): NamedMeaning[] => [
  [yes, { kind: 'boolean', value: true }],
  [no, { kind: 'boolean', value: false }],
];

/** The names less the other spellings of the booleans. */
export const BASIC_NAMES: readonly NamedMeaning[] = [
  ...PRIMITIVES.map((name): NamedMeaning => [name, { kind: 'primitive', name }]),
  ...booleans('True', 'False'),
];

export const PLAIN_NAMES: ReadonlyMap<string, Meaning> = new Map([
  ...BASIC_NAMES,
  ...booleans('T', 'F'),
  ...booleans('true', 'false'),
]);

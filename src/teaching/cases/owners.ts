import { type Case, wordsIn } from '../cases.ts';
import { signatureOf } from './samples.ts';

// A model has what students were asked to write, and may also have the lecturer's means of testing that.

export interface ModelName {
  readonly name: string;
  readonly type: string;
  readonly mentions: readonly string[];
  /** Set if the model has an export list. */
  readonly isExported?: boolean;
}

export const isPropertyName = (name: string): boolean => /^prop($|[^\p{Ll}]|erty)/u.test(name);

const looksLikeProperty = ({ given, expected }: Case): boolean =>
  expected === '' && (/^\(*\\|^(quickCheck|forAll|property)\b/.test(given) || isPropertyName(wordsIn(given)[0] ?? ''));

/**
 * The names that a case takes from the model. All the others are a student's to define.
 *
 * Properties and generators are the lecturer's, as is whatever an export list leaves out. With no such list, so is a
 * predicate such as `sorted` that only properties use, unless they would then test nothing of the student's.
 */
export function lecturersAmong(names: readonly ModelName[], cases: readonly Case[]): Set<string> {
  const byName = new Map(names.map((one) => [one.name, one]));
  const named = new Set(cases.flatMap((one) => (looksLikeProperty(one) ? [] : wordsIn(one.given))));
  const isTest = ({ name, type, isExported }: ModelName): boolean =>
    isPropertyName(name) || /\b(Gen|Property)\b/.test(type) || isExported === false;
  const isPredicate = ({ name, type, isExported }: ModelName): boolean =>
    isExported === undefined && /^bool$/i.test(signatureOf(type).result) && !named.has(name);
  const own = new Set(names.filter((one) => isTest(one) || isPredicate(one)).map(({ name }) => name));
  for (const { given } of cases) {
    const reached = new Set(wordsIn(given).flatMap((word) => byName.get(word) ?? []));
    for (const one of reached)
      if (own.has(one.name) && isTest(one)) for (const next of one.mentions) reached.add(byName.get(next) ?? one);
    if ([...reached].some(({ name }) => !own.has(name))) continue;
    // A model may export only `main`, or hide what a case names.
    const tested = [...reached].filter(({ name, type }) => !isPropertyName(name) && !/\b(Gen|Property)\b/.test(type));
    for (const { name } of tested) own.delete(name);
  }
  return own;
}

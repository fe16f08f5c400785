import type { Recursion, Within } from '../../../base/recursion.ts';
import type { Syntax } from '../../../fun/syntax/tree.ts';
import type { Context } from '../../../fun/types/context.ts';
import { inferDefinitions } from '../../../fun/types/definitions.ts';
import type { Expectation } from '../../../fun/types/errors.ts';
import { BOOL, INT, known, listOf, STRING, type Type, typeOfConstant } from '../../../fun/types/type.ts';
import type { HaskellResolver } from '../names/resolve.ts';
import type { Pattern } from '../syntax/patterns.ts';
import type { Match, Qualifier } from '../syntax/tree.ts';
import { constructorType } from './written.ts';

type MatchContext = Context & { readonly resolver: HaskellResolver };

/** The type of the values that a pattern's outermost form matches, and the types of its fields. */
function formOf(
  pattern: Exclude<Pattern, { kind: 'wildcard' | 'variable' }>,
  { resolver, unifier }: MatchContext,
): { result: Type; fields: readonly Type[] } {
  if (pattern.kind === 'constant') return { result: typeOfConstant(pattern.value), fields: [] };
  if (pattern.kind !== 'constructor') return { result: pattern.kind === 'string' ? STRING : INT, fields: [] };
  const meaning = resolver.meaningOf(pattern.name);
  if (meaning?.kind === 'constructor') return constructorType(meaning.con, () => unifier.fresh(), resolver.namespace);
  if (meaning?.kind === 'boolean') return { result: BOOL, fields: [] };
  const element = unifier.fresh();
  return { result: listOf(element), fields: [element, listOf(element)] };
}

function checkPattern(whole: Pattern, wholeType: Type, context: MatchContext): void {
  const pending: [Pattern, Type][] = [[whole, wholeType]];
  for (const [pattern, type] of pending) {
    if ('binder' in pattern) context.types.set(pattern.binder, type);
    if (pattern.kind === 'variable' && pattern.pattern) pending.push([pattern.pattern, type]);
    if (pattern.kind === 'variable' || pattern.kind === 'wildcard') continue;
    const { result, fields } = formOf(pattern, context);
    context.expect(pattern, result, { type, why: () => ({ role: 'this pattern' }) });
    if (pattern.kind === 'constructor')
      for (const [index, field] of pattern.fields.entries()) pending.push([field, fields[index]]);
  }
}

/** In a comprehension `p <- e` draws from a list; in a guard it matches `e` itself. */
export function* checkQualifiers(
  qualifiers: readonly Qualifier[],
  isGuard: boolean,
  context: MatchContext,
): Within<Type, void> {
  for (const qualifier of qualifiers) {
    if (qualifier.kind === 'let') yield* inferDefinitions(qualifier.definitions, context);
    else if (qualifier.kind === 'test')
      yield context.check(qualifier.test, { type: BOOL, why: () => ({ role: 'this guard' }) });
    else {
      const type = context.unifier.fresh();
      const why = () => ({ role: 'the right side of `<-`' });
      yield context.check(qualifier.source, { type: isGuard ? type : listOf(type), why });
      checkPattern(qualifier.pattern, type, context);
    }
  }
}

export function* checkMatch({ subjects, clauses }: Match, given: Expectation, context: MatchContext): Recursion<Type> {
  const subjectTypes: Type[] = [];
  for (const subject of subjects) subjectTypes.push(yield context.infer(subject));
  let expectation = given;
  const like = ({ span }: Syntax): Expectation => ({
    type: given.type,
    why: () => ({ role: given.why().role, related: { span, label: 'to match this one' } }),
  });
  for (const { patterns, where, guards } of clauses) {
    for (const [index, pattern] of patterns.entries()) checkPattern(pattern, subjectTypes[index], context);
    yield* inferDefinitions(where, context);
    for (const { qualifiers, body } of guards) {
      yield* checkQualifiers(qualifiers, true, context);
      const decides = known(given.type).kind === 'unknown';
      yield context.check(body, expectation);
      if (decides) expectation = like(body);
    }
  }
  return given.type;
}

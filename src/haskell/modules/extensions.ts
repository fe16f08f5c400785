import type { Diagnostic } from '../../source/diagnostic.ts';
import type { Name } from '../syntax/tree.ts';

// The parser refuses the syntax of the extensions that we lack. These are the ones that have none.

/** Each with the errors that it could have prevented. */
const COULD_PREVENT: Readonly<Record<string, RegExp>> = {
  OverloadedStrings: /type String/,
  OverloadedLists: /type \[/,
  DeriveAnyClass: /cannot be derived/,
  DuplicateRecordFields: /declared twice/,
  NumDecimals: /fractions/,
  DataKinds: /type or class .* is not defined/,
  ConstraintKinds: /is a class, not a type|is a type, not a class/,
  PolyKinds: /wrong kind|more types? after it/,
  AllowAmbiguousTypes: /variable that the type does not have/,
  OverlappingInstances: /more than one instance/,
  IncoherentInstances: /more than one instance/,
  LiberalTypeSynonyms: /synonym/,
  MonadComprehensions: /\[.*\] is needed|has type \[/,
};

/** With one of these, a program that we accept would mean something else. */
const CHANGES_MEANING = /^(Strict|StrictData|RebindableSyntax|NegativeLiterals|LexicalNegation|ApplicativeDo)$/;

const lacks = (name: string): string => `the extension ${name}, which secd-debug lacks`;

/** The error as our gap, if an extension that the module asks for might have let it through. */
export function excused(problem: Diagnostic, extensions: readonly Name[]): Diagnostic {
  const extension = extensions.find(
    ({ name }) => Object.hasOwn(COULD_PREVENT, name) && COULD_PREVENT[name].test(problem.message),
  );
  const hasOverlapping =
    /more than one instance/.test(problem.message) && /\{-#\s*OVERLAP/.test(problem.span?.source.text ?? '');
  const name = extension?.name ?? (hasOverlapping ? 'OverlappingInstances' : undefined);
  if (!name || problem.isGap) return problem;
  return {
    message: `this may need ${lacks(name)}`,
    span: problem.span,
    hint: `without it, ${problem.message}`,
    isGap: true,
  };
}

/** Why nothing in the module can be run, if that is so. */
export function refusal(extensions: readonly Name[]): Diagnostic | undefined {
  const extension = extensions.find(({ name }) => CHANGES_MEANING.test(name));
  return extension && { message: `this file needs ${lacks(extension.name)}`, span: extension.span, isGap: true };
}

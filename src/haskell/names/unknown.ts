import { didYouMean, nearest } from '../../base/suggest.ts';
import { listed, quoted } from '../../base/text.ts';
import type { Diagnostic } from '../../source/diagnostic.ts';
import { layoutHint } from '../../source/indentation.ts';
import { isOperatorName, prefixForm } from '../core/globals.ts';
import { fullName } from '../syntax/operators.ts';
import type { Import, Name } from '../syntax/tree.ts';
import type { Scope, Space } from './scope.ts';

/** An import that failed. Any name that it might have brought has the same excuse. */
export interface FailedImport {
  readonly import: Import;
  readonly problem: Diagnostic;
}

const OTHER_LANGUAGES: ReadonlyMap<string, string> = new Map([
  ['%', 'for a remainder write `mod a b`; for a fraction, `import Data.Ratio`'],
  ['!=', 'write `/=`'],
  ['!', 'write `not (…)`, or `!!` to index a list'],
  ['&', 'write `&&` for "and"'],
  ['true', 'write `True`'],
  ['false', 'write `False`'],
  ['elif', 'write `else if`'],
  [':=', 'Haskell has no assignment: declare with `=`'],
]);

function mightBring({ module, alias = module.name, isQualified, isHiding, list }: Import, name: Name): boolean {
  if (name.qualifier === undefined ? isQualified : name.qualifier !== alias) return false;
  if (!list || isHiding) return true;
  return list.some(
    (item) =>
      item.name.name === name.name ||
      (item.kind === 'type' && (item.members === 'all' || item.members.some((member) => member.name === name.name))),
  );
}

function lastResort(
  space: Space,
  { name, qualifier }: Name,
  scope: Scope,
  locals: readonly string[],
): string | undefined {
  if (qualifier !== undefined)
    return scope.namesIn('values').some((known) => known.startsWith(`${qualifier}.`))
      ? undefined
      : `no module ${quoted(qualifier)} is imported; to compose, put spaces around the dot`;
  if (space === 'types') return 'declare it with `data`, `type` or `class`; a type variable starts with a small letter';
  if (/^[\p{Lu}:]/u.test(name))
    return scope.has('types', name)
      ? 'that is the name of a type; a value needs one of its constructors'
      : 'is it missing from a `data` declaration? A variable starts with a small letter';
  if (isOperatorName(name) && name.endsWith('-'))
    return `for a negative operand, write \`a ${name.slice(0, -1)} (-b)\``;
  if (locals.length === 0 || isOperatorName(name)) return `declare it: \`${prefixForm(name)} = …\``;
  const lead = locals.length === 1 ? 'the only variable here is' : 'the variables here are';
  return `${lead} ${listed(locals.slice(0, 8).map(quoted), 'and')}`;
}

/** Where a name may have been meant to come from. */
interface Sources {
  readonly scope: Scope;
  readonly locals: readonly string[];
  readonly failed: readonly FailedImport[];
  /** A library that has it. */
  readonly home: string | undefined;
}

/** The error for a name that means nothing. */
export function unknownName(space: Space, name: Name, { scope, locals, failed, home }: Sources): Diagnostic {
  const written = fullName(name);
  const excuse = failed.find((one) => mightBring(one.import, name));
  // A near miss for a variable of the student's own is their slip, whatever is imported.
  const isSlip = written.length > 3 && !excuse?.import.list && nearest(written, locals).length > 0;
  if (excuse && !isSlip) return excuse.problem;
  const isWorthGuessing = written.length > 1 && !isOperatorName(written);
  const qualified = scope.namesIn(space).find((known) => known.endsWith(`.${written}`) && /^\p{Lu}/u.test(known));
  const hint =
    (qualified && `it is imported \`qualified\`: write ${quoted(qualified)}`) ??
    (space === 'values' ? OTHER_LANGUAGES.get(written) : undefined) ??
    (home && name.qualifier === undefined ? `it is in ${home}: add \`import ${home}\` at the top` : undefined) ??
    layoutHint(name) ??
    (isWorthGuessing ? (didYouMean(written, locals) ?? didYouMean(written, scope.namesIn(space))) : undefined) ??
    lastResort(space, name, scope, locals);
  return {
    message: `${space === 'types' ? 'the type or class ' : ''}${quoted(written)} is not defined`,
    span: name.span,
    hint,
  };
}

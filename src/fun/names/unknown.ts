import { didYouMean } from '../../base/suggest.ts';
import { listed, quoted } from '../../base/text.ts';
import type { Diagnostic } from '../../source/diagnostic.ts';
import { layoutHint } from '../../source/indentation.ts';
import { isSymbolic, prefixName } from '../core/data.ts';
import { FOREIGN_KEYWORDS, FOREIGN_NAMES } from '../syntax/habits.ts';
import type { Name } from '../syntax/names.ts';
import type { Namespace } from './namespace.ts';

function lastResort(name: string, locals: readonly string[]): string {
  if (isSymbolic(name) && name.endsWith('-')) return `for a negative operand, write \`a ${name.slice(0, -1)} (-b)\``;
  if (locals.length === 0 || isSymbolic(name)) return `declare it: \`${prefixName(name)} = …\``;
  const lead = locals.length === 1 ? 'the only variable here is' : 'the variables here are';
  return `${lead} ${listed(locals.slice(0, 8).map(quoted), 'and')}`;
}

/** The error for a name that means nothing. `locals` are the variables in scope. */
export function unknownName(syntax: Name, locals: readonly string[], namespace: Namespace): Diagnostic {
  const { name, span } = syntax;
  const keyword = FOREIGN_KEYWORDS.get(name);
  if (keyword) return { message: `${quoted(name)} is not part of FUN`, span, hint: keyword };
  const { refusal, firstHint, lastHint } = namespace.adviceOn(syntax);
  if (refusal) return refusal;
  const hint =
    FOREIGN_NAMES.get(name) ??
    firstHint ??
    layoutHint(syntax) ??
    (name.length > 1 && !isSymbolic(name)
      ? (didYouMean(name, locals) ?? didYouMean(name, namespace.words()))
      : undefined) ??
    lastHint ??
    lastResort(name, locals);
  return { message: `${quoted(name)} is not defined`, span, hint };
}

import { didYouMean } from '../../base/suggest.ts';
import { listed, quoted } from '../../base/text.ts';
import type { Diagnostic } from '../../source/diagnostic.ts';
import { isSymbolic, prefixName } from '../core/data.ts';
import { FOREIGN_KEYWORDS, FOREIGN_NAMES, refusalOf } from '../syntax/habits.ts';
import { isConstructorName, type Name, splitQualifier } from '../syntax/names.ts';
import type { Namespace } from './namespace.ts';

function qualifierHint(name: string, { module: { header } }: Namespace): string | undefined {
  const [qualifier, bare] = splitQualifier(name);
  if (header.hidden.has(name)) return "the import of Prelude hides the prelude's, so declare your own";
  if (qualifier === undefined || qualifier === header.name || header.qualifiers.has(qualifier)) return undefined;
  return `no module ${quoted(qualifier)} is imported; to compose, put spaces around the dot: ${quoted(`${qualifier} . ${bare}`)}`;
}

function layoutHint({ name, span }: Name): string | undefined {
  const { text } = span.source;
  const line = text.slice(text.lastIndexOf('\n', span.start) + 1, span.end + 200);
  const looksDeclared = /^\s/.test(line) && line.trimStart().startsWith(name) && /^[^=\n]*[^=!<>\n]=[^=]/.test(line);
  return looksDeclared
    ? 'an indented line continues the one above; to declare this, line it up with the first declaration'
    : undefined;
}

function lastResort(name: string, locals: readonly string[], namespace: Namespace): string {
  if (isConstructorName(name) && namespace.module.dialect !== 'plain')
    return `is it missing from a \`data\` declaration?`;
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
  const refusal = refusalOf(splitQualifier(name)[1], span);
  if (refusal) return refusal;
  const hint =
    FOREIGN_NAMES.get(name) ??
    qualifierHint(name, namespace) ??
    layoutHint(syntax) ??
    (name.length > 1 && !isSymbolic(name)
      ? (didYouMean(name, locals) ?? didYouMean(name, [...namespace.valueNames(), 'then', 'else', 'where']))
      : undefined) ??
    lastResort(name, locals, namespace);
  return { message: `${quoted(name)} is not defined`, span, hint };
}

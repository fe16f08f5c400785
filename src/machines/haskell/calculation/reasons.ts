import { shorten } from '../../../base/text.ts';
import { bareName, prefixForm, variableOfWhole } from '../../../haskell/core/globals.ts';
import { calleeOf, patternOfPart } from '../../../haskell/core/parts.ts';
import type { Abstraction, Case, Expr, Qualifier } from '../../../haskell/core/tree.ts';
import { type Span, spanning, textOf } from '../../../source/source.ts';
import { Form, type Node, type Routine } from '../code.ts';
import { sourceText } from '../debugging/source-text.ts';
import { isAlways } from './progress.ts';
import { ELLIPSIS } from './term.ts';

// What stands between two lines: the program's own text for what was used.

const LONGEST = 120;

const textAt = (span: Span): string => shorten(sourceText(span, LONGEST).trim(), LONGEST);

/** A body that needs its layout cannot be quoted on one line. */
function bodyText({ span }: Expr): string {
  const text = textOf({ ...span, end: Math.min(span.end, span.start + 8 * LONGEST) });
  const isBlock = /(\b(do|of|let|where)\b|<-|\|).*\n/s.test(text) || span.end - span.start > 8 * LONGEST;
  return isBlock ? ELLIPSIS : textAt(span);
}

const isDo = (expr: Expr): boolean =>
  expr.kind === 'let' ? isDo(expr.body) : expr.kind === 'apply' && expr.style === 'do';
const rightSide = (body: Expr): string => (isDo(body) ? `do ${ELLIPSIS}` : bodyText(body));

const conditions = (qualifiers: readonly Qualifier[]): string =>
  textAt(spanning(qualifiers[0].span, qualifiers[qualifiers.length - 1].span));

function heading(of: Abstraction | Case, index: number, isOwn: boolean): string {
  const { patterns, span } = of.clauses[index];
  if (patterns.length === 0) return '';
  const last = patterns[patterns.length - 1].span;
  const text = textAt({ ...span, start: of.kind === 'case' ? patterns[0].span.start : span.start, end: last.end });
  return isOwn ? text : text.replaceAll(' : ', ':');
}

/** The equation or alternative, with one of its guards; or with none if it has some and they are yet to be tried. */
export function clauseText(of: Abstraction | Case, index: number, isOwn: boolean, guard?: number): string {
  const clause = of.clauses[index];
  if (of.of === 'update') return 'record update';
  const [pattern] = clause.patterns;
  // The pattern of a field's selector is not in the text.
  const [field] = pattern?.kind === 'constructor' ? pattern.fields : [];
  if (of.of === 'binding' && field?.kind === 'variable' && field.binder.isHidden) return prefixForm(field.binder.name);
  if (of.of === 'binding') return `${textAt(clause.patterns[0].span)} = ${ELLIPSIS}`;
  if (of.of === 'do')
    return index === 0 ? `${textAt(clause.patterns[0].span)} <- ${ELLIPSIS}` : 'the pattern does not match';
  // The equations of a field's name are not in the text.
  if (of.kind === 'function' && clause.patterns[0].span === clause.span) return prefixForm(of.name ?? '');
  const head = heading(of, index, isOwn);
  const { qualifiers, body } = clause.guards[guard ?? 0];
  const isGuarded = qualifiers.length > 0;
  if (isGuarded && guard === undefined) return `${head} | ${ELLIPSIS}`;
  const sign = of.of === 'equations' || of.of === 'guards' ? '=' : '->';
  return `${head}${isGuarded ? ` | ${conditions(qualifiers)}` : ''} ${sign} ${rightSide(body)}`.trim();
}

/** For a test of a guard or a comprehension, or for a pattern guard. `node` is the one that makes it. */
export function qualifierText(node: Node, holds: boolean): string {
  const { progress, scope } = node;
  if (!progress) return `if ${holds ? 'True' : 'False'}`;
  const verdict = node.form === Form.If ? `is ${holds ? 'True' : 'False'}` : holds ? 'matches' : 'does not match';
  const plain = `${textAt(node.span)} ${verdict}`;
  if ('rest' in progress) return plain;
  const { of, clause, guard, qualifier } = progress;
  if (guard === undefined) return holds ? clauseText(of, clause, scope.isOwn) : `${textAt(node.span)} does not match`;
  if (holds)
    return qualifier === of.clauses[clause].guards[guard].qualifiers.length - 1
      ? clauseText(of, clause, scope.isOwn, guard)
      : plain;
  const { form, parts, progress: next } = node.otherwise;
  const isDefault = form === Form.If && next && 'clause' in next && isAlways(parts[0].expr);
  return isDefault ? clauseText(next.of, next.clause, scope.isOwn, next.guard) : plain;
}

/** For a generator that has taken an element, passed one over or run out. */
export function generatorText(node: Node, rule: string): string {
  const { of, qualifier = 0 } = node.progress as { of: Expr; qualifier?: number };
  const generator = of.kind === 'comprehension' ? of.qualifiers[qualifier] : undefined;
  const pattern = generator?.kind === 'from' ? textAt(generator.pattern.span) : '';
  if (rule === 'exhaust') return `${pattern} <- []`;
  return rule === 'draw' ? textAt(node.span) : `${pattern} does not match`;
}

export function constantText({ name, expr, meanings }: Routine): string {
  const variable = variableOfWhole(meanings[0]?.name ?? '');
  const isGuarded = expr?.kind === 'case' && expr.of === 'guards';
  if (!expr || isGuarded || patternOfPart(expr) || variable !== undefined)
    return `definition of ${prefixForm(variable ?? name)}`;
  // A `where` is a `let` around the body, with the span of the whole definition.
  const hasWhere = expr.kind === 'let' && !/^(let\b|\()/.test(textOf(expr.span)) && !isDo(expr);
  return `${prefixForm(name)} = ${rightSide(hasWhere ? expr.body : expr)}`;
}

/** The name by which the program called a library function. */
export function libraryName(routine: Routine, from: Node): string {
  const callee = from.routine === routine ? calleeOf(from.expr) : undefined;
  return callee ? bareName(callee) : routine.name;
}

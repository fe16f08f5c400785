import { remembered } from '../../base/collections.ts';
import { didYouMean } from '../../base/suggest.ts';
import { plural, quoted } from '../../base/text.ts';
import type { Diagnostic } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import { prefixForm, wholeName } from '../core/globals.ts';
import { hiddenBinder } from '../core/parts.ts';
import type { Binder } from '../core/tree.ts';
import type * as Written from '../syntax/tree.ts';
import { variablesIn } from './patterns.ts';

/** One name of a `let`, a `where` or a module, before its body is resolved. */
export type Member = { readonly binder: Binder; signature?: Written.Signature; readonly isStrict?: boolean } & (
  | { readonly kind: 'equations'; readonly clauses: Written.Clause[] }
  /** A variable of a pattern binding. A hidden one only does the match, and is `()`. */
  | { readonly kind: 'part'; readonly pattern: Written.Pattern; readonly whole: Binder }
);

export const declaredTwice = ({ name, span }: Written.Name, first: Written.Name, hint?: string): Diagnostic => ({
  message: `${quoted(name)} is declared twice`,
  span,
  related: { span: first.span, label: 'first declared here' },
  hint: hint ?? 'rename one: a name keeps one meaning',
});

function equationProblem(
  first: Written.Clause,
  binder: Binder,
  name: Written.Name,
  clause: Written.Clause,
): Diagnostic | undefined {
  const [before, now] = [first.patterns.length, clause.patterns.length];
  if (before === now) return now === 0 ? declaredTwice(name, binder) : undefined;
  return {
    message: `this equation of ${quoted(name.name)} has ${plural(now, 'argument')}, but the first has ${before}`,
    span: name.span,
    related: { span: binder.span, label: 'the first is here' },
    hint: 'all need the same number; a pattern with parts needs brackets, as in `(x:xs)`',
  };
}

/**
 * Joins each function's equations, and gives it its signature and fixity. `report` is told of each error, with the name
 * that it spoils. `isDeclared` accepts the fixity of a name that is not among them, such as a constructor.
 */
export function gather(
  declarations: readonly Written.ValueDeclaration[],
  report: (problem: Diagnostic, name: string) => void,
  isDeclared: (name: string, fixity: Written.Fixity) => boolean = () => false,
): Member[] {
  const members: Member[] = [];
  const byName = new Map<string, Member>();
  function add(member: Member): void {
    const earlier = byName.get(member.binder.name);
    if (earlier) {
      const isFunction = member.kind === 'equations' && member.clauses[0].patterns.length > 0;
      const hint = isFunction ? 'rename one, or put all its equations together' : undefined;
      report(declaredTwice(member.binder, earlier.binder, hint), member.binder.name);
      return;
    }
    if (!member.binder.isHidden) byName.set(member.binder.name, member);
    members.push(member);
  }
  const binderOf = ({ name, span }: Written.Name): Binder => ({ name, span });

  let previous: Written.ValueDeclaration | undefined;
  for (const declaration of declarations) {
    if (declaration.kind === 'equation') {
      const { name, clause } = declaration;
      const open = previous?.kind === 'equation' && previous.name.name === name.name && byName.get(name.name);
      if (open && open.kind === 'equations') {
        const problem = equationProblem(open.clauses[0], open.binder, name, clause);
        if (problem) report(problem, name.name);
        else open.clauses.push(clause);
      } else add({ kind: 'equations', binder: binderOf(name), clauses: [clause] });
    } else if (declaration.kind === 'binding') {
      const isStrict = declaration.pattern.kind === 'strict';
      const pattern = declaration.pattern.kind === 'strict' ? declaration.pattern.pattern : declaration.pattern;
      const isPlain = pattern.kind === 'variable' && !pattern.pattern;
      const variables = variablesIn(pattern);
      const whole = isPlain ? binderOf(pattern.name) : hiddenBinder(wholeName(variables[0]?.name ?? ''), pattern.span);
      add({ kind: 'equations', binder: whole, clauses: [declaration.clause], isStrict });
      if (!isPlain) for (const name of variables) add({ kind: 'part', binder: binderOf(name), pattern, whole });
      // With a `!` it must match at once, and with no variables it must still be checked.
      if (!isPlain && pattern.kind !== 'wildcard' && (isStrict || variables.length === 0))
        add({ kind: 'part', binder: hiddenBinder(`${whole.name}_fits`, pattern.span), pattern, whole, isStrict });
    }
    previous = declaration;
  }

  const fixed = new Map<string, Span>();
  for (const declaration of declarations) {
    if (declaration.kind !== 'signature' && declaration.kind !== 'fixity') continue;
    for (const { name, span } of declaration.names) {
      const member = byName.get(name);
      const first = declaration.kind === 'fixity' && remembered(fixed, name, () => span);
      if (first && first !== span) {
        const related = { span: first, label: 'the first is here' };
        report({ message: `${quoted(name)} has two fixities`, span, related, hint: 'delete one' }, name);
      } else if (declaration.kind === 'fixity' && member) member.binder.fixity = declaration.fixity;
      else if (declaration.kind === 'fixity' && isDeclared(name, declaration.fixity)) continue;
      else if (!member) {
        const hint = didYouMean(name, byName.keys()) ?? `add a line \`${prefixForm(name)} … = …\``;
        report({ message: `${quoted(name)} has a ${declaration.kind} but no definition`, span, hint }, name);
      } else if (member.signature) {
        const related = { span: member.signature.span, label: 'the first is here' };
        report({ message: `${quoted(name)} has two signatures`, span, related, hint: 'delete one' }, name);
      } else if (declaration.kind === 'signature') member.signature = declaration.signature;
    }
  }
  return members;
}

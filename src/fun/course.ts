import { quoted } from '../base/text.ts';
import { preorder } from '../base/tree.ts';
import { notInCourse } from '../source/course.ts';
import { type Diagnostic, Failure, Findings, outcomeOf, programError } from '../source/diagnostic.ts';
import type { Source } from '../source/source.ts';
import { textOf } from '../source/source.ts';
import type { ReadingOptions } from './check.ts';
import { readPlain } from './check.ts';
import type { Resolver } from './names/resolve.ts';
import type { Syntax } from './syntax/tree.ts';
import { plainChildrenOf } from './syntax/tree.ts';
import type { TypeSyntax } from './syntax/types.ts';

/** The refusal of a program that is not even plain FUN. `failure` is from trying to read it as that. */
function notPlain({ diagnostics: [{ span }] }: Failure): Failure {
  const what = span && span.end > span.start ? quoted(textOf(span).split('\n')[0]) : 'this';
  return programError(notInCourse(what, span, 'keep to one equation a function, `if`, `hd`, `tl`, `elist` and `:`'));
}

function extensionAt(syntax: Syntax, isApplied: boolean, resolver: Resolver): Diagnostic | undefined {
  const { span } = syntax;
  const meaning = resolver.meaningOf(syntax);
  if (syntax.kind === 'lambda') return notInCourse('a lambda', span, 'declare a function');
  if (syntax.kind === 'let') return notInCourse('`let`', span, 'declare a function');
  if (syntax.kind === 'if' && syntax.sugar) return notInCourse(quoted(syntax.sugar), span, 'write an `if`');
  if (/^(cons|nil)$/.test(syntax.kind) && textOf(span).startsWith('[') && (syntax.kind !== 'cons' || syntax.listed))
    return notInCourse('a list in square brackets', span, 'write `1 : 2 : nil`');
  if (syntax.kind !== 'name') return undefined;
  if (meaning?.kind === 'boolean' && syntax.name.length > 1)
    return notInCourse(quoted(syntax.name), span, 'write `T` or `F`');
  if (meaning?.kind === 'primitive' && meaning.name === 'not') return notInCourse('`not`', span, 'write an `if`');
  return meaning?.kind === 'primitive' && !isApplied
    ? notInCourse(`${quoted(syntax.name)} without its list`, span)
    : undefined;
}

/** Throws if a program uses what we have added to the language of the slides. */
export function requireCourseGrammar(source: Source, options: ReadingOptions): void {
  const resolver = outcomeOf(() => readPlain(source, options));
  if (resolver instanceof Failure) throw notPlain(resolver);
  const findings = new Findings();
  const { declarations, main, noMain } = resolver.namespace.module;
  if (!options.expression && !noMain && declarations.length > 0 && textOf(main.binder.span) !== 'in')
    findings.error(notInCourse('a program expression without `in`', main.binder.span, 'end with `in E`'));
  for (const { body, signature } of [...declarations, main]) {
    const parts = [...preorder(body, plainChildrenOf)];
    const applied = new Set(parts.flatMap((part) => (part.kind === 'apply' ? part.fn : [])));
    for (const extension of parts.flatMap((part) => extensionAt(part, applied.has(part), resolver) ?? []))
      findings.error(extension);
    const types = signature
      ? [...preorder<TypeSyntax>(signature.type, (type) => (type.kind === 'named' ? type.args : []))]
      : [];
    const variable = types.find(({ kind }) => kind === 'variable');
    if (variable) findings.error(notInCourse('a type variable', variable.span, 'write `int` or `bool`'));
  }
  findings.throwIfAny();
}

import { preorder } from '../../base/tree.ts';
import type { ReadingOptions } from '../../fun/check.ts';
import { checkModule } from '../../fun/check.ts';
import { requireCourseGrammar } from '../../fun/course.ts';
import { parsePlainModule } from '../../fun/syntax/plain/module.ts';
import type { Types } from '../../fun/types/context.ts';
import { Failure, Findings, outcomeOf } from '../../source/diagnostic.ts';
import type { Source } from '../../source/source.ts';
import { HASKELL_KEYWORDS } from '../syntax/vocabulary.ts';
import { ModuleConverter } from './convert/module.ts';
import { HaskellNamespace } from './names/namespace.ts';
import { preludeNames } from './names/prelude.ts';
import { HaskellResolver } from './names/resolve.ts';
import { widened } from './syntax/items.ts';
import type { HaskellModule } from './syntax/tree.ts';
import { childrenOf } from './syntax/tree.ts';
import { HaskellChecker } from './types/infer.ts';
import { checkTypeDeclaration } from './types/written.ts';

export interface FunOptions extends ReadingOptions {
  /** Whether Haskell's reading wins where FUN's differs. A file named `.hs` needs no telling. */
  readonly haskell?: boolean;
  /** Whether to refuse all that is not in the course's grammar. */
  readonly course?: boolean;
  /** Whether it is for lazy evaluation, where `seq` has work to do. */
  readonly lazy?: boolean;
}

/** A file that has been parsed, resolved and type-checked. */
export interface Checked {
  readonly module: HaskellModule;
  readonly resolver: HaskellResolver;
  /** Absent when the type check was skipped. */
  readonly types: Types | undefined;
  readonly findings: Findings;
}

function check(module: HaskellModule, hasPrelude: boolean, findings: Findings, { untyped, lazy }: FunOptions): Checked {
  const namespace = new HaskellNamespace(module, hasPrelude, findings, lazy);
  const resolver = new HaskellResolver(namespace);
  for (const declaration of module.types) findings.attempt(() => checkTypeDeclaration(declaration, namespace));
  if (module.types.length > 0) findings.throwIfAny();
  const types: Types | undefined = untyped ? undefined : new Map();
  checkModule(resolver, types && new HaskellChecker(resolver, types, findings), findings);
  return { module, resolver, types, findings };
}

/** Whether each word that Haskell reserves is, where it is used, a name that the program declares. */
function declaresItsKeywords({ declarations, main }: HaskellModule): boolean {
  const all = [...declarations, main];
  const parts = all.flatMap(({ body }) => [...preorder(body, childrenOf)]);
  const inner = parts.flatMap((part) => (part.kind === 'let' ? part.definition : []));
  const binders = [...all, ...inner].flatMap(({ binder, params }) => [binder, ...params]);
  const declared = new Set(
    [...binders, ...parts.flatMap((part) => (part.kind === 'lambda' ? part.params : []))].map(({ name }) => name),
  );
  const isDeclaring = ({ binder, params }: HaskellModule['main']): boolean =>
    HASKELL_KEYWORDS.includes(binder.name) && /^\p{Lu}/u.test(params[0]?.name ?? '');
  return (
    !all.some(isDeclaring) &&
    parts.every((part) => part.kind !== 'name' || !HASKELL_KEYWORDS.includes(part.name) || declared.has(part.name))
  );
}

/**
 * A `.fun` file is plain FUN if that is enough, so Haskell's words and forms take nothing from it. If not it gets the
 * prelude, and Haskell's parser unless that cannot read it.
 */
function readFun(source: Source, options: FunOptions, parser: ModuleConverter): Checked {
  const noted = new Findings();
  const plain = outcomeOf(() => widened(parsePlainModule(source, noted, options.expression), 'plain'));
  if (!(plain instanceof Failure) && !plain.noMain) {
    const alone = outcomeOf(() => check(plain, false, noted.copy(), options));
    if (!(alone instanceof Failure)) return alone;
  }
  const findings = new Findings();
  const full = outcomeOf(() => parser.module(source, findings, options.expression));
  if (!(full instanceof Failure)) return check(full, true, findings, options);
  if (!(plain instanceof Failure) && declaresItsKeywords(plain)) return check(plain, true, noted, options);
  throw full;
}

function readTranslatable(source: Source, options: FunOptions, parser: ModuleConverter): Checked {
  const findings = new Findings();
  return check(parser.module(source, findings, options.expression), true, findings, options);
}

/** Gives the parser too, as expressions typed later are read with the file's fixities and constructors. */
export function readProgram(source: Source, options: FunOptions): Checked & { readonly parser: ModuleConverter } {
  const isHaskell = options.haskell ?? /\.l?hs$/i.test(source.name);
  const parser = isHaskell ? new ModuleConverter('haskell') : new ModuleConverter('fun', preludeNames('constructors'));
  const checked = (isHaskell ? readTranslatable : readFun)(source, options, parser);
  if (options.course) requireCourseGrammar(source, options);
  return { ...checked, parser };
}

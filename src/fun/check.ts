import { Findings } from '../source/diagnostic.ts';
import type { Source } from '../source/source.ts';
import { Namespace } from './names/namespace.ts';
import { Resolver } from './names/resolve.ts';
import { parsePlainModule } from './syntax/plain/module.ts';
import { Checker } from './types/infer.ts';

/** Resolves the names of a module and, given a checker, infers its types. Throws if there is any error. */
export function checkModule(resolver: Resolver, checker: Checker | undefined, findings: Findings): void {
  const { declarations, main } = resolver.namespace.module;
  // Typing a declaration with an unknown name in it would only add errors that are not its own.
  const resolved = [...declarations, main].filter((declaration) => {
    const errors = findings.errorCount;
    resolver.resolve(declaration, findings);
    return findings.errorCount === errors;
  });
  checker?.checkTopLevel(resolved);
  findings.throwIfAny();
}

export interface ReadingOptions {
  /** Stands in for the program expression. */
  readonly expression?: Source;
  readonly untyped?: boolean;
}

/** Parses and checks a file as plain FUN, with nothing added. */
export function readPlain(source: Source, { expression, untyped }: ReadingOptions = {}): Resolver {
  const findings = new Findings();
  const resolver = new Resolver(new Namespace(parsePlainModule(source, findings, expression)));
  checkModule(resolver, untyped ? undefined : new Checker(resolver, new Map(), findings), findings);
  return resolver;
}

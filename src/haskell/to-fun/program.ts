import { once } from '../../base/collections.ts';
import { prefixName } from '../../fun/core/data.ts';
import type { Fn } from '../../fun/core/expr.ts';
import { reachableFrom } from '../../fun/core/reach.ts';
import { PLAIN_VOCABULARY } from '../../fun/syntax/plain/vocabulary.ts';
import type { Types } from '../../fun/types/context.ts';
import type { Diagnostic } from '../../source/diagnostic.ts';
import type { Source, Span } from '../../source/source.ts';
import type { Vocabulary } from '../../source/tokens.ts';
import { withProse } from '../syntax/words.ts';
import type { ModuleConverter } from './convert/module.ts';
import { HaskellLowering } from './lower/lower.ts';
import { mayForce } from './names/prelude.ts';
import type { HaskellResolver } from './names/resolve.ts';
import { type FunOptions, readProgram } from './read.ts';
import type { HaskellModule } from './syntax/tree.ts';
import { showScheme } from './types/wording.ts';

/** A FUN file that has been parsed, resolved, type-checked and lowered to the core. */
export class FunProgram {
  readonly language = 'fun';
  readonly module: HaskellModule;
  readonly parser: ModuleConverter;
  readonly resolver: HaskellResolver;
  warnings: readonly Diagnostic[];
  /** Absent when the type check was skipped. */
  readonly types: Types | undefined;
  readonly lowering: HaskellLowering;
  readonly main: Fn;
  /** The declared functions, `main`, and then the lifted ones and those of the prelude that are used. */
  readonly functions: readonly Fn[];

  constructor(
    readonly source: Source,
    readonly options: FunOptions = {},
  ) {
    const { module, parser, resolver, types, findings } = readProgram(source, options);
    [this.module, this.parser, this.resolver, this.types] = [module, parser, resolver, types];
    this.lowering = new HaskellLowering(resolver, types, findings);
    this.main = this.lowering.lowerModule(module);
    this.functions = [...this.lowering.lifter.functions];
    this.warnings = findings.warnings.toSorted((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
  }

  /** The warnings, less those of cases that are missing where the run cannot come. */
  get warningsForRun(): readonly Diagnostic[] {
    const { gaps } = this.lowering.coverage;
    const unreached = new Map(this.warnings.flatMap((one) => (gaps.has(one) ? [[one, gaps.get(one) as Span]] : [])));
    for (const { span } of unreached.size > 0 ? reachableFrom(this.main) : [])
      for (const [warning, { source, start, end }] of unreached)
        if (span.source === source && span.start >= start && span.end <= end) unreached.delete(warning);
    return this.warnings.filter((warning) => !unreached.has(warning));
  }

  /** The program that the lazy machines and the lazy semantics run. */
  readonly lazily = once((): FunProgram => {
    const { source, options } = this;
    const isSame = options.lazy || !(mayForce(source) || mayForce(options.expression));
    return isSame ? this : new FunProgram(source, { ...options, lazy: true });
  });

  get vocabulary(): Vocabulary {
    return this.module.dialect === 'plain' ? PLAIN_VOCABULARY : withProse(this.source, this.parser.vocabulary);
  }

  /** Why there is nothing to run, in a file that has only declarations. */
  get idle(): Diagnostic | undefined {
    return this.module.noMain;
  }

  /** `name :: type` for each declaration and the program expression. */
  signatures(): string[] {
    const { declarations, main, noMain, dialect } = this.module;
    return [...declarations, ...(noMain ? [] : [main])].flatMap(({ binder }) => {
      const type = binder.hidden ? undefined : this.types?.get(binder);
      const isSecondMain = binder === main.binder && declarations.some((other) => other.binder.name === binder.name);
      return type ? [`${isSecondMain ? 'program' : prefixName(binder.name)} :: ${showScheme(type, dialect)}`] : [];
    });
  }
}

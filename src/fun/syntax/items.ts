import { didYouMean } from '../../base/suggest.ts';
import { quoted } from '../../base/text.ts';
import { preorder } from '../../base/tree.ts';
import { type Diagnostic, type Failure, programError } from '../../source/diagnostic.ts';
import type { Source, Span } from '../../source/source.ts';
import { prefixName } from '../core/data.ts';
import type { Binder } from './names.ts';
import type { Definition, Module, Syntax } from './tree.ts';
import { plainChildrenOf } from './tree.ts';
import type { Signature } from './types.ts';

export const declaredTwice = (name: string, span: Span, first: Span, hint?: string): Failure =>
  programError({
    message: `${quoted(name)} is declared twice`,
    span,
    related: { span: first, label: 'first declared here' },
    hint: hint ?? 'rename one: a name keeps one meaning for the whole program',
  });

export const notADeclaration = (span: Span): Diagnostic => ({
  message: 'this line is not a declaration',
  span,
  hint: 'a declaration looks like `f x = …`; indent a line that continues the one above; the program expression goes last',
});

/** The definitions and signatures of a file, a `let` or a `where`. */
export class Declarations {
  readonly definitions = new Map<string, Definition>();
  readonly signatures = new Map<string, { readonly signature: Signature; readonly span: Span }>();

  define(definition: Definition): void {
    const { name, span } = definition.binder;
    const earlier = this.definitions.get(name);
    const hint = definition.params.length > 0 ? 'rename one, or put all its equations together' : undefined;
    if (earlier) throw declaredTwice(name, span, earlier.binder.span, hint);
    this.definitions.set(name, definition);
  }

  sign({ name, span }: Binder, signature: Signature): void {
    const earlier = this.signatures.get(name);
    if (earlier) {
      const related = { span: earlier.span, label: 'the first is here' };
      throw programError({ message: `${quoted(name)} has two signatures`, span, related, hint: 'delete one' });
    }
    this.signatures.set(name, { signature, span });
  }

  /** An error for each signature that has no definition. */
  orphans(): Diagnostic[] {
    return [...this.signatures]
      .filter(([name]) => !this.definitions.has(name))
      .map(([name, { span }]) => ({
        message: `${quoted(name)} has a signature but no declaration`,
        span,
        hint: didYouMean(name, this.definitions.keys()) ?? `add a line \`${prefixName(name)} … = …\``,
      }));
  }

  signed(): Definition[] {
    return [...this.definitions].map(([name, definition]) => ({
      ...definition,
      signature: this.signatures.get(name)?.signature,
    }));
  }
}

const mainOf = (body: Syntax, span: Span): Definition => ({ binder: { name: 'main', span }, params: [], body });

/** The top-level items of a file, sorted by kind. */
export class PlainItems extends Declarations {
  private readonly expressions: { readonly span: Span; readonly body: Syntax }[] = [];

  /** `first` is its first token: `in`, unless it is the last line. */
  addExpression(first: Span, body: Syntax, isInPlace: boolean): void {
    if (!isInPlace) throw programError(notADeclaration(body.span));
    this.expressions.push({ span: first, body });
  }

  protected childrenOf(syntax: Syntax): readonly Syntax[] {
    return plainChildrenOf(syntax);
  }

  protected get isEmpty(): boolean {
    return this.definitions.size === 0;
  }

  private mentionsMain(body: Syntax): boolean {
    for (const part of preorder(body, (syntax) => this.childrenOf(syntax)))
      if (part.kind === 'name' && part.name === 'main') return true;
    return false;
  }

  /** `in E`, a last line or `main = E`. A `main` that the program uses is an ordinary constant. */
  private takeMain(): Definition | undefined {
    const named = this.definitions.get('main');
    const candidates = [...this.expressions];
    if (named?.params.length === 0) {
      const { span } = named.binder;
      if ([...candidates, ...this.definitions.values()].some(({ body }) => this.mentionsMain(body))) {
        if (candidates.length === 0) candidates.push({ span, body: { kind: 'name', name: 'main', span } });
      } else if (candidates.length === 0) {
        const signature = this.signatures.get('main')?.signature;
        this.definitions.delete('main');
        this.signatures.delete('main');
        return { ...named, signature };
      } else candidates.unshift({ span, body: named.body });
    }
    const [first, second] = candidates;
    if (!second) return first && mainOf(first.body, first.span);
    throw programError({
      message: 'there are two program expressions',
      span: second.span,
      related: { span: first.span, label: 'the first is here' },
      hint: 'keep one; `--eval` runs another',
    });
  }

  private missingMain(span: Span, lineFor: (example: string) => string): Diagnostic {
    const last = [...this.definitions.values()].at(-1);
    const example = last ? `${prefixName(last.binder.name)}${last.params.length > 0 ? ' …' : ''}` : '1 + 2';
    return {
      message: 'there is no program expression to run',
      span,
      hint: `add a last line such as \`${lineFor(example)}\`, or pass --eval`,
    };
  }

  /** `expression` stands in for the file's program expression. `lineFor` writes one, to suggest if there is none. */
  module(
    source: Source,
    expression: Syntax | undefined,
    lineFor = (example: string): string => `in ${example}`,
  ): Module {
    const main = expression ? mainOf(expression, expression.span) : this.takeMain();
    const declarations = this.signed();
    if (main) return { declarations, main };
    const end = source.text.trimEnd().length;
    const span = { source, start: end, end };
    const noMain = this.missingMain(span, lineFor);
    if (this.isEmpty) throw programError(noMain);
    return { declarations, main: mainOf({ kind: 'nil', span }, span), noMain };
  }
}

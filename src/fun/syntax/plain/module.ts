import { didYouMean } from '../../../base/suggest.ts';
import { quoted } from '../../../base/text.ts';
import { preorder } from '../../../base/tree.ts';
import { Failure, Findings, programError } from '../../../source/diagnostic.ts';
import { Reader, significantTokens } from '../../../source/reader.ts';
import type { Source, Span } from '../../../source/source.ts';
import type { Token } from '../../../source/tokens.ts';
import { childrenOf, type Declaration, type Definition, type Module, type Signature, type Syntax } from '../tree.ts';
import { ExpressionParser } from './expression.ts';
import { splitItems, startsDeclaration } from './layout.ts';
import { parseType } from './type.ts';
import { FOREIGN_KEYWORDS, NO_PATTERNS, SYMBOL_HABITS, VOCABULARY } from './vocabulary.ts';

export function parseExpression(source: Source, findings = new Findings()): Syntax {
  return new ExpressionParser(
    new Reader(significantTokens(source, VOCABULARY, findings), source, SYMBOL_HABITS),
  ).toEnd();
}

/** The top-level items of a file, sorted by kind. */
class Items {
  readonly definitions = new Map<string, Definition>();
  readonly signatures = new Map<string, Signature & { readonly name: Span }>();
  readonly expressions: { readonly span: Span; readonly body: Syntax }[] = [];

  read(reader: Reader, isLast: boolean): void {
    const [first, second, third] = reader.tokens;
    const parser = new ExpressionParser(reader);
    if (first.kind === 'name' && (second?.text === '::' || second?.text === ',')) this.readSignature(reader);
    else if (first.kind === 'name' && second?.text === ':' && /^(int|bool)$/i.test(third?.text ?? '')) {
      throw programError({
        message: 'a signature takes two colons',
        span: second,
        hint: `write \`${first.text} :: …\``,
      });
    } else if (startsDeclaration(reader.tokens)) this.define({ ...parser.heading(), body: parser.toEnd() });
    else {
      const marked = reader.accept('in');
      const body = parser.toEnd();
      if (!marked && !isLast) {
        const hint =
          'a declaration looks like `f x = …`; indent a line that continues the one above; the program expression goes last';
        throw programError({ message: 'this line is not a declaration', span: body.span, hint });
      }
      this.expressions.push({ span: first, body });
    }
  }

  private define(definition: Definition): void {
    const { name, span } = definition.binder;
    const earlier = this.definitions.get(name);
    if (earlier) {
      const related = { span: earlier.binder.span, label: 'first declared here' };
      const hint =
        definition.params.length > 0
          ? `rename one. ${NO_PATTERNS}`
          : 'rename one: a name keeps one meaning for the whole program';
      throw programError({ message: `${quoted(name)} is declared twice`, span, related, hint });
    }
    this.definitions.set(name, definition);
  }

  private readSignature(reader: Reader): void {
    const names = [reader.next()];
    while (reader.accept(',')) names.push(reader.name('a name'));
    reader.expect('::', names[0], 'f :: int -> int');
    const start = reader.peek();
    const type = parseType(reader);
    for (const name of names) {
      const earlier = this.signatures.get(name.text);
      if (earlier) {
        const related = { span: earlier.name, label: 'the first is here' };
        throw programError({
          message: `${quoted(name.text)} has two signatures`,
          span: name,
          related,
          hint: 'delete one',
        });
      }
      this.signatures.set(name.text, { type, span: reader.since(start), name });
    }
  }
}

/** A syntax error in an item that uses another language's keyword is better explained by that keyword. */
function blameForeignKeyword(error: unknown, item: readonly Token[], declared: ReadonlySet<string>): unknown {
  const span = item.find(
    (token) => token.kind === 'name' && FOREIGN_KEYWORDS.has(token.text) && !declared.has(token.text),
  );
  if (!span || !(error instanceof Failure) || error.kind !== 'program') return error;
  return programError({
    message: `${quoted(span.text)} is not part of FUN`,
    span,
    hint: FOREIGN_KEYWORDS.get(span.text),
  });
}

const mentions = (syntax: Syntax, name: string): boolean =>
  [...preorder(syntax, childrenOf)].some((part) => part.kind === 'name' && part.name === name);

/** `in E`, a last line or `main = E`. A `main` that the program uses is an ordinary constant. */
function chooseMain(items: Items, source: Source): Declaration {
  const named = items.definitions.get('main');
  const candidates = [...items.expressions];
  if (
    named?.params.length === 0 &&
    [...candidates, ...items.definitions.values()].some(({ body }) => mentions(body, 'main'))
  ) {
    const { span } = named.binder;
    if (candidates.length === 0) candidates.push({ span, body: { kind: 'name', name: 'main', span } });
  } else if (named?.params.length === 0) {
    if (candidates.length === 0) {
      items.definitions.delete('main');
      const signature = items.signatures.get('main');
      items.signatures.delete('main');
      return { ...named, signature };
    }
    candidates.unshift({ span: named.binder.span, body: named.body });
  }
  const [first, second] = candidates;
  if (second) {
    const related = { span: first.span, label: 'the first is here' };
    throw programError({
      message: 'there are two program expressions',
      span: second.span,
      related,
      hint: 'keep one; `--eval` runs another',
    });
  }
  if (first) return { binder: { name: 'main', span: first.span }, params: [], body: first.body };
  const last = [...items.definitions.values()].at(-1);
  const example = last
    ? [last.binder.name, ...last.params.slice(0, 5).map((_, index) => index + 1)].join(' ')
    : '1 + 2';
  const end = source.text.trimEnd().length;
  const hint = `add a last line such as \`in ${example}\`, or pass --eval`;
  throw programError({ message: 'there is no program expression to run', span: { source, start: end, end }, hint });
}

/** Parses a file. `expression` stands in for its program expression. */
export function parseModule(source: Source, findings: Findings, expression?: Source): Module {
  const items = new Items();
  const split = splitItems(significantTokens(source, VOCABULARY, findings));
  const declared = new Set(split.filter((item) => startsDeclaration(item)).map((item) => item[0].text));
  for (const item of split) {
    findings.attempt(() => {
      try {
        items.read(new Reader(item, source, SYMBOL_HABITS), item === split.at(-1));
      } catch (error) {
        throw blameForeignKeyword(error, item, declared);
      }
    });
  }
  findings.throwIfAny();

  const body = expression && parseExpression(expression, findings);
  const main = body ? { binder: { name: 'main', span: body.span }, params: [], body } : chooseMain(items, source);
  for (const [name, signature] of items.signatures) {
    if (items.definitions.has(name)) continue;
    const hint = didYouMean(name, items.definitions.keys()) ?? `add a line \`${name} … = …\``;
    findings.error({ message: `${quoted(name)} has a signature but no declaration`, span: signature.name, hint });
  }
  const declarations = [...items.definitions].map(([name, definition]) => ({
    ...definition,
    signature: items.signatures.get(name),
  }));
  return { declarations, main };
}

import { MAX_NESTING } from '../base/limits.ts';
import { type Recursion, recurse, type Within } from '../base/recursion.ts';
import { didYouMean } from '../base/suggest.ts';
import { commas, plural, quoted } from '../base/text.ts';
import { type Findings, limitError } from '../source/diagnostic.ts';
import { type Span, textOf } from '../source/source.ts';
import { blockOf, isName } from './blocks.ts';
import { ALBERTA, LISPKIT, type Sign } from './dialect.ts';
import type { Datum } from './read.ts';
import { NIL } from './sexp.ts';
import {
  arityOf,
  BOOK_OPERATIONS,
  type Expr,
  findName,
  namesIn,
  OPERATIONS,
  OPERATORS,
  type Operation,
  type Scope,
} from './tree.ts';

const FORMS = ['QUOTE', 'IF', 'LAMBDA', 'LET', 'LETREC'];
const BOOK_WORDS: readonly string[] = [...FORMS, ...BOOK_OPERATIONS];
export const KEYWORDS: ReadonlySet<string> = new Set([...FORMS, ...OPERATIONS.keys()]);

/** What people bring from other Lisps, and what to write here. */
const HABITS: readonly [RegExp, string][] = [
  [/^(DEFUN|DEFINE|SETQ|LABELS|LET\*)$/, 'a program is one expression: name things with `let` or `letrec`'],
  [/^(COND|AND|OR|NOT|WHEN|UNLESS)$/, 'write it with `if`'],
  [/^(DELAY|FORCE|HEAD|TAIL|CHR|NONE|RPLACA)$/, "it belongs to a later LispKit than the book's, which this is"],
  [/^LIST$/, "build a list with `cons`, or quote one: '(1 2)"],
  [/^(FIRST|REST|C[AD]{2,4}R)$/, 'take a list apart with `car` and `cdr`'],
  [/^(EQ\?|EQV\?|EQL|==)$/, 'write `eq`'],
  [/^(NULL\?|NULLP|EMPTY\?)$/, 'write `(eq x nil)`'],
  [/^(MOD|MODULO|REMAINDER|%)$/, 'write `rem`'],
];

/** How LispKit says what an operator of the other dialect does. */
export const inLispKit = (operation: Operation): string =>
  ({ NULL: 'compare with NIL by EQ', LT: 'use LEQ', GT: 'use LEQ', GEQ: 'use LEQ' })[operation as string] ??
  `write ${operation}`;

/** Reads LispKit source, in either dialect. */
export class Parser {
  readonly signs: Sign[] = [];
  /** Whether the book's own compiler could read all of it. */
  isBookText = true;
  private lambdas = 0;

  /** `special` is asked first about each part, for forms that only the caller has. */
  constructor(
    private readonly findings: Findings,
    private readonly special?: (datum: Datum, scope: Scope | null) => Expr | undefined,
  ) {}

  parse(datum: Datum, scope: Scope | null = null): Expr {
    return recurse(this.expression(datum, scope));
  }

  /** To the book's compiler its own words are never variables, when they come first. Other keywords give way. */
  private keyword(datum: Datum | undefined, scope: Scope | null): string | undefined {
    const word = datum?.value;
    if (typeof word !== 'string' || !KEYWORDS.has(word.toUpperCase())) return undefined;
    return BOOK_WORDS.includes(word) || !findName(word, scope) ? word.toUpperCase() : undefined;
  }

  private *expression(datum: Datum, scope: Scope | null, name?: string): Recursion<Expr> {
    const { span, items = [], tail } = datum;
    const special = this.special?.(datum, scope);
    if (special) return special;
    if (items.length === 0) return this.atom(datum, scope);
    if (tail)
      return this.wrong(span, 'a pair with a dot is no expression', `to mean the pair itself, put a \`'\` before it`);
    const [head, ...operands] = items;
    const keyword = this.keyword(head, scope);
    if (keyword === undefined) {
      if (!isName(head) && !head.items?.length)
        return this.wrong(head.span, `${quoted(textOf(head.span))} is no function`, "to mean a list, quote it: '(1 2)");
      return {
        kind: 'call',
        span,
        fn: yield this.expression(head, scope),
        operands: yield* this.each(operands, scope),
      };
    }
    if (!BOOK_WORDS.includes(textOf(head.span))) this.isBookText = false;
    if (findName(String(head.value), scope)) {
      const message = `this is the built-in ${keyword}, and not the variable of that name`;
      this.findings.warn({ message, span: head.span, hint: 'rename the variable' });
    }
    if (keyword === 'LET' || keyword === 'LETREC') return yield* this.block(datum, keyword === 'LETREC', scope);
    const operation = OPERATIONS.get(keyword);
    const count = operation ? arityOf(operation) : keyword === 'IF' ? 3 : keyword === 'LAMBDA' ? 2 : 1;
    if (!this.hasOperands(head, operands, count)) return { kind: 'constant', span, value: NIL };
    if (keyword === 'QUOTE') return { kind: 'constant', span, value: operands[0].value };
    if (keyword === 'LAMBDA') {
      const [parameters, body] = operands;
      if (!parameters.items || parameters.tail)
        return this.wrong(parameters.span, 'the parameters must be a list of names', 'as in `(lambda (x y) body)`');
      const inner = this.within(parameters.items, scope);
      return {
        kind: 'lambda',
        span,
        name: name ?? `lambda${++this.lambdas}`,
        scope: inner,
        body: yield this.expression(body, inner),
      };
    }
    const parts = yield* this.each(operands.slice(0, count), scope);
    if (!operation) return { kind: 'if', span, test: parts[0], whenTrue: parts[1], whenFalse: parts[2] };
    if (OPERATORS.has(keyword))
      this.signs.push({
        dialect: ALBERTA,
        what: quoted(String(head.value)),
        span: head.span,
        hint: inLispKit(operation),
      });
    return { kind: 'operation', span, operation, word: keyword, operands: parts };
  }

  private *each(data: readonly Datum[], scope: Scope | null, names: readonly string[] = []): Within<Expr, Expr[]> {
    const parsed: Expr[] = [];
    for (const [index, datum] of data.entries()) parsed.push(yield this.expression(datum, scope, names[index]));
    return parsed;
  }

  private *block({ items = [], span }: Datum, isRecursive: boolean, scope: Scope | null): Within<Expr, Expr> {
    const [word, ...operands] = items;
    const { form, names, values, body } = blockOf(word, operands, {
      isKeyword: (datum) => this.keyword(datum, scope) !== undefined,
      isBound: (datum) => findName(String(datum?.value), scope) !== undefined,
    });
    if (form === 'book') {
      const hint = `write \`(${word.value} ((x e)) body)\``;
      this.signs.push({ dialect: LISPKIT, what: `a ${word.value} with its body first`, span: word.span, hint });
    } else this.isBookText = false;
    const inner = this.within(names, scope);
    return {
      kind: isRecursive ? 'letrec' : 'let',
      span,
      word: word.span,
      scope: inner,
      values: yield* this.each(values, isRecursive ? inner : scope, inner.names),
      body: yield this.expression(body, inner),
    };
  }

  private within(binders: readonly Datum[], outer: Scope | null): Scope {
    const names = new Set<string>();
    for (const binder of binders) {
      const { value, span } = binder;
      if (!isName(binder)) this.wrong(span, `${quoted(textOf(span))} cannot be the name of a variable`);
      else if (names.has(String(value)))
        this.findings.warn({ message: `${quoted(String(value))} is bound twice here, and the first one counts`, span });
      names.add(String(value));
    }
    // Each use of a name walks through the frames.
    let depth = 0;
    for (let at = outer; at; at = at.outer) depth++;
    if (depth >= MAX_NESTING)
      throw limitError({
        message: `functions and blocks are nested over ${commas(MAX_NESTING)} deep`,
        span: binders[0]?.span,
      });
    return { names: binders.map(({ value }) => String(value)), outer };
  }

  private atom({ value, span }: Datum, scope: Scope | null): Expr {
    const place = typeof value === 'string' ? findName(value, scope) : undefined;
    if (place) return { kind: 'variable', span, name: String(value), ...place };
    this.isBookText = false;
    if (typeof value !== 'string' || value === NIL) return { kind: 'constant', span, value };
    if (/^#?[TF]$/i.test(value)) return { kind: 'constant', span, value: value.slice(-1).toUpperCase() };
    if (KEYWORDS.has(value.toUpperCase())) {
      const hint = `it comes first in its brackets, as in \`(${value} …)\`; to pass it on, wrap it in a lambda`;
      return this.wrong(span, `${quoted(value)} is no value`, hint);
    }
    const hint =
      HABITS.find(([pattern]) => pattern.test(value.toUpperCase()))?.[1] ??
      didYouMean(value, [...namesIn(scope), ...BOOK_WORDS]) ??
      `to mean the symbol itself, write \`'${value}\``;
    return this.wrong(span, `${quoted(value)} is not bound`, hint);
  }

  /** The book's compiler never looks at operands that are left over, so old programs have some. */
  private hasOperands(head: Datum, operands: readonly Datum[], count: number): boolean {
    if (operands.length === count) return true;
    const message = `${head.value} takes ${plural(count, 'operand')}, but has ${operands.length}`;
    const span = operands[count]?.span ?? head.span;
    const isIgnored = operands.length > count && BOOK_WORDS.includes(String(head.value));
    if (isIgnored) this.findings.warn({ message, span, label: 'this is ignored' });
    else this.findings.error({ message, span });
    return isIgnored;
  }

  private wrong(span: Span, message: string, hint?: string): Expr {
    this.findings.error({ message, span, hint });
    return { kind: 'constant', span, value: NIL };
  }
}

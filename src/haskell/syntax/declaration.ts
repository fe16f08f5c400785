import { deeper } from '../../base/recursion.ts';
import { quoted } from '../../base/text.ts';
import { needsNoRec } from '../../fun/syntax/habits.ts';
import { lineOf, type Span } from '../../source/source.ts';
import { isConstructorName } from '../spelling.ts';
import type { LayoutReader, Parsing } from './layout.ts';
import { acceptName, acceptOperator, fullName, operatorAt, readFixity, unqualified } from './operators.ts';
import { PatternParser } from './pattern.ts';
import type { Clause, Expression, Guard, Name, Pattern, Statement, ValueDeclaration } from './tree.ts';
import { TypeParser } from './type.ts';
import { isFixityKeyword } from './vocabulary.ts';

/** Each pair of brackets around a heading has it read again, so only this many are tried. */
const HEADING_DEPTH = 5;

/** What is left of the `=`. With no name, it is the one pattern of a pattern binding. */
interface Heading {
  readonly name?: Name;
  readonly patterns: readonly Pattern[];
}

/** Equations, guards and signatures. The expressions inside them are read by `expression`. */
export class DeclarationParser {
  readonly patterns: PatternParser;

  constructor(
    private readonly reader: LayoutReader,
    /** In a guard, `=` ends the expression; elsewhere FUN takes it for `==`. */
    private readonly expression: (isGuard?: boolean) => Parsing<Expression>,
  ) {
    this.patterns = new PatternParser(reader);
  }

  /** The declarations after `let` or `where`. */
  *block(isLoose = false): Parsing<ValueDeclaration[]> {
    const declarations: ValueDeclaration[] = [];
    yield* deeper(this.reader.items(() => this.addTo(declarations), isLoose));
    return declarations;
  }

  private *addTo(declarations: ValueDeclaration[]): Parsing<void> {
    declarations.push(yield* this.declaration(false));
  }

  *declaration(isTopLevel: boolean): Parsing<ValueDeclaration> {
    const { reader } = this;
    if (isFixityKeyword(reader.peek())) return readFixity(reader);
    const first = reader.peek();
    const names = this.signedNames()?.map(unqualified);
    if (names) {
      const signature = new TypeParser(reader).signature();
      const span = reader.since(first);
      // `x :: Int = 1`. An `=` on a later line is likelier to be that of an equation which is indented by mistake.
      const isBinding = reader.at('=') && lineOf(reader.peek()) === lineOf(first);
      if (!isBinding || names.length > 1 || signature.context.length > 0)
        return { kind: 'signature', names, signature, span };
      const variable: Pattern = { kind: 'variable', name: names[0], span: names[0].span };
      return yield* this.binding({ kind: 'annotated', pattern: variable, type: signature.type, span }, first);
    }
    const { name, patterns } = this.heading(isTopLevel);
    if (!name) return yield* this.binding(this.patterns.annotated(patterns[0]), first);
    if (!isTopLevel && !reader.isHaskell && name.name === 'rec' && patterns.length > 1) throw needsNoRec(name.span);
    const clause = yield* this.clause(patterns, '=', first);
    return { kind: 'equation', name, clause, span: clause.span };
  }

  private *binding(pattern: Pattern, first: Span): Parsing<ValueDeclaration> {
    const clause = yield* this.clause([], '=', first);
    return { kind: 'binding', pattern, clause, span: clause.span };
  }

  /** `f, g ::`, if that is next. */
  signedNames(): Name[] | undefined {
    const { reader } = this;
    return reader.tentatively(() => {
      const names: Name[] = [];
      for (let name = acceptName(reader); name; name = reader.accept(',') && acceptName(reader)) names.push(name);
      const last = reader.tokens[reader.position - 1];
      if (names.length === 0 || !reader.accept('::')) return undefined;
      if (last.text === ',') reader.setting.tolerate({ message: 'GHC wants a name after this comma', span: last });
      return names;
    });
  }

  heading(isTopLevel: boolean, depth = 0): Heading {
    const { reader, patterns } = this;
    const prefix = reader.tentatively(() => {
      const name = acceptName(reader);
      if (!name || name.name === '_' || reader.at('@') || (operatorAt(reader) && !this.atBang(name))) return undefined;
      // At the top of a .fun file, any name can be declared.
      const isDeclarable = (isTopLevel && !reader.isHaskell) || !this.isKnownConstructor(fullName(name));
      return isDeclarable ? unqualified(name) : undefined;
    });
    if (prefix) return { name: prefix, patterns: patterns.parameters() };
    // `(f . g) x = …`, or `(f x) y = …`
    const bracketed = reader.tentatively(() => {
      const inner = depth < HEADING_DEPTH && reader.accept('(') ? this.heading(false, depth + 1) : undefined;
      const more = inner?.name && inner.patterns.length > 0 && reader.accept(')') ? patterns.parameters() : [];
      return inner && more.length > 0 ? { ...inner, patterns: [...inner.patterns, ...more] } : undefined;
    });
    return bracketed ?? this.infixHeading();
  }

  /** `f !x = …` has a bang pattern, unless the file seems to mean the operator `!`, as in older Haskell. */
  private atBang({ name }: Name): boolean {
    const { reader } = this;
    const { dialect, signed, pragmas } = reader.setting;
    if (!reader.atPrefix('!')) return false;
    if (dialect === 'haskell' && (pragmas.has('BangPatterns') || !signed.has('!') || signed.has(name))) return true;
    let isOperator = false;
    reader.tentatively(() => {
      reader.next();
      this.patterns.pattern();
      isOperator = reader.at('=') || reader.at('|');
    });
    return !isOperator || (signed.has(name) && !signed.has('!'));
  }

  private isKnownConstructor(name: string): boolean {
    return this.reader.isHaskell ? isConstructorName(name) : this.reader.setting.constructors.has(name);
  }

  private infixHeading(): Heading {
    const left = this.patterns.pattern();
    const operator = acceptOperator(this.reader);
    return operator ? { name: unqualified(operator), patterns: [left, this.patterns.pattern()] } : { patterns: [left] };
  }

  /** What follows the patterns of an equation, or of an alternative of a `case`. */
  *clause(patterns: readonly Pattern[], arrow: '=' | '->', first: Span): Parsing<Clause> {
    const { reader } = this;
    const guards = yield* this.guards(arrow);
    const keyword = reader.at('where') ? reader.enter() : undefined;
    const where = keyword ? yield* this.block() : [];
    if (keyword) reader.leave();
    return { patterns, guards, where, span: reader.since(first) };
  }

  *guards(arrow: '=' | '->'): Parsing<Guard[]> {
    const { reader } = this;
    const guards: Guard[] = [];
    do {
      const start = reader.peek();
      const qualifiers = reader.accept('|') ? yield* this.statements(true) : [];
      if (!reader.accept(arrow))
        throw reader.unexpected(`\`${arrow}\``, { hint: this.arrowHint(arrow, qualifiers.length > 0) });
      const body = yield* this.expression();
      guards.push({ qualifiers, body, span: reader.since(start) });
    } while (guards[0].qualifiers.length > 0 && reader.at('|'));
    return guards;
  }

  private arrowHint(arrow: string, isGuarded: boolean): string {
    if (arrow === '->') return 'an alternative of a `case` is `pattern -> result`';
    if (isGuarded) return 'the form is `| test = result`';
    if (this.reader.peek().kind === 'keyword')
      return `${quoted(this.reader.peek().text)} is a keyword; choose another name`;
    return this.reader.at(':') ? 'a pattern with `:` needs brackets: `f (x:xs) = …`' : 'the form is `f x y = body`';
  }

  *statements(isGuard: boolean): Parsing<Statement[]> {
    const statements: Statement[] = [];
    do statements.push(yield* this.statement(isGuard));
    while (this.reader.accept(','));
    return statements;
  }

  *statement(isGuard: boolean): Parsing<Statement> {
    const { reader, patterns } = this;
    const first = reader.peek();
    if (reader.at('let')) {
      reader.enter();
      const declarations = yield* this.block();
      const body = reader.accept('in') && (yield* this.expression(isGuard));
      reader.leave();
      const span = reader.since(first);
      return body
        ? { kind: 'plain', body: { kind: 'let', declarations, body, span }, span }
        : { kind: 'let', declarations, span };
    }
    const pattern = reader.tentatively(() => {
      const read =
        first.kind === 'keyword' && first.text !== 'nil' ? undefined : patterns.annotated(patterns.pattern());
      return reader.accept('<-') && read;
    });
    const body = yield* this.expression(isGuard);
    const span = reader.since(first);
    return pattern ? { kind: 'from', pattern, source: body, span } : { kind: 'plain', body, span };
  }
}

import { quoted } from '../../base/text.ts';
import { needsNoRec } from '../../fun/syntax/habits.ts';
import { Declarations } from '../../fun/syntax/items.ts';
import { type Binder, isConstructorName, type Name, splitQualifier } from '../../fun/syntax/names.ts';
import type { Pattern } from '../../fun/syntax/patterns.ts';
import type { Clause, Definition, Guard, Qualifier, Syntax } from '../../fun/syntax/tree.ts';
import { Failure, programError } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import { definitionOf, type Equation, patternBinding } from './equations.ts';
import type { LayoutReader, Parsing } from './layout.ts';
import { acceptName, operatorAt, readFixities, type Surroundings } from './operators.ts';
import { PatternParser } from './pattern.ts';
import { TypeParser } from './type.ts';

/** What is left of the `=`. With no binder, it is the one pattern of a pattern binding. */
interface Heading {
  readonly binder?: Binder;
  readonly patterns: readonly Pattern[];
}

/** Collects declarations, joining the equations of one name as long as they follow each other. */
export class Group {
  private equations: Equation[] = [];

  constructor(readonly declarations: Declarations) {}

  add(equation: Equation): void {
    if (this.equations[0]?.binder.name !== equation.binder.name) this.flush();
    this.equations.push(equation);
  }

  flush(): void {
    const { equations } = this;
    this.equations = [];
    if (equations.length > 0) this.declarations.define(definitionOf(equations));
  }
}

function binderOf({ name, span }: Name): Binder {
  if (splitQualifier(name)[0] === undefined) return { name, span };
  throw programError({ message: 'the name that is being declared takes no module before it', span });
}

/** Equations, guards and signatures. The expressions inside them are read by `expression`. */
export class DeclarationParser {
  readonly patterns: PatternParser;

  constructor(
    private readonly reader: LayoutReader,
    private readonly surroundings: Surroundings,
    /** In a guard, `=` ends the expression; elsewhere FUN takes it for `==`. */
    private readonly expression: (isGuard?: boolean) => Parsing<Syntax>,
  ) {
    this.patterns = new PatternParser(reader, surroundings);
  }

  /** The definitions after `let` or `where`. */
  *definitions(isLoose = false): Parsing<Definition[]> {
    const group = new Group(new Declarations());
    yield* this.reader.items(() => this.declaration(group, false), isLoose);
    group.flush();
    const orphans = group.declarations.orphans();
    if (orphans.length > 0) throw new Failure('program', orphans);
    return group.declarations.signed();
  }

  *declaration(group: Group, isTopLevel: boolean): Parsing<void> {
    const { reader } = this;
    if (/^infix[lr]?$/.test(reader.peek().text)) return readFixities(reader, this.surroundings);
    const names = this.signedNames();
    if (names) {
      const signature = new TypeParser(reader).signature();
      for (const name of names) group.declarations.sign(binderOf(name), signature);
      return;
    }
    const first = reader.peek();
    const { binder, patterns } = this.heading(isTopLevel);
    if (!isTopLevel && !reader.isHaskell && binder?.name === 'rec' && patterns.length > 1)
      throw needsNoRec(binder.span);
    if (binder) return group.add({ binder, clause: yield* this.clause(patterns, '=', first) });
    group.flush();
    for (const definition of patternBinding(patterns[0], yield* this.clause([], '=', first)))
      group.declarations.define(definition);
  }

  /** `f, g ::`, if that is next. */
  signedNames(): Name[] | undefined {
    const { reader } = this;
    return reader.tentatively(() => {
      const names: Name[] = [];
      for (let name = acceptName(reader); name; name = reader.accept(',') && acceptName(reader)) names.push(name);
      return names.length > 0 && reader.accept('::') ? names : undefined;
    });
  }

  heading(isTopLevel: boolean): Heading {
    const { reader, patterns } = this;
    const prefix = reader.tentatively(() => {
      const name = acceptName(reader);
      if (!name || name.name === '_' || reader.at('@') || operatorAt(reader, this.surroundings)) return undefined;
      // At the top of a .fun file, any name can be declared.
      const isDeclarable = (isTopLevel && !reader.isHaskell) || !this.isKnownConstructor(name.name);
      return isDeclarable ? binderOf(name) : undefined;
    });
    if (prefix) return { binder: prefix, patterns: patterns.parameters() };
    // `(f . g) x = …`
    const bracketed = reader.tentatively(() => {
      const inner = reader.accept('(') && this.infixHeading();
      const more = inner?.binder && reader.accept(')') ? patterns.parameters() : [];
      return inner && more.length > 0 ? { ...inner, patterns: [...inner.patterns, ...more] } : undefined;
    });
    return bracketed ?? this.infixHeading();
  }

  private isKnownConstructor(name: string): boolean {
    return this.reader.isHaskell ? isConstructorName(name) : this.surroundings.constructors.has(name);
  }

  private infixHeading(): Heading {
    const left = this.patterns.pattern();
    const operator = operatorAt(this.reader, this.surroundings);
    if (!operator) return { patterns: [left] };
    this.reader.position += operator.length;
    return { binder: binderOf(operator.name), patterns: [left, this.patterns.pattern()] };
  }

  /** What follows the patterns of an equation, or of an alternative of a `case`. */
  *clause(patterns: readonly Pattern[], arrow: '=' | '->', first: Span): Parsing<Clause> {
    const { reader } = this;
    const guards: Guard[] = [];
    do {
      const start = reader.peek();
      const qualifiers = reader.accept('|') ? yield* this.qualifiers(true) : [];
      if (!reader.accept(arrow))
        throw reader.unexpected(`\`${arrow}\``, { hint: this.arrowHint(arrow, qualifiers.length > 0) });
      const body = yield* this.expression();
      guards.push({ qualifiers, body, span: reader.since(start) });
    } while (guards[0].qualifiers.length > 0 && reader.at('|'));
    const keyword = reader.at('where') ? reader.enter() : undefined;
    const where = keyword ? yield* this.definitions() : [];
    if (keyword) reader.leave();
    return { patterns, guards, where, span: reader.since(first) };
  }

  private arrowHint(arrow: string, isGuarded: boolean): string {
    if (arrow === '->') return 'an alternative of a `case` is `pattern -> result`';
    if (isGuarded) return 'the form is `| test = result`';
    if (this.reader.peek().kind === 'keyword')
      return `${quoted(this.reader.peek().text)} is a keyword; choose another name`;
    return this.reader.at(':') ? 'a pattern with `:` needs brackets: `f (x:xs) = …`' : 'the form is `f x y = body`';
  }

  *qualifiers(isGuard: boolean): Parsing<Qualifier[]> {
    const qualifiers: Qualifier[] = [];
    do qualifiers.push(yield* this.qualifier(isGuard));
    while (this.reader.accept(','));
    return qualifiers;
  }

  *qualifier(isGuard: boolean): Parsing<Qualifier> {
    const { reader } = this;
    const first = reader.peek();
    if (reader.at('let')) {
      reader.enter();
      const definitions = yield* this.definitions();
      const body = reader.accept('in') && (yield* this.expression(isGuard));
      reader.leave();
      const span = reader.since(first);
      return body
        ? { kind: 'test', test: { kind: 'bindings', definitions, body, span }, span }
        : { kind: 'let', definitions, span };
    }
    const pattern = reader.tentatively(() => {
      const read = this.patterns.pattern();
      return reader.accept('<-') && read;
    });
    const body = yield* this.expression(isGuard);
    const span = reader.since(first);
    return pattern ? { kind: 'from', pattern, source: body, span } : { kind: 'test', test: body, span };
  }
}

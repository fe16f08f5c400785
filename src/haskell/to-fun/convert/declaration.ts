import { deeper, type Recursion, type Within } from '../../../base/recursion.ts';
import { Declarations } from '../../../fun/syntax/items.ts';
import type { Definition, Syntax } from '../../../fun/syntax/tree.ts';
import { Failure } from '../../../source/diagnostic.ts';
import type * as Haskell from '../../syntax/tree.ts';
import type { Pattern } from '../syntax/patterns.ts';
import { bindersIn } from '../syntax/patterns.ts';
import type { Clause, Guard, Qualifier } from '../syntax/tree.ts';
import { definitionOf, type Equation, patternBinding } from './equations.ts';
import { type Fixities, fixitiesIn } from './fixities.ts';
import { patternFor } from './pattern.ts';
import { signatureFor } from './type.ts';
import { binderFor } from './words.ts';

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

/** Whatever binds names. Each method but `clause` leaves them in scope, for its caller to end. */
export class DeclarationConverter {
  constructor(
    private readonly fixities: Fixities,
    private readonly expression: (expression: Haskell.Expression) => Recursion<Syntax>,
  ) {}

  namesOf(declaration: Haskell.Declaration): string[] {
    if (declaration.kind === 'equation') return [declaration.name.name];
    if (declaration.kind !== 'binding') return [];
    return bindersIn([patternFor(declaration.pattern, this.fixities)]).map(({ name }) => name);
  }

  patterns(written: readonly Haskell.Pattern[]): Pattern[] {
    const patterns = written.map((pattern) => patternFor(pattern, this.fixities));
    for (const { name } of bindersIn(patterns)) this.fixities.bind(name);
    return patterns;
  }

  /** The definitions after `let` or `where`. Unless `isRecursive`, they do not see themselves. */
  *definitions(declarations: readonly Haskell.ValueDeclaration[], isRecursive = true): Within<Syntax, Definition[]> {
    if (declarations.length === 0) return [];
    const bind = (): void => {
      for (const name of declarations.flatMap((declaration) => this.namesOf(declaration))) this.fixities.bind(name);
      for (const [name, fixity] of fixitiesIn(declarations)) this.fixities.bind(name, fixity);
    };
    if (isRecursive) bind();
    const group = new Group(new Declarations());
    for (const declaration of declarations) yield* deeper(this.declare(declaration, group));
    if (!isRecursive) bind();
    group.flush();
    const orphans = group.declarations.orphans();
    if (orphans.length > 0) throw new Failure('program', orphans);
    return group.declarations.signed();
  }

  *declare(declaration: Haskell.ValueDeclaration, group: Group): Within<Syntax, void> {
    if (declaration.kind === 'signature') {
      const signature = signatureFor(declaration.signature);
      for (const name of declaration.names) group.declarations.sign(binderFor(name), signature);
    } else if (declaration.kind === 'equation') {
      group.add({ binder: binderFor(declaration.name), clause: yield* this.clause(declaration.clause) });
    } else if (declaration.kind === 'binding') {
      group.flush();
      const pattern = patternFor(declaration.pattern, this.fixities);
      for (const definition of patternBinding(pattern, yield* this.clause(declaration.clause)))
        group.declarations.define(definition);
    }
  }

  *clause(clause: Haskell.Clause): Within<Syntax, Clause> {
    const { fixities } = this;
    const outside = fixities.mark;
    const patterns = this.patterns(clause.patterns);
    const where = yield* this.definitions(clause.where);
    const guards: Guard[] = [];
    for (const { qualifiers, body, span } of clause.guards) {
      const { mark } = fixities;
      guards.push({ qualifiers: yield* this.qualifiers(qualifiers), body: yield this.expression(body), span });
      fixities.leave(mark);
    }
    fixities.leave(outside);
    return { patterns, guards, where, span: clause.span };
  }

  *qualifiers(statements: readonly Haskell.Statement[]): Within<Syntax, Qualifier[]> {
    const qualifiers: Qualifier[] = [];
    for (const statement of statements) {
      const { span } = statement;
      if (statement.kind === 'plain')
        qualifiers.push({ kind: 'test', test: yield this.expression(statement.body), span });
      else if (statement.kind === 'let')
        qualifiers.push({ kind: 'let', definitions: yield* this.definitions(statement.declarations), span });
      else {
        const source = yield this.expression(statement.source);
        qualifiers.push({ kind: 'from', pattern: this.patterns([statement.pattern])[0], source, span });
      }
    }
    return qualifiers;
  }
}

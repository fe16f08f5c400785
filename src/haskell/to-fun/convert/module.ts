import { recurse } from '../../../base/recursion.ts';
import { listed, quoted } from '../../../base/text.ts';
import type { Syntax } from '../../../fun/syntax/tree.ts';
import { type Diagnostic, Findings, outcomeOf, programError } from '../../../source/diagnostic.ts';
import { BOOLEANS } from '../../../source/operators.ts';
import type { Source, Span } from '../../../source/source.ts';
import type { Vocabulary } from '../../../source/tokens.ts';
import { COMMON_MODULES } from '../../common-modules.ts';
import { type ParseOptions, parseExpression, parseModule } from '../../syntax/module.ts';
import { fullName } from '../../syntax/operators.ts';
import type * as Haskell from '../../syntax/tree.ts';
import { FUN_VOCABULARY, HASKELL_VOCABULARY } from '../../syntax/vocabulary.ts';
import { Items } from '../syntax/items.ts';
import { elsewhere } from '../syntax/refusals.ts';
import type { HaskellModule, Header } from '../syntax/tree.ts';
import { Group } from './declaration.ts';
import { ExpressionConverter } from './expression.ts';
import { Fixities, fixitiesIn } from './fixities.ts';
import { typeDeclarationFor } from './type.ts';
import { refusal, wordIn } from './words.ts';

const SHORT_NAMES = ['List', 'Char', 'Maybe', 'Monad'];

function addImport({ module: { name, span }, alias, isHiding, list = [] }: Haskell.Import, header: Header): void {
  if (/^(System\.|IO$|Debug\.)/.test(name)) throw refusal(quoted(name), 'other input and output', span);
  if (!COMMON_MODULES.includes(name) && !SHORT_NAMES.includes(name)) {
    const hint = elsewhere(`a program is one file, and can import ${listed(COMMON_MODULES, 'and')}`, span);
    throw programError({ message: `FUN does not have the module ${quoted(name)}`, span, hint });
  }
  header.qualifiers.add(alias ?? name);
  for (const item of isHiding && name === 'Prelude' ? list : []) {
    const members = item.kind === 'type' && item.members !== 'all' ? item.members : [];
    for (const hidden of [item.name, ...members]) header.hidden.add(fullName(hidden));
  }
}

/** Turns a file with Haskell's forms in it into FUN, and then any expressions that are to stand in that file. */
export class ModuleConverter {
  readonly vocabulary: Vocabulary;
  private readonly options: ParseOptions;
  private readonly fixities = new Fixities();
  private readonly expressions: ExpressionConverter;

  /** `constructors` are those of the prelude. */
  constructor(
    private readonly dialect: 'fun' | 'haskell',
    constructors: Iterable<string> = [],
  ) {
    const isHaskell = dialect === 'haskell';
    this.vocabulary = isHaskell ? HASKELL_VOCABULARY : FUN_VOCABULARY;
    this.options = {
      dialect: isHaskell ? 'subset' : 'fun',
      constructors: new Set([...constructors, ...BOOLEANS.keys()]),
    };
    this.expressions = new ExpressionConverter(this.fixities, isHaskell);
  }

  /** `locals` are the names of the variables that it can see. */
  expression(source: Source, findings: Findings, vocabulary = this.vocabulary, locals: Iterable<string> = []): Syntax {
    const { fixities } = this;
    const warn = (warning: Diagnostic): void => void findings.warn(warning);
    const expression = parseExpression(source, { ...this.options, vocabulary, warn });
    fixities.leave(0);
    for (const name of locals) fixities.bind(name, fixities.seen.get(name));
    return recurse(this.expressions.convert(expression));
  }

  /** `expression` stands in for the program expression, which is then not even read. */
  module(source: Source, findings: Findings, expression?: Source): HaskellModule {
    const items = this.items(parseModule(source, { ...this.options, instead: expression }), findings);
    const module = items.toModule(source, this.dialect, expression && this.expression(expression, findings));
    for (const orphan of items.orphans()) findings.error(orphan);
    return module;
  }

  /** The declarations in a part of a file. */
  part(part: Span): Items {
    return this.items(parseModule(part.source, { ...this.options, part }), new Findings());
  }

  private items({ name, imports, declarations, warnings }: Haskell.Module, findings: Findings): Items {
    const { fixities } = this;
    const items = new Items();
    for (const warning of warnings) findings.warn(warning);
    fixities.moduleName = items.header.name = name?.name ?? 'Main';
    for (const [own, fixity] of fixitiesIn(declarations)) fixities.declared.set(own, fixity);
    for (const declaration of declarations)
      outcomeOf(() => {
        for (const own of this.expressions.declarations.namesOf(declaration)) fixities.defined.add(own);
      });
    for (const read of imports) findings.attempt(() => addImport(read, items.header));
    const group = new Group(items);
    for (const declaration of declarations) findings.attempt(() => this.add(declaration, items, group));
    findings.attempt(() => group.flush());
    findings.throwIfAny();
    return items;
  }

  private add(declaration: Haskell.Declaration, items: Items, group: Group): void {
    const { kind, span } = declaration;
    this.fixities.leave(0);
    switch (kind) {
      case 'broken':
        throw programError(declaration.problem);
      case 'class':
      case 'instance':
      case 'default':
      case 'primitive':
        throw refusal(quoted(kind), 'classes', wordIn(span, kind));
      case 'data':
      case 'synonym':
        items.types.push(typeDeclarationFor(declaration, this.fixities));
        break;
      case 'program':
        items.addExpression(declaration.first ?? span, recurse(this.expressions.convert(declaration.body)), true);
        break;
      default:
        recurse(this.expressions.declarations.declare(declaration, group));
    }
  }
}

import { type Recursion, recurse, type Within } from '../../base/recursion.ts';
import { offer } from '../../base/suggest.ts';
import { quoted, shorten } from '../../base/text.ts';
import { type Derivation, TERM_LIMIT } from '../../proof/derivation.ts';
import { usageError } from '../../source/diagnostic.ts';
import { type Infix, isComparison, isInfix } from '../../source/operators.ts';
import { prefixName } from '../core/data.ts';
import { PRIMITIVES } from '../core/forms.ts';
import type { Meaning } from '../names/meaning.ts';
import type { Resolver } from '../names/resolve.ts';
import { callIn } from '../names/spine.ts';
import type { Binder } from '../syntax/names.ts';
import { bindersIn } from '../syntax/patterns.ts';
import { printSyntax } from '../syntax/print.ts';
import { type Application, childrenOf, type Definition, type Qualifier, type Syntax } from '../syntax/tree.ts';
import type { Types } from './context.ts';
import { Checker } from './infer.ts';
import { typePrinter } from './print.ts';

type Assumptions = readonly Binder[];

const extended = (context: Assumptions, binders: Assumptions): Binder[] => [
  ...new Map([...context, ...binders].map((binder) => [binder.name, binder])).values(),
];

const RULES = {
  constant: 'CONST',
  string: 'CONST',
  nil: 'NIL',
  cons: 'CONS',
  if: 'COND',
  tuple: 'PACK',
  annotated: 'SIG',
};

function operatorRule(operator: Infix): string {
  if (operator === ':') return 'CONS';
  if (operator === '&&' || operator === '||') return 'COND';
  return isComparison(operator) ? 'OP2' : 'OP1';
}

function nameRule(meaning: Meaning | undefined, context: Assumptions): string {
  if (meaning?.kind === 'boolean' || meaning?.kind === 'nil') return meaning.kind === 'nil' ? 'NIL' : 'CONST';
  if (meaning?.kind === 'constructor' && meaning.con.arity === 0) return 'PACK';
  return meaning?.kind === 'binder' && context.includes(meaning.binder) ? 'VAR' : 'IDR';
}

/** A built-in or a constructor with all its arguments has a rule of its own. */
function applicationRule(syntax: Application, resolver: Resolver): [rule: string, premises: readonly Syntax[]] {
  const { meaning, args } = callIn(syntax, resolver);
  const operands = args.map(({ argument }) => argument);
  if (meaning?.kind === 'inspector' && args.length <= 1)
    return [meaning.index === undefined ? 'IS' : 'FIELD', operands];
  if (meaning?.kind === 'constructor' && args.length === meaning.con.arity) return ['PACK', operands];
  if (meaning?.kind === 'builtin') {
    if (args.length === 1 && PRIMITIVES.some((name) => name === meaning.name))
      return [meaning.name.toUpperCase(), operands];
    if (args.length === 2 && isInfix(meaning.name)) return [operatorRule(meaning.name), operands];
  }
  const isBetween = syntax.style && syntax.style !== 'range' && syntax.fn.kind === 'apply';
  return isBetween ? ['INFIX', [...childrenOf(syntax.fn), syntax.argument]] : ['AP', childrenOf(syntax)];
}

/** The typing derivation, `Γ ⊢ E :: σ`, of the program expression or of the body of one declaration. */
export function funTypingDerivation(
  { resolver, types }: { resolver: Resolver; types: Types | undefined },
  name?: string,
): Derivation {
  const { main, declarations, dialect } = resolver.namespace.module;
  const byName = new Map([main, ...declarations].map((declaration) => [declaration.binder.name, declaration]));
  const root = name === undefined ? main : byName.get(name);
  if (!root) throw usageError(`there is no declaration ${quoted(name ?? '')}`, offer(name ?? '', [...byName.keys()]));
  const showType = typePrinter(dialect);
  const typeOf = (subject: Binder | Syntax): string => {
    const type = types && ('kind' in subject ? Checker.typeFound(subject, types, resolver) : types.get(subject));
    return type ? showType(type) : '?';
  };

  function* definitions(
    group: readonly Definition[],
    outer: Assumptions,
    premises: Derivation[],
  ): Within<Derivation, Assumptions> {
    const context = extended(
      outer,
      group.map(({ binder }) => binder),
    );
    for (const { params, body } of group) premises.push(yield derive(body, extended(context, params)));
    return context;
  }

  function* qualifiers(
    all: readonly Qualifier[],
    outer: Assumptions,
    premises: Derivation[],
  ): Within<Derivation, Assumptions> {
    let context = outer;
    for (const qualifier of all) {
      if (qualifier.kind === 'let') context = yield* definitions(qualifier.definitions, context, premises);
      else premises.push(yield derive(qualifier.kind === 'test' ? qualifier.test : qualifier.source, context));
      if (qualifier.kind === 'from') context = extended(context, bindersIn([qualifier.pattern]));
    }
    return context;
  }

  /** Adds the premises, and gives the name of the rule. */
  function* rule(syntax: Syntax, context: Assumptions, premises: Derivation[]): Within<Derivation, string> {
    function* from(parts: readonly Syntax[], inner = context): Within<Derivation, void> {
      for (const part of parts) premises.push(yield derive(part, inner));
    }
    switch (syntax.kind) {
      case 'name':
        return nameRule(resolver.meaningOf(syntax), context);
      case 'lambda':
        yield* from([syntax.body], extended(context, syntax.params));
        return 'ABS';
      case 'let': {
        const { binder, params, body } = syntax.definition;
        yield* from([body], params.length > 0 ? extended(context, [binder, ...params]) : context);
        yield* from([syntax.body], extended(context, [binder]));
        return 'LET';
      }
      case 'bindings':
        yield* from([syntax.body], yield* definitions(syntax.definitions, context, premises));
        return 'LET';
      case 'match':
        yield* from(syntax.subjects);
        for (const { patterns, where, guards } of syntax.clauses) {
          const inner = yield* definitions(where, extended(context, bindersIn(patterns)), premises);
          for (const guard of guards) yield* from([guard.body], yield* qualifiers(guard.qualifiers, inner, premises));
        }
        return 'MATCH';
      case 'comprehension':
        yield* from([syntax.element], yield* qualifiers(syntax.qualifiers, context, premises));
        return 'LIST';
      case 'apply': {
        const [own, parts] = applicationRule(syntax, resolver);
        yield* from(parts);
        return own;
      }
      default:
        yield* from(childrenOf(syntax));
        return syntax.kind === 'op' ? operatorRule(syntax.operator) : RULES[syntax.kind];
    }
  }

  function* derive(syntax: Syntax, context: Assumptions): Recursion<Derivation> {
    const premises: Derivation[] = [];
    const judgement = (): string => {
      const assumptions = context.map((binder) => `${prefixName(binder.name)} :: ${typeOf(binder)}`).join(', ');
      return `${shorten(assumptions, TERM_LIMIT) || '∅'} ⊢ ${printSyntax(syntax, TERM_LIMIT)} :: ${typeOf(syntax)}`;
    };
    return { rule: yield* rule(syntax, context, premises), premises, judgement };
  }
  return recurse(derive(root.body, root.params));
}

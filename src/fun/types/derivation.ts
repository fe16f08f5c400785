import { type Recursion, recurse } from '../../base/recursion.ts';
import { offer } from '../../base/suggest.ts';
import { quoted, shorten } from '../../base/text.ts';
import { type Derivation, TERM_LIMIT } from '../../proof/derivation.ts';
import { usageError } from '../../source/diagnostic.ts';
import { isComparison } from '../../source/operators.ts';
import { printExpr } from '../core/print.ts';
import type { FunProgram } from '../program.ts';
import { type Binder, partsOf, type Syntax } from '../syntax/tree.ts';
import { typePrinter } from './type.ts';

/** The typing derivation, `Γ ⊢ E :: σ`, of the program expression or of the body of one declaration. */
export function funTypingDerivation({ module, resolver, types }: FunProgram, name?: string): Derivation {
  const declarations = new Map(
    [module.main, ...module.declarations].map((declaration) => [declaration.binder.name, declaration]),
  );
  const root = name === undefined ? module.main : declarations.get(name);
  if (!root)
    throw usageError(`there is no declaration ${quoted(name ?? '')}`, offer(name ?? '', [...declarations.keys()]));
  const showType = typePrinter();
  const typeOf = (subject: Binder | Syntax): string => {
    const type = types?.get(subject);
    return type ? showType(type) : '?';
  };

  function* derive(syntax: Syntax, context: readonly Binder[]): Recursion<Derivation> {
    const by = (rule: string, ...premises: Derivation[]): Derivation => ({
      rule,
      premises,
      judgement: () => {
        const assumptions = context.map((binder) => `${binder.name} :: ${typeOf(binder)}`).join(', ');
        return `${shorten(assumptions, TERM_LIMIT) || '∅'} ⊢ ${printExpr(syntax, { limit: TERM_LIMIT })} :: ${typeOf(syntax)}`;
      },
    });
    const extended = (...binders: Binder[]): Binder[] => [
      ...new Map([...context, ...binders].map((binder) => [binder.name, binder])).values(),
    ];
    switch (syntax.kind) {
      case 'constant':
        return by('CONST');
      case 'nil':
        return by('NIL');
      case 'name': {
        const meaning = resolver.meaningOf(syntax);
        return by(
          meaning?.kind === 'boolean'
            ? 'CONST'
            : meaning?.kind === 'binder' && context.includes(meaning.binder)
              ? 'VAR'
              : 'IDR',
        );
      }
      case 'lambda':
        return by('ABS', yield derive(syntax.body, extended(...syntax.params)));
      case 'let': {
        const { binder, params, body } = syntax.definition;
        const value = yield derive(body, params.length > 0 ? extended(binder, ...params) : context);
        return by('LET', value, yield derive(syntax.body, extended(binder)));
      }
      default: {
        const head = syntax.kind === 'apply' && syntax.fn.kind === 'name' ? resolver.meaningOf(syntax.fn) : undefined;
        if (syntax.kind === 'apply' && head?.kind === 'primitive')
          return by(head.primitive.toUpperCase(), yield derive(syntax.argument, context));
        const premises: Derivation[] = [];
        for (const part of partsOf(syntax)) premises.push(yield derive(part, context));
        if (syntax.kind === 'op') return by(isComparison(syntax.operator) ? 'OP2' : 'OP1', ...premises);
        return by({ apply: 'AP', cons: 'CONS', if: 'COND' }[syntax.kind], ...premises);
      }
    }
  }
  return recurse(derive(root.body, root.params));
}

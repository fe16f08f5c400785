import { type Recursion, recurse } from '../../base/recursion.ts';
import { offer } from '../../base/suggest.ts';
import { quoted, shorten } from '../../base/text.ts';
import { type Derivation, TERM_LIMIT } from '../../proof/derivation.ts';
import { usageError } from '../../source/diagnostic.ts';
import { type Infix, isComparison } from '../../source/operators.ts';
import { prefixName } from '../core/data.ts';
import type { Resolver } from '../names/resolve.ts';
import type { Call } from '../names/spine.ts';
import { callIn } from '../names/spine.ts';
import type { Binder } from '../syntax/names.ts';
import { plainLayoutOf, printSyntax } from '../syntax/print.ts';
import type { Application, Syntax } from '../syntax/tree.ts';
import { notOwn, plainChildrenOf } from '../syntax/tree.ts';
import type { Types } from './context.ts';
import { Checker } from './infer.ts';
import { PLAIN_SPELLING, typePrinter } from './print.ts';

export type Assumptions = readonly Binder[];

export const assuming = (context: Assumptions, binders: Assumptions): Binder[] => [
  ...new Map([...context, ...binders].map((binder) => [binder.name, binder])).values(),
];

/** A use of a typing rule. Each premise is an expression and what is assumed for it. */
export interface Inference {
  readonly rule: string;
  readonly premises: readonly (readonly [Syntax, Assumptions])[];
}

export const inference = (rule: string, parts: readonly Syntax[], context: Assumptions): Inference => ({
  rule,
  premises: parts.map((part) => [part, context]),
});

export function operatorRule(operator: Infix): string {
  if (operator === ':') return 'CONS';
  if (operator === '&&' || operator === '||') return 'COND';
  return isComparison(operator) ? 'OP2' : 'OP1';
}

const RULES = { constant: 'CONST', nil: 'NIL', cons: 'CONS', if: 'COND' };

/** Reads typing derivations, `Γ ⊢ E :: σ`, off a program that has been checked. */
export class TypingRules {
  constructor(
    protected readonly resolver: Resolver,
    private readonly types: Types | undefined,
    private readonly showType = typePrinter(PLAIN_SPELLING),
    private readonly layoutOf = plainLayoutOf,
  ) {}

  /** That of the program expression, or of the body of one declaration. */
  derivation(name?: string): Derivation {
    const { main, declarations } = this.resolver.namespace.module;
    const byName = new Map([main, ...declarations].map((declaration) => [declaration.binder.name, declaration]));
    const root = name === undefined ? main : byName.get(name);
    if (!root) throw usageError(`there is no declaration ${quoted(name ?? '')}`, offer(name ?? '', [...byName.keys()]));
    return recurse(this.derive(root.body, root.params));
  }

  protected inferenceFor(syntax: Syntax, context: Assumptions): Inference {
    switch (syntax.kind) {
      case 'name': {
        const binder = this.resolver.binderOf(syntax);
        if (this.resolver.meaningOf(syntax)?.kind === 'boolean') return inference('CONST', [], context);
        return inference(binder && context.includes(binder) ? 'VAR' : 'IDR', [], context);
      }
      case 'lambda':
        return inference('ABS', [syntax.body], assuming(context, syntax.params));
      case 'let': {
        const { binder, params, body } = syntax.definition;
        const inside = params.length > 0 ? assuming(context, [binder, ...params]) : context;
        return {
          rule: 'LET',
          premises: [
            [body, inside],
            [syntax.body, assuming(context, [binder])],
          ],
        };
      }
      case 'apply':
        return this.application(syntax, callIn(syntax, this.resolver), context);
      case 'op':
        return inference(operatorRule(syntax.operator), plainChildrenOf(syntax), context);
      case 'constant':
      case 'nil':
      case 'cons':
      case 'if':
        return inference(RULES[syntax.kind], plainChildrenOf(syntax), context);
      default:
        return notOwn(syntax);
    }
  }

  /** A primitive with its argument has a rule of its own. */
  protected application(syntax: Application, { meaning, args }: Call, context: Assumptions): Inference {
    return meaning?.kind === 'primitive' && args.length === 1
      ? inference(meaning.name.toUpperCase(), [args[0].argument], context)
      : inference('AP', plainChildrenOf(syntax), context);
  }

  private typeOf(subject: Binder | Syntax): string {
    const { types, resolver } = this;
    const type = types && ('kind' in subject ? Checker.typeFound(subject, types, resolver) : types.get(subject));
    return type ? this.showType(type) : '?';
  }

  private *derive(syntax: Syntax, context: Assumptions): Recursion<Derivation> {
    const { rule, premises: wanted } = this.inferenceFor(syntax, context);
    const premises: Derivation[] = [];
    for (const [part, inner] of wanted) premises.push(yield this.derive(part, inner));
    const judgement = (): string => {
      const assumptions = context.map((binder) => `${prefixName(binder.name)} :: ${this.typeOf(binder)}`).join(', ');
      const term = printSyntax(syntax, TERM_LIMIT, this.layoutOf);
      return `${shorten(assumptions, TERM_LIMIT) || '∅'} ⊢ ${term} :: ${this.typeOf(syntax)}`;
    };
    return { rule, premises, judgement };
  }
}

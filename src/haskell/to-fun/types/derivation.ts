import type { Call } from '../../../fun/names/spine.ts';
import type { Application, Definition, Syntax } from '../../../fun/syntax/tree.ts';
import type { Assumptions, Inference } from '../../../fun/types/derivation.ts';
import { assuming, inference, operatorRule, TypingRules } from '../../../fun/types/derivation.ts';
import { typePrinter } from '../../../fun/types/print.ts';
import type { Derivation } from '../../../proof/derivation.ts';
import { isInfix } from '../../../source/operators.ts';
import type { FunProgram } from '../program.ts';
import { bindersIn } from '../syntax/patterns.ts';
import { haskellLayoutOf } from '../syntax/print.ts';
import type { Qualifier } from '../syntax/tree.ts';
import { childrenOf } from '../syntax/tree.ts';
import { spellingIn } from './wording.ts';

type Premises = Inference['premises'][number][];

// Each of these two adds premises, and gives what is assumed after them.

function afterDefinitions(group: readonly Definition[], outer: Assumptions, premises: Premises): Assumptions {
  const context = assuming(
    outer,
    group.map(({ binder }) => binder),
  );
  for (const { params, body } of group) premises.push([body, assuming(context, params)]);
  return context;
}

function afterQualifiers(all: readonly Qualifier[], outer: Assumptions, premises: Premises): Assumptions {
  let context = outer;
  for (const qualifier of all) {
    if (qualifier.kind === 'let') context = afterDefinitions(qualifier.definitions, context, premises);
    else premises.push([qualifier.kind === 'test' ? qualifier.test : qualifier.source, context]);
    if (qualifier.kind === 'from') context = assuming(context, bindersIn([qualifier.pattern]));
  }
  return context;
}

const RULES = { string: 'CONST', tuple: 'PACK', annotated: 'SIG' };

class HaskellTypingRules extends TypingRules {
  protected override inferenceFor(syntax: Syntax, context: Assumptions): Inference {
    const premises: Premises = [];
    switch (syntax.kind) {
      case 'string':
      case 'tuple':
      case 'annotated':
        return inference(RULES[syntax.kind], childrenOf(syntax), context);
      case 'bindings':
        premises.push([syntax.body, afterDefinitions(syntax.definitions, context, premises)]);
        return { rule: 'LET', premises };
      case 'match':
        for (const subject of syntax.subjects) premises.push([subject, context]);
        for (const { patterns, where, guards } of syntax.clauses) {
          const inner = afterDefinitions(where, assuming(context, bindersIn(patterns)), premises);
          for (const { qualifiers, body } of guards)
            premises.push([body, afterQualifiers(qualifiers, inner, premises)]);
        }
        return { rule: 'MATCH', premises };
      case 'comprehension':
        premises.push([syntax.element, afterQualifiers(syntax.qualifiers, context, premises)]);
        return { rule: 'LIST', premises };
      case 'name': {
        const meaning = this.resolver.meaningOf(syntax);
        if (meaning?.kind === 'nil') return { rule: 'NIL', premises };
        if (meaning?.kind === 'constructor' && meaning.con.arity === 0) return { rule: 'PACK', premises };
      }
    }
    return super.inferenceFor(syntax, context);
  }

  /** A built-in or a constructor with all its arguments has a rule of its own. */
  protected override application(syntax: Application, call: Call, context: Assumptions): Inference {
    const { meaning, args } = call;
    const onOperands = (rule: string): Inference =>
      inference(
        rule,
        args.map(({ argument }) => argument),
        context,
      );
    if (meaning?.kind === 'inspector' && args.length <= 1)
      return onOperands(meaning.index === undefined ? 'IS' : 'FIELD');
    if (meaning?.kind === 'constructor' && args.length === meaning.con.arity) return onOperands('PACK');
    if (meaning?.kind === 'builtin' && args.length === 2 && isInfix(meaning.name))
      return onOperands(operatorRule(meaning.name));
    const plain = super.application(syntax, call, context);
    const isBetween = plain.rule === 'AP' && syntax.style && syntax.style !== 'range' && syntax.fn.kind === 'apply';
    return isBetween ? inference('INFIX', [...childrenOf(syntax.fn), syntax.argument], context) : plain;
  }
}

/** The typing derivation of the program expression, or of the body of one declaration. */
export function funTypingDerivation({ resolver, types, module }: FunProgram, name?: string): Derivation {
  return new HaskellTypingRules(resolver, types, typePrinter(spellingIn(module.dialect)), haskellLayoutOf).derivation(
    name,
  );
}

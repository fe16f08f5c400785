import { quoted } from '../../../base/text.ts';
import { PUT_LINE } from '../../../fun/core/action.ts';
import { tupleOf } from '../../../fun/core/data.ts';
import { LAST_CODE_POINT } from '../../../fun/core/escapes.ts';
import type { Expr } from '../../../fun/core/expr.ts';
import type { Former } from '../../../fun/lower/primitives.ts';
import { plainFormerOf } from '../../../fun/lower/primitives.ts';
import type { Meaning } from '../../../fun/names/meaning.ts';
import type { Syntax } from '../../../fun/syntax/tree.ts';
import { typePrinter } from '../../../fun/types/print.ts';
import { componentsOf, known, type Type } from '../../../fun/types/type.ts';
import { programError } from '../../../source/diagnostic.ts';
import { isInfix, type Operator } from '../../../source/operators.ts';
import { type Span, textOf } from '../../../source/source.ts';
import type { Builtin } from '../names/meaning.ts';
import { mayMistakeStrings, possibleTypes, shapeOf } from '../types/instances.ts';
import { spellingIn } from '../types/wording.ts';
import type { HaskellContext } from './context.ts';

const WRITTEN_OPERATORS: Partial<Record<Operator, string>> = { '/': 'div', '%': 'mod', '!=': '/=' };

const constant = (value: boolean | number | string, span: Span): Expr => ({ kind: 'constant', value, span });

/** The first or the last value of the one type that a name is used at. */
function boundOf(
  head: Syntax,
  type: Type | undefined,
  end: 'first' | 'last',
  isCounting: boolean,
): (span: Span) => Expr {
  const refuse = (problem: string, hint: string): never => {
    throw programError({ message: `${quoted(textOf(head.span))} ${problem}`, span: head.span, hint });
  };
  if (!type) return refuse('depends on its type', 'leave out --untyped');
  const types = new Map(possibleTypes([type]).map((one) => [one.kind === 'data' ? one.type : one.kind, one]));
  if (types.size > 1)
    return refuse('is used here at more than one type', 'FUN has no dictionaries: write a function for each type');
  const [only] = types.values();
  if (!only || (only.kind === 'int' && isCounting)) return (span) => constant(0, span);
  if (only.kind === 'bool') return (span) => constant(end === 'last', span);
  if (only.kind === 'char') return (span) => constant(String.fromCodePoint(end === 'last' ? LAST_CODE_POINT : 0), span);
  const constructors = only.kind === 'data' ? only.type.constructors : [];
  const con = constructors.at(end === 'last' ? -1 : 0);
  if (con && constructors.every(({ arity }) => arity === 0)) return (span) => ({ kind: 'pack', con, fields: [], span });
  return refuse('is only for characters, booleans and enumerations', 'integers have no bounds here');
}

function showFormer(name: 'show' | 'print', head: Syntax, type: Type | undefined, context: HaskellContext): Former {
  const types = type ? [type] : [];
  const shape = shapeOf(types, context.resolver.namespace);
  if (mayMistakeStrings(types)) {
    const message = `this \`${name}\` is used on strings and on other lists, so it will write an empty string as \`[]\``;
    context.findings.warn({
      message,
      span: head.span,
      hint: 'FUN has no dictionaries: apply `show` where the type is known',
    });
  }
  const show = ([operand]: readonly Expr[], span: Span): Expr => ({
    kind: 'builtin',
    name: 'show',
    operand,
    shape,
    span,
  });
  const isKnown = type && !/\b[a-z]\d*\b/.test(typePrinter(spellingIn('haskell'))(type));
  return {
    name,
    arity: 1,
    key: isKnown ? `${name} ${typePrinter(spellingIn('haskell'))(type)}` : head,
    make: name === 'show' ? show : (args, span) => ({ kind: 'pack', con: PUT_LINE, fields: [show(args, span)], span }),
  };
}

function builtinFormer(name: Builtin, head: Syntax, context: HaskellContext): Former {
  const former = (arity: number, make: Former['make'], key?: unknown): Former => ({ name, arity, make, key });
  const type = context.types?.get(head);
  const [from, to] = type ? componentsOf(known(type)) : [];
  switch (name) {
    case ':':
      return former(2, ([first, tail], span) => ({ kind: 'cons', head: first, tail, span }));
    case '&&':
      return former(2, ([test, whenTrue], span) => ({
        kind: 'if',
        test,
        whenTrue,
        whenFalse: constant(false, head.span),
        sugar: name,
        span,
      }));
    case '||':
      return former(2, ([test, whenFalse], span) => ({
        kind: 'if',
        test,
        whenTrue: constant(true, head.span),
        whenFalse,
        sugar: name,
        span,
      }));
    case '$':
      return former(2, ([fn, argument], span) => ({ kind: 'apply', fn, argument, span }));
    case 'show':
    case 'print':
      return showFormer(name, head, from, context);
    case 'minBound':
    case 'maxBound': {
      const bound = boundOf(head, type, name === 'minBound' ? 'first' : 'last', false);
      return former(0, (_, span) => bound(span));
    }
    case 'toEnum': {
      const sample = boundOf(head, to, 'first', true);
      const pair = (position: Expr, span: Span): Expr => ({
        kind: 'pack',
        con: tupleOf(2),
        fields: [sample(span), position],
        span,
      });
      return former(
        1,
        ([position], span) => ({ kind: 'builtin', name: 'toEnumLike', operand: pair(position, span), span }),
        head,
      );
    }
    default:
      if (!isInfix(name)) return former(1, ([operand], span) => ({ kind: 'builtin', name, operand, span }));
      return {
        ...former(2, ([left, right], span) => ({ kind: 'op', operator: name, left, right, span })),
        name: WRITTEN_OPERATORS[name] ?? name,
      };
  }
}

export function haskellFormerOf(meaning: Meaning, head: Syntax, context: HaskellContext): Former {
  switch (meaning.kind) {
    case 'nil':
      return { name: '', arity: 0, make: (_, span) => ({ kind: 'nil', span }) };
    case 'builtin':
      return builtinFormer(meaning.name, head, context);
    case 'constructor': {
      const { con } = meaning;
      return {
        name: con.name,
        arity: con.arity,
        key: con,
        make: (fields, span) => ({ kind: 'pack', con, fields, span }),
      };
    }
    case 'inspector': {
      const { con, index } = meaning;
      if (index === undefined)
        return { name: 'is', arity: 1, key: head, make: ([operand], span) => ({ kind: 'is', con, operand, span }) };
      return {
        name: 'field',
        arity: 1,
        key: head,
        make: ([operand], span) => ({ kind: 'field', con, index, operand, span }),
      };
    }
    default:
      return plainFormerOf(meaning);
  }
}

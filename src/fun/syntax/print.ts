import { LEVEL } from '../../source/operators.ts';
import { type Span, textOf } from '../../source/source.ts';
import { formLayout, printTree } from '../core/print.ts';
import { at, type Layout, named } from '../core/print-value.ts';
import type { Definition, Syntax } from './tree.ts';
import { notOwn } from './tree.ts';

const LITERAL_OR_GAP =
  /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])')|(?:\s|--+(?![!#$%&*+./<=>?@\\^|~:]).*|\{-[\s\S]*?-\})+/g;

/** Source text on one line, without its comments. */
export const compactText = (span: Span): string => textOf(span).replace(LITERAL_OR_GAP, (_, literal) => literal ?? ' ');

const heading = ({ binder, params }: Definition): string =>
  `${[binder, ...params].map(({ name }) => name).join(' ')} = `;

export function plainLayoutOf(syntax: Syntax, limit = Infinity): Layout<Syntax> {
  switch (syntax.kind) {
    case 'name':
      return named(syntax.name);
    case 'lambda':
      return [LEVEL.open, [`\\${syntax.params.map(({ name }) => name).join(' ')} -> `, at(syntax.body)]];
    case 'let':
      return [LEVEL.open, [`let ${heading(syntax.definition)}`, at(syntax.definition.body), ' in ', at(syntax.body)]];
    case 'constant':
    case 'nil':
    case 'apply':
    case 'op':
    case 'cons':
    case 'if':
      return formLayout(syntax, limit);
    default:
      return notOwn(syntax);
  }
}

export const printSyntax = (root: Syntax, limit?: number, layoutOf = plainLayoutOf): string =>
  printTree(root, (syntax) => layoutOf(syntax, limit), limit);

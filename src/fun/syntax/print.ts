import { LEVEL } from '../../source/operators.ts';
import { type Span, textOf } from '../../source/source.ts';
import { formLayout, printTree } from '../core/print.ts';
import { at, type Layout, named } from '../core/print-value.ts';
import type { Definition, Syntax } from './tree.ts';

const LITERAL_OR_GAP =
  /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])')|(?:\s|--+(?![!#$%&*+./<=>?@\\^|~:]).*|\{-[\s\S]*?-\})+/g;

/** Source text on one line, without its comments. */
export const compactText = (span: Span): string => textOf(span).replace(LITERAL_OR_GAP, (_, literal) => literal ?? ' ');

const heading = ({ binder, params }: Definition): string =>
  `${[binder, ...params].map(({ name }) => name).join(' ')} = `;

/** Haskell's forms are quoted from the source. */
function layoutOf(syntax: Syntax, limit = Infinity): Layout<Syntax> {
  const { span } = syntax;
  const quoted = (level: number): Layout<Syntax> => [
    level,
    [compactText({ ...span, end: Math.min(span.end, span.start + 8 * limit) })],
  ];
  switch (syntax.kind) {
    case 'name':
      return named(syntax.name);
    case 'lambda':
      if (syntax.params.some(({ hidden }) => hidden)) return quoted(syntax.isSection ? LEVEL.atom : LEVEL.open);
      return [LEVEL.open, [`\\${syntax.params.map(({ name }) => name).join(' ')} -> `, at(syntax.body)]];
    case 'let':
      return [LEVEL.open, [`let ${heading(syntax.definition)}`, at(syntax.definition.body), ' in ', at(syntax.body)]];
    case 'tuple':
    case 'comprehension':
      return quoted(LEVEL.atom);
    case 'bindings':
    case 'match':
    case 'annotated':
      return quoted(LEVEL.open);
    case 'apply':
      if (syntax.style === 'range' || (syntax.fn.kind === 'lambda' && syntax.fn.span === span))
        return quoted(LEVEL.atom);
      return syntax.style ? quoted(LEVEL.open) : formLayout(syntax);
    default:
      return formLayout(syntax, limit);
  }
}

export const printSyntax = (root: Syntax, limit?: number): string =>
  printTree(root, (syntax) => layoutOf(syntax, limit), limit);

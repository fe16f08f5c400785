import type { Recursion } from '../../base/recursion.ts';
import { programError } from '../../source/diagnostic.ts';
import type { Token } from '../../source/tokens.ts';
import type { DeclarationParser } from './declaration.ts';
import type { LayoutReader, Parsing } from './layout.ts';
import { acceptOperator } from './operators.ts';
import type { Expression } from './tree.ts';

/** Reads the expressions that are between brackets. Their parts are read by `expression`. */
export class BracketParser {
  constructor(
    private readonly reader: LayoutReader,
    private readonly declarations: DeclarationParser,
    private readonly expression: () => Parsing<Expression>,
  ) {}

  /** A tuple, a section, or just an expression. */
  *round(open: Token): Recursion<Expression> {
    const { reader } = this;
    const before = reader.at('-') ? undefined : acceptOperator(reader);
    const parts: (Expression | undefined)[] = [];
    while (parts.length === 0 ? before || !reader.at(')') : reader.accept(',')) {
      const isGap = !before && (reader.at(',') || reader.at(')'));
      parts.push(isGap ? undefined : yield* this.expression());
    }
    const after = parts.length === 1 && !before ? acceptOperator(reader) : undefined;
    reader.close(open);
    const span = reader.since(open);
    const operator = before ?? after;
    const [inner] = parts;
    if (operator && parts.length > 1) throw programError({ message: 'a section needs brackets of its own', span });
    if (!inner || parts.length > 1) return { kind: 'tuple', parts, span };
    if (operator) return { kind: 'section', side: before ? 'right' : 'left', operator, operand: inner, span };
    return { kind: 'bracketed', inner, span };
  }

  /** A list, a range or a comprehension. */
  *square(open: Token): Recursion<Expression> {
    const { reader } = this;
    const elements: Expression[] = [];
    while (reader.hasMore(elements, ']')) elements.push(yield* this.expression());
    const isRange = elements.length <= 2 && reader.accept('..');
    if (isRange && /^[A-Z]/.test(reader.peek(-2).text) && reader.peek(-2).end === isRange.start)
      reader.setting.tolerate({
        message: 'GHC takes a capitalised name with a dot after it for a module',
        span: isRange,
        hint: 'put a space before the `..`',
      });
    const to = isRange && !reader.at(']') ? yield* this.expression() : undefined;
    const qualifiers =
      !isRange && elements.length === 1 && reader.accept('|') && (yield* this.declarations.statements(false));
    if (qualifiers && reader.at('|')) reader.setting.refuseIfAllowed('ParallelListComp', reader.peek());
    reader.close(open);
    const span = reader.since(open);
    if (isRange) return { kind: 'range', from: elements[0], next: elements[1], to, span };
    return qualifiers
      ? { kind: 'comprehension', element: elements[0], qualifiers, span }
      : { kind: 'list', elements, span };
  }
}

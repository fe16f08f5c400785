import { MAX_NESTING } from '../../base/limits.ts';
import { type Recursion, recurse, type Within } from '../../base/recursion.ts';
import { commas, plural, quoted } from '../../base/text.ts';
import { preorder } from '../../base/tree.ts';
import { limitError, programError } from '../../source/diagnostic.ts';
import { type Span, spanning } from '../../source/source.ts';
import type { ConstructorInfo, Entities, ValueInfo } from '../core/entities.ts';
import { bareName, type Global, tupleName } from '../core/globals.ts';
import { subpatterns } from '../core/parts.ts';
import type { NumberLiteral, Pattern, TextLiteral } from '../core/tree.ts';
import type * as Written from '../syntax/tree.ts';
import { DEFAULT_FIXITY, resolveChain } from './fixity.ts';
import type { Names } from './scope.ts';

export function literal(written: Written.Literal): NumberLiteral | TextLiteral {
  const { span } = written;
  if (written.kind === 'integer') return { kind: 'number', digits: String(written.value), dictionary: {}, span };
  if (written.kind !== 'decimal') return { kind: written.kind, text: written.text, span };
  return { kind: 'number', digits: written.digits, exponent: written.exponent, dictionary: {}, span };
}

/** The variables of a pattern, before anything else is known of it. */
export function variablesIn(root: Written.Pattern): Written.Name[] {
  const partsOf = (pattern: Written.Pattern): readonly Written.Pattern[] => {
    if (pattern.kind === 'record') return pattern.fields.map(({ value }) => value);
    if (pattern.kind === 'chain') return pattern.items.flatMap((item) => (item.kind === 'operand' ? item.operand : []));
    if (pattern.kind === 'constructor') return pattern.fields;
    if (pattern.kind === 'tuple') return pattern.parts;
    if (pattern.kind === 'list') return pattern.elements;
    return 'pattern' in pattern && pattern.pattern ? [pattern.pattern] : [];
  };
  return [...preorder(root, partsOf)].flatMap((part) => (part.kind === 'variable' ? part.name : []));
}

/**
 * The parser counts brackets, but `a :+ b :+ c` and `~` nest without any. A constructor's last field is no deeper than
 * the constructor, as the machine matches it by a loop, so `a : b : c` may be of any length.
 */
function limitNesting(root: Pattern): void {
  const pending: [Pattern, number][] = [[root, 0]];
  for (const [pattern, depth] of pending) {
    if (depth > MAX_NESTING)
      throw limitError({
        message: `this pattern is past the nesting limit of ${commas(MAX_NESTING)}`,
        span: root.span,
        hint: 'name an inner part, and match it in a `case` of its own',
      });
    const parts = subpatterns(pattern);
    const nests = pattern.kind === 'list' || pattern.kind === 'lazy';
    for (const [place, part] of parts.entries())
      pending.push([part, nests || place < parts.length - 1 ? depth + 1 : depth]);
  }
}

/** Resolves patterns, and the constructors and fields that expressions have too. */
export class PatternResolver {
  constructor(
    protected readonly names: Names,
    protected readonly entities: Entities,
  ) {}

  /** A name whose declaration could not be read stops its user for the same reason. */
  protected infoOf(global: Global): ValueInfo {
    const info = this.entities.value(global);
    if (info.problem && !info.scheme) throw programError(info.problem);
    return info;
  }

  protected constructorNamed(name: Written.Name): ConstructorInfo {
    const { con } = this.infoOf(this.names.value(name));
    if (con) return con;
    throw programError({ message: `${quoted(name.name)} is not a constructor`, span: name.span });
  }

  /** The value for each of a constructor's fields, where one is given. */
  protected byPlace<Value>(con: ConstructorInfo, fields: readonly Written.Field<Value>[]): (Value | undefined)[] {
    const values = Array.from<Value | undefined>({ length: con.arity });
    const labels = (con.labels ?? []).map(bareName);
    for (const { name, value } of fields) {
      const place = labels.indexOf(name.name);
      if (place < 0) {
        const hint = labels.length > 0 ? `its fields are ${labels.join(', ')}` : undefined;
        throw programError({
          message: `${quoted(bareName(con.name))} has no field ${quoted(name.name)}`,
          span: name.span,
          hint,
        });
      }
      if (values[place])
        throw programError({ message: `the field ${quoted(name.name)} is given twice`, span: name.span });
      values[place] = value;
    }
    return values;
  }

  pattern(written: Written.Pattern): Pattern {
    const pattern = recurse(this.part(written));
    limitNesting(pattern);
    return pattern;
  }

  /** Whether some value of the right type does not match. */
  protected canFail(root: Pattern): boolean {
    const parts = [...preorder(root, (pattern) => (pattern.kind === 'lazy' ? [] : subpatterns(pattern)))];
    return parts.some((part) =>
      part.kind === 'constructor'
        ? !this.entities.con(part.name).isOnly
        : /^(number|character|string|list)$/.test(part.kind),
    );
  }

  private made(name: Written.Name, fields: readonly Pattern[], span: Span): Pattern {
    const con = this.constructorNamed(name);
    if (con.arity === fields.length) return { kind: 'constructor', name: con.name, fields, span };
    throw programError({
      message: `${quoted(name.name)} has ${plural(con.arity, 'field')}, but this pattern gives it ${fields.length}`,
      span,
      hint:
        fields.length === 0
          ? `a pattern with fields needs brackets: \`(${name.name}${' _'.repeat(con.arity)})\``
          : undefined,
    });
  }

  private *parts(written: readonly Written.Pattern[]): Within<Pattern, Pattern[]> {
    const parts: Pattern[] = [];
    for (const part of written) parts.push(yield this.part(part));
    return parts;
  }

  private *part(written: Written.Pattern): Recursion<Pattern> {
    const { span } = written;
    switch (written.kind) {
      case 'wildcard':
        return { kind: 'wildcard', span };
      case 'variable': {
        const binder = { name: written.name.name, span: written.name.span };
        return { kind: 'variable', binder, pattern: written.pattern && (yield this.part(written.pattern)), span };
      }
      case 'constructor':
        return this.made(written.name, yield* this.parts(written.fields), span);
      case 'record': {
        const given = this.byPlace(this.constructorNamed(written.name), written.fields);
        return this.made(
          written.name,
          yield* this.parts(given.map((part) => part ?? { kind: 'wildcard', span })),
          span,
        );
      }
      case 'chain': {
        const items: Written.ChainItem<Pattern>[] = [];
        for (const item of written.items)
          items.push(item.kind === 'operand' ? { kind: 'operand', operand: yield this.part(item.operand) } : item);
        const whole = resolveChain<Pattern, Pattern>(
          items,
          (name) => this.infoOf(this.names.value(name)).fixity ?? DEFAULT_FIXITY,
          {
            operand: (operand) => operand,
            infix: (left, name, right) => this.made(name, [left, right], spanning(left.span, right.span)),
            negate(minus) {
              throw programError({ message: 'in a pattern, a minus goes only before a number', span: minus });
            },
          },
        );
        return { ...whole, span };
      }
      case 'tuple':
        return {
          kind: 'constructor',
          name: tupleName(written.parts.length),
          fields: yield* this.parts(written.parts),
          span,
        };
      case 'list':
        return { kind: 'list', elements: yield* this.parts(written.elements), span };
      case 'lazy':
      case 'strict':
        return { kind: written.kind, pattern: yield this.part(written.pattern), span };
      case 'annotated': {
        const signature = { context: [], type: written.type, span: written.type.span };
        return { kind: 'annotated', pattern: yield this.part(written.pattern), signature, span };
      }
      case 'successor':
        throw programError({
          message: 'Haskell no longer has `n+k` patterns',
          span,
          hint: 'match `n`, and subtract on the right',
        });
      default: {
        const value = literal(written);
        return value.kind === 'number' ? { ...value, equality: {} } : value;
      }
    }
  }
}

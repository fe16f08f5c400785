import type { Recursion } from '../../base/recursion.ts';
import { programError } from '../../source/diagnostic.ts';
import { base, type Global } from '../core/globals.ts';
import type { NumberLiteral, Pattern } from '../core/tree.ts';
import { asFunction, CHAR, listOf, monomorphic, type Scheme, STRING, type Type, Unknown } from '../core/type.ts';
import { Context } from './context.ts';
import type { Expected } from './errors.ts';
import { variablesIn } from './written.ts';

/** The types of literals, constructors and patterns. */
export class PatternChecker extends Context {
  protected schemeOf(name: Global): Scheme {
    const { scheme, problem } = this.entities.value(name);
    if (scheme) return this.renamed(scheme);
    throw problem ? programError(problem) : new Error(`${name} has no type yet`);
  }

  protected number({ exponent, dictionary, span }: NumberLiteral, { type, because }: Expected): void {
    this.want(
      { className: base(exponent === undefined ? 'Num' : 'Fractional'), args: [type] },
      span,
      because,
      dictionary,
    );
  }

  protected *pattern(pattern: Pattern, expected: Expected): Recursion<void> {
    const { span } = pattern;
    const has = (type: Type): void => this.expect(span, type, expected, 'this pattern');
    switch (pattern.kind) {
      case 'wildcard':
        return;
      case 'variable':
        pattern.binder.scheme = monomorphic(expected.type);
        return pattern.pattern && (yield this.pattern(pattern.pattern, expected));
      case 'number':
        this.want({ className: base('Eq'), args: [expected.type] }, span, expected.because, pattern.equality);
        return this.number(pattern, expected);
      case 'character':
        return has(CHAR);
      case 'string':
        return has(STRING);
      case 'constructor': {
        let [type] = this.instantiate(this.schemeOf(pattern.name), span);
        const fields = pattern.fields.map(() => {
          const [field, rest] = asFunction(type) ?? [type, type];
          type = rest;
          return field;
        });
        has(type);
        for (const [place, field] of pattern.fields.entries())
          yield this.pattern(field, { ...expected, type: fields[place] });
        return;
      }
      case 'list': {
        const type = this.fresh();
        has(listOf(type));
        for (const element of pattern.elements) yield this.pattern(element, { ...expected, type });
        return;
      }
      case 'annotated': {
        const written = pattern.signature ? [pattern.signature.type] : [];
        const unbound = variablesIn(written).filter((name) => !this.typeVariables.has(name));
        const bound = unbound.map((name) => [name, { type: this.fresh(), kind: new Unknown(1) }] as const);
        this.typeVariables = new Map([...this.typeVariables, ...bound]);
        for (const type of written) has(this.reader.type(type, this.typeVariables));
        return yield this.pattern(pattern.pattern, expected);
      }
      default:
        return yield this.pattern(pattern.pattern, expected);
    }
  }
}

import { remembered } from '../../../base/collections.ts';
import { type Constructor, isTuple, prefixName, tupleOf } from '../../../fun/core/data.ts';
import { ESCAPE, meaningOfEscape } from '../../../fun/core/escapes.ts';
import type { Fn } from '../../../fun/core/expr.ts';
import { showValue } from '../../../fun/core/print-value.ts';
import { Closure, Cons, Data, isList, type List, listOfText, type Value } from '../../../fun/core/value.ts';
import { type Atoms, atomsOf, joined, orUnreadable, splitAt, Unreadable } from '../../by-hand/atoms.ts';
import { constantOf, constantText } from '../../by-hand/constants.ts';
import { type Declares, tokensAgain } from '../../by-hand/symbols.ts';
import type { Instruction } from '../code.ts';
import type { Compiled } from '../compile.ts';

const unescaped = (literal: string): string =>
  literal.slice(1, -1).replace(ESCAPE, (whole, body) => meaningOfEscape(body) ?? whole);

const areAll = (values: readonly (Value | undefined)[]): values is Value[] => !values.includes(undefined);

/** What the names in a written cell mean, and so which value a text is. */
export class Names {
  readonly functions: ReadonlyMap<string, Fn>;
  private readonly constructors = new Map<string, Constructor>();
  private readonly values = new Map<string, Value | undefined>();

  constructor(
    functions: readonly Fn[],
    readonly compiled: Compiled,
    private readonly isDeclared: Declares,
  ) {
    this.functions = new Map(functions.map((fn) => [prefixName(fn.name), fn]));
    for (const { con } of compiled.sites)
      for (const sibling of isTuple(con) ? [] : con.type.constructors) this.constructors.set(sibling.name, sibling);
  }

  readonly declares: Declares = (name) => this.isDeclared(name) || this.constructors.has(name);

  bodyOf(fn: Fn): Instruction {
    return this.compiled.bodies[fn.index];
  }

  constructorNamed(name: string): Constructor | undefined {
    return /^,*$/.test(name) ? tupleOf((name && name.length + 1) || 0) : this.constructors.get(name);
  }

  /** A group has been met before, so it is among the `values`. */
  private atom(atom: string): Value | undefined {
    const [fn, con] = [this.functions.get(atom), this.constructors.get(atom)];
    if (fn) return Closure.bare(fn);
    if (con) return con.arity === 0 ? new Data(con, []) : undefined;
    if (/^".*"$/s.test(atom)) return listOfText(unescaped(atom));
    if (/^'.+'$/s.test(atom)) return unescaped(atom);
    return atom === 'nil' ? null : /^[([]/.test(atom) ? this.values.get(atom) : constantOf(atom);
  }

  private application(atoms: Atoms): Value | undefined {
    if (atoms[0] === '-') return atoms.length === 2 ? constantOf(atoms.join('')) : undefined;
    const middle = atoms.findIndex((atom, at) => at > 0 && this.constructors.get(atom)?.precedence !== undefined);
    const [head, ...rest] = atoms;
    const con = this.constructors.get(middle > 0 ? atoms[middle] : head);
    const operands = middle > 0 ? [atoms.slice(0, middle), atoms.slice(middle + 1)] : rest.map((atom) => [atom]);
    const values = operands.map((operand) => (operand.length === 1 ? this.atom(operand[0]) : undefined));
    if (head === undefined || !areAll(values)) return undefined;
    if (con) return con.arity === values.length ? new Data(con, values) : undefined;
    const fn = this.atom(head);
    if (values.length === 0) return fn;
    return fn instanceof Closure ? values.reduce<Closure>((applied, value) => applied.with(value), fn) : undefined;
  }

  /** `1 : 2 : nil` */
  private expression(atoms: Atoms): Value | undefined {
    const heads = splitAt(atoms, ':').map((part) => this.application(part));
    const last = heads.pop();
    if (heads.length === 0 || last === undefined) return last;
    return isList(last) && areAll(heads)
      ? heads.reduceRight<List>((tail, head) => new Cons(head, tail), last)
      : undefined;
  }

  private group(text: string, atoms: Atoms): Value | undefined {
    const values = atoms.length === 0 ? [] : splitAt(atoms, ',').map((part) => this.expression(part));
    if (!areAll(values)) return undefined;
    if (text.startsWith('[')) return values.reduceRight<List>((tail, head) => new Cons(head, tail), null);
    return values.length === 1 ? values[0] : new Data(tupleOf(values.length), values);
  }

  /** The value of a text, if it is one. */
  valueOf(text: string): Value | undefined {
    return remembered(this.values, text, () => {
      const atoms = orUnreadable(() =>
        atomsOf(tokensAgain(text), (group, inside) => {
          this.values.set(group, this.group(group, inside));
          return group;
        }),
      );
      return atoms instanceof Unreadable ? undefined : this.expression(atoms);
    });
  }

  /** The one spelling of a value, which is the trace's. What is no value stays as it was written. */
  spelling(atoms: Atoms): string {
    const value = this.valueOf(joined(atoms));
    return value === undefined ? joined(atoms) : textOf(value);
  }

  /** The slides' status of a stack of these. */
  statusOf(stack: readonly string[]): { isApplication: boolean; count: number } {
    const values = stack.map((item) => this.valueOf(item));
    const isApplication = values[0] instanceof Closure && values[0].count > 0;
    return { isApplication, count: values.filter((value) => value instanceof Closure).length };
  }
}

// No one writes a longer value by hand, and a value that shares its parts can be far longer.
export const LONGEST_VALUE = 100_000;

/** The full screen may be spelling booleans in another way. */
export const textOf = (value: Value): string =>
  typeof value === 'boolean' ? constantText(value) : showValue(value, LONGEST_VALUE);

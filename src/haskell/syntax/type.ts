import { type Recursion, recurse, type Within } from '../../base/recursion.ts';
import { quoted } from '../../base/text.ts';
import { tupleOf } from '../../fun/core/data.ts';
import { refusalOf } from '../../fun/syntax/habits.ts';
import { isConstructorName } from '../../fun/syntax/names.ts';
import { type Constraint, namedType, type Signature, type TypeSyntax } from '../../fun/syntax/types.ts';
import { programError } from '../../source/diagnostic.ts';
import type { LayoutReader } from './layout.ts';

/** FUN spells the basic types in any case. */
const FUN_NAMES: ReadonlyMap<string, string> = new Map(
  ['Int', 'Integer', 'Bool', 'Char', 'String'].map((name) => [name.toLowerCase(), name]),
);
/** Taking these for type variables would only give a puzzling error later. */
const MISTAKEN = /^(boolean|float|double|list|nat)$/;

export class TypeParser {
  /** The variables that are constrained to be Foldable, and so stand for the list type. */
  private containers: readonly string[] = [];

  constructor(private readonly reader: LayoutReader) {}

  /** `(Eq a, Show a) => a -> String` */
  signature(): Signature {
    const first = this.reader.peek();
    const constraints = this.context();
    this.containers = constraints.filter(({ className }) => className === 'Foldable').map(({ variable }) => variable);
    const type = this.type();
    return { constraints, type, span: this.reader.since(first) };
  }

  /** The constraints before a `=>`, if there is one. */
  context(): Constraint[] {
    const { reader } = this;
    const constraints: Constraint[] = [];
    for (;;) {
      const written = reader.tentatively(() => {
        const type = recurse(this.application());
        return reader.accept('=>') && type;
      });
      if (!written) return constraints;
      const parts = written.kind === 'named' && written.name.startsWith('(') ? written.args : [written];
      for (const part of parts) constraints.push(constraintOf(part));
    }
  }

  type(): TypeSyntax {
    return recurse(this.arrows());
  }

  /** The fields of a constructor. A `!` before one changes nothing, as all are strict. */
  fields(): TypeSyntax[] {
    const fields: TypeSyntax[] = [];
    while (this.reader.accept('!') || this.atAtom()) fields.push(recurse(this.atom()));
    return fields;
  }

  /** A field of an infix constructor. */
  operand(): TypeSyntax {
    this.reader.accept('!');
    return recurse(this.application());
  }

  private *arrows(): Recursion<TypeSyntax> {
    const { reader } = this;
    const first = reader.peek();
    const from = yield* this.application();
    return reader.accept('->') ? namedType('->', [from, yield this.arrows()], reader.since(first)) : from;
  }

  private *application(): Recursion<TypeSyntax> {
    const { reader } = this;
    const first = reader.peek();
    const head = yield this.atom();
    const args: TypeSyntax[] = [];
    while (this.atAtom()) args.push(yield this.atom());
    if (args.length === 0) return head;
    const span = reader.since(first);
    if (head.kind === 'named') return namedType(head.name, [...head.args, ...args], span);
    if (this.containers.includes(head.name)) return namedType('[]', args, span);
    const hint = 'is a `->` missing? The name of a type starts with a capital';
    throw programError({ message: `the type variable ${quoted(head.name)} takes nothing after it`, span, hint });
  }

  private atAtom(): boolean {
    const { reader } = this;
    return reader.peek().kind === 'name' || reader.at('(') || reader.at('[');
  }

  private *atom(): Recursion<TypeSyntax> {
    const { reader } = this;
    if (!reader.at('(') && !reader.at('[')) {
      const token = reader.name('a type', 'to build a list, write `x : l`; `::` gives a type');
      const name = (reader.isHaskell ? undefined : FUN_NAMES.get(token.text.toLowerCase())) ?? token.text;
      const isNamed = isConstructorName(name) || (!reader.isHaskell && MISTAKEN.test(name));
      return isNamed ? namedType(name, [], token) : { kind: 'variable', name, span: token };
    }
    const open = reader.enter();
    const parts = reader.at(')') ? [] : yield* this.commaSeparated();
    reader.close(open);
    if (open.text === '[') return namedType('[]', parts, reader.since(open));
    return parts.length === 1 ? parts[0] : namedType(tupleOf(parts.length).name, parts, reader.since(open));
  }

  private *commaSeparated(): Within<TypeSyntax, TypeSyntax[]> {
    const parts: TypeSyntax[] = [];
    do parts.push(yield this.arrows());
    while (this.reader.accept(','));
    return parts;
  }
}

const CLASSES = 'Eq Ord Show Read Enum Bounded Num Real Integral Foldable'.split(' ');

function constraintOf(written: TypeSyntax): Constraint {
  const { name: className, span } = written;
  const [subject, more] = written.kind === 'named' ? written.args : [];
  if (subject?.kind !== 'variable' || more)
    throw programError({ message: 'a constraint is a class and one type variable', span, hint: 'as in `Eq a => …`' });
  if (CLASSES.includes(className)) return { className, variable: subject.name, span };
  const hint = 'the classes are Eq, Ord, Show, Enum, Num and Integral';
  throw programError(refusalOf(className, span) ?? { message: `there is no class ${quoted(className)}`, span, hint });
}

import { bareName, type Global } from '../../../haskell/core/globals.ts';
import { showScalar } from '../debugging/show.ts';
import { REFERENCE } from '../primitives/maker.ts';
import { Data, type Ref, ready, Scalar } from '../values.ts';
import { dataTerm, numberShape } from './clauses.ts';
import { NIL } from './code.ts';
import { at, atom, cell, ELLIPSIS, type Shape, type Term, tuple } from './term.ts';

// The library's types whose constructors a program cannot name. A value is written as a program would make it.

/** What they need of the reader. */
export interface Parts {
  ref(ref: Ref): Term;
  exported(module: string, name: string, args: readonly Term[]): Shape;
  typeName(type: Global): string;
}

/** The nodes that are still to come, each to be followed by its right half. */
interface Above {
  readonly fields: readonly Ref[];
  readonly next: Above | undefined;
}

const fieldsOf = (ref: Ref): readonly Ref[] => (ready(ref) as Data).fields;

/** The spine of a Map or a Set is strict, and a node has its size, its entry and then its two halves. */
function entries(tree: readonly Ref[], entry: (parts: readonly Ref[]) => Term, outer?: Above): Term {
  return dataTerm(() => {
    let above = outer;
    for (let fields = tree; fields.length > 0; fields = fieldsOf(fields[fields.length - 2]))
      above = { fields, next: above };
    if (!above) return NIL;
    const { fields, next } = above;
    return cell(entry(fields.slice(1, -2)), entries(fieldsOf(fields[fields.length - 1]), entry, next));
  });
}

const listOf = (refs: readonly Ref[], parts: Parts, from = 0): Term =>
  dataTerm(() => (from < refs.length ? cell(parts.ref(refs[from]), listOf(refs, parts, from + 1)) : NIL));

function sized({ con, fields }: Data, parts: Parts): Shape {
  const inside = ready(fields[0]);
  const amount = inside instanceof Data ? ready(inside.fields[0]) : inside;
  return amount instanceof Scalar
    ? { ...numberShape(showScalar(amount)), type: parts.typeName(con.type) }
    : atom(ELLIPSIS);
}

/** Nothing for any other type. */
export function abstractValue(value: Data, parts: Parts): Shape | undefined {
  const { con, fields } = value;
  const pair = (both: readonly Ref[]): Term => dataTerm(() => tuple(both.map((ref) => parts.ref(ref))));
  const container = (module: string, tree: readonly Ref[], entry: (own: readonly Ref[]) => Term): Shape =>
    tree.length === 0
      ? parts.exported(module, 'empty', [])
      : parts.exported(module, 'fromList', [entries(tree, entry)]);
  switch (con.type) {
    case 'Internal.Map Map':
      return container('Data.Map', fields, pair);
    case 'Internal.Set Set':
      return container('Data.Set', fields, ([element]) => parts.ref(element));
    case 'Data.Sequence Seq':
      return container('Data.Sequence', fieldsOf(fields[0]), ([, element]) => parts.ref(element));
    case 'Internal.Array Array':
      return parts.exported('Data.Array', 'listArray', [pair(fields.slice(0, 2)), listOf(fieldsOf(fields[3]), parts)]);
    case 'Data.Text Text':
      return parts.exported('Data.Text', 'pack', [parts.ref(fields[0])]);
    case REFERENCE.type:
      // No expression is this very reference.
      return atom(`${ELLIPSIS} {- holds `, at(parts.ref(fieldsOf(fields[0])[0])), ' -}');
    default:
      return /^(Base Word|Internal\.Sized (Word|Int)\d+)$/.test(con.type) && bareName(con.name) === bareName(con.type)
        ? sized(value, parts)
        : undefined;
  }
}

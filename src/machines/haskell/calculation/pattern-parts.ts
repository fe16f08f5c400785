import type { Entities } from '../../../haskell/core/entities.ts';
import type { Global } from '../../../haskell/core/globals.ts';
import { patternOfPart } from '../../../haskell/core/parts.ts';
import type { Binder, Pattern } from '../../../haskell/core/tree.ts';
import { Form, type Routine } from '../code.ts';
import { cellAt, Data, type Place, type Ref, ready, type Thunk } from '../values.ts';

/** One variable of a pattern that is matched only when that is needed, as in `(a, b) = e`, `~(a, b)` or a newtype's. */
export interface Part {
  readonly pattern: Pattern;
  readonly binder: Binder;
  readonly subject: Ref;
}

/** For the code that picks such a variable out. */
export function partAt({ node, env }: Place, constants: ReadonlyMap<Routine, Thunk>): Part | undefined {
  const { expr, form, parts } = node;
  const pattern = form === Form.Case || form === Form.Clause ? patternOfPart(expr) : undefined;
  const result = pattern && expr.kind === 'case' ? expr.clauses[0].guards[0].body : undefined;
  if (!pattern || result?.kind !== 'local') return undefined;
  const source = form === Form.Case ? parts[0] : undefined;
  const constant = source?.form === Form.Constant ? constants.get(source.routine) : undefined;
  const subject = !source ? env.value : source.form === Form.Variable ? cellAt(env, source.index).value : constant;
  return subject && { pattern: pattern.kind === 'strict' ? pattern.pattern : pattern, binder: result.binder, subject };
}

/** What the variable has, if enough is evaluated to see that the pattern matches. */
export function fieldOf({ pattern: whole, binder, subject }: Part): Ref | undefined {
  let found: Ref | undefined;
  const pending: [Pattern, Ref][] = [[whole, subject]];
  for (const [pattern, ref] of pending) {
    const value = ready(ref);
    if (pattern.kind === 'variable') {
      if (pattern.binder === binder) found = ref;
      if (pattern.pattern) pending.push([pattern.pattern, ref]);
    } else if (pattern.kind === 'constructor' && value instanceof Data && value.con.name === pattern.name)
      for (const [place, field] of pattern.fields.entries()) pending.push([field, value.fields[place]]);
    else if (pattern.kind !== 'wildcard') return undefined;
  }
  return found;
}

/** The field's name, if the pattern only takes the wrapper off a newtype that has one. */
export function labelOf({ pattern }: Part, entities: Entities): Global | undefined {
  const [field] = pattern.kind === 'constructor' ? pattern.fields : [];
  const con =
    pattern.kind === 'constructor' && field?.kind === 'variable' && !field.pattern
      ? entities.con(pattern.name)
      : undefined;
  return con?.isNewtype ? con.labels?.[0] : undefined;
}

import { once, remembered } from '../../../base/collections.ts';
import type { Constructor, Shape } from '../../../fun/core/data.ts';
import { componentsOf, isVariable, known, type Type } from '../../../fun/types/type.ts';
import type { HaskellNamespace } from '../names/namespace.ts';
import { fieldTypes } from './written.ts';

// There are no dictionaries, so what `show` and `toEnum` must know of a type is found from all the uses of their function.

/** The types that these can be when the program runs, as far as their outermost forms. */
export function possibleTypes(types: readonly Type[]): Type[] {
  const found = new Set(types.map(known));
  for (const type of found)
    if (isVariable(type)) for (const instance of type.instances ?? []) found.add(known(instance));
  return [...found].filter((type) => !isVariable(type));
}

const elementsOf = (types: readonly Type[]): Type[] =>
  possibleTypes(types.flatMap((type) => (type.kind === 'list' ? type.element : [])));

export function shapeOf(given: readonly Type[], namespace: HaskellNamespace): Shape {
  const types = possibleTypes(given);
  const elements = elementsOf(types);
  const fields = new Map<Constructor, Shape[]>();
  const fieldShapes = (con: Constructor): Shape[] => {
    const made = types.flatMap((type) =>
      type.kind === 'data' && type.type === con.type ? [fieldTypes(con, type.args, namespace)] : [],
    );
    return Array.from({ length: con.arity }, (_, index) =>
      shapeOf(
        made.map((own) => own[index]),
        namespace,
      ),
    );
  };
  return {
    isString: elements.length > 0 && elements.every(({ kind }) => kind === 'char'),
    element: once(() => shapeOf(elements, namespace)),
    field: (con, index) => remembered(fields, con, () => fieldShapes(con))[index],
  };
}

// Deep enough for a list of pairs of lists, and a bound where the types are recursive.
const DEEPEST_DOUBT = 4;

/** Whether an empty list somewhere in such a value could be a string at one use, and not at another. */
export function mayMistakeStrings(given: readonly Type[], depth = 0): boolean {
  const types = possibleTypes(given);
  if (depth > DEEPEST_DOUBT) return false;
  if (new Set(elementsOf(types).map(({ kind }) => kind === 'char')).size > 1) return true;
  const alike = new Map<unknown, Type[]>();
  for (const type of types) remembered(alike, type.kind === 'data' ? type.type : type.kind, () => []).push(type);
  return [...alike.values()].some((same) =>
    componentsOf(same[0]).some((_, index) =>
      mayMistakeStrings(
        same.map((type) => componentsOf(type)[index]),
        depth + 1,
      ),
    ),
  );
}

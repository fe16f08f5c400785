import { stronglyConnected } from '../../base/components.ts';
import type { Within } from '../../base/recursion.ts';
import { plural, quoted } from '../../base/text.ts';
import type { Definition } from '../syntax/tree.ts';
import type { Signature } from '../syntax/types.ts';
import { bindFresh, type Context } from './context.ts';
import { typePrinter } from './print.ts';
import { arrows, known, type Type } from './type.ts';

function* checkSigned(
  { binder, params, body }: Definition,
  signature: Signature,
  whole: Type,
  context: Context,
): Within<Type, void> {
  const { unifier, findings, types, wording } = context;
  const related = { span: signature.span, label: 'because of this signature' };
  let type = whole;
  for (const [index, param] of params.entries()) {
    const fn = known(type);
    if (fn.kind !== 'function') {
      const shown = typePrinter(wording.spelling, 200)(whole);
      const message = `${quoted(binder.name)} has ${plural(params.length, 'parameter')}, but its type \`${shown}\` allows ${index}`;
      return findings.error({ message, span: param.span, related, hint: 'a type has one `->` for each parameter' });
    }
    types.set(param, fn.from);
    type = fn.to;
  }
  unifier.level++;
  yield context.check(body, { type, why: () => ({ role: `the result of ${quoted(binder.name)}`, related }) });
  unifier.level--;
}

/** Definitions that may call each other; they become polymorphic together. */
export function* inferTogether(group: readonly Definition[], context: Context): Within<Type, void> {
  const { unifier, types } = context;
  unifier.level++;
  const results = group.map(() => unifier.fresh());
  const wholes = group.map(({ params }, index) => arrows(bindFresh(context, params), results[index]));
  for (const [index, { binder }] of group.entries()) types.set(binder, wholes[index]);
  for (const [index, { binder, body }] of group.entries()) {
    const related = { span: binder.span, label: 'because of how it is called in its own recursion' };
    yield context.check(body, {
      type: results[index],
      why: () => ({ role: `the result of ${quoted(binder.name)}`, related }),
    });
  }
  unifier.level--;
  for (const [index, { binder }] of group.entries()) unifier.generalise(wholes[index], binder.span);
}

/** Types each definition after those it uses. A signature breaks a cycle, so it allows polymorphic recursion. */
export function* inferDefinitions(definitions: readonly Definition[], context: Context): Within<Type, void> {
  const signed = definitions.flatMap((definition) => {
    const { binder, signature } = definition;
    const read = signature && context.readSignature(signature);
    if (read) context.types.set(binder, read.scheme);
    return read ? { definition, signature, rigid: read.rigid } : [];
  });
  const unsigned = new Map(
    definitions.filter(({ signature }) => !signature).map((definition) => [definition.binder, definition]),
  );
  const needs = (definition: Definition): Definition[] =>
    [...context.resolver.usedBy(definition)].flatMap((binder) => unsigned.get(binder) ?? []);
  for (const group of stronglyConnected(unsigned.values(), needs)) yield* inferTogether(group, context);
  for (const { definition, signature, rigid } of signed) yield* checkSigned(definition, signature, rigid, context);
}

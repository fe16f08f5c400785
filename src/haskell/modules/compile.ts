import { STAR } from '../core/entities.ts';
import type * as Written from '../syntax/tree.ts';
import { GHCI_DEFAULTS } from '../types/defaulting.ts';
import { deriveAll } from './deriving.ts';
import { type Announced, announce, checkDefaults, checkInstance } from './instances.ts';
import { checkTypeDeclarations, declareType } from './type-declarations.ts';
import type { Unit } from './unit.ts';
import { checkPrimitive, Values } from './values.ts';

function declareBroken(unit: Unit, { problem: found, values, types, instanceOf, span }: Written.Broken): void {
  const members = values.map((name) => unit.global(name));
  for (const name of values) if (!unit.values.has(unit.global(name))) unit.declareValue({ name, span }, {});
  const problem = unit.report(found, members);
  for (const name of types)
    unit.declareType({ name, span }, { sort: 'data', params: [], kind: STAR, members, problem });
  if (instanceOf) unit.checker.excuses.set(instanceOf, problem);
}

/** Resolves and type-checks the declarations of a module whose imports are in scope. */
export function compileUnit(unit: Unit): void {
  const { declarations, exports, source } = unit.written;
  const only = <Kind extends Written.Declaration['kind']>(...kinds: Kind[]) =>
    declarations.filter((one): one is Extract<Written.Declaration, { kind: Kind }> => kinds.includes(one.kind as Kind));
  const types = only('data', 'synonym', 'class');

  for (const declaration of types) declareType(unit, declaration);
  for (const { name } of only('primitive')) unit.declareValue(name, {});
  for (const broken of only('broken')) declareBroken(unit, broken);
  // One equation that cannot be read spoils its whole function.
  const isSound = (one: Written.ValueDeclaration): boolean =>
    one.kind !== 'equation' || !unit.values.get(unit.global(one.name.name))?.problem;
  const fixities = only('class').flatMap(({ members }) => members.filter(({ kind }) => kind === 'fixity'));
  const values = new Values(unit, [...only('equation', 'binding', 'signature', 'fixity').filter(isSound), ...fixities]);

  checkTypeDeclarations(unit, types);
  for (const { name, signature } of only('primitive')) checkPrimitive(unit, name, signature);
  if (unit.hasExtension('ExtendedDefaultRules')) unit.defaults = GHCI_DEFAULTS;
  for (const { types: listed, span } of only('default'))
    unit.attempt(span, [], () => {
      unit.defaults = { ...unit.defaults, types: listed.map((type) => unit.checker.reader.type(type, new Map())) };
    });
  for (const { span } of only('program'))
    unit.report({
      message: 'an expression cannot stand alone in a Haskell file',
      span,
      hint: 'write `main = print (…)`, or pass it to --eval',
    });

  const instances: Announced[] = [];
  for (const declaration of only('instance')) {
    const problem = unit.attempt(declaration.span, [], () => instances.push(announce(unit, declaration)));
    if (problem) unit.checker.excuses.set(declaration.head.className.name, problem);
  }
  instances.push(...deriveAll(unit, only('data')));

  values.check();
  for (const declaration of only('class')) checkDefaults(unit, declaration);
  for (const instance of instances) checkInstance(unit, instance);
  unit.settle();
  const own = { values: [...unit.values.keys()], types: [...unit.types.keys()] };
  unit.exports = unit.scope.exports(exports, own, (add) => unit.attempt(source.lineSpan(1), [], add));
}

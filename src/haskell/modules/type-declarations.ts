import { stronglyConnected } from '../../base/components.ts';
import { quoted } from '../../base/text.ts';
import { programError } from '../../source/diagnostic.ts';
import { STAR } from '../core/entities.ts';
import { bareName, type Global } from '../core/globals.ts';
import { applied, arrow, arrows, asFunction, type Type, Unknown } from '../core/type.ts';
import { selector } from '../names/shorthand.ts';
import type * as Written from '../syntax/tree.ts';
import { isSameType, mapType, unknownsIn } from '../types/unify.ts';
import { numbered, partsOfTypes, type TypeVariables } from '../types/written.ts';
import type { Unit } from './unit.ts';

export type TypeDeclaration = Written.DataDeclaration | Written.SynonymDeclaration | Written.ClassDeclaration;

const labelsOf = ({ fields }: Written.ConstructorDeclaration): Written.Name[] =>
  fields.flatMap(({ label }) => label ?? []);

const signaturesOf = ({ members }: Written.ClassDeclaration) => members.filter((member) => member.kind === 'signature');

function declareMembers(unit: Unit, declaration: TypeDeclaration, type: Global): Global[] {
  if (declaration.kind === 'synonym') return [];
  if (declaration.kind === 'class')
    return signaturesOf(declaration).flatMap(({ names }) =>
      names.map((name) => unit.declareValue(name, { className: type })),
    );
  const { constructors, isNewtype } = declaration;
  const cons = constructors.map((written, index) => {
    const { name, fields, style } = written;
    const strict = fields.flatMap(({ isStrict }, place) => (isStrict ? place : []));
    const labels = style === 'record' ? labelsOf(written).map((label) => unit.global(label.name)) : undefined;
    const con = {
      name: unit.global(name.name),
      type,
      index,
      arity: fields.length,
      style,
      labels,
      isNewtype,
      isOnly: constructors.length === 1,
    };
    return unit.declareValue(name, { con: strict.length > 0 ? { ...con, strict } : con });
  });
  // Constructors may share a field, but one may not have it twice.
  const labels = constructors.flatMap((written, index) => {
    const earlier = new Set(
      constructors
        .slice(0, written.style === 'record' ? index : 0)
        .flatMap(labelsOf)
        .map(({ name }) => name),
    );
    return labelsOf(written).filter(({ name }) => !earlier.has(name));
  });
  return [...cons, ...labels.map((label) => unit.declareValue(label, { fieldOf: type }))];
}

/** Brings the names into scope. Their types come later, as those may mention one another. */
export function declareType(unit: Unit, declaration: TypeDeclaration): void {
  const { kind: sort, name, params } = declaration;
  const kinds = params.map(() => new Unknown(1));
  const [dependency] = declaration.kind === 'class' ? declaration.dependencies : [];
  unit.declareType(name, {
    sort,
    params,
    kind: arrows(kinds, sort === 'synonym' ? new Unknown(1) : STAR),
    members: declareMembers(unit, declaration, unit.global(name.name)),
    deciding: dependency?.from.map((param) => params.indexOf(param)),
  });
}

/** Its parameters, and the kind that it has once it is given them all. */
function parametersOf(unit: Unit, { name, params }: TypeDeclaration): [TypeVariables, Type] {
  let { kind } = unit.entities.type(unit.global(name.name));
  const variables = numbered(params);
  if (variables.size < params.length)
    throw programError({ message: `two parameters of ${quoted(name.name)} have one name`, span: name.span });
  for (const [param, { type }] of variables) {
    const [own, rest] = asFunction(kind) ?? [STAR, STAR];
    variables.set(param, { type, kind: own });
    kind = rest;
  }
  return [variables, kind];
}

export const classVariables = (unit: Unit, declaration: Written.ClassDeclaration): TypeVariables =>
  parametersOf(unit, declaration)[0];

function checkData(unit: Unit, declaration: Written.DataDeclaration): void {
  const { entities, checker } = unit;
  const { name, params, constructors } = declaration;
  const [variables] = parametersOf(unit, declaration);
  const whole = applied(
    unit.global(name.name),
    params.map((_, index) => index),
  );
  const typed = constructors.map(({ fields }) => fields.map(({ type }) => checker.reader.type(type, variables)));
  for (const [index, con] of constructors.entries()) {
    entities.value(unit.global(con.name.name)).scheme ??= {
      variables: params,
      context: [],
      type: arrows(typed[index], whole),
    };
    for (const [place, label] of labelsOf(con).entries()) {
      const [global, type] = [unit.global(label.name), arrow(whole, typed[index][place])];
      const info = entities.value(global);
      if (info.scheme && !isSameType(info.scheme.type, type))
        throw programError({
          message: `the field ${quoted(label.name)} has another type in an earlier constructor`,
          span: label.span,
        });
      info.scheme = { variables: params, context: [], type };
      const body = selector(global, entities.constructorsOf(unit.global(name.name)), label.span);
      unit.define({ name: global, parameters: [], body, span: label.span });
    }
  }
}

function checkClass(unit: Unit, declaration: Written.ClassDeclaration): void {
  const { entities, checker } = unit;
  const { name, params, context } = declaration;
  const [variables] = parametersOf(unit, declaration);
  const own = { className: unit.global(name.name), args: params.map((_, index) => index) };
  const superclasses = context.map((constraint) => checker.reader.predicate(constraint, variables));
  const above = new Set(superclasses.map(({ className }) => className));
  for (const className of above)
    for (const next of entities.type(className).superclasses ?? []) above.add(next.className);
  if (above.has(own.className))
    throw programError({ message: `${quoted(name.name)} is its own superclass`, span: name.span });
  entities.type(own.className).superclasses = superclasses;
  for (const { names, signature } of signaturesOf(declaration)) {
    const { scheme } = checker.reader.scheme(signature, variables, params);
    if (!partsOfTypes([signature.type]).some((part) => part.kind === 'variable' && params.includes(part.name)))
      throw programError({
        message: `the type of a method must mention ${quoted(params[0])}, or no instance could be chosen`,
        span: signature.span,
      });
    for (const method of names)
      entities.value(unit.global(method.name)).scheme = { ...scheme, context: [own, ...scheme.context] };
  }
}

function mentionedBy(declaration: TypeDeclaration): string[] {
  const signatures = declaration.kind === 'class' ? signaturesOf(declaration).map(({ signature }) => signature) : [];
  const constraints =
    declaration.kind === 'class' ? [declaration, ...signatures].flatMap(({ context }) => context) : [];
  const types =
    declaration.kind === 'data'
      ? declaration.constructors.flatMap(({ fields }) => fields.map(({ type }) => type))
      : declaration.kind === 'synonym'
        ? [declaration.body]
        : signatures.map(({ type }) => type);
  return [
    ...constraints.map(({ className }) => className.name),
    ...partsOfTypes(types).flatMap((part) => (part.kind === 'named' ? part.name.name : [])),
  ];
}

/** Checks each after those that it mentions, and gives their constructors, fields and methods their types. */
export function checkTypeDeclarations(unit: Unit, declarations: readonly TypeDeclaration[]): void {
  const { entities } = unit;
  const byName = new Map(declarations.toReversed().map((declaration) => [declaration.name.name, declaration]));
  const needs = (declaration: TypeDeclaration): TypeDeclaration[] =>
    mentionedBy(declaration).flatMap((name) => byName.get(name) ?? []);
  const infoOf = ({ name }: TypeDeclaration) => entities.type(unit.global(name.name));
  const isSynonym = ({ kind }: TypeDeclaration): boolean => kind === 'synonym';

  function checkSynonym(declaration: Written.SynonymDeclaration): void {
    const [variables, kind] = parametersOf(unit, declaration);
    const body = unit.checker.reader.type(declaration.body, variables, kind);
    mapType(body, (leaf) => {
      if (typeof leaf !== 'string' || entities.type(leaf).sort !== 'synonym') return leaf;
      throw programError({
        message: `the synonym ${quoted(bareName(leaf))} contains itself`,
        span: declaration.name.span,
        hint: 'a recursive type needs `data` or `newtype`',
      });
    });
    infoOf(declaration).body = body;
  }

  for (const group of stronglyConnected([...byName.values()].reverse(), needs)) {
    const synonyms = stronglyConnected(group.filter(isSynonym), (one) =>
      needs(one).filter((other) => isSynonym(other) && group.includes(other)),
    );
    const members = group.flatMap((declaration) => infoOf(declaration).members);
    const problem = unit.attempt(group[0].span, members, () => {
      for (const declaration of [...synonyms.flat(), ...group.filter((one) => !isSynonym(one))])
        if (declaration.kind === 'synonym') checkSynonym(declaration);
        else if (declaration.kind === 'data') checkData(unit, declaration);
        else checkClass(unit, declaration);
    });
    for (const info of group.map(infoOf)) {
      for (const unknown of unknownsIn([info.kind])) unknown.is = STAR;
      info.problem = problem;
    }
    if (problem) for (const member of members) entities.value(member).scheme = undefined;
  }
}

import { recurse } from '../../base/recursion.ts';
import { didYouMean } from '../../base/suggest.ts';
import { quoted } from '../../base/text.ts';
import { programError } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import { defaultOf, type Instance, methodOf } from '../core/entities.ts';
import { bareName, type Global } from '../core/globals.ts';
import type { Expr } from '../core/tree.ts';
import type { Predicate, Scheme } from '../core/type.ts';
import { gather, type Member } from '../names/groups.ts';
import type { Names } from '../names/scope.ts';
import type * as Written from '../syntax/tree.ts';
import type { Reason } from '../types/errors.ts';
import { showScheme, TypePrinter } from '../types/print.ts';
import { isSamePredicate } from '../types/solve.ts';
import { substitute, substituteIn } from '../types/unify.ts';
import { numbered, type TypeVariables, variablesIn } from '../types/written.ts';
import { classVariables } from './type-declarations.ts';
import type { Unit } from './unit.ts';

/** An instance that is known to exist, and whose methods are yet to be checked. */
export interface Announced {
  readonly instance: Instance;
  readonly variables: TypeVariables;
  readonly members: readonly Written.ValueDeclaration[];
  /** What the names in its methods mean, if it is derived. */
  readonly names?: Names;
  readonly span: Span;
}

export function addInstance(
  unit: Unit,
  head: Predicate,
  variables: readonly string[],
  context: readonly Predicate[],
  span: Span,
): Instance {
  if (unit.entities.instancesOf(head.className).some((other) => isSamePredicate(other.head, head)))
    throw programError({
      message: `there is already an instance ${quoted(new TypePrinter(variables).predicate(head))}`,
      span,
      hint: 'a type has one instance of a class: keep either this, or the one that is derived or imported',
    });
  const name = unit.global(`${bareName(head.className)}#${unit.instances.length}`);
  const instance = { name, head, variables, context, parameters: [], superclasses: [] };
  unit.instances.push(instance);
  unit.entities.addInstance(instance);
  return instance;
}

export function announce(unit: Unit, { head, context, members }: Written.InstanceDeclaration): Announced {
  const { reader } = unit.checker;
  const names = variablesIn([head, ...context].flatMap(({ args }) => args));
  const variables = numbered(names);
  const predicates = context.map((constraint) => reader.predicate(constraint, variables));
  const instance = addInstance(unit, reader.predicate(head, variables), names, predicates, head.span);
  return { instance, variables, members, span: head.span };
}

/** The equations of one method, in a class or an instance. */
interface Method {
  readonly member: Member;
  readonly name: Global;
  readonly scheme: Scheme;
}

function checkMethod(
  unit: Unit,
  { member, name, scheme }: Method,
  { variables, names }: Pick<Announced, 'variables' | 'names'>,
  because: Reason,
): void {
  const { span } = member.binder;
  unit.infer(span, [name], (checker) => {
    const written = unit.resolver(names).bodyOf(member);
    const body: Expr = member.signature
      ? { kind: 'annotated', body: written, signature: member.signature, span: member.signature.span }
      : written;
    const checking = checker.assuming(checker.renamed(scheme), because.span, variables, (type) => {
      const visible = checker.typeVariables;
      if (!unit.hasExtension('ScopedTypeVariables')) checker.typeVariables = new Map();
      return body.kind === 'annotated'
        ? checker.annotated(body, { type, because }, visible)
        : checker.check(body, { type, because });
    });
    unit.define({ name, parameters: recurse(checking), body, span });
  });
}

/** The equations of a class or an instance, each with the type that its class gives it. */
function methodsIn(
  unit: Unit,
  className: Global,
  declarations: readonly Written.ValueDeclaration[],
  nameFor: (method: Global) => Global,
): Method[] {
  const methods = new Map(unit.entities.type(className).members.map((method) => [bareName(method), method]));
  const members = gather(declarations, (problem, name) => {
    const method = methods.get(name);
    unit.report(problem, method ? [nameFor(method)] : []);
  });
  return members.flatMap((member): Method[] => {
    const { name, span } = member.binder;
    const method = member.kind === 'equations' ? methods.get(name) : undefined;
    const scheme = method && unit.entities.value(method).scheme;
    if (scheme) return [{ member, name: nameFor(method), scheme }];
    const hint = didYouMean(name, methods.keys()) ?? `its methods are ${[...methods.keys()].slice(0, 12).join(', ')}`;
    unit.report({ message: `${quoted(name)} is not a method of the class ${bareName(className)}`, span, hint });
    return [];
  });
}

export function checkDefaults(unit: Unit, declaration: Written.ClassDeclaration): void {
  const className = unit.global(declaration.name.name);
  if (unit.entities.type(className).problem) return;
  const equations = declaration.members.filter(({ kind }) => kind === 'equation' || kind === 'binding');
  for (const method of methodsIn(unit, className, equations, defaultOf)) {
    const because = {
      span: declaration.name.span,
      says: () => `this class gives it the type ${showScheme(method.scheme)}`,
    };
    checkMethod(unit, method, { variables: classVariables(unit, declaration) }, because);
  }
}

/** A method's type at one instance. The instance's variables and constraints come first. */
function atInstance({ variables, context, type }: Scheme, instance: Instance): Scheme {
  const { args } = instance.head;
  const own = variables.slice(args.length).map((name) => (instance.variables.includes(name) ? `${name}'` : name));
  const types = [...args, ...own.map((_, index) => instance.variables.length + index)];
  return {
    variables: [...instance.variables, ...own],
    context: [...instance.context, ...context.slice(1).map((predicate) => substituteIn(predicate, types))],
    type: substitute(type, types),
  };
}

export function checkInstance(unit: Unit, { instance, variables, members, names, span }: Announced): void {
  const { head, context } = instance;
  const { superclasses = [] } = unit.entities.type(head.className);
  instance.problem = unit.infer(span, [], (checker) => {
    const rigids = checker.assume({ variables: instance.variables, context }, span);
    instance.parameters = rigids.parameters;
    instance.superclasses = superclasses.map((superclass) =>
      checker.want(substituteIn(substituteIn(superclass, head.args), rigids.types), span),
    );
  });

  const nameFor = (method: Global): Global => methodOf(instance.name, bareName(method));
  for (const { member, name, scheme: general } of methodsIn(unit, head.className, members, nameFor)) {
    const scheme = atInstance(general, instance);
    const because = {
      span,
      says: () => `in this instance, ${quoted(member.binder.name)} has type ${showScheme({ ...scheme, context: [] })}`,
    };
    checkMethod(unit, { member, name, scheme }, { variables, names }, because);
  }
}

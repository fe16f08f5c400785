import { remembered } from '../../base/collections.ts';
import type { Diagnostic } from '../../source/diagnostic.ts';
import type { Fixity } from '../syntax/tree.ts';
import { type Global, moduleOf, tupleSize } from './globals.ts';
import type { Definition, Dictionary, Parameter } from './tree.ts';
import { arrows, listOf, type Predicate, type Scheme, type Type, tupleOf } from './type.ts';

// What one module knows of another.

export interface ConstructorInfo {
  readonly name: Global;
  readonly type: Global;
  /** Its place in the declaration. */
  readonly index: number;
  readonly arity: number;
  readonly style: 'prefix' | 'infix' | 'record';
  readonly labels?: readonly Global[];
  /** The places of its strict fields. */
  readonly strict?: readonly number[];
  readonly isNewtype?: boolean;
  /** Whether its type has no other. */
  readonly isOnly?: boolean;
}

export interface ValueInfo {
  /** Absent until it is inferred, and if `problem` prevents that. */
  scheme?: Scheme;
  fixity?: Fixity;
  problem?: Diagnostic;
  readonly con?: ConstructorInfo;
  /** For a method: its class. Its first dictionary is for that. */
  readonly className?: Global;
  /** For a field: its type. */
  readonly fieldOf?: Global;
}

export interface TypeInfo {
  readonly sort: 'data' | 'synonym' | 'class';
  readonly params: readonly string[];
  /** Written as a type, with `*` for the types of values. A class's ends in `*` too. */
  kind: Type;
  /** Its constructors and fields, or its methods. */
  readonly members: readonly Global[];
  problem?: Diagnostic;
  /** What a synonym stands for. */
  body?: Type;
  superclasses?: readonly Predicate[];
  /** The places of the parameters that decide the others. */
  readonly deciding?: readonly number[];
}

export interface Instance {
  readonly name: Global;
  readonly head: Predicate;
  readonly variables: readonly string[];
  context: readonly Predicate[];
  /** One for each constraint of the context. The superclasses' dictionaries are made of them. */
  parameters: readonly Parameter[];
  superclasses: readonly Dictionary[];
  /** Why it cannot be used, if a superclass has no instance. */
  problem?: Diagnostic;
}

export const methodOf = (instance: Global, method: string): Global => `${instance} ${method}`;
export const defaultOf = (method: Global): Global => method.replace(' ', ' default ');

/** Names as they are written, each with what it means. */
export interface Exports {
  readonly values: ReadonlyMap<string, Global>;
  readonly types: ReadonlyMap<string, Global>;
  /** What GHC's module of this name has, and ours does not. */
  readonly lacks: readonly string[];
}

export interface CompiledModule {
  readonly name: string;
  readonly imports: readonly string[];
  exports: Exports;
  readonly values: Map<Global, ValueInfo>;
  readonly types: Map<Global, TypeInfo>;
  readonly instances: Instance[];
  readonly definitions: { get(name: Global): Definition | undefined; keys(): Iterable<Global> };
}

export const STAR = '*';

const constructorInfo = (con: ConstructorInfo, variables: number, fields: readonly Type[], type: Type): ValueInfo => ({
  con,
  scheme: {
    variables: Array.from({ length: variables }, (_, index) => String.fromCharCode(97 + (index % 26))),
    context: [],
    type: arrows(fields, type),
  },
  fixity: con.name === ':' ? { precedence: 5, grouping: 'right' } : undefined,
});

function builtInValue(name: Global): ValueInfo | undefined {
  const [list, size] = [listOf(0), tupleSize(name)];
  if (name === '[]') return constructorInfo({ name, type: '[]', index: 0, arity: 0, style: 'prefix' }, 1, [], list);
  if (name === ':')
    return constructorInfo({ name, type: '[]', index: 1, arity: 2, style: 'infix' }, 1, [0, list], list);
  if (size === undefined) return undefined;
  const parts = Array.from({ length: size }, (_, index) => index);
  const con = { name, type: name, index: 0, arity: size, style: 'prefix', isOnly: true } as const;
  return constructorInfo(con, size, parts, tupleOf(parts));
}

function builtInType(name: Global): TypeInfo | undefined {
  const size = name === '[]' ? 1 : name === '->' ? 2 : tupleSize(name);
  if (size === undefined) return undefined;
  const params = Array.from({ length: size }, () => STAR);
  const members = name === '[]' ? ['[]', ':'] : name === '->' ? [] : [name];
  return { sort: 'data', params, kind: arrows(params, STAR), members };
}

const builtInValues = new Map<Global, ValueInfo | undefined>();

/** All the modules of one program. */
export class Entities {
  readonly modules = new Map<string, CompiledModule>();
  private readonly byClass = new Map<Global, Instance[]>();
  private readonly byName = new Map<Global, Instance>();

  add(module: CompiledModule): void {
    this.modules.set(module.name, module);
    for (const instance of module.instances) this.addInstance(instance);
  }

  addInstance(instance: Instance): void {
    remembered(this.byClass, instance.head.className, () => []).push(instance);
    this.byName.set(instance.name, instance);
  }

  /** From now on it is not chosen. Code that has chosen it already still runs. */
  withdraw(instance: Instance): void {
    const { className } = instance.head;
    this.byClass.set(
      className,
      this.instancesOf(className).filter((other) => other !== instance),
    );
  }

  instancesOf(className: Global): readonly Instance[] {
    return this.byClass.get(className) ?? [];
  }

  instance(name: Global): Instance {
    return this.byName.get(name) ?? missing(name);
  }

  findValue(name: Global): ValueInfo | undefined {
    const module = this.modules.get(moduleOf(name));
    return module ? module.values.get(name) : remembered(builtInValues, name, () => builtInValue(name));
  }

  value(name: Global): ValueInfo {
    return this.findValue(name) ?? missing(name);
  }

  con(name: Global): ConstructorInfo {
    return this.value(name).con ?? missing(name);
  }

  findType(name: Global): TypeInfo | undefined {
    return this.modules.get(moduleOf(name))?.types.get(name) ?? builtInType(name);
  }

  type(name: Global): TypeInfo {
    return this.findType(name) ?? missing(name);
  }

  constructorsOf(type: Global): ConstructorInfo[] {
    return this.type(type).members.flatMap((member) => this.value(member).con ?? []);
  }

  definition(name: Global): Definition | undefined {
    return this.modules.get(moduleOf(name))?.definitions.get(name);
  }
}

function missing(name: Global): never {
  throw new Error(`${name} is not declared`);
}

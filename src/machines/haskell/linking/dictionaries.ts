import { remembered } from '../../../base/collections.ts';
import type { Entities } from '../../../haskell/core/entities.ts';
import type { Global } from '../../../haskell/core/globals.ts';
import type { Dictionary, Parameter } from '../../../haskell/core/tree.ts';
import { spine, type Type } from '../../../haskell/core/type.ts';
import { match, substitute } from '../../../haskell/types/unify.ts';
import type { Dict } from '../code.ts';

export type DictEnv = ReadonlyMap<number, Dict>;

export const keyOf = (dicts: readonly Dict[]): string => dicts.map(({ id }) => id).join();

export const given = (outer: DictEnv, parameters: readonly Parameter[] = [], dicts: readonly Dict[]): DictEnv =>
  parameters.length === 0
    ? outer
    : new Map([...outer, ...parameters.map(({ id }, index) => [id, dicts[index]] as const)]);

/** Works out dictionaries while code is linked, so that a method is chosen once and not at each call. */
export class Dictionaries {
  private readonly all = new Map<string, Dict>();

  constructor(private readonly entities: Entities) {}

  private dict(instance: string, args: readonly Dict[], typeName?: string): Dict {
    return remembered(this.all, `${instance}(${typeName ?? keyOf(args)})`, () => ({
      id: this.all.size,
      instance,
      args,
      typeName,
    }));
  }

  of({ is }: Dictionary, env: DictEnv): Dict {
    switch (is?.kind) {
      case 'instance':
        return this.dict(is.name, this.each(is.args, env));
      case 'superclass':
        return this.superclass(this.of(is.of, env), is.index);
      case 'typeable':
        return this.dict('Typeable', [], is.typeName);
      default: {
        const dict = is && env.get(is.id);
        if (!dict) throw new Error('a constraint was left without its dictionary');
        return dict;
      }
    }
  }

  each(dictionaries: readonly Dictionary[] = [], env: DictEnv): Dict[] {
    return dictionaries.map((dictionary) => this.of(dictionary, env));
  }

  superclass(dict: Dict, index: number): Dict {
    const { parameters, superclasses } = this.entities.instance(dict.instance);
    return this.of(superclasses[index], given(new Map(), parameters, dict.args));
  }

  /** The type constructor that an instance is for. */
  headOf(dict: Dict): Global | undefined {
    const [head] = spine(this.entities.instance(dict.instance).head.args[0]);
    return typeof head === 'string' ? head : undefined;
  }

  /** The types that it is the instance for, with a number wherever that says nothing. */
  typesOf(dict: Dict): Type[] {
    if (dict.typeName !== undefined) return [0];
    const { head, context } = this.entities.instance(dict.instance);
    const found: Type[] = [];
    for (const [index, { args }] of context.entries())
      for (const [place, type] of this.typesOf(dict.args[index]).entries()) match(args[place], type, found);
    return head.args.map((arg) => substitute(arg, found));
  }
}

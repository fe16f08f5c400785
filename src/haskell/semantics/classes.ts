import { remembered } from '../../base/collections.ts';
import { defaultOf, type Entities, methodOf } from '../core/entities.ts';
import { bareName, type Global } from '../core/globals.ts';
import type { Definition, Dictionary, Parameter } from '../core/tree.ts';
import { type Dict, type Env, extended, lookUp } from './values.ts';

/** Keeps one thing for each name and list of dictionaries. */
export class Shared<Name, Thing> {
  private thing: Thing | undefined;
  private readonly further = new Map<Name | Dict, Shared<Name, Thing>>();

  private after(key: Name | Dict): Shared<Name, Thing> {
    return remembered(this.further, key, () => new Shared());
  }

  get(name: Name, dicts: readonly Dict[], make: () => Thing): Thing {
    let place = this.after(name);
    for (const dict of dicts) place = place.after(dict);
    place.thing ??= make();
    return place.thing;
  }
}

export const withDicts = (env: Env, parameters: readonly Parameter[] = [], dicts: readonly Dict[]): Env =>
  parameters.reduce((outer, { id }, place) => extended(outer, id, dicts[place]), env);

/** Dictionaries are values of the run: they are built, passed in the environment, and asked for their methods. */
export class Classes {
  private readonly built = new Shared<Global, Dict>();
  private readonly types = new Shared<string, Dict>();

  constructor(private readonly entities: Entities) {}

  dict({ is }: Dictionary, env: Env): Dict {
    switch (is?.kind) {
      case 'parameter':
        return lookUp(env, is.id);
      case 'instance': {
        const context = this.dicts(is.args, env);
        return this.built.get(is.name, context, () => ({ instance: is.name, context }));
      }
      case 'superclass':
        return this.superclass(this.dict(is.of, env), is.index);
      case 'typeable':
        return this.types.get(is.typeName, [], () => ({ instance: is.typeName, context: [], isTypeable: true }));
      default:
        throw new Error('a constraint has no evidence');
    }
  }

  dicts(dictionaries: readonly Dictionary[] = [], env: Env): Dict[] {
    return dictionaries.map((dictionary) => this.dict(dictionary, env));
  }

  superclass({ instance, context }: Dict, index: number): Dict {
    const { parameters, superclasses } = this.entities.instance(instance);
    return this.dict(superclasses[index], withDicts(undefined, parameters, context));
  }

  /** The instance's own definition gets the dictionaries of its context. The class's default gets the instance. */
  method(name: Global, [dict, ...others]: readonly Dict[]): [Definition | undefined, readonly Dict[]] {
    const own = this.entities.definition(methodOf(dict.instance, bareName(name)));
    return own ? [own, [...dict.context, ...others]] : [this.entities.definition(defaultOf(name)), [dict, ...others]];
  }
}

import type { ConstructorInfo, Entities } from '../../../haskell/core/entities.ts';
import { base } from '../../../haskell/core/globals.ts';
import { Data, type Ref, Scalar } from '../values.ts';

const opaque = (name: string): ConstructorInfo => ({
  name: base(name),
  type: base(name),
  index: 0,
  arity: 1,
  style: 'prefix',
});

/** The machine keeps the cells of an array, and the thunk that an IORef overwrites, as fields. */
export const [VECTOR, REFERENCE, CONTENTS] = ['Vector', 'IORef', 'Contents'].map(opaque);

/** Makes the library's commonest values. Each is told the step that makes it. */
export class Maker {
  readonly nil: ConstructorInfo;
  readonly cons: ConstructorInfo;
  readonly true: ConstructorInfo;
  readonly false: ConstructorInfo;
  readonly orderings: readonly ConstructorInfo[];

  constructor(private readonly entities: Entities) {
    [this.nil, this.cons] = entities.constructorsOf('[]');
    [this.false, this.true] = entities.constructorsOf(base('Bool'));
    this.orderings = entities.constructorsOf(base('Ordering'));
  }

  data(name: string, fields: readonly Ref[], step: number): Data {
    return new Data(this.entities.con(name.startsWith('(') ? name : base(name)), fields, step);
  }

  bool(isTrue: boolean, step: number): Data {
    return new Data(isTrue ? this.true : this.false, NO_REFS, step);
  }

  list(elements: readonly Ref[], step: number, end: Ref = new Data(this.nil, NO_REFS, step)): Ref {
    let list = end;
    for (let index = elements.length - 1; index >= 0; index--)
      list = new Data(this.cons, [elements[index], list], step);
    return list;
  }

  string(text: string, step: number): Data {
    const characters: Ref[] = [];
    for (const character of text) characters.push(new Scalar('Char', character.codePointAt(0) ?? 0, step));
    return this.list(characters, step) as Data;
  }
}

export const NO_REFS: readonly Ref[] = [];

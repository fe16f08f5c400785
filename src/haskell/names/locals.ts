import { remembered } from '../../base/collections.ts';
import { quoted } from '../../base/text.ts';
import { programError } from '../../source/diagnostic.ts';
import type { Binder } from '../core/tree.ts';

/** The local names in scope, as a walk over an expression comes to them and leaves them. */
export class Locals {
  private readonly byName = new Map<string, Binder[]>();
  private readonly entered: Binder[] = [];

  /** Something to give `leave`. */
  get mark(): number {
    return this.entered.length;
  }

  /** Binders that come into scope together, and so must differ. */
  enter(binders: readonly Binder[]): void {
    const seen = new Map<string, Binder>();
    for (const binder of binders) {
      if (binder.isHidden) continue;
      const earlier = seen.get(binder.name);
      if (earlier)
        throw programError({
          message: `two variables here are called ${quoted(binder.name)}`,
          span: binder.span,
          related: { span: earlier.span, label: 'the first is here' },
          hint: 'rename one; to test that they are equal, use `==` in a guard',
        });
      seen.set(binder.name, binder);
      remembered(this.byName, binder.name, () => []).push(binder);
      this.entered.push(binder);
    }
  }

  leave(mark: number): void {
    for (const { name } of this.entered.splice(mark)) this.byName.get(name)?.pop();
  }

  find(name: string): Binder | undefined {
    return this.byName.get(name)?.at(-1);
  }

  names(): string[] {
    return [...new Set(this.entered.map(({ name }) => name))];
  }
}

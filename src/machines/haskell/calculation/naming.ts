import { isOperatorName } from '../../../haskell/core/globals.ts';
import type { Name } from './term.ts';

/** The names that the forms around a place bind, innermost first. */
export interface Binders {
  readonly names: readonly Name[];
  readonly outer: Binders | undefined;
}

const SERIES = ['xs ys zs ws', 'x y z w', 'f g h'].map((names) => names.split(' '));

/** `x`, `x'`, `x2`, `x3`, … */
function variant(text: string, attempt: number): string {
  if (attempt === 0 || isOperatorName(text)) return text + '!'.repeat(attempt);
  return attempt === 1 ? `${text}'` : `${text.replace(/'+$/, '')}${attempt}`;
}

/** Spells the names of one line, so that each means there what it means in the machine. */
export class Naming {
  private readonly uses: [Name, Binders | undefined][] = [];
  private readonly bound = new Set<Name>();
  /** The outer names that the program does not have, and so must not look like any that it does. */
  readonly madeUp = new Set<Name>();

  constructor(private readonly isDeclared: (text: string) => boolean) {}

  note(name: Name, around: Binders | undefined): void {
    if (name.sort === 'bound') this.bound.add(name);
    else this.uses.push([name, around]);
  }

  settle(): void {
    const free = new Set(this.uses.map(([name]) => name));
    const taken = new Set([...free].filter(({ sort }) => sort === 'global').map(({ text }) => text));
    const written = new Set([...this.bound, ...free].filter((name) => !this.madeUp.has(name)).map(({ text }) => text));
    const tried = new Map<string, number>();
    const isFree = (text: string): boolean => !taken.has(text) && !written.has(text) && !this.isDeclared(text);
    const respell = (name: Name, first: number): void => {
      let attempt = tried.get(name.text) ?? first;
      while (!isFree(variant(name.text, attempt))) attempt++;
      if (attempt > 0) tried.set(name.text, attempt);
      name.text = variant(name.text, attempt);
    };
    for (const name of free) {
      if (name.sort === 'global') continue;
      if (this.madeUp.has(name)) name.text = SERIES.find(([first]) => first === name.text)?.find(isFree) ?? name.text;
      if (this.madeUp.has(name)) respell(name, 0);
      else if (taken.has(name.text)) respell(name, 1);
      taken.add(name.text);
    }
    const capturing = new Set<Name>();
    for (const [{ text }, around] of this.uses)
      for (let binders = around; binders; binders = binders.outer)
        for (const name of binders.names) if (name.text === text) capturing.add(name);
    for (const name of capturing) {
      respell(name, 1);
      taken.add(name.text);
    }
  }
}

import { DEFAULT_FIXITY } from '../../names/fixity.ts';
import type { Declaration, Fixity, Name } from '../../syntax/tree.ts';

const STANDARD: readonly [Fixity['grouping'], number, string][] = [
  ['right', 9, '.'],
  ['right', 8, '^'],
  ['left', 7, '* / % div mod quot rem'],
  ['left', 6, '+ -'],
  ['right', 5, ': ++'],
  ['none', 5, '\\\\'],
  ['none', 4, '== /= != <> < <= > >= elem notElem'],
  ['right', 3, '&&'],
  ['right', 2, '||'],
  ['left', 1, '>> >>='],
  ['right', 0, '$ $! seq'],
  ['left', 0, 'on'],
];

const STANDARD_FIXITIES: ReadonlyMap<string, Fixity> = new Map(
  STANDARD.flatMap(([grouping, precedence, names]) =>
    names.split(' ').map((name) => [name, { precedence, grouping }] as const),
  ),
);

export const fixitiesIn = (declarations: readonly Declaration[]): [string, Fixity][] =>
  declarations.flatMap((declaration) =>
    declaration.kind === 'fixity'
      ? declaration.names.map(({ name }): [string, Fixity] => [name, declaration.fixity])
      : [],
  );

/** The fixity of each name, at the place in a file that is being converted. */
export class Fixities {
  moduleName = 'Main';
  /** The fixity declarations at the top of the file. */
  readonly declared = new Map<string, Fixity>();
  /** The file's own functions and operators. They do not inherit the fixity of the prelude's. */
  readonly defined = new Set<string>();
  /** Each local fixity so far, for an expression that is typed into the debugger. */
  readonly seen = new Map<string, Fixity>();
  private readonly locals = new Map<string, Fixity>();
  private readonly hidden: [name: string, outer: Fixity | undefined][] = [];

  readonly of = ({ name, qualifier }: Name): Fixity => {
    const local = qualifier === undefined ? this.locals.get(name) : undefined;
    const own = this.declared.get(name) ?? (this.defined.has(name) ? DEFAULT_FIXITY : undefined);
    const isOwn = qualifier === undefined || qualifier === this.moduleName;
    return local ?? (isOwn ? own : undefined) ?? STANDARD_FIXITIES.get(name) ?? DEFAULT_FIXITY;
  };

  /** What to give `leave`, to end the scopes that start after now. */
  get mark(): number {
    return this.hidden.length;
  }

  /** Brings in a local name. A fixity at the top that belongs to nothing there is taken to be meant for it. */
  bind(name: string, fixity?: Fixity): void {
    if (fixity) this.seen.set(name, fixity);
    const meant = this.defined.has(name) ? undefined : this.declared.get(name);
    this.hidden.push([name, this.locals.get(name)]);
    this.locals.set(name, fixity ?? meant ?? DEFAULT_FIXITY);
  }

  leave(mark: number): void {
    for (const [name, outer] of this.hidden.splice(mark).reverse()) {
      if (outer) this.locals.set(name, outer);
      else this.locals.delete(name);
    }
  }
}

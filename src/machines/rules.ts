/** One row of a machine's rule table, in the slides' letters. It feeds the Rule panel, `help` and the manual. */
export interface Rule {
  readonly name: string;
  readonly when: string;
  /** Each part of the configuration before and after. One that is left out stays as it is. */
  readonly changes: Readonly<Record<string, readonly [before: string, after: string]>>;
  /** Set if it is not from the course. */
  readonly isAdded?: boolean;
}

/** A letter of a rule, and what it stands for in one configuration. */
export type Letter = readonly [letter: string, value: string];

export interface RuleBook<C> {
  /** The parts of a configuration, in the slides' order. */
  readonly parts: readonly string[];
  /** How to read the rules. */
  readonly legend: string;
  /** The words of its panels that a newcomer may look up. */
  readonly terms?: Readonly<Record<string, string>>;
  readonly table: readonly Rule[];
  /** The facts that make the next rule the one it is, where the next instruction alone does not. */
  reason?(config: C): string | undefined;
  /** The rule that is next to be tried. Each value is cut short after `limit` characters. */
  at(config: C, limit: number): { readonly rule: Rule; readonly letters: readonly Letter[] } | undefined;
}

/** A rule may have several rows, as `op` does. */
export const ruleNames = (table: readonly Rule[]): string[] => [...new Set(table.map(({ name }) => name))];

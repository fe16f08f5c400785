import { colonList } from './stack.ts';

/** One part of a configuration, as `trace --format json` has it: a count, a text, a stack or code, or a state. */
export type Field = number | string | readonly string[] | Readonly<Record<string, string>>;

export function showField(field: Field): string {
  if (typeof field !== 'object') return String(field) || '-';
  if (Array.isArray(field)) return colonList(field);
  return (
    Object.entries(field)
      .map(([name, value]) => `${name} = ${value}`)
      .join(', ') || '-'
  );
}

/** What one unfinished call has saved, as a configuration has them. */
export interface Saved {
  readonly S: readonly string[];
  readonly E: readonly string[];
  readonly C: readonly string[];
  readonly status: string;
}

/** For a machine with a dump: what its `E` and `D` fields leave out. */
export interface Remainder {
  readonly inheritsAny: boolean;
  /** The rest of E, as strings like those of `E`. */
  inherited(): string[];
  /** One for each binding of E, its own and then the inherited. */
  statuses(): string[];
  /** Innermost first. */
  dump(): Saved[];
}

/** A node of the slides' picture of a stack. Its latest child is first. */
export interface StackNode {
  readonly label: string;
  readonly isFunction: boolean;
  readonly isPrescribed?: boolean;
  readonly children: readonly StackNode[];
}

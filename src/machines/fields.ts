import { colonList } from './stack.ts';

/** One part of a configuration, as `trace --format json` has it: a count, a text, a stack or code, or a state. */
export type Field = number | string | readonly string[] | Readonly<Record<string, string>>;

export function showField(field: Field): string {
  if (typeof field !== 'object') return String(field);
  if (Array.isArray(field)) return colonList(field);
  return (
    Object.entries(field)
      .map(([name, value]) => `${name} = ${value}`)
      .join(', ') || '-'
  );
}

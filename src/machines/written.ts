import { MAX_PRINTED_CHARACTERS } from '../base/limits.ts';
import type { Config } from './config.ts';
import { type Saved, showField } from './fields.ts';
import type { Machine } from './machine.ts';
import { colonList } from './stack.ts';

// A table is for reading, so unless it is asked for in full its cells are cut short.
export const CELL_LIMIT = 400;

const withStatuses = (bindings: readonly string[], statuses: readonly string[]): string[] =>
  bindings.map((binding, index) => (binding === '…' ? binding : `${binding} (status ${statuses[index]})`));

/** The slides' `(S, E, C, (S, E, C, -))`. Each E there includes those further in. */
function showDump(dump: readonly Saved[]): string {
  let [text, whole] = ['-', ''];
  for (const { S, E, C } of dump.toReversed()) {
    whole = [E.join(' : '), whole].filter(Boolean).join(' : ');
    text = `(${colonList(S)}, ${whole || '-'}, ${colonList(C)}, ${text})`;
    if (text.length > MAX_PRINTED_CHARACTERS) return `${text.slice(0, MAX_PRINTED_CHARACTERS)}…`;
  }
  return text;
}

/** Each part of a configuration as text. In full, E has its statuses and all that it inherits, and D is not just counted. */
export function cellsOf(
  machine: Machine,
  config: Config,
  isFull: boolean,
  limit = isFull ? MAX_PRINTED_CHARACTERS : CELL_LIMIT,
): Record<string, string> {
  const fields = (isFull && machine.inFull ? machine.inFull : machine).fields(config, limit);
  const cells = Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, showField(field)]));
  const remainder = machine.dump?.remainder(config, limit);
  if (!remainder) return cells;
  const own = fields.E as readonly string[];
  if (!isFull) return { ...cells, E: colonList(remainder.inheritsAny && own.at(-1) !== '…' ? [...own, '…'] : own) };
  const E = colonList(withStatuses([...own, ...remainder.inherited()], remainder.statuses()));
  return { ...cells, E, D: showDump(remainder.dump()) };
}

export const columnsOf = (machine: Machine): string[] => Object.keys(machine.fields(machine.start, 1));

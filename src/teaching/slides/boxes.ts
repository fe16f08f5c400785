import type { Config } from '../../machines/config.ts';
import { type Field, type StackNode, showField } from '../../machines/fields.ts';
import type { Machine } from '../../machines/machine.ts';
import { colonList } from '../../machines/stack.ts';

/** One row of a box. `lines` has its text, and then the meaning of each name that is new in it. */
export interface Part {
  readonly name: string;
  readonly status?: string;
  readonly trees?: readonly StackNode[];
  readonly lines: readonly string[];
}

const LONGEST_UNNAMED = 36;
// A long list is named in pieces of this many items, counted from its end, so that a name lasts for several steps.
const PIECE = 4;

/** Makes the boxes of the course's chapter 5, and remembers the names that it has given to long codes and dumps. */
export class Boxes {
  private readonly names = new Map<string, string>();
  private readonly counts = new Map<string, number>();
  private fresh: string[] = [];

  constructor(private readonly machine: Machine) {}

  private nameFor(letter: string, text: string): string {
    const known = this.names.get(letter + text);
    if (known) return known;
    this.counts.set(letter, (this.counts.get(letter) ?? 0) + 1);
    const name = `${letter}_${this.counts.get(letter)}`;
    this.names.set(letter + text, name);
    this.fresh.unshift(`${name} = ${text}`);
    return name;
  }

  private list(letter: string, items: readonly string[]): string {
    if (items.length <= PIECE || colonList(items).length <= LONGEST_UNNAMED) return colonList(items);
    let rest: string[] = [];
    let end = items.length;
    for (; end > PIECE; end -= PIECE)
      rest = [this.nameFor(letter, colonList([...items.slice(end - PIECE, end), ...rest]))];
    return colonList([...items.slice(0, end), ...rest]);
  }

  private part(name: string, make: () => string): Part {
    this.fresh = [];
    const text = make();
    const [first, ...others] = this.fresh;
    // A name that is new and stands alone is defined on the spot.
    if (first?.startsWith(`${text} = `)) return { name, lines: [first, ...others.map((line) => `where ${line}`)] };
    return { name, lines: [text, ...this.fresh.map((line) => `where ${line}`)] };
  }

  of(config: Config): Part[] {
    const { machine } = this;
    const fields = machine.fields(config, Infinity);
    const remainder = machine.dump?.remainder(config, Infinity);
    const statuses = remainder?.statuses() ?? [];
    const own = remainder ? (fields.E as readonly string[]) : [];
    // The slides put a binding's status before its value.
    const bindings = [...own, ...(remainder?.inherited() ?? [])].map((binding, index) =>
      binding.replace(' = ', ` = ⟨${statuses[index]}⟩ `),
    );

    const dump = (): string => {
      let [name, count] = ['-', 0];
      for (const { S, E, C, status } of remainder?.dump().reverse() ?? []) {
        count += E.length;
        const saved = [
          `⟨${status}⟩ ${colonList(S)}`,
          this.list('E', bindings.slice(bindings.length - count)),
          this.list('C', C),
          name,
        ];
        name = this.nameFor('D', `(${saved.join(', ')})`);
      }
      return name;
    };
    const textOf = (name: string, field: Field): string => {
      if (remainder && name === 'D') return dump();
      if (remainder && name === 'E') return this.list('E', bindings);
      return name === 'C' && Array.isArray(field) ? this.list('C', field) : showField(field);
    };

    return machine.rules.parts.map((name) => {
      const part = this.part(name, () => textOf(name, fields[name] ?? fields.state));
      return name === 'S'
        ? { ...part, status: fields.status as string | undefined, trees: machine.dump?.stackTrees(config) }
        : part;
    });
  }
}

/** Changes each constant in `text`, and all that lies between them. */
export function aroundConstants(
  machine: Machine,
  text: string,
  constant: (text: string) => string,
  other: (text: string) => string,
): string {
  const pieces = text.split(
    /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|⟨[^⟩]*⟩|FIELD\(\d+\)|[\p{L}\p{N}_][\p{L}\p{M}\p{N}_'.]*)/u,
  );
  const isConstant = (piece: string): boolean =>
    /^\d+$/.test(piece) || (/^[TF]$/.test(piece) && !machine.declares(piece));
  return pieces.map((piece) => (piece === '' ? '' : isConstant(piece) ? constant(piece) : other(piece))).join('');
}

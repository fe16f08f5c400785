import { remembered } from '../base/collections.ts';
import type { Config } from '../machines/config.ts';
import { showField } from '../machines/fields.ts';
import type { Machine } from '../machines/machine.ts';
import { colonList } from '../machines/stack.ts';
import { cellsOf, showDump, withStatuses } from '../machines/written.ts';

// What people write for one configuration differs in spacing, arrows and how much of E and D they give.

const EMPTY = /^(|-+|empty|none|ε|∅|⟨⟩|<>|\{\})$/i;
const EMPTY_LIST = /^(nil|\[\])$/;
const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|[\p{L}\p{M}\p{N}_][\p{L}\p{M}\p{N}_']*|\S/gu;
const SAME: readonly [RegExp, string][] = [
  [/[\u0332•]|\bclo_/g, ''],
  [/\|-+>|[↦⟼]/g, '='],
  [/\.\.\.|~/g, '…'],
  [/[−–—]/g, '-'],
  [/[’′‘]/g, "'"],
  [/[“”]/g, '"'],
  [/⟨/g, '<'],
  [/⟩/g, '>'],
  [/⊕/g, '(+)'],
  [/□/g, '_'],
];

/** Splits at each of the `separators` that is outside all brackets. */
export function splitOutside(tokens: readonly string[], ...separators: string[]): string[][] {
  const items: string[][] = [[]];
  let depth = 0;
  for (const [index, token] of tokens.entries()) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth--;
    if (depth === 0 && separators.includes(token) && tokens[index + 1] !== '=') items.push([]);
    else items[items.length - 1].push(token);
  }
  return items;
}

export const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];

/** `(M N)` and `x = (M N)` need no brackets. */
function unbracketed(item: readonly string[]): readonly string[] {
  const start = item[1] === '=' ? 2 : 0;
  const inner = item.slice(start + 1, -1);
  const isBracketed = item[start] === '(' && item.at(-1) === ')' && splitOutside([...inner, '\0'], '\0').length === 2;
  return isBracketed && splitOutside(inner, ',').length === 1 && !inner.includes(':')
    ? [...item.slice(0, start), ...inner]
    : item;
}

/** Reads written parts of a configuration for one machine. */
export class Spelling {
  constructor(private readonly machine: Machine) {}

  private word(token: string): string {
    if (this.machine.declares(token)) return token;
    if (/^(true|false|tt|ff)$/i.test(token))
      return `${token[0].toUpperCase()}${this.machine.declares(token[0].toUpperCase()) ? '!' : ''}`;
    if (/^[TF]$/.test(token)) return token;
    // What the program has not declared is the machine's own word, such as APP or Av, in any case.
    return /^["']/.test(token) ? token : token.toLowerCase();
  }

  private readonly words = new Map<string, string>();

  private tokens(text: string): string[] {
    const same = SAME.reduce((so, [pattern, standard]) => so.replace(pattern, standard), text);
    return tokensOf(same).map((token) => remembered(this.words, token, () => this.word(token)));
  }

  /** The text with no spaces, other than between two numbers. */
  flat(text: string): string {
    return joined(this.tokens(text));
  }

  /** As `flat`, and the same for all the ways to write this part. */
  standard(part: string, text: string): string {
    // Where there is a state there are no lists, so `[]` can only be an empty stack or code.
    const hasNoLists = this.machine.rules.parts.includes('s');
    if (
      EMPTY.test(this.flat(text)) ||
      (hasNoLists && !this.machine.declares('nil') && EMPTY_LIST.test(this.flat(text)))
    )
      return '-';
    if (part === 'rule')
      return this.flat(text.toLowerCase())
        .toLowerCase()
        .replace(/^[=→]|^-+>|^=>/, '')
        .replace(/^store$/, 'sto')
        .replace(/^(end|done|stop|halt|stuck)$/, '-');
    if (part === 'state') {
      const tokens = this.tokens(
        text
          .replace(/-+>|→|:=/g, (arrow, at) => (text[at - 1] === '|' ? arrow : '='))
          .replace(/^\s*[<⟨{[](.*)[>⟩}\]]\s*$/, '$1'),
      );
      return splitOutside(tokens, ',').map(joined).sort().join(',');
    }
    return this.items(part, text).join(':');
  }

  private items(part: string, text: string): string[] {
    const items = splitOutside(this.tokens(text), ':', ',').map((item) =>
      joined(part === 'C' ? item : unbracketed(item)),
    );
    return items.length > 1 && items.at(-1) === '-' ? items.slice(0, -1) : items;
  }

  /** Every right way to write a part, the one that `trace` prints first. */
  *ways(config: Config, part: string): Generator<string> {
    const { machine } = this;
    yield cellsOf(machine, config, false)[part];
    const fields = machine.fields(config, LONGEST_PART);
    yield showField(fields[part]);
    const remainder = machine.dump?.remainder(config, LONGEST_PART);
    if (remainder && part === 'E') {
      const [own, statuses] = [fields.E as readonly string[], remainder.statuses()];
      for (const bindings of [[...own, ...remainder.inherited()], own]) {
        const before = (mark: (status: string) => string): string[] =>
          bindings.map((text, index) => text.replace(' = ', ` = ${mark(statuses[index])} `));
        for (const written of [
          bindings,
          withStatuses(bindings, statuses),
          before(String),
          before((status) => `⟨${status}⟩`),
        ]) {
          yield colonList(written);
          if (bindings === own && remainder.inheritsAny) yield colonList([...written, '…']);
        }
      }
    }
    if (remainder && part === 'D') {
      for (const ownOnly of [false, true])
        for (const statuses of [false, true]) yield showDump(remainder.dump(), { ownOnly, statuses });
      if (config.depth === 0) yield '-';
    }
  }

  isRight(config: Config, part: string, text: string): boolean {
    const got = this.standard(part, text);
    // A long code may be given by its start.
    const start = part === 'C' ? /^(.+?):?…$/.exec(got)?.[1] : undefined;
    for (const way of this.ways(config, part)) {
      const right = this.standard(part, way);
      if (right === got || (start !== undefined && right.startsWith(`${start}:`))) return true;
    }
    return false;
  }

  /** Whether a wrong part would be right from its other end. */
  isBackwards(config: Config, part: string, text: string): boolean {
    const [right] = this.ways(config, part);
    const items = this.items(part, text);
    return items.length > 1 && items.reverse().join(':') === this.standard(part, right);
  }
}

const LONGEST_PART = 4 * 1024 * 1024;

const joined = (tokens: readonly string[]): string =>
  tokens
    .map((token, index) => (/^\d/.test(token) && /^\d+$/.test(tokens[index - 1] ?? '') ? ` ${token}` : token))
    .join('');

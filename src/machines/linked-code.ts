import { type Piece, spell } from '../base/spell.ts';
import { type Line, toned } from '../base/styled.ts';
import { colonList, showEach } from './stack.ts';
import type { Row } from './view.ts';

/**
 * A compiled instruction. Code is linked when it is compiled, with both arms of a branch leading on to what follows
 * it, so no step copies a list: the code C is just its first instruction.
 */
export interface Linked {
  /** The last link stands for the empty code, and is its own `next`. */
  readonly next: Linked;
  name(limit: number): string;
  /** The codes inside `BR( , )` and `LOOP( , )`. */
  arms(): readonly Arm[];
  /** All of it with its arms, if that is not written as `BR( , )` is. */
  whole?(limit: number): string;
  /** What the Code panel says beside it. */
  note?(): string | undefined;
}

/** The instructions from `from` up to `to`. */
export interface Arm {
  readonly label: string;
  readonly from: Linked;
  readonly to: Linked;
}

export function* instructionsFrom(from: Linked, to?: Linked): Generator<Linked> {
  for (let link = from; link !== to && link.next !== link; link = link.next) yield link;
}

/** `BR(1, x : 2 : OP(+))` */
export function showInstruction(instruction: Linked, limit: number): string {
  if (instruction.whole) return instruction.whole(limit);
  const piecesOf = ({ from, to }: Arm): Piece<Arm>[] => {
    const inner = from.arms().flatMap((arm, index) => [index === 0 ? '(' : ', ', arm]);
    const rest = from.next === to ? [] : [' : ', { label: '', from: from.next, to }];
    return [from.name(limit), ...inner, ...(inner.length > 0 ? [')'] : []), ...rest];
  };
  return spell({ label: '', from: instruction, to: instruction.next }, piecesOf, limit);
}

/** `1 : x : OP(+)` */
export const showCode = (from: Linked, limit: number, to?: Linked): string =>
  colonList(showEach(instructionsFrom(from, to), showInstruction, limit));

// Deeper code than this stays on one line, which Enter unfolds.
const DEEPEST_NESTING = 6;

function* nestedRows(
  code: Iterable<Linked>,
  width: number,
  key: string,
  margin: string,
  nesting: number,
): Generator<Row> {
  let index = 0;
  for (const instruction of code) {
    const own = `${key}${index++}`;
    const room = width - margin.length;
    const arms = instruction.arms();
    const inline =
      arms.length === 0 || nesting >= DEEPEST_NESTING || showInstruction(instruction, room + 1).length <= room;
    const note = instruction.note?.();
    const text = (limit: number): Line => [
      toned(margin, 'faint'),
      toned(inline ? showInstruction(instruction, limit) : instruction.name(limit)),
      ...(note ? [toned(` ${note}`, 'faint')] : []),
    ];
    yield { key: own, text, flag: own === '0' ? 'next' : undefined };
    if (inline) continue;
    for (const [place, { label, from, to }] of arms.entries()) {
      const isLast = place === arms.length - 1;
      const lead = `${margin}${isLast ? '└' : '├'}${label} `;
      const under = `${margin}${isLast ? ' ' : '│'}`.padEnd(lead.length);
      let isFirst = true;
      for (const row of nestedRows(instructionsFrom(from, to), width, `${own}.${place}.`, under, nesting + 1)) {
        yield isFirst ? { ...row, text: (limit) => [toned(lead, 'faint'), ...row.text(limit).slice(1)] } : row;
        isFirst = false;
      }
    }
  }
}

/** One instruction a row, with the arms of a branch or a loop indented when they do not fit beside it. */
export const codeRows = (code: Linked, width: number): Iterable<Row> =>
  nestedRows(instructionsFrom(code), width, '', '', 0);

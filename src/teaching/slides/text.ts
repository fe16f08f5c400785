import { type Glyphs, respell } from '../../base/ascii.ts';
import { padTo, widthOf } from '../../base/width.ts';
import type { StackNode } from '../../machines/fields.ts';
import type { Machine } from '../../machines/machine.ts';
import type { Step } from '../steps.ts';
import { aroundConstants, Boxes, type Part } from './boxes.ts';

const WIDTH = 72;
const LOW_LINE = '\u0332';

/** Lines from the root upwards. */
type Drawing = readonly string[];

const widthOfAll = (lines: Drawing): number => Math.max(0, ...lines.map(widthOf));
const centred = (text: string, width: number): string => ' '.repeat(Math.max(0, (width - widthOf(text)) >> 1)) + text;

function beside(drawings: readonly Drawing[], gap: string, gapAtRoot = gap): Drawing {
  const height = Math.max(0, ...drawings.map(({ length }) => length));
  return Array.from({ length: height }, (_, level) =>
    drawings.map((drawing) => padTo(drawing[level] ?? '', widthOfAll(drawing))).join(level === 1 ? gapAtRoot : gap),
  );
}

/** Each stack stands on `↑`. A bar joins the children of a node that has several. */
function draw({ label, isFunction, isPrescribed, children }: StackNode, spell: (text: string) => string): Drawing {
  const above = beside(
    children.map((child) => draw(child, spell)),
    '  ',
  );
  const text = `${isPrescribed ? '•' : ''}${isFunction ? `clo_${label}` : spell(label)}`;
  const width = Math.max(widthOf(text), widthOfAll(above));
  const bar = children.length > 1 ? ['─'.repeat(width)] : [];
  const margin = ' '.repeat((width - widthOfAll(above)) >> 1);
  return [centred('↑', width), centred(text, width), ...bar, ...above.map((line) => margin + line)];
}

function wrapped(line: string): string[] {
  const rows = [''];
  for (const word of line.split(/(?<= )/)) {
    if (widthOf(rows[rows.length - 1] + word) > WIDTH && rows[rows.length - 1].trim() !== '') rows.push('    ');
    rows[rows.length - 1] += word;
  }
  return rows;
}

/** The rows of one part of a box. */
export function partRows(machine: Machine, { status, trees, lines }: Part, glyphs: Glyphs): string[] {
  const underlined = (text: string): string => (glyphs === 'unicode' ? text.replace(/./gu, `$&${LOW_LINE}`) : text);
  const spell = (text: string): string =>
    respell(
      aroundConstants(machine, text, underlined, (other) => other),
      glyphs,
    );
  const lead = status === undefined ? '' : `${status}  `;
  if (!trees?.length) return lines.flatMap((line, index) => wrapped((index === 0 ? lead : '') + spell(line)));
  const plus = ` ${respell('⊕', glyphs)} `;
  const forest = beside(
    trees.map((tree) => draw(tree, spell)),
    ' '.repeat(plus.length),
    plus,
  );
  return forest
    .map((line, level) => respell(padTo(level === 1 ? lead : '', lead.length) + line, glyphs).trimEnd())
    .reverse();
}

const BOX = { unicode: '┌┬┐├┼┤└┴┘─│', console: '┌┬┐├┼┤└┴┘─│', ascii: '+++++++++-|' };

/** Boxes from the top down, joined by the rules. It is already spelt in `glyphs`. */
export function* slidesText(machine: Machine, steps: Iterable<Step>, glyphs: Glyphs): Generator<string> {
  const boxes = new Boxes(machine);
  const [across, down] = BOX[glyphs].slice(9);
  for (const { config, rule } of steps) {
    const parts = boxes.of(config).map((part) => ({ name: part.name, rows: partRows(machine, part, glyphs) }));
    const width = widthOfAll(parts.flatMap(({ rows }) => rows));
    const border = (level: number): string => {
      const [left, middle, right] = BOX[glyphs].slice(3 * level);
      return left + across.repeat(3) + middle + across.repeat(width + 2) + right;
    };
    yield `step ${config.step}`;
    for (const [index, { name, rows }] of parts.entries()) {
      yield border(index === 0 ? 0 : 1);
      for (const [row, text] of rows.entries())
        yield `${down} ${row === 0 ? name : ' '} ${down} ${padTo(text, width)} ${down}`;
    }
    yield border(2);
    if (rule) yield* ['', `  ${glyphs === 'unicode' ? '⟼' : '|->'}  ${rule}`, ''];
  }
}

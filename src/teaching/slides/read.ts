import { once, remembered } from '../../base/collections.ts';
import { squeezed, tokensIn, withoutClosures } from '../../machines/by-hand/symbols.ts';
import { CELL_LIMIT, columnsOf } from '../../machines/written.ts';
import type { Source } from '../../source/source.ts';
import { type AnswerRow, linesIn } from '../answers.ts';
import type { Cells } from '../cells.ts';
import type { Step } from '../steps.ts';
import { Boxes, type Part } from './boxes.ts';
import { partRows } from './text.ts';

const spacedOnce = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Boxes, read as rows whose cells are the rule and the text of each part. */
export function readBoxes({ text }: Source): AnswerRow[] {
  const boxes: { line: number; step: number; cells: Map<string, string> }[] = [];
  let part = '';
  for (const [index, line] of linesIn(text).entries()) {
    const [, step] = /^step (\d{1,15})\s*$/.exec(line) ?? [];
    const [, name, content] = /^[│|] (.) [│|](.*?)[│|]?$/.exec(line.trimEnd()) ?? [];
    const [, rule] = /^\s*(?:⟼|↦|\|-+>)(.*)$/.exec(line) ?? [];
    if (step) boxes.push({ line: index + 1, step: Number(step), cells: new Map([['rule', '-']]) });
    const cells = boxes.at(-1)?.cells;
    if (rule !== undefined) cells?.set('rule', rule.trim());
    if (name === undefined) continue;
    part = name.trim() || part;
    cells?.set(part, `${cells.get(part) ?? ''} ${content}`);
  }
  return boxes.map(({ line, step, cells }) => ({
    ...{ line, step, text: `step ${step}`, words: [], joint: '', isSpaced: false },
    columns: [...cells.keys()],
    cells: [...cells.values()].map(spacedOnce),
  }));
}

/** As the rows of a table. A tree or a name cannot be read, so a part that is drawn as ours is becomes our cell. */
export function asTable(cells: Cells, written: readonly AnswerRow[], steps: readonly Step[]): AnswerRow[] {
  const { machine } = cells;
  const boxes = new Boxes(machine);
  const ours = new Map(steps.map(({ config }) => [config.step, { config, parts: boxes.of(config) }]));
  const flat = (text: string): string =>
    squeezed(
      withoutClosures(tokensIn(text.replace(/⟨/g, '<').replace(/⟩/g, '>').replace(/⊕/g, '(+)'), machine.declares)).join(
        ' ',
      ),
    );
  // An answer may have thousands of boxes for one step.
  const drawings = new Map<Part, { text: string; flattened: string }[]>();
  const waysOf = (part: Part): { text: string; flattened: string }[] =>
    remembered(drawings, part, () =>
      (['unicode', 'console', 'ascii'] as const)
        .map((glyphs) => partRows(machine, part, glyphs).join(' '))
        .map((text) => ({ text, flattened: flat(text) })),
    );
  return written.map((row) => {
    const textOf = (name: string): string => row.cells?.[row.columns.indexOf(name)] ?? '';
    const box = ours.get(row.step ?? -1);
    const texts: Record<string, string> = { rule: textOf('rule'), ...(box && cells.printedAt(box.config)) };
    const drawn = new Map<string, string>();
    for (const part of box?.parts ?? []) {
      const [ways, text] = [waysOf(part), textOf(part.name)];
      const flattened = once(() => flat(text));
      if (ways.some((way) => text.length <= 4 * way.text.length + CELL_LIMIT && way.flattened === flattened()))
        continue;
      const column = part.name in texts ? part.name : 'state';
      texts[column] = text;
      drawn.set(column, spacedOnce(ways[0].text));
    }
    const columns = ['rule', ...columnsOf(machine)];
    return { ...row, columns, cells: columns.map((column) => texts[column] ?? ''), drawn };
  });
}

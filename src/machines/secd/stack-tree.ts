import { take } from '../../base/collections.ts';
import { plainText, toned } from '../../base/styled.ts';
import { padTo, widthOf } from '../../base/width.ts';
import { showValue } from '../../fun/core/print-value.ts';
import { Closure, type Value } from '../../fun/core/value.ts';
import type { Room, Row } from '../view.ts';

/** A stack entry. `row` is its row in the flat list. */
export interface Entry {
  readonly value: Value;
  readonly row: Row;
  /** Whether the entry above it is, or will become, its argument. */
  readonly awaitsArgument: boolean;
}

// The tree of a value stops growing here, and its remaining arguments become an ellipsis.
const DEEPEST_VALUE = 5;
const MARGIN = '  ';

/** Lines from the root upwards. */
type Drawing = string[];

const widthOfAll = (drawing: Drawing): number => Math.max(0, ...drawing.map(widthOf));

function beside(drawings: readonly Drawing[], gap: string): Drawing {
  const widths = drawings.map(widthOfAll);
  const height = Math.max(0, ...drawings.map((drawing) => drawing.length));
  return Array.from({ length: height }, (_, level) =>
    drawings
      .map((drawing, index) => padTo(drawing[level] ?? '', widths[index]))
      .join(gap)
      .trimEnd(),
  );
}

/** A closure's label is ruled out to the width of its children, so that it is plain whose they are. */
function node(label: string, children: readonly Drawing[]): Drawing {
  const above = beside(children, ' ');
  const overhang = children.length > 1 ? widthOf(above[0]) - widthOf(label) : 0;
  return [label + '─'.repeat(Math.max(0, overhang)), ...above];
}

/** `F V1 … Vk` has the children `Vk … V1`. `pushed` is the tree that hangs to the left of them. */
function drawValue(value: Value, room: number, levels: number, pushed?: Drawing): Drawing {
  if (!(value instanceof Closure)) return [showValue(value, Math.max(8, room))];
  const children = pushed ? [pushed] : [];
  let used = pushed ? widthOfAll(pushed) + 1 : 0;
  for (let link = value; link.earlier; link = link.earlier) {
    const fits = levels > 0 && used < room - 1;
    const child = fits ? drawValue(link.last, Math.floor((room - used) / Math.min(link.count, 2)), levels - 1) : ['…'];
    children.push(child);
    used += widthOfAll(child) + 1;
    if (!fits) break;
  }
  return node(`clo_${value.fn.name}`, children);
}

/** Each entry is a child of the one beneath, so entry i of n is the leftmost node on level n - i. */
function drawTree(entries: readonly Entry[], room: number, prescribed: Entry | undefined): Drawing {
  let drawing: Drawing | undefined;
  for (const { value } of entries) drawing = drawValue(value, room - MARGIN.length, DEEPEST_VALUE, drawing);
  const marked = prescribed ? entries.length - 1 - entries.indexOf(prescribed) : -1;
  return [
    `${MARGIN}↑`,
    ...(drawing ?? []).map((line, level) => (level === marked && level < entries.length ? '• ' : MARGIN) + line),
  ];
}

// Drawing a tree costs the square of its height, so a taller one is drawn in pieces.
const TALLEST_TREE = 64;

function* treesOf(entries: Iterable<Entry>): Generator<{ entries: Entry[]; continues: boolean }> {
  let tree: Entry[] = [];
  for (const entry of entries) {
    if (tree.length > 0 && (!entry.awaitsArgument || tree.length >= TALLEST_TREE)) {
      yield { entries: tree, continues: entry.awaitsArgument };
      tree = [];
    }
    tree.push(entry);
  }
  if (tree.length > 0) yield { entries: tree, continues: false };
}

/** The slides' picture of the stack. Its trees stand side by side if they fit, and else one above the other. */
export function* treeRows(entries: () => Iterable<Entry>, { width, height, focused }: Room): Generator<Row> {
  function* drawings(): Generator<{ tree: Entry[]; drawing: Drawing; continues: boolean }> {
    let prescribed: Entry | undefined;
    for (const { entries: tree, continues } of treesOf(entries())) {
      prescribed ??= tree.find(({ value }) => value instanceof Closure);
      yield { tree, drawing: drawTree(tree, width, prescribed), continues };
    }
  }

  // With the focus here every entry needs a row of its own, so that it can be picked.
  const first = focused ? [] : take(drawings(), Math.ceil(width / 3));
  const forest = beside(first.map(({ drawing }) => drawing).reverse(), ' ');
  if (first.length > 1 && first.length < width / 3 && forest.length <= height && widthOfAll(forest) <= width) {
    const { tree, drawing } = first[0];
    const from =
      widthOfAll(
        beside(
          first.slice(1).map((other) => other.drawing),
          ' ',
        ),
      ) + 1;
    for (let level = forest.length - 1; level >= 0; level--) {
      const own = drawing[level] ?? '';
      const others = forest[level].slice(0, forest[level].length - own.length);
      const flag = level === tree.length ? tree[0].row.flag : undefined;
      yield { key: `level ${level}`, flag, text: () => [toned(padTo(others, from), 'plain'), toned(own)] };
    }
    return;
  }
  for (const { tree, drawing, continues } of drawings()) {
    for (let level = drawing.length - 1; level >= (continues ? 1 : 0); level--) {
      const row = level > 0 ? tree[tree.length - level]?.row : undefined;
      const text: Row['text'] = (limit) => [
        toned(row && limit > 2 * width && !row.parts ? plainText(row.text(limit)) : drawing[level]),
      ];
      yield { ...row, key: row?.key ?? `${tree[0].row.key}^${level}`, text };
    }
  }
}

import { type Line, type Segment, toned } from '../../base/styled.ts';
import { drawable, fit, lineWidth, sliceLine } from '../fit.ts';
import type { Look } from '../theme.ts';

export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly heading: Line;
  readonly focused: boolean;
  readonly moreAbove: boolean;
  readonly moreBelow: boolean;
}

// The focused box has a heavy border, so that focus does not rest on colour.
const BORDERS = { light: '╭╮╰╯─│', heavy: '┏┓┗┛━┃' };

/** Lines inside a border, which carries the heading and says whether there is more to scroll to. */
export function box(
  body: readonly Line[],
  { width, height, heading, focused, moreAbove, moreBelow }: Frame,
  look: Look,
): Line[] {
  const [topLeft, topRight, bottomLeft, bottomRight, across, down] = focused ? BORDERS.heavy : BORDERS.light;
  const edge = (text: string): Segment => toned(text, focused ? 'accent' : 'faint');
  const rule = (left: string, label: Line, more: string, right: string): Line => {
    const shown = sliceLine(drawable(label, look), 0, width - 2);
    const spare = width - 2 - lineWidth(shown);
    const note = more.length <= spare ? more : '';
    return [edge(left), ...shown, edge(across.repeat(spare - note.length) + note + right)];
  };
  return [
    rule(topLeft, heading, moreAbove ? ' ↑ ' : '', topRight),
    ...Array.from({ length: height - 2 }, (_, row) => [
      edge(down),
      ...fit(body[row] ?? [], width - 2, look),
      edge(down),
    ]),
    rule(bottomLeft, [], moreBelow ? ' ↓ more ' : '', bottomRight),
  ];
}

/** Each tab's text, shortened until they all fit. The chosen one is in brackets. */
export function tabLabels(titles: readonly string[], chosen: string, width: number): string[] {
  for (let letters = 12; ; letters--) {
    const labels = titles.map((title) =>
      title === chosen ? `[${title}]` : ` ${title.length > letters + 1 ? title.slice(0, letters) : title} `,
    );
    if (labels.join('').length <= width || letters <= 1) return labels;
  }
}

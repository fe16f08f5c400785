import { Box } from 'ink';
import type { ReactElement } from 'react';
import { type Line, toned } from '../../base/styled.ts';
import { lineWidth } from '../fit.ts';
import { type Placed, tabLabels } from '../layout/layout.ts';
import type { Pane } from '../panes/pane.ts';
import type { Ui } from '../state/ui.ts';
import { Frame } from './frame.tsx';
import { Rows } from './row.tsx';

function headingOf(placed: Placed<Pane>, focused: boolean): Line {
  const { pane, tabs, width } = placed;
  const tone = focused ? 'accent' : 'strong';
  const titles = tabs
    ? tabLabels(placed).map((label) => toned(label, label.startsWith('[') ? tone : 'faint'))
    : [toned(` ${pane.title} `, tone)];
  // Where the word for a note does not fit, its value alone may.
  const notes = pane.note ? [` ${pane.note} `, `${pane.note.replace(/^status /, '')} `] : [];
  const note = notes.find(({ length }) => lineWidth(titles) + length <= width - 2);
  return note ? [...titles, toned(note)] : titles;
}

function Panel({ ui, placed }: { readonly ui: Ui; readonly placed: Placed<Pane> }): ReactElement {
  const { pane, width, height } = placed;
  const focused = pane.title === ui.workspace.focus && !ui.overlay;
  const { items, top, hasMore } = ui.workspace.windowOf(placed);
  const { cursor } = ui.workspace.stateOf(pane.title);
  const lines = items.map((row, index) => row.line(width - 2, focused && top + index === cursor));
  return (
    <Frame heading={headingOf(placed, focused)} {...{ width, height, focused }} moreAbove={top > 0} moreBelow={hasMore}>
      <Rows lines={lines.length > 0 ? lines : [[toned(`  ${pane.empty}`, 'faint')]]} width={width - 2} />
    </Frame>
  );
}

/** The source, the machine and any views, in bands from the top. */
export function Panels({ ui, placed }: { readonly ui: Ui; readonly placed: readonly Placed<Pane>[] }): ReactElement {
  return (
    <Box flexWrap="wrap" alignItems="flex-start">
      {placed.map((place) => (
        <Panel key={place.pane.title} ui={ui} placed={place} />
      ))}
    </Box>
  );
}

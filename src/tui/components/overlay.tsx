import { Box } from 'ink';
import type { ReactElement } from 'react';
import { toned } from '../../base/styled.ts';
import { sliceLine } from '../fit.ts';
import { type Geometry, overlayRect } from '../layout/geometry.ts';
import type { Overlay } from '../state/overlays.ts';
import { Frame } from './frame.tsx';
import { Rows } from './row.tsx';

/** The help, a long reply or a list to choose from, over the foot of the panels. */
export function OverlayBox({
  overlay,
  geometry,
}: {
  readonly overlay: Overlay;
  readonly geometry: Geometry;
}): ReactElement {
  const rows = overlay.rows(geometry.panes.width - 2);
  const { y, width, height } = overlayRect(geometry, rows.length);
  const { scroller, choose, title } = overlay;
  const { items, top, hasMore } = scroller.window(height - 2, () => ({ start: 0, rows }));
  const lines = items.map((line, index) =>
    choose && top + index === scroller.cursor ? [toned('▶', 'accent'), ...sliceLine(line, 1, width)] : line,
  );
  return (
    <Box position="absolute" marginTop={y}>
      <Frame
        heading={[toned(` ${title} `, 'accent')]}
        {...{ width, height }}
        focused
        moreAbove={top > 0}
        moreBelow={hasMore}
      >
        <Rows lines={lines} width={width - 2} covers />
      </Frame>
    </Box>
  );
}

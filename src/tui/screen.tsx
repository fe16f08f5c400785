import { Box, Transform } from 'ink';
import type { ReactElement } from 'react';
import type { Tile } from './compose.ts';
import type { Size } from './terminal/terminal.ts';
import { encode, type Look } from './theme.ts';

/**
 * Lines that already fit. Ink lays out one dot a row and the transform swaps the line in afterwards, which spares it
 * measuring, and keeping for ever, the text of every frame.
 */
export function TileView({ tile, look }: { readonly tile: Tile; readonly look: Look }): ReactElement {
  const { x, y, width, height, lines } = tile;
  return (
    <Box position="absolute" marginLeft={x} marginTop={y} width={width} height={height}>
      <Transform transform={(_, row) => encode(lines[row], look)}>{lines.map(() => '.').join('\n')}</Transform>
    </Box>
  );
}

export function ScreenView({
  tiles,
  size,
  look,
}: {
  readonly tiles: readonly Tile[];
  readonly size: Size;
  readonly look: Look;
}): ReactElement {
  return (
    <Box width={size.columns} height={size.rows}>
      {tiles.map((tile) => (
        <TileView key={tile.key} tile={tile} look={look} />
      ))}
    </Box>
  );
}

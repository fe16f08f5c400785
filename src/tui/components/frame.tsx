import { Box } from 'ink';
import type { ReactElement, ReactNode } from 'react';
import { type Line, toned } from '../../base/styled.ts';
import { lineWidth } from '../fit.ts';
import { useLook } from '../hooks/use-terminal.ts';
import { BORDERS, colourOf } from '../theme.ts';
import { Row } from './row.tsx';

interface FrameProps {
  readonly heading: Line;
  readonly width: number;
  readonly height: number;
  readonly focused?: boolean;
  readonly moreAbove?: boolean;
  readonly moreBelow?: boolean;
  readonly children: ReactNode;
}

/** A border, which carries a heading and says whether there is more to scroll to. */
export function Frame({ heading, width, height, focused, moreAbove, moreBelow, children }: FrameProps): ReactElement {
  const look = useLook();
  const inner = width - 2;
  const note = (text: string, top: number): ReactElement => (
    <Box position="absolute" marginTop={top} marginLeft={inner - text.length}>
      <Row line={[toned(text, focused ? 'accent' : 'faint')]} width={inner} />
    </Box>
  );
  return (
    <Box
      flexDirection="column"
      flexShrink={0}
      width={width}
      height={height}
      borderStyle={BORDERS[look.glyphs][focused ? 1 : 0]}
      borderColor={focused ? colourOf('graphic', look) : undefined}
      borderDimColor={!focused}
    >
      {children}
      <Box position="absolute" marginTop={-1}>
        <Row line={heading} width={inner} />
      </Box>
      {moreAbove && lineWidth(heading) + 3 <= inner && note(' ↑ ', -1)}
      {moreBelow && inner >= 8 && note(' ↓ more ', height - 2)}
    </Box>
  );
}

import { Text } from 'ink';
import { memo, type ReactElement } from 'react';
import { type Line, type Segment, toned } from '../../base/styled.ts';
import { fit } from '../fit.ts';
import { useLook } from '../hooks/use-terminal.ts';
import { styled } from '../theme.ts';

interface RowProps {
  readonly line: Line;
  readonly width: number;
  /** Whether it lies over something else, which it must hide. */
  readonly covers?: boolean;
}

const isSame = (old: RowProps, now: RowProps): boolean =>
  old.width === now.width &&
  old.line.length === now.line.length &&
  old.line.every(({ text, tone }, index) => text === now.line[index].text && tone === now.line[index].tone);

/** Ink's time goes on each change of style, so neighbours in one tone are joined, and spaces take any tone that does not show. */
function joined(line: Line): Segment[] {
  const segments: Segment[] = [];
  for (const { text, tone } of line) {
    const last = segments.at(-1);
    const isBlank = tone !== 'running' && text.trim() === '';
    if (last && (last.tone === tone || (isBlank && last.tone !== 'running')))
      segments[segments.length - 1] = toned(last.text + text, last.tone);
    else if (text !== '') segments.push(toned(text, isBlank ? undefined : tone));
  }
  return segments;
}

/** One line, cut to its width before Ink sees it. Most rows are the same from one frame to the next, and cost nothing. */
export const Row = memo(function Row({ line, width, covers }: RowProps): ReactElement {
  const look = useLook();
  // A nested Text for each segment would have Ink style and check it again in every frame.
  const text = joined(fit(line, width, look.glyphs, covers)).map((segment) => styled(segment, look));
  return <Text wrap="truncate">{text.join('') || ' '}</Text>;
}, isSame);

export function Rows({
  lines,
  ...shape
}: { readonly lines: readonly Line[] } & Omit<RowProps, 'line'>): ReactElement[] {
  return lines.map((line, index) => <Row key={index} line={line} {...shape} />);
}

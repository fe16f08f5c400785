import type { ReactElement } from 'react';
import { toned } from '../../base/styled.ts';
import { drawable, lineWidth, sliceLine } from '../fit.ts';
import { useCaret, useLook, useSize } from '../hooks/use-terminal.ts';
import type { LineEditor } from '../state/line-editor.ts';
import { Row } from './row.tsx';

const ROOM_AFTER_CURSOR = 8;

/** The `:` line, scrolled to keep its cursor in view. */
export function CommandLine({
  editor: { before, after, isForProgram },
}: {
  readonly editor: LineEditor;
}): ReactElement {
  const { columns, rows } = useSize();
  const left = drawable(
    [toned(isForProgram ? 'input> ' : ':', 'accent'), toned(before.slice(-2 * columns))],
    useLook().glyphs,
  );
  const hidden = Math.max(0, lineWidth(left) - (columns - ROOM_AFTER_CURSOR));
  useCaret(lineWidth(left) - hidden, rows - 1);
  return <Row line={[...sliceLine(left, hidden, Infinity), toned(after.slice(0, 2 * columns))]} width={columns} />;
}

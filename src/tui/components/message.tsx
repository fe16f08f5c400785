import { Box } from 'ink';
import type { ReactElement } from 'react';
import { toned } from '../../base/styled.ts';
import { wrap } from '../fit.ts';
import { useSize } from '../hooks/use-terminal.ts';
import type { Ui } from '../state/ui.ts';
import { Rows } from './row.tsx';

interface MessageProps {
  readonly ui: Ui;
  /** For a tip, which covers no explanation. */
  readonly hasRoom: boolean;
  /** Whether the timeline is on the row above the keys, and the row above that is free. */
  readonly sparesStrip: boolean;
}

/** A reply has the row above the keys, and takes the one above that if it must. */
export function Message({ ui, hasRoom, sparesStrip }: MessageProps): ReactElement {
  const { columns, rows } = useSize();
  const { editor } = ui;
  const message = editor?.choices.length ? [toned(editor.choices.slice(0, 100).join('  '), 'faint')] : ui.message;
  const isTip = message[0]?.tone === 'faint' && !editor;
  const most = isTip || message.length > 1 ? 1 : 2;
  const lines = isTip && !hasRoom ? [] : message.flatMap((line) => wrap([toned(' '), line], columns, most, 1));
  return (
    <Box position="absolute" marginTop={rows - 1 - Math.max(lines.length, sparesStrip ? 2 : 0)} flexDirection="column">
      <Rows lines={lines} width={columns} covers />
    </Box>
  );
}

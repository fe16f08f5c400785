import { Box } from 'ink';
import type { ReactElement } from 'react';
import { type Line, toned } from '../../base/styled.ts';
import { outlook } from '../../debugger/describe.ts';
import type { Session } from '../../debugger/session.ts';
import { wrap } from '../fit.ts';
import { EXPLANATION_ROWS } from '../layout/geometry.ts';
import { Rows } from './row.tsx';

/** In place of a step that is about things which are not on the screen. */
function inOwnWords({ machine, frame, position }: Session, width: number): { label: string; text: string } | undefined {
  const { ownWords } = machine.view;
  const { config, halt } = position;
  const unmatched = halt?.kind === 'stuck' ? ownWords?.unmatched(config, Math.floor(width / 2)) : undefined;
  if (halt && unmatched) return { label: 'stuck:', text: `${unmatched}. GHC says: ${halt.message.trim()}` };
  if (!ownWords || halt) return undefined;
  if (machine.idle) return { label: 'next:', text: 'this file has no main, so give an expression to calculate' };
  if (frame.hiddenIn === undefined) return undefined;
  return { label: 'next:', text: `the library works on ${ownWords.textAt(frame.config, width - 10)}; L shows how` };
}

/** What the next step will do. */
export function explanationLines(session: Session, namesRule: boolean, width: number): Line[] {
  const { halt } = session.position;
  const { label, text } = inOwnWords(session, width) ?? outlook(session, width * EXPLANATION_ROWS);
  const plainLabel = halt ? label.replace('stuck:', 'error:') : 'next:';
  const lead = ` ${namesRule ? label : plainLabel}${namesRule && !halt ? '  ' : ' '}`;
  const line = halt
    ? [toned(lead, halt.kind === 'done' ? 'changed' : 'error'), toned(text, 'strong')]
    : [toned(lead, 'accent'), toned(text)];
  return wrap(line, width, EXPLANATION_ROWS, width < 70 ? 1 : lead.length);
}

export function Explanation({
  lines,
  width,
}: {
  readonly lines: readonly Line[];
  readonly width: number;
}): ReactElement {
  return (
    <Box flexDirection="column" height={EXPLANATION_ROWS}>
      <Rows lines={lines} width={width} />
    </Box>
  );
}

import { Box } from 'ink';
import type { ReactElement } from 'react';
import { toned } from '../../base/styled.ts';
import { outlook } from '../../debugger/describe.ts';
import type { Session } from '../../debugger/session.ts';
import { wrap } from '../fit.ts';
import { EXPLANATION_ROWS } from '../layout/geometry.ts';
import { Rows } from './row.tsx';

interface ExplanationProps {
  readonly session: Session;
  readonly namesRule: boolean;
  readonly width: number;
}

/** In place of a step that is about things which are not on the screen. */
function inOwnWords({ machine, frame, position }: Session, width: number): { label: string; text: string } | undefined {
  const { ownWords } = machine.view;
  if (!ownWords || position.halt) return undefined;
  if (machine.idle) return { label: 'next:', text: 'this file has no main, so give an expression to calculate' };
  if (frame.hiddenIn === undefined) return undefined;
  return { label: 'next:', text: `the library works on ${ownWords.textAt(frame.config, width - 10)}; L shows how` };
}

/** What the next step will do. */
export function Explanation({ session, namesRule, width }: ExplanationProps): ReactElement {
  const { halt } = session.position;
  const { label, text } = inOwnWords(session, width) ?? outlook(session, width * EXPLANATION_ROWS);
  const lead = halt ? ` ${label} ` : namesRule ? ` ${label}  ` : ' next: ';
  const line = halt
    ? [toned(lead, halt.kind === 'done' ? 'changed' : 'error'), toned(text, 'strong')]
    : [toned(lead, 'accent'), toned(text)];
  return (
    <Box flexDirection="column" height={EXPLANATION_ROWS}>
      <Rows lines={wrap(line, width, EXPLANATION_ROWS, width < 70 ? 1 : lead.length)} width={width} />
    </Box>
  );
}

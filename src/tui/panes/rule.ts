import { type Line, toned } from '../../base/styled.ts';
import type { Session } from '../../debugger/session.ts';
import { ruleLines } from '../../debugger/views/rule-text.ts';
import { wrap } from '../fit.ts';
import type { Pane } from './pane.ts';

/** The next rule's schema, and what its letters stand for now. */
export function rulePane(title: string, session: Session): Pane {
  const { machine, position } = session;
  const linesIn = (width: number): Line[] =>
    ruleLines(session, width - 2).flatMap((line) => wrap([toned(' '), ...line], width, 2, 4));
  return {
    title,
    note: position.halt?.kind === 'done' ? undefined : (machine.rule(position.config) ?? undefined),
    about: 'the rule that is next, before ↦ after, and what its letters stand for now',
    band: 'view',
    replaces: 'source',
    weight: 3,
    explainsMachine: true,
    need: ({ width }) => linesIn(width).length,
    empty: '',
    hints: [':help rules', 'Esc close'],
    anchor: () => 0,
    rowsFrom: (_, { width }) => ({ start: 0, rows: linesIn(width).map((line) => ({ line: () => line })) }),
  };
}

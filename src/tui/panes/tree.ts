import { once } from '../../base/collections.ts';
import { plainText, toned } from '../../base/styled.ts';
import type { Session } from '../../debugger/session.ts';
import {
  MORE_ABOVE,
  type OutlineRow,
  type OutlineShape,
  outlineLine,
  outlineOf,
} from '../../debugger/views/outline.ts';
import type { Room } from '../../machines/view.ts';
import { wrap } from '../fit.ts';
import type { Pane, PaneRow, PaneState } from './pane.ts';

const MOST_TRIES = 8;
const MOST_CURRENT_ROWS = 5;
// About how many columns of a row go to its indentation and its ragged end.
const WRAPPING_LOSS = 5;

const ABOUT = {
  calls: 'every call with its result, or for IMP every loop and its turns; ? is not known yet',
  derivation: 'the big-step proof, conclusions above their premises; ▶ is being proved now',
};

/** The call tree or the derivation. */
export function treePane(title: string, view: 'calls' | 'derivation', session: Session, state: PaneState): Pane {
  const tree = once(() => session.run[view]());
  const found = once(() => tree().at(session.config));

  /** A tree that must search the run is given a moment to, and otherwise shows what it knows meanwhile. */
  function learntOutline(shape: OutlineShape): ReturnType<typeof outlineOf> {
    for (let tries = 0; ; tries++) {
      const outline = outlineOf(tree().learn ? tree().at(session.config) : found(), shape);
      const learning = tries < MOST_TRIES ? tree().learn?.() : undefined;
      if (!learning || !session.screen?.meanwhile(learning)) return outline;
    }
  }

  function rowsIn({ width, height }: Room): { rows: PaneRow[]; currentIndex: number } {
    // Enough to fill the pane, with indentation taking at most a third of its width.
    const page = Math.max(3, Math.floor(Math.min(width / 6, height * 0.7)));
    const outline = learntOutline({
      ancestors: page + state.ancestors,
      rows: view === 'calls' ? height : 0,
      folds: state.folds,
    });
    const toRow = (row: OutlineRow): PaneRow => ({
      step: row.branch.step,
      fold: { key: row.branch.key, isOpen: row.unfolded },
      line: (_, selected) => [
        toned(row.current ? '▶' : ' ', 'accent'),
        ...outlineLine(row, width - 1).map(({ text, tone }) => toned(text, selected ? 'running' : tone)),
      ],
    });
    /** The call that the run is in has several rows, if its values need them. */
    function toRows(row: OutlineRow): PaneRow[] {
      if (!row.current || !tree().learn) return [toRow(row)];
      const [margin] = outlineLine(row, width - 1);
      const room = width - 1 - margin.text.length;
      const most = Math.max(1, Math.min(MOST_CURRENT_ROWS, Math.floor(height / 3)));
      const label = row.branch.label(most === 1 ? room : most * (room - WRAPPING_LOSS));
      return wrap([toned(label)], room, most, 2).map((line, index) => ({
        ...toRow(row),
        line: (_, selected) => [
          toned(index === 0 ? '▶' : ' ', 'accent'),
          toned(index === 0 ? margin.text : ' '.repeat(margin.text.length), selected ? 'running' : margin.tone),
          toned(plainText(line), selected ? 'running' : 'accent'),
        ],
      }));
    }
    const further: PaneRow = {
      activate: () => {
        state.ancestors += page;
      },
      line: (_, selected) => [toned(` ${MORE_ABOVE} (Enter)`, selected ? 'running' : 'faint')],
    };
    const rows = [...(outline.moreAbove ? [further] : []), ...outline.rows.flatMap(toRows)];
    return { rows, currentIndex: outline.rows.findIndex((row) => row.current) + Number(outline.moreAbove) };
  }

  return {
    title,
    about: ABOUT[view],
    band: 'view',
    replaces: view === 'calls' ? 'machine' : 'source',
    weight: 3,
    empty: '',
    hints: ['Enter jump', 'h/l fold/unfold', 'Esc close'],
    anchor: (room) => rowsIn(room).currentIndex,
    rowsFrom: (_, room) => ({ start: 0, rows: rowsIn(room).rows }),
  };
}

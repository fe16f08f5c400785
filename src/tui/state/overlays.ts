import { type Line, toned } from '../../base/styled.ts';
import { describeBreakpoint } from '../../debugger/breaking/breakpoints.ts';
import { entrySpec } from '../../debugger/breaking/places.ts';
import type { Session } from '../../debugger/session.ts';
import { firstLineOf } from '../../source/source.ts';
import { wrap } from '../fit.ts';
import { Scroller } from '../layout/scroller.ts';

/** Something that covers the panes until it is closed. */
export interface Overlay {
  readonly title: string;
  readonly scroller: Scroller;
  readonly hints: readonly string[];
  rows(width: number): readonly Line[];
  /** If it has this, the arrows move a cursor and Space or Enter acts on its row. */
  choose?(row: number): void;
}

/** Text that is too long for the message line. */
export function pager(title: string, lines: readonly Line[]): Overlay {
  let wrapped: { width: number; rows: Line[] } | undefined;
  // A wrapped row lines up with the last column of a table.
  const hangOf = (line: Line, width: number): number => {
    const column = line.length > 1 ? line.slice(0, -1).reduce((sum, { text }) => sum + text.length, 1) : 3;
    return column < width / 2 ? column : 3;
  };
  return {
    title,
    scroller: new Scroller(),
    hints: ['↑↓ scroll', 'Space page'],
    rows(width) {
      if (wrapped?.width !== width)
        wrapped = {
          width,
          rows: lines.flatMap((line) => wrap([toned(' '), ...line], width, Infinity, hangOf(line, width))),
        };
      return wrapped.rows;
    },
  };
}

/** Every kind and function to break on, and the other breakpoints that are set. */
export function checklist(session: Session): Overlay {
  const { machine, breakpoints } = session;
  const offered = [
    ...machine.stops
      .kinds()
      .filter((kind) => kind.trigger().sites.length > 0)
      .map(({ name, summary }) => ({ spec: name, summary })),
    ...[...machine.stops.entries().keys()].map((name) => ({
      spec: entrySpec(machine, name),
      summary: 'this function has just been entered',
    })),
  ];
  const specs = new Set(offered.map(({ spec }) => spec));
  const others = breakpoints.all.filter(({ kind, meaning }) => kind !== 'break' || !specs.has(meaning.spec));
  const setFor = (spec: string) =>
    breakpoints.all.filter(({ kind, meaning }) => kind === 'break' && meaning.spec === spec);
  const tick = (on: boolean) => toned(on ? ' [x] ' : ' [ ] ', on ? 'changed' : undefined);
  return {
    title: 'Break on',
    scroller: new Scroller(),
    hints: ['↑↓ move', 'Space tick'],
    rows: () => [
      ...others.map((breakpoint) => [tick(breakpoint.enabled), toned(describeBreakpoint(breakpoint))]),
      ...offered.map(({ spec, summary }) => [
        tick(setFor(spec).some(({ enabled }) => enabled)),
        toned(`${spec.padEnd(13)} `),
        toned(summary, 'faint'),
      ]),
    ],
    choose(row) {
      if (row < others.length) {
        others[row].enabled = !others[row].enabled;
        return;
      }
      const { spec } = offered[row - others.length];
      if (setFor(spec).some(({ enabled }) => enabled)) breakpoints.remove(setFor(spec));
      else breakpoints.add(machine, 'break', spec);
    },
  };
}

/** The programs of a coursework file. `choose` is given a number from 1. */
export function programList({ host, choices }: Session, choose: (number: number) => void): Overlay {
  const scroller = new Scroller();
  scroller.cursor = (choices.program ?? 1) - 1;
  const rows = (host.programs?.() ?? []).map((span, index) => [
    toned(` ${String(index + 1).padStart(3)}  `, 'faint'),
    toned(firstLineOf(span)),
  ]);
  return {
    title: 'Choose a program',
    scroller,
    hints: ['↑↓ move', 'Enter open'],
    rows: () => rows,
    choose: (row) => choose(row + 1),
  };
}

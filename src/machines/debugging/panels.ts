import { type Line, plainText, toned } from '../../base/styled.ts';
import type { Trail } from '../readings.ts';
import { Cell, type Stack } from '../stack.ts';
import type { Panel, Row } from '../view.ts';

/** A panel of the band below the source, unless `more` says otherwise. */
export const panel = (
  title: string,
  about: string,
  weight: number,
  rows: Panel['rows'],
  more?: Partial<Panel>,
): Panel => ({ title, about, weight, rows, band: 'machine', empty: 'empty', ...more });

/** Follows a row's text with the first of the notes that there is room for. */
export function noted(row: Row, notes: readonly string[], gap = '   '): Row {
  function text(limit: number): Line {
    const line = row.text(limit);
    const note = notes.find(({ length }) => plainText(line).length + gap.length + length < limit);
    return note ? [...line, toned(gap + note, 'faint')] : line;
  }
  return { ...row, text };
}

/** A register's name and its text. */
export type Register = readonly [name: string, text: (limit: number) => string];

const registerLine = ([name, text]: Register, limit: number): Line => [toned(`${name}: `, 'faint'), toned(text(limit))];

/** An entry of a dump: a heading and the registers that it saved, which unfold to a row each. */
export const savedRow = (
  key: string,
  frame: number,
  heading: (limit: number) => string,
  registers: readonly Register[],
): Row => ({
  key,
  frame,
  text: (limit) => [
    toned(heading(limit)),
    ...registers.flatMap((saved) => [toned('  '), ...registerLine(saved, limit)]),
  ],
  parts: () =>
    registers.map((saved, index) => ({ key: String(index), frame, text: (limit) => registerLine(saved, limit) })),
});

/** The trail of a part of some value, given the way to that part. */
export type TrailOf<Turn> = (path: Stack<Turn>) => Trail;

export interface Part<Value, Turn> {
  readonly key: string;
  /** What is written before it. */
  readonly lead: string;
  readonly value: Value;
  /** The way to it from the whole. */
  turns(): readonly Turn[];
}

/** Makes rows for values, which unfold into their parts, each of which `origin` can follow. */
export function valueRows<Value, Turn>(
  showPart: (value: Value, limit: number) => string,
  partsOf: (value: Value) => Iterable<Part<Value, Turn>> | undefined,
): (key: string, lead: Line, value: Value, trailOf: TrailOf<Turn>, show?: typeof showPart) => Row {
  return function valueRow(key, lead, value, trailOf, show = showPart): Row {
    function* parts(): Generator<Row> {
      for (const part of partsOf(value) ?? [])
        yield valueRow(part.key, [toned(part.lead, 'faint')], part.value, (path) =>
          trailOf(part.turns().reduceRight<Stack<Turn>>((rest, turn) => new Cell(turn, rest), path)),
        );
    }
    return {
      key,
      text: (limit) => [...lead, toned(show(value, limit))],
      trail: () => trailOf(null),
      subject: () => plainText(lead) + show(value, 40),
      parts: partsOf(value) && parts,
    };
  };
}

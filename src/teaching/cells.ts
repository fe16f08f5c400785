import { MAX_PRINTED_CHARACTERS } from '../base/limits.ts';
import { orUnreadable, Unreadable } from '../machines/by-hand/atoms.ts';
import { listFits, readList } from '../machines/by-hand/lists.ts';
import { squeezed, tokensIn, withoutClosures } from '../machines/by-hand/symbols.ts';
import type { Items, Move, WrittenRow } from '../machines/capabilities.ts';
import type { Config } from '../machines/config.ts';
import { type Field, showField } from '../machines/fields.ts';
import type { Machine } from '../machines/machine.ts';
import { ruleNames } from '../machines/rules.ts';
import { CELL_LIMIT, cellsOf } from '../machines/written.ts';

/** What a sheet prints in place of a cell that would give away the blank above it. */
export const DITTO = '(same)';

export const NO_RULE = '-';

// Beyond what the row above would explain. Reading takes time, and one answer must not stall a class.
const LONGEST_CELL = 3_000;

const isTooLong = ({ length }: string, above: WrittenRow): boolean =>
  length > LONGEST_CELL && length > LONGEST_CELL + 2 * Object.values(above).flat().join().length;

/** All that a cell can mean. */
export type Readings = readonly Items[] | Unreadable;

const plainRule = (text: string): string =>
  tokensIn(text.toLowerCase(), () => false)
    .join('')
    .toLowerCase()
    .replace(/^(next)?(rule)?:?(?=.)/, '')
    .replace(/^(=>?|→|-+>)|(?<=\w)[-_](?=\w)|[()[\]*.]/g, '');

/** Reads and compares the written cells of one machine, in its own notation if it has one. */
export class Cells {
  private readonly printed = new WeakMap<Config, Record<string, string>>();
  private readonly rows = new WeakMap<Config, WrittenRow>();
  private readonly moves = new WeakMap<WrittenRow, Move[]>();
  private readonly readings = new Map<string, Readings>();
  private readonly rules: ReadonlyMap<string, string>;

  constructor(readonly machine: Machine) {
    this.rules = new Map(ruleNames(machine.rules.table).map((name) => [plainRule(name), name]));
  }

  /** The rule that a cell names, or `NO_RULE`, or nothing if it is neither. */
  ruleIn(text: string): string | undefined {
    if (text.length > CELL_LIMIT) return undefined;
    const plain = plainRule(text);
    const rule = this.rules.get(plain) ?? this.rules.get(plain.replace(/^store$/, 'sto'));
    return (
      rule ?? (/^(|-+|none|empty|ε|∅|\{\}|end|done|stop|halt|stuck|finished|n\/a)$/.test(plain) ? NO_RULE : undefined)
    );
  }

  /** As `trace` prints them. */
  printedAt(config: Config, isFull = false): Record<string, string> {
    if (isFull) return cellsOf(this.machine, config, true);
    const cells = this.printed.get(config) ?? cellsOf(this.machine, config, false);
    this.printed.set(config, cells);
    return cells;
  }

  rowAt(config: Config): WrittenRow {
    const { machine } = this;
    const read = ([part, field]: [string, Field]): [string, Items] => {
      const readings = this.readAlone(part, showField(field));
      return [part, readings instanceof Unreadable ? [showField(field)] : readings[0]];
    };
    const row =
      this.rows.get(config) ??
      machine.notation?.rowOf?.(config) ??
      Object.fromEntries(Object.entries(machine.fields(config, MAX_PRINTED_CHARACTERS)).map(read));
    this.rows.set(config, row);
    return row;
  }

  /** The steps that can be taken from a row on paper. */
  movesFrom(row: WrittenRow): Move[] {
    const moves = this.moves.get(row) ?? this.machine.followThrough?.moves(row) ?? [];
    this.moves.set(row, moves);
    return moves;
  }

  isDitto(text: string): boolean {
    return (
      /^(["”〃]|''|\(same\)|same( as above)?|ditto|unchanged|as above)$/i.test(text) && !this.machine.declares(text)
    );
  }

  private readAlone(part: string, text: string, above?: Items): Readings {
    const { notation, declares } = this.machine;
    const known = this.readings.get(`${part} ${text}`);
    if (known) return known;
    let standsAlone = true;
    const cellAbove = (): Items | undefined => {
      standsAlone = false;
      return above;
    };
    const readings = orUnreadable(() => notation?.read(part, text, cellAbove) ?? readList(text, declares));
    if (standsAlone) this.readings.set(`${part} ${text}`, readings);
    return readings;
  }

  read(part: string, text: string, above: WrittenRow | undefined): Readings {
    if (isTooLong(text, above ?? {})) return new Unreadable('it is far too long');
    if (!this.isDitto(text)) return this.readAlone(part, text, above?.[part]);
    return above ? [above[part]] : new Unreadable('there is no cell above it');
  }

  fits(part: string, written: Items, row: WrittenRow): boolean {
    return this.machine.notation?.fits?.(part, written, row) ?? listFits(part, written, row[part] ?? []);
  }

  /** The reading that fits the row, if one does. */
  fitting(part: string, readings: Readings, row: WrittenRow): Items | undefined {
    return readings instanceof Unreadable ? undefined : readings.find((written) => this.fits(part, written, row));
  }

  /** A long cell is printed cut short, perhaps where it can no longer be read. */
  isAsPrinted(config: Config, part: string, text: string): boolean {
    const printed = this.printedAt(config)[part];
    if (text === printed) return true;
    const flat = (cell: string): string => squeezed(withoutClosures(tokensIn(cell, this.machine.declares)).join(' '));
    const isSpeltAs = (cell: string): boolean =>
      text.length <= 4 * cell.length + CELL_LIMIT && flat(text) === flat(cell);
    if (printed.includes('…') && isSpeltAs(printed)) return true;
    return text.length > CELL_LIMIT && isSpeltAs(this.printedAt(config, true)[part]);
  }

  /** Only `-` says that a part is empty; a blank is a question not answered. */
  isRight(config: Config, part: string, text: string, before: Config | undefined): boolean {
    if (text === '' || this.isAsPrinted(config, part, text)) return text !== '';
    return this.fitting(part, this.read(part, text, before && this.rowAt(before)), this.rowAt(config)) !== undefined;
  }
}

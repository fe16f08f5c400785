import { take } from '../../../base/collections.ts';
import { toned } from '../../../base/styled.ts';
import { cellsOf, NIL, Pair, type Sexp } from '../../../lisp/sexp.ts';
import type { Scope } from '../../../lisp/tree.ts';
import { noted, type Part, panel, type Register, savedRow, type TrailOf, valueRows } from '../../debugging/panels.ts';
import { codeRows, showCode } from '../../linked-code.ts';
import { itemsOf, showStack } from '../../stack.ts';
import type { Row, View } from '../../view.ts';
import { effectOf, Op } from '../code.ts';
import {
  Call,
  Closure,
  callsOf,
  entriesOf,
  type HendersonConfig,
  isPlaceholder,
  Link,
  ownerOf,
  Suspended,
  savedCall,
} from '../config.ts';
import { showCall, showEnvironment, shownAt } from '../fields.ts';
import { PLACEHOLDER } from '../show.ts';
import { itemTrail, stackTrail, type Turn, turnsTo } from './trail.ts';

function* itemsIn(list: Pair): Generator<Part<Sexp, Turn>> {
  let count = 0;
  for (const { car, cdr } of cellsOf(list)) {
    const index = count++;
    yield { key: String(index), lead: '', value: car, turns: () => turnsTo(index) };
    if (cdr !== NIL && !(cdr instanceof Pair))
      yield { key: 'cdr', lead: '. ', value: cdr, turns: () => new Array(count).fill('cdr') };
  }
}

const partsOf = (value: Sexp): Iterable<Part<Sexp, Turn>> | undefined =>
  value instanceof Pair && !(value instanceof Closure || value instanceof Link) ? itemsIn(value) : undefined;

/** The rows of one configuration. `first` is the dialect's first index. */
class Rows {
  constructor(
    private readonly config: HendersonConfig,
    private readonly first: number,
  ) {}

  /** A list unfolds into its items, and a closure into its code and its own E. `home` is the frame that it is in. */
  private value(key: string, lead: string, value: Sexp, trailOf: TrailOf<Turn>, home?: Pair): Row {
    const knot = value instanceof Closure && value.cdr === home ? [toned('↺', 'accent')] : [];
    const row = valueRows(shownAt(this.config), partsOf)(key, [toned(lead), ...knot], value, trailOf);
    const isWaiting = (part: Sexp): boolean => part instanceof Closure && isPlaceholder(part.cdr, this.config.now);
    const waits = isWaiting(value) || take(cellsOf(value), 8).some(({ car }) => isWaiting(car)) ? ['over Ω', 'Ω'] : [];
    if (!(value instanceof Closure)) return noted(row, waits, ' ');
    const code: Row = { key: 'code', text: (limit) => [toned(showCode(value.body, limit))] };
    const parts = (): Row[] => [code, ...this.environment(value.cdr, value.body.place.scope?.outer)];
    return noted({ ...row, parts }, knot.length > 0 ? ['its E starts at this frame', 'a cycle'] : waits, ' ');
  }

  *stack(topIsNew = false): Generator<Row> {
    // The code of a suspended frame expects the call's result above what was saved.
    let count = this.config instanceof Suspended ? 1 : 0;
    for (const value of itemsOf(this.config.stack)) {
      const index = count++;
      const row = this.value(String(index), '', value, (path) => stackTrail(this.config.depth, index, path));
      yield { ...row, flag: topIsNew && index === 0 ? 'changed' : undefined };
    }
  }

  /** Each frame that is filled, with a row for each item: under its name, or in object code its index. */
  private *frames(env: Sexp, outermost: Scope | null = null): Generator<[Pair, Scope | null, Row[]]> {
    let [frame, scope] = [this.first, outermost];
    for (const link of cellsOf(env)) {
      const rows = Array.from(isPlaceholder(link, this.config.now) ? [] : cellsOf(link.car), ({ car }, item) => {
        const [name, index] = [scope?.names[item], `(${frame} . ${item + this.first})`];
        const trailOf: TrailOf<Turn> = (path) => itemTrail(link, item, path) ?? stackTrail(0, 0, null);
        return this.value(name ?? index, name ? `${name} = ` : '', car, trailOf, link);
      });
      yield [link, scope, rows];
      [frame, scope] = [frame + 1, scope?.outer ?? null];
    }
  }

  *bindings(): Generator<Row> {
    for (const [, , rows] of this.frames(this.config.env, this.config.code.place.scope))
      for (const row of rows)
        yield row.key.startsWith('(') ? { ...row, text: (limit) => [toned(`${row.key} = `), ...row.text(limit)] } : row;
  }

  /** `wanted` is the item that `LD` is about to push. */
  *environment(env: Sexp, outermost?: Scope | null, headIsNew = false, wanted?: string): Generator<Row> {
    let frame = 0;
    for (const [link, scope, rows] of this.frames(env, outermost)) {
      const [number, isEmpty] = [frame + this.first, isPlaceholder(link, this.config.now)];
      const flag = headIsNew && frame === 0 ? 'changed' : undefined;
      const whole = isEmpty ? PLACEHOLDER : rows.length === 0 ? shownAt(this.config)(link.car, 40) : '';
      const title = [toned(`frame ${number}${whole && ' '}`, 'faint'), toned(whole)];
      const heading: Row = { key: String(number), flag, text: () => title };
      const isFilled = link instanceof Link && link.isFromDum;
      yield noted(heading, isEmpty ? ['placeholder', 'to fill'] : isFilled ? ['filled by RAP', 'by RAP'] : [], ' ');
      const waiting = (isEmpty && scope ? scope.names : []).map(
        (name): Row => ({ key: name, text: () => [toned(`${name} = ?`)] }),
      );
      for (const [item, row] of [...rows, ...waiting].entries()) {
        const text: Row['text'] = (limit) => [toned(`${item + this.first}: `, 'faint'), ...row.text(limit - 3)];
        yield { ...row, key: `${number} ${item}`, text, flag: wanted === `${frame} ${item}` ? 'next' : flag };
      }
      frame++;
    }
  }

  *dump(topIsNew: boolean): Generator<Row> {
    const { config } = this;
    yield { key: 'now', frame: 0, text: (limit) => [toned(`now  #0 ${showCall(config, limit)}`, 'faint')] };
    let [count, frame] = [0, 0];
    for (const entry of entriesOf(config.dump)) {
      const code: Register = ['C', (limit) => showCode(entry.by.next, limit)];
      const flag = topIsNew && count === 0 ? 'changed' : undefined;
      if (entry instanceof Call) {
        const number = ++frame;
        const heading = (limit: number): string =>
          `call #${number} ${showCall(new Suspended(config.step, entry, 0), limit)}`;
        const stack: Register = ['S', (limit) => showStack(entry.stack, shownAt(config), limit)];
        const env: Register = ['E', (limit) => showEnvironment(entry.env, config, limit)];
        yield { ...savedRow(String(count++), number, heading, [stack, env, code]), flag };
      } else yield { ...savedRow(String(count++), frame, () => 'sel', [code]), flag, frame: undefined };
    }
  }
}

export const hendersonView = (first: number): View<HendersonConfig> => ({
  depthName: 'depth',
  *frames(config) {
    for (const call of callsOf(config)) {
      const { span, place } = call.at;
      yield { label: (limit) => showCall(ownerOf(call), limit), span, isPart: place.routine.isPart };
    }
  },
  frame: savedCall,
  bindings: (config) => new Rows(config, first).bindings(),
  stack: (config) => new Rows(config, first).stack(),
  panels(config, previous, selected) {
    const [rows, { code, env }] = [new Rows(selected, first), selected];
    const last = selected === config && previous ? previous.code.op : Op.End;
    const enters = last === Op.AP || last === Op.RAP;
    const wanted = code.op === Op.LD ? `${code.frame} ${code.item}` : undefined;
    return [
      panel(
        'Stack',
        'S: values in waiting, top first. <F> is a closure, which Enter unfolds into its code and its E',
        9,
        () => rows.stack(last === Op.RTN || effectOf(last)[1] > 0),
      ),
      panel(
        'Environment',
        `E: LD (i . j) pushes item j of frame i. ${PLACEHOLDER} is DUM's placeholder; ↺ marks a closure whose own E starts with the frame that it is in`,
        12,
        () => rows.environment(env, code.place.scope, enters || last === Op.DUM, wanted),
        { isTable: true },
      ),
      panel('Code', 'C: the instructions still to run, next first', 11, ({ width }) => codeRows(code, width)),
      panel(
        'Dump',
        'D: a `call` is the (S, E, C) that AP or RAP saved for RTN; a `sel` is the C that SEL saved for JOIN',
        11,
        () => new Rows(config, first).dump(enters || last === Op.SEL),
        { listsFrames: true },
      ),
    ];
  },
});

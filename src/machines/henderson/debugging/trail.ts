import type { Sexp } from '../../../lisp/sexp.ts';
import { stackTrails } from '../../debugging/calls.ts';
import { NO_FLOOR } from '../../machine.ts';
import type { Trail } from '../../readings.ts';
import { Cell, type Stack } from '../../stack.ts';
import { effectOf, Op } from '../code.ts';
import { type HendersonConfig, Link } from '../config.ts';
import { cellAt } from '../operations.ts';

export type Turn = 'car' | 'cdr';
type Path = Stack<Turn>;

export const turnsTo = (item: number): Turn[] => [...new Array<Turn>(item).fill('cdr'), 'car'];

/** A frame knows the step that put it on E, which took it from under the closure. */
export function itemTrail(link: Sexp | undefined, item: number, path: Path): Trail<HendersonConfig> | undefined {
  const within = turnsTo(item).reduceRight<Path>((rest, turn) => new Cell(turn, rest), path);
  const back = ({ depth }: HendersonConfig): Trail<HendersonConfig> => stackTrail(depth, 1, within);
  return link instanceof Link ? { step: link.since - 1, sites: [], floor: NO_FLOOR, back } : undefined;
}

export const stackTrail = stackTrails<HendersonConfig, Path>({
  effectAt: ({ code }) => effectOf(code.op),
  sourceAt({ code: { op, frame, item }, env, depth }, path): Trail<HendersonConfig> | undefined {
    if (op === Op.LD) return itemTrail(cellAt(env, frame), item, path);
    if (op === Op.CAR || op === Op.CDR) return stackTrail(depth, 0, new Cell(op === Op.CAR ? 'car' : 'cdr', path));
    return op === Op.CONS && path ? stackTrail(depth, path.top === 'car' ? 0 : 1, path.below) : undefined;
  },
});

import { Closure } from '../../../fun/core/value.ts';
import { stackTrails } from '../../debugging/calls.ts';
import type { Trail } from '../../readings.ts';
import { Cell, type Stack } from '../../stack.ts';
import { Op } from '../code.ts';
import type { SecdConfig } from '../config.ts';
import { operandCount } from '../context.ts';

/** The way from a value to the part of it that is being followed. A number picks an argument or a field. */
export type Path = Stack<Turn>;
export type Turn = 'head' | 'tail' | number;

/** Parameter `index` of the frame at `depth`. Only the call that made the frame can have put it there. */
export function parameterTrail(depth: number, index: number, path: Path): Trail<SecdConfig> {
  return { sites: [], floor: depth - 1, back: (call) => throughApplication(call, new Cell(index, path)) };
}

function sourceAt(config: SecdConfig, path: Path): Trail<SecdConfig> | undefined {
  const { code, depth } = config;
  switch (code.op) {
    case Op.Var:
      return parameterTrail(depth, code.index, path);
    case Op.Hd:
    case Op.Tl:
      return stackTrail(depth, 0, new Cell(code.op === Op.Hd ? 'head' : 'tail', path));
    case Op.Cons:
      return path ? stackTrail(depth, path.top === 'head' ? 1 : 0, path.below) : undefined;
    case Op.Field:
      return stackTrail(depth, 0, new Cell(code.index, path));
    case Op.Pack:
      return path ? stackTrail(depth, code.con.arity - 1 - Number(path.top), path.below) : undefined;
    case Op.App:
      return path ? throughApplication(config, path) : undefined;
    default:
      return undefined;
  }
}

export const stackTrail = stackTrails<SecdConfig, Path>({
  effectAt: ({ code }) => (code.op === Op.Br ? [1, 0] : [operandCount(code), 1]),
  sourceAt,
});

/** An argument of an application is either the one on top, or one that the function beneath already had. */
function throughApplication({ stack, depth }: SecdConfig, path: NonNullable<Path>): Trail<SecdConfig> {
  const fn = stack?.below?.top;
  return fn instanceof Closure && path.top === fn.count ? stackTrail(depth, 0, path.below) : stackTrail(depth, 1, path);
}

import { Closure } from '../../../fun/core/value.ts';
import type { Trail } from '../../readings.ts';
import { Cell, type Stack } from '../../stack.ts';
import { type Instruction, Op } from '../code.ts';
import type { SecdConfig } from '../config.ts';
import { operandCount } from '../context.ts';

/** The way from a value to the part of it that is being followed. A number picks an argument or a field. */
export type Path = Stack<'head' | 'tail' | number>;

/** Parameter `index` of the frame at `depth`. Only the call that made the frame can have put it there. */
export function parameterTrail(depth: number, index: number, path: Path): Trail<SecdConfig> {
  return { sites: [], floor: depth - 1, back: (call) => throughApplication(call, new Cell(index, path)) };
}

/** The entry `index` places below the top of the stack at `depth`. */
export function stackTrail(depth: number, index: number, path: Path): Trail<SecdConfig> {
  function back(config: SecdConfig): Trail<SecdConfig> | undefined {
    const { op } = config.code;
    // A deeper position just before means that `res` brought the value.
    if (config.depth > depth) return stackTrail(depth + 1, 0, path);
    if (index > 0 || op === Op.Br) return stackTrail(depth, index + shrinkage(config.code), path);
    switch (op) {
      case Op.Var:
        return parameterTrail(depth, config.code.index, path);
      case Op.Hd:
      case Op.Tl:
        return stackTrail(depth, 0, new Cell(op === Op.Hd ? 'head' : 'tail', path));
      case Op.Cons:
        return path ? stackTrail(depth, path.top === 'head' ? 1 : 0, path.below) : undefined;
      case Op.Field:
        return stackTrail(depth, 0, new Cell(config.code.index, path));
      case Op.Pack:
        return path ? stackTrail(depth, config.code.con.arity - 1 - Number(path.top), path.below) : undefined;
      case Op.App:
        return path ? throughApplication(config, path) : undefined;
      default:
        return undefined;
    }
  }
  return { sites: [], floor: index === 0 ? depth + 1 : depth, back };
}

/** An argument of an application is either the one on top, or one that the function beneath already had. */
function throughApplication({ stack, depth }: SecdConfig, path: NonNullable<Path>): Trail<SecdConfig> {
  const fn = stack?.below?.top;
  return fn instanceof Closure && path.top === fn.count ? stackTrail(depth, 0, path.below) : stackTrail(depth, 1, path);
}

/** How much shorter an instruction leaves the stack, once any call that it makes has returned. */
const shrinkage = (code: Instruction): number => (code.op === Op.Br ? 1 : operandCount(code) - 1);

import type { Operate, Sort } from '../code.ts';
import { nearestDouble, power } from './floating.ts';
import { integerOperations, unbounded, wrapped } from './integers.ts';

type Entry = [string, { readonly operate: Operate; readonly sort: Sort | undefined }];
type Amount = number | bigint;

const named = (prefix: string, sort: Sort | undefined, operations: Record<string, Operate>): Entry[] =>
  Object.entries(operations).map(([name, operate]) => [prefix + name, { operate, sort }]);

/** The primitives of two numbers or characters. One with no sort gives a Bool, or the place of an Ordering. */
export const BINARY = new Map<string, Entry[1]>([
  ...named('int', 'Int', integerOperations(wrapped)),
  ...named('integer', 'Integer', integerOperations(unbounded)),
  ...named('double', 'Double', {
    Add: (left: number, right: number) => left + right,
    Subtract: (left: number, right: number) => left - right,
    Multiply: (left: number, right: number) => left * right,
    Divide: (left: number, right: number) => left / right,
    Power: power,
  }),
  ...named('float', 'Float', {
    Add: (left: number, right: number) => Math.fround(left + right),
    Subtract: (left: number, right: number) => Math.fround(left - right),
    Multiply: (left: number, right: number) => Math.fround(left * right),
    Divide: (left: number, right: number) => Math.fround(left / right),
  }),
  ...named('ratio', 'Double', {
    ToDouble: (above: Amount, below: Amount) => nearestDouble(BigInt(above), BigInt(below)),
  }),
  ...named('scalar', undefined, {
    Equal: (left: Amount, right: Amount) => left === right,
    Unequal: (left: Amount, right: Amount) => left !== right,
    Less: (left: Amount, right: Amount) => left < right,
    AtMost: (left: Amount, right: Amount) => left <= right,
    Greater: (left: Amount, right: Amount) => left > right,
    AtLeast: (left: Amount, right: Amount) => left >= right,
    Compare: (left: Amount, right: Amount) => (left < right ? 0 : left === right ? 1 : 2),
  }),
]);

import { describe, expect, test } from 'vitest';
import { coreListing } from '../../src/haskell/to-fun/listing.ts';
import { cli } from '../helpers/cli.js';
import { failureOf, haskell, machineOf, printed, traceOf } from '../helpers/programs.ts';

describe('lowering', () => {
  const core = (text) => [...coreListing(haskell(text))];

  test('a match is the tests and selections that one would write by hand', () => {
    expect(core('merge [] ys = ys\nmerge xs [] = xs\nmerge (x:xs) (y:ys) = x : y : merge xs ys')).toEqual([
      'merge arg1 arg2 = if elist arg1 then arg2 else if elist arg2 then arg1 else hd arg1 : hd arg2 : merge (tl arg1) (tl arg2)',
    ]);
  });

  test('constructors take three instructions', () => {
    const machine = machineOf('secd', 'data T = L | N T Int\nf (N _ k) = k\nf L = 0\nin f (N L 7)');
    expect([...machine.listing()]).toEqual([
      'f arg1 = arg1 : IS(N) : BR(arg1 : FIELD(2), 0)',
      'main = f : PACK(L) : 7 : PACK(N) : APP',
    ]);
    expect(
      traceOf(machine)
        .map((config) => machine.rule(config))
        .join(' '),
    ).toBe('fn pack num pack call0 var is br var field res ');
  });

  test('many guarded equations do not multiply the code', () => {
    const text = Array.from({ length: 300 }, (_, n) => `f (${n}, x) | x > ${n} = x`).join('\n');
    expect(core(text).join('').length).toBeLessThan(300 * 150);
    expect(printed('f (299, 300)', text)).toBe('300');
  });

  test('a pattern that is too deep is a limit', () => {
    expect(failureOf(() => haskell(`f [${Array(3_000).fill('0').join(', ')}] = 1`))).toContain(
      'limit: patterns and local',
    );
  });
});

test('a run warns of a missing case only where it can come, and check of all', () => {
  const input = 'used 0 = 1\nunused [] = 2\nmain = used 0';
  const warned = (subcommand) => cli([subcommand, '-'], { input }).err.match(/(?<=matches `)\w+/g);
  expect([warned('run'), warned('check')]).toEqual([['used'], ['used', 'unused']]);
});

import { expect, test } from 'vitest';
import { NO_FLOOR } from '../../src/machines/machine.ts';
import { stepOnce } from '../../src/machines/run.ts';
import { onHaskell } from '../helpers/haskell.ts';

const PROGRAM = `
safe :: Int -> [Int] -> Bool
safe q qs = and [q /= c && abs (q - c) /= d | (d, c) <- zip [1 ..] qs]

count :: Int -> Int -> Int
count n total
  | n * 2 - 1 < 0 = total
  | n \`mod\` 3 == 0 = count (n - 1) (total + n * n)
  | otherwise = if n + 1 > 4 then count (n - 2) total else count (n - 1) (total - 1)

grow :: Integer -> Integer
grow n = let m = n * n + 1 in if m > 10 ^ 30 then m else grow m
`;

test.each([
  'safe 3 [1, 5, 8]',
  'count 12 0',
  'grow 3',
  'let x = maxBound :: Int; y = x + 1 in (y, y - 1 == x)',
  'let z = 0 :: Int; q = 1 `div` z in if q + 1 > 0 then 1 else 2',
  'let h = 0.5 :: Double; k = h * h / 0 in if k > h then k else h',
])('each step of %s is the same whether it is reached in one run or one step at a time', (expression) => {
  const machine = onHaskell(PROGRAM, { expression });
  const traps = new Uint8Array(machine.siteCount);
  const seen = (config) => {
    config.version.visit();
    const { step, depth, site, made, halt, value } = config;
    return { step, depth, site, made, halt, born: value?.born, ...machine.fields(config, 200) };
  };
  let config = machine.start;
  for (let step = 1; step <= 200 && !config.halt; step++) {
    config = stepOnce(machine, config);
    let hurried = machine.start;
    while (hurried.step < step && !hurried.halt) hurried = machine.run(hurried, step, traps, NO_FLOOR);
    expect(seen(hurried)).toEqual(seen(config));
  }
  expect(config.step).toBeGreaterThan(20);
});

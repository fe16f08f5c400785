import fc from 'fast-check';
import { expect, test } from 'vitest';
import { collected } from '../../src/machines/haskell/collect.ts';
import { NO_FLOOR } from '../../src/machines/machine.ts';
import { seeded } from '../helpers/generators.ts';
import { debugHaskell, meaningOfHaskell, onHaskell, programOf, runHaskell } from '../helpers/haskell.ts';
import { haskellPrograms } from '../helpers/haskell-programs.ts';
import { lazyPrograms } from '../helpers/lazy-programs.ts';

const stdin = 'one\n\nthree 𝄞\n';
const reading = lazyPrograms({ reads: true });
const ending = ({ output, halt }) => [output, halt.kind, halt.message];

test.each([
  ['lazy programs, with classes, exceptions and input', reading, 40, ['done', 'stuck']],
  [
    'list programs',
    haskellPrograms({ total: false }).map(({ declarations, main }) => ({
      text: `${declarations}\nmain = print ${main}`,
    })),
    20,
    ['done'],
  ],
])('on %s, the machine writes and ends as the semantics does', (_, programs, runs, endings) => {
  const kinds = new Set();
  fc.assert(
    fc.property(programs, ({ text }) => {
      const program = programOf(text, { stdin });
      const run = runHaskell(program);
      expect(ending(run)).toEqual(ending(meaningOfHaskell(program)));
      kinds.add(run.halt.kind);
    }),
    seeded(runs),
  );
  expect([...kinds]).toEqual(expect.arrayContaining(endings));
});

/** Straight on, with no history. */
function runTo(machine, from, step) {
  const traps = new Uint8Array(machine.siteCount);
  let config = from;
  while (config.step < step && !config.halt) config = machine.run(config, step, traps, NO_FLOOR);
  return config;
}

const seen = (machine, config) => ({
  step: config.step,
  depth: config.depth,
  taken: config.world.taken,
  rule: machine.rule(config),
  output: machine.writing.between(machine.start, config),
  ...machine.fields(config, 300),
});

test('collecting after any step changes nothing that the run does', () =>
  fc.assert(
    fc.property(reading, fc.integer({ min: 1, max: 7 }), ({ text }, every) => {
      const program = programOf(text, { stdin });
      const machine = onHaskell(program);
      let config = machine.start;
      while (!config.halt) {
        config = runTo(machine, config, config.step + every * Math.ceil((config.step + 1) / 500));
        if (!config.halt) config = collected(config);
      }
      const { output, halt, steps } = runHaskell(program);
      expect([machine.writing.between(machine.start, config), config.halt, config.step]).toEqual([output, halt, steps]);
    }),
    seeded(20),
  ));

const MOVES = ['step', 'back', 'next', 'prev', 'finish', 'caller', 'start', 'end'];

/** Makes the moves, and holds each configuration against the one that a machine of its own runs straight to. */
function travel(text, options, commands) {
  const { session, run } = debugHaskell(text, options);
  const visits = commands.map((command) => run(command) && seen(session.machine, session.config));
  const machine = onHaskell(text, options);
  let config = machine.start;
  for (const visit of visits.toSorted((a, b) => a.step - b.step)) {
    config = runTo(machine, config, visit.step);
    expect(visit).toEqual(seen(machine, config));
  }
  return visits;
}

test('a step is the same by whatever route it is reached', () => {
  const command = fc.oneof(
    fc.constantFrom(...MOVES),
    fc.tuple(fc.constantFrom('goto', 'step', 'back'), fc.integer({ min: 1, max: 600 })).map((words) => words.join(' ')),
    // Looking at a value evaluates it aside.
    fc.constant('print nest 2 True'),
  );
  fc.assert(
    fc.property(
      reading,
      fc.constantFrom(2, 8, 4096),
      fc.array(fc.noBias(command), { minLength: 15, maxLength: 30 }),
      ({ text }, checkpoints, commands) => void travel(text, { stdin, checkpoints }, commands),
    ),
    seeded(12),
  );
});

test('also across collections, with input, files, references and exceptions', () => {
  const text = `import Control.Exception
import Data.IORef
squares = map (^ 2) [1 ..] :: [Int]
main = do
  total <- newIORef 0
  let turn n = do
        line <- getLine
        appendFile "log" line
        modifyIORef total (+ sum (take (n * 900) squares))
        outcome <- try (evaluate (length (filter even [1 .. 4000]) \`div\` length line))
        readIORef total >>= \\sofar -> print (sofar, outcome :: Either ArithException Int)
  mapM_ turn [1, 2, 3]
  readFile "log" >>= putStrLn`;
  const machine = onHaskell(text, { stdin });
  const first = machine.start.schedule.due;
  const second = runTo(machine, machine.start, first).schedule.due;
  const { steps, output } = runHaskell(text, { stdin });
  expect([steps > second, output]).toEqual([true, meaningOfHaskell(text, { stdin }).output]);
  const near = [first, second].flatMap((step) => [step + 1, step - 1, step, step + 40]);
  const anywhere = fc.sample(fc.noBias(fc.nat(steps)), seeded(3));
  const commands = [...near, ...anywhere].flatMap((step) => [`goto ${step}`, 'back 2', 'step']);
  for (const [checkpoints, lead] of [
    [2, 'start'],
    [4096, 'end'],
  ])
    expect(travel(text, { stdin, checkpoints }, [lead, ...commands, 'end']).at(-1).output).toBe(output);
});

test.each([
  ['let !(Just x) = Nothing :: Maybe Int in 1', 'stuck'],
  ['let !0 = 1 in 2', 'stuck'],
  ['let !(x, [_]) = (1, []) in 2', 'stuck'],
  ['let !(x, y) = (undefined, 1) in y', 'done'],
  ['let (!x, y) = (undefined, 1) in 2', 'done'],
  ['let !(~(Just x)) = Nothing in 2', 'done'],
])('a strict binding matches its pattern at once, as in GHC: %s is %s', (expression, kind) => {
  for (const run of [runHaskell, meaningOfHaskell])
    expect(run(`{-# LANGUAGE BangPatterns #-}\nmain = print (${expression})`).halt.kind).toBe(kind);
});

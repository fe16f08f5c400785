import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RULE_TABLE } from '../../src/machines/haskell/rule-table.ts';
import { stepOnce } from '../../src/machines/run.ts';
import { seeded } from '../helpers/generators.ts';
import { onHaskell } from '../helpers/haskell.ts';
import { lazyPrograms } from '../helpers/lazy-programs.ts';

/** The records of `trace`. */
function traceOf(text, options, most = 1_000) {
  const machine = onHaskell(text, options);
  const records = [];
  for (let config = machine.start; !config.halt && records.length < most; config = stepOnce(machine, config))
    records.push({ rule: machine.rule(config), ...machine.fields(config, 1e6) });
  return records;
}

const DECLARATIONS = `import Control.Exception
add :: Int -> Int -> Int
add x y = x + y
sign :: Int -> Int
sign 0 = 0
sign n | n > 0 = 1
       | otherwise = -1
two :: Int
two = 1 + 1
handler :: ArithException -> IO ()
handler _ = return ()`;

// Each was worked out from the table.
const EXPRESSIONS = [
  ["'a'", 'val'],
  ['add 1 2', 'call match op'],
  ['add 1', 'partial'],
  ['two + two', 'left force op update right var op'],
  ['let x = add 1 2 in x * x', 'let left force call match op update op'],
  ['let x = undefined in ()', 'let val'],
  ['sign 5', 'call mismatch match test op br val'],
  ['sign (add 0 0)', 'call demand call match op update match val'],
  ['(if True then add else const) 1 2', 'app test val br val call match op'],
  ["case Just 'a' of { Nothing -> 'b'; Just c -> c }", 'case mismatch match var'],
  ["'a' `seq` 'b'", 'seq val discard val'],
  ['[c | Just c <- [Nothing, Just ()]]', 'case mismatch draw yield'],
  ['[c | c <- ""]', 'case exhaust val'],
  ["fromEnum 'a'", 'call prim'],
];

test.each(EXPRESSIONS)('%s takes the steps %s', (expression, rules) => {
  const trace = traceOf(`${DECLARATIONS}\nmain :: IO ()\nmain = (${expression}) \`seq\` return ()`);
  const start = trace.findIndex(({ rule }) => rule === 'seq') + 1;
  const end = trace.findIndex(({ rule, S }) => rule === 'discard' && S.length === trace[start].S.length);
  expect(trace.slice(start, end).map(({ rule }) => rule)).toEqual(rules.split(' '));
});

const VALUE = /^value /;
const MATCH = /^(match|draw) /;
const UPDATE = /^#/;
const ANY = /./;

/** For each rule, what C looks like before and after, and the entries of S that it pops and pushes. */
const SHAPES = {
  val: { after: VALUE },
  var: { after: VALUE },
  force: { pushes: [UPDATE] },
  update: { before: VALUE, after: VALUE, pops: [UPDATE] },
  let: {},
  app: { pushes: [/^□ /] },
  call: {},
  partial: { after: VALUE },
  case: { after: MATCH },
  demand: { pushes: [UPDATE, ANY] },
  match: { before: MATCH },
  mismatch: { before: MATCH },
  test: { pushes: [/^(if|\|) □ /] },
  br: { before: /^value (True|False)$/, pops: [/^(if|\|) □ /] },
  left: { pushes: [/^□ /] },
  right: { pushes: [/ □$/] },
  op: {},
  prim: {},
  seq: { pushes: [/^□ `seq` /] },
  discard: { before: VALUE, pops: [/^□ `seq` /] },
  draw: { before: /^draw / },
  exhaust: { before: /^draw .* <- (\[\]|"")$/ },
  yield: { before: /^yield /, after: VALUE },
  bind: { before: VALUE, pushes: [/^□ >>=? /] },
  perform: { before: VALUE, after: /^value return/ },
  return: { before: /^value return/, pops: [/^(□ >>=?|catch □) /] },
  catch: { before: /^value catch/, pushes: [/^catch □ /] },
  raise: {},
};

/** How far S grows in a step, besides what its rule says. `docs/lazy.md` lists these. */
function alsoAllowed(rule, before, after) {
  const entered = Number(UPDATE.test(after.S[0]) && after.S[0] !== before.S[0]);
  const filled = -Number(VALUE.test(before.C));
  if (rule === 'call') return [filled, filled + 1];
  if (/^(partial|right|op)$/.test(rule)) return [filled];
  if (rule === 'update') return [VALUE.test(after.C) ? 0 : -1];
  if (rule === 'return') return [0, 1, 2];
  return /^(bind|catch|prim)$/.test(rule) ? [0, entered] : [0];
}

function checkStep(before, after) {
  const { rule } = before;
  const { pops = [], pushes = [], ...control } = SHAPES[rule];
  const context = JSON.stringify({ before, after });
  expect(before.C, context).toMatch(control.before ?? ANY);
  if (rule !== 'update') expect(after.C, context).toMatch(control.after ?? ANY);
  if (rule === 'raise') {
    // The entries down to the nearest handler go, and with no handler none does.
    const kept = before.S.length - before.S.findIndex((entry) => /^catch □/.test(entry)) - 1;
    expect(kept === before.S.length ? [0] : [1, 2], context).toContain(after.S.length - kept);
    return;
  }
  const extra = after.S.length - before.S.length - pushes.length + pops.length;
  expect(alsoAllowed(rule, before, after), context).toContain(extra);
  for (const [place, shape] of pops.entries()) expect(before.S[place], context).toMatch(shape);
  for (const [place, shape] of pushes.entries()) expect(after.S[place + Math.max(0, extra)], context).toMatch(shape);
  const entry = (record, name) => record.H.find((thunk) => thunk.startsWith(`${name.slice(1)} = `));
  if (rule === 'force' || rule === 'demand') expect(entry(after, after.S[0]), context).toMatch(/being evaluated/);
  if (rule === 'update') expect(entry(after, before.S[0]) ?? '', context).not.toMatch(/being evaluated/);
}

test('every step has the shape of its rule, and every rule is used', () => {
  const used = new Set();
  function check(text) {
    const trace = traceOf(text, { stdin: 'a\n' }, 250);
    for (const [step, after] of trace.slice(1).entries()) {
      checkStep(trace[step], after);
      used.add(trace[step].rule);
    }
  }
  for (const [expression] of EXPRESSIONS) check(`${DECLARATIONS}\nmain = (${expression}) \`seq\` return ()`);
  check(`${DECLARATIONS}\nmain = (getLine >>= putStr >> throwIO Overflow) \`catch\` handler`);
  fc.assert(
    fc.property(lazyPrograms({ reads: true }), ({ text }) => check(text)),
    seeded(8),
  );
  expect([...used].sort()).toEqual(RULE_TABLE.map(({ name }) => name).sort());
});

import { expect, test } from 'vitest';
import { showValue } from '../../src/fun/core/print-value.ts';
import { eagerSemantics, goalOf } from '../../src/fun/semantics/eager.ts';
import { wholeValueByName } from '../../src/fun/semantics/lazy.ts';
import { goalOf as impGoal, impSemantics } from '../../src/imp/semantics/big-step.ts';
import { operate } from '../../src/proof/operate.ts';
import { derive, evaluate } from '../../src/proof/search.ts';
import { failureOf, fun, haskell, imp } from '../helpers/programs.ts';

// Each proof here is deeper than the stack that the search allows itself, so its rules are run more than once.

const SUM = 'total n = if n == 0 then 0 else n + total (n - 1)\n';
const eager = eagerSemantics(1e6);
const mainOf = ({ main }) => goalOf(main.body, main);

test('a rule keeps each of its many deep premises, in order', () => {
  const program = haskell(`${SUM}main = (total 900, 7, total 1000, total 1100, total 1200)`);
  expect(showValue(evaluate(eager, mainOf(program), 1e6))).toBe('(405450, 7, 500500, 605550, 720600)');
});

test('by name, show has each part of a deep list once', () => {
  const { main } = haskell(`${SUM}main = show [total 520, 1, total 510]`);
  expect(showValue(wholeValueByName(main.body, 1e7))).toBe('"[135460,1,130305]"');
});

test('running a rule again adds no node and counts no step', () => {
  const program = fun(Array(2_000).fill(1).join(' + '));
  let nodes = 0;
  for (const pending = [derive(eager, mainOf(program), 3_999)]; pending.length > 0; nodes++)
    pending.push(...pending.pop().premises);
  expect(nodes).toBe(3_999);
  expect(failureOf(() => evaluate(eager, mainOf(program), 3_998))).toContain('step limit');
});

test('a command before a deep premise is not carried out again', () => {
  const { body, locations, start } = imp(
    `x := 0; while x < 3 do (x := x + 1; y := ${Array(2_000).fill('x').join('+')})`,
  );
  const { state } = evaluate(impSemantics(locations), impGoal(body, start, false), 1e6);
  expect(Object.fromEntries(state.bindings(locations))).toEqual({ x: 3, y: 6_000 });
});

test('arithmetic is exact on both sides of the edge of what is small', () => {
  const edges = [0, 1, 2 ** 26 - 1, 2 ** 26, 2 ** 53 - 1].flatMap((size) => [size, 0 - size]);
  for (const m of edges) {
    for (const n of edges) {
      const [a, b] = [BigInt(m), BigInt(n)];
      const results = ['+', '-', '<', '=='].map((operator) => String(operate(operator, m, n)));
      expect(results).toEqual([a + b, a - b, a < b, a === b].map(String));
    }
  }
});

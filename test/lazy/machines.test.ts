import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { resultLines } from '../../src/fun/core/action.ts';
import { goalOf, lazySemantics, wholeValueByName } from '../../src/fun/semantics/lazy.ts';
import { derive } from '../../src/proof/search.ts';
import { Failure } from '../../src/source/diagnostic.ts';
import { funPrograms, LAZY_MACHINES, seeded } from '../helpers/generators.ts';
import { haskellPrograms } from '../helpers/haskell-programs.ts';
import { debug, fun, machineOf, outputOf, resultOn, traceOf } from '../helpers/programs.ts';

const programs = fc.oneof(funPrograms(), haskellPrograms());
const LIMITS = { maxSteps: 50_000 };
const outcome = (text) => text.replace(/^(stuck|limit):.*/s, '$1');

function byName(program) {
  try {
    return resultLines(wholeValueByName(program.lazily().main.body, LIMITS.maxSteps), Infinity).join(', ');
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return error.kind;
  }
}

test('both machines agree with the lazy semantics, and with the eager machine whenever that gives a value', () => {
  const seen = new Set();
  fc.assert(
    fc.property(programs, ({ text }) => {
      const program = fun(text);
      const [eager, name, need] = ['secd', ...LAZY_MACHINES].map((machine) =>
        outcome(resultOn(machine, program, LIMITS)),
      );
      fc.pre(name !== 'limit');
      expect([name, need]).toEqual(Array(2).fill(byName(program)));
      if (eager !== 'stuck' && eager !== 'limit') expect(need).toBe(eager);
      seen.add(`${eager === 'stuck'} ${need === 'stuck'}`);
    }),
    { ...seeded(300), examples: [[{ text: 'first x y = x\nin first 1 (hd nil)' }]] },
  );
  expect(seen).toEqual(new Set(['false false', 'true false', 'true true']));
});

test('by need never does more operations than by name', () => {
  let fewer = 0;
  fc.assert(
    fc.property(programs, ({ text }) => {
      const program = fun(text);
      const [name, need] = LAZY_MACHINES.map((which) => {
        const machine = machineOf(which, program);
        return traceOf(machine)?.filter((config) => machine.rule(config) === 'op').length;
      });
      fc.pre(name !== undefined && need !== undefined);
      expect(need).toBeLessThanOrEqual(name);
      fewer += Number(need < name);
    }),
    seeded(150),
  );
  expect(fewer).toBeGreaterThan(0);
});

test('on krivine the derivation is the call-by-name proof, and every position is at one of its judgements', () => {
  const tags = (node, premisesOf, tagOf) => [
    tagOf(node),
    ...(/^EQ/.test(tagOf(node)) ? [] : premisesOf(node).map((premise) => tags(premise, premisesOf, tagOf))),
  ];
  fc.assert(
    fc.property(funPrograms(), ({ text, type }) => {
      fc.pre(/^(int|bool)$/.test(type));
      const program = fun(text);
      const { session, run } = debug('krivine', program);
      const trace = traceOf(session.machine, 300);
      run('end');
      fc.pre(trace !== undefined && session.position.stop === 'done');
      const tree = session.run.derivation();
      const rootOf = (branch) => (branch.parent() ? rootOf(branch.parent()) : branch);
      const root = rootOf(tree.at(trace[0]));
      const proof = derive(lazySemantics, goalOf(program.main.body), 99_999);
      expect(
        tags(
          root,
          (branch) => branch.children(),
          (branch) => branch.tag(),
        ),
      ).toEqual(
        tags(
          proof,
          (node) => node.premises,
          (node) => node.rule,
        ),
      );
      expect(new Set(trace.map((config) => rootOf(tree.at(config))))).toEqual(new Set([root]));
    }),
    seeded(80),
  );
});

describe("Hugs's answers", () => {
  const read = (name) => readFileSync(new URL(`programs/${name}`, import.meta.url), 'utf8');
  const names = readdirSync(new URL('programs', import.meta.url)).filter((name) => name.endsWith('.hs'));

  test('there are enough', () => expect(names.length).toBeGreaterThanOrEqual(25));

  // By name, these take too many steps.
  const machinesFor = (name) => (/^(queens|words-endless|pythagoras)/.test(name) ? ['lazy'] : LAZY_MACHINES);

  test.each(names.flatMap((name) => machinesFor(name).map((machine) => [name, machine])))(
    '%s on %s',
    (name, machine) => {
      expect(outputOf(read(name), { haskell: true, machine })).toBe(read(name.replace(/hs$/, 'out')));
    },
  );
});

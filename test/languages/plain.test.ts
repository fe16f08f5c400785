import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPlain } from '../../src/fun/check.ts';
import { printExpr } from '../../src/fun/core/print.ts';
import { Lowering } from '../../src/fun/lower/lower.ts';
import { Source } from '../../src/source/source.ts';
import { funPrograms, seeded } from '../helpers/generators.ts';
import { failureOf, fun } from '../helpers/programs.ts';

const plain = (text) => readPlain(new Source('test.fun', text));
const equations = (functions) => functions.map(({ name, body }) => `${name} = ${printExpr(body, {})}`);

test("FUN's own stages, with nothing of Haskell's, make the same core", () => {
  fc.assert(
    fc.property(funPrograms(), ({ text }) => {
      const resolver = plain(text);
      const lowering = new Lowering(resolver);
      lowering.lowerModule(resolver.namespace.module);
      expect(equations(lowering.lifter.functions)).toEqual(equations(fun(text).functions));
    }),
    seeded(60),
  );
});

test('and they find mistakes in names and types, and know no prelude', () => {
  expect(failureOf(() => plain('in length [1]'))).toContain('`length` is not defined');
  expect(failureOf(() => plain('f :: a -> a\nf x = x + 1\nin f 1'))).toContain('should have type `int`');
});

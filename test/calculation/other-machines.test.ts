import { describe, expect, it } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/base/limits.ts';
import { FunProgram } from '../../src/haskell/to-fun/program.ts';
import { loadMachine } from '../../src/machines/registry.ts';
import { Source } from '../../src/source/source.ts';
import { linesOn } from '../helpers/calculation.ts';

const texts = (program, machine, haskell = false) =>
  linesOn(loadMachine(new FunProgram(new Source('test', program), { haskell }), DEFAULT_LIMITS, machine)).map(
    ({ text }) => text,
  );

describe.each(['secd', 'krivine', 'lazy'])('the reduction on %s', (machine) => {
  it.each([
    ['2 - (0 - 1)', '2 - (-1)'],
    ['(0 - 1) * 2', '(-1) * 2'],
    ['2 < 0 - 1', '2 < (-1)'],
  ])('brackets the negative operand in %s', (program, line) => {
    expect(texts(`in ${program}`, machine)).toContain(line);
  });

  it.each([
    ['f g = \\inc -> g inc', 'f inc 5', "(\\inc' -> inc inc') 5"],
    ['f g = \\inc -> g 1', 'f inc 5', "(\\inc' -> inc 1) 5"],
    ["f g = \\inc inc' -> g (inc + inc')", 'f inc 5 6', "(\\inc'' inc' -> inc (inc'' + inc')) 5 6"],
    ['f g = \\y -> inc ((\\inc -> g inc) y)', 'f inc 5', "(\\y -> inc ((\\inc' -> inc inc') y)) 5"],
    ['f g = \\inc -> g inc', 'f (\\n -> inc n) 5', "(\\inc' -> (\\n -> inc n) inc') 5"],
    ['f g = \\n -> g n', 'f inc 5', '(\\n -> inc n) 5'],
  ])('captures nothing in %s', (declaration, expression, line) => {
    expect(texts(`inc x = x + 1\n${declaration}\nin ${expression}`, machine)).toContain(line);
  });

  it('captures nothing in a `let` or a comprehension', () => {
    const all = texts(
      'inc x = x + 1\nf g = let inc = 2 + 3 in g inc\nh g = [g inc | inc <- [1]]\nmain = f inc : h inc',
      machine,
      true,
    );
    expect(all.join('\n')).not.toContain('inc inc ');
    expect(all.join('\n')).toContain("inc inc'");
  });

  it('tells a local function from another of its name', () => {
    const all = texts('go x = x * 2\nf g = go 1 + g 2 where go y = y + 1\nmain = f go', machine, true);
    expect(all).toContain("go' 1 + go 2");
  });
});

it("a thunk's name is none of the program's", () => {
  const all = texts('t1 = 1 + 1\nt2 = 2 + 2\ntwice x = x + x\nin twice (t1 + t2)', 'lazy').join('\n');
  expect(all).toMatch(/where t\d'/);
  expect(all).not.toMatch(/(where|,) t[12] /);
});

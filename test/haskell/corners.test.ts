import { expect, test } from 'vitest';
import { FunProgram } from '../../src/haskell/to-fun/program.ts';
import { stepOnce } from '../../src/machines/run.ts';
import { Source } from '../../src/source/source.ts';
import { linesOn } from '../helpers/calculation.ts';
import { debugHaskell, evaluated, onHaskell } from '../helpers/haskell.ts';

/** What the debugger says on entering `f`, and the variables there. */
function entering(text) {
  const { run, say, session } = debugHaskell(text);
  run('break fn f');
  run('continue');
  return { sentence: session.machine.explain(session.config), variables: say('env') };
}

test('a constant whose name ends in _whole is not taken for the right side of a pattern binding', () => {
  const lines = linesOn(onHaskell('the_whole = 3 + 4\n(a, b) = (1, 2)', { expression: 'the_whole + a' }));
  expect(lines[0].text).toBe('the_whole + a');
  expect(lines.flatMap(({ by }) => by ?? [])).toEqual(expect.arrayContaining(['the_whole = 3 + 4', 'definition of a']));
});

test('a variable of a lazy pattern is shown as a part of the argument, and not as the pattern', () => {
  expect(entering('f ~(a, _) = a\nmain = print (f (1, 2))').sentence).toContain('with a = let (a, _) = (1,2) in a');
});

test.each(['x', '(x :: Int)', 'x@_'])('a newtype around %s fits an argument that is not evaluated', (inside) => {
  expect(entering(`newtype N = N Int\nf (N ${inside}) = 1\nmain = print (f undefined)`).variables).toBe('x = _');
});

test('the variables of a very deep pattern are shown', () => {
  const text = `f (${'_:'.repeat(10_000)}r) = 1\nxs = replicate 10000 0\nmain = print (length xs + f xs)`;
  expect(entering(text).variables).toBe('r = []');
});

test('a signature may be very long', () => {
  expect(evaluated('1', `f :: ${'Int -> '.repeat(10_000)}Int\nf = undefined`)).toBe('1');
});

test('the translation refuses to show a newtype as the type inside it', () => {
  const source = new Source('age.hs', 'newtype Age = Age Int deriving newtype Show\nmain = print (Age 1)');
  expect(() => new FunProgram(source)).toThrow('`deriving newtype Show` needs classes');
});

test('a conversion between Float and Double goes by the name that a program would use', () => {
  const { machine } = debugHaskell('main = print (sqrt (4 :: Float))').session;
  const sentences = [];
  for (let config = machine.start; !config.halt; config = stepOnce(machine, config))
    sentences.push(machine.explain(config));
  expect(sentences).toContain('realToFrac 4.0 gives 4.0');
  expect(sentences).toContain('realToFrac 2.0 gives 2.0');
});

test("the program's own names are not taken for the library's", () => {
  const text = 'import Prelude hiding (otherwise)\notherwise = 3\npatternFail x = x';
  const lines = linesOn(onHaskell(text, { expression: 'otherwise + otherwise' }));
  expect(lines.map((line) => line.text)).toEqual(['otherwise + otherwise', '3 + otherwise', '3 + 3', '6']);
  const machine = onHaskell(`${text}\nmain = patternFail (print 1)`);
  expect(machine.fields(machine.start, 80).C).toBe('patternFail (print 1)');
});

test('a field that is too deep to derive Functor for is past a limit', () => {
  const text = `data T a = T (${'Int -> '.repeat(10_000)}a) deriving Functor`;
  expect(() => evaluated('1', text)).toThrow('a type here is past the limit');
});

const SNOC = 'data T = Z | T :+ Int\nmake 0 = Z\nmake n = make (n - 1) :+ n\n';

test('a pattern may nest to the left as far as the limit', () => {
  expect(evaluated('f (make 1000)', `${SNOC}f (Z :+ x${' :+ _'.repeat(999)}) = x`)).toBe('1');
});

test.each([
  ['operators', `(Z${' :+ _'.repeat(1001)})`],
  ['tildes', `${'~ '.repeat(1001)}x`],
])('a pattern that nests by %s, with no brackets, has the same limit', (_, pattern) => {
  expect(() => evaluated('1', `${SNOC}f ${pattern} = 1`)).toThrow('this pattern is past the nesting limit of 1,000');
});

test('lazy patterns and newtypes inside one another do not multiply the code', () => {
  const lazy = Array.from({ length: 30 }, (_, index) => `~(x${index} : `).join('');
  expect(evaluated('f [0 ..]', `f ${lazy}_${')'.repeat(30)} = x29`)).toBe('29');
  expect(evaluated('f undefined', `newtype N = N N\nf ${'(N '.repeat(40)}x${')'.repeat(40)} = 1`)).toBe('1');
});

test('derived operators follow `compare` even for NaN, as the known differences say', () => {
  const text = 'data D = D Double deriving (Eq, Ord)\nnewtype N = N Double deriving (Eq, Ord)\nnan = 0 / 0';
  expect(evaluated('[D nan > D 1, D nan <= D 1, N nan > N 1, N nan >= N 1]', text)).toBe('[True,False,True,True]');
});

test('a type that is deep but small is refused for its depth', () => {
  expect(() => evaluated('1', `f ${'_ '.repeat(3100)}= 1`)).toThrow('past the limit of 3,000 levels');
});

import { describe, expect, test } from 'vitest';
import { checkSection, DEFAULT_FIXITY, resolveChain } from '../../src/haskell/names/fixity.ts';
import { parseExpression, parseModule } from '../../src/haskell/syntax/module.ts';
import { vocabularyOf } from '../../src/haskell/syntax/words.ts';
import { Source, textOf } from '../../src/source/source.ts';
import { tokenize } from '../../src/source/tokens.ts';

const parse = (text, options, name = 'test.hs') => parseModule(new Source(name, text), options);
const expression = (text) => parseExpression(new Source('test.hs', text));
const brokenIn = (text) => parse(text).declarations.filter(({ kind }) => kind === 'broken');

/** A tree on one line, without its spans and its empty parts. */
function outline(node) {
  if (typeof node !== 'object') return String(node);
  if (Array.isArray(node)) return `[${node.map(outline).join(' ')}]`;
  const parts = Object.entries(node)
    .filter(([key, value]) => !/^(span|brackets|first)$/.test(key) && value !== undefined && value.length !== 0)
    .filter(
      ([key, value]) =>
        value !== false && !(key === 'kind' && /^(name|named|variable|integer|operand|operator|plain)$/.test(value)),
    )
    .map(([key, value]) => (value === true ? key : outline(value)));
  return parts.length === 1 ? parts[0] : `(${parts.join(' ')})`;
}

const read = (text, options, name) => outline(parse(text, options, name).declarations);

test.each([
  ['1.25e3', '(decimal 125 1)'],
  ['[0x1F, 0o17, 1e-2]', '(list [31 15 (decimal 1 -2)])'],
  ['"a\\  \n  \\b"', '(string ab)'],
  ['f M.x Prelude.. g', '(chain [(apply f [(x M)]) (. Prelude) g])'],
  ['a ⊕ - b', '(chain [a ⊕ minus b])'],
  ['take 2xs', '(apply take [2 xs])'],
  ['(,1,)', '(tuple [undefined 1 undefined])'],
  ['(`f` 1)', '(section right f 1)'],
  ['f r { a = 1 } {b = 2}', '(apply f [(record (record r [(a 1)]) [(b 2)])])'],
  ['\\ ~(a, _) !b (-1.5) -> a', '(lambda [(lazy (tuple [a wildcard])) (strict b) (decimal -15 -1)] a)'],
  ['\\case { C {} -> 1 }', '(case [([(record C)] [1])])'],
  ['if | a -> if | b -> 1\n             | c -> 2\n   | d -> 3', '(guards [([a] (guards [([b] 1) ([c] 2)])) ([d] 3)])'],
  ['do { x :: Int <- e; x }', '(do [(from (annotated x Int) e) x])'],
  ['x :: forall m. Monad m => m []', '(annotated x ([m] [(Monad [m])] (apply m [[]])))'],
])('the expression %j', (text, tree) => expect(outline(expression(text))).toBe(tree));

test.each([
  [
    'data P a = P { x, y :: !a } | a :+ a',
    '(data P [a] [(P [(isStrict a x) (isStrict a y)] record) (:+ [a a] infix)])',
  ],
  [
    'newtype N = N Int deriving stock Eq deriving newtype (C Int)',
    '(data isNewtype N [(N [Int] prefix)] [Eq (C [Int])])',
  ],
  ['data Void', '(data Void)'],
  [
    'class Eq a => C a where\n  (<+>) :: a\n  a <+> b = a',
    '(class [(Eq [a])] C [a] [(signature [<+>] a) (equation <+> ([a b] [a]))])',
  ],
  ['instance C (a, b)', '(instance (C [(apply (,) [a b])]))'],
  ['default (Int)', '(default [Int])'],
  ['((f . g) x) y = x²', '(equation . ([f g x y] [x²]))'],
  ['f !x = x', '(equation f ([(strict x)] [x]))'],
  ['f ! x = x', '(equation ! ([f x] [x]))'],
  ['a ≤ b = a ≥ b', '(equation ≤ ([a b] [(chain [a >= b])]))'],
])('the declaration %j', (text, tree) => expect(read(text)).toBe(`[${tree}]`));

test.each([
  ['f = do\n  if a\n  then b\n  else c\n  d', 'f = do { if a; then b; else c; d }'],
  [
    'f = case x of\n  A -> y\n    where y = 1\n  where x = 2',
    'f = case x of { A -> y where { y = 1 } } where { x = 2 }',
  ],
  ['f = do\n  a\n  b\n  <|> c', 'f = do { a; b } <|> c'],
  ['f = [x | let x = 1, (let y = 2 in y)]', 'f = [x | let { x = 1 }, (let { y = 2 } in y)]'],
  ['f = do\n\ta\n        b', 'f = do { a; b }'],
  ['f = do\n  a $ do\n  b\n  c', 'f = do { a $ do { b; c } }'],
  ['f = do\na\nb', 'f = do { a; b }'],
  ['f = let !a = 1\n        !b = 2 in a', 'f = let { !a = 1; !b = 2 } in a'],
  ['module M where { f = {-# SCC x #-} 1\n; g = 2 }', 'f = 1\n{-# INLINE g #-}\ng = 2'],
])('the layout of %j', (text, braced) => {
  expect(brokenIn(text)).toEqual([]);
  expect(read(text)).toBe(read(braced));
});

test('a header has extensions, exports and imports', () => {
  const { extensions, exports, imports } = parse(
    '{-# language A, B #-}\n{-# OPTIONS_GHC -Wall -XC #-}\nmodule M (T(..), U(V, w), (+), module N,) where\nimport qualified N.O as P hiding (q)',
  );
  expect(outline([extensions, exports, imports])).toBe(
    '[[A B C] [(type T all) (type U [V w]) (value +) (module N)] [(N.O isQualified P isHiding [(value q)])]]',
  );
});

test('only a library has primitives and classes of several types', () => {
  const text = 'infixr 0 `seq`\nforeign import prim seq :: a\nclass C m s | m -> s';
  expect(read(text, { isLibrary: true })).toBe(
    '[(fixity [seq] (0 right)) (primitive seq a) (class C [m s] [([m] [s])])]',
  );
  expect(brokenIn(text).map(({ problem }) => problem.isGap)).toEqual([true, true]);
});

test.each([
  ['Say {- this.\n\n> f = 1 +\n>   2\n\nDone.', ['Say {- this.', '>', '>', 'Done.']],
  ['g = 0\n\\begin{code}\nf = 1 + 2\n\\end{code}', ['g = 0', '\\begin{code}', '\\end{code}']],
])('the literate file %j', (text, prose) => {
  const { source, declarations } = parse(text, {}, 'test.lhs');
  expect(outline(declarations)).toBe(read('f = 1 + 2'));
  expect(textOf(declarations[0].span)).toMatch(/^f = 1 \+[\s>]+2$/);
  expect(
    tokenize(source, vocabularyOf(source))
      .filter(({ kind }) => kind === 'comment')
      .map(textOf),
  ).toEqual(prose);
});

test.each([
  ['f x = (x', '([f])'],
  ['(a, b) = {', '([a b])'],
  ['(x:_) +++ y = if', '([+++])'],
  ['data T = A { a, b :: Int, c :: } | Int :+ Int', '([A :+ a b c] [T])'],
  ['class Eq a => C a where\n  m, n :: a ->\n  (%) :: a', '([m n %] [C])'],
  ['instance Eq a => Show [a] where show = )', '(Show)'],
  ['print 1', '()'],
])('%j is broken alone', (text, declared) => {
  const { declarations } = parse(`before = 1\n${text}\nafter = 2`);
  expect(declarations.map(({ kind }) => kind)).toEqual(['equation', 'broken', 'equation']);
  const { values, types, instanceOf } = declarations[1];
  expect(`(${outline({ values, types, instanceOf }).replace(/^\((.*)\)$/, '$1')})`).toBe(declared);
});

describe.each([
  ['GADTSyntax', 'data T where A :: T', true],
  ['ExistentialQuantification', 'data T = forall a. A a', true],
  ['RankNTypes', 'f :: (forall a. a) -> b', true],
  ['KindSignatures', 'data T (a :: *) = A', true],
  ['TypeApplications', 'f = read @Int', true],
  ['NamedFieldPuns', 'f C { a } = a', true],
  ['StandaloneDeriving', 'deriving instance Eq T', true],
  ['TypeOperators', 'type a :+: b = a', true],
  ['NumericUnderscores', 'f = 1_000', true],
  ['TypeFamilies', 'type family F a', false],
  ['RecordWildCards', 'f C {..} = a', false],
  ['ViewPatterns', 'f (g x -> y) = y', false],
  ['PatternSynonyms', 'pattern P <- 1', false],
  ['TemplateHaskell', "f = g ''T", false],
  ['QuasiQuotes', 'f = [r|"|]', false],
  ['BlockArguments', 'f = when a do b', false],
  ['Arrows', 'f = proc x -> g -< x', false],
])('%s', (extension, text, isStandard) => {
  test('is our gap only if GHC would accept it', () => {
    const [{ problem }] = brokenIn(`{-# LANGUAGE ${extension} #-}\nx = 1\n${text}\ny = 2`);
    expect(problem).toMatchObject({ isGap: true, message: expect.stringContaining(extension) });
    expect(brokenIn(`x = 1\n${text}\ny = 2`)[0].problem.isGap ?? false).toBe(isStandard);
  });
});

test('a slip is not taken for an extension', () => {
  const slips = ['f :: Int * Int', 'f x @ y z = = 1', 'f = case x of', 'f :: Int -> Int\n  f x = x'];
  expect(slips.map((text) => brokenIn(text)[0].problem.isGap)).toEqual(slips.map(() => undefined));
});

test.each([
  'data T (a :: Int = T',
  'data List a :: = Nil',
  'newtype Reader :: r a = R (r -> a)',
  'type Pair :: = (Int, Int)',
  'f = (1 :: (X :^: Y))',
  'f = P { a } 0, b = 0 }',
  'f = P { a, 0 }',
  'f = putStrLn @Hello there"',
  'f = g @map xs',
])('%j is blamed on the slip, and not on an extension that it happens to resemble', (text) => {
  const [{ problem }] = brokenIn(text);
  expect([problem.isGap, problem.message]).toEqual([undefined, expect.not.stringContaining('extension')]);
});

test.each([
  ['f :: Int - > Int', 'expected `->` or the end of the type, but found `-`', /no space/],
  ['f :: Int, Int -> Int', 'expected `->` or the end of the type, but found `,`', /between the types/],
  ['type P = Int * Int', 'expected `->` or the end of the type, but found `*`', /pair/],
  ['import Data.List sort', 'expected the end of the import, but found `sort`', /\(sort\)/],
])('what is left over after %j is not called part of an expression', (text, message, hint) =>
  expect(brokenIn(text)[0].problem).toMatchObject({ message, hint: expect.stringMatching(hint) }),
);

test('the declarations may be indented, but GHC wants them all alike', () => {
  const messages = (text) => parse(text).warnings.map(({ message }) => message);
  for (const text of ['  f = 1\ng = 2\nh = 3', 'module M where\n  import N\nf = 1'])
    expect(messages(text)).toEqual(['GHC wants every declaration to start in the same column']);
  for (const text of ['  f = 1\n  g = 2', 'module M where {\n  f = 1;\ng = 2 }', ''])
    expect(messages(text)).toEqual([]);
});

test('GHC wants a pragma for `\\case`', () => {
  expect(parse('f = \\case _ -> 1').warnings).toMatchObject([
    { message: 'GHC wants the extension LambdaCase for this' },
  ]);
  expect(parse('{-# LANGUAGE LambdaCase #-}\nf = \\case _ -> 1').warnings).toEqual([]);
});

test.each(['f = 1 +\n2', 'f = [False..True]', 'f (n + 1) = n', 'f = g \\x -> x', 'f = 1 ≤ 2', 'f = 1\nimport M'])(
  '%j is read, with a warning that GHC refuses it',
  (text) =>
    expect([brokenIn(text), parse(text).warnings]).toMatchObject([[], [{ message: expect.stringMatching(/^GHC/) }]]),
);

test('blocks nest up to the limit without using the stack', () => {
  expect(brokenIn(`f = 1 ${'where f = 1 '.repeat(990)}`)).toEqual([]);
});

describe('fixity', () => {
  const FIXITIES = { '+': [6, 'left'], '*': [7, 'left'], ':': [5, 'right'], '==': [4, 'none'] };
  const fixityOf = ({ name }) =>
    FIXITIES[name] ? { precedence: FIXITIES[name][0], grouping: FIXITIES[name][1] } : DEFAULT_FIXITY;
  const build = { operand: outline, infix: (a, { name }, b) => `(${a}${name}${b})`, negate: (_, a) => `(-${a})` };
  const grouped = (text) => resolveChain(expression(text).items, fixityOf, build);
  const section = (text) => {
    const { side, operator, operand } = expression(text);
    checkSection(side, operator, operand.items, fixityOf);
    return 'allowed';
  };

  test('groups as the Report does', () => {
    expect(grouped('- a * b + c : d : e == - f')).toBe('((((-(a*b))+c):(d:e))==(-f))');
    expect(() => grouped('a == b == c')).toThrow('comparisons do not chain');
    expect(() => grouped('a + - b')).toThrow('a minus sign cannot come straight after `+`');
  });

  test('the operator of a section is applied last', () => {
    expect(['(a * b +)', '(a + b +)', '(: a : b)', '(- a +)'].map(section)).toEqual(Array(4).fill('allowed'));
    for (const text of ['(a + b *)', '(+ a + b)', '(- a *)']) expect(() => section(text)).toThrow('section');
  });

  test('a long chain needs no stack', () => {
    const [operand, operator] = expression('a : b').items;
    const items = Array.from({ length: 100_001 }, (_, index) => (index % 2 ? operator : operand));
    expect(resolveChain(items, fixityOf, { operand: () => 1, infix: (a, _, b) => a + b })).toBe(50_001);
  });
});

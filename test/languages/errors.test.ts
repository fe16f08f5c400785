import { expect, test } from 'vitest';
import { reportAll } from '../../src/source/report.ts';
import { failureOf, fun, imp } from '../helpers/programs.ts';

const FUN_ERRORS = [
  'length :: [Bool] -> Int\nlength l = if elist(l) then 0 else (1 + length t)\nin length nil',
  'factorial n = n\nin factorail 3',
  'f x y = x + y\nin f(1, 2)',
  'f(x, y) = x + y\nin f 1 2',
  'f x = x + 1\nin f -1',
  'fac 0 = 1\nfac n = n * fac (n - 1)\nin fac 3',
  'len [] = 0\nlen (x:xs) = 1 + len xs\nin len [1]',
  'f l = case l of\n  [] -> 0\nin f nil',
  'abs x\n  | x < 0 = 0 - x\n  | otherwise = x\nin abs 1',
  'f x = y + z\n  where y = x\nin f 1',
  'in (1, 2)',
  'in "hello"',
  'in 3.14 * 2',
  'f x = 2x\nin f 1',
  'f x = if x > 0 1 else 2\nin f 1',
  'f x = if x > 0 then 1\nin f 1',
  'f x = (x + 1\nin f 1',
  'in [1, 2)',
  'in 1 + 2)',
  'f x = x {- no end\nin f 1',
  'f x = x',
  '',
  'f x = 1\nf y = 2\nin f 1',
  'f x x = x\nin f 1 2',
  'main = 1\nin 2',
  'f x = x\nf 1\ng y = y\nin 2',
  'f x = x\n  g y = y\nin f 1',
  'in 1 < 2 < 3',
  'in 7 // 2',
  'in [1] ++ [2]',
  'in head [1]',
  'apply f = f 1\nin apply (+ 1)',
  'let f x = x\nf 1',
  'in let rec f x = x in f 1',
  'in (fun x -> x) 1',
  'f : int -> int\nf x = x\nin f 1',
  'f :: Integer -> Int\nf x = x\nin f 1',
  'fact :: int -> int\nfac x = x\nin fac 1',
  'in 1 € 2',
  'f x = x +\ng y = y *\nin f 1',
  'f x = if x then 1 else F\ng y = y + T\nin hd 3',
  'f x = x + 1\nin f T',
  'f x = x + 1\nin f 1 2',
  'f x = x + 1\nin f f 1',
  'add x y = x + y\nin add 1 * 2',
  'in 2 (3 + 4)',
  'in [1, 2, T]',
  'in [1] : 2',
  'in if 1 then 2 else 3',
  'in 1 && T',
  'f :: int -> bool\nf x = if x > 0 then T else 0\nin f 1',
  'f :: a -> a\nf x = x + 1\nin f 1',
  'f :: int -> int\nf x y = x\nin f 1',
  'f x = x x\nin 1',
  'f l = l : l\nin 1',
  '\tf 名前 = 名前 +\tT\n\tin f 1',
];

const IMP_ERRORS = [
  'x = 1; y := 2',
  'x := 0; while x < 3 do x = x + 1',
  'x := 0; if x := 1 then skip',
  'x := 3; while x > 0 do x := x - 1 od',
  'x := 3; if x > 0 then x := 0 fi; y := 1',
  'x := 3; while x > 0 do x := x - 1; done',
  'x := 3; while x > 0 do x := x - 1 end',
  'x := 3; while x > 0 x := x - 1',
  'x := 3; if x > 0 x := 0',
  'x := 3; whiel x > 0 do x := 0',
  'x := 1\ny := 2',
  'x := 1; while x > 0 do (x := 0; y := 1',
  'x := 1; (* no end',
  'if T then x := 1; y := 2 else y := 3',
  'x := 1; x++; x += 2; y := ',
  'for i := 1 to 3 do skip',
  'x := 1.5; s := "a"',
  'x := if T then 1 else 2',
  'x := 1; x := T',
  'b :: bool\nb := 0',
  'state n = 3\nwhile n do n := n - 1',
  'x := 1; if x = T then skip; y := not 3',
  'state x = 1 + 2\nskip',
  'state x = 1, x = 2\nskip',
  'x :: cmd\nskip',
  'x := skip',
  'state x = 1',
];

const WARNINGS = [
  [imp, 'state n = 3, s = 0\nwhile n > 0 do\n  s := s + n;\n  n := n - 1'],
  [imp, 'state n = 3\nif n > 0 then\n  n := 0\nelse\n  n := 1;\n  m := 2'],
  [imp, 'state n = 3\nwhile n > 0 do\n  m := n; n := n - 1'],
  [imp, 'if T then\n  if F then x := 1\nelse x := 2'],
  [imp, 'x = 1'],
  [fun, 'in 5--3'],
];

const together = (entries) => entries.map(([text, message]) => `${text}\n----\n${message}\n`).join('\n========\n\n');

test('FUN errors', () =>
  expect(together(FUN_ERRORS.map((text) => [text, failureOf(() => fun(text))]))).toMatchFileSnapshot(
    'snapshots/fun-errors.txt',
  ));

test('IMP errors', () =>
  expect(together(IMP_ERRORS.map((text) => [text, failureOf(() => imp(text))]))).toMatchFileSnapshot(
    'snapshots/imp-errors.txt',
  ));

test('warnings', () =>
  expect(
    together(WARNINGS.map(([load, text]) => [text, reportAll(load(text).warnings).join('\n')])),
  ).toMatchFileSnapshot('snapshots/warnings.txt'));

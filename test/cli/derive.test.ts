import { describe, expect, test } from 'vitest';
import { latexText } from '../../src/proof/latex-text.ts';
import { cli } from '../helpers/cli.js';

const derive = (text, ...flags) => cli(['derive', '-', ...flags], { input: text }).out;
const shape = ({ rule, premises }) => (premises.length > 0 ? `${rule}(${premises.map(shape).join(', ')})` : rule);

describe("the course's derivations, rule for rule", () => {
  test.each([
    ['G x = x * 2\nK = 3\nin G K', [], 'G K ⇓ 6', 'AP(VAL, CID(VAL), FID(OP(VAL, VAL)))'],
    [
      'F x y z = x + y + z\nin F 2 3 (4 + 1)',
      [],
      'F 2 3 (4 + 1) ⇓ 10',
      'AP(VAL, OP(VAL, VAL), FID(OP(OP(VAL, VAL), VAL)))',
    ],
    [
      'F x y = x + y\nin F (2 * 3) (4 * 5)',
      [],
      'F (2 * 3) (4 * 5) ⇓ 26',
      'AP(AP(VAL, OP(VAL, VAL), VAL), OP(VAL, VAL), FID(OP(VAL, VAL)))',
    ],
    [
      'F x y = x + y\nin F (2 * 3) (4 * 5)',
      ['--lazy'],
      'F (2 * 3) (4 * 5) ⇓ 26',
      'FID(OP(OP(VAL, VAL), OP(VAL, VAL)))',
    ],
    [
      'from n = n : from (n + 1)\nin hd (tl (from 1))',
      ['--lazy'],
      'hd (tl (from 1)) ⇓ 2',
      'HD(TL(FID(VAL), FID(VAL)), OP(VAL, VAL))',
    ],
    ['(3 + 2) * 6', ['--lang', 'imp'], '((3 + 2) * 6, ⟨⟩) ⇓ (30, ⟨⟩)', 'OP(OP(CONST, CONST), CONST)'],
    [
      'state l = 1\nwhile l = 1 do l := l - 1',
      [],
      '(while l == 1 do l := l - 1, ⟨l ↦ 1⟩) ⇓ (skip, ⟨l ↦ 0⟩)',
      'LOOP1(OP(LOC, CONST), ASS(OP(LOC, CONST)), LOOP2(OP(LOC, CONST)))',
    ],
    [
      "if l >= 5 then l' := 1 else skip",
      ['--typing'],
      "if l >= 5 then l' := 1 else skip :: cmd",
      'COND(OP2(LOC, CONST), ASS(LOC, CONST), SKIP)',
    ],
    [
      'if T then hd (2 : nil) else 4',
      ['--typing'],
      '∅ ⊢ if T then hd (2 : nil) else 4 :: int',
      'COND(CONST, HD(CONS(CONST, NIL)), CONST)',
    ],
    [
      'F x y = x + 7 - y\nin 0',
      ['--typing', '--function', 'F'],
      'x :: int, y :: int ⊢ x + 7 - y :: int',
      'OP1(OP1(VAR, CONST), VAR)',
    ],
    [
      'let id x = x in id (\\b -> not b)',
      ['--typing'],
      '∅ ⊢ let id x = x in id (\\b -> not b) :: bool -> bool',
      'LET(VAR, AP(VAR, ABS(NOT(VAR))))',
    ],
  ])('%s %j', (text, flags, judgement, rules) => {
    const root = JSON.parse(derive(text, '--format', 'json', ...flags));
    expect([Object.keys(root), root.judgement, shape(root)]).toEqual([
      ['rule', 'judgement', 'premises'],
      judgement,
      rules,
    ]);
  });
});

test('text is a stacked tree where it fits, and an outline where not', () => {
  expect(derive('K = 3\nin K * 2')).toBe(
    [
      '───── VAL',
      '3 ⇓ 3',
      '───── CID   ───── VAL',
      'K ⇓ 3       2 ⇓ 2',
      '───────────────── OP',
      '    K * 2 ⇓ 6',
      '',
    ].join('\n'),
  );
  expect(derive('K = 3\nin K * 2', '--width', '15', '--ascii')).toBe(
    'OP  K * 2 => 6\n| CID  K => 3\n| | VAL  3 => 3\n| VAL  2 => 2\n',
  );
});

test('a derivation 10,000 deep comes out in every format', () => {
  const text = 'down n = if n == 0 then 0 else down (n - 1)\nin down 3400';
  expect(derive(text)).toContain('(10201) COND1');
  expect(derive(text, '--format', 'json').match(/"FID"/g)).toHaveLength(3401);
  expect(derive(text, '--format', 'latex').match(/ FID\}/g)).toHaveLength(3401);
});

test('LaTeX is a fragment unless it is asked to stand alone', () => {
  expect(derive('1 % 2', '--format', 'latex')).toMatch(/^% Needs \\usepackage\{bussproofs\}\n.*\n\\begin\{prooftree\}/);
  expect(cli(['trace', '-e', '1 % 2', '--format', 'latex', '--standalone']).out).toMatch(
    /^\\documentclass[\s\S]*OP\(\\symbol\{37\}\)[\s\S]*\\end\{document\}\n$/,
  );
});

test("a user's names and operators stay text in LaTeX", () => {
  expect(latexText("l' my_f aλ % && \\x -- 名 é")).toBe(
    '\\texttt{l\\textquotesingle{} my\\symbol{95}f a\\ensuremath{\\lambda} \\symbol{37} \\symbol{38}\\symbol{38} \\symbol{92}x {-}{-} [U+540D] é}',
  );
});

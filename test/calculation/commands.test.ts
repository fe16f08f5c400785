import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { linesOn } from '../helpers/calculation.ts';
import { bash, cli, jsonLines, scratch } from '../helpers/cli.js';
import { debugHaskell, onHaskell } from '../helpers/haskell.ts';
import { open } from '../helpers/screens.ts';

const files = scratch();
const PROGRAM = 'double x = x + x\nx %# y = "\\\\{_}~^&$" ++ show (x `div` y)\n';
const FILE = files.write('double.hs', PROGRAM);
const calculate = (expression, ...flags) => cli(['calculate', FILE, '--eval', expression, ...flags]);
const objects = ({ out }) => jsonLines(out);

describe('calculate', () => {
  it('prints text and Markdown', () => {
    const text = '  double 1\n= { double x = x + x }\n  1 + 1\n= { + }\n  2\n';
    expect(calculate('double 1')).toEqual({ code: 0, out: text, err: '' });
    expect(calculate('double 1', '--format', 'markdown').out).toBe(`\`\`\`haskell\n${text}\`\`\`\n`);
  });

  it('prints JSON, whose steps --from and --to take', () => {
    const all = objects(calculate('1 + double (2 * 3)', '--format', 'json'));
    expect(all[0]).toEqual({ expression: '1 + double (2 * 3)', by: null, step: 0, redex: { start: 4, end: 18 } });
    expect(all.at(-1)).toMatchObject({ expression: '13', by: '+', redex: null });
    const part = calculate('1 + double (2 * 3)', '--format', 'json', `--from=${all[1].step}`, `--to=${all[3].step}`);
    expect(objects(part)).toEqual(all.slice(1, 4));
  });

  it('gives each line of IMP its state', () => {
    const path = files.write('twice.imp', 'state x = 1\nx := 2; x := 3');
    expect(cli(['calculate', path]).out).toContain('= { sto }\n  x := 3   ⟨x ↦ 2⟩\n');
    const states = objects(cli(['calculate', path, '--format', 'json'])).map(({ state }) => state);
    expect(states).toEqual(['⟨x ↦ 1⟩', '⟨x ↦ 2⟩', '⟨x ↦ 3⟩']);
  });

  it('says so if no line starts between --from and --to', () =>
    expect(calculate('double 1', '--from=1', '--to=2')).toMatchObject({
      code: 0,
      out: '',
      err: expect.stringContaining('count machine steps'),
    }));

  it('escapes its LaTeX', () => {
    const { out } = calculate('4 %# double 1', '--standalone');
    const body = out.replace(/\$(=|\\[{}])\$/g, '');
    expect(body).not.toMatch(/[#%&_~^$]/);
    expect(body.split('{').length).toBe(body.split('}').length);
    expect(out).toContain('\\underline');
    // Where it is installed, pdflatex has the last word.
    const { error, status } = spawnSync('pdflatex', ['-halt-on-error', files.write('c.tex', out)], {
      cwd: files.folder,
    });
    expect(error ? 0 : status).toBe(0);
  });

  it('ends at an error, at a limit and when nobody reads it', () => {
    expect(calculate('double (head [])')).toMatchObject({ code: 3, err: expect.stringContaining('empty list') });
    const limited = calculate('iterate double 0', '--max-steps', '300', '--format', 'markdown');
    expect(limited).toMatchObject({
      code: 4,
      out: expect.stringMatching(/```\n$/),
      err: expect.stringContaining('step limit'),
    });
    expect(bash(`secd-debug calculate ${FILE} --eval 'iterate double 0' | head -1`)).toMatchObject({
      stdout: '  iterate double 0\n',
      stderr: '',
    });
  });

  it('prints the reductions of other machines, with their rules', () => {
    expect(cli(['calculate', 'samples/fac.fun', '--eval', '1 + 2 * 3']).out).toBe(
      '  1 + 2 * 3\n= { op }\n  1 + 6\n= { op }\n  7\n',
    );
    expect(cli(['calculate', 'samples/gcd.imp', '--to', '3']).out).toMatch(/^ {2}while .*\n= \{ loop \}\n {2}if /);
    expect(cli(['calculate', 'samples/fac.fun', '--library'])).toMatchObject({ code: 2, out: '' });
  });
});

describe('`>` and `<`', () => {
  const expression = 'sum (map double (reverse [1..3])) + length (show (sum [1..30]))';

  it.each([false, true])('visit the lines that calculate prints (library: %s)', (showsLibrary) => {
    const lines = linesOn(onHaskell(PROGRAM, { expression }), { showsLibrary }).map(({ text }) => text);
    const { run } = debugHaskell(PROGRAM, { expression });
    run(`library ${showsLibrary ? 'on' : 'off'}`);
    const walk = (command) => lines.slice(1).map(() => run(command) && run('reduction').value);
    expect(walk('>')).toEqual(lines.slice(1));
    expect(walk('<')).toEqual(lines.slice(0, -1).reverse());
  });

  it('find the same lines after a jump', () => {
    const lines = linesOn(onHaskell(PROGRAM, { expression }));
    const { run, steps } = debugHaskell(PROGRAM, { expression });
    expect(steps('end', '<', 'unreduce 3', 'start', 'reduce 2')).toEqual(
      [-1, -2, -5, 0, 2].map((place) => lines.at(place).step),
    );
    // From between two lines, `>` goes past the one that is on the screen already.
    run(`goto ${lines[2].step + 1}`);
    expect([run('reduction').value, ...steps('>')]).toEqual([lines[3].text, lines[4].step]);
  });
});

it('the pane has the reasons, and L switches the library', async () => {
  const screen = await open([FILE, '--eval', 'foldl (+) 0 [1,2]']);
  await screen.type('>', '{ foldl }');
  expect(screen.panel('Calculation')).toEqual(['  foldl (+) 0 [1,2]', '= { foldl }', '▶ 3']);
  await screen.type('L', 'with the library');
  await screen.type('<', '▶ 1 + 2');
  expect(screen.where((cell) => cell.isInverse())).toContain('1 + 2');
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/base/limits.ts';
import { complete } from '../../src/base/task.ts';
import { Arguments } from '../../src/cli/arguments.ts';
import { FunNotation } from '../../src/cli/fun-notation.ts';
import { choicesIn } from '../../src/cli/load.ts';
import { programOf } from '../../src/cli/program-of.ts';
import { HaskellProgram } from '../../src/haskell/program.ts';
import { haskellMachine } from '../../src/machines/haskell/machine.ts';
import { loadHaskell } from '../../src/machines/on-demand.ts';
import { runToEnd } from '../../src/machines/run.ts';
import { Source } from '../../src/source/source.ts';
import { BIN, bash, cli, ENV, jsonLines, scratch } from '../helpers/cli.js';
import { closing, open } from '../helpers/screens.ts';
import { Terminal } from '../helpers/terminal.js';

const files = scratch();
beforeAll(loadHaskell);

const SIMPLE = 'hd x = [x, x]\nmain = print (hd 1)';
const FLOATING = 'main = print 1.5';

function loaded(text, line, { name = 'a.hs', ...opening } = {}) {
  const args = new Arguments(line.split(' ').filter(Boolean));
  const more = { opening: { isFullScreen: false, commands: [], ...opening } };
  return programOf(new Source(name, text), args, choicesIn(args), more);
}

describe('the choice of machine', () => {
  test.each([
    ['run', 'haskell'],
    ['test', 'haskell'],
    ['run --machine lazy', 'fun'],
    ['run --untyped', 'fun'],
    ['trace --machine haskell', 'haskell'],
    ...['--batch', '--plain', 'trace', 'compile', 'check', 'compare', 'exercise', 'derive'].map((line) => [
      line,
      'fun',
    ]),
  ])('`%s` reads a file that can be translated as %s', (line, language) =>
    expect(loaded(SIMPLE, line).language).toBe(language),
  );

  test.each(['--batch', 'trace', 'compile', 'check', 'practice'])('`%s` reads any other as Haskell', (line) => {
    expect(loaded(FLOATING, line).language).toBe('haskell');
    expect(loaded('> main = print 1', line, { name: 'a.lhs' }).language).toBe('haskell');
  });

  test.each([
    [[], 'haskell'],
    [['break 1', 'break main', 'break call hd', 'break fn hd', 'break restore', 'print APP'], 'haskell'],
    ...['break APP', ':tb br if x > 1', 'b OP(+)', 'break call0', 'break hd', 'machine secd'].map((one) => [
      [one],
      'fun',
    ]),
  ])('the full screen with %j reads it as %s', (commands, language) =>
    expect(loaded(SIMPLE, '', { isFullScreen: true, commands }).language).toBe(language),
  );

  test('a huge file keeps the translation if it has one', () =>
    expect([SIMPLE, FLOATING].map((text) => loaded(`${text}\n-- ${'x'.repeat(600_000)}`, 'run').language)).toEqual([
      'fun',
      'haskell',
    ]));

  test('practice is on the course’s machine even in the full screen', () =>
    expect(loaded(SIMPLE, 'practice', { isFullScreen: true }).language).toBe('fun'));

  test('a file whose name says nothing is Haskell if --lang says so, or only Haskell can read it', () => {
    expect(loaded(SIMPLE, 'run --lang haskell', { name: 'a.txt' }).language).toBe('haskell');
    expect(loaded(SIMPLE, 'run', { name: 'a.txt' }).language).toBe('fun');
    expect(cli(['run', '-'], { input: FLOATING }).out).toBe('1.5\n');
  });

  test('what needs the translation says so', () => {
    expect(() => loaded(SIMPLE, 'run --untyped --machine haskell')).toThrow('--untyped is for FUN');
    expect(cli(['derive', files.write('float.hs', FLOATING)])).toMatchObject({
      code: 1,
      err: expect.stringMatching(/needs floating point[\s\S]*derivations only for Haskell that can be translated/),
    });
  });

  test('an edit can move a session to haskell, where it then stays', () => {
    const path = files.write('edited.hs', SIMPLE);
    const script = 'grep -q 1.5 "$0" && echo "main = print 2" > "$0" || echo "main = print 1.5" > "$0"';
    const editor = files.write('editor.sh', script.replaceAll('$0', path));
    const commands = ['machine', 'edit', 'edit', 'machine'].flatMap((command) => ['-x', command]);
    expect(cli([path, '--batch', ...commands], { env: { EDITOR: `sh ${editor}` } }).out).toMatch(
      /machine is secd[\s\S]*Reloaded. The machine is now haskell[\s\S]*Reloaded.\n[\s\S]*machine is haskell/,
    );
  });

  test('`machine haskell` loads that machine for a FUN file, and `compare` can mix the two readings', () => {
    const path = files.write('simple.fun', SIMPLE.replaceAll('hd', 'two'));
    expect(cli([path, '--batch', '-x', 'machine haskell', '-x', 'end']).out).toMatch(/to haskell[\s\S]*\[1,1\]/);
    const { out } = cli([
      'compare',
      'samples/lazy.hs',
      '--machine',
      'lazy',
      '--machine',
      'haskell',
      '--format',
      'json',
    ]);
    expect(jsonLines(out).map(({ machine, result }) => `${machine} ${result}`)).toEqual(['lazy 12', 'haskell 12']);
  });

  test.each(['--machine lazy --machine haskell', '--machine haskell --machine secd'])(
    '`check %s` says why it cannot mix them',
    (flags) =>
      expect(cli(['check', 'samples/lazy.hs', ...flags.split(' ')])).toMatchObject({
        code: 2,
        err: expect.stringMatching(/and haskell cannot be checked together[\s\S]*`compare`/),
      }),
  );

  test('an eager run that fails points a Haskell file at haskell', () =>
    expect(cli(['run', 'samples/lazy.hs', '--machine', 'secd', '-e', 'fst (1, undefined)']).err).toContain(
      'use --machine haskell',
    ));
});

describe('what GHC refuses and the translation runs', () => {
  test.each([
    ['main = print (sort [2, 1])', '`sort` is not defined', 'haskell'],
    ['map x = x\nmain = print (map 1)', 'ambiguous', 'haskell'],
    ['f :: Int -> Integer\nf x = x\nmain = print (f 1)', 'has type Int, but Integer', 'haskell'],
    ['main = 1 + 2', 'must be an IO action', 'haskell'],
    ['main = print (2 * -3)', 'minus sign', 'fun'],
    ['main = print ((1 + 2 *) 3)', 'section', 'fun'],
    ['f x = x\nin f 1', 'cannot stand alone', 'fun'],
  ])('%j warns of %s, and runs as %s', (text, reason, language) => {
    const program = loaded(text, 'run');
    expect([program.language, program.idle, program.errors ?? []]).toEqual([language, undefined, []]);
    expect(program.warnings).toContainEqual(
      expect.objectContaining({ severity: 'warning', message: expect.stringContaining(reason) }),
    );
    expect(program.warnings.at(-1).message).toContain(language === 'fun' ? 'on the secd machine' : 'GHC would refuse');
  });

  test('a named haskell machine is never swapped for another', () =>
    expect(() => loaded('main = print (2 * -3)', 'run --machine haskell')).toThrow('minus sign'));

  test('Int keeps its bounds unless the run needs it to be Integer', () => {
    const path = files.write('bounds.hs', 'f :: Int -> Integer\nf x = x\ng :: Int\ng = 2 ^ 64');
    expect(['g', 'f g'].map((text) => cli(['run', path, '-e', text]).out)).toEqual(['0\n', `${2n ** 64n}\n`]);
  });

  test('any other error is fatal to a whole run and to check, and a warning to what does not reach it', () => {
    const path = files.write('broken.hs', 'bad = not 1.5\nmain = print 2');
    for (const subcommand of ['run', 'check']) expect(cli([subcommand, path])).toMatchObject({ code: 1, out: '' });
    expect(cli(['run', path, '-e', 'main'])).toEqual({ code: 0, out: '2\n', err: expect.stringContaining('warning') });
  });
});

describe('a bare value', () => {
  const path = files.write('bare.hs', 'x = [(True, "")]');

  test('has FUN’s notation in a pipe, unless a machine is named or FUN lacks it', () => {
    expect(cli(['run', path, '-e', 'x']).out).toBe('[(T, [])]\n');
    expect(JSON.parse(cli(['run', path, '-e', 'x', '--format', 'json']).out).result).toBe('[(T, [])]');
    expect(cli(['run', path, '-e', 'x', '--machine', 'haskell']).out).toBe('[(True,"")]\n');
    expect(cli(['run', path, '-e', '(x, 0.5)']).out).toBe('([(True,"")],0.5)\n');
  });

  test('has GHCi’s on a terminal', () => closing(Terminal.debugging(['run', path, '-e', 'x'])).until('[(True,"")]'));

  test('comes as it is made if it is endless, and not at all if it is stuck', () => {
    expect(bash(`secd-debug run ${path} -e '[1 ..]' | head -c 9`).stdout).toBe('[1, 2, 3,');
    expect(cli(['run', path, '-e', '[1 .. 20] ++ undefined'])).toMatchObject({ code: 3, out: '' });
  });

  test('is respelled the same wherever its text is cut', () => {
    const shown = String.raw`(True,TrueEnoughToBeLong,"a,True\"\233\&1\1",'"',',','\233',"",[False])`;
    for (let cut = 0; cut <= shown.length; cut++) {
      const notation = new FunNotation(() => false);
      expect(notation.respell(shown.slice(0, cut), false) + notation.respell(shown.slice(cut), true)).toBe(
        String.raw`(T, TrueEnoughToBeLong, "a,True\"é1\1", '"', ',', 'é', [], [F])`,
      );
    }
  });
});

describe('input and output', () => {
  const greet = files.write(
    'greet.hs',
    `import System.Environment
import System.Exit
import System.IO
main = do
  getArgs >>= print
  name <- getLine
  hPutStrLn stderr "thinking"
  writeFile "copy.txt" name
  readFile "copy.txt" >>= \\text -> putStrLn ("Hello, " ++ text ++ "!")
  getContents >>= print . lines
  exitWith (ExitFailure 7)`,
  );
  const cwd = files.folder;

  test('`run` has three streams, arguments and an exit code, and writes no file', () => {
    expect(cli(['run', greet, '--', 'a b', '-x'], { input: 'Zoë\nb\nc', cwd })).toEqual({
      code: 7,
      out: '["a b","-x"]\nHello, Zoë!\n["b","c"]\n',
      err: "thinking\nnote: copy.txt is written only in this run's own copy; the disk is not changed\n",
    });
    expect(existsSync(join(cwd, 'copy.txt'))).toBe(false);
    expect(JSON.parse(cli(['run', greet, '--input', 'A', '--format', 'json']).out)).toMatchObject({
      result: '[]\nHello, A!\n[]',
      exitCode: 7,
    });
    expect(cli(['run', greet], { input: '' })).toMatchObject({ code: 3, out: '[]\n' });
  });

  test('`interact` answers each line before the next is sent', async () => {
    const path = files.write('echo.hs', 'main = interact (unlines . map reverse . lines)');
    const child = spawn(process.execPath, [BIN, 'run', path], { env: ENV });
    for (const [line, answer] of [
      ['ab\n', 'ba\n'],
      ['cd\n', 'dc\n'],
    ]) {
      child.stdin.write(line);
      let text = '';
      while (!text.endsWith('\n')) text += (await once(child.stdout, 'data'))[0];
      expect(text).toBe(answer);
    }
    child.stdin.end();
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  test('a long line is read whole, or a character at a time, however it arrives', () => {
    const line = 'é😀x'.repeat(128);
    const text =
      'main = do { c <- getChar; a <- getLine; b <- getLine; r <- getContents; putStr (unlines [c : a, b, r]) }';
    const chunks = [...`${line}\n${line}y\n${line}`];
    const machine = haskellMachine(
      new HaskellProgram(new Source('a.hs', text), { input: () => () => chunks.splice(0, 50).join('') || null }),
      DEFAULT_LIMITS,
    );
    const { config } = complete(runToEnd(machine, machine.start, 1e6));
    expect(machine.result(config, 1e4)).toEqual([line, `${line}y`, line]);
    expect(machine.reading.supplied(config)).toEqual({ lines: [line, `${line}y`, line], hasEnded: true });
  });

  test('a batch takes lines from commands', () => {
    const commands = ['end', 'input " none"', 'end', 'input ""', 'eof', 'end'].flatMap((command) => ['-x', command]);
    expect(cli([greet, '--batch', ...commands]).out).toMatch(
      /`input TEXT` gives a line[\s\S]*stderr: thinking\nnote: copy[\s\S]*Hello, {2}none!\n[\s\S]*output: \[""\]\n.*\n {2}exit code 7/,
    );
  });

  test('a batch takes lines from a pipe, and a saved moment keeps them and the arguments', () => {
    const moment = join(cwd, 'moment.secd');
    cli([greet, '--batch', '-x', 'end', '-x', `save ${moment}`, '--', 'a "b'], { input: 'Ann\nrest\n' });
    expect(jsonLines(cli([greet, '--json', '--script', moment]).out).at(-1).result).toBe(
      '["a \\"b"]\nHello, Ann!\n["rest"]',
    );
  });

  test('the full screen asks for each line, and a file stays as it was first read', async () => {
    const data = files.write('data.txt', 'early');
    const path = files.write(
      'ask.hs',
      `main = readFile ${JSON.stringify(data)} >>= \\d -> interact (\\s -> show (d, lines s))`,
    );
    const screen = await open([path]);
    await screen.type('c', 'input>');
    files.write('data.txt', 'late');
    await screen.type('none\r', () => screen.text.includes('"none"') && screen.lines.at(-1).trim() === 'input>');
    await screen.type('\r\x04', 'result: ("early",["none",""])');
    await screen.type('g', 'step 0 ');
    await screen.type('G', 'result: ("early",["none",""])');
    expect(readFileSync(data, 'utf8')).toBe('late');
  });
});

test('each failed property prints a command that opens its counterexample', () => {
  files.write(
    "Ann's props.hs",
    String.raw`import Test.QuickCheck
data T = T { n :: Int, s :: String } deriving Show
instance Arbitrary T where arbitrary = return (T (-1) "it's \"$x\"")
newtype Odd = Odd Int
instance Show Odd where show _ = "<odd>"
instance Arbitrary Odd where arbitrary = return (Odd 5)
whole t x = n t > (x :: Int)
unreadable (Odd k) = k < 3
drawn = forAll (elements [7]) $ \k -> k < (3 :: Int)
main = do
  quickCheck $ whole
  quickCheck unreadable
  quickCheck drawn`,
  );
  const { out } = cli(['run', "Ann's props.hs"], { cwd: files.folder });
  const [whole, ...replays] = Array.from(out.matchAll(/^To debug it: (.*)/gm), ([, command]) => command);
  const last = (command) => jsonLines(bash(command, files.folder).stdout).at(-1);
  expect(whole).toContain('--eval');
  expect(last(`${whole} --json -b whole -x continue -x 'print (s t, n t, x)'`).value).toBe('("it\'s \\"$x\\"",-1,0)');
  expect(last(`${replays[0]} --json -x step -x 'print k'`).value).toBe('5');
  expect(last(`${replays[1]} --json -x 'print k'`).value).toBe('7');
});

import { readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratch } from '../helpers/cli.js';
import { debug, fac, sample } from '../helpers/programs.ts';

const files = scratch();

describe('scripts', () => {
  test('a saved script restores the exact moment, and can be run twice', () => {
    const path = `${files.folder}/a moment.secd`;
    const before = debug('css', sample('gcd.imp'));
    before.steps(
      'machine css-interpreted',
      'set a=30',
      'break LOOP if a > b',
      'watch b',
      'disable 2',
      'tbreak 6',
      'display a + b',
      'goto 7',
      'mark early',
      'goto 33',
      'up',
      `save "${path}"`,
    );
    const after = debug('css', sample('gcd.imp'));
    after.steps(`source ${path}`, `source ${path}`);
    for (const command of ['machine', 'breakpoints', 'marks', 'display', 'show', 'frame'])
      expect(after.say(command)).toBe(before.say(command));
    expect(after.session.config.step).toBe(33);
  });

  test.each([
    ['secd', 'f x = x\nin f 1 + f 2', 'eval 5'],
    ['css', sample('gcd.imp'), 'set a=1'],
  ])('on %s, a script undoes a later change of start', (machine, text, change) => {
    const { steps, say } = debug(machine, text);
    steps('end', `save ${files.folder}/start.secd`);
    const saved = say('show');
    steps(change, `source ${files.folder}/start.secd`);
    expect(say('show')).toBe(saved);
  });

  test('a display that an edit has outdated does not spoil a script', () => {
    const { steps, file } = debug('secd', 'f x = x + 1\nin f 1');
    steps('display x', 'step 4');
    file.text = 'f y = y + 1\nin f 1';
    expect(steps('reload', `save ${files.folder}/old.secd`, 'start', `source ${files.folder}/old.secd`)).toEqual([
      4, 4, 0, 4,
    ]);
  });

  test('a script in format 1 still opens', () => {
    const { run, say, session } = fac();
    run('source test/debugger/format-1.secd');
    expect([session.config.step, session.frame.number, say('marks'), say('display')]).toEqual([
      22,
      1,
      'second: step 12',
      '1: x * 2 = 12',
    ]);
    expect(say('breakpoints')).toBe(
      'breakpoint 1 (call fac if x > 2)\nwatch 2 (x), disabled\ntemporary breakpoint 3 (line 4)',
    );
  });

  test('save replaces its own scripts and nothing else', () => {
    const { run, fail, session } = fac();
    const script = `${files.folder}/twice.secd`;
    for (const step of [1, 2]) run(`goto ${step}`) && run(`save ${script}`);
    expect(readFileSync(script, 'utf8')).toContain('goto 2');
    const notes = files.write('notes.txt', 'my notes');
    session.host.path = files.write('program.fun', readFileSync(script));
    symlinkSync(session.host.path, `${files.folder}/link`);
    expect(fail(`save ${notes}`)).toContain('is not a script that `save` wrote');
    expect(fail(`save ${files.folder}/link`)).toContain('is the program itself');
    expect(fail(`save ${files.folder}`)).toContain('is not a script');
    expect(fail(`save ${files.folder}/no/such`)).toContain('there is no such file or directory');
    expect(readFileSync(notes, 'utf8')).toBe('my notes');
  });

  test('a script stops at its first failure and names the line; one that runs itself is refused', () => {
    const { fail, session } = fac();
    expect(fail(`source ${files.write('bad.secd', '\ufeff# comment\r\nstep\r\nfly\r\nstep')}`)).toContain(
      'bad.secd:3: `fly` failed',
    );
    expect(session.config.step).toBe(1);
    expect(fail(`source ${files.write('loop.secd', `source ${files.folder}/loop.secd`)}`)).toContain(
      'would run itself without end',
    );
  });
});

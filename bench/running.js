import { execFileSync } from 'node:child_process';
import { commands, files, has, megabytes, ms, peakMegabytes, ratio, row, secd, timeAll } from './measure.js';
import { fib, LOOP, OCAML_FIB } from './programs.js';

/** @import { Job, Times } from './measure.js' */

const FIB_35_STEPS = 328_467_731;
const LOOP_STEPS = 300_000_010;

function ocamldebug() {
  if (!has('ocamldebug') || !has('ocamlc')) return [];
  execFileSync('ocamlc', ['-g', '-o', 'fib.byte', files.write('fib.ml', OCAML_FIB)], { cwd: files.folder });
  return [{ command: ['ocamldebug', `${files.folder}/fib.byte`], input: 'run\nquit\n', expected: '832040' }];
}

/** Long runs, as whole processes. */
export function running() {
  /** @param {string[]} list */
  const fib30 = (...list) => ({ command: secd(fib(30), ...commands(...list, 'continue')), expected: 'result: 832040' });
  const [plain, never, conditional, peer] = timeAll(
    [fib30(), fib30('break call2', 'break HD'), fib30('break fib if n < 0'), ...ocamldebug()],
    9,
  );
  /** @param {Times} times */
  const both = ({ wall, processor }) => `${ms(processor)} of processor time (${ms(wall)} on the clock)`;
  const work = '`fib 30` to the end, rewindable';
  if (peer)
    row(
      work,
      `${both(plain)}; ocamldebug ${both(peer)}: ${ratio(plain.processor / peer.processor)}`,
      "1.3× ocamldebug's processor time",
      plain.processor <= 1.3 * peer.processor,
    );
  else row(work, `${both(plain)}; ocamldebug is not installed, so that comparison is skipped`);
  row(
    'the same with breakpoints that never hold',
    `${ms(never.wall)}: ${ratio(never.wall / plain.wall)}`,
    '1.2×',
    never.wall <= 1.2 * plain.wall,
  );
  row(
    'the same with `break fib if n < 0`',
    `${ms(conditional.wall)}: ${ratio(conditional.wall / plain.wall)}`,
    '2×',
    conditional.wall <= 2 * plain.wall,
  );

  const [small, large] = [30, 35].map((n) => peakMegabytes([fib(n), ...commands('end')]));
  row(
    'peak memory, `fib 35` against `fib 30`',
    `${megabytes(large)} against ${megabytes(small)}: ${ratio(large / small)}`,
    '1.5×',
    large <= 1.5 * small,
  );

  /** @type {(program: string, steps: number) => Job} */
  const toEnd = (program, steps) => ({ command: secd(program, ...commands('end')), expected: `step ${steps},` });
  const [fun, imp] = timeAll([toEnd(fib(35), FIB_35_STEPS), toEnd(LOOP, LOOP_STEPS)], 3);
  const [funRate, impRate] = [FIB_35_STEPS / fun.wall / 1000, LOOP_STEPS / imp.wall / 1000];
  row(
    'an IMP loop on `css`',
    `${impRate.toFixed(0)}M steps/s; \`fib 35\` on \`secd\` ${funRate.toFixed(0)}M`,
    "the SECD machine's rate",
    impRate >= funRate,
  );

  const [checked, ran] = timeAll(
    [
      { command: secd('check', fib(30)), expected: 'agree' },
      { command: secd('run', fib(30)), expected: '832040' },
    ],
    9,
  );
  row(
    '`check` on `fib 30`',
    `${ms(checked.wall)}; \`run\` ${ms(ran.wall)}: ${ratio(checked.wall / ran.wall)}`,
    '3×',
    checked.wall <= 3 * ran.wall,
  );
}

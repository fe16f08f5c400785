import { commands, files, megabytes, peakMegabytes, ratio, row, secd, timeAll } from './measure.js';
import { fib } from './programs.js';

const FIB = files.write(
  'fib.lso',
  `(LETREC FIB (FIB LAMBDA (N)
  (IF (LEQ N (QUOTE 1)) N (ADD (FIB (SUB N (QUOTE 1))) (FIB (SUB N (QUOTE 2)))))))\n`,
);

/** Each turn ties a knot of its own. */
const KNOTS = files.write(
  'knots.lso',
  `(LETREC TREE (TREE LAMBDA (N)
  (LETREC (IF (LEQ N (QUOTE 1)) N (ADD (LESS (QUOTE 1)) (LESS (QUOTE 2))))
    (LESS LAMBDA (K) (TREE (SUB N K))))))\n`,
);

const FIB_30_STEPS = { secd: 29_617_905, henderson: 37_695_520 };

/** Henderson's machine against the course's. */
export function henderson() {
  const [course, own] = timeAll(
    [
      { command: secd(fib(30), ...commands('end')), expected: `step ${FIB_30_STEPS.secd},` },
      { command: secd(FIB, '--args', '30', ...commands('end')), expected: `step ${FIB_30_STEPS.henderson},` },
    ],
    9,
  );
  const [ownRate, courseRate] = [FIB_30_STEPS.henderson / own.wall / 1000, FIB_30_STEPS.secd / course.wall / 1000];
  const byProcessor = (FIB_30_STEPS.henderson / own.processor) * (course.processor / FIB_30_STEPS.secd);
  row(
    '`fib 30` on `henderson`, rewindable',
    `${ownRate.toFixed(0)}M steps/s; \`secd\` ${courseRate.toFixed(0)}M: ${ratio(ownRate / courseRate)} (processor ${ratio(byProcessor)})`,
    'at least 0.5×',
    ownRate >= 0.5 * courseRate,
  );
  for (const [name, program, ...sizes] of [
    ['`fib 35` against `fib 30`', FIB, '30', '35'],
    ['`fib 32` against `fib 27` with a `LETREC` in every call', KNOTS, '27', '32'],
  ]) {
    const [small, large] = sizes.map((n) =>
      peakMegabytes([program, '--dialect=lispkit', '--args', n, ...commands('end')]),
    );
    row(
      `peak memory on \`henderson\`, ${name}`,
      `${megabytes(large)} against ${megabytes(small)}: ${ratio(large / small)}`,
      '1.5×',
      large > 0 && large <= 1.5 * small,
    );
  }
}

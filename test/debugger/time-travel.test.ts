import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { callAt } from '../../src/machines/haskell/values.ts';
import { stepOnce } from '../../src/machines/run.ts';
import { ALL_MACHINES, LAZY_MACHINES, programsFor, runsImp, seeded } from '../helpers/generators.ts';
import { debugHaskell, onHaskell, programOf } from '../helpers/haskell.ts';
import { haskellPrograms } from '../helpers/haskell-programs.ts';
import { debug, machineOf, programFor, sample, traceOf } from '../helpers/programs.ts';

// Each breakpoint is paired with its meaning, as a test on the printed trace.
const rule =
  (...names) =>
  (now) =>
    names.includes(now.rule);
const isCall = rule('call0', 'call1', 'call2', 'const');
const variable = (name) => (record) =>
  record?.state?.[name] ?? record?.E?.find((binding) => binding.startsWith(`${name} = `))?.slice(name.length + 3);
const changes = (name) => (now, before) => before !== undefined && variable(name)(now) !== variable(name)(before);

const SECD_BREAKPOINTS = {
  'break APP': (now) => now.C[0] === 'APP',
  'break br': rule('br'),
  'break OP +': (now) => now.C[0] === 'OP(+)',
  'break call': isCall,
  'break restore': rule('res'),
  'break cav0': rule('cav0'),
  'break avtav': rule('avtav'),
  'break call1': rule('call1'),
  'break call2': rule('call2'),
  'break call inc': (now) => isCall(now) && now.S[1] === 'inc' && now.rule !== 'const',
  'break add': (_, before) => before?.rule.startsWith('call') && /^add /.test(before.S[1]),
  'break inc if x > 1': (now, before) =>
    before?.rule === 'call0' && before.S[1] === 'inc' && BigInt(variable('x')(now)) > 1n,
  'watch y': changes('y'),
};
const LAZY_BREAKPOINTS = {
  'break app': rule('app'),
  'break br': rule('br'),
  'break OP': rule('op'),
  'break grab': rule('grab'),
  'break open': rule('open'),
  'break add': (_, before) => before?.rule === 'call' && /^value add /.test(before.C),
};
const BY_NEED = { ...LAZY_BREAKPOINTS, 'break force': rule('force'), 'break update': rule('update') };
const HASKELL_BREAKPOINTS = {
  ...Object.fromEntries(
    ['call', 'match', 'mismatch', 'demand', 'force', 'update', 'op', 'br', 'val', 'var', 'let', 'draw', 'perform'].map(
      (name) => [`break ${name}`, (now) => now.rule === name && !now.hasHalted],
    ),
  ),
  'break putStr': (now, before) => before?.rule === 'call' && now.running === 'putStr',
};
const IMP_BREAKPOINTS = {
  'break LOOP': rule('loop', 'while'),
  'break BR': rule('br'),
  'break sto': rule('sto'),
  'break skip': rule('skip'),
  'break OP if a > b': (now) => now.rule === 'op' && BigInt(now.state.a) > BigInt(now.state.b),
  'watch a': changes('a'),
  'watch i0': changes('i0'),
};
const SMALL_STEP_BREAKPOINTS = {
  'break while': rule('while'),
  'break if-ff': rule('if-ff'),
  'break skip': rule('skip'),
  'break ass if a > b': (now) => now.rule === 'ass' && BigInt(now.state.a) > BigInt(now.state.b),
  'watch a': changes('a'),
};

const HENDERSON_BREAKPOINTS = {
  'break RAP': rule('rap'),
  'break join': rule('join'),
  'break SEL if (EQ (CAR S) T)': (now) => now.rule === 'sel' && now.S[0] === 'T',
  'break call INC': (now) => now.rule === 'ap' && now.S[0] === '<INC>',
  'break INC if (LEQ 2 X)': (_, before) =>
    before?.rule === 'ap' && before.S[0] === '<INC>' && BigInt(before.S[1].slice(1, -1)) >= 2n,
};

const MOVES = [
  'step',
  'back',
  'next',
  'prev',
  'finish',
  'caller',
  'continue',
  'reverse',
  'continue',
  'reverse',
  'goto',
  'start',
  'end',
  'undo',
];

/** Where each move should land, by a plain scan of the whole trace. */
function model(session, trace, tests) {
  const { machine } = session;
  const records = trace.map((config) => ({
    rule: machine.rule(config),
    ...(machine.name === 'haskell'
      ? { running: callAt(config).routine.name, hasHalted: config === trace.at(-1) }
      : machine.fields(config, Infinity)),
  }));
  const last = trace.length - 1;
  const isImp = runsImp(machine.name);
  const isHit = (step) => tests.some((holds) => holds(records[step], records[step - 1]));
  const nearest = (from, by, wanted) => {
    let step = Math.max(0, Math.min(last, from + by));
    while (step > 0 && step < last && !wanted(step) && !isHit(step)) step += by;
    return step;
  };
  const arrives = (move, from, by) => {
    if (move === 'continue' || move === 'reverse') return () => false;
    if (move === 'next' || move === 'prev') {
      const { sites } = machine.stops.next(trace[from]);
      return (step) => (isImp ? sites.includes(trace[step].site) : trace[step].depth <= trace[from].depth);
    }
    const entersLoop = isImp && by > 0 && trace[from + 1]?.depth > trace[from].depth;
    return (step) => trace[step].depth < trace[from].depth + Number(entersLoop);
  };
  return (from, move, count) => {
    if (move === 'start' || move === 'end') return move === 'end' ? last : 0;
    if (move === 'goto' || move === 'step' || move === 'back')
      return Math.max(0, Math.min(last, { goto: count, step: from + count, back: from - count }[move]));
    const by = ['next', 'finish', 'continue'].includes(move) ? 1 : -1;
    let step = from;
    for (let made = 0; made < count; made++) {
      step = nearest(step, by, arrives(move, step, by));
      if (isHit(step) && move !== 'continue' && move !== 'reverse') break;
    }
    return step;
  };
}

test.each([...ALL_MACHINES, 'haskell'])('on %s, any sequence of moves lands where a scan of the trace says', (name) => {
  const breakpoints = Object.entries(
    {
      secd: SECD_BREAKPOINTS,
      krivine: LAZY_BREAKPOINTS,
      lazy: BY_NEED,
      henderson: HENDERSON_BREAKPOINTS,
      haskell: HASKELL_BREAKPOINTS,
      'small-step': SMALL_STEP_BREAKPOINTS,
    }[name] ?? IMP_BREAKPOINTS,
  );
  const moves = fc.array(fc.tuple(fc.constantFrom(...MOVES), fc.constantFrom(1, 1, 1, 2, 3, 17, 60)), {
    minLength: 10,
    maxLength: 40,
  });
  const stops = new Set();
  const isHaskell = name === 'haskell';
  fc.assert(
    fc.property(
      isHaskell ? haskellPrograms() : programsFor(name),
      fc.subarray(breakpoints, { maxLength: 3 }),
      fc.constantFrom(2, 3, 8, 64, 4096),
      moves,
      ({ text }, chosen, checkpoints, sequence) => {
        const options = { checkpoints, collectsAt: 1 + (text.length % 100) };
        const program = isHaskell ? programOf(text) : programFor(name, text);
        // A machine of its own, so that the debugger's has not seen the future.
        const trace = traceOf(isHaskell ? onHaskell(program, options) : machineOf(name, program), 800);
        fc.pre(trace !== undefined && trace.length > 10);
        const { session, run } = isHaskell ? debugHaskell(program, options) : debug(name, program, options);
        for (const [command] of chosen) run(command);
        const land = model(
          session,
          trace,
          chosen.map(([, holds]) => holds),
        );
        const visited = [];
        for (const [move, count] of sequence) {
          const from = session.config.step;
          if (move === 'undo' && visited.length === 0) continue;
          const expected = move === 'undo' ? visited.pop() : land(from, move, count);
          run(['start', 'end', 'undo'].includes(move) ? move : `${move} ${count}`);
          if (move !== 'undo' && expected !== from) visited.push(from);
          const { machine, config, position } = session;
          expect([
            move,
            from,
            config.step,
            position.previous?.step,
            position.halt,
            machine.fields(config, 300),
          ]).toEqual([
            move,
            from,
            expected,
            expected > 0 ? expected - 1 : undefined,
            stepOnce(machine, trace[expected]).halt,
            machine.fields(trace[expected], 300),
          ]);
          stops.add(position.stop);
        }
      },
    ),
    seeded(isHaskell ? 40 : LAZY_MACHINES.includes(name) ? 80 : 200),
  );
  const rarer = isHaskell || LAZY_MACHINES.includes(name) ? [] : name === 'henderson' ? ['stuck'] : ['watch', 'stuck'];
  expect([...stops]).toEqual(expect.arrayContaining(['step', 'breakpoint', 'start', 'done', ...rarer]));
});

describe('what other reverse debuggers got wrong', () => {
  // The calls of `fac 5` are at steps 2, 12, 22, 32 and 42, and it ends at 57.
  const fac = (checkpoints = 4) => debug('secd', sample('fac.fun'), { checkpoints });

  test('a hit exactly on a checkpoint is found once in each direction', () => {
    const { steps, session } = fac();
    steps('end', 'break call');
    expect(session.run.timeline.checkpoints.atOrBefore(32).config.step).toBe(32);
    expect(steps('C', 'C', 'C', 'c', 'c')).toEqual([42, 32, 22, 32, 42]);
  });

  test('reverse stops at the last hit of an interval, not its first', () => {
    const { steps, session } = fac(2);
    expect(steps('end', 'break call', 'goto 31', 'reverse').at(-1)).toBe(22);
    expect(session.run.timeline.checkpoints.interval).toBe(32);
  });

  test('reverse with no earlier hit goes to the start and says so', () => {
    const { steps, session } = fac();
    expect(steps('break restore', 'goto 30', 'reverse').at(-1)).toBe(0);
    expect(session.position.stop).toBe('start');
  });

  test('a breakpoint that holds at step 0 is hit going backwards', () => {
    const { steps, session } = fac();
    expect(steps('break fn', 'goto 2', 'reverse').at(-1)).toBe(0);
    expect(session.position.stop).toBe('breakpoint');
  });

  test('reverse 3 counts hits', () => expect(fac().steps('break call', 'end', 'reverse 3').at(-1)).toBe(22));

  test('caller in a recursive function goes to its own call, not to a deeper one that has returned', () => {
    const { steps, session } = fac();
    steps('goto 53');
    expect(session.config.depth).toBe(2);
    expect(steps('caller', 'caller', 'finish')).toEqual([12, 2, 57]);
  });

  test('a watch going backwards stops at the same positions, with old and new in the order of time', () => {
    const { steps, session } = debug('css', sample('gcd.imp'), { checkpoints: 3 });
    const forwards = steps('watch a', 'c', 'c', 'c').slice(1);
    expect(steps('end', 'C', 'C', 'C').slice(1)).toEqual(forwards.toReversed());
    expect(session.position.hits[0].change).toEqual({ old: '48', new: '30' });
  });

  test('the end, a stuck position and a limit can all be rewound from', () => {
    for (const [text, options, stop] of [
      ['f x = x in f 1', {}, 'done'],
      ['f l = hd l in f nil', {}, 'stuck'],
      ['f x = f x in f 1', { maxSteps: 100 }, 'limit'],
      ['f x = f x in f 1', { maxDepth: 5 }, 'limit'],
      ['f x = f (x * x) in f 2', {}, 'limit'],
    ]) {
      const { steps, session } = debug('secd', text, options);
      const [end, again] = steps('end', 'step');
      expect([again, session.position.stop]).toEqual([end, stop]);
      expect(steps('back', 'continue', 'start')).toEqual([end - 1, end, 0]);
    }
  });

  test('an interrupted reverse search stops at a true position, and searching again skips no hit', () => {
    const text = 'i := 0; while i < 60000 do (i := i + 1; if i = 3 then hit := i)';
    const { steps, interrupt, session, run } = debug('css', text, { checkpoints: 16 });
    const [, hit, end] = steps('break STO hit', 'continue', 'end');
    let interruptions = 0;
    for (interrupt('reverse'); session.position.stop === 'interrupted'; interrupt('reverse')) {
      const { step } = session.config;
      expect(step > hit && step <= end).toBe(true);
      const fresh = debug('css', text);
      fresh.run(`goto ${step}`);
      expect(run('show')).toEqual(fresh.run('show'));
      if (++interruptions === 3) break;
    }
    expect(interruptions).toBe(3);
    expect(steps('reverse')).toEqual([hit]);
  });
});

test('replaying up to the last step does not forget that the run ends there', () => {
  const { session, steps } = debug('secd', 'f n = if n == 0 then 0 else f (n - 1)\nin f 20', { checkpoints: 4 });
  const [last] = steps('end');
  steps('back', 'step');
  expect([session.config.step, session.run.timeline.isComplete]).toEqual([last, true]);
});

import { PRINTED_STEPS } from '../../base/limits.ts';
import { offer } from '../../base/suggest.ts';
import type { Task } from '../../base/task.ts';
import { firstWord, quoted } from '../../base/text.ts';
import type { Config } from '../../machines/config.ts';
import { EVERY_DEPTH, NO_FLOOR } from '../../machines/machine.ts';
import type { Trail } from '../../machines/readings.ts';
import type { Direction, Stride } from '../../machines/stops.ts';
import { usageError } from '../../source/diagnostic.ts';
import { standardName } from '../../source/tokens.ts';
import { describePosition } from '../describe.ts';
import { followTrail, jump, reduce, resume, travel } from '../moves.ts';
import type { Session } from '../session.ts';
import { type Command, type CommandGroup, countIn, MOVED, type Reply, say, wholeNumber } from './command.ts';

type Move = (session: Session, direction: Direction, count: number) => Task<void>;
type Naming = [name: string, aliases: string[], summary: string];

/** The moves whose keys act on the selected frame. Each first runs until the frames above this many beyond it are gone. */
const FRAME_MOVES = {
  next: { key: 'n', direction: 'forwards', beyond: 0 },
  prev: { key: 'N', direction: 'backwards', beyond: 0 },
  finish: { key: 'f', direction: 'forwards', beyond: 1 },
  caller: { key: 'F', direction: 'backwards', beyond: 1 },
} as const;

export type FrameMove = keyof typeof FRAME_MOVES;

const outwards = ({ machine }: Session, config: Config, direction: Direction): Stride => ({
  sites: [],
  floor: machine.stops.outside(config, direction),
});

export function* moveInFrame(session: Session, move: FrameMove, count: string): Task<Reply> {
  const { direction, beyond } = FRAME_MOVES[move];
  const { config: start, frame, machine } = session;
  yield* travel(session, direction, countIn(count), (config) => {
    // A call in a chain need not be on the stack at all.
    if (config === start) return { sites: [], floor: start.depth - (frame.link ? 0 : frame.number) - beyond };
    return beyond > 0 ? outwards(session, config, direction) : machine.stops.next(config);
  });
  return MOVED;
}

/** A move and its mirror image. */
function bothWays(move: Move, forwards: Naming, backwards: Naming): Command[] {
  return [forwards, backwards].map(([name, aliases, summary], index) => ({
    name,
    aliases,
    takes: '[COUNT]',
    summary,
    *run(argument, { session }) {
      const { number } = session.frame;
      yield* move(session, index === 0 ? 'forwards' : 'backwards', countIn(argument));
      if (number === 0 || !Object.hasOwn(FRAME_MOVES, name)) return MOVED;
      const instead =
        session.screen && !session.run.hindsight ? `; the key ${FRAME_MOVES[name as FrameMove].key} acts on that` : '';
      return { moved: true, lines: [`\`${name}\` ignored the selected frame #${number}${instead}.`] };
    },
  }));
}

function* jumpTo(session: Session, step: number, undoable = true): Task<Reply> {
  yield* jump(session, step, undoable);
  return MOVED;
}

/** One step that, unlike `step`, notices a breakpoint. Says whether playing can go on. */
export function* playStep(session: Session): Task<boolean> {
  yield* travel(session, 'forwards', 1, () => ({ sites: [], floor: EVERY_DEPTH }));
  return session.position.stop === 'step';
}

export function* rewindToOrigin(session: Session, trail: Trail, subject: string): Task<Reply> {
  const end = yield* followTrail(session, trail);
  if (session.position.stop === 'interrupted') return MOVED;
  return {
    moved: true,
    lines: [
      end
        ? (end.account?.(subject) ?? `The next step computes the value of ${subject}.`)
        : `The value of ${subject} comes from the starting state.`,
    ],
  };
}

function origin(session: Session, name: string): Task<Reply> {
  const { view } = session.machine;
  const { config } = session.frame;
  const rows = [...view.bindings(config)];
  const row = rows.find(({ key }) => key === standardName(name));
  const { hindsight } = session.run;
  const other = row ? undefined : hindsight?.origin({ ...config, halt: session.position.halt }, name);
  if (other) return rewindToOrigin(session, other.trail, other.subject);
  if (name === '' && hindsight)
    throw usageError('nothing here comes from an earlier step', 'select a variable, or some of the output');
  if (name === '') {
    const [top] = view.stack(config);
    if (!top?.trail)
      throw usageError(
        session.machine.transitions ? 'the origin of what?' : 'the stack is empty',
        'name a variable: `origin x`',
      );
    return rewindToOrigin(
      session,
      top.trail(),
      session.screen ? 'what was on top of the stack' : 'the top of the stack',
    );
  }
  if (!row?.trail)
    throw usageError(
      `${quoted(name)} has no value here`,
      offer(
        name,
        rows.filter(({ trail }) => trail).map(({ key }) => key),
      ),
    );
  return rewindToOrigin(session, row.trail(), name);
}

// With no timer to pace it, `play` would print a long run without end.
const PRINTED_PLAY = 100;

const markNames = (session: Session): string[] => [...session.marks.keys()];

function markedStep(session: Session, name: string): number {
  const step = session.marks.get(name);
  if (step === undefined)
    throw usageError(`${quoted(name)} is neither a step number nor a mark`, offer(name, markNames(session)));
  return step;
}

export const MOVING: CommandGroup = {
  title: 'Moving',
  commands: [
    ...bothWays(
      (session, direction, count) => jump(session, session.config.step + (direction === 'forwards' ? count : -count)),
      ['step', ['s', 'stepi', 'si'], 'take one machine step'],
      ['back', ['S', 'reverse-step', 'rs'], 'go back one machine step'],
    ),
    ...bothWays(
      (session, direction, count) => travel(session, direction, count, (config) => session.machine.stops.next(config)),
      ['next', ['n'], 'step over a call (IMP: go to the next command)'],
      ['prev', ['N', 'reverse-next', 'rn'], 'step back over a call (IMP: go to the command before)'],
    ),
    ...bothWays(
      (session, direction, count) => {
        const { stops } = session.machine;
        const sites = stops.choices?.arrivals() ?? [...stops.lines().values()].flat();
        return travel(session, direction, count, () => ({ sites, floor: NO_FLOOR }));
      },
      ['line', ['a', 'next-line'], 'go to the next line of the source, passing over the prelude'],
      ['backline', ['A', 'reverse-line', 'prev-line'], 'go back to the line before'],
    ),
    ...bothWays(
      (session, direction, count) =>
        travel(session, direction, count, (config) => outwards(session, config, direction)),
      ['finish', ['f', 'fin'], 'run until this call has returned (IMP: this loop has ended)'],
      ['caller', ['F', 'reverse-finish'], 'rewind to just before this call (IMP: this loop)'],
    ),
    ...bothWays(
      resume,
      ['continue', ['c', 'cont', 'run'], 'run to the next breakpoint, or the end'],
      ['reverse', ['C', 'reverse-continue', 'rc'], 'rewind to the breakpoint before, or the start'],
    ),
    ...bothWays(
      reduce,
      ['reduce', ['>'], 'go to the next reduction: a call, an operation or a branch'],
      ['unreduce', ['<', 'reverse-reduce'], 'go to the reduction before'],
    ),
    {
      name: 'end',
      aliases: ['G'],
      summary: 'go to the last position',
      run: (_, { session }) => jumpTo(session, Number.MAX_SAFE_INTEGER),
    },
    { name: 'start', aliases: ['g'], summary: 'go to step 0', run: (_, { session }) => jumpTo(session, 0) },
    {
      name: 'goto',
      takes: 'STEP|MARK',
      summary: 'go to a step or a mark',
      complete: markNames,
      run: (argument, { session }) =>
        jumpTo(session, /^[-\d]/.test(argument) ? wholeNumber(argument, 'a step') : markedStep(session, argument)),
    },
    {
      name: 'undo',
      aliases: ['u'],
      summary: 'take back the last move',
      run(_, { session }) {
        const step = session.trail.pop();
        if (step === undefined) throw usageError('there is no move to take back');
        return jumpTo(session, step, false);
      },
    },
    {
      name: 'origin',
      aliases: ['o'],
      takes: '[NAME]',
      summary: "rewind to the step that computed a variable's value, or the top of the stack",
      details: [
        'In Haskell, `origin output` follows the last line that has been printed, and `origin "TEXT"` any part of the output.',
        'Alone, it does the first at the end of the run, and elsewhere goes further back.',
      ],
      complete: ({ machine, frame }) => Array.from(machine.view.bindings(frame.config), ({ key }) => key),
      run: (argument, { session }) => origin(session, argument),
    },
    {
      name: 'play',
      takes: '[COUNT]',
      summary: 'step on a timer, until a breakpoint or a key',
      details: [
        `Without the full screen there is no timer: it prints each of the next COUNT positions, by default ${PRINTED_PLAY}.`,
      ],
      *run(argument, { session }) {
        const count = countIn(argument, PRINTED_PLAY);
        if (session.screen) {
          session.screen.play(argument === '' ? Infinity : count);
          return {};
        }
        const lines: string[] = [];
        for (let made = 1; (yield* playStep(session)) && made < Math.min(count, PRINTED_STEPS); made++)
          lines.push(...describePosition(session));
        return { moved: true, lines };
      },
    },
    {
      name: 'mark',
      aliases: ['m'],
      takes: 'NAME [STEP]',
      summary: 'name this position, or another',
      run(argument, { session }) {
        const [name, step] = firstWord(argument);
        if (/^[-\d]/.test(name))
          throw usageError(
            `a mark cannot be called ${quoted(name)}`,
            'start its name with a letter, so that `goto` can tell it from a step',
          );
        session.marks.set(
          name,
          step === '' ? session.config.step : wholeNumber(step, "a mark's name is one word, and a step after it"),
        );
        return say(`Marked step ${session.marks.get(name)} as ${name}.`);
      },
    },
    {
      name: 'unmark',
      takes: 'NAME',
      summary: 'forget a mark',
      complete: markNames,
      run(name, { session }) {
        markedStep(session, name);
        session.marks.delete(name);
        return say(`Forgot the mark ${name}.`);
      },
    },
    {
      name: 'marks',
      aliases: ['info marks'],
      summary: 'list the marks',
      run: (_, { session }) =>
        session.marks.size > 0
          ? { lines: Array.from(session.marks, ([name, step]) => `${name}: step ${step}`) }
          : say('No marks.'),
    },
  ],
};

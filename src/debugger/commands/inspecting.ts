import { clamp } from '../../base/collections.ts';
import { plainText } from '../../base/styled.ts';
import type { Task } from '../../base/task.ts';
import { commas, linesOf, plural, shorten } from '../../base/text.ts';
import { runToEnd } from '../../machines/run.ts';
import type { FrameSummary, Row } from '../../machines/view.ts';
import { cellsOf } from '../../machines/written.ts';
import { usageError } from '../../source/diagnostic.ts';
import { expressionSource } from '../breaking/breakpoints.ts';
import { displayLines, shortPlace } from '../describe.ts';
import type { Session } from '../session.ts';
import { type CommandGroup, countIn, namesInScope, type Reply, say, wholeNumber } from './command.ts';
import { LISTING } from './listing.ts';

const VALUE_LIMIT = 100_000;
const ROW_LIMIT = 2_000;
const BACKTRACE_FRAMES = 50;

function* print({ machine, frame, host }: Session, text: string): Task<Reply> {
  const { start } = machine.inspector.prepare(expressionSource(text), frame.config);
  const { config, halt } = yield* runToEnd(machine, start, host.maxSteps);
  if (!halt) throw usageError(`interrupted after ${plural(config.step, 'step')}`);
  if (halt.kind !== 'done') throw usageError(`${text} has no value: ${halt.message}`, halt.hint);
  const value = machine.inspector.show(machine.inspector.answer(config), VALUE_LIMIT);
  return { lines: [`${text} = ${value}`], value };
}

function selectFrame(session: Session, number: number): Reply {
  const { depth } = session.config;
  if (number < 0 || number > depth) {
    throw usageError(
      number < 0 ? 'this is the innermost frame' : `there is no frame ${number}`,
      depth === 0 ? 'there is only frame 0' : `the frames are 0 to ${depth}`,
    );
  }
  session.selectFrame(number);
  const { label, span } = session.selectedFrame;
  return say(`#${number} ${label(200)}  at ${shortPlace(span)}`);
}

/** A count that overshoots stops at the last frame, but there has to be one to move to. */
function shiftFrame(session: Session, by: number): Reply {
  const { number } = session.frame;
  const target = clamp(number + by, 0, session.config.depth);
  return selectFrame(session, target === number ? number + Math.sign(by) : target);
}

function backtrace({ machine, config, frame }: Session, count: number): Reply {
  const lines: string[] = [];
  let passed = 0;
  let innermost: (FrameSummary & { number: number }) | undefined;
  // A call has one line, with the number and the place of its innermost frame.
  for (const summary of machine.view.frames(config)) {
    innermost ??= { ...summary, number: passed };
    passed++;
    if (summary.isPart) continue;
    const isSelected = innermost.number <= frame.number && frame.number < passed;
    lines.push(
      `${isSelected ? '▶' : ' '} #${innermost.number} ${summary.label(200)}  at ${shortPlace(innermost.span)}`,
    );
    innermost = undefined;
    if (lines.length >= Math.min(count, VALUE_LIMIT)) break;
  }
  const hidden = config.depth + 1 - passed;
  return { lines: hidden > 0 ? [...lines, `  … and ${commas(hidden)} more; \`backtrace N\` shows N`] : lines };
}

function rowLines(rows: Iterable<Row>, empty: string): Reply {
  const lines = Array.from(rows, (row) => plainText(row.text(ROW_LIMIT)));
  return lines.length > 0 ? { lines } : say(empty);
}

function show({ machine, frame }: Session): Reply {
  return {
    lines: Object.entries(cellsOf(machine, frame.config, true, VALUE_LIMIT)).map(
      ([name, text]) => `${name}: ${shorten(text, VALUE_LIMIT)}`,
    ),
  };
}

export const INSPECTING: CommandGroup = {
  title: 'Inspecting',
  commands: [
    {
      name: 'print',
      aliases: ['p'],
      takes: 'EXPR',
      summary: 'evaluate an expression in the selected frame, changing nothing',
      complete: namesInScope,
      run: (text, { session }) => print(session, text),
    },
    {
      name: 'type',
      aliases: ['whatis', 'ptype'],
      takes: 'EXPR',
      summary: "show an expression's type",
      complete: namesInScope,
      run(text, { session: { machine, frame } }) {
        const { type } = machine.inspector.prepare(expressionSource(text), frame.config);
        return { lines: [`${text} :: ${type}`], value: type };
      },
    },
    {
      name: 'display',
      aliases: ['info display'],
      takes: '[EXPR]',
      summary: 'show an expression after every move',
      complete: namesInScope,
      run(text, { session }) {
        if (text !== '' && !session.displays.includes(text)) {
          session.machine.inspector.probe(expressionSource(text), false);
          session.displays = [...session.displays, text];
        }
        const lines = displayLines(session, ROW_LIMIT).filter(
          (_, index) => text === '' || session.displays[index] === text,
        );
        return lines.length > 0 ? { lines } : say('Nothing is displayed.');
      },
    },
    {
      name: 'undisplay',
      takes: '[NUMBER]',
      summary: 'stop showing one, or all',
      run(text, { session }) {
        const number = text === '' ? undefined : wholeNumber(text, 'a display');
        const kept = session.displays.filter((_, index) => number !== undefined && index + 1 !== number);
        if (number !== undefined && kept.length === session.displays.length)
          throw usageError(`there is no display ${number}`, '`display` lists them');
        const removed = session.displays.length - kept.length;
        session.displays = kept;
        return say(`Removed ${plural(removed, 'display')}.`);
      },
    },
    {
      name: 'backtrace',
      aliases: ['bt', 'where', 'info stack'],
      takes: '[COUNT]',
      summary: 'list the unfinished calls (IMP: loops), innermost first',
      run: (count, { session }) => backtrace(session, countIn(count, BACKTRACE_FRAMES)),
    },
    {
      name: 'frame',
      aliases: ['info frame'],
      takes: '[NUMBER]',
      summary: 'select a frame; the source, S, E and C follow it',
      run: (text, { session }) =>
        selectFrame(session, text === '' ? session.frame.number : wholeNumber(text, 'a frame')),
    },
    {
      name: 'up',
      takes: '[COUNT]',
      summary: "select the caller's frame",
      run: (count, { session }) => shiftFrame(session, countIn(count)),
    },
    {
      name: 'down',
      takes: '[COUNT]',
      summary: 'select the frame that it called',
      run: (count, { session }) => shiftFrame(session, -countIn(count)),
    },
    {
      name: 'env',
      aliases: ['state', 'info locals', 'info args'],
      summary: "list the selected frame's variables (IMP: the state)",
      run: (_, { session }) => rowLines(session.machine.view.bindings(session.frame.config), 'No variables.'),
    },
    {
      name: 'show',
      aliases: ['info registers'],
      summary: 'print the whole configuration',
      run: (_, { session }) => show(session),
    },
    {
      name: 'output',
      summary: 'list what the program has printed by this step',
      run(_, { session: { machine, config } }) {
        const lines = machine.writing
          ? linesOf(machine.writing.between(machine.start, config))
          : (machine.building?.output(config, VALUE_LIMIT)?.replace(/\n$/, '').split('\n') ?? []);
        return lines.length > 0 ? { lines, value: lines.join('\n') } : say('Nothing has been printed.');
      },
    },
    ...LISTING,
  ],
};

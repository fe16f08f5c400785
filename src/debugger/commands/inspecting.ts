import { plainText } from '../../base/styled.ts';
import type { Task } from '../../base/task.ts';
import { linesOf, plural, shorten } from '../../base/text.ts';
import { runToEnd } from '../../machines/run.ts';
import type { Row } from '../../machines/view.ts';
import { cellsOf } from '../../machines/written.ts';
import { usageError } from '../../source/diagnostic.ts';
import { displayLines } from '../describe.ts';
import type { Session } from '../session.ts';
import { type CommandGroup, namesInScope, type Reply, say, wholeNumber } from './command.ts';
import { FRAMES } from './frames.ts';
import { LISTING } from './listing.ts';
import { NAMING } from './naming.ts';

const VALUE_LIMIT = 100_000;
const ROW_LIMIT = 2_000;

function* print(session: Session, text: string): Task<Reply> {
  const { machine, frame, host } = session;
  const { start } = machine.inspector.prepare(session.expression(text), frame.config);
  const { config, halt } = yield* runToEnd(machine, start, host.maxSteps);
  if (!halt) throw usageError(`interrupted after ${plural(config.step, 'step')}`);
  if (halt.kind !== 'done') {
    const hint = machine.view.ownWords && session.screen ? '`eval EXPR` starts a run of it, to see why' : undefined;
    throw usageError(`${text} has no value: ${halt.message}`, halt.hint ?? hint);
  }
  const answer = machine.inspector.answer(config);
  const value = machine.inspector.show(answer, VALUE_LIMIT);
  return { lines: machine.inspector.performed?.(answer, VALUE_LIMIT) ?? [`${text} = ${value}`], value };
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
      details: ['An expression that does not start with the name of a command needs no `print`.'],
      complete: namesInScope,
      run: (text, { session }) => print(session, text),
    },
    {
      name: 'type',
      aliases: ['whatis', 'ptype'],
      takes: 'EXPR',
      summary: "show an expression's type; `t EXPR` does too",
      complete: namesInScope,
      run(text, { session }) {
        const { type } = session.machine.inspector.prepare(session.expression(text), session.frame.config);
        return { lines: [`${text} :: ${type}`], value: type };
      },
    },
    ...NAMING,
    {
      name: 'display',
      aliases: ['info display'],
      takes: '[EXPR]',
      summary: 'show an expression after every move',
      complete: namesInScope,
      run(text, { session }) {
        if (text !== '' && !session.displays.includes(text)) {
          session.machine.inspector.probe(session.expression(text), false);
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
    ...FRAMES,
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

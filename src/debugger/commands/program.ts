import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { type Task, waitingFor } from '../../base/task.ts';
import { quoted, shellWord } from '../../base/text.ts';
import { MACHINE_NAMES } from '../../machines/registry.ts';
import { ownPlace } from '../../machines/run.ts';
import { Failure, usageError } from '../../source/diagnostic.ts';
import { readSource } from '../../source/files.ts';
import { reportAll } from '../../source/report.ts';
import { firstLineOf, lineOf } from '../../source/source.ts';
import { describeBreakpoint } from '../breaking/breakpoints.ts';
import type { Choices } from '../host.ts';
import { commandsIn, naming, saveScript } from '../script.ts';
import type { Session } from '../session.ts';
import { type CommandGroup, type Context, namesInScope, type Reply, say, wholeNumber } from './command.ts';
import { INPUT } from './input.ts';

function* restart(session: Session, choices: Choices, reread: boolean, note: string): Task<Reply> {
  // A step number means the same after an edit elsewhere, but nothing on another machine or from another start.
  const { name } = session.machine;
  const step = reread ? session.config.step : 0;
  yield* session.restart(choices, reread, step);
  const isShort = session.position.stop === 'interrupted' && session.config.step < step;
  if (isShort) session.trail.push(step);
  const isMoved = choices.machine === undefined && session.machine.name !== name;
  if (!reread) session.trail.length = 0;
  const asleep = session.breakpoints.all.flatMap((breakpoint) =>
    breakpoint.problem ? `${describeBreakpoint(breakpoint)} is asleep: ${breakpoint.problem}` : [],
  );
  return {
    moved: true,
    lines: [
      isMoved ? `${note} The machine is now ${session.machine.name}.` : note,
      ...(isShort ? [`It was stopped on the way back to step ${step}; \`undo\` goes on to there.`] : []),
      ...asleep,
      ...(reread ? reportAll(session.machine.warnings) : []),
    ],
  };
}

function* reload(session: Session): Task<Reply> {
  try {
    return yield* restart(session, session.choices, true, 'Reloaded.');
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    throw new Failure(error.kind, [
      ...error.diagnostics,
      { message: 'not reloaded: the run that you had is still here' },
    ]);
  }
}

function requireFile({ host }: Session): void {
  if (host.path === undefined) throw usageError('this program did not come from a file');
}

/** The rest of the line, less any quotes around it. */
const pathIn = (argument: string): string =>
  argument.replace(/^(["'])(.*)\1$/, '$2').replace(/^~(?=\/)/, () => homedir());

function* source(path: string, { session, execute }: Context): Task<Reply> {
  const identity = resolve(path);
  if (session.scripts.includes(identity) || session.scripts.length >= 32)
    throw usageError(`${path} would run itself without end`);
  const script = readSource(path === '-' ? './-' : path);
  const lines: string[] = [];
  session.scripts.push(identity);
  try {
    for (const { command, line } of commandsIn(script.text)) {
      const reply = yield* naming(`${path}:${line}: ${quoted(command)}`, execute(command));
      for (const text of reply.lines ?? []) lines.push(text);
      if (session.hasQuit || (yield 0)) break;
    }
  } finally {
    session.scripts.pop();
  }
  return { moved: true, lines: session.screen ? [`Ran ${path}.`] : lines };
}

export const PROGRAM: CommandGroup = {
  title: 'The program and scripts',
  commands: [
    {
      name: 'reload',
      aliases: ['r'],
      summary: 'read the file again, keeping the breakpoints and the step number',
      run(_, { session }) {
        requireFile(session);
        return reload(session);
      },
    },
    {
      name: 'edit',
      aliases: ['e'],
      summary: 'open the file in $VISUAL or $EDITOR, then reload',
      run(_, { session }) {
        requireFile(session);
        const edit = (): void => session.host.edit(lineOf(ownPlace(session.machine, session.frame.config)));
        if (session.screen) session.screen.lend(edit);
        else edit();
        return reload(session);
      },
    },
    {
      name: 'machine',
      takes: '[NAME]',
      summary: 'start the same program on another machine',
      complete: () => MACHINE_NAMES,
      *run(name, { session }) {
        if (name === '' || name === session.machine.name) return say(`The machine is ${session.machine.name}.`);
        yield* waitingFor(session.host.prepare?.(name));
        return yield* restart(session, { ...session.choices, machine: name }, false, `Switched to ${name}.`);
      },
    },
    {
      name: 'set',
      takes: '[LOCATION=VALUE]',
      summary: 'start an IMP program again from another state, as --set does, or from its own',
      complete: namesInScope,
      run(setting, { session }) {
        const earlier = session.choices.settings;
        if (setting === '' && earlier.length === 0) return say('No location is set from outside the file.');
        const settings = setting === '' ? [] : [...earlier.filter((other) => other !== setting), setting];
        return restart(
          session,
          { ...session.choices, settings },
          false,
          `Started again with ${setting || "the file's own state"}.`,
        );
      },
    },
    {
      name: 'eval',
      takes: '[EXPR]',
      summary: "start again with another program expression, as --eval does, or with the file's own",
      complete: namesInScope,
      run(text, { session }) {
        const started = text || "the file's own program";
        if (text === (session.choices.expression ?? '')) return say(`This run is already of ${started}.`);
        return restart(
          session,
          { ...session.choices, expression: text || undefined },
          false,
          `Started again with ${started}.`,
        );
      },
    },
    {
      name: 'program',
      takes: '[NUMBER]',
      summary: 'list the programs of a coursework file, or start one of them',
      run(text, { session }) {
        const programs = session.host.programs?.() ?? [];
        const current = session.choices.program ?? 1;
        if (text === '')
          return programs.length > 0
            ? {
                lines: programs.map(
                  (span, index) => `${index + 1 === current ? '▶' : ' '} ${index + 1}  ${firstLineOf(span)}`,
                ),
              }
            : say('This file is one program.');
        const program = wholeNumber(text, 'a program');
        return restart(session, { ...session.choices, program }, false, `Started program ${program}.`);
      },
    },
    ...INPUT,
    {
      name: 'save',
      takes: 'FILE',
      summary: 'write a script that restores the breakpoints, marks and position',
      details: ['It replaces only a script that `save` wrote, never the program or any other file.'],
      run(argument, { session }) {
        saveScript(session, pathIn(argument));
        const program = session.host.path === undefined ? 'PROGRAM' : shellWord(session.host.path);
        return say('Saved. To open this moment:', `secd-debug ${program} --script ${shellWord(pathIn(argument))}`);
      },
    },
    {
      name: 'source',
      takes: 'FILE',
      summary: 'run a script of commands, stopping at the first that fails',
      run: (argument, context) => source(pathIn(argument), context),
    },
  ],
};

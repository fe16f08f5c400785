import { closeSync, openSync, readSync, type Stats, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Task } from '../base/task.ts';
import { visible } from '../base/text.ts';
import type { Machine } from '../machines/machine.ts';
import { Failure, failureIn, usageError } from '../source/diagnostic.ts';
import { fileError, replaceFile } from '../source/files.ts';
import { Source, textOf } from '../source/source.ts';
import { tokenize } from '../source/tokens.ts';
import { inputCommand } from './commands/input.ts';
import { Definitions, trialOf } from './definitions.ts';
import { type Choices, RUN_FLAGS } from './host.ts';
import type { Session } from './session.ts';

/** The first line of a saved script. Only a file that starts with it, or is empty, may be overwritten. */
const HEADER = '# secd-debug script, format 1';

/** A comment would swallow whatever is joined on after it. */
function oneLine(text: string, { vocabulary }: Machine): string {
  const tokens = tokenize(new Source('', text), vocabulary).filter(({ kind }) => kind !== 'comment');
  return /[\r\n]/.test(text) ? tokens.map(textOf).join(' ') : text;
}

/** After a reload a display or a definition may name something that is gone, and would stop the script half-way. */
function ifValid(command: string, expression: Source, { inspector }: Machine): string {
  try {
    inspector.probe(expression, false);
    return command;
  } catch (error) {
    return `# asleep: ${command} (${visible(failureIn(error).message)})`;
  }
}

/** What came through a pipe belongs to the moment too. */
function inputCommands(choices: Choices, { reading, start }: Machine): string[] {
  const piped = choices.input?.length || choices.isInputEnded ? undefined : reading?.supplied(start);
  const [input, isInputEnded] = piped ? [piped.lines, piped.hasEnded] : [choices.input ?? [], choices.isInputEnded];
  const giving = reading ? inputCommand(input) : `input ${input.join(',').replace(/\s+/g, ' ')}`;
  const commands = [...(input.length > 0 ? [giving] : []), ...(isInputEnded ? ['eof'] : [])];
  return commands.length > 0 ? ['input none', ...commands] : [];
}

/** Spaces divide the flags of a script's heading, so those of `--args '8 (A B)'` are written as in a URL. */
const asOneWord = (flag: string): string => flag.replace(/[%\s\p{Cc}]/gu, encodeURIComponent);
const fromOneWord = (word: string): string =>
  word.replace(/(%[\dA-F]{2})+/g, (bytes) => Buffer.from(bytes.replaceAll('%', ''), 'hex').toString());

/** The commands that bring any session on the same program to this moment. */
function scriptOf(session: Session): string[] {
  const { machine, host, choices, breakpoints, marks, displays, config, frame, screen } = session;
  const definitions = session.definitions.all.map((text, index, all) =>
    ifValid(`let ${text}`, new Definitions(all.slice(0, index + 1)).around(machine, trialOf(text)), machine),
  );
  return [
    HEADER,
    `# for ${visible(basename(machine.sources[0].name))}`,
    ...(host.flags.length > 0 ? [`# with ${host.flags.map(asOneWord).join(' ')}`] : []),
    ...(host.programArguments ?? []).map((word) => `# argument ${JSON.stringify(word)}`),
    `machine ${machine.name}`,
    // Alone, `set` and `eval` undo any other start.
    'set',
    ...(choices.program === undefined ? [] : [`program ${choices.program}`]),
    `eval ${oneLine(choices.expression ?? '', machine)}`.trim(),
    ...choices.settings.map((setting) => `set ${oneLine(setting, machine)}`),
    ...inputCommands(choices, machine),
    ...definitions,
    ...breakpoints.all.flatMap(({ kind, meaning, enabled, problem, ignoreCount }) =>
      problem === undefined
        ? [
            `${kind} ${meaning.spec}`,
            ...(enabled ? [] : ['disable last']),
            ...(ignoreCount > 0 ? [`ignore last ${ignoreCount}`] : []),
          ]
        : `# asleep: ${kind} ${meaning.spec}`,
    ),
    ...[...marks].map(([name, step]) => `mark ${name} ${step}`),
    ...displays.map((text) => ifValid(`display ${text}`, session.expression(text), machine)),
    `goto ${config.step}`,
    ...(frame.number > 0 ? [`frame ${frame.number}`] : []),
    ...(screen?.openViews() ?? []),
  ];
}

function isSavedScript(path: string): boolean {
  const descriptor = openSync(path, 'r');
  try {
    const start = Buffer.alloc(HEADER.length + 3);
    return start
      .toString('utf8', 0, readSync(descriptor, start))
      .replace(/^\ufeff/, '')
      .startsWith(HEADER);
  } finally {
    closeSync(descriptor);
  }
}

function refuseUnlessOurs(path: string, existing: Stats, programPath: string | undefined): void {
  const program = programPath === undefined ? undefined : statSync(programPath, { throwIfNoEntry: false });
  if (program?.ino === existing.ino && program.dev === existing.dev)
    throw usageError(`${path} is the program itself`, 'choose another name, such as moment.secd');
  if (!existing.isFile() || (existing.size > 0 && !isSavedScript(path)))
    throw usageError(`${path} exists, and is not a script that \`save\` wrote`, 'choose another name');
}

export function saveScript(session: Session, path: string): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing) refuseUnlessOurs(path, existing, session.host.path);
  } catch (error) {
    throw error instanceof Failure ? error : fileError('write', path, error);
  }
  replaceFile(path, `${scriptOf(session).join('\n')}\n`);
}

/** The commands in a script, with their line numbers. */
export function* commandsIn(text: string): Generator<{ command: string; line: number }> {
  for (const [index, line] of text.split('\n').entries())
    if (!isBlank(line)) yield { command: line.trim(), line: index + 1 };
}

export const isBlank = (line: string): boolean => /^\s*(#|$)/.test(line);

/** Says in any failure of `task` which command it was. */
export function* naming<Result>(command: string, task: Task<Result>): Task<Result> {
  try {
    return yield* task;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    throw usageError(`${command} failed: ${error.message}`, error.diagnostics[0].hint);
  }
}

/** The name of the program that a script was saved for, if `save` wrote it. */
export const programOfScript = (text: string): string | undefined =>
  text.startsWith(HEADER) ? /^# for (.*)$/m.exec(text)?.[1] : undefined;

/** The flags without which a saved script's program might not load, or would run differently. */
export function flagsOfScript(text: string): string[] {
  if (!text.startsWith(HEADER)) return [];
  const flags = /^# with (.*)$/m.exec(text)?.[1].split(' ').map(fromOneWord) ?? [];
  const expression = /^eval (.+)$/m.exec(text)?.[1];
  const program = /^program (\d+)$/m.exec(text)?.[1];
  const words = text.matchAll(/^# argument ("(?:[^"\\\p{Cc}]|\\["\\bfnrt]|\\u[\da-f]{4})*")\r?$/gmu);
  return [
    ...(/^machine haskell$/m.test(text) ? ['--machine=haskell'] : []),
    ...Array.from(words, ([, word]) => `--arg=${JSON.parse(word)}`),
    ...(program ? [`--program=${program}`] : []),
    ...flags.filter((flag) => RUN_FLAGS.includes(flag.slice(2).split('=')[0])),
    ...(expression ? [`--eval=${expression}`] : []),
  ];
}

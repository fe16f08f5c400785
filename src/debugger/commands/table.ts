import type { Task } from '../../base/task.ts';
import { firstWord, quoted } from '../../base/text.ts';
import { failureIn, usageError } from '../../source/diagnostic.ts';
import type { Session } from '../session.ts';
import { BREAKING } from './breaking.ts';
import type { Command, CommandGroup, Reply } from './command.ts';
import { GENERAL, namesOf, unknownCommand, usageOf } from './general.ts';
import { INSPECTING } from './inspecting.ts';
import { MOVING } from './moving.ts';
import { PROGRAM } from './program.ts';
import { VIEWS } from './views.ts';

export const GROUPS: readonly CommandGroup[] = [MOVING, BREAKING, INSPECTING, VIEWS, PROGRAM, GENERAL];

const COMMANDS = GROUPS.flatMap((group) => group.commands);
const BY_NAME = new Map(COMMANDS.flatMap((command) => namesOf(command).map((name) => [name, command] as const)));

function parse(line: string): { word: string; command: Command | undefined; argument: string } {
  // People copy the `:` from the screen, type `3c` as they would with keys, and `150` as they would in vi.
  const bare = line.replace(/^\s*:/, '').trim();
  const [first, rest] = firstWord(bare.replace(/^(\d+)\s*([a-zA-Z<>]+)$/, '$2 $1').replace(/^\d+$/, 'list $&'));
  const [topic, afterTopic] = firstWord(rest);
  const [word, argument] = first === 'info' || first === 'i' ? [`info ${topic}`.trim(), afterTopic] : [first, rest];
  return {
    word,
    argument,
    command: BY_NAME.get(word) ?? (word.length > 1 ? BY_NAME.get(word.toLowerCase()) : undefined),
  };
}

/** Runs one line. A mistake in it throws a `Failure`. */
export function* execute(session: Session, line: string): Task<Reply> {
  if (/[\r\n]/.test(line.trim())) throw usageError('a command is one line');
  const { word, command, argument } = parse(line);
  if (!command) throw unknownCommand(word, COMMANDS);
  const usage = `the form is \`${usageOf(command)}\``;
  if (argument !== '' && !command.takes) throw usageError(`${quoted(command.name)} takes nothing after it`);
  if (argument === '' && command.takes && !command.takes.startsWith('['))
    throw usageError(`${quoted(command.name)} needs more`, usage);
  try {
    const outcome = command.run(argument, { session, groups: GROUPS, execute: (inner) => execute(session, inner) });
    return 'next' in outcome ? yield* outcome : outcome;
  } catch (error) {
    throw failureIn(error);
  }
}

/** The ways to finish the last word of a partly typed line, and the part of the word that is there already. */
export function completions(session: Session, line: string): { prefix: string; choices: string[] } {
  const isFirstWord = !/\S\s/.test(line);
  const prefix = (isFirstWord ? /\S*$/ : /[\p{L}\p{M}\p{N}_'.-]*$/u).exec(line)?.[0] ?? '';
  const [word, ...words] = line
    .slice(0, line.length - prefix.length)
    .trim()
    .split(/\s+/);
  const command = BY_NAME.get(word);
  const names = COMMANDS.map(({ name }) => name);
  const gdbNames = [...BY_NAME.keys()].filter((name) => name.startsWith('reverse-') && prefix.startsWith('reverse-'));
  const later = (): readonly string[] =>
    command?.name === 'help' ? names : (command?.complete?.(session, words) ?? []);
  const all = isFirstWord ? [...names, ...gdbNames] : later();
  const exact = all.filter((choice) => choice.startsWith(prefix));
  return {
    prefix,
    choices: [
      ...new Set(
        exact.length > 0 ? exact : all.filter((choice) => choice.toLowerCase().startsWith(prefix.toLowerCase())),
      ),
    ],
  };
}

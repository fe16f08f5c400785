import type { Task } from '../../base/task.ts';
import { firstWord, quoted } from '../../base/text.ts';
import { caught, Failure, failureIn, usageError } from '../../source/diagnostic.ts';
import type { Session } from '../session.ts';
import { BREAKING } from './breaking.ts';
import { type Command, type CommandGroup, namesInScope, type Reply } from './command.ts';
import { GENERAL, namesOf, refuseGhciOnly, unknownCommand, usageOf } from './general.ts';
import { INSPECTING } from './inspecting.ts';
import { MOVING } from './moving.ts';
import { PROGRAM } from './program.ts';
import { VIEWS } from './views.ts';

export const GROUPS: readonly CommandGroup[] = [MOVING, BREAKING, INSPECTING, VIEWS, PROGRAM, GENERAL];

const COMMANDS = GROUPS.flatMap((group) => group.commands);
const BY_NAME = new Map(COMMANDS.flatMap((command) => namesOf(command).map((name) => [name, command] as const)));

/** People copy the `:` from the screen. */
const withoutColon = (line: string): string => line.replace(/^\s*:/, '').trim();

function parse(line: string): { word: string; command: Command | undefined; argument: string } {
  // People type `3c` as they would with keys, and `150` as they would in vi.
  const bare = withoutColon(line);
  const [first, rest] = firstWord(bare.replace(/^(\d+)\s*([a-zA-Z<>]+)$/, '$2 $1').replace(/^\d+$/, 'list $&'));
  const [topic, afterTopic] = firstWord(rest);
  const isTopic = (first === 'info' || first === 'i') && BY_NAME.has(`info ${topic}`);
  const [word, argument] = isTopic
    ? [`info ${topic}`, afterTopic]
    : [first === 't' && rest !== '' ? 'type' : first, rest];
  return {
    word,
    argument,
    command: BY_NAME.get(word) ?? (word.length > 1 ? BY_NAME.get(word.toLowerCase()) : undefined),
  };
}

/** As at GHCi's prompt, a line may be an expression or a definition, if it makes no sense as a command. */
function commandFor(session: Session, line: string): string | undefined {
  const { machine, frame } = session;
  const text = withoutColon(line);
  const outcome = caught(() => machine.inspector.prepare(session.expression(text), frame.config).start);
  if (!(outcome instanceof Failure)) return `print ${text}`;
  return /^[\p{Ll}_][^=]*\s=\s/u.test(text) ? `let ${text}` : undefined;
}

/** `reverse [1,2]`, `show 3` and `n + 1` start with the names of commands that take no such thing. */
const cannotTake = ({ takes }: Command, argument: string): boolean =>
  argument !== '' && (!takes || (takes === '[COUNT]' && !/^[\d,_]+$/.test(argument)));

/** Runs one line. A mistake in it throws a `Failure`. */
export function* execute(session: Session, line: string): Task<Reply> {
  if (/[\r\n]/.test(line.trim())) throw usageError('a command is one line');
  const { word, command, argument } = parse(line);
  const instead = !command || cannotTake(command, argument) ? commandFor(session, line) : undefined;
  if (instead !== undefined) return yield* execute(session, instead);
  // The mistake is in the expression, if it starts as only that can.
  if (!command && argument !== '' && (/^[\d(["']/.test(word) || namesInScope(session).includes(word)))
    return yield* execute(session, `print ${withoutColon(line)}`);
  if (!command) refuseGhciOnly(session, line);
  if (!command) throw unknownCommand(word, COMMANDS);
  const usage = `the form is \`${usageOf(command)}\``;
  if (argument !== '' && !command.takes) throw usageError(`${quoted(command.name)} takes nothing after it`);
  if (argument === '' && command.takes && !command.takes.startsWith('['))
    throw usageError(`${quoted(command.name)} needs more`, usage);
  try {
    const outcome = command.run(argument, { session, groups: GROUPS, execute: (inner) => execute(session, inner) });
    return 'next' in outcome ? yield* outcome : outcome;
  } catch (error) {
    if (error instanceof Failure) refuseGhciOnly(session, line);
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

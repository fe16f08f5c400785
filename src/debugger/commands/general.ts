import { didYouMean } from '../../base/suggest.ts';
import { quoted } from '../../base/text.ts';
import { describeMachines, MACHINE_NAMES } from '../../machines/registry.ts';
import { usageError } from '../../source/diagnostic.ts';
import { findKind } from '../breaking/places.ts';
import type { Session } from '../session.ts';
import { rulesHelp } from '../views/rule-text.ts';
import { type Command, type CommandGroup, say } from './command.ts';

export const usageOf = ({ name, takes }: Command): string => (takes ? `${name} ${takes}` : name);

export const namesOf = ({ name, aliases = [] }: Command): string[] => [name, ...aliases];

export const EXPORTING =
  'for coursework, run `secd-debug derive FILE` or `secd-debug trace FILE` in the shell, perhaps with --format latex';

export const unknownCommand = (word: string, commands: readonly Command[]): Error =>
  usageError(
    `there is no command ${quoted(word)}`,
    (/^(export|derive|trace|compile|check)$/.test(word) ? EXPORTING : undefined) ??
      (/^(compare|exercise|grade|test)$/.test(word) ? `run \`secd-debug ${word}\` in the shell` : undefined) ??
      didYouMean(
        word,
        commands.flatMap(namesOf).filter((name) => name.length > 2),
      ) ??
      '`help` lists them',
  );

/** GHCi's commands that we lack, each with what to do instead. */
const GHCI_ONLY: readonly [RegExp, string][] = [
  [/^(l|load|add)\s+\S*[^\d\s,]/, '`reload` reads this file again; for another, quit and run `secd-debug FILE`'],
  [/^(import|module)\s/, 'add the import to the file; `print` can use the common libraries without one'],
  [/^(k|kind)\s/, '`info NAME` shows how a type is declared'],
  [/^set\s+[-+]/, 'an extension goes at the top of the file: `{-# LANGUAGE LambdaCase #-}`'],
  [/^!/, 'Ctrl-Z goes to the shell, and `fg` comes back'],
];

export function refuseGhciOnly({ machine }: Session, line: string): void {
  const text = line.replace(/^\s*:/, '').trim();
  const [, hint] = GHCI_ONLY.find(([form]) => form.test(text)) ?? [];
  if (hint && machine.view.ownWords) throw usageError(`${quoted(text)} works only in GHCi`, hint);
}

function commandSummaries(groups: readonly CommandGroup[]): string[] {
  return groups.flatMap(({ title, commands }, index) => [
    ...(index > 0 ? ['', title] : [title]),
    ...commands.map((command) => `  ${usageOf(command).padEnd(23)} ${command.summary}`),
  ]);
}

/** What a word that is no command means: a term of the machine's, or the name of one. */
function meaningOf(word: string, { machine }: Session): string | undefined {
  const { terms = {} } = machine.rules;
  if (Object.hasOwn(terms, word)) return `${word}: ${terms[word]}.`;
  return MACHINE_NAMES.includes(word)
    ? `${describeMachines([word])}. \`machine ${word}\` runs the program on it.`
    : undefined;
}

export const GENERAL: CommandGroup = {
  title: 'General',
  commands: [
    {
      name: 'help',
      aliases: ['h', '?'],
      takes: '[COMMAND|RULE]',
      summary: 'list the commands, or explain one, or a rule; `help rules` gives every rule',
      run(name, { session, groups }) {
        if (name === '' && session.screen) session.screen.help();
        if (name === '') return session.screen ? {} : { lines: commandSummaries(groups) };
        const commands = groups.flatMap((group) => group.commands);
        const command = commands.find((candidate) => namesOf(candidate).includes(name));
        const kind = findKind(session.machine, name);
        if (name === 'rules') return { lines: rulesHelp(session) };
        const rules = rulesHelp(session, name);
        if (!command && kind)
          return say(`${kind.name}: ${kind.summary}. \`break ${kind.name}\` stops there.`, ...rules);
        if (!command && rules.length > 0) return { lines: rules };
        const meaning = command ? undefined : meaningOf(name.toLowerCase(), session);
        if (meaning) return say(meaning);
        if (!command) throw unknownCommand(name, commands);
        const { summary, details = [], aliases } = command;
        return say(
          `${usageOf(command)}: ${summary}`,
          ...details.map((line) => `  ${line}`),
          ...(aliases ? [`  Also: ${aliases.join(', ')}`] : []),
          ...rules,
        );
      },
    },
    {
      name: 'practice',
      aliases: ['practise', 'P'],
      takes: '[1|2] [breakpoints]',
      summary: 'be asked for each rule from here on; at level 2 also for each part that changes',
      details: ['With `breakpoints` it asks only where one holds, and runs on between them.'],
      complete: () => ['1', '2', 'breakpoints'],
      run(argument, { session }) {
        const words = argument.split(/\s+/).filter(Boolean);
        const unknown = words.find((word) => !/^(1|2|breakpoints)$/.test(word));
        if (unknown)
          throw usageError(`practice cannot be ${quoted(unknown)}`, 'the form is `practice [1|2] [breakpoints]`');
        if (session.machine.idle) throw usageError('there is no run to practise on', 'start one with `eval EXPR`');
        const atBreakpoints = words.includes('breakpoints');
        if (atBreakpoints && session.breakpoints.active.length === 0)
          throw usageError('no breakpoint is set', 'set one first, such as `break APP`');
        return { practice: { asksParts: words.includes('2'), atBreakpoints } };
      },
    },
    {
      name: 'mouse',
      takes: '[on|off]',
      summary: 'switch the mouse off to select text for copying, or on again',
      complete: () => ['on', 'off'],
      run(setting, { session }) {
        if (!/^(on|off|)$/.test(setting))
          throw usageError(`the mouse can be \`on\` or \`off\`, not ${quoted(setting)}`);
        const isOn = session.screen?.setMouse(setting === '' ? undefined : setting === 'on');
        return say(isOn ? 'The mouse is on.' : 'The mouse is off, so you can select text.');
      },
    },
    {
      name: 'quit',
      aliases: ['q', 'exit'],
      summary: 'leave',
      run(_, { session }) {
        session.hasQuit = true;
        return {};
      },
    },
  ],
};

import { plainText } from '../../base/styled.ts';
import { didYouMean } from '../../base/suggest.ts';
import { quoted } from '../../base/text.ts';
import type { Rule } from '../../machines/rules.ts';
import { usageError } from '../../source/diagnostic.ts';
import { findKind } from '../places.ts';
import { schemaLines, spelt } from '../rule-text.ts';
import type { Session } from '../session.ts';
import { type Command, type CommandGroup, say } from './command.ts';

export const usageOf = ({ name, takes }: Command): string => (takes ? `${name} ${takes}` : name);

export const namesOf = ({ name, aliases = [] }: Command): string[] => [name, ...aliases];

export const EXPORTING =
  'for coursework, run `secd-debug derive FILE` or `secd-debug trace FILE` in the shell, perhaps with --format latex';

export const unknownCommand = (word: string, commands: readonly Command[]): Error =>
  usageError(
    `there is no command ${quoted(word)}`,
    (/^(export|derive|trace|compile|check)$/.test(word) ? EXPORTING : undefined) ??
      didYouMean(
        word,
        commands.flatMap(namesOf).filter((name) => name.length > 2),
      ) ??
      '`help` lists them',
  );

function commandSummaries(groups: readonly CommandGroup[]): string[] {
  return groups.flatMap(({ title, commands }, index) => [
    ...(index > 0 ? ['', title] : [title]),
    ...commands.map((command) => `  ${usageOf(command).padEnd(23)} ${command.summary}`),
  ]);
}

const SCHEMA_WIDTH = 72;

function schemas(session: Session, rules: readonly Rule[]): string[] {
  const lines = rules.flatMap((rule) => {
    const [when, ...parts] = schemaLines(session, rule, SCHEMA_WIDTH).map(plainText);
    return [`${rule.name}: ${when}`, ...parts.map((part) => `  ${part}`), ''];
  });
  return rules.length > 0 ? [...lines, spelt(session, session.machine.rules.legend)] : [];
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
        const { table } = session.machine.rules;
        if (name === 'rules') return { lines: schemas(session, table) };
        const rules = schemas(
          session,
          table.filter((rule) => rule.name === name.toLowerCase()),
        );
        if (!command && kind)
          return say(`${kind.name}: ${kind.summary}. \`break ${kind.name}\` stops there.`, ...rules);
        if (!command && rules.length > 0) return { lines: rules };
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

import { EXIT, EXIT_MEANINGS } from '../../src/cli/exit-codes.ts';
import { FLAGS, flagUsage, SUBCOMMANDS } from '../../src/cli/flags.ts';
import { usageOf } from '../../src/debugger/commands/general.ts';
import { GROUPS } from '../../src/debugger/commands/table.ts';
import { KEYMAP } from '../../src/tui/keymap.ts';

const code = (text) => `\`${text}\``;
const row = (cells) => `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`;
const table = (headings, rows) => [row(headings), `|${'---|'.repeat(headings.length)}`, ...rows.map(row), ''];

export function referencePage() {
  return [
    '# Commands and keys',
    '',
    'This page is generated from the tables in the source by `npm run docs`. [Debugging](debugging.md) has the fine print.',
    '',
    '## Keys',
    '',
    ...KEYMAP.flatMap(({ title, bindings }) =>
      table(
        ['Keys', title],
        bindings.map(({ label, summary }) => [label.split(/ +/).map(code).join(' '), summary]),
      ),
    ),
    '## Commands',
    '',
    'Type `:` first in the full screen.',
    '',
    ...GROUPS.flatMap(({ title, commands }) => [
      `### ${title}`,
      '',
      ...table(
        ['Command', 'Does', 'Also'],
        commands.map((command) => [
          code(usageOf(command)),
          command.summary,
          (command.aliases ?? []).map(code).join(' '),
        ]),
      ),
      ...commands.flatMap(({ name, details }) =>
        details ? [`${code(name)}:`, '', ...details.map((line) => `- ${line}`), ''] : [],
      ),
    ]),
    '## Command line',
    '',
    ...table(
      ['Call', 'Does'],
      [
        [code('secd-debug'), 'choose one of the samples'],
        [code('secd-debug FILE'), 'open the debugger; `-` reads standard input'],
        ...Object.entries(SUBCOMMANDS).map(([name, { takes, summary }]) => [
          code(`secd-debug ${name} ${takes}`),
          summary,
        ]),
      ],
    ),
    ...table(
      ['Flag', 'Does', 'Only for'],
      FLAGS.map((flag) => [
        code(flagUsage(flag)),
        flag.summary,
        (flag.only ?? []).join(', ').replace('debug', 'the debugger'),
      ]),
    ),
    '## Exit codes',
    '',
    ...table(
      ['Code', 'Means'],
      Object.entries(EXIT).map(([name, number]) => [number, EXIT_MEANINGS[name]]),
    ),
  ].join('\n');
}

import { type Line, toned } from '../../base/styled.ts';
import { EXPORTING, usageOf } from '../../debugger/commands/general.ts';
import { GROUPS } from '../../debugger/commands/table.ts';
import { KEYMAP } from '../keymap.ts';
import type { Pane } from '../panes/pane.ts';

const section = (title: string, width: number, rows: readonly (readonly [string, string])[]): Line[] => [
  [toned(title, 'accent')],
  ...rows.map(([name, text]) => [toned(` ${name.padEnd(width)} `, 'strong'), toned(text)]),
  [],
];

/** The keys, what each part of the screen shows, and the commands. */
export function helpLines(panes: readonly Pane[], terms: Readonly<Record<string, string>> = {}): Line[] {
  const screen = [
    ...panes.map(({ title, about }) => [title, about] as const),
    ['+', 'marks what the last step wrote'],
    ['next:', 'the rule that fires next, with its values'],
    ['time', 'depth over the run so far; ● is now and ◆ a mark'],
    ...Object.entries(terms),
  ] as const;
  const keys = KEYMAP.flatMap(({ title, bindings }) =>
    section(
      title,
      13,
      bindings.map(({ label, summary }) => [label, summary]),
    ),
  );
  return [
    [toned('The keys; then what the screen shows; then the commands. Space turns the page.', 'faint')],
    ...keys,
    ...section('The screen', 13, screen),
    ...GROUPS.flatMap(({ title, commands }) =>
      section(
        `Commands: ${title.toLowerCase()}`,
        23,
        commands.map((command) => [`:${usageOf(command)}`, command.summary]),
      ),
    ),
    [toned('`:help break` explains one command, and `:help cav0` a rule.', 'faint')],
    [toned(`To print a proof or a trace ${EXPORTING}.`, 'faint')],
  ];
}

import { type Line, toned } from '../../base/styled.ts';
import { EXPORTING, usageOf } from '../../debugger/commands/general.ts';
import { GROUPS } from '../../debugger/commands/table.ts';
import type { Machine } from '../../machines/machine.ts';
import { KEYMAP } from '../keymap.ts';
import type { Pane } from '../panes/pane.ts';

const section = (title: string, width: number, rows: readonly (readonly [string, string])[]): Line[] => [
  [toned(title, 'accent')],
  ...rows.map(([name, text]) => [toned(` ${name.padEnd(width)} `, 'strong'), toned(text)]),
  [],
];

const ABOUT_MACHINE = [
  ['+', 'marks what the last step wrote'],
  ['next:', 'the rule that fires next, with its values'],
] as const;
const ABOUT_CALCULATION = [['next:', 'what happens next, and why an equation or a guard was passed over']] as const;

const FIRST_STEPS = [
  ['> <', 'the next line of the calculation; the one before'],
  [':eval EXPR', 'calculate an expression instead of main'],
  ['b c', 'set a breakpoint on the selected line; run to it'],
  ['p', 'print an expression; it can use the variables in view'],
  ['G t', 'run to the end; see every call with its result'],
  ['o', 'go to the equation that made the selected value or output'],
  ['r e', 'reload the file; edit it first'],
  ['_', 'in a value, a part that nothing has needed yet'],
] as const;

/** The keys, what each part of the screen shows, and the commands. */
export function helpLines(panes: readonly Pane[], { rules, view: { ownWords } }: Machine): Line[] {
  const screen = [
    ...new Map(panes.map(({ title, about }) => [title, about])),
    ...(ownWords ? ABOUT_CALCULATION : ABOUT_MACHINE),
    ['time', 'depth over the run so far; ● is now and ◆ a mark'],
    ...Object.entries(rules.terms ?? {}),
  ] as const;
  const keys = KEYMAP.flatMap(({ title, bindings }) =>
    section(
      title,
      13,
      bindings.flatMap(({ label, summary, inOwnWords = summary }) => {
        const text = ownWords ? inOwnWords : summary;
        return text === null ? [] : [[label, text] as const];
      }),
    ),
  );
  return [
    ...(ownWords ? section('To begin with', 13, FIRST_STEPS) : []),
    [toned('Space turns the page: all the keys, then the screen, then the commands.', 'faint')],
    ...keys,
    ...section('The screen', 13, screen),
    ...GROUPS.flatMap(({ title, commands }) =>
      section(
        `Commands: ${title.toLowerCase()}`,
        23,
        commands.map((command) => [`:${usageOf(command)}`, command.summary]),
      ),
    ),
    [toned('`:help break` explains one command, and `:help rules` the rules of the machine.', 'faint')],
    [toned(`To print a proof or a trace ${EXPORTING}.`, 'faint')],
  ];
}

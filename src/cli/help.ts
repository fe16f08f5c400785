import { listed } from '../base/text.ts';
import { EXIT, EXIT_MEANINGS } from './exit-codes.ts';
import { FLAGS, type Flag, flagUsage, SUBCOMMANDS, type Subcommand } from './flags.ts';

const row = (left: string, right: string): string => `  ${left.padEnd(20)} ${right}`;

const flagRow = (flag: Flag): string => row(flagUsage(flag), flag.summary);

/** What a flag's summary has no room for. */
const DETAILS: Readonly<Partial<Record<Subcommand, readonly string[]>>> = {
  practice: [
    'Type the name of the next rule, or at --level 2 each part that it changes.',
    '? gives the reason, then a hint, then the answer. `help` shows the rules.',
  ],
  exercise: [
    'secd-debug exercise --roster class.csv --secret WORD --out sheets',
    '                                  a sheet for each student, and the keys',
    'secd-debug exercise prog.imp --blank rule,S > sheet.txt   one sheet for all',
    'secd-debug exercise prog.imp --answers                    its key',
  ],
  grade: [
    'An answer is a filled-in worksheet, or rows as `trace` prints them. A cell has',
    'one mark, and a slip that is then carried by the rules is charged only once.',
    '',
    'secd-debug grade answers.zip --roster class.csv --secret WORD --out feedback',
    'secd-debug grade prog.imp answers --blank all --format gradebook',
  ],
  test: [
    'A case is a line. For FUN it is an expression and its value, and for IMP a',
    'starting state and the locations that matter:',
    '',
    'isort [2, 1] => [1, 2]',
    'a = 35, b = 14 => a = 7',
  ],
};

function subcommandHelp(name: keyof typeof SUBCOMMANDS): string[] {
  const { takes, summary } = SUBCOMMANDS[name];
  const own = FLAGS.filter(({ only }) => only?.includes(name)).map((flag) => {
    const choices = flag.choicesFor?.[name];
    return choices ? { ...flag, summary: listed(choices) } : flag;
  });
  const details = DETAILS[name];
  return [
    `Usage: secd-debug ${name} ${takes} [FLAG…]`,
    '',
    `${summary[0].toUpperCase()}${summary.slice(1)}.`,
    ...(details ? ['', ...details] : []),
    ...(own.length > 0 ? ['', 'Flags', ...own.map(flagRow)] : []),
    '',
    'Flags for every subcommand',
    ...FLAGS.filter(({ only }) => !only).map(flagRow),
  ];
}

export const helpLines = (subcommand: Subcommand): string[] =>
  subcommand === 'debug' ? generalHelp() : subcommandHelp(subcommand);

const generalHelp = (): string[] => [
  'Watch a program run on an abstract machine, forwards and backwards.',
  '',
  'Usage: secd-debug [SUBCOMMAND] [FILE] [FLAG…]',
  '',
  row('(nothing)', 'choose one of the samples'),
  row('FILE', 'open the debugger; - reads standard input'),
  ...Object.entries(SUBCOMMANDS).map(([name, { takes, summary }]) => row(`${name} ${takes}`, summary)),
  '',
  'Flags; SUBCOMMAND --help has only its own',
  ...FLAGS.map(flagRow),
  '',
  'Exit codes',
  ...Object.entries(EXIT_MEANINGS).map(
    ([name, meaning]) => `  ${String(EXIT[name as keyof typeof EXIT]).padEnd(3)} ${meaning}`,
  ),
];

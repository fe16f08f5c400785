import { filled, listed } from '../base/text.ts';
import { type Language, machinesFor } from '../machines/registry.ts';
import { EXIT, EXIT_MEANINGS } from './exit-codes.ts';
import { FLAGS, type Flag, flagUsage, SUBCOMMANDS, type Subcommand } from './flags.ts';

const WIDTH = 80;
const INDENT = 23;

const row = (left: string, right: string): string[] =>
  filled(right, WIDTH - INDENT).map((line, index) => (index === 0 ? `  ${left}` : '').padEnd(INDENT) + line);

const section = (title: string, lines: readonly string[]): string[] => (lines.length > 0 ? ['', title, ...lines] : []);

/** The flags that have nothing to do with a program. */
const GENERAL = ['ascii', 'no-color', 'help', 'version'];

function flagRows(subcommand: Subcommand, isWanted: (flag: Flag) => boolean): string[] {
  return FLAGS.filter((flag) => isWanted(flag) && !flag.unlistedIn?.includes(subcommand)).flatMap((flag) => {
    const choices = flag.choicesFor?.[subcommand];
    return row(flagUsage(flag), choices ? listed(choices) : (flag.summaryFor?.[subcommand] ?? flag.summary));
  });
}

const ownFlags = (subcommand: Subcommand): string[] =>
  flagRows(subcommand, ({ only }) => only?.includes(subcommand) === true);

const programFlags = (subcommand: Subcommand): string[] =>
  subcommand === 'completion' ? [] : flagRows(subcommand, ({ name, only }) => !only && !GENERAL.includes(name));

/** What a flag's summary has no room for. */
const DETAILS: Readonly<Partial<Record<Subcommand, readonly string[]>>> = {
  run: [
    "secd-debug run prog.fun --eval 'fac 5'",
    'secd-debug run prog.imp --set l=6',
    'secd-debug run Main.hs < input.txt',
  ],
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
    'A case is a line: an expression and its value, or for IMP a starting state and',
    'the locations that matter. With --model, the value can be left out.',
    '',
    'isort [2, 1] => [1, 2]',
    'a = 35, b = 14 => a = 7',
    '',
    'secd-debug test submissions.zip --cases cases.txt --format gradebook',
  ],
  completion: ['eval "$(secd-debug completion bash)"'],
};

function subcommandHelp(name: keyof typeof SUBCOMMANDS): string[] {
  const { takes, summary } = SUBCOMMANDS[name];
  const details = DETAILS[name];
  const flags = [...section('Flags', ownFlags(name)), ...section('Flags for the program', programFlags(name))];
  return [
    `Usage: secd-debug ${name} ${takes}${flags.length > 0 ? ' [FLAG…]' : ''}`,
    '',
    `${summary[0].toUpperCase()}${summary.slice(1)}.`,
    ...(details ? ['', ...details] : []),
    ...flags,
  ];
}

const FILES: Readonly<Record<Language, string>> = {
  fun: 'FUN (.fun)',
  imp: 'IMP, While (.imp)',
  haskell: 'Haskell (.hs)',
  lisp: 'LispKit (.lisp)',
};

function machineRow(language: Language): string[] {
  const translated = language === 'haskell' ? "; or, for a part of Haskell, FUN's machines" : '';
  return row(FILES[language], machinesFor(language).join(', ') + translated);
}

/** All that comes before the flags fits on one screen. */
const generalHelp = (): string[] => [
  'Watch a program run on an abstract machine, forwards and backwards.',
  'Usage: secd-debug [SUBCOMMAND] [FILE] [FLAG…]',
  '',
  ...row('FILE', 'open the debugger, where ? shows the keys'),
  ...row('(nothing)', 'choose one of the samples'),
  ...Object.entries(SUBCOMMANDS).flatMap(([name, { takes, summary }]) => row(`${name} ${takes}`, summary)),
  ...section('Languages and their machines', (Object.keys(FILES) as Language[]).flatMap(machineRow)),
  ...section('Flags for the debugger; for the others, see secd-debug SUBCOMMAND --help', ownFlags('debug')),
  ...section('Flags for the program; the file - is standard input', programFlags('debug')),
  ...section(
    'Flags for anything',
    flagRows('debug', ({ name }) => GENERAL.includes(name)),
  ),
  ...section(
    'Exit codes',
    Object.entries(EXIT_MEANINGS).map(
      ([name, meaning]) => `  ${String(EXIT[name as keyof typeof EXIT]).padEnd(3)} ${meaning}`,
    ),
  ),
];

export const helpLines = (subcommand: Subcommand): string[] =>
  subcommand === 'debug' ? generalHelp() : subcommandHelp(subcommand);

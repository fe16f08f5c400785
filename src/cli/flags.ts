import { DIALECT_NAMES, MACHINE_NAMES } from '../machines/registry.ts';

/** `debug` is what happens when no subcommand is named. */
export const SUBCOMMANDS = {
  run: { takes: 'FILE', summary: 'print the value, or the final state' },
  trace: { takes: 'FILE', summary: 'print every configuration' },
  calculate: { takes: 'FILE', summary: 'print the run as a calculation, with its reasons' },
  compile: { takes: 'FILE', summary: 'print the machine code' },
  derive: { takes: 'FILE', summary: 'print the big-step or the typing derivation' },
  check: { takes: 'FILE…', summary: 'print the types, and whether semantics and machines agree' },
  compare: { takes: 'FILE', summary: 'print the outcome and the costs on each machine' },
  practice: { takes: '[FILE]', summary: 'be asked for each step, of a file or a made-up program' },
  exercise: { takes: '[FILE]', summary: 'print a worksheet or its key, or one for each student' },
  grade: { takes: 'FILE ANSWER…', summary: 'mark written traces, or a folder or a zip of them' },
  test: { takes: 'CLASS', summary: 'mark a folder, a zip or files against --cases' },
  completion: { takes: 'bash|zsh', summary: 'print a script for Tab completion in that shell' },
} as const;

export type Subcommand = keyof typeof SUBCOMMANDS | 'debug';

export interface Flag {
  readonly name: string;
  readonly short?: string;
  /** What its value is called; a switch has none. */
  readonly value?: string;
  readonly choices?: readonly string[];
  /** Where its choices depend on the subcommand. */
  readonly choicesFor?: Readonly<Record<string, readonly string[]>>;
  readonly repeats?: boolean;
  /** The subcommands that accept it, if not all do. */
  readonly only?: readonly Subcommand[];
  /** A hint for someone who gives it to another. */
  readonly elsewhere?: string;
  /** Subcommands that accept it, but have too little use for it to list it in their help. */
  readonly unlistedIn?: readonly Subcommand[];
  readonly summary: string;
  /** Where one subcommand's help has something else to say. */
  readonly summaryFor?: Readonly<Partial<Record<Subcommand, string>>>;
}

export const FORMATS = {
  run: ['text', 'json'],
  check: ['text', 'json'],
  compare: ['text', 'json'],
  trace: ['text', 'json', 'markdown', 'latex'],
  calculate: ['text', 'json', 'markdown', 'latex'],
  derive: ['text', 'json', 'latex'],
  exercise: ['text', 'markdown', 'latex'],
  grade: ['text', 'csv', 'json', 'gradebook'],
  test: ['text', 'csv', 'json', 'gradebook'],
} as const;

const INTERACTIVE = ['debug', 'practice'] as const;
const INVENTING = ['practice', 'exercise', 'grade'] as const;

/** The one table behind parsing, --help and shell completion. */
export const FLAGS: readonly Flag[] = [
  {
    name: 'machine',
    value: 'NAME',
    choices: MACHINE_NAMES,
    summary: 'secd, krivine, lazy, haskell; css, css-interpreted, small-step, am; henderson',
    summaryFor: { debug: 'one of the machines above', derive: 'small-step, for the derivation of one step' },
  },
  {
    name: 'lang',
    value: 'LANGUAGE',
    choices: ['fun', 'hs', 'haskell', 'imp', 'lisp', 'secd'],
    summary: 'fun, hs (Haskell), imp, lisp (LispKit) or secd (its object code)',
  },
  {
    name: 'dialect',
    value: 'NAME',
    choices: DIALECT_NAMES,
    summary: 'for henderson, lispkit or alberta; for small-step, nielson, direct, skip or fine',
    summaryFor: { derive: 'for small-step, nielson, direct, skip or fine' },
  },
  { name: 'course', summary: "refuse all that is not in the course's own grammar" },
  {
    name: 'eval',
    short: 'e',
    value: 'EXPR',
    unlistedIn: ['test'],
    summary: "run this instead of the file's program expression",
  },
  {
    name: 'set',
    value: 'l=6',
    repeats: true,
    unlistedIn: ['compile', 'test'],
    summary: 'give an IMP location its starting value',
  },
  { name: 'zero', unlistedIn: ['compile'], summary: 'start every other IMP location at 0' },
  {
    name: 'input',
    value: '3,4',
    repeats: true,
    unlistedIn: ['compile'],
    summary: 'the integers that IMP reads, or a line that Haskell does',
  },
  {
    name: 'arg',
    value: 'WORD',
    repeats: true,
    unlistedIn: ['compile', 'derive', ...INVENTING],
    summary: 'a word for getArgs, as is each after `FILE.hs --`',
    summaryFor: { check: 'a word for getArgs', test: 'a word for getArgs' },
  },
  {
    name: 'args',
    value: "'8 (A B)'",
    unlistedIn: ['compile', 'derive', 'test'],
    summary: 'the arguments of a LispKit program',
  },
  { name: 'args-file', value: 'FILE', unlistedIn: ['compile', 'derive', 'test'], summary: 'the same, from a file' },
  { name: 'program', value: 'N', summary: 'which program of a coursework file' },
  { name: 'notation', value: 'NAMES', summary: 'force an IMP notation, such as deref or equals; or standard' },
  { name: 'untyped', unlistedIn: ['compile'], summary: 'skip the type check, to watch a bad program get stuck' },
  {
    name: 'max-steps',
    value: 'N',
    unlistedIn: ['compile'],
    summary: 'the most steps; default 1,000,000,000',
    summaryFor: {
      trace: 'the most steps; default 100,000',
      calculate: 'the most steps; default 10,000,000',
      compare: 'the most steps; default 50,000,000',
      exercise: 'the most steps; default 1,000',
      grade: 'the most steps; default 100,000',
      derive: 'the most steps; default 100,000',
      test: 'the most steps for a case; default 1,000,000',
    },
  },
  {
    name: 'max-depth',
    value: 'N',
    unlistedIn: ['compile', ...INVENTING],
    summary: 'the deepest dump; default 2,000,000',
  },
  {
    name: 'timeout',
    value: 'SECONDS',
    only: ['run', 'check', 'test'],
    summary: 'the most time for a program, or for a case',
    summaryFor: {
      run: 'the most time to take',
      check: 'the most time for a program',
      test: 'the most time for a case; default 10',
    },
  },
  { name: 'break', short: 'b', value: 'SPEC', repeats: true, only: INTERACTIVE, summary: 'set a breakpoint' },
  {
    name: 'command',
    short: 'x',
    value: 'CMD',
    repeats: true,
    only: INTERACTIVE,
    summary: 'run a debugger command first',
  },
  { name: 'script', value: 'FILE', repeats: true, only: INTERACTIVE, summary: 'run a file of debugger commands first' },
  { name: 'batch', only: ['debug'], summary: 'print the replies to the commands, then exit' },
  { name: 'json', only: ['debug'], summary: 'as --batch, with one JSON object for each reply' },
  { name: 'plain', only: INTERACTIVE, summary: 'a line-by-line prompt instead of the full screen' },
  {
    name: 'theme',
    value: 'NAME',
    choices: ['auto', 'dark', 'light', 'safe'],
    only: INTERACTIVE,
    summary: 'colours for a dark or a light background, or safe on both',
  },
  { name: 'no-mouse', only: INTERACTIVE, summary: 'leave the mouse to the terminal' },
  {
    name: 'format',
    value: 'FORMAT',
    choices: [...new Set(Object.values(FORMATS).flat())],
    choicesFor: FORMATS,
    only: Object.keys(FORMATS) as Subcommand[],
    summary: 'text or json; latex and markdown for tables, latex for derive, csv or gradebook for marks',
  },
  {
    name: 'standalone',
    only: ['trace', 'calculate', 'derive', 'exercise'],
    summary: 'a whole LaTeX document instead of a fragment',
  },
  {
    name: 'from',
    value: 'STEP',
    only: ['trace', 'calculate', 'derive', 'exercise', 'grade'],
    summary: 'the first step',
    summaryFor: { derive: 'with --machine small-step, the step to derive' },
  },
  { name: 'to', value: 'STEP', only: ['trace', 'calculate', 'exercise', 'grade'], summary: 'the last step' },
  {
    name: 'full',
    only: ['trace', 'calculate', 'exercise'],
    summary: 'all of E and D',
    summaryFor: { calculate: 'whole lines and local definitions' },
  },
  { name: 'library', only: ['calculate'], summary: "the equations of Haskell's library functions too" },
  {
    name: 'style',
    value: 'STYLE',
    choices: ['table', 'slides'],
    only: ['trace'],
    summary: "table, or slides for the course's boxes",
  },
  {
    name: 'level',
    value: '1|2',
    choices: ['1', '2'],
    only: ['practice'],
    summary: 'ask for the rule, or also for each part that changes',
  },
  { name: 'at-breakpoints', only: ['practice'], summary: 'ask only where a breakpoint holds; --break implies it' },
  { name: 'seed', value: 'N', only: INVENTING, summary: 'make up a program, the same for the same N' },
  {
    name: 'rules',
    value: 'NAMES',
    repeats: true,
    only: INVENTING,
    summary: 'rules that a made-up program must use, such as call2,avtav',
  },
  {
    name: 'blank',
    value: 'COLUMNS',
    repeats: true,
    only: ['exercise', 'grade'],
    summary: 'the columns to fill in, such as rule,S; changes; or all',
  },
  { name: 'title', value: 'TEXT', only: ['exercise'], summary: 'a title for the sheet' },
  { name: 'roster', value: 'CSV', only: ['exercise', 'grade'], summary: 'the class, as a gradebook exports it' },
  {
    name: 'secret',
    value: 'WORD',
    only: ['exercise', 'grade'],
    summary: "with --roster, it decides each student's program",
  },
  {
    name: 'out',
    value: 'DIR',
    only: ['exercise', 'grade', 'test'],
    summary: "a folder for each student's sheet or feedback",
  },
  { name: 'code', only: ['exercise', 'grade'], summary: "ask for the program's code instead of its trace" },
  { name: 'answers', only: ['exercise'], summary: 'the key instead of the worksheet' },
  { name: 'cases', value: 'FILE', only: ['test'], summary: 'lines such as `fac 5 => 120`' },
  {
    name: 'model',
    value: 'FILE',
    only: ['test'],
    summary: 'your own solution, which checks the cases and gives their values',
  },
  { name: 'core', only: ['compile'], summary: 'the plain FUN that a program becomes, instead of its code' },
  { name: 'numeric', only: ['compile'], summary: "Henderson's code with numbers for its opcodes" },
  { name: 'typing', only: ['derive'], summary: 'the typing derivation' },
  { name: 'function', value: 'NAME', only: ['derive'], summary: "with --typing, that of a declaration's body" },
  {
    name: 'lazy',
    only: ['derive', 'check'],
    elsewhere: 'to run lazily, use --machine lazy, or for Haskell --machine haskell',
    summary: "use FUN's call-by-name semantics",
  },
  {
    name: 'width',
    value: 'N',
    only: ['derive', 'calculate'],
    summary: 'the columns that a line may take',
    summaryFor: { derive: 'the columns that a stacked proof tree may take' },
  },
  { name: 'ascii', summary: 'draw with ASCII characters only' },
  { name: 'no-color', summary: 'no colour, as with NO_COLOR' },
  { name: 'help', short: 'h', summary: 'print this help' },
  { name: 'version', short: 'v', summary: 'print the version' },
];

export const flagUsage = ({ name, short, value }: Flag): string =>
  `${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}`;

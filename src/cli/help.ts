import { EXIT, EXIT_MEANINGS } from './exit-codes.ts';
import { FLAGS, flagUsage, SUBCOMMANDS } from './flags.ts';

const row = (left: string, right: string): string => `  ${left.padEnd(20)} ${right}`;

export const helpLines = (): string[] => [
  'Watch a FUN or IMP program run on an abstract machine, forwards and backwards.',
  '',
  'Usage: secd-debug [SUBCOMMAND] [FILE] [FLAG…]',
  '',
  row('(nothing)', 'choose one of the samples'),
  row('FILE', 'open the debugger; - reads standard input'),
  ...Object.entries(SUBCOMMANDS).map(([name, { takes, summary }]) => row(`${name} ${takes}`, summary)),
  '',
  'Flags',
  ...FLAGS.map((flag) => row(flagUsage(flag), flag.summary)),
  '',
  'Exit codes',
  ...Object.entries(EXIT_MEANINGS).map(
    ([name, meaning]) => `  ${String(EXIT[name as keyof typeof EXIT]).padEnd(3)} ${meaning}`,
  ),
];

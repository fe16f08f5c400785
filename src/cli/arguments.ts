import meow from 'meow';
import { version } from '../../package.json';
import { didYouMean, offer } from '../base/suggest.ts';
import { listed, quoted } from '../base/text.ts';
import { usageError } from '../source/diagnostic.ts';
import { FLAGS, SUBCOMMANDS, type Subcommand } from './flags.ts';

/**
 * Joins each flag to its value, as `--name=value`. Left to itself meow would take the `-3` in `--eval -3` for a flag,
 * and would meet an unknown flag by exiting with a message of its own.
 */
function joinValues(argv: readonly string[]): string[] {
  const flags: string[] = [];
  const words: string[] = [];
  const rest = [...argv];
  for (let argument = rest.shift(); argument !== undefined && argument !== '--'; argument = rest.shift()) {
    if (!/^-./s.test(argument)) {
      words.push(argument);
      continue;
    }
    const [, written, attached] = /^([^=]*)(?:=(.*))?$/s.exec(argument) ?? [];
    const flag = FLAGS.find(
      ({ name, short }) => written === `--${name}` || (short !== undefined && written === `-${short}`),
    );
    if (!flag)
      throw usageError(
        `there is no flag ${quoted(written)}`,
        didYouMean(
          written,
          FLAGS.map(({ name }) => `--${name}`),
        ) ?? '--help lists them',
      );
    if (!flag.value && attached !== undefined) throw usageError(`${written} takes no value`);
    const value = flag.value ? (attached ?? rest.shift()) : 'true';
    if (value === undefined) throw usageError(`${written} needs a value: ${written} ${flag.value}`);
    if (flag.choices && !flag.choices.includes(value.toLowerCase()))
      throw usageError(`${written} cannot be ${quoted(value)}`, offer(value, flag.choices));
    flags.push(`--${flag.name}=${flag.choices ? value.toLowerCase() : value}`);
  }
  return [...flags, '--', ...words, ...rest];
}

const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** A checked command line. */
export class Arguments {
  readonly subcommand: Subcommand;
  readonly files: readonly string[];
  private readonly values: Readonly<Record<string, string[] | undefined>>;

  constructor(private readonly argv: readonly string[]) {
    const { input, flags } = meow({
      importMeta: { url: import.meta.url } as ImportMeta,
      pkg: { name: 'secd-debug', version },
      argv: joinValues(argv),
      autoHelp: false,
      autoVersion: false,
      flags: Object.fromEntries(
        FLAGS.map(({ name }) => [camelCase(name), { type: 'string', isMultiple: true } as const]),
      ),
    });
    const isNamed = Object.hasOwn(SUBCOMMANDS, input[0] ?? '');
    this.subcommand = isNamed ? (input[0] as Subcommand) : 'debug';
    this.files = isNamed ? input.slice(1) : input;
    this.values = flags;
    for (const { name, only } of FLAGS) {
      if (!this.has(name) || !only || only.includes(this.subcommand)) continue;
      throw usageError(
        `--${name} is only for ${listed(
          only.map((user) => (user === 'debug' ? 'the debugger' : quoted(user))),
          'and',
        )}`,
      );
    }
  }

  /** The same command line, with these flags where it has none of their name. */
  withDefaults(flags: readonly string[]): Arguments {
    return flags.length > 0 ? new Arguments([...flags, ...this.argv]) : this;
  }

  all(name: string): string[] {
    return this.values[camelCase(name)] ?? [];
  }

  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  has(name: string): boolean {
    return this.text(name) !== undefined;
  }

  count(name: string): number | undefined {
    const text = this.text(name);
    const count =
      text !== undefined && /^\d[\d,_]*(e\d+)?$/.test(text) ? Number(text.replace(/[,_]/g, '')) : Number.NaN;
    if (text !== undefined && !Number.isSafeInteger(count))
      throw usageError(`--${name} must be a whole number, not ${quoted(text)}`);
    return text === undefined ? undefined : count;
  }

  /** The one file that most subcommands take; `--eval` can do without. */
  file(): string | undefined {
    const [first, second] = this.files;
    const typo =
      this.subcommand === 'debug' && second !== undefined ? didYouMean(first, Object.keys(SUBCOMMANDS)) : undefined;
    if (second !== undefined)
      throw usageError(
        `expected one file, but got ${listed(this.files.slice(0, 4).map(quoted), 'and')}`,
        typo ?? 'put quotes around a path with spaces',
      );
    if (first === undefined && !this.has('eval'))
      throw usageError('which file?', `the form is \`secd-debug ${this.subcommand} FILE\``);
    return first;
  }
}

import { existsSync } from 'node:fs';
import meow from 'meow';
import { version } from '../../package.json';
import { remembered } from '../base/collections.ts';
import { didYouMean, offer } from '../base/suggest.ts';
import { listed, quoted } from '../base/text.ts';
import { usageError } from '../source/diagnostic.ts';
import { FLAGS, type Flag, SUBCOMMANDS, type Subcommand } from './flags.ts';

// meow takes the `-x` in `--eval -x` for a flag, and strips the quotes from `--eval='"1"'`. It leaves alone a value
// that starts with this, which no argument can hold.
const VERBATIM = '\0';

/** The flag that an argument such as `--eval=1`, `-e` or `-b4` names, and the value that is joined to it. */
function flagIn(argument: string): { flag: Flag; written: string; value?: string } {
  const [, long, short, value] = /^(?:(--[^=]*)|(-.))=?(.*)$/s.exec(argument) ?? [];
  const written = long ?? short;
  const flag = FLAGS.find((known) => written === `--${known.name}` || written === `-${known.short}`);
  const isLongWithOneDash = FLAGS.some(({ name }) => argument.split('=')[0] === `-${name}`);
  if (flag && !isLongWithOneDash) return { flag, written, value: argument === written ? undefined : value };
  const names = FLAGS.map(({ name }) => `--${name}`);
  const [word] = argument.split('=');
  throw usageError(`there is no flag ${quoted(word)}`, didYouMean(word, names) ?? '--help lists them');
}

const TAKING_SEVERAL = ['check', 'test', 'grade'];

/** The checks that meow lacks, or would make by exiting with a message of its own. */
function checked(argv: readonly string[]): string[] {
  const rest = [...argv];
  const [passed, words]: string[][] = [[], []];
  while (rest.length > 0 && rest[0] !== '--') {
    const argument = rest.shift() as string;
    if (!/^-./s.test(argument)) {
      passed.push(VERBATIM + argument);
      words.push(argument);
      continue;
    }
    const { flag, written, value = flag.value && rest.shift() } = flagIn(argument);
    if (!flag.value && value !== undefined) throw usageError(`${written} takes no value`);
    if (flag.value && value === undefined) throw usageError(`${written} needs a value: ${written} ${flag.value}`);
    passed.push(written, ...(value === undefined ? [] : [VERBATIM + value]));
  }
  // After a Haskell file, as with runghc, the rest is the program's own.
  const [first, ...others] = words;
  const isOwn = !TAKING_SEVERAL.includes(first) && /\.l?hs$/i.test(others.at(-1) ?? first ?? '');
  return [...passed, ...(isOwn ? rest.slice(1).flatMap((word) => ['--arg', VERBATIM + word]) : rest)];
}

/** meow reads `--no-mouse` as `mouse` being off. */
const keyOf = (name: string): string =>
  name.replace(/^no-/, '').replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

type MeowFlags = Record<string, { type: 'string'; isMultiple: true } | { type: 'boolean' }>;

/** meow takes time over each flag that it is told of, so it is told only of those among the words. */
function meowFlags(words: readonly string[]): MeowFlags {
  const given = FLAGS.filter(({ name, short }) => words.includes(`--${name}`) || words.includes(`-${short}`));
  return Object.fromEntries(
    given.map(({ name, short, value }) => [
      keyOf(name),
      { ...(value ? { type: 'string', isMultiple: true } : { type: 'boolean' }), ...(short && { shortFlag: short }) },
    ]),
  ) as MeowFlags;
}

const unmarked = (words: readonly string[]): string[] => words.map((word) => word.replace(VERBATIM, ''));

const NAMED_FILES = 8;

/** A checked command line. */
export class Arguments {
  readonly subcommand: Subcommand;
  readonly files: readonly string[];
  private readonly narrowed = new Map<string, Arguments>();
  private readonly values: Readonly<Record<string, unknown>>;

  constructor(private readonly argv: readonly string[]) {
    const words = checked(argv);
    const { input, flags } = meow({
      importMeta: { url: import.meta.url } as ImportMeta,
      pkg: { name: 'secd-debug', version },
      argv: words,
      autoHelp: false,
      autoVersion: false,
      booleanDefault: undefined,
      flags: meowFlags(words),
    });
    // A word after `--` is not marked, and is a file whatever it is called.
    const isNamed = input[0]?.startsWith(VERBATIM) && Object.hasOwn(SUBCOMMANDS, input[0].slice(1));
    this.subcommand = isNamed ? (input[0].slice(1) as Subcommand) : 'debug';
    this.files = unmarked(isNamed ? input.slice(1) : input);
    this.values = flags;
    for (const { name, choices } of FLAGS) {
      const wrong = choices && this.all(name).find((value) => !choices.includes(value));
      if (wrong !== undefined) throw usageError(`--${name} cannot be ${quoted(wrong)}`, offer(wrong, choices ?? []));
    }
    for (const { name, only, elsewhere } of FLAGS) {
      if (!this.has(name) || !only || only.includes(this.subcommand)) continue;
      const users = only.map((user) => (user === 'debug' ? 'the debugger' : quoted(user)));
      throw usageError(`--${name} is only for ${listed(users, 'and')}`, elsewhere);
    }
  }

  /** The same command line after these flags, so that its own win, unless a flag is one that repeats. */
  withDefaults(flags: readonly string[]): Arguments {
    return flags.length > 0 ? new Arguments([...flags, ...this.argv]) : this;
  }

  /** The same subcommand with no file, and only these of its flags. */
  only(...names: string[]): Arguments {
    return remembered(
      this.narrowed,
      names.join(),
      () => new Arguments([...(this.subcommand === 'debug' ? [] : [this.subcommand]), ...this.written(names)]),
    );
  }

  /** Those of the flags that were given, as `--name` or `--name=value`. */
  written(names: readonly string[]): string[] {
    return names.flatMap((name) => {
      const { value, repeats } = FLAGS.find((flag) => flag.name === name) ?? {};
      return this.all(name)
        .slice(repeats ? 0 : -1)
        .map((text) => (value ? `--${name}=${text}` : `--${name}`));
    });
  }

  all(name: string): string[] {
    const values = this.values[keyOf(name)];
    if (!Array.isArray(values)) return values === undefined ? [] : [''];
    const hasChoices = FLAGS.some((flag) => flag.name === name && flag.choices);
    return unmarked(values).map((value) => (hasChoices ? value.toLowerCase() : value));
  }

  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  has(name: string): boolean {
    return this.text(name) !== undefined;
  }

  count(name: string): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const count = /^\d[\d,_]*(e\d+)?$/.test(text) ? Number(text.replace(/[,_]/g, '')) : Number.NaN;
    if (!Number.isSafeInteger(count)) throw usageError(`--${name} must be a whole number, not ${quoted(text)}`);
    return count;
  }

  /** The one file that most subcommands take; `--eval` can do without. */
  file(): string | undefined {
    const [first, second] = this.files;
    if (second !== undefined) {
      const typo = this.subcommand === 'debug' ? didYouMean(first, Object.keys(SUBCOMMANDS)) : undefined;
      const { files } = this;
      const named =
        files.length > NAMED_FILES
          ? [...files.slice(0, NAMED_FILES - 1).map(quoted), `${files.length - NAMED_FILES + 1} more`]
          : files.map(quoted);
      const hint = existsSync(files.join(' '))
        ? 'put quotes around a path with spaces'
        : /\.l?hs$/i.test(first) && !/\.l?hs$/i.test(second)
          ? "put `--` before a program's own arguments"
          : '`check` takes several; for the rest, give one at a time';
      throw usageError(`expected one file, but got ${files.length}: ${listed(named, 'and')}`, typo ?? hint);
    }
    if (first === undefined && !this.has('eval'))
      throw usageError('which file?', `the form is \`secd-debug ${this.subcommand} FILE\``);
    return first;
  }
}

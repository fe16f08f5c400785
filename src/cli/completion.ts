import { shellWord } from '../base/text.ts';
import { usageError } from '../source/diagnostic.ts';
import type { Arguments } from './arguments.ts';
import { FLAGS, type Flag, SUBCOMMANDS } from './flags.ts';
import { out } from './output.ts';

const spellings = ({ name, short }: Flag): string[] => (short ? [`--${name}`, `-${short}`] : [`--${name}`]);
const subcommands = (): string => Object.keys(SUBCOMMANDS).join(' ');

function bash(): string[] {
  const valued = FLAGS.filter(({ value }) => value !== undefined && value !== 'FILE');
  const offer = (words: string): string => `COMPREPLY=($(compgen -W '${words}' -- "$word"))`;
  return [
    '_secd_debug() {',
    '  local word=$2 previous=$3',
    '  COMPREPLY=()',
    '  case $previous in',
    ...valued.map(
      (flag) => `    ${spellings(flag).join('|')}) ${flag.choices ? `${offer(flag.choices.join(' '))}; ` : ''}return;;`,
    ),
    `    completion) ${offer('bash zsh')}; return;;`,
    '  esac',
    `  if [[ $word == -* ]]; then ${offer(FLAGS.map(({ name }) => `--${name}`).join(' '))}; return; fi`,
    `  if ((COMP_CWORD == 1)); then ${offer(subcommands())}; fi`,
    '  local path',
    '  while IFS= read -r path; do COMPREPLY+=("$path"); done < <(compgen -f -- "$word")',
    '}',
    'complete -o filenames -F _secd_debug secd-debug',
  ];
}

function zsh(): string[] {
  const specs = FLAGS.flatMap((flag) => {
    const action = flag.choices ? `(${flag.choices.join(' ')})` : flag.value === 'FILE' ? '_files' : ' ';
    const summary = flag.summary.replace(/[[\]:]/g, '\\$&');
    return spellings(flag).map(
      (spelling) => `${flag.repeats ? '*' : ''}${spelling}[${summary}]${flag.value ? `:${flag.value}:${action}` : ''}`,
    );
  });
  const first = `1: :{_alternative "subcommands:subcommand:(${subcommands()})" "files:file:_files"}`;
  return [
    '#compdef secd-debug',
    '_secd_debug() {',
    '  _arguments \\',
    ...[...specs, first].map((spec) => `    ${shellWord(spec)} \\`),
    `    ${shellWord('*:file:_files')}`,
    '}',
    'compdef _secd_debug secd-debug',
  ];
}

export function completion({ files }: Arguments): void {
  const script = files.length !== 1 ? undefined : files[0] === 'bash' ? bash() : files[0] === 'zsh' ? zsh() : undefined;
  if (!script)
    throw usageError('which shell?', 'the form is `secd-debug completion bash` or `secd-debug completion zsh`');
  out.lines(script);
}

import { shellWord } from '../../base/text.ts';
import { usageError } from '../../source/diagnostic.ts';
import type { Arguments } from '../arguments.ts';
import { FLAGS, type Flag, SUBCOMMANDS, type Subcommand } from '../flags.ts';
import { out } from '../output.ts';

const spellings = ({ name, short }: Flag): string[] => (short ? [`--${name}`, `-${short}`] : [`--${name}`]);
const takesPath = ({ value }: Flag): boolean => value === 'FILE' || value === 'CSV' || value === 'DIR';

const USERS = ['debug', ...Object.keys(SUBCOMMANDS).filter((name) => name !== 'completion')] as Subcommand[];
const flagsOf = (user: Subcommand): Flag[] => FLAGS.filter(({ only }) => !only || only.includes(user));
const choicesOf = (flag: Flag, user: Subcommand): readonly string[] | undefined =>
  flag.choicesFor?.[user] ?? flag.choices;

function bash(): string[] {
  const offer = (words: readonly string[]): string =>
    `COMPREPLY=($(compgen -P "$lead" -W '${words.join(' ')}' -- "$word"))`;
  const valued = (user: Subcommand): Flag[] => flagsOf(user).filter((flag) => flag.value && !takesPath(flag));
  const values = USERS.flatMap((user) =>
    valued(user).map((flag) => {
      const patterns = spellings(flag).map((spelling) => `${user}:${spelling}`);
      return `    ${patterns.join('|')}) ${offer(choicesOf(flag, user) ?? [])}; return;;`;
    }),
  );
  return [
    '_secd_debug() {',
    '  local word=$2 previous=$3 user=debug lead= path',
    '  COMPREPLY=()',
    '  # Bash usually makes the = of --flag=value a word of its own.',
    `  if [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}`,
    '  elif [[ $word == = ]]; then word=',
    `  elif [[ $word == --*=* ]]; then previous=\${word%%=*} lead=\${word%%=*}= word=\${word#*=}; fi`,
    `  for path in "\${COMP_WORDS[@]:1:COMP_CWORD-1}"; do`,
    `    case $path in ${Object.keys(SUBCOMMANDS).join('|')}) user=$path; break;; esac`,
    '  done',
    `  if [[ $user == completion || $previous == completion ]]; then ${offer(['bash', 'zsh'])}; return; fi`,
    '  case $user:$previous in',
    ...values,
    '  esac',
    '  case $user:$word in',
    ...USERS.map((user) => `    ${user}:-*) ${offer(flagsOf(user).map(({ name }) => `--${name}`))}; return;;`),
    '  esac',
    `  if ((COMP_CWORD == 1)); then ${offer(Object.keys(SUBCOMMANDS))}; fi`,
    '  while IFS= read -r path; do COMPREPLY+=("$lead$path"); done < <(compgen -f -- "$word")',
    '}',
    'complete -o filenames -F _secd_debug secd-debug',
  ];
}

function zshSpecs(user: Subcommand): string[] {
  return flagsOf(user).flatMap((flag) => {
    const choices = choicesOf(flag, user);
    const joined = (spelling: string): string => (flag.value ? (spelling.startsWith('--') ? '=' : '+') : '');
    const action = choices ? `(${choices.join(' ')})` : takesPath(flag) ? '_files' : ' ';
    const summary = (flag.summaryFor?.[user] ?? flag.summary).replace(/[[\]:]/g, '\\$&');
    return spellings(flag).map(
      (spelling) =>
        `${flag.repeats ? '*' : ''}${spelling}${joined(spelling)}[${summary}]${flag.value ? `:${flag.value}:${action}` : ''}`,
    );
  });
}

function zsh(): string[] {
  const first = `1: :{_alternative "subcommands:subcommand:(${Object.keys(SUBCOMMANDS).join(' ')})" "files:file:_files"}`;
  return [
    '#compdef secd-debug',
    '_secd_debug() {',
    '  local -a specs',
    `  case \${words[(r)(${Object.keys(SUBCOMMANDS).join('|')})]:-debug} in`,
    `    completion) _arguments '1: :(completion)' '2:shell:(bash zsh)'; return;;`,
    ...USERS.flatMap((user) => [
      `    ${user}) specs=(`,
      ...zshSpecs(user).map((spec) => `      ${shellWord(spec)}`),
      '    );;',
    ]),
    '  esac',
    `  _arguments -S $specs ${shellWord(first)} '*:file:_files'`,
    '}',
    'compdef _secd_debug secd-debug',
  ];
}

export function completion({ files }: Arguments): void {
  const [shell] = files;
  if (files.length !== 1 || (shell !== 'bash' && shell !== 'zsh'))
    throw usageError('which shell?', 'the form is `secd-debug completion bash` or `secd-debug completion zsh`');
  out.lines(shell === 'bash' ? bash() : zsh());
}

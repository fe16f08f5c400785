import { isatty } from 'node:tty';
import { wasJustLent } from '../../base/job-control.ts';
import { didYouMean } from '../../base/suggest.ts';
import { complete } from '../../base/task.ts';
import { shellWord } from '../../base/text.ts';
import { execute } from '../../debugger/commands/table.ts';
import { type Host, RUN_FLAGS } from '../../debugger/host.ts';
import { commandsIn, flagsOfScript, programOfScript } from '../../debugger/script.ts';
import { Session } from '../../debugger/session.ts';
import type { Contents } from '../../haskell/program.ts';
import type { Machine } from '../../machines/machine.ts';
import { loadHaskell } from '../../machines/on-demand.ts';
import { loadMachine } from '../../machines/registry.ts';
import { Failure, outcomeOf, usageError } from '../../source/diagnostic.ts';
import { readSource, STANDARD_INPUT } from '../../source/files.ts';
import { reportAll } from '../../source/report.ts';
import type { Source } from '../../source/source.ts';
import type { FullScreen } from '../../tui/start.tsx';
import type { Arguments } from '../arguments.ts';
import { EXIT } from '../exit-codes.ts';
import { SUBCOMMANDS } from '../flags.ts';
import { givenInput, standardInput } from '../input.ts';
import { Replier, replyToInput } from '../interactive/batch.ts';
import { openEditor } from '../interactive/editor.ts';
import { history } from '../interactive/history.ts';
import { findKeyboard, inOrdinaryMode, type Keyboard } from '../interactive/keyboard.ts';
import { lookOf } from '../interactive/look.ts';
import { askForSample, prompt } from '../interactive/prompt.ts';
import { bundledSamples } from '../interactive/samples.ts';
import { choicesIn, limitsIn, programsIn } from '../load.ts';
import type { Opening } from '../machine-choice.ts';
import { inventedBy } from '../marking/invented.ts';
import { err, out } from '../output.ts';
import { prepareFor, sourceAt } from '../prepare.ts';
import { programOf } from '../program-of.ts';
import { whileBusy } from '../progress.ts';

/** A saved moment is easily taken for something to open by itself. */
function refuseScript({ name, text }: Source): void {
  const program = programOfScript(text);
  if (program === undefined) return;
  throw usageError(
    `${name} is a saved moment, and needs its program`,
    `run secd-debug ${shellWord(program)} --script ${shellWord(name)}`,
  );
}

/** Of a file's several programs, the one to show while the user chooses. */
function firstThatLoads(source: Source, args: Arguments): number | undefined {
  const numbers = programsIn(source, args).spans.map((_, index) => index + 1);
  const loads = (program: number): boolean =>
    !(outcomeOf(() => programOf(source, args, { ...choicesIn(args), program })) instanceof Failure);
  return numbers.find(loads) ?? numbers[0];
}

const hasAllCommands = (args: Arguments): boolean =>
  (args.has('batch') || args.has('json')) && (args.has('command') || args.has('script'));

// Few enough that the seed, which is in the program's name, is easy to type again.
const SEEDS = 10_000;

function openSession(
  path: string | undefined,
  args: Arguments,
  keyboard: Keyboard | undefined,
  opening: Opening,
  screen: Pick<FullScreen, 'notice' | 'isInterrupted'> | undefined,
): Session {
  const limits = limitsIn(args);
  const file = path === STANDARD_INPUT ? undefined : path;
  const isInvented = args.subcommand === 'practice' && path === undefined && !args.has('eval');
  if (!isInvented && (args.has('seed') || args.has('rules')))
    throw usageError('--seed and --rules make up programs, so they go with no file');
  const invented = isInvented ? inventedBy(args, args.count('seed') ?? Date.now() % SEEDS) : undefined;
  let source = invented?.first ?? sourceAt(path);
  let current: string | undefined;
  const filesRead = new Map<string, Contents>();
  // With its commands given beforehand, a batch leaves standard input to the program, unless they supply that too.
  const isPiped =
    hasAllCommands(args) && !isatty(0) && !opening.commands.some((line) => /^\W*(input\s|eof)/.test(line));
  const host: Host = {
    path: file,
    maxSteps: limits.maxSteps,
    flags: args.written(RUN_FLAGS),
    programArguments: args.all('arg'),
    prepare: (name) => (name.toLowerCase() === 'haskell' ? loadHaskell() : undefined),
    isForPractice: args.subcommand === 'practice',
    invent:
      invented &&
      ((rules) => {
        source = invented.another(rules);
      }),
    load(choices, reread) {
      const text = reread && current && !invented ? sourceAt(path) : source;
      refuseScript(text);
      if (reread) filesRead.clear();
      const { input = [], isInputEnded = false } = choices;
      const supply = () => (isPiped && input.length === 0 ? standardInput() : givenInput(input, isInputEnded));
      const circumstances = { opening: { ...opening, current }, input: supply, filesRead };
      const load = (): Machine => loadMachine(programOf(text, args, choices, circumstances), limits, choices.machine);
      const machine = whileBusy('loading the program', load, screen?.notice, screen?.isInterrupted);
      [source, current] = [text, machine.name];
      return machine;
    },
    programs: () => programsIn(source, args).spans,
    history: keyboard && history,
    lacksGreek: out.glyphs !== 'unicode',
    edit: (line) => inOrdinaryMode(keyboard, () => openEditor(file ?? '', line, keyboard?.descriptor ?? 0)),
  };
  const choices = choicesIn(args);
  const session = new Session(host, { ...choices, program: choices.program ?? firstThatLoads(source, args) });
  for (const spec of args.all('break')) {
    try {
      complete(execute(session, `break ${spec}`));
    } catch (error) {
      throw error instanceof Failure ? new Failure('usage', error.diagnostics) : error;
    }
  }
  return session;
}

/** A mistyped subcommand or a sample's bare name looks like a missing file. */
function explainMissing(error: unknown, path: string | undefined): unknown {
  if (!(error instanceof Failure) || path === undefined || !error.message.includes('no such file')) return error;
  const isSample = bundledSamples().some(({ name }) => path === name || path === `samples/${name}`);
  const hint = isSample
    ? 'to open a bundled sample, run secd-debug with no file'
    : didYouMean(path, Object.keys(SUBCOMMANDS));
  return usageError(error.message, hint);
}

async function replyInLines(
  session: Session,
  commands: readonly string[],
  args: Arguments,
  keyboard: Keyboard | undefined,
  isBatch: boolean,
): Promise<number> {
  err.lines(reportAll(session.machine.warnings));
  const count = args.has('program') ? 0 : (session.host.programs?.().length ?? 0);
  if (count > 0)
    err.lines([
      `note: this is program ${session.choices.program} of ${count}; \`program\` lists them, and \`program N\` or --program N picks one`,
    ]);
  if (!isBatch && !keyboard && !session.host.isForPractice)
    err.lines(['No terminal, so commands come from standard input. For the full screen over SSH, use `ssh -t`.']);
  const replier = new Replier(session, args.has('json'), keyboard !== undefined);
  if (keyboard) process.on('SIGINT', () => wasJustLent() || replier.interrupt());
  for (const command of commands) await replier.reply(command);
  const readsInput = !session.hasQuit && !hasAllCommands(args);
  if (readsInput && keyboard) await prompt(session, replier, keyboard.stream);
  else if (readsInput) await replyToInput(session, replier);
  replier.endPractice();
  return replier.anyFailed && !keyboard ? EXIT.usage : EXIT.done;
}

export async function debug(given: Arguments): Promise<number> {
  const hasProgram = given.files.length > 0 || given.has('eval');
  const isPractice = given.subcommand === 'practice';
  const wantsSample = !hasProgram && !isPractice;
  const scripts = given.all('script').map(readSource);
  const saved = scripts.flatMap(({ text }) => flagsOfScript(text));
  const args = given.withDefaults(saved.filter((flag) => !(given.has('arg') && flag.startsWith('--arg='))));
  let path = hasProgram ? args.file() : undefined;
  const isBatch = args.has('batch') || args.has('json');
  const keyboard = isBatch ? undefined : findKeyboard(path);
  const look = lookOf(args, out.glyphs, process.env);
  // Ink takes longer to load than most runs do, so only the full screen loads it.
  const wantsScreen = keyboard && !args.has('plain') && process.env.TERM !== 'dumb';
  const screen = wantsScreen ? new (await import('../../tui/start.tsx')).FullScreen(keyboard.stream, look) : undefined;

  if (wantsSample) {
    scripts.forEach(refuseScript);
    const samples = bundledSamples();
    if (!keyboard)
      throw usageError(
        'which file?',
        `name one, such as ${samples[0].path}; the sample picker needs a terminal (\`ssh -t\`)`,
      );
    path = (await (screen ? screen.pickSample(samples) : askForSample(samples, keyboard.stream)))?.path;
    if (path === undefined) return EXIT.done;
  }

  const scripted = scripts.flatMap(({ text }) => Array.from(commandsIn(text), ({ command }) => command));
  const commands = [...scripted, ...args.all('command')];
  const opening = {
    isFullScreen: screen !== undefined,
    commands: [...args.all('break').map((spec) => `break ${spec}`), ...commands],
  };
  // A sample or a script may need what the command line did not.
  await prepareFor(wantsSample && path ? [path] : [], args);
  let session: Session;
  try {
    session = openSession(path, args, keyboard, opening, screen);
  } catch (error) {
    throw explainMissing(error, path);
  }
  const where = args.has('break') || args.has('at-breakpoints') ? 'breakpoints' : '';
  if (isPractice) commands.push(`practice ${args.text('level') ?? 1} ${where}`);
  if (!screen) return replyInLines(session, commands, args, keyboard, isBatch);
  await screen.debug(session, {
    commands,
    mouse: !args.has('no-mouse'),
    offersPrograms: !args.has('program') && commands.length === 0,
  });
  return EXIT.done;
}

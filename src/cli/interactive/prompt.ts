import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { isatty, type ReadStream } from 'node:tty';
import { dieBy, wasJustLent, whenInForeground } from '../../base/job-control.ts';
import { completions } from '../../debugger/commands/table.ts';
import { describePosition } from '../../debugger/describe.ts';
import { isBlank } from '../../debugger/script.ts';
import type { Session } from '../../debugger/session.ts';
import type { Sample } from '../../tui/components/picker.tsx';
import { out } from '../output.ts';
import type { Replier } from './batch.ts';

/** The line-by-line debugger, for dumb terminals and screen readers. An empty line repeats the last move. */
export async function prompt(session: Session, replier: Replier, input: ReadStream): Promise<void> {
  if (!replier.practice)
    out.lines([
      'Type `help` for the commands, `show` for the configuration and `quit` to leave.',
      ...describePosition(session),
    ]);
  const promptText = (): string => (replier.practice ? '> ' : '(secd) ');
  const completer = (line: string): [string[], string] => {
    const { choices, prefix } = completions(session, line);
    return [choices, prefix];
  };
  const lines = createInterface({
    input,
    output: process.stdout,
    prompt: promptText(),
    completer,
    history: session.host.history?.load().reverse(),
    historySize: 1_000,
    terminal: process.env.TERM !== 'dumb',
  });
  const interrupt = (): void => {
    if (!replier.interrupt()) lines.close();
  };
  lines.on('SIGINT', interrupt);
  process.removeAllListeners('SIGINT').on('SIGINT', () => wasJustLent() || interrupt());
  // Left to itself readline stops only this process, not the job, and stays paused after `fg`.
  const { isRaw } = input;
  const takeBack = (): void =>
    whenInForeground(() => {
      input.setRawMode(false).setRawMode(isRaw).resume();
      if (!replier.isBusy) lines.prompt(true);
    });
  lines.on('SIGTSTP', () => {
    input.setRawMode(false).pause();
    process.kill(0, 'SIGTSTP');
    takeBack();
  });
  process.on('SIGCONT', () => wasJustLent() || takeBack());
  input.on('error', () => dieBy('SIGHUP'));
  let isOpen = true;
  lines.on('close', () => {
    isOpen = false;
  });
  let lastMove = '';
  lines.prompt();
  for await (const line of lines) {
    const command = line.trim() || lastMove;
    const { position, run } = session;
    if (!isBlank(line) && !replier.practice) session.host.history?.add(command);
    const wasPractising = replier.practice !== undefined;
    await replier.reply(wasPractising ? line : command);
    if (session.hasQuit) return;
    lastMove =
      !wasPractising && !replier.practice && session.position !== position && session.run === run ? command : '';
    lines.setPrompt(promptText());
    if (isOpen) lines.prompt();
  }
  if (!isatty(1)) dieBy('SIGHUP');
  out.lines(['']);
}

/** Asks for a sample by number. */
export async function askForSample(samples: readonly Sample[], input: Readable): Promise<Sample | undefined> {
  out.lines(samples.map(({ name, summary }, index) => `${String(index + 1).padStart(2)}  ${name}: ${summary}`));
  const lines = createInterface({
    input,
    output: process.stdout,
    prompt: `Which sample (1 to ${samples.length})? `,
    terminal: false,
  });
  lines.prompt();
  for await (const line of lines) {
    const sample = samples[Number(line) - 1] ?? samples.find(({ name }) => name === line.trim());
    if (sample || /^q(uit)?$/.test(line.trim())) {
      lines.close();
      return sample;
    }
    lines.prompt();
  }
  return undefined;
}

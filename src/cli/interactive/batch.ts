import { createInterface } from 'node:readline';
import { Job, type Task } from '../../base/task.ts';
import { linesOf, shorten } from '../../base/text.ts';
import type { Reply } from '../../debugger/commands/command.ts';
import { execute } from '../../debugger/commands/table.ts';
import { asTyped } from '../../debugger/commands/typed.ts';
import { describePosition } from '../../debugger/describe.ts';
import type { PracticeOptions } from '../../debugger/host.ts';
import { isBlank } from '../../debugger/script.ts';
import type { Session } from '../../debugger/session.ts';
import type { Stream } from '../../machines/capabilities.ts';
import type { Config } from '../../machines/config.ts';
import type { Machine } from '../../machines/machine.ts';
import { ruleToFire } from '../../machines/run.ts';
import { Failure, usageError } from '../../source/diagnostic.ts';
import { reportAll, summarise } from '../../source/report.ts';
import { EXIT, found } from '../exit-codes.ts';
import { err, out } from '../output.ts';
import { whileConnected } from './keyboard.ts';
import { Dialogue } from './practice.ts';

const LABELS: Readonly<Record<Stream, string>> = { output: 'output: ', error: 'stderr: ', advice: '', note: '' };

/** What the program wrote during a move, with the stream of each line. */
function writtenLines({ writing }: Machine, from: Config, to: Config): string[] {
  const stretches: { stream: Stream; text: string }[] = [];
  for (const { stream, text } of writing?.pieces?.(from, to) ?? [
    { stream: 'output', text: writing?.between(from, to) ?? '' },
  ]) {
    const last = stretches.at(-1);
    if (last?.stream === stream) last.text += text;
    else stretches.push({ stream, text });
  }
  return stretches.flatMap(({ stream, text }) => linesOf(text).map((line) => LABELS[stream] + line));
}

/** Runs commands one at a time and prints their replies, for --batch and for the plain prompt. */
export class Replier {
  anyFailed = false;
  /** While there is one, each line is an answer to its question. */
  practice: Dialogue | undefined;
  private job: Job<unknown> | undefined;

  constructor(
    private readonly session: Session,
    private readonly json: boolean,
    private readonly isInteractive: boolean,
  ) {}

  get isBusy(): boolean {
    return this.job !== undefined;
  }

  /** Stops the running command, and says whether there was one. */
  interrupt(): boolean {
    this.job?.interrupt();
    return this.job !== undefined;
  }

  async reply(command: string): Promise<void> {
    if (this.practice) return this.converse(this.practice.answer(command));
    if (isBlank(command) || this.session.hasQuit) return;
    try {
      const { config } = this.session;
      const meant = this.isInteractive ? asTyped(this.session, command) : command;
      const reply = await this.finish(execute(this.session, meant));
      if (reply.practice) await this.practise(reply.practice);
      else this.print(command, reply, config);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.anyFailed = true;
      if (!this.isInteractive) found(EXIT.usage);
      if (this.json) this.printJson(command, { error: error.diagnostics.map(summarise).join('\n') });
      else err.lines(reportAll(error.diagnostics));
    }
  }

  private async finish<Result>(task: Task<Result>): Promise<Result> {
    const job = new Job(task);
    this.job = job;
    try {
      return await (this.isInteractive ? whileConnected(job.finish()) : job.finish());
    } finally {
      this.job = undefined;
    }
  }

  private async practise(options: PracticeOptions): Promise<void> {
    if (this.json) throw usageError('practice has no JSON form');
    this.practice = new Dialogue(this.session, options);
    await this.converse(this.practice.begin());
  }

  private async converse(turn: Task<void>): Promise<void> {
    await this.finish(turn);
    if (this.practice?.isOver) this.endPractice();
  }

  endPractice(): void {
    if (!this.practice) return;
    this.practice.printScore();
    this.practice = undefined;
    this.session.hasQuit ||= this.session.host.isForPractice === true;
  }

  private print(command: string, { lines = [], moved, value }: Reply, before: Config): void {
    const { stop, hits, config, halt } = this.session.position;
    const printed = writtenLines(this.session.machine, before, config);
    const shown = printed.length > SHOWN_OUTPUT ? ['output: …', ...printed.slice(-SHOWN_OUTPUT)] : printed;
    const text = moved ? [...lines, ...shown, ...describePosition(this.session)] : lines;
    if (!this.json) return void out.lines(text);
    const [watch] = hits.flatMap(({ change }) => change ?? []);
    const result =
      halt?.kind === 'done'
        ? shorten(this.session.machine.result(config, RESULT_LIMIT).join('\n'), RESULT_LIMIT)
        : undefined;
    const breakpoints = hits.length > 0 ? hits.map(({ breakpoint }) => breakpoint.id) : undefined;
    this.printJson(command, { ...(moved && { stop, breakpoints, ...watch, result }), value, text: text.join('\n') });
  }

  private printJson(command: string, details: object): void {
    const { config, halt } = this.session.position;
    out.json({
      command,
      step: config.step,
      rule: ruleToFire(this.session.machine, config, halt),
      depth: config.depth,
      ...details,
    });
  }
}

const RESULT_LIMIT = 100_000;
/** A move shows the last of the lines that it printed; `output` has them all. */
const SHOWN_OUTPUT = 100;

/** Commands from a pipe or a file, each answered as it arrives. */
export async function replyToInput(session: Session, replier: Replier): Promise<void> {
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    await replier.reply(line.replace(/^\ufeff/, '').trim());
    if (session.hasQuit) return;
  }
}

import { createInterface } from 'node:readline';
import { Job, type Task } from '../base/task.ts';
import { shorten } from '../base/text.ts';
import type { Reply } from '../debugger/commands/command.ts';
import { execute } from '../debugger/commands/table.ts';
import { describePosition } from '../debugger/describe.ts';
import type { PracticeOptions } from '../debugger/host.ts';
import { isBlank } from '../debugger/script.ts';
import type { Session } from '../debugger/session.ts';
import type { Config } from '../machines/config.ts';
import { ruleToFire } from '../machines/run.ts';
import { CELL_LIMIT, cellsOf } from '../machines/written.ts';
import { Failure, usageError } from '../source/diagnostic.ts';
import { reportAll, summarise } from '../source/report.ts';
import { Practice } from '../teaching/practice.ts';
import { EXIT, found } from './exit-codes.ts';
import { whileConnected } from './keyboard.ts';
import { err, out } from './output.ts';

/** Runs commands one at a time and prints their replies, for --batch and for the plain prompt. */
export class Replier {
  anyFailed = false;
  /** While there is one, each line is an answer to its question. */
  practice: Practice | undefined;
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
    if (this.practice) return this.answer(command, this.practice);
    if (isBlank(command) || this.session.hasQuit) return;
    try {
      const { config } = this.session;
      const reply = await this.finish(execute(this.session, command));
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
    this.practice = new Practice(this.session, options);
    out.lines(['Answer each question. ? gives help, and `quit` ends with your score.']);
    await this.finish(this.practice.begin());
    this.ask(this.practice, true, true);
  }

  private ask(practice: Practice, isNewProgram: boolean, isNewStep: boolean): void {
    if (practice.isOver) return void this.endPractice();
    const { machine, config } = this.session;
    const program = [
      ...machine.sources.flatMap(({ text }) => (text.trim() ? text.trimEnd().split('\n') : [])),
      ...machine.listing(),
    ];
    const parts = Object.entries(cellsOf(machine, config, true, CELL_LIMIT)).map(
      ([name, text]) => `  ${name}: ${shorten(text, CELL_LIMIT)}`,
    );
    if (isNewProgram)
      out.lines([
        '',
        ...program.slice(0, SHOWN_OUTPUT).map((line) => `  ${shorten(line, CELL_LIMIT).replaceAll('\t', '    ')}`),
      ]);
    out.lines([...(isNewStep ? ['', `step ${config.step}`, ...parts] : []), practice.question]);
  }

  private async answer(text: string, practice: Practice): Promise<void> {
    const { machine, config } = this.session;
    if (/^\s*:?(quit|exit|q)\s*$/.test(text) && !(text.trim() === 'q' && machine.declares('q')))
      return this.endPractice();
    out.lines([(await this.finish(practice.answer(text))).text]);
    this.ask(practice, machine !== this.session.machine, config !== this.session.config);
  }

  endPractice(): void {
    if (!this.practice) return;
    out.lines(['', ...this.practice.report()]);
    this.practice = undefined;
    this.session.hasQuit ||= this.session.host.isForPractice === true;
  }

  private print(command: string, { lines = [], moved, value }: Reply, before: Config): void {
    const { stop, hits, config, halt } = this.session.position;
    const printed = (this.session.machine.printed?.(before, config) ?? []).map((line) => `output: ${line}`);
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

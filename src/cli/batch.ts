import { createInterface } from 'node:readline';
import { Job } from '../base/task.ts';
import { shorten, toJson } from '../base/text.ts';
import type { Reply } from '../debugger/commands/command.ts';
import { execute } from '../debugger/commands/table.ts';
import { describePosition } from '../debugger/describe.ts';
import { isBlank } from '../debugger/script.ts';
import type { Session } from '../debugger/session.ts';
import type { Config } from '../machines/machine.ts';
import { ruleToFire } from '../machines/run.ts';
import { Failure } from '../source/diagnostic.ts';
import { reportAll, summarise } from '../source/report.ts';
import { EXIT, found } from './exit-codes.ts';
import { whileConnected } from './keyboard.ts';
import { err, out } from './output.ts';

/** Runs commands one at a time and prints their replies, for --batch and for the plain prompt. */
export class Replier {
  anyFailed = false;
  private job: Job<Reply> | undefined;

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
    if (isBlank(command) || this.session.hasQuit) return;
    try {
      const { config } = this.session;
      this.job = new Job(execute(this.session, command));
      const reply = this.job.finish();
      this.print(command, await (this.isInteractive ? whileConnected(reply) : reply), config);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.anyFailed = true;
      if (!this.isInteractive) found(EXIT.usage);
      if (this.json) this.printJson(command, { error: error.diagnostics.map(summarise).join('\n') });
      else err.lines(reportAll(error.diagnostics));
    } finally {
      this.job = undefined;
    }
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
    out.raw(
      `${toJson({ command, step: config.step, rule: ruleToFire(this.session.machine, config, halt), depth: config.depth, ...details })}\n`,
    );
    out.flush();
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

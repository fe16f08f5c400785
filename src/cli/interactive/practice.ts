import { take } from '../../base/collections.ts';
import type { Task } from '../../base/task.ts';
import { shorten } from '../../base/text.ts';
import type { PracticeOptions } from '../../debugger/host.ts';
import type { Session } from '../../debugger/session.ts';
import { CELL_LIMIT, cellsOf } from '../../machines/written.ts';
import { HOW_TO_ANSWER, Practice } from '../../teaching/practice.ts';
import { out } from '../output.ts';

const SHOWN_LINES = 100;

/** A round of practice in lines of text, for --plain and for a pipe. */
export class Dialogue {
  private readonly practice: Practice;
  private hasLeft = false;

  constructor(
    private readonly session: Session,
    options: PracticeOptions,
  ) {
    this.practice = new Practice(session, options);
  }

  get isOver(): boolean {
    return this.hasLeft || this.practice.isOver;
  }

  *begin(): Task<void> {
    out.lines(['Answer each question. `quit` ends with your score.', HOW_TO_ANSWER]);
    yield* this.practice.begin();
    this.ask(true, true);
  }

  *answer(text: string): Task<void> {
    const { machine, config } = this.session;
    // A program may have a function called `q`, which can then be an answer.
    this.hasLeft = /^:?(quit|exit)$/.test(text.trim()) || (/^:?q$/.test(text.trim()) && !machine.declares('q'));
    if (this.hasLeft) return;
    const feedback = yield* this.practice.answer(text);
    out.lines(feedback.page ?? [feedback.text]);
    this.ask(machine !== this.session.machine, config !== this.session.config);
  }

  printScore(): void {
    out.lines(['', ...this.practice.report()]);
  }

  private ask(isNewProgram: boolean, isNewStep: boolean): void {
    if (this.isOver) return;
    const { machine, config } = this.session;
    const indented = (line: string): string => `  ${shorten(line, CELL_LIMIT).replaceAll('\t', '    ')}`;
    if (isNewProgram) {
      const source = machine.sources.flatMap(({ text }) => (text.trim() ? text.trimEnd().split('\n') : []));
      out.lines(['', 'program', ...source.slice(0, SHOWN_LINES).map(indented)]);
      out.lines(['code', ...take(machine.listing(), SHOWN_LINES).map(indented)]);
    }
    if (isNewStep) {
      const parts = Object.entries(cellsOf(machine, config, true, CELL_LIMIT));
      out.lines(['', `step ${config.step}`, ...parts.map(([name, text]) => indented(`${name}: ${text}`))]);
    }
    out.lines([this.practice.question]);
  }
}

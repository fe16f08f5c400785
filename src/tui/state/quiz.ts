import { type Segment, toned } from '../../base/styled.ts';
import type { Task } from '../../base/task.ts';
import type { Reply } from '../../debugger/commands/command.ts';
import type { PracticeOptions } from '../../debugger/host.ts';
import type { Session } from '../../debugger/session.ts';
import { HOW_TO_ANSWER, Practice } from '../../teaching/practice.ts';
import { type Overlay, pager } from './overlays.ts';
import type { Workspace } from './workspace.ts';

/** The part of the screen's state that a round takes over. */
interface Stage {
  readonly session: Session;
  readonly workspace: Workspace;
  quiz: Quiz | undefined;
  overlay: Overlay | undefined;
  message: readonly Segment[];
}

/** A round of practice on the screen. While there is one, nothing that gives the next step away is drawn. */
export class Quiz {
  readonly practice: Practice;
  typed = '';
  /** The field never sees a `?` come and go, and would keep its cursor after it, so each clue gets a new field. */
  clues = 0;
  feedback: Segment = toned(`Type your answer and press Enter. ${HOW_TO_ANSWER}`, 'faint');

  constructor(
    private readonly ui: Stage,
    options: PracticeOptions,
  ) {
    this.practice = new Practice(ui.session, options);
  }

  *begin(): Task<void> {
    const { ui } = this;
    Object.assign(ui, { quiz: this, overlay: undefined, message: [] });
    ui.workspace.hidesViews = true;
    yield* this.practice.begin();
    if (this.practice.isOver) this.end();
  }

  *submit(): Task<Reply> {
    const { typed } = this;
    this.typed = '';
    const { text, isRight, page } = yield* this.practice.answer(typed);
    if (page)
      this.ui.overlay = pager(
        'Rules',
        page.map((line) => [toned(line)]),
      );
    this.feedback = toned(text, isRight ? 'changed' : undefined);
    if (this.practice.isOver) this.end([text, '']);
    return {};
  }

  end(first: readonly string[] = []): void {
    const { ui } = this;
    ui.quiz = undefined;
    ui.workspace.hidesViews = false;
    ui.overlay = pager(
      'Practice',
      [...first, ...this.practice.report()].map((line) => [toned(line)]),
    );
  }
}

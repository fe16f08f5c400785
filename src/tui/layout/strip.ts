import { clamp } from '../../base/collections.ts';
import { type Line, toned } from '../../base/styled.ts';
import type { Session } from '../../debugger/session.ts';

const BARS = '▁▂▃▄▅▆▇█';
const LABEL = ' time ';
// Each column is the mean depth of this many checkpoints, however long the run is.
const SAMPLES = 8;
// The depth of a full bar is at least this. Thunks count as depth, so even a loop in Haskell has some.
const LEAST_PEAK = { eager: 3, lazy: 16 };

/** The timeline: depth over the known run, with the cursor and the marks. */
export class Strip {
  private readonly columns: number;
  private readonly positions: number;
  private readonly end: string;

  constructor(
    private readonly session: Session,
    width: number,
  ) {
    const { frontier, isComplete } = session.run.timeline;
    this.end = ` ${frontier.step}${isComplete ? '' : '…'}`;
    this.columns = Math.max(1, width - LABEL.length - this.end.length - 1);
    this.positions = frontier.step + 1;
  }

  private firstStepIn(column: number): number {
    return Math.floor((column * this.positions) / this.columns);
  }

  private columnOf(step: number): number {
    return step === 0 ? 0 : Math.min(this.columns - 1, Math.ceil(((step + 1) * this.columns) / this.positions) - 1);
  }

  /** The step under a click. */
  stepAt(x: number): number {
    const column = clamp(x - LABEL.length, 0, this.columns - 1);
    return column === this.columns - 1 ? this.positions - 1 : this.firstStepIn(column);
  }

  line(): Line {
    const { run, config, marks } = this.session;
    const depths = Array.from({ length: this.columns }, (_, column) => {
      const from = this.firstStepIn(column);
      const span = this.firstStepIn(column + 1) - from;
      let total = 0;
      for (let sample = 0; sample < SAMPLES; sample++) {
        total += run.timeline.depthNear(from + Math.floor((span * sample) / SAMPLES));
      }
      return total / SAMPLES;
    });
    // A shallow run stays low, rather than drawing one loop as a wall.
    const scale =
      (BARS.length - 1) / Math.max(this.session.machine.view.ownWords ? LEAST_PEAK.lazy : LEAST_PEAK.eager, ...depths);
    const cells = depths.map((depth) => BARS[Math.ceil(depth * scale - 1e-9)]);
    for (const step of marks.values()) if (step < this.positions) cells[this.columnOf(step)] = '◆';
    const cursor = this.columnOf(config.step);
    return [
      toned(LABEL, 'faint'),
      toned(cells.slice(0, cursor).join(''), 'graphic'),
      toned('●', 'error'),
      toned(cells.slice(cursor + 1).join(''), 'faint'),
      toned(this.end, 'faint'),
    ];
  }
}

import type { Run } from '../../debugger/run.ts';
import type { Config } from '../../machines/config.ts';
import type { Room } from '../../machines/view.ts';
import { needOf } from '../panes/machine.ts';

// The start of a run stands for the rest. It is the same each time, so a file always opens with the same layout.
const SURVEYED_STEPS = 3_000;
const SAMPLES = 37;
const ROOM: Room = { width: 40, height: 40 };

/** Stops at the first pause, so that a costly step is not waited for. */
function soonAt({ timeline }: Run, step: number): Config {
  const task = timeline.at(step);
  for (;;) {
    const turn = task.next(true);
    if (turn.done) return turn.value.config;
  }
}

function survey(run: Run): Map<string, number> {
  const needs = new Map<string, number>();
  const last = soonAt(run, SURVEYED_STEPS).step;
  for (let sample = 0; sample <= SAMPLES; sample++) {
    const step = Math.round((last * sample) / SAMPLES);
    const config = soonAt(run, step);
    for (const panel of run.machine.view.panels(config, undefined, config))
      needs.set(panel.title, Math.max(needs.get(panel.title) ?? 0, needOf(panel, panel.rows(ROOM), ROOM)));
    if (config.step < step || config.costly) break;
  }
  return needs;
}

const surveys = new WeakMap<Run, Map<string, number>>();

/** The most rows that one of the machine's panels is seen to need in a run. */
export function needOverRun(run: Run, title: string): number {
  const needs = surveys.get(run) ?? survey(run);
  surveys.set(run, needs);
  return needs.get(title) ?? 0;
}

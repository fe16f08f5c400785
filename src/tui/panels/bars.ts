import { basename } from 'node:path';
import { type Line, type Segment, toned } from '../../base/styled.ts';
import { shorten } from '../../base/text.ts';
import { describeHit, displayLines, outlook } from '../../debugger/describe.ts';
import type { Session } from '../../debugger/session.ts';
import { lineWidth, wrap } from '../fit.ts';

function stateOf({ position: { stop, hits, halt } }: Session): Segment {
  if (halt?.wantsInput) return toned('waiting for input', 'accent');
  if (stop === 'stuck' || stop === 'limit') return toned(stop === 'stuck' ? 'stuck' : 'limit reached', 'error');
  if (hits.length > 0)
    return toned(
      `${halt ? 'done' : 'paused'}: ${hits.map(describeHit).join('; ')}`,
      hits.some(({ failure }) => failure) ? 'error' : 'accent',
    );
  if (stop === 'done') return toned('done', 'changed');
  return toned(
    stop === 'start' ? 'at the start' : stop === 'interrupted' ? 'paused: interrupted' : '',
    stop === 'start' ? 'faint' : 'accent',
  );
}

/** The top line. What matters least is dropped first, and the step never is. `activity` replaces the reason. */
export function statusLine(session: Session, activity: string | undefined, width: number): Line {
  const { machine, config, frame, run } = session;
  const { frontier, isComplete } = run.timeline;
  const state = activity === undefined ? stateOf(session) : toned(activity, 'accent');
  const parts: [importance: number, line: Line][] = [
    [2, [toned(shorten(basename(machine.sources[0].name), 28), 'strong')]],
    [1, [toned(machine.name, 'faint')]],
    [9, [toned(`step ${config.step}`, 'strong'), toned(isComplete ? ` of ${frontier.step}` : '', 'faint')]],
    [3, [toned(`${machine.view.depthName} ${config.depth}`)]],
    [4, frame.number > 0 ? [toned(`frame #${frame.number}`, 'accent')] : []],
    [9, state.text ? [state] : []],
  ];
  for (let least = 1; ; least++) {
    const line = parts
      .filter(([importance, part]) => importance >= least && part.length > 0)
      .flatMap(([, part], index) => [toned(index > 0 ? '   ' : ' '), ...part]);
    if (lineWidth(line) <= width || least > 3) return line;
  }
}

/** What the next step will do, in exactly `rows` rows. */
export function explanation(session: Session, width: number, rows: number): Line[] {
  const { halt } = session.position;
  const { label, text } = outlook(session, width * rows);
  const tone = !halt ? 'accent' : halt.kind === 'done' ? 'changed' : 'error';
  const lead = ` ${label}${halt ? ' ' : '  '}`;
  const lines = wrap(
    [toned(lead, tone), toned(text, halt ? 'strong' : undefined)],
    width,
    rows,
    width < 60 ? 1 : lead.length,
  );
  return Array.from({ length: rows }, (_, row) => lines[row] ?? []);
}

// The layout asks several times a key, and a display may be slow to evaluate. Every move makes a new frame.
const evaluated = new WeakMap<Session['frame'], { displays: Session['displays']; width: number; lines: string[] }>();

function currentDisplays(session: Session, width: number): string[] {
  const { frame, displays } = session;
  const known = evaluated.get(frame);
  if (known?.displays === displays && known.width === width) return known.lines;
  const lines = displayLines(session, width);
  evaluated.set(frame, { displays, width, lines });
  return lines;
}

export function displayRows(session: Session, width: number, most: number): Line[] {
  const line = currentDisplays(session, width).flatMap((text, index) => [
    toned(index > 0 ? '    ' : ' '),
    toned(text, 'constant'),
  ]);
  return line.length > 0 ? wrap(line, width, most, 1) : [];
}

/** Each hint is a key, a space and what it does. `essential` always show; `optional` while there is room. */
export function hintLine(optional: readonly string[], essential: readonly string[], width: number): Line {
  const hints = [...optional];
  while (hints.length > 0 && [...hints, ...essential].join('  ').length + 1 > width) hints.pop();
  return [...hints, ...essential].flatMap((hint, index) => {
    const gap = hint.indexOf(' ');
    return [toned(index > 0 ? '  ' : ' '), toned(hint.slice(0, gap), 'strong'), toned(hint.slice(gap), 'faint')];
  });
}

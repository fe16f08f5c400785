import { basename } from 'node:path';
import type { ReactElement } from 'react';
import { type Line, type Segment, toned } from '../../base/styled.ts';
import { shorten } from '../../base/text.ts';
import { describeHit } from '../../debugger/describe.ts';
import { lineWidth } from '../fit.ts';
import type { Ui } from '../state/ui.ts';
import { Row } from './row.tsx';

function stateOf({ runner, player, count, session, quiz }: Ui): Segment {
  const { stop, hits, halt } = session.position;
  if (runner.job) return toned(`running: ${runner.job.progress()}`, 'accent');
  if (quiz) return toned('practice', 'accent');
  if (player.isPlaying) return toned(`playing, ${player.speed}`, 'accent');
  if (count !== '') return toned(`repeat ${count} times…`, 'accent');
  if (halt?.wantsInput) return toned('waiting for input', 'accent');
  if (stop === 'stuck' && session.machine.view.ownWords) return toned('stopped by an error', 'error');
  if (stop === 'stuck' || stop === 'limit') return toned(stop === 'stuck' ? 'stuck' : 'limit reached', 'error');
  if (hits.length > 0) {
    const tone = hits.some(({ failure }) => failure) ? 'error' : 'accent';
    return toned(`${halt ? 'done' : 'paused'}: ${hits.map(describeHit).join('; ')}`, tone);
  }
  if (stop === 'done') return toned('done', 'changed');
  if (stop === 'start') return toned('at the start', 'faint');
  return toned(stop === 'interrupted' ? 'paused: interrupted' : '', 'accent');
}

function whereIn({ session: { machine, frame, position } }: Ui): string {
  const name =
    position.halt?.kind === 'done' || machine.idle ? undefined : machine.view.ownWords?.definitionAt(frame.config);
  return name ? `in ${shorten(name, 24)}` : '';
}

/** The top line. What matters least is dropped first, and the step never is. */
export function StatusBar({ ui, width }: { readonly ui: Ui; readonly width: number }): ReactElement {
  const { machine, config, frame, run } = ui.session;
  const { frontier, isComplete } = run.timeline;
  const state = stateOf(ui);
  const parts: [importance: number, line: Line][] = [
    [2, [toned(shorten(basename(machine.sources[0].name), 28), 'strong')]],
    [1, [toned(machine.name, 'faint')]],
    [
      9,
      [
        toned(`step ${config.step}`, 'strong'),
        toned(isComplete && !(machine.idle && machine.view.ownWords) ? ` of ${frontier.step}` : '', 'faint'),
      ],
    ],
    [3, [toned(ui.workspace.showsMachine ? `${machine.view.depthName} ${config.depth}` : whereIn(ui))]],
    [4, frame.number > 0 ? [toned(`frame #${frame.number}`, 'accent')] : []],
    [9, state.text ? [state] : []],
  ];
  const from = (least: number): Line =>
    parts
      .filter(([importance, part]) => importance >= least && lineWidth(part) > 0)
      .flatMap(([, part], index) => [toned(index > 0 ? '   ' : ' '), ...part]);
  return <Row line={from([1, 2, 3].find((least) => lineWidth(from(least)) <= width) ?? 4)} width={width} />;
}

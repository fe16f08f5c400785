import type { ReactElement } from 'react';
import { toned } from '../../base/styled.ts';
import { useSize } from '../hooks/use-terminal.ts';
import { SIDE_BY_SIDE } from '../layout/layout.ts';
import type { Pane } from '../panes/pane.ts';
import { SOURCE } from '../panes/source.ts';
import type { Ui } from '../state/ui.ts';
import { Row } from './row.tsx';

/** Each hint is a key, a space and what it does. `always` always show; `optional` while there is room. */
export function Hints({
  optional,
  always,
}: {
  readonly optional: readonly string[];
  readonly always: readonly string[];
}): ReactElement {
  const { columns } = useSize();
  const hints = [...optional];
  while (hints.length > 0 && [...hints, ...always].join('  ').length + 1 > columns) hints.pop();
  const line = [...hints, ...always].flatMap((hint, index) => {
    const gap = hint.indexOf(' ');
    return [toned(index > 0 ? '  ' : ' '), toned(hint.slice(0, gap), 'strong'), toned(hint.slice(gap))];
  });
  return <Row line={line} width={columns} />;
}

const DERIVATION = 'D derivation';

const MORE = [
  'a/A line',
  'f/F finish',
  'G/g end/start',
  'p print',
  'i rule',
  't calls',
  DERIVATION,
  'R reduction',
  'z zoom',
];

const MORE_IN_OWN_WORDS = ['t calls', 'p print', 'o origin', 'a/A line', 'G/g end/start', 'z zoom'];

/** The keys that matter now. */
export function KeyHints({ ui, focused }: { readonly ui: Ui; readonly focused: Pane | undefined }): ReactElement {
  const { columns } = useSize();
  if (ui.runner.job) return <Hints optional={[]} always={['Esc interrupt']} />;
  if (ui.overlay) return <Hints optional={ui.overlay.hints} always={['Esc close']} />;
  if (ui.player.isPlaying) return <Hints optional={['+ faster', '- slower']} always={['Space pause']} />;
  const own = [...(focused?.hints ?? []), ...(ui.workspace.zoomed ? ['z unzoom'] : [])];
  // In a narrow window most panes are behind tabs.
  const hasTabs = columns < SIDE_BY_SIDE.columns;
  const always = [...(columns < 60 ? [] : [': command']), '? help', 'q quit'];
  if (ui.session.machine.view.ownWords) {
    const lead = ui.workspace.showsMachine
      ? ['s/S step', 'v calculation']
      : ['>/< step', ...(focused?.title === SOURCE && !hasTabs ? ['c/C continue'] : [])];
    const rest = ui.workspace.showsMachine ? ['>/< line'] : ['v machine'];
    const panels = hasTabs || focused?.title !== SOURCE ? ['Tab panel', ...rest] : [...rest, 'Tab panel'];
    return <Hints optional={[...new Set([...lead, ...own, ...panels, ...MORE_IN_OWN_WORDS])]} always={always} />;
  }
  const moves =
    focused?.title === SOURCE && !hasTabs
      ? ['n/N next', 'c/C continue', ...own, 'Tab panel']
      : [...(hasTabs ? ['Tab panel', ...own] : [...own, 'Tab panel']), 'c/C continue', 'n/N next'];
  const more = MORE.filter((hint) => hint !== DERIVATION || ui.workspace.offers('derivation'));
  return <Hints optional={['s/S step', ...moves, ...more]} always={always} />;
}

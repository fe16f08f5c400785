import { EXTRA_VIEWS, type Screen } from '../../debugger/host.ts';
import type { Session } from '../../debugger/session.ts';
import type { Terminal } from '../terminal/terminal.ts';
import { helpLines } from './help.ts';
import { type Overlay, pager } from './overlays.ts';
import type { Player } from './player.ts';
import type { Runner } from './runner.ts';
import type { Workspace } from './workspace.ts';

interface Parts {
  readonly session: Session;
  readonly workspace: Workspace;
  readonly terminal: Pick<Terminal, 'hasMouse' | 'setMouse' | 'lend'>;
  readonly player: Player;
  readonly runner: Runner;
  overlay: Overlay | undefined;
}

/** What the debugger's commands can ask of the full screen. */
export function screenOf(ui: Parts): Screen {
  const { workspace, terminal } = ui;
  return {
    show: (view) => workspace.show(view),
    openViews: () => workspace.chosenViews?.filter((view) => workspace.offers(view)) ?? [],
    wantsLibrary: () => workspace.showsMachine,
    meanwhile: (task) => ui.runner.meanwhile(task, () => workspace.wantsResults),
    selectLine: (line, column) => workspace.selectLine(line, column),
    selectedLine: () => workspace.selectedLine,
    play: (count) => ui.player.play(count),
    help() {
      ui.overlay = pager(
        'Help',
        helpLines(
          workspace.panes(
            EXTRA_VIEWS.filter((view) => workspace.offers(view)),
            true,
          ),
          ui.session.machine,
        ),
      );
    },
    setMouse(on = !terminal.hasMouse) {
      terminal.setMouse(on);
      return on;
    },
    lend: (action) => terminal.lend(action),
  };
}

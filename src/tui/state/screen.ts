import { EXTRA_VIEWS, type Screen } from '../../debugger/host.ts';
import { helpLines } from './help.ts';
import { pager } from './overlays.ts';
import type { Ui } from './ui.ts';

/** What the debugger's commands can ask of the full screen. */
export function screenOf(ui: Ui): Screen {
  const { workspace, terminal } = ui;
  return {
    show: (view) => workspace.show(view),
    openViews: () => workspace.chosenViews ?? [],
    selectLine: (line, column) => workspace.selectLine(line, column),
    selectedLine: () => workspace.selectedLine,
    play: (count) => ui.player.play(count),
    help() {
      ui.overlay = pager('Help', helpLines(workspace.panes(EXTRA_VIEWS)));
    },
    setMouse(on = !terminal.hasMouse) {
      terminal.setMouse(on);
      return on;
    },
    lend: (action) => terminal.lend(action),
  };
}

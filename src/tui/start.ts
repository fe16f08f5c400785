import type { ReadStream } from 'node:tty';
import { createElement } from 'react';
import { EXTRA_VIEWS } from '../debugger/host.ts';
import type { Session } from '../debugger/session.ts';
import { compose } from './compose.ts';
import { Controller } from './controller.ts';
import { helpLines } from './help.ts';
import { pager } from './overlays.ts';
import { pick, type Sample } from './picker.tsx';
import { ScreenView } from './screen.tsx';
import { InkScreen } from './terminal/ink-screen.ts';
import type { Key } from './terminal/keys.ts';
import { Terminal } from './terminal/terminal.ts';
import type { Look } from './theme.ts';
import { Ui } from './ui.ts';

/** The full-screen front end. It takes over the terminal when first used, and gives it back when the process ends. */
export class FullScreen {
  private terminal: Terminal | undefined;
  private typedAhead: Key[] = [];

  constructor(
    private readonly keyboard: ReadStream,
    private readonly look: Look,
  ) {}

  private open(): Terminal {
    this.terminal ??= new Terminal(this.keyboard);
    this.terminal.enter();
    return this.terminal;
  }

  async pickSample(samples: readonly Sample[]): Promise<Sample | undefined> {
    const { sample, unread } = await pick(samples, this.open(), this.look);
    this.typedAhead = unread;
    return sample;
  }

  /** Runs `commands` first, and returns when the user quits. */
  debug(session: Session, commands: readonly string[], mouse: boolean, offersPrograms: boolean): Promise<void> {
    const { look } = this;
    const terminal = this.open();
    terminal.setMouse(mouse);
    const ink = new InkScreen(terminal);
    return new Promise((quit) => {
      const ui = new Ui(session, () => terminal.size, update);
      const controller = new Controller(ui);

      // Called once for a whole burst of keys, so that 200 steps cost one frame.
      function update(): void {
        controller.resume();
        if (session.hasQuit) return void quit();
        ui.runner.explore(ui.workspace.wantsResults);
        const { tiles, cursor } = compose(ui, look);
        ink.cursor = cursor;
        ink.draw(createElement(ScreenView, { tiles, size: terminal.size, look }));
      }

      session.screen = {
        show: (view) => ui.workspace.show(view),
        openViews: () => ui.workspace.chosenViews ?? [],
        play: (count) => ui.player.play(count),
        help() {
          ui.overlay = pager('Help', helpLines(ui.workspace.panes(EXTRA_VIEWS)));
        },
        setMouse(on = !terminal.hasMouse) {
          terminal.setMouse(on);
          return on;
        },
        lend: (action) => terminal.lend(action),
      };
      terminal.listener = {
        redraw: update,
        keys(keys) {
          controller.receive(keys);
          update();
        },
        get isBusy() {
          return ui.runner.job !== undefined;
        },
      };
      ui.askForInput = () => controller.actions.prompt('input ');
      if (offersPrograms) ui.offerPrograms();
      ui.runAll(commands);
      terminal.listener.keys(this.typedAhead);
    });
  }
}

import type { ReadStream } from 'node:tty';
import chalk from 'chalk';
import type { ReactElement } from 'react';
import type { Session } from '../debugger/session.ts';
import { App } from './app.tsx';
import { Picker, type Sample } from './components/picker.tsx';
import { Surround } from './components/surround.tsx';
import { Controller } from './state/controller.ts';
import { Ui } from './state/ui.ts';
import { InkHost, type Pace } from './terminal/ink-host.ts';
import { Terminal } from './terminal/terminal.ts';
import type { Look } from './theme.ts';

// In the debugger a mistaken Esc can be taken back. In the picker it quits, so there it waits far longer.
const ESCAPE_MILLISECONDS = { picking: 1_000, debugging: 25 };

export interface Opening {
  /** To run first. */
  readonly commands: readonly string[];
  readonly mouse: boolean;
  readonly offersPrograms: boolean;
}

/** The full-screen front end. It takes over the terminal when first used, and gives it back when the process ends. */
export class FullScreen {
  private opened: { readonly terminal: Terminal; readonly host: InkHost } | undefined;
  private hasAsked = false;

  constructor(
    private readonly keyboard: ReadStream,
    private readonly look: Look,
  ) {
    // Left to itself, Ink's styling drops bold and reverse video along with colour, and under CI. The theme decides.
    chalk.level = 2;
  }

  private open(): { readonly terminal: Terminal; readonly host: InkHost } {
    if (this.opened) return this.opened;
    const terminal = new Terminal(this.keyboard);
    const host = new InkHost(terminal);
    terminal.on('input', (inputs) => host.receive(inputs));
    this.opened = { terminal, host };
    return this.opened;
  }

  private show(element: ReactElement, pace: Pace): void {
    const surroundings = this.open();
    surroundings.host.show(
      <Surround value={surroundings} look={this.look}>
        {element}
      </Surround>,
      pace,
    );
    if (this.look.isGuess && !this.hasAsked) surroundings.terminal.askBackground();
    this.hasAsked = true;
  }

  /** Shows a line while nothing can be drawn, or with no text takes it away. It takes the terminal, so that Esc is seen. */
  readonly notice = (text: string): void => this.open().terminal.notice(text && `${text}; Esc stops it`);

  /** For work that leaves the keyboard no turn. */
  readonly isInterrupted = (): boolean => this.opened?.terminal.pollForInterrupt() ?? false;

  pickSample(samples: readonly Sample[]): Promise<Sample | undefined> {
    this.open().terminal.escapeMilliseconds = () => ESCAPE_MILLISECONDS.picking;
    return new Promise((resolve) => {
      // Keys that come after the choice wait for the debugger.
      const pace = { isBusy: false, isTyping: true };
      const done = (sample?: Sample): void => {
        pace.isBusy = true;
        resolve(sample);
      };
      this.show(<Picker all={samples} onDone={done} />, pace);
    });
  }

  /** Returns when the user quits. */
  debug(session: Session, { commands, mouse, offersPrograms }: Opening): Promise<void> {
    const { terminal, host } = this.open();
    terminal.setMouse(mouse);
    return new Promise((quit) => {
      const ui = new Ui(session, terminal, () => host.resume(), quit);
      // To stop a move by mistake loses nothing, so then Esc does not wait at all.
      terminal.escapeMilliseconds = () => (ui.runner.job ? 0 : ESCAPE_MILLISECONDS.debugging);
      if (offersPrograms) ui.offerPrograms();
      ui.runAll('Commands at start', commands);
      ui.settle();
      if (!session.hasQuit) this.show(<App ui={ui} controller={new Controller(ui)} />, ui);
    });
  }
}

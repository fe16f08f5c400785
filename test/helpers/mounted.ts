import { EventEmitter } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { createElement } from 'react';
import { App } from '../../src/tui/app.tsx';
import { Surround } from '../../src/tui/components/surround.tsx';
import { Controller } from '../../src/tui/state/controller.ts';
import { Ui } from '../../src/tui/state/ui.ts';
import { InkHost } from '../../src/tui/terminal/ink-host.ts';

export { boxIn } from './terminal.js';

// Each Ink that is mounted here listens for the end of the process.
process.setMaxListeners(0);

function assertNever() {
  throw new Error('no key here quits');
}

/** The screen with no terminal. It gives the lines of the frame after some keys; `onFrame` gets each as Ink draws it. */
export function mounted(session, size, glyphs = 'unicode', onFrame = (_frame) => {}) {
  let frame = '';
  const show = (text) => {
    frame = text;
    onFrame(text);
  };
  const terminal = Object.assign(new EventEmitter(), { size, show, placeCursor() {}, setMouse() {} });
  const host = new InkHost(terminal);
  const ui = new Ui(session, terminal, () => host.resume(), assertNever);
  const controller = new Controller(ui);
  const look = { glyphs, theme: 'dark' };
  host.show(createElement(Surround, { value: { terminal, host }, look }, createElement(App, { ui, controller })), ui);
  return async (...keys) => {
    for (const key of keys) {
      controller.handle(typeof key === 'string' ? { name: key, text: key.length === 1 ? key : undefined } : key);
      while (ui.runner.job) await new Promise(setImmediate);
    }
    ui.settle();
    await new Promise(setImmediate);
    return stripVTControlCharacters(frame).split('\n');
  };
}

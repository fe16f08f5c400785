import { expect, test } from 'vitest';
import { open } from '../helpers/screens.ts';
import { KEY } from '../helpers/terminal.js';

test('missing input is asked for once, and rewinding takes output back', async () => {
  const screen = await open(['samples/table.imp']);
  await screen.type('c', 'The program reads an integer');
  await screen.type('7\r', 'result: i = 11, n = 7');
  expect(screen.panel('Output').at(-1)).toBe('  70');
  await screen.type('g', 0);
  expect(screen.panel('Output')).toEqual(['  nothing yet']);
  await screen.type('G', 'result: i = 11, n = 7');
});

test('a file of several configurations offers a choice', async () => {
  const screen = await open(['samples/coursework.imp']);
  await screen.until('Choose a program');
  await screen.type(`${KEY.down}\r`, 'Started program 2.');
  await screen.type('G', 'result: 3');
});

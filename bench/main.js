import { cpus } from 'node:os';
import { byNeed } from './by-need.js';
import { calculation } from './calculation.js';
import { haskell } from './haskell.js';
import { henderson } from './henderson.js';
import { interrupting } from './interrupting.js';
import { lazy } from './lazy.js';
import { marking } from './marking.js';
import { running } from './running.js';
import { scaling, sources } from './scaling.js';
import { manyFrames, screen } from './screen.js';

/** @type {Record<string, () => unknown>} */
const PARTS = {
  running,
  haskell,
  need: byNeed,
  calculation,
  lazy,
  henderson,
  marking,
  screen,
  esc: interrupting,
  frames: manyFrames,
  scaling,
  sources,
};
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part called ${unknown}; choose from ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

console.log(
  `${cpus().length} cores of ${cpus()[0].model.trim()}, Node ${process.versions.node}, ${process.platform}\n`,
);
console.log('| Work | Measured | Target | |\n|---|---|---|---|');
for (const name of wanted) await PARTS[name]();
process.exit(0);

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const LAYERS = {
  base: 0,
  source: 1,
  proof: 2,
  fun: 3,
  imp: 3,
  lisp: 3,
  haskell: 4,
  machines: 5,
  debugger: 6,
  teaching: 7,
  tui: 8,
  cli: 9,
};

const sources = readdirSync('src', { recursive: true }).filter((path) => /\.tsx?$/.test(path));
const textOf = (path) => readFileSync(join('src', path), 'utf8');
const imports = sources.flatMap((from) =>
  [...textOf(from).matchAll(/^import (type )?[^;]*?'([^']+)';/gms)].map(([, isType, target]) => ({
    from,
    to: target.startsWith('.') ? join(dirname(from), target) : target,
    isType: Boolean(isType),
  })),
);
const layerOf = (path) => path.split('/')[0];
const where = (wrong) => imports.filter(wrong).map(({ from, to }) => `${from} imports ${to}`);

test('every file is in a layer, and its imports are found', () => {
  expect(sources.filter((path) => !(layerOf(path) in LAYERS))).toEqual([]);
  expect(imports).toContainEqual({ from: 'cli/main.ts', to: 'source/diagnostic.ts', isType: false });
});

test('imports point only up the list of layers', () => {
  expect(
    where(({ from, to }) => layerOf(to) !== layerOf(from) && LAYERS[layerOf(to)] >= LAYERS[layerOf(from)]),
  ).toEqual([]);
});

test('the debugger and the screen know no particular machine or language', () => {
  expect(
    where(
      ({ from, to }) =>
        /^(debugger|teaching|tui|machines\/by-hand)\//.test(from) &&
        /^(fun\/|imp\/|haskell\/|machines\/(?!by-hand).*\/)/.test(to),
    ),
  ).toEqual([]);
});

test('only the screen knows Ink and React, and nothing else loads it at start-up', () => {
  expect(
    where(
      ({ from, to, isType }) =>
        layerOf(from) !== 'tui' && (/^(ink|react)/.test(to) || (layerOf(to) === 'tui' && !isType)),
    ),
  ).toEqual([]);
});

test('the semantics and the machines share no evaluator', () => {
  expect(
    where(({ from, to }) => layerOf(from) === 'machines' && /^proof\/(?!derivation)|\/evaluate|\/semantics\//.test(to)),
  ).toEqual([]);
});

test('no files import each other in a circle, even for types', () => {
  const targets = new Map(
    sources.map((path) => [path, imports.filter(({ from }) => from === path).map(({ to }) => to)]),
  );
  const reachesItself = (path) => {
    const reached = new Set(targets.get(path));
    for (const next of reached) for (const further of targets.get(next) ?? []) reached.add(further);
    return reached.has(path);
  };
  expect(sources.filter(reachesItself)).toEqual([]);
});

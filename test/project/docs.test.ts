import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { EXIT, EXIT_MEANINGS } from '../../src/cli/exit-codes.ts';
import { NOTATIONS } from '../../src/imp/syntax/notations/notation.ts';
import { Source } from '../../src/source/source.ts';
import { BIN, cli, ENV, ROOT, scratch } from '../helpers/cli.js';
import { debug, sample } from '../helpers/programs.ts';
import { open } from '../helpers/screens.ts';
import { pictureOf } from './picture.ts';

const files = scratch();

// Each test makes a file afresh and compares. `npm run docs` writes the new ones.

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
symlinkSync(BIN, join(files.folder, 'secd-debug'));

/** A page's commands run in turn, in a folder of its own that has only the samples. */
function folderFor(page) {
  const folder = join(files.folder, page);
  mkdirSync(folder, { recursive: true });
  symlinkSync(join(ROOT, 'samples'), join(folder, 'samples'));
  return folder;
}

function transcript(block, cwd) {
  const env = { ...ENV, PATH: `${files.folder}:${dirname(process.execPath)}:${ENV.PATH}` };
  const commands = block.split('\n').filter((line) => line.startsWith('$ '));
  return commands
    .map(
      (line) =>
        `${line}\n${spawnSync('bash', ['--norc', '-c', `exec 2>&1; ${line.slice(2)}`], { cwd, env, encoding: 'utf8' }).stdout}`,
    )
    .join('');
}

const code = (text) => `\`${text.replaceAll('|', '\\|')}\``;

/** The rows of the tables that are marked with a comment. */
function ruleRows(machine, isWanted = () => true) {
  const { table, parts } = debug(machine, '1').session.machine.rules;
  const change = (part, [before, after]) => `${part}: ${code(before)} ↦ ${code(after)}`;
  return table.filter(isWanted).map(({ name, when, changes }) => {
    const changed = parts.filter((part) => part in changes).map((part) => change(part, changes[part]));
    return `| ${code(name)} | ${when.replaceAll('|', '\\|')} | ${changed.join('<br>')} |`;
  });
}

const TAKING_APART = ['split', 'assign', 'seq', 'if', 'while', 'output'];

const TABLES = {
  'secd-core': () => ruleRows('secd', ({ isAdded }) => !isAdded),
  css: () => ruleRows('css'),
  'css-interpreted': () => ruleRows('css-interpreted', ({ name }) => TAKING_APART.includes(name)),
  'exit-codes': () => Object.entries(EXIT).map(([name, number]) => `| ${number} | ${EXIT_MEANINGS[name]} |`),
  notations: () =>
    Object.entries(NOTATIONS).map(([name, { noted, example }]) => `| \`${name}\` | ${noted} | ${code(example)} |`),
};

/** The screen after some keys. Opening and closing the command line shows that they have all been handled. */
async function screenAfter(args, keys) {
  const screen = await (await open(args)).until(/step \d+ of/);
  await screen.type(`${keys}:`, () => screen.lines.at(-1) === ':');
  return screen.type('\x7f', 'q quit');
}

test.each(PAGES)('the examples in %s are what the program prints', async (page) => {
  const folder = folderFor(page);
  let text = readFileSync(page, 'utf8').replace(/(?<=```console\n)[\s\S]*?(?=^```$)/gm, (block) =>
    transcript(block, folder),
  );
  text = text.replace(
    /(<!-- table: (\S+) -->\n.*\n.*\n)(?:\|.*\n)*/g,
    (_, head, name) => `${head}${TABLES[name]().join('\n')}\n`,
  );
  for (const [whole, opening, file, keys] of text.matchAll(
    /(<!-- screen: (\S+) \| (\S+) -->\n```text\n)[\s\S]*?^```$/gm,
  )) {
    const screen = await screenAfter([file], keys);
    text = text.replace(whole, () => `${opening}${screen.lines.map((line) => line.trimEnd()).join('\n')}\n\`\`\``);
  }
  await expect(text).toMatchFileSnapshot(join(ROOT, page));
});

test('the picture is of the real screen', async () => {
  await expect(
    pictureOf(await screenAfter(['samples/fac.fun', '--break', 'call', '--theme', 'dark'], 'ccc')),
  ).toMatchFileSnapshot(join(ROOT, 'docs/screen.svg'));
});

test('every link leads somewhere, and the README lists every page', () => {
  const links = PAGES.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\(([^)#]+)(?:#(.*?))?\)/g)].map(([, path, anchor]) => [
      join(dirname(page), path),
      anchor,
    ]),
  );
  const leads = ([path, anchor]) =>
    existsSync(path) &&
    (!anchor ||
      readFileSync(path, 'utf8')
        .toLowerCase()
        .replace(/['`]/g, '')
        .includes(`# ${anchor.replaceAll('-', ' ')}\n`));
  expect(links.filter((link) => !leads(link))).toEqual([]);
  expect(PAGES.slice(1).filter((page) => !readFileSync('README.md', 'utf8').includes(`(${page})`))).toEqual([]);
});

test("the tutorial's mend gives the right answer", () => {
  const mended = sample('bug-hunt.fun').replace('if elist l then 0', 'if elist (tl l) then hd l');
  expect(cli(['run', '-'], { input: mended }).out).toBe('-2\n');
});

test.each(readdirSync('samples'))('%s runs to its end, and the commands that it suggests work', (name) => {
  const machine = /\.l(isp|so|ob)$/.test(name) ? 'henderson' : name.endsWith('.imp') ? 'css' : 'secd';
  const args = name === 'compiler.lso' ? new Source(name, sample(name)) : undefined;
  const { run, session } = debug(machine, sample(name), { haskell: name.endsWith('.hs'), args });
  expect(sample(name)).toMatch(/^(--|;) .*\n\1 Try /);
  if (session.position.halt?.wantsInput) run('input 7');
  run('end');
  const warnings = session.machine.warnings.filter(({ severity }) => severity !== 'note');
  expect([session.position.stop, warnings]).toEqual(['done', []]);
  for (const [, command] of sample(name).matchAll(/ {2}:(.+?)(?: {2}|$)/gm)) expect(() => run(command)).not.toThrow();
});

test("the Haskell tutorial's mend gives the right answer", () => {
  const mended = sample('bug-hunt.hs').replace('x : merge xs ys', 'x : merge xs (y:ys)');
  expect(cli(['run', files.write('mended.hs', mended)]).out).toBe('[1,1,3,4,5]\n');
});

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const RULE = '-'.repeat(78);

/**
 * A package's own licence files, and those of any packages that it was itself bundled with.
 * @param {string} folder
 */
function textsIn(folder) {
  const names = readdirSync(folder).filter((name) => /^(licen[cs]e|copying|notice)/i.test(name));
  const bundled = existsSync(join(folder, 'build/licenses.md')) ? ['build/licenses.md'] : [];
  return [...names, ...bundled].map((name) => readFileSync(join(folder, name), 'utf8').trim());
}

/**
 * For a package that ships no licence file: the comment that its bundled source starts with.
 * @param {string} root
 * @param {string[]} inputs
 */
function headerIn(root, inputs) {
  const comments = inputs.map((input) => /\/\*[\s\S]*?\*\//.exec(readFileSync(join(root, input), 'utf8'))?.[0] ?? '');
  return comments.find((comment) => /copyright/i.test(comment)) ?? [];
}

/**
 * The notices of every package that one of the bundler's `inputs` is in.
 * @param {string} root
 * @param {string[]} inputs
 */
export function noticesFor(root, inputs) {
  /** @param {string} input */
  const folderOf = (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? '';
  const entries = [...new Set(inputs.map(folderOf).filter(Boolean))].map((folder) => {
    const { name, version, license, author } = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
    const files = textsIn(join(root, folder));
    const own = inputs.filter((input) => folderOf(input) === folder);
    const credit = `This package ships no licence file. It is by ${author?.name ?? author ?? 'its authors'}, under the ${license} licence.`;
    return [
      `${name} ${version} (${license})`,
      RULE,
      ...(files.length > 0 ? files : [credit].concat(headerIn(root, own))),
    ].join('\n\n');
  });
  return `secd-debug's bundle includes these packages.\n\n${[...new Set(entries)].sort().join(`\n\n\n${RULE}\n\n`)}\n`;
}

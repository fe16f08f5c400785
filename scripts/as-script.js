import { transform } from 'esbuild';

/**
 * One of esbuild's ES modules as CommonJS.
 * @param {string} text
 * @param {string} target
 */
export async function asScript(text, target) {
  const { code } = await transform(text, {
    format: 'cjs',
    minify: true,
    target,
    supported: { 'dynamic-import': false },
    banner: "'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename).href;",
  });
  return code;
}

// While esbuild keeps its lines, only these statements start a line with these words.
const IMPORT = /^import\s[^;]*;$/gm;
const EXPORTS = /^export (\{[^}]*\});$/m;

/**
 * Ink awaits as it loads, which a script cannot. So the module's body becomes an async function, and the module a promise
 * of its exports, which is all the same to `await import()`.
 * @param {string} text
 */
export function withoutTopLevelAwait(text) {
  const body = text
    .replace(IMPORT, '')
    .replace(EXPORTS, (_, names) => `return ${names.replace(/([\w$]+) as ([\w$]+)/g, '$2: $1')};`);
  return `${text.match(IMPORT)?.join('\n') ?? ''}
    const loading = (async () => {${body}})();
    export const then = (loaded, failed) => loading.then(loaded, failed);`;
}

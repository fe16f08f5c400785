import { readFileSync } from 'node:fs';
import { register } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isMainThread } from 'node:worker_threads';
import { transform } from 'esbuild';

// Lets Node 20 import the source and the tests as they are. Vitest's own loader reaches every imported name through a getter, which makes the
// machines' loops several times slower than they are in the bundle.

// Node runs the hooks on a thread of their own, where it loads this file again.
if (isMainThread) register(import.meta.url);

const { compilerOptions } = JSON.parse(readFileSync(new URL('../../tsconfig.json', import.meta.url), 'utf8'));

// The bundle is a script, so the source may use `require` for what it wants late but cannot wait for.
const REQUIRE = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";

async function fromTypeScript(text, path) {
  const options = { loader: path.endsWith('x') ? 'tsx' : 'ts', target: 'node20', tsconfigRaw: { compilerOptions } };
  const { code } = await transform(text, { ...options, sourcefile: path, sourcemap: 'inline', sourcesContent: false });
  return text.includes('require(') ? REQUIRE + code : code;
}

const fromText = (text) => `export default ${JSON.stringify(text)};`;
const fromJson = async (text) => (await transform(text, { loader: 'json', format: 'esm' })).code;

const CONVERTERS = [
  [/\.tsx?($|\?)/, fromTypeScript],
  [/\?raw$/, fromText],
  [/\/package\.json$/, fromJson],
];

export async function load(url, context, nextLoad) {
  const [, convert] = CONVERTERS.find(([pattern]) => pattern.test(url)) ?? [];
  if (!convert) return nextLoad(url, context);
  const path = fileURLToPath(url);
  return { format: 'module', source: await convert(readFileSync(path, 'utf8'), path), shortCircuit: true };
}

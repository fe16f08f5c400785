const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const BUNDLE = join(__dirname, '../dist/headless.cjs');
const CACHE = `${BUNDLE}.cache`;

/** @param {Buffer} [cachedData] Node ignores it if another version made it. */
const compile = (cachedData) =>
  new Script(`(function (require, __filename) {${readFileSync(BUNDLE, 'utf8')}\n})`, { filename: BUNDLE, cachedData });

/** Parsing is half of starting up. Node parses a function when it is first called, so the build keeps what one run parsed. */
exports.runAndWriteCache = () => {
  const script = compile();
  process.on('exit', () => writeFileSync(CACHE, script.createCachedData()));
  script.runInThisContext()(require, BUNDLE);
};

exports.runBundle = () => compile(readFileSync(CACHE)).runInThisContext()(require, BUNDLE);

const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const BUNDLE = join(__dirname, '../dist/headless.cjs');
const CACHE = `${BUNDLE}.cache`;

/** @param {Buffer} [cachedData] Node ignores it if another version made it. */
const compile = (cachedData) =>
  new Script(`(function (require, __filename) {${readFileSync(BUNDLE, 'utf8')}\n})`, { filename: BUNDLE, cachedData });

/** Parsing the bundle is half of starting up, so the build does it ahead. */
exports.writeCache = () => writeFileSync(CACHE, compile().createCachedData());

exports.runBundle = () => compile(readFileSync(CACHE)).runInThisContext()(require, BUNDLE);

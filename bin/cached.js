const { existsSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

// Parsing is half of starting up, so the build keeps what V8 compiled for each part of the bundle.

const FOLDER = join(__dirname, '../dist');

// Loading a cache takes time for all that is in it, so FUN and IMP have their own, made before any Haskell has run.
// Either kind is right for any program.
const isForCourse = process.argv.some((word) => /\.(fun|imp)$/.test(word));

/** @param {string} path */
const cacheFor = (path) =>
  isForCourse && existsSync(`${path}.course.cache`) ? `${path}.course.cache` : `${path}.cache`;

/**
 * V8 checks only the length of the text that a cache was made from, and crashes on a damaged one. So the file has the
 * text between two copies of the code: comparing bytes is several times quicker than loading a hash function.
 * @param {Buffer} text
 * @param {Buffer} code
 */
const packed = (text, code) => Buffer.concat([code, text, code]);

/**
 * The code for exactly this text, if its cache is there and whole. V8 ignores it if another version made it.
 * @param {string} path
 * @param {Buffer} text
 */
function cachedCode(path, text) {
  try {
    const cache = readFileSync(cacheFor(path));
    const size = (cache.length - text.length) / 2;
    const code = cache.subarray(0, size);
    const isSound = size > 0 && text.equals(cache.subarray(size, -size)) && code.equals(cache.subarray(-size));
    return isSound ? code : undefined;
  } catch {
    return undefined;
  }
}

/** @param {string} path */
function compile(path) {
  const text = readFileSync(path);
  const script = new Script(`(function (require, module, __filename) {${text}\n})`, {
    filename: path,
    cachedData: cachedCode(path, text),
  });
  return { text, script };
}

/** @type {Map<string, { text: Buffer, script: Script, exports: object }>} */
const parts = new Map();

/**
 * Stands in for `require`.
 * @param {string} name
 */
function load(name) {
  if (!name.startsWith('./')) return require(name);
  const known = parts.get(name);
  if (known) return known.exports;
  const path = join(FOLDER, name);
  const { text, script } = compile(path);
  /** @type {{ exports: Record<string, unknown> }} */
  const module = { exports: {} };
  script.runInThisContext()(load, module, path);
  // Each export is a getter, which would slow the machines' loops. None changes once it is set, so a copy does as well.
  const getters = Object.entries(Object.getOwnPropertyDescriptors(module.exports));
  const settled = getters.map(([key, getter]) => {
    const value = module.exports[key];
    return [key, value === undefined ? getter : { value, enumerable: true }];
  });
  const exports = Object.defineProperties({}, Object.fromEntries(settled));
  parts.set(name, { text, script, exports });
  return exports;
}

exports.runBundle = () => load('./main.cjs');

/** V8 compiles a function when it is first called, so each such run adds what it used to the caches. */
exports.runAndWriteCache = () => {
  process.on('exit', () => {
    for (const name of readdirSync(FOLDER).filter((file) => file.endsWith('.cjs'))) {
      const path = join(FOLDER, name);
      const { text, script } = parts.get(`./${name}`) ?? compile(path);
      writeFileSync(`${path}.cache`, packed(text, script.createCachedData()));
    }
  });
  exports.runBundle();
};

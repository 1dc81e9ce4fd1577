// Loads the bundle from V8 bytecode that the build saved, which takes a quarter off the time of a rewrite.
// Node 20 has no compile cache of its own, and only a script, not an ES module, can be given bytecode.
const fs = require('node:fs');
const Module = require('node:module');
const { basename, join } = require('node:path');
const { Script } = require('node:vm');

const DIST = join(__dirname, '..', 'dist');
const MAIN = join(DIST, 'main.cjs');
const CACHE = join(DIST, `bytecode-${process.version}-${process.arch}`);

const scripts = new Map();

function requireChunk(file) {
  // Chunks go in Node's own cache, so that a plug-in that imports one gets the same copy.
  if (require.cache[file]) return require.cache[file].exports;
  const bytecode = join(CACHE, basename(file));
  const cachedData = fs.existsSync(bytecode) ? fs.readFileSync(bytecode) : undefined;
  const source = `(function (exports, require, module, __filename, __dirname) {${fs.readFileSync(file, 'utf8')}\n})`;
  const script = new Script(source, { filename: file, cachedData });
  scripts.set(bytecode, script);
  const chunk = Object.assign(new Module(file), { filename: file, loaded: true });
  require.cache[file] = chunk;
  const requireFromChunk = (id) => (id.startsWith('./') ? requireChunk(join(DIST, id)) : require(id));
  script.runInThisContext()(chunk.exports, requireFromChunk, chunk, file, DIST);
  return chunk.exports;
}

exports.isBuilt = () => fs.existsSync(MAIN);

exports.loadBundle = () => {
  Module.enableCompileCache?.();
  return fs.existsSync(CACHE) ? requireChunk(MAIN) : require(MAIN);
};

/** Saves the bytecode of all that `exercise` runs. */
exports.saveBytecode = async (exercise) => {
  await exercise(requireChunk(MAIN));
  fs.mkdirSync(CACHE, { recursive: true });
  for (const [path, script] of scripts) fs.writeFileSync(path, script.createCachedData());
};

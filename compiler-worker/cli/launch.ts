// Starts `main.ts` from V8's code cache, which the build writes, so that Node need not compile the engine on each run.
// A chunk without a cache that fits this Node and its flags is compiled as usual.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/** Each chunk that has been loaded, by the name of its cache. The build makes the caches from these, after a run. */
export const scripts = new Map<string, Script>();

const chunks = new Map<string, object>();

/** Stands in for `require` in every chunk. */
function load(id: string): object {
  if (!id.startsWith("./")) return require(id);
  const loaded = chunks.get(id);
  if (loaded) return loaded;

  const filename = join(__dirname, id);
  // V8's own check cannot tell two releases of Node apart if they patch the same V8.
  const cacheFile = filename.replace(/\.cjs$/, `-${process.version}-${process.platform}-${process.arch}.cache`);
  // The build writes it in ASCII, which is read several times as fast as UTF-8.
  const text = readFileSync(filename, "latin1");
  const script = new Script(`(function (exports, require) {${text}\n})`, {
    filename,
    cachedData: readCache(cacheFile),
  });
  const exported = {};
  scripts.set(cacheFile, script);
  chunks.set(id, exported);
  script.runInThisContext()(exported, load);
  return exported;
}

function readCache(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

load("./main.cjs");

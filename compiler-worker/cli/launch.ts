// Starts `main.ts` from V8's code cache, which the build writes, so that Node need not compile the engine on each run.
// Without a cache that fits this Node and its flags, the text is compiled as usual.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const filename = join(__dirname, "main.cjs");

/** V8's own check cannot tell two releases of Node apart if they patch the same V8. */
export const cacheFile = join(__dirname, `main-${process.version}-${process.platform}-${process.arch}.cache`);

// The build writes it in ASCII, which is read several times as fast as UTF-8.
const text = readFileSync(filename, "latin1");

/** The build makes the cache from this, after a run. */
export const script = new Script(`(function (exports, require) {${text}\n})`, {
  filename,
  cachedData: readCache(),
});

const main = { exports: {}, loaded: true };
// The chunks that are loaded on demand require this one, and must not run it again.
require.cache[filename] = main as NodeJS.Module;
script.runInThisContext()(main.exports, require);

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

// Runs a program with the built command, and saves what V8 has compiled by then for `cli/launch.ts` to start from.

import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const command = process.argv[2];
process.argv = [process.execPath, command, "run", fileURLToPath(new URL("code-cache-sample.cv", import.meta.url))];
const { scripts } = createRequire(import.meta.url)(command);
process.once("beforeExit", () => {
  for (const [cacheFile, script] of scripts) writeFileSync(cacheFile, script.createCachedData());
});

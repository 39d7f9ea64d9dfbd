// Runs a program with the built command, and saves what V8 has compiled by then for `cli/launch.ts` to start from.

import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const command = process.argv[2];
process.argv = [process.execPath, command, "run", fileURLToPath(new URL("code-cache-sample.cv", import.meta.url))];
const { script } = createRequire(import.meta.url)(command);
writeFileSync(join(dirname(command), "main.cache"), script.createCachedData());

// npm runs this when it installs from a git URL, which holds no build. It does so twice, and once more after `prepack`.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { BUILD_FOLDER } from "./build-folder.mjs";

if (!existsSync(`${BUILD_FOLDER}/site/index.html`) || !existsSync(`${BUILD_FOLDER}/cli/converge.cjs`)) {
  process.exit(spawnSync("npm run build", { shell: true, stdio: "inherit" }).status ?? 1);
}

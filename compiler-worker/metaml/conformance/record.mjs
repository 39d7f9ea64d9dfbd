// Records what Poly/ML replies to each program in `programs`, or to those that are named. It needs `poly` on PATH.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const FOLDER = fileURLToPath(new URL("programs/", import.meta.url));
const TOP_LEVEL = fileURLToPath(new URL("top-level.sml", import.meta.url));

const chosen = process.argv.slice(2);
const all = readdirSync(FOLDER).flatMap((file) => /^(.*)\.mml$/.exec(file)?.[1] ?? []);
for (const name of chosen.length > 0 ? chosen : all) {
  // MetaML writes a comparison in quotes, since `<` and `>` are its brackets.
  const standard = readFileSync(`${FOLDER}${name}.mml`, "utf8").replace(/'([<>]=?)'/g, "$1");
  const replies = execFileSync("poly", ["--script", TOP_LEVEL], { input: standard, encoding: "utf8", timeout: 60_000 });
  writeFileSync(`${FOLDER}${name}.out`, replies);
}

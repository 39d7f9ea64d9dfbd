// `npm run bench`. A missed target is only reported; a wrong output is an error. docs/performance.md has the method.

import { execSync } from "node:child_process";
import { parseArgs } from "node:util";
import { SECTIONS } from "./sections.mjs";

const FLAGS = Object.keys(SECTIONS);
const NAMES = [...new Set(Object.values(SECTIONS).flatMap(({ names }) => names))];
const USAGE = `Usage: npm run bench -- [SECTION...] [NAME...] [--rounds N] [--no-build]
Sections: ${FLAGS.map((flag) => `--${flag}`).join(" ")}
Names: ${NAMES.join(" ")}`;

try {
  await main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}

async function main() {
  /** @type {import("node:util").ParseArgsConfig["options"]} */
  const options = { rounds: { type: "string" } };
  for (const flag of [...FLAGS, "no-build", "help"]) options[flag] = { type: "boolean" };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  const unknown = positionals.find((name) => !NAMES.includes(name));
  if (unknown) throw new Error(`There is no benchmark '${unknown}'.\n${USAGE}`);
  if (!/^[1-9]\d*$/.test(String(values.rounds ?? 1))) throw new Error("--rounds needs a whole number from 1.");

  const flagged = FLAGS.filter((flag) => values[flag]);
  const chosen = (flagged.length > 0 ? flagged : FLAGS)
    .map((flag) => SECTIONS[flag])
    .map((section) => ({
      ...section,
      names: section.names.filter((name) => positionals.length === 0 || positionals.includes(name)),
    }))
    .filter(({ names }) => names.length > 0);
  if (chosen.length === 0) throw new Error(`None of those sections measures ${positionals.join(" or ")}.`);

  if (!values["no-build"])
    execSync(`npm run ${chosen.some(({ inBrowser }) => inBrowser) ? "build" : "build:cli"}`, { stdio: "pipe" });
  for (const { measure, names, rounds } of chosen) await measure(names, Number(values.rounds ?? rounds));
}

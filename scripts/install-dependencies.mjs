// Installs the packages in the lockfile, unless they are all there already. It needs nothing but Node.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

/** @typedef {{ version?: string, optional?: boolean }} Package */

/** The oldest Node that Vite runs on. */
const OLDEST_NODE = "20.19";

if (process.versions.node.localeCompare(OLDEST_NODE, "en", { numeric: true }) < 0) {
  console.error(`Converge Playground needs Node ${OLDEST_NODE} or later, but this is ${process.versions.node}.`);
  process.exit(1);
}

/** @type {Record<string, Package>} */
const locked = JSON.parse(readFileSync("package-lock.json", "utf8")).packages;

if (!Object.entries(locked).every(([folder, wanted]) => folder === "" || isInstalled(folder, wanted))) {
  console.log("Installing dependencies...");
  const install = existsSync("node_modules") ? "install --no-save" : "ci";
  // Without scripts, or `prepare` would build. Not global, which `npm install --global` of a git URL would pass on.
  const flags = "--include=dev --ignore-scripts --global=false --no-audit --no-fund";
  const { status } = spawnSync(`npm ${install} ${flags}`, { shell: true, stdio: "inherit" });
  process.exit(status ?? 1);
}

/**
 * @param {string} folder
 * @param {Package} wanted
 * @returns {boolean}
 */
function isInstalled(folder, wanted) {
  const manifest = `${folder}/package.json`;
  // The optional packages are the native binaries of every platform, of which one is installed.
  if (!existsSync(manifest)) return wanted.optional === true;
  return JSON.parse(readFileSync(manifest, "utf8")).version === wanted.version;
}

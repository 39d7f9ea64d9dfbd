// Runs Playwright with these arguments and with CHROME_PATH naming a browser, which it installs if there is none.

import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { installedBrowser, isExecutable, placesOnPath } from "./find-browser.mjs";

const PLAYWRIGHT = createRequire(import.meta.url).resolve("@playwright/test/cli");

const browser = chosenBrowser() ?? installedBrowser() ?? installWithApt() ?? installWithPlaywright();
if (!browser) {
  stop(
    "The browser tests need Chromium or Chrome, and none could be found or installed.\n" +
      "Install one (on Debian: sudo apt-get install chromium), or set CHROME_PATH to its executable.",
  );
}
process.exit(run(process.execPath, [PLAYWRIGHT, ...process.argv.slice(2)], { CHROME_PATH: browser }));

/** @returns {string | undefined} */
function chosenBrowser() {
  const path = process.env.CHROME_PATH;
  if (path && !isExecutable(path)) stop(`CHROME_PATH is '${path}', which is not an executable file.`);
  return path || undefined;
}

/** @returns {string | undefined} */
function installWithApt() {
  if (process.getuid?.() !== 0 || !placesOnPath("apt-get").some(isExecutable)) return undefined;
  console.log("Installing Chromium with apt-get...");
  run("apt-get", ["update"]);
  run("apt-get", ["install", "--yes", "--no-install-recommends", "chromium"], { DEBIAN_FRONTEND: "noninteractive" });
  return installedBrowser();
}

/** @returns {string | undefined} */
function installWithPlaywright() {
  console.log("Installing Chromium with Playwright...");
  run(process.execPath, [PLAYWRIGHT, "install", "--no-shell", "chromium"]);
  return installedBrowser();
}

/**
 * @param {string} command
 * @param {string[]} args
 * @param {Record<string, string>} [variables]
 * @returns {number} The exit status.
 */
function run(command, args, variables = {}) {
  return spawnSync(command, args, { stdio: "inherit", env: { ...process.env, ...variables } }).status ?? 1;
}

/**
 * @param {string} message
 * @returns {never}
 */
function stop(message) {
  console.error(message);
  process.exit(1);
}

// Types in long programs in the built page, with every pane open, and reports the main thread's longest tasks.
// A task is measured by its thread's CPU time in Chromium's trace, which other work on the machine hardly changes.

import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "@playwright/test";
import sirv from "sirv";
import { BUILD_FOLDER } from "../../scripts/build-folder.mjs";
import { installedBrowser } from "../../scripts/find-browser.mjs";
import { LINES, plainProgram, splicedProgram } from "./typing-programs.mjs";

const TARGET_MS = 50;
const KEY_DELAY_MS = 60;
/** Long enough for what follows a run: the step on show, and the hints. */
const SETTLE_MS = 700;

/**
 * @typedef {{ name: string, text: string, stepping?: boolean, tree?: boolean }} Scenario
 * @typedef {{ name: string, pid: number, tid: number, tdur?: number }} TraceEvent
 */

/** @type {Scenario[]} */
const SCENARIOS = [
  { name: "plain", text: plainProgram() },
  { name: "splices", text: splicedProgram() },
  { name: "splices, stepping", text: splicedProgram(), stepping: true },
  { name: "splices, stepping, tree", text: splicedProgram(), stepping: true, tree: true },
];

/** @type {import("./sections.mjs").Section["measure"]} */
export async function typing(_names, rounds) {
  const executablePath = process.env.CHROME_PATH || installedBrowser();
  if (!executablePath) return console.log("Typing is not measured, because there is no Chromium.");
  const server = createServer(sirv(`${BUILD_FOLDER}/site`)).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
  try {
    console.log(`Typing in ${LINES} lines: the page's longest tasks, in ms of CPU time (target: ${TARGET_MS})`);
    for (const scenario of SCENARIOS) {
      const times = await taskTimes(browser, `http://127.0.0.1:${port}/`, scenario, rounds);
      const longest = times.slice(0, 5).map((time) => time.toFixed(0).padStart(5));
      const over = times.filter((time) => time > TARGET_MS).length;
      console.log(`  ${scenario.name.padEnd(24)}${longest.join("")}   ${over} of ${times.length} over`);
    }
  } finally {
    await browser.close();
    server.close();
  }
}

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {string} site
 * @param {Scenario} scenario
 * @param {number} rounds Each types one line.
 * @returns {Promise<number[]>} The longest first.
 */
async function taskTimes(browser, site, { text, stepping, tree }, rounds) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
  await page.goto(`${site}#code=${encodeURIComponent(text)}`);
  await outputShows(page, "");
  if (tree) await page.getByRole("button", { name: "Tree", exact: true }).click();
  if (stepping) {
    await page.keyboard.press("Shift+F8");
    await page.locator(".stepping-banner").waitFor();
  }
  await page.locator(".view-lines").click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.waitForTimeout(SETTLE_MS);

  await browser.startTracing(page, { categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"] });
  for (let round = 1; round <= rounds; round++) {
    // The first pause is on a line that does not compile, and the arrow keys select code in the other panes.
    await page.keyboard.type(`Sys::println("round " + `, { delay: KEY_DELAY_MS });
    await page.waitForTimeout(SETTLE_MS);
    await page.keyboard.type(`"${round}")`, { delay: KEY_DELAY_MS });
    await outputShows(page, `round ${round}`);
    await page.waitForTimeout(SETTLE_MS);
    for (const key of ["ArrowLeft", "ArrowLeft", "End", "Enter"]) await page.keyboard.press(key);
  }
  /** @type {TraceEvent[]} */
  const events = JSON.parse(String(await browser.stopTracing())).traceEvents;
  if (!(await page.evaluate(() => Object.values(localStorage).some((draft) => draft.includes("round "))))) {
    throw new Error("No draft was saved.");
  }
  await page.close();

  // Only the page's main thread does layout.
  const main = events.findLast(({ name }) => name === "Layout");
  return events
    .filter(({ name, pid, tid }) => name === "RunTask" && pid === main?.pid && tid === main.tid)
    .map(({ tdur = 0 }) => tdur / 1000)
    .sort((a, b) => b - a);
}

/**
 * On a busy machine a run may use up the time that it has while typing, and is then run again without a limit.
 * @param {import("@playwright/test").Page} page
 * @param {string} text
 */
async function outputShows(page, text) {
  const state = await page.waitForFunction(
    (wanted) => {
      if ([...document.querySelectorAll(".output-line")].some((line) => line.textContent?.includes(wanted)))
        return "shown";
      return document.querySelector(".status")?.textContent?.startsWith("Stopped") && "stopped";
    },
    text,
    { polling: 100 },
  );
  if ((await state.jsonValue()) === "shown") return;
  await page.keyboard.press("ControlOrMeta+Enter");
  await outputShows(page, text);
}

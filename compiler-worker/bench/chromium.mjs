import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { BUILD_FOLDER } from "../../scripts/build-folder.mjs";
import { COMMAND } from "./processes.mjs";
import { checkOutput } from "./workloads.mjs";

/**
 * Gives the milliseconds from a request to its last event. A `fresh` worker's own start counts too.
 * @typedef {(program: import("./workloads.mjs").Program, worker: "fresh" | "kept") => Promise<number>} WorkerTimer
 */

/**
 * Lends the built site's worker, on an empty page. Returns false if there is no browser.
 * @param {(time: WorkerTimer) => Promise<void>} use
 */
export async function withWorker(use) {
  // Playwright is loaded late, because a large parent is slower to start the processes that are timed.
  const { chromium } = await import("@playwright/test");
  const { installedBrowser } = await import("../../scripts/find-browser.mjs");
  const executablePath = process.env.CHROME_PATH || installedBrowser();
  if (!executablePath) return false;
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
  const server = spawn(process.execPath, [COMMAND, "serve", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const address = String(await once(server.stdout, "data")).replace(/^.*(?=http:)|\s+$/g, "");
    const script = readdirSync(`${BUILD_FOLDER}/site/assets`).find((file) => /^worker-.*\.js$/.test(file));
    const page = await browser.newPage();
    await page.goto(`${address}icon.svg`);
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("comlink/dist/umd/comlink.js"), "utf8"));
    await use(async ({ name, text, output }, worker) => {
      const url = `${address}assets/${script}`;
      const { printed, milliseconds } = await page.evaluate(runInPage, { url, text, fresh: worker === "fresh" });
      checkOutput(`${name} in Chromium`, printed, output);
      return milliseconds;
    });
    return true;
  } finally {
    server.kill();
    await browser.close();
  }
}

/** @param {{ url: string, text: string, fresh: boolean }} request */
async function runInPage({ url, text, fresh }) {
  const page = /** @type {{ Comlink: typeof import("comlink"), kept?: Worker }} */ (
    /** @type {unknown} */ (globalThis)
  );
  const start = performance.now();
  const worker = (fresh ? undefined : page.kept) ?? new Worker(url, { type: "module" });
  /** @type {import("comlink").Remote<import("../api").Engine>} */
  const engine = page.Comlink.wrap(worker);
  let printed = "";
  await new Promise((resolve, reject) => {
    /** @param {import("../api").RunEvent} event */
    const listener = (event) => {
      if (event.type === "output") printed += event.chunks.map((chunk) => chunk.text).join("");
      if (event.type !== "finished") return;
      if (event.outcome.kind !== "exit") printed += JSON.stringify(event.outcome);
      resolve(null);
    };
    const project = { main: "main.cv", files: [{ path: "main.cv", text }] };
    engine.run({ project, views: [] }, page.Comlink.proxy(listener)).catch(reject);
  });
  const milliseconds = performance.now() - start;
  if (fresh) worker.terminate();
  else page.kept = worker;
  return { printed, milliseconds };
}

import { readFileSync } from "node:fs";
import { expect, program, test } from "./playground";

const CYCLES = Number(process.env.ENDURANCE_CYCLES ?? 10);
const MEGABYTE = 2 ** 20;

const SOURCE = `${program("kept := [$<tree()>] * 200000", "Sys::println(ROUND)", "while 1:", "  pass").replace(
  "func main",
  "func tree():\n  return [| 6 * 7 |]\nfunc main",
)}ROUND := 0`;

test(`${CYCLES} cycles of edit, run and stop leave the workers and the memory flat`, async ({
  browser,
  context,
  page,
  playground,
}) => {
  test.setTimeout(30_000 + CYCLES * 3000);
  const [tab, whole] = [await context.newCDPSession(page), await browser.newBrowserCDPSession()];
  await playground.openCode(SOURCE);
  await playground.editor.click();
  await page.keyboard.press("ControlOrMeta+End");

  const samples = [];
  for (let cycle = 1; cycle <= CYCLES; cycle++) {
    await page.keyboard.press("ControlOrMeta+Shift+ArrowLeft");
    await page.keyboard.insertText(String(cycle));
    await page.keyboard.press("ControlOrMeta+Enter");
    await page.waitForFunction((text) => document.querySelector(".output-line")?.textContent === text, String(cycle));
    await page.locator("button.stop:enabled").evaluate((stop: HTMLElement) => stop.click());
    if (cycle % Math.ceil(CYCLES / (CYCLES < 100 ? 2 : 5)) !== 0) continue;

    await expect(playground.status).toHaveText("Stopped");
    // The engine, the inspector and Monaco's own. Chromium gives a worker that was stopped two seconds to end.
    await expect.poll(() => page.workers().length).toBeLessThanOrEqual(3);
    // Finalizers run between the two collections.
    await tab.send("HeapProfiler.collectGarbage");
    await page.waitForTimeout(300);
    await tab.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await tab.send("Memory.getDOMCounters");
    const heap = (await tab.send("Runtime.getHeapUsage")).usedSize / MEGABYTE;
    const resident = await residentMegabytes(whole);
    samples.push({ cycle, workers: page.workers().length, nodes, listeners: jsEventListeners, heap, resident });
  }
  console.table(samples);

  const [first, last] = [samples[0], samples.at(-1)];
  expect(last.nodes - first.nodes).toBeLessThan(200);
  expect(last.listeners - first.listeners).toBeLessThan(8);
  expect(last.heap - first.heap).toBeLessThan(3);
  expect(last.resident - first.resident).toBeLessThan(60);
});

/** Of the processes that hold pages and their workers. Only Linux tells; elsewhere this is 0. */
async function residentMegabytes(browserSession) {
  if (process.platform !== "linux") return 0;
  const { processInfo } = await browserSession.send("SystemInfo.getProcessInfo");
  return processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1] ?? 0) / 1024)
    .reduce((sum, size) => sum + size, 0);
}

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { loadCases } from "../compiler-worker/converge/conformance/cases";
import { findDifference } from "../compiler-worker/converge/conformance/compare";
import { exitStatus, formatDiagnostic, formatOutcome } from "../compiler-worker/source/report";
import { expect, test } from "./playground";

const COMLINK = readFileSync(createRequire(import.meta.url).resolve("comlink/dist/umd/comlink.js"), "utf8");

test("every conformance program passes in the page's worker", async ({ playground, page }) => {
  test.setTimeout(120_000);
  const cases = loadCases();
  const [worker] = await Promise.all([
    page.waitForEvent("worker", (started) => /\/worker-/.test(started.url())),
    playground.openExample("hello"),
  ]);
  await page.evaluate(COMLINK);
  // JSON crosses to the page and back much faster than Playwright's own encoding.
  const runs = await page.evaluate(
    async ([url, projects]) => {
      const { wrap, proxy } = globalThis.Comlink;
      const engine = wrap(new Worker(url, { type: "module" }));
      const all = [];
      for (const project of JSON.parse(projects)) {
        const events = [];
        await new Promise((resolve, reject) => {
          const listener = (event) => {
            if (["output", "warning", "finished"].includes(event.type)) events.push(event);
            if (event.type === "finished") resolve(null);
          };
          engine.run({ project, views: ["itree", "bytecode", "splices"] }, proxy(listener)).catch(reject);
        });
        all.push(events);
      }
      return JSON.stringify(all);
    },
    [worker.url(), JSON.stringify(cases.map(({ project, input }) => ({ ...project, input })))],
  );
  const differences = JSON.parse(runs).map((events, index) => findDifference(cases[index], resultOf(events)));
  expect(differences.length).toBeGreaterThan(400);
  expect(cases.flatMap(({ name }, index) => (differences[index] ? [`${name}: ${differences[index]}`] : []))).toEqual(
    [],
  );
});

function resultOf(events) {
  const written = { stdout: "", stderr: "" };
  for (const event of events) {
    if (event.type === "warning") written.stderr += `${formatDiagnostic(event.diagnostic, false)}\n`;
    for (const { stream, text } of event.chunks ?? []) written[stream] += text;
  }
  const { outcome } = events.at(-1);
  return { ...written, stderr: written.stderr + formatOutcome(outcome, false), status: exitStatus(outcome) };
}

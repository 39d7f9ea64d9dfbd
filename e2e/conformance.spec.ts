import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { loadCases } from "../compiler-worker/converge/conformance/cases";
import { findDifference } from "../compiler-worker/converge/conformance/compare";
import { MAX_BLOCK_NESTING, MAX_NESTING, MAX_SOURCE_NESTING } from "../compiler-worker/converge/limits";
import { DEEP_PROGRAMS } from "../compiler-worker/converge/testing/deep-recursion";
import { GROWTHS, RECURSIONS } from "../compiler-worker/converge/testing/limits/runaways";
import {
  FLAT,
  NESTED_BLOCKS,
  NESTED_EXPRESSIONS,
  NESTED_TREES,
  SLACK,
} from "../compiler-worker/converge/testing/limits/shapes";
import { MODES } from "../compiler-worker/converge/testing/modes";
import { exitStatus, formatDiagnostic, formatOutcome } from "../compiler-worker/source/report";
import { expect, test } from "./playground";

const COMLINK = readFileSync(createRequire(import.meta.url).resolve("comlink/dist/umd/comlink.js"), "utf8");
const HOT_THEN_SILENT = `import Sys
func main():
  n := 0
  while 1:
    n < 100001 & (n += 1) & n > 99900 & Sys::println(n)
`;

test("every conformance program passes in the page's worker", async ({ playground, page }) => {
  test.setTimeout(120_000);
  const cases = loadCases();
  const views = ["itree", "bytecode", "splices"];
  const requests = cases.map(({ project, input }) => ({ project: { ...project, input }, views }));
  const results = await runAll(page, await openEngine(playground, page), requests);
  const differences = results.map((result, index) => findDifference(cases[index], result));
  expect(differences.length).toBeGreaterThan(400);
  expect(cases.flatMap(({ name }, index) => (differences[index] ? [`${name}: ${differences[index]}`] : []))).toEqual(
    [],
  );
});

test("in every mode the worker recurses 100,000 deep, and sends output before an endless loop", async ({
  playground,
  page,
}) => {
  test.setTimeout(120_000);
  const url = await openEngine(playground, page);
  for (const { name, vm } of MODES) {
    const requestFor = (text) => ({ project: { main: "main.cv", files: [{ path: "main.cv", text }] }, views: [], vm });
    const results = await runAll(
      page,
      url,
      DEEP_PROGRAMS.map(({ text }) => requestFor(text)),
    );
    expect(results, name).toEqual(DEEP_PROGRAMS.map(({ output }) => ({ stdout: output, stderr: "", status: 0 })));

    const printed = await page.evaluate(
      ([url, request]) =>
        new Promise((resolve) => {
          const worker = new Worker(url, { type: "module" });
          let text = "";
          const listener = (event) => {
            for (const chunk of event.chunks ?? []) text += chunk.text;
            if (!text.endsWith("100001\n")) return;
            worker.terminate();
            resolve(text);
          };
          globalThis.Comlink.wrap(worker).run(request, globalThis.Comlink.proxy(listener));
        }),
      [url, requestFor(HOT_THEN_SILENT)],
    );
    expect(printed.split("\n"), name).toHaveLength(102);
  }
});

test("the worker's stack holds the deepest nesting and long flat code", async ({ playground, page }) => {
  test.setTimeout(120_000);
  const deepest = (shapes, limit) => Object.entries(shapes).map(([name, shape]) => [name, shape(limit - SLACK)]);
  const flat = ["sum in a quote", "conjunctions and alternations", "methods", "elif"];
  const programs = [
    ...deepest(NESTED_EXPRESSIONS, MAX_SOURCE_NESTING),
    ...deepest(NESTED_BLOCKS, MAX_BLOCK_NESTING),
    ...deepest(NESTED_TREES, MAX_NESTING),
    ...flat.map((name) => [name, FLAT[name][1](FLAT[name][0])]),
  ];
  const requestFor = (text, views) => ({ project: { main: "main.cv", files: [{ path: "main.cv", text }] }, views });
  const results = await runAll(page, await openEngine(playground, page), [
    ...programs.map(([, text]) => requestFor(text, ["itree", "bytecode", "splices", "program"])),
    requestFor(FLAT.list[1](FLAT.list[0]), []),
    requestFor(RECURSIONS.println, []),
    requestFor(GROWTHS["List +"], []),
  ]);
  expect(results.map(({ stdout, stderr }, index) => [programs[index]?.[0], stdout || stderr])).toEqual([
    ...programs.map(([name]) => [name, "1\n"]),
    [undefined, "1\n"],
    [undefined, "Stack overflow.\n"],
    [undefined, "List too large: the limit is 67,108,864 elements.\n"],
  ]);
});

/** Gives the address of the worker's script. */
async function openEngine(playground, page) {
  const [worker] = await Promise.all([
    page.waitForEvent("worker", (started) => /\/worker-/.test(started.url())),
    playground.openExample("hello"),
  ]);
  await page.evaluate(COMLINK);
  return worker.url();
}

async function runAll(page, url, requests) {
  // JSON crosses to the page and back much faster than Playwright's own encoding.
  const runs = await page.evaluate(
    async ([url, requests]) => {
      const { wrap, proxy } = globalThis.Comlink;
      const engine = wrap(new Worker(url, { type: "module" }));
      const all = [];
      for (const request of JSON.parse(requests)) {
        const events = [];
        await new Promise((resolve, reject) => {
          const listener = (event) => {
            if (["output", "warning", "finished"].includes(event.type)) events.push(event);
            if (event.type === "finished") resolve(null);
          };
          engine.run(request, proxy(listener)).catch(reject);
        });
        all.push(events);
      }
      return JSON.stringify(all);
    },
    [url, JSON.stringify(requests)],
  );
  return JSON.parse(runs).map(resultOf);
}

function resultOf(events) {
  const written = { stdout: "", stderr: "" };
  for (const event of events) {
    if (event.type === "warning") written.stderr += `${formatDiagnostic(event.diagnostic, false)}\n`;
    for (const { stream, text } of event.chunks ?? []) written[stream] += text;
  }
  const { outcome } = events.at(-1);
  return { ...written, stderr: written.stderr + formatOutcome(outcome, false), status: exitStatus(outcome) };
}

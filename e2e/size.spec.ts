import { gzipSync } from "node:zlib";
import { expect, program } from "./playground";
import { type StaticHost, test } from "./static-host";

const FIRST_OUTPUT_BYTES = 300_000;
const WHOLE_VISIT_BYTES = 1_200_000;

test.use({ serviceWorkers: "block" });

/** Each file that the host was asked for counts once, as it does in a browser with a cache. */
function expectWithin(budget: number, { served, release }: StaticHost): void {
  const sizes = [...new Set(served)].map((path) => [path, gzipSync(release.get(path) ?? "").length] as const);
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  console.log(`${total} of ${budget} bytes`);
  expect(total, sizes.map(([path, size]) => `${size} ${path}`).join("\n")).toBeLessThanOrEqual(budget);
}

test("the first output needs no Monaco, and little else", async ({ playground, page, host }) => {
  // Whatever is asked for once the output is on the page gets no answer, and so cannot count.
  await page.route("**/assets/*", async (route) => {
    const shown = await page.evaluate(() => document.querySelector(".output-line") !== null).catch(() => true);
    if (!shown && !/\/editor-/.test(route.request().url())) await route.continue();
  });
  await page.goto("./", { waitUntil: "commit" });
  await expect(playground.outputLines.first()).toBeVisible();
  expect(host.served.filter((path) => /\/worker-/.test(path))).not.toEqual([]);
  await expect(playground.editor).toHaveCount(0);
  expectWithin(FIRST_OUTPUT_BYTES, host);
});

test("a visit that uses the editor, the stepper and a DSL stays small", async ({ playground, page, host }) => {
  await playground.openExample("door");
  await expect(playground.outputLines.first()).toBeVisible();
  await playground.openExample("power");
  await expect(playground.outputLines).toHaveText(["power3(5) = 125"]);
  await page.keyboard.press("F8");
  await expect(playground.pane("Splices")).toBeVisible();
  await playground.replaceSource(program("Sys::println($<[| 1 |]>)"));
  await playground.clickSource("println");
  await page.keyboard.press("ControlOrMeta+K");
  await page.keyboard.press("ControlOrMeta+I");
  await expect(page.locator(".monaco-hover:visible")).toContainText("println");
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("  Sys::pr");
  await expect(page.locator(".suggest-widget")).toContainText("println");
  await page.waitForLoadState("networkidle");
  expectWithin(WHOLE_VISIT_BYTES, host);
  const visited = [...new Set(host.served)];
  const isDialect = (path: string) => /\/dialect-/.test(path);
  expect([...host.release.keys()].some(isDialect)).toBe(true);
  expect(visited.filter(isDialect)).toEqual([]);
  // These words are only in HGMP's engine, grammar and derivation, and in MetaML's engine and grammar.
  const holding = (word: string, paths: string[]) =>
    paths.filter((path) => Buffer.from(host.release.get(path) ?? "").includes(word));
  for (const word of ["promote", "let↓", "LaTeX", "variablePattern", "andalso"]) {
    expect(holding(word, [...host.release.keys()]), word).not.toEqual([]);
    expect(holding(word, visited), word).toEqual([]);
  }
});

test("code that the text never names is fetched in mid-run, and nothing is printed twice", async ({ playground }) => {
  const lines = [
    'Sys::println("before")',
    'Sys::println(CEI.get_defn("dsl_" + "parse")("a", [["x", 0, 1]], [], [], "s ::= \\"ID\\"", "s")[0])',
  ];
  await playground.openCode(`import CEI\n${program(...lines)}`);
  await expect(playground.outputLines).toHaveText(["before", "s"]);
});

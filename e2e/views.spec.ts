import { readdirSync, readFileSync } from "node:fs";
import { expect, program, test } from "./playground";

const FAILURES = {
  "metaml-errors": "Finished with 3 errors",
  "dsl-errors": "Uncaught exception",
  "guessing-game": "Waiting for input",
  "hgmp-typed": "Compile error",
  traceback: "Uncaught exception",
  "staging-error": "Compile error",
};

test("the page opens on the power example, expanded, compiled and run, with every pane in view", async ({
  page,
  playground,
}) => {
  await page.goto("./");
  await expect(playground.outputLines).toHaveText(["power3(5) = 125"]);
  await expect(playground.pane("ITree").getByRole("option", { name: "return x * (x * (x * 1))" })).toBeInViewport();
  await expect(playground.pane("ITree").locator(".rows .generated").first()).toHaveText("func");
  await expect(playground.pane("Bytecode")).toContainText("expand_power(n, x)");
  await expect(playground.pane("Traceback")).toContainText("No errors.");

  for (const size of [
    { width: 1440, height: 900 },
    { width: 1024, height: 768 },
  ]) {
    await page.setViewportSize(size);
    for (const name of ["Source", "ITree", "Bytecode", "Output", "Traceback", "Splices"] as const) {
      await expect(playground.pane(name)).toBeInViewport({ ratio: 0.99 });
    }
    await expect(playground.editor).toContainText("func expand_power(n, x):");
    await expect(playground.pane("Splices").getByRole("option")).toContainText("$<mk_power(3)>");
  }
});

test("the ITree is also a tree of nodes and fields, which folds by pointer and by keyboard", async ({
  page,
  playground,
}) => {
  await playground.openCode("func main():\n  return 1 + 2\n");
  await playground.button("Tree").click();
  const items = playground.pane("ITree").getByRole("treeitem");
  const binary = items.filter({ hasText: "IBinary" });
  const operands = items.filter({ hasText: "IInt" });
  await expect(operands).toHaveText([/lhs IInt \w+ 1/, /rhs IInt \w+ 2/]);

  await binary.locator(".twisty").click();
  await expect(binary).toHaveAttribute("aria-expanded", "false");
  await expect(operands).toHaveCount(0);

  await binary.click();
  await expect.poll(() => playground.markedSource("source-lit")).toBe("1 + 2");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowDown");
  await expect(operands.first()).toHaveAttribute("aria-selected", "true");
});

test("bytecode shows names, constants and targets, and explains the opcode under the pointer", async ({
  playground,
}) => {
  await playground.openCode(program("count := 0", "while count < 3:", "  count += 1", 'Sys::println("done")'));
  const bytecode = playground.pane("Bytecode");
  await expect(bytecode).toContainText('"done"');
  await expect(bytecode).toContainText("println");
  await expect(bytecode.locator(".operand-jump").first()).toHaveText(/^→\d+$/);

  const comparison = bytecode.getByRole("option", { name: /count.* 3 fail→\d+/ });
  const listBox = await bytecode.getByRole("listbox").boundingBox();
  await comparison.hover();
  await expect(bytecode.getByRole("note")).toContainText(/fail/i);
  expect(await bytecode.getByRole("listbox").boundingBox()).toEqual(listBox);

  const target = comparison.locator(".operand-fail");
  const address = (await target.innerText()).replace("fail→", "");
  await target.click();
  await expect(bytecode.getByRole("option", { selected: true }).locator(".address")).toHaveText(address);
});

test("what a splice prints is marked as compile-time output", async ({ playground }) => {
  await playground.openExample("fib");
  await expect(playground.pane("Output").getByRole("log").locator(".phase-label, .output-line")).toHaveText([
    "At compile time",
    "Working out fib(20)...",
    "At run time",
    "Compiled in: 6765",
    "At run time: 6765",
  ]);
});

test("in small panes, long lines wrap, and the ITree opens at the generated code", async ({ page, playground }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  const padding = Array.from({ length: 60 }, (_, index) => `v${index} := ${index}\n`).join("");
  await playground.openCode(`${padding}${program(`Sys::println($<[| 6 * 7 |]>, "${"long ".repeat(30)}", 1)`)}`);
  await expect(playground.pane("ITree").locator(".rows .generated").first()).toBeInViewport();

  await playground.button("Hide Splices").click();
  await playground.pane("ITree").getByText("(", { exact: true }).last().click();
  await expect(playground.pane("Bytecode").locator(".operand-fail").last()).toBeInViewport({ ratio: 1 });
  for (const name of ["ITree", "Bytecode"] as const) {
    const list = playground.pane(name).getByRole("listbox");
    expect(await list.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  }
});

test("every example in the gallery runs to its end, and only those that mean to fail", async ({ page, playground }) => {
  await page.goto("./");
  const names = readdirSync("src/examples", { withFileTypes: true }).filter((entry) => entry.isDirectory());
  await playground.button("Examples").click();
  await expect(page.getByRole("option")).toHaveCount(names.length);
  await page.keyboard.press("Escape");
  for (const { name } of names) {
    const main = readdirSync(`src/examples/${name}`).find((file) => file.startsWith("main."));
    const firstLine = readFileSync(`src/examples/${name}/${main}`, "utf8").split("\n")[0];
    await playground.openExample(name);
    await expect(playground.editor).toContainText(firstLine);
    await expect(playground.status).toHaveText(FAILURES[name] ?? "Finished");
    if (name !== "staging-error") await expect(playground.outputLines.first()).toBeVisible();
  }
});

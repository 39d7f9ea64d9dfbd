import { expect, test } from "./playground";

test("source, ITree and bytecode each light the other two", async ({ playground }) => {
  await playground.openExample("power");
  const litInstructions = playground.pane("Bytecode").getByRole("option", { selected: true });

  await playground.clickSource("$c{x} * $c{rest}", "*");
  await expect.poll(() => playground.litCode()).toContain("x * (x * (x * 1))");
  await expect(litInstructions.filter({ hasText: "multiply" })).toHaveCount(3);

  await litInstructions.filter({ hasText: "multiply" }).first().click();
  await expect.poll(() => playground.litCode()).toBe("x * 1");
  await expect.poll(() => playground.markedSource("source-lit")).toBe("$c{x} * $c{rest}");

  await playground.pane("ITree").getByRole("option", { name: "if n == 0:" }).getByText("==").click();
  await expect.poll(() => playground.markedSource("source-lit")).toBe("n == 0");
  await expect(litInstructions).toHaveText([/equal.*n 0/]);
});

test("a frame has a location in each file, and each opens its file and selects its span", async ({ playground }) => {
  await playground.openExample("traceback");
  const traceback = playground.pane("Traceback");
  await expect(traceback).toContainText("User_Exception: Expected amount <= balance");
  const links = traceback.getByRole("listitem").last().getByRole("link");
  await expect(links).toHaveText([/^Checks\.cv:11:/, /^by way of main\.cv:10:/]);
  await expect(playground.editor).toBeVisible();

  await links.first().click();
  await expect(playground.activeTab).toHaveText("Checks.cv");
  expect(await playground.selectedSource()).toBe("raise Exceptions::User_Exception.new(${why})");
  await expect.poll(() => playground.litCode()).toMatch(/^raise .*"Expected amount <= balance"\)$/);
  await expect(playground.pane("Bytecode").getByRole("option", { selected: true })).toHaveText([/raise/]);

  await links.last().click();
  await expect(playground.activeTab).toContainText("main.cv");
  expect(await playground.selectedSource()).toContain("Checks::require([| &amount <= &balance |])");
});

test("generated code leads to the file that wrote it, and lights its traceback location", async ({
  page,
  playground,
}) => {
  await playground.openExample("traceback");
  await expect(playground.editor).toBeVisible();
  await playground.pane("ITree").locator(".generated", { hasText: "raise" }).click();
  await expect(playground.activeTab).toHaveText("Checks.cv");
  await expect(playground.pane("Traceback").getByRole("link", { name: /Checks\.cv/ })).toHaveAttribute(
    "aria-current",
    "true",
  );

  await page.getByRole("navigation").getByRole("button", { name: "main.cv:10" }).click();
  await expect.poll(() => playground.markedSource("source-lit")).toContain("Checks::require");
});

import { expect, type Playground, program, test } from "./playground";

const part = (playground: Playground, name: string) =>
  playground.pane("Splices").getByRole("article", { name, exact: true });
const lines = (playground: Playground, name: string) => part(playground, name).locator(".row");
const count = (playground: Playground) => playground.pane("Splices").locator(".step-count");
const shaded = async (playground: Playground, shade: string) =>
  (await playground.pane("ITree").locator(`.rows .${shade}`).allTextContents()).join("");

test("the power splice shows its parts, and stepping into it shows each quote", async ({ page, playground }) => {
  await playground.openExample("power");
  await playground.button("Start stepping").click();
  await expect(lines(playground, "Splice expression")).toHaveText(["mk_power(3)"]);
  await expect(part(playground, "Temporary module")).toContainText("Here because mk_power uses expand_power");
  await expect(part(playground, "Temporary module")).not.toContainText("func main");
  await expect(part(playground, "Returned tree")).toContainText("return x * (x * (x * 1))");
  await expect.poll(() => playground.markedSource("source-step")).toBe("$<mk_power(3)>");

  await page.keyboard.press("Enter");
  await expect(count(playground)).toHaveText("quote 1 of 6");
  await expect(lines(playground, "Result")).toHaveText(["x"]);
  for (const [result, quote] of [
    ["1", "[| 1 |]"],
    ["x * 1", "[| $c{x} * $c{rest} |]"],
    ["x * (x * 1)", "[| $c{x} * $c{rest} |]"],
  ]) {
    await playground.button("Next step").click();
    await expect(lines(playground, "Result")).toHaveText([result]);
    await expect.poll(() => playground.markedSource("source-inner-step")).toBe(quote);
  }
  await playground.button("Previous step").click();
  await expect(lines(playground, "Inserted")).toHaveText(["x", "1"]);
  await playground.button("Last step").click();
  await expect(lines(playground, "Result").first()).toHaveText("func (x):");
  await playground.button("Step out").click();
  await expect(part(playground, "In place")).toBeVisible();
  await playground.button("Show final program").click();
  await expect(count(playground)).toHaveText("not stepping");
});

test("each hygiene step shows the module as it stood, and what was renamed or captured", async ({
  page,
  playground,
}) => {
  await playground.openExample("hygiene");
  await playground.button("Next step").click();
  await expect.poll(() => shaded(playground, "this-step")).toBe("x₁ := 1");
  await playground.button("Next step").click();
  await expect(lines(playground, "Renamed")).toHaveText(["x", "x₂"]);
  await expect.poll(() => shaded(playground, "this-step")).toBe("x₂ := 2");
  expect(await shaded(playground, "earlier-step")).toBe("x₁ := 1");
  expect(await shaded(playground, "waiting")).toBe("$c<shared_x()>");

  const fresh = part(playground, "In place").locator(".fresh");
  await fresh.hover();
  await expect(page.getByRole("contentinfo")).toContainText(/x₂ is a fresh name.*shared_x/);
  await expect(playground.pane("ITree").locator(".binder")).toHaveText(["x₂"]);
  await playground.pane("Splices").getByLabel("Raw names").check();
  await expect(fresh).toHaveText(/^\$\$\d+\$\$x\$\$$/);
  await expect.poll(() => shaded(playground, "this-step")).toMatch(/^\$\$\d+\$\$x\$\$ := 2$/);

  await page.keyboard.press("ArrowRight");
  await expect(lines(playground, "Captured")).toHaveText(["x"]);
  await expect(playground.pane("ITree").locator(".rows .captured")).toHaveText(["x"]);
  await playground.button("First step").click();
  await expect(lines(playground, "Splice expression")).toHaveText(["private_x()"]);
  await playground.button("Step into 1 quote").click();
  await expect(lines(playground, "Fresh names")).toHaveText(["x", /^\$\$\d+\$\$x\$\$$/]);
  await expect(playground.pane("Splices").locator(".step-text")).toHaveText([/^\$\$\d+\$\$x\$\$ := 1$/]);
});

test("an original name shows its module, and its quote is lit in the other file", async ({ page, playground }) => {
  await playground.openExample("original-names");
  await playground.button("Next step").click();
  await expect(lines(playground, "In place")).toHaveText(['Greeter::decorate("Hello, world")']);
  await part(playground, "In place").getByText('"Hello, world"').hover();
  await expect(page.getByRole("navigation").getByRole("button")).toContainText([
    "insertion Greeter.cv:11",
    "splice main.cv:13",
  ]);
  await playground.button("Step into 1 quote").click();
  await expect(playground.activeTab).toHaveText("Greeter.cv");
  await expect.poll(() => playground.markedSource("source-inner-step")).toBe("[| decorate(${text}) |]");
  await expect(lines(playground, "Inserted")).toHaveText(['"Hello, world"']);
  await playground.button("Step out").click();
  await expect(playground.activeTab).toContainText("main.cv");
});

test("a splice that raises is a step with its error, and the steps before it remain", async ({ playground }) => {
  await playground.openCode(program("a := $<[| 1 |]>", "b := $<[][3]>", "c := $<[| 3 |]>"));
  await playground.button("Show the step that failed").click();
  await expect(count(playground)).toHaveText("step 2 of 2");
  await expect(part(playground, "Error")).toContainText("Bounds_Exception");
  expect(await shaded(playground, "this-step.failed")).toBe("$<[][3]>");
  await playground.button("Previous step").click();
  await expect(lines(playground, "In place")).toHaveText(["1"]);
});

for (const [name, code] of [
  ["a staging error", program("n := 3", "$<n>")],
  ["a forward reference", "x := $<n()>\nfunc n():\n  return [| 1 |]\n"],
]) {
  test(`${name} opens its temporary module, though Splices was closed`, async ({ page, playground }) => {
    await page.goto("./");
    await playground.button("Hide Splices").click();
    await playground.openCode(code);
    await playground.button("Open the temporary module").click();
    await expect(part(playground, "Temporary module")).toHaveAttribute("aria-current", "true");
    await expect(part(playground, "Temporary module")).toContainText("return n");
  });
}

test("a margin mark goes to its step, which survives an edit and a program that loops", async ({ playground }) => {
  const body = ["b := $<[| 2 |]>", "c := $<[| 3 |]>", "while 1:", "  pass"];
  await playground.openCode(program(...body));
  await playground.pane("Source").locator(".splice-mark").nth(1).click();
  await expect(lines(playground, "In place")).toHaveText(["3"]);
  await playground.replaceSource(program("a := $<[| 1 |]>", ...body));
  await expect(count(playground)).toHaveText("step 3 of 3");
  await playground.button("Stop").click();
  await playground.button("Previous step").click();
  await expect(lines(playground, "In place")).toHaveText(["2"]);
});

test("the expansion opens as a program, and both ways back keep the visitor's edits", async ({ page, playground }) => {
  await playground.openExample("original-names");
  await playground.replaceSource('import Sys, Greeter\nfunc main():\n  Sys::println($<Greeter::greeting("me")>)\n');
  await expect(playground.outputLines).toHaveText(["*** Hello, me ***"]);
  for (const back of [() => playground.button("Back to the original").click(), () => page.goBack()]) {
    await playground.button("Open as program").click();
    await expect(playground.editor).toContainText('decorate("Hello, me")');
    await expect(playground.editor).not.toContainText("$<");
    await expect(playground.outputLines).toHaveText(["*** Hello, me ***"]);
    await back();
    await expect(playground.editor).toContainText('$<Greeter::greeting("me")>');
  }
});

test("a module with 1,000 splices draws only the steps in view, and goes to any of them", async ({ playground }) => {
  await playground.openCode(program(...Array.from({ length: 1000 }, (_, n) => `v := $<[| ${n + 1} |]>`)));
  await playground.button("Last step").click();
  await expect(count(playground)).toHaveText("step 1,000 of 1,000");
  await expect(playground.pane("ITree").locator(".rows .this-step", { hasText: "1000" })).toBeInViewport();
  await playground.pane("Splices").getByRole("slider").fill("500");
  await expect(lines(playground, "In place")).toHaveText(["500"]);
  await expect(playground.pane("ITree").locator(".rows .this-step", { hasText: "500" })).toBeInViewport();
  await expect(playground.pane("Splices").getByRole("option", { selected: true })).toBeInViewport();
  expect(await playground.pane("Splices").getByRole("option").count()).toBeLessThan(60);
});

test("a splice with more quotes than are recorded says so, and can be stepped through", async ({ playground }) => {
  const macro = "import CEI\nfunc f():\n  for i := 0.iter_to(20000):\n    t := [| ${CEI::lift(i)} |]\n  return t\n";
  await playground.openCode(macro + program("Sys::println($<f()>)"));
  await playground.button("Next step").click();
  await expect(playground.pane("Splices").getByRole("note")).toHaveText(
    "There were too many quotes to record them all.",
  );
  await playground.button("Step into 20,000 quotes").click();
  await expect(playground.pane("Splices").getByRole("note").last()).toContainText("of 20,000 quotes were recorded");
  await playground.pane("Splices").getByRole("slider").fill("700");
  await expect(lines(playground, "Result")).toHaveText(["699"]);
});

test("F8 and Shift+F8 step while the editor has the focus", async ({ page, playground }) => {
  await playground.openCode(program("a := $<[| 1 |]>", "b := $<[| 2 |]>"));
  await playground.button("Start stepping").waitFor();
  await playground.clickSource("import Sys");
  for (const [key, place] of [
    ["F8", "step 1 of 2"],
    ["F8", "step 2 of 2"],
    ["Shift+F8", "step 1 of 2"],
  ]) {
    await page.keyboard.press(key);
    await expect(count(playground)).toHaveText(place);
  }
});

test("the default example's splice is in view on a small laptop", async ({ page, playground }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto("./");
  await expect(playground.editor.locator(".view-line", { hasText: "$<mk_power(3)>" })).toBeInViewport({ ratio: 0.9 });
});

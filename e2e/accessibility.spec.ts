import { audit } from "./audit";
import { expect, program, test } from "./playground";

test.describe("axe finds no serious fault", () => {
  test.slow();

  test("at first, in errors, or waiting for input", async ({ page, playground }) => {
    await page.goto("./");
    await expect(playground.editor).toBeVisible();
    await audit(page, "default");
    await playground.replaceSource(program("Sys::println(unknown)"));
    await expect(playground.status).toHaveText("Compile error");
    await audit(page, "error");
    await playground.openExample("traceback");
    await expect(playground.status).toHaveText("Uncaught exception");
    await playground.pane("Traceback").getByRole("link").first().click();
    await audit(page, "traceback");
    await playground.openExample("guessing-game");
    await expect(playground.status).toHaveText("Waiting for input");
    await audit(page, "waiting");
  });

  test("while stepping", async ({ page, playground }) => {
    for (const [example, sign] of [
      ["swap", ".fresh"],
      ["door", "[data-kind=tokens]"],
    ]) {
      await playground.openExample(example);
      await playground.button("Start stepping").click();
      await expect(playground.pane("Splices").locator(sign).first()).toBeVisible();
      await audit(page, example);
    }
  });

  test("in the dialogs, the tour and the embedded page", async ({ page, playground }) => {
    await playground.openCode(program("Sys::println(1)"));
    await playground.replaceSource(program("Sys::println(2)"));
    for (const name of ["Share", "Examples", "File", "Keys"]) {
      await playground.button(name).press("Enter");
      if (name === "File") await page.getByRole("menuitem", { name: "Recent" }).press("Enter");
      await expect(page.getByRole("dialog")).toBeVisible();
      await audit(page, name, "[role=dialog]");
      await page.keyboard.press("Escape");
      await expect.soft(playground.button(name)).toBeFocused();
    }
    await playground.button("Tour").press("Enter");
    await expect(playground.outputLines.first()).toContainText(/hello/i);
    await audit(page, "tour");
    await page.goto("./?embed#example=power");
    await expect(playground.outputLines.first()).toBeVisible();
    await audit(page, "embed");
  });

  test("on a phone", async ({ page, playground }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await playground.openExample("traceback");
    await expect(playground.status).toHaveText("Uncaught exception");
    await audit(page, "editor");
    await playground.openExample("swap");
    await page.getByRole("tab", { name: "Splices" }).click();
    await playground.button("Start stepping").click();
    await expect(playground.pane("Splices").getByRole("article").first()).toBeVisible();
    await audit(page, "stepper");
  });
});

test("the keyboard gets into and out of both editors, and around the page", async ({ page, playground }) => {
  const wayOut = page.getByText("Esc then Tab leaves the editor");
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await playground.openCode(program("Sys::println(1)"));
  await expect(playground.editor).toBeVisible();
  await press("F6", "Tab");
  await expect(wayOut).toBeVisible();
  await press("Escape", "Tab");
  await expect(wayOut).toBeHidden();
  await expect(page.locator(":focus")).not.toHaveCSS("background-color", "rgba(0, 0, 0, 0)");
  await press("F6", "F6");
  await expect(playground.pane("ITree").locator(":focus")).toHaveCSS("outline-style", "solid");

  await playground.button("Hide ITree").press("Enter");
  await press("Enter");
  await page.getByRole("menuitemcheckbox", { name: "ITree", checked: false }).press("Enter");
  await press("Escape");
  await expect(playground.pane("ITree")).toBeVisible();

  await playground.button("Keys").press("Enter");
  await expect(page.getByRole("dialog", { name: "Keys" })).toContainText("Next or previous pane");
  await press("Escape");
  await expect(playground.button("Keys")).toBeFocused();

  await page.setViewportSize({ width: 390, height: 844 });
  await expect(page.getByRole("tablist", { name: "Panes" })).toBeVisible();
  await press("F6", "Tab");
  await expect(wayOut).toBeVisible();
  await press("Escape", "Tab");
  await expect(wayOut).toBeHidden();
  await page.getByRole("tab", { name: "Source" }).press("ArrowRight");
  await expect(page.getByRole("tab", { name: "Output" })).toBeFocused();
  await expect(playground.pane("Output")).toBeVisible();
});

test("Output makes room for input, and gives it back to an error", async ({ playground }) => {
  const height = async (name: "Output" | "Traceback") => (await playground.pane(name).boundingBox())?.height ?? 0;
  await playground.openExample("guessing-game");
  await expect.poll(() => height("Output")).toBeGreaterThan(380);
  await playground.openExample("traceback");
  await expect.poll(() => height("Traceback")).toBeGreaterThan(240);
});

import type { Page } from "@playwright/test";
import { expect, program, test } from "./playground";

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

const tab = (page: Page, name: string) => page.getByRole("tablist", { name: "Panes" }).getByRole("tab", { name });
const field = (page: Page) => page.getByRole("textbox", { name: "Program text" });

/** What sticks out of the screen, other than the content of something that scrolls sideways by design. */
function overflowing(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    [...document.querySelectorAll(".app *")]
      .filter(
        (element) => !element.closest(".symbol-keys, .rows, .trail, .tabs, .monaco-editor, .plain-sheet, .step-column"),
      )
      .filter((element) => element.getBoundingClientRect().right > document.documentElement.clientWidth + 1)
      .map((element) => element.outerHTML.slice(0, 80)),
  );
}

test("a program is written by touch, without Monaco", async ({ page, playground }) => {
  await playground.openCode("import Sys\nfunc main():");
  await field(page).tap();
  await expect(field(page)).toHaveCSS("font-size", "16px");
  await expect(field(page)).toHaveAttribute("autocorrect", "off");
  await expect(field(page)).toHaveAttribute("spellcheck", "false");
  await page.keyboard.type("\nx ");
  await playground.button(":=").tap();
  await page.keyboard.type(" 6\nSys");
  for (const key of ["::", "println", "()", "x * y"]) {
    if (/\w/.test(key)) await page.keyboard.type(key);
    else await playground.button(key).tap();
  }
  await expect(field(page)).toHaveValue("import Sys\nfunc main():\n  x := 6\n  Sys::println(x * y)");

  await expect(playground.pane("Source").getByRole("button", { name: /^main.cv:4 .*y/ })).toBeVisible();
  await expect(page.locator(".source-error")).toHaveText("y");
  await expect(tab(page, "Traceback")).toHaveAccessibleName("Traceback has an error");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("7");
  await expect(playground.button("42")).toBeVisible();
  await expect(tab(page, "Output")).toHaveAccessibleName("Output has new lines");

  await playground.button("Outdent").tap();
  await expect(field(page)).toHaveValue(/\nSys::println\(x \* 7\)$/);
  await page.keyboard.press("ControlOrMeta+Z");
  await playground.button("Indent").tap();
  await expect(field(page)).toHaveValue(/\n {4}Sys::println\(x \* 7\)$/);
  await playground.button("Outdent").tap();

  await playground.button("Run").tap();
  await expect(playground.outputLines).toHaveText(["42"]);
  await expect(tab(page, "Output")).toHaveAccessibleName("Output");
  expect(await page.evaluate(() => "MonacoEnvironment" in window)).toBe(false);
});

test("a location leads to its place in Source", async ({ page, playground }) => {
  await playground.openCode(program(...Array(60).fill("pass"), "[][0]"));
  await playground
    .pane("Source")
    .getByRole("button", { name: /^main.cv:63/ })
    .tap();
  await playground.pane("Traceback").getByRole("link").tap();
  await expect(tab(page, "Source")).toHaveAttribute("aria-selected", "true");
  await expect(page.locator(".source-lit").first()).toBeInViewport();
  expect((await page.locator(".source-lit").allTextContents()).join("")).toBe("[][0]");
});

test("the stepper works, and nothing overflows on a phone or a tablet", async ({ page, playground }) => {
  await playground.openExample("door");
  await tab(page, "Splices").tap();
  await playground.button("Start stepping").tap();
  await expect(playground.pane("Splices").getByRole("article").first()).toBeInViewport();
  for (const name of ["Output", "Traceback", "Splices", "ITree", "Bytecode", "Source"]) {
    await tab(page, name).tap();
    await expect(page.getByRole("region", { name, exact: true })).toBeVisible();
    expect(await overflowing(page)).toEqual([]);
  }
  await expect(page.locator(".source-step").first()).toBeInViewport();
  await playground.button("Done").tap();
  await expect(page.locator(".source-step")).toHaveCount(0);

  for (const [width, height] of [
    [768, 1024],
    [1024, 768],
    [1440, 900],
  ]) {
    await page.setViewportSize({ width, height });
    await expect(playground.pane("Bytecode")).toBeVisible();
    await expect(field(page)).toBeVisible();
    expect(await overflowing(page)).toEqual([]);
    expect((await page.getByRole("banner").boundingBox())?.height).toBeLessThan(60);
  }
});

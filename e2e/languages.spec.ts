import type { Page } from "@playwright/test";
import FROZEN from "../src/share/format/frozen-links.json" with { type: "json" };
import { audit } from "./audit";
import { expect, test } from "./playground";

const picker = (page: Page) => page.getByRole("button", { name: /^Language/ });
const typed = (page: Page) => page.getByRole("checkbox", { name: "Typed" });
const frozen = (name: string) => FROZEN.find((link) => link.name === name)?.fragment;

const OLD_STYLE = "import Sys\nfunc one(): return [| 1 |]\nfunc main():\n  Sys.println($<<one()>> + 2004)\n";

test("pasted 2005 code offers its dialect, and each language keeps its own work", async ({ page, playground }) => {
  await playground.openCode(OLD_STYLE);
  await playground
    .pane("Traceback")
    .getByRole("button", { name: /2005 dialect/ })
    .click();
  await expect(playground.outputLines).toHaveText(["2005"]);
  await expect(picker(page)).toHaveAccessibleName("Language: Converge (2005 dialect)");

  await playground.chooseLanguage("Converge");
  await expect(playground.status).toHaveText("Compile error");
  await playground.clickSource("func one", "return");
  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.locator(".action-widget").first()).toContainText("2005 dialect");
  await page.keyboard.press("Enter");
  await expect(playground.status).toHaveText("Finished");

  await picker(page).press("Enter");
  await expect(page.getByRole("menuitemradio", { checked: true })).toHaveAccessibleName("Converge (2005 dialect)");
  await audit(page, "the language menu", ".menu");
  await page.keyboard.press("End");
  await expect(page.getByRole("menuitemradio", { name: "MetaML" })).toBeFocused();
  await page.keyboard.press("ArrowUp");
  await expect(page.getByRole("menuitemradio", { name: "HGMP calculus" })).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(playground.outputLines).toHaveText(["42"]);
  await expect(playground.activeTab).toHaveText("main.hgmp");
  await expect(playground.pane("Derivation")).toBeVisible();
  await expect(playground.pane("Bytecode")).toHaveCount(0);
  await page.keyboard.press("F8");
  await expect(playground.pane("Splices").locator(".step-part").first()).toBeVisible();
  expect(await page.locator(".workspace").innerText()).not.toMatch(/splice|ITree|Sys::|Raw names|Open as program/i);

  await playground.replaceSource('if true then 7 else "x"');
  await expect(playground.outputLines).toHaveText(["7"]);
  await typed(page).check();
  await expect(playground.pane("Traceback")).toContainText("String");

  await page.reload();
  await expect(typed(page)).toBeChecked();
  await playground.chooseLanguage("Converge (2005 dialect)");
  await expect(playground.outputLines).toHaveText(["2005"]);
  await playground.button("File").click();
  await page.getByRole("menuitem", { name: "Recent work" }).click();
  await expect(page.locator(".draft small")).toHaveText([/HGMP calculus, typed/, /2005 dialect/]);
});

test("marks keep to their code while it is typed, and leave the cursor alone", async ({ page, playground }) => {
  await page.goto(`./${frozen("typed HGMP")}`);
  await expect(playground.outputLines).toHaveText(["42"]);
  await playground.replaceSource("1 +\ndown{lift(20 + 1)}");
  await expect(playground.outputLines).toHaveText(["22"]);
  await expect.poll(() => playground.markedSource("level-below-1")).toContain("lift(20 + 1)");
  await expect(page.locator(".level-legend")).toContainText("compile time");
  const note = page.locator(".monaco-editor .source-note").first();
  const top = async () => (await note.boundingBox())?.y ?? 0;
  const before = await top();
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.type("2 *\n");
  await expect.poll(top).toBe(before + 20);
  await page.keyboard.type("3");
  await expect(playground.outputLines).toHaveText(["83"]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("the picker fits, and an embedded link keeps its language", async ({ page, playground }) => {
    await page.goto(`./${frozen("2005 dialect")}`);
    await expect(page.locator(".result-strip")).toHaveText("2005");
    await playground.chooseLanguage("HGMP calculus");
    await expect(page.locator(".result-strip")).toHaveText("42");
    await expect(page.locator(".painted-text .code-meta").first()).toBeVisible();
    await expect(page.getByRole("tab", { name: "Derivation" })).toBeInViewport({ ratio: 1 });
    await expect(typed(page)).toBeInViewport({ ratio: 1 });
    await audit(page, "the calculus on a phone");
    // The calculus has the fullest toolbar, which must still take one row on a small tablet.
    await page.setViewportSize({ width: 744, height: 1133 });
    await expect.poll(async () => (await page.getByRole("banner").boundingBox())?.height).toBeLessThan(60);
    await page.setViewportSize({ width: 360, height: 740 });

    await page.goto(`./?embed${frozen("typed HGMP")}`);
    await expect(playground.outputLines).toHaveText(["42"]);
    await expect(typed(page)).toBeChecked();
    await expect(playground.button("Derivation")).toBeVisible();
  });
});

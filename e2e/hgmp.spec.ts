import { readFileSync } from "node:fs";
import { audit } from "./audit";
import { expect, test } from "./playground";

test("the derivation folds, follows the source and is exported, and the stepper replays each downML", async ({
  page,
  playground,
}) => {
  await playground.openExample("hgmp-power");
  await expect(playground.outputLines).toHaveText(["189"]);
  const pane = playground.pane("Derivation");
  const selected = pane.getByRole("treeitem", { selected: true });

  const downML = pane.getByRole("treeitem", { name: /^DownML ct/ });
  await expect(downML).toHaveText("DownML ct: ↓{«power» 3} ⇓ct λx. x × (x × x)");
  await downML.click();
  await expect.poll(() => playground.markedSource("source-lit")).toBe("down{power 3}");
  expect(await playground.litCode()).toBe("\\x. x * (x * x)");
  await audit(page, "a derivation", "[aria-label=Derivation]");

  await page.keyboard.press("ArrowLeft");
  await expect(downML).toHaveAttribute("aria-expanded", "false");
  await page.keyboard.press("Space");
  await page.keyboard.press("ArrowUp");
  await expect(selected).toContainText("Lam dl: ");

  await playground.button("Run time").click();
  await playground.clickSource("cube 4 + cube 5", "5");
  await expect(selected.first()).toHaveText("Const: 5 ⇓λ 5");

  await playground.button("Copy as LaTeX").click();
  const download = page.waitForEvent("download");
  await playground.button("Download as LaTeX").click();
  const latex = readFileSync(await (await download).path(), "utf8");
  expect(latex).toMatch(/^\\documentclass[\s\S]*\\rulename\{DownML ct\}[\s\S]*\\end\{document\}\n$/);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(latex);

  await playground.button("Start stepping").click();
  await playground.button("Next step").click();
  await playground.button("Next step").click();
  await expect(page.getByRole("article", { name: "Term put in place (⇓dl)" })).toContainText("\\x. x * (x * x)");
});

test("the derivation opens where a term fails its check or gets stuck", async ({ page, playground }) => {
  await playground.openExample("hgmp-typed");
  const pane = playground.pane("Derivation");
  const item = (name: RegExp) => pane.getByRole("treeitem", { name });
  await expect(item(/Type error in the check of the compiled program/)).toBeVisible();

  await page.getByRole("checkbox", { name: "Typed" }).uncheck();
  await expect(item(/^Add:.*Stuck at run time/)).toBeVisible();

  await playground.replaceSource("down{(rec f. \\n. if n = 0 then 1 + true else 1 + f (n - 1)) 50}");
  await expect(item(/Stuck at compile time/)).toBeInViewport();
  await expect(pane).not.toContainText("Old result");
  await audit(page, "a stuck derivation", "[aria-label=Derivation]");
  await playground.button("To the conclusion").click();
  await expect(item(/^DownML ct/)).toBeInViewport();
});

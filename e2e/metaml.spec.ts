import type { Page } from "@playwright/test";
import FROZEN from "../src/share/format/frozen-links.json" with { type: "json" };
import { audit } from "./audit";
import { expect, test } from "./playground";

const LINK = FROZEN.find(({ name }) => name === "MetaML")?.fragment;
const notes = (page: Page) => page.locator(".source-note");

const POWER = `fun power 0 x = <1>
  | power n x = <~x * ~(power (n - 1) x)>;
val square = <fn y => ~(power 2 <y>)>;
run <~square 7>;
`;

test("replies, tints, types, generated code and steps all follow the source", async ({ page, playground }) => {
  await page.goto(`./${LINK}`);
  await expect(notes(page)).toHaveText(["val z = <27 %- 15> : <int>", "val it = 12 : int"]);
  await expect(page.getByRole("region", { name: /Bytecode|Derivation/ })).toHaveCount(0);

  await playground.replaceSource(POWER);
  await expect(notes(page).last()).toHaveText("val it = 49 : int");
  await expect.poll(() => playground.markedSource("level-above-1")).toBe("<1>< * ><fn y => <y>>< 7>");
  await playground.clickSource("val square", "power");
  await page.keyboard.press("ControlOrMeta+K");
  await page.keyboard.press("ControlOrMeta+I");
  await expect(page.locator(".monaco-hover:visible")).toContainText(/power\s:\sint\s->\s<int>\s->\s<int>/);
  await page.keyboard.press("Escape");

  await playground.pane("ITree").getByText("1", { exact: true }).first().click();
  await expect.poll(() => playground.markedSource("source-lit")).toBe("1");

  const steps = playground.pane("Splices");
  await steps.getByRole("option", { name: /Safe beta/ }).click();
  await expect(page.getByRole("article", { name: "Before" })).toContainText("(fn a => a %* (a %* 1)) 7");
  await expect(page.getByRole("article", { name: "After" })).toContainText("7 %* (7 %* 1)");
  await playground.button("Next step").click();
  await expect(page.getByRole("article", { name: "Value" })).toContainText("49");
  await audit(page, "a step of MetaML");
});

test("errors leave later declarations to run, and an endless one leaves the earlier replies", async ({
  page,
  playground,
}) => {
  await page.goto(`./${LINK}`);
  await playground.replaceSource(`<23> + 2;
val = 1;
fun down 0 = 1 div 0 | down n = 1 + down (n - 1);
down 3;
fun sum 0 = 0 | sum n = n + sum (n - 1);
sum 100000;
`);
  await expect(playground.status).toHaveText("Finished with 3 errors");
  await expect(notes(page).last()).toHaveText("val it = 5000050000 : int");
  await expect(page.locator(".source-note.failed")).toHaveCount(3);
  await expect(page.locator(".squiggly-error")).toHaveCount(3);
  const problems = playground.pane("Traceback").getByRole("article");
  await expect(problems).toHaveText([/<int>/, /=/, /Div.*Most recent call last.*down/]);
  await audit(page, "MetaML's errors");

  await playground.replaceSource("val x = <1>;\nfun loop () = loop ();\nloop ();\n");
  await expect(notes(page)).toHaveText(["val x = <1> : <int>", /^val loop = fn/]);
  await expect(playground.status).toHaveText("Running…");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("an opened file chooses the language, and an embedded link keeps it", async ({ page, playground }) => {
    await page.goto("./");
    await playground.button("File").click();
    const chooser = page.waitForEvent("filechooser");
    await page.getByRole("menuitem", { name: /^Open files/ }).click();
    const buffer = Buffer.from("\ufeff-| run <1 + 2>;\r\n");
    await (await chooser).setFiles({ name: "Sum.MML", mimeType: "text/plain", buffer });
    await expect(notes(page)).toHaveText("1 val it = 3 : int");
    await expect(page.getByRole("tab", { name: /Bytecode/ })).toHaveCount(0);
    await expect(page.getByRole("tab", { name: "Generated" })).toBeInViewport({ ratio: 1 });
    await audit(page, "MetaML on a phone");

    await page.goto(`./?embed${LINK}`);
    await expect(playground.outputLines).toHaveText(["val z = <27 %- 15> : <int>", "val it = 12 : int"]);
  });
});

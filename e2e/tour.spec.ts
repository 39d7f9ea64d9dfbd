import { readdirSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, program, test } from "./playground";

const LESSON_COUNT = readdirSync("src/tour/programs").length;
const tourOf = (page) => page.getByRole("complementary", { name: "Tour" });

// How the lessons that go wrong on purpose end, before and after their edit.
const ENDINGS = {
  exceptions: ["Finished", "Uncaught exception"],
  stages: ["Finished", "Compile error"],
  "generated-errors": ["Uncaught exception", "Finished"],
  "dsl-errors": ["Finished", "Compile error"],
  "capture-metaml": ["Finished", "Finished with 1 error"],
  "ill-typed-converge": ["Finished", "Uncaught exception"],
  "ill-typed-hgmp": ["Finished", "Compile error"],
  "ill-typed-metaml": ["Finished with 1 error", "Finished"],
};
// What the lessons say is to be seen, other than output.
const SIGHTS = {
  failure: ["Bytecode", "fail→"],
  splices: ["ITree", "Sys::println(55)"],
  "quasi-quotes": ["ITree", '"Value: ", 2 + 3'],
  insertions: ["ITree", "(1 + 2) * (1 + 2)"],
  "building-code": ["Splices", "Start stepping"],
  hygiene: ["ITree", /n(₁|1) := 2/],
  "original-names": ["ITree", 'Banner::decorate("theirs")'],
  "generated-errors": ["Traceback", /\$c\{total\} \/ \$c\{count\}.*\$c<mean/],
  "dsl-blocks": ["ITree", '["2 lemons", "a bag of flour"]'],
  grammars: ["ITree", "Dict{"],
  "dsl-errors": ["ITree", "grams := 2300"],
  "power-converge": ["ITree", "x * (x * (x * 1))"],
  "power-hgmp": ["ITree", "x * (x * (x * 1))"],
  "power-metaml": ["ITree", "a %* (a %* (a %* 1))"],
  "capture-converge": ["ITree", /return x(₁|1) \+ x/],
  "capture-hgmp": ["ITree", "x. x + x"],
  "capture-metaml": ["ITree", "fn c => c %+ a"],
  "ill-typed-converge": ["ITree", "println(40 + 2)"],
  "ill-typed-hgmp": ["ITree", "40 + 2"],
  "ill-typed-metaml": ["Traceback", '"two"'],
};

async function seriousFaults(page, selector) {
  const { violations } = await new AxeBuilder({ page }).include(selector).analyze();
  return violations.filter(({ impact }) => impact === "serious" || impact === "critical").map(({ id }) => id);
}

test("a new visitor is invited, goes through every lesson and its edit, and ends in the gallery", async ({
  page,
  playground,
}) => {
  test.slow();
  await page.goto("./");
  await playground.button("Take the tour").click();
  const progress = tourOf(page).getByRole("progressbar");
  for (let number = 1; number <= LESSON_COUNT; number++) {
    await expect(progress).toHaveAttribute("value", `${number}`);
    const name = page.url().split("#tour=")[1];
    const [before, after] = ENDINGS[name] ?? ["Finished", "Finished"];
    await expect(playground.status).toHaveText(before);
    if (SIGHTS[name]) await expect(playground.pane(SIGHTS[name][0])).toContainText(SIGHTS[name][1]);
    if (before === "Finished") await expect(playground.outputLines.first()).toBeVisible();
    const output = await playground.pane("Output").textContent();
    await playground.button("Do it for me").click();
    await expect(playground.pane("Output")).not.toHaveText(output);
    await expect(playground.status).toHaveText(after);
    await playground.button(number < LESSON_COUNT ? "Next" : "Finish").click();
  }
  await expect(page.getByRole("dialog", { name: "Examples" })).toBeVisible();
  await expect(page.getByRole("combobox")).toBeFocused();
});

test("a lesson keeps its edits through Back and a reload, and the tour can be left and resumed", async ({
  page,
  playground,
}) => {
  const tour = tourOf(page);
  await page.goto("./#tour=splices");
  await expect(playground.pane("ITree")).toBeVisible();
  await expect(playground.pane("Bytecode")).toBeHidden();
  await playground.button("Hide ITree").click();
  await tour.getByRole("button", { name: "ITree" }).click();
  await expect(playground.pane("ITree")).toBeVisible();
  expect(await seriousFaults(page, ".lesson")).toEqual([]);

  await playground.replaceSource(program('Sys::println("mine")'));
  await expect(playground.button("Do it for me")).toBeDisabled();
  await playground.button("Next").click();
  await expect(tour.getByRole("heading", { level: 2 })).toHaveText("Quasi-quotes");
  await page.goBack();
  for (const arrive of [() => {}, () => page.reload(), () => page.reload()]) {
    await arrive();
    await expect(tour.getByRole("heading", { level: 2 })).toHaveText("Splices");
    await expect(playground.outputLines).toHaveText(["mine"]);
  }

  await playground.button("Contents").click();
  await expect(tour.getByRole("img", { name: "seen" })).toHaveCount(2);
  await tour.getByRole("link", { name: "Classes" }).click();
  await expect(playground.outputLines).toHaveText(["Nemo: ...", "Rex: Woof"]);
  await playground.button("Leave the tour").click();
  await expect(tour).toBeHidden();
  await expect(playground.pane("Bytecode")).toBeVisible();
  await expect(playground.button("Tour")).toBeFocused();
  await page.reload();
  await playground.button("Tour").click();
  await expect(page).toHaveURL(/#tour=classes$/);
  await expect(tour).toBeVisible();

  await page.goto("./#tour=nothing");
  await expect(page.getByText("The tour has no lesson called “nothing”.")).toBeVisible();
  await playground.openExample("power");
  await expect(tour).toBeHidden();
  await expect(playground.button("Take the tour")).toBeHidden();
});

test("a program is one click from its other languages, whose panes the lesson names", async ({ page, playground }) => {
  const tour = tourOf(page);
  await page.goto("./#tour=capture-converge");
  for (const [language, pane, answer] of [
    ["MetaML", "Generated", "val it = 101 : int"],
    ["Calculus", "Term", "2"],
    ["Converge", "ITree", "101"],
  ]) {
    const variant = tour.getByRole("button", { name: language });
    await variant.click();
    await expect(playground.outputLines.last()).toHaveText(answer);
    await expect(variant).toHaveAttribute("aria-pressed", "true");
    await expect(variant).toBeFocused();
    await expect(tour.getByRole("button", { name: pane })).toBeVisible();
    await expect(playground.pane("ITree").getByRole("heading", { name: pane })).toBeVisible();
    await expect(tour).toContainText("24 of 25");
  }
  expect(await seriousFaults(page, ".lesson")).toEqual([]);
});

test("the gallery searches code, works by keyboard, and says when nothing matches", async ({ page, playground }) => {
  await page.goto("./");
  await playground.button("Dismiss the invitation").click();
  await page.reload();
  await playground.button("Examples").click();
  const search = page.getByRole("combobox", { name: "Search the examples" });
  await search.fill("zebra");
  await expect(page.getByRole("dialog")).toContainText("No example has “zebra”.");
  await page.keyboard.press("Escape");
  await expect(playground.button("Examples")).toBeFocused();
  await expect(playground.button("Take the tour")).toBeHidden();

  await page.keyboard.press("Enter");
  await search.fill("yield");
  await expect(page.getByRole("option")).toHaveText([/^Generators/, /^Eight queens.*for yield solve/]);
  expect(await seriousFaults(page, ".gallery")).toEqual([]);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/#example=queens$/);
  await expect(playground.editor).toContainText("Place queens");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a pane's name switches to its tab, and the lesson folds away", async ({ page, playground }) => {
    await page.goto("./#tour=hello");
    await playground.button("Do it for me").tap();
    await tourOf(page).getByRole("button", { name: "Output" }).tap();
    await expect(playground.outputLines).toHaveText(["Hello, Converge!"]);
    await playground.button("Change it back").tap();
    await expect(playground.outputLines).toHaveText(["Hello, world!"]);
    await playground.button("Fold the lesson away").tap();
    expect((await tourOf(page).boundingBox()).height).toBeLessThan(50);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});

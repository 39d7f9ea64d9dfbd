import { expect, program, test } from "./playground";

test("the editor colours Converge, indents after a colon and toggles comments", async ({ page, playground }) => {
  await playground.openCode(program('Sys::println("a")'));
  await playground.clickSource("println");
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("func f():\nif 1:\nreturn [| 1 |]");
  await page.keyboard.press("ControlOrMeta+/");
  await page.keyboard.press("ControlOrMeta+A");
  expect(await playground.selectedSource()).toContain("func f():\n  if 1:\n    // return [| 1 |]");

  const colourOf = (text: string) =>
    playground.editor
      .getByText(text)
      .last()
      .evaluate((token) => getComputedStyle(token).color);
  await expect
    .poll(async () => new Set(await Promise.all(["import", "main", '"a"', "// return"].map(colourOf))).size)
    .toBe(4);
});

test("a mistake is underlined as it is typed, with its message and hint", async ({ page, playground }) => {
  await playground.openCode(program("total := 1", "Sys::println(total)"));
  await playground.clickSource("println(total)", "al)");
  await page.keyboard.press("Delete");
  await expect.poll(() => playground.markedSource("squiggly-error")).toBe("totl");
  await expect(playground.pane("Traceback")).toContainText(/Unknown variable 'totl'.*'total'/);

  await page.keyboard.press("ControlOrMeta+K");
  await page.keyboard.press("ControlOrMeta+I");
  await expect(page.locator(".monaco-hover").filter({ hasText: "Unknown variable 'totl'" })).toBeVisible();

  await page.keyboard.type("a");
  await expect(page.locator(".squiggly-error")).toHaveCount(0);
});

test("files can be added in a package, renamed, made main, deleted and brought back", async ({ page, playground }) => {
  const act = async (name: string) => {
    await playground.button("File actions").click();
    await page.getByRole("menuitem", { name }).click();
  };
  const enterName = async (name: string) => {
    await page.getByRole("textbox", { name: "File name" }).fill(name);
    await page.keyboard.press("Enter");
  };
  await playground.openCode("import Sys, P::M\nfunc main():\n  Sys::println(M::answer)\n");
  await expect(playground.status).toHaveText("Compile error");

  await playground.button("New file").click();
  await enterName("main");
  await expect(page.getByRole("dialog")).toContainText("There is already a file called main.cv.");
  await enterName("P/M");
  await playground.replaceSource(`${program('Sys::println("from M")')}answer := 42\n`);
  await expect(playground.outputLines).toHaveText(["42"]);

  await act("Rename");
  await enterName("Other.cv");
  await expect(playground.status).toHaveText("Compile error");
  await act("Make it the main file");
  await expect(playground.outputLines).toHaveText(["from M"]);

  await act("Delete");
  await expect(page.getByRole("tab")).toHaveText(["main.cv"]);
  await playground.button("Undo").click();
  await expect(playground.editor).toContainText("answer := 42");
  await expect(playground.status).toHaveText("Finished");
});

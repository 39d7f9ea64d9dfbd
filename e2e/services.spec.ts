import { expect, program, test } from "./playground";

test("completion, hover and hints work in a file with a syntax error", async ({ playground, page }) => {
  await playground.openCode(`${program("total := 8 / 2 * 2", "pass")}func broken(:\n`);
  await playground.editor.waitFor();
  await expect.poll(() => playground.markedSource("squiggly-info")).toBe("8 / 2 * 2");
  const hover = page.locator(".monaco-hover:visible");
  await playground.clickSource("total", "/");
  await page.keyboard.press("ControlOrMeta+K");
  await page.keyboard.press("ControlOrMeta+I");
  await expect(hover).toContainText("a / b * c means a / (b * c)");

  await page.keyboard.press("End");
  await page.keyboard.type("\nSys::printl");
  const chosen = page.locator(".suggest-widget.visible .focused");
  await expect(chosen).toContainText("println(");
  await page.keyboard.press("Tab");
  await page.keyboard.type("(tot");
  await expect(chosen).toContainText("total");
  await page.keyboard.press("Enter");
  await expect(playground.editor).toContainText("Sys::println(total)");

  await playground.clickSource("Sys::println", "intln");
  await page.keyboard.press("ControlOrMeta+K");
  await page.keyboard.press("ControlOrMeta+I");
  await expect(hover).toContainText("func Sys::println(");
  await page.keyboard.press("F2");
  await expect(page.locator(".monaco-editor-overlaymessage")).toContainText("'println' belongs to the library");
});

test("hovering over a splice shows what it expands to", async ({ playground, page }) => {
  await playground.openCode(`// Makes a sum.\nfunc sum():\n  return [| 20 + 22 |]\nfunc main():\n  x := $<sum()>\n`);
  await expect(playground.pane("ITree")).toContainText("x := 20 + 22");
  await playground.clickSource("x := $<", "$<");
  await page.keyboard.press("ControlOrMeta+K");
  await page.keyboard.press("ControlOrMeta+I");
  await expect(page.locator(".monaco-hover:visible")).toContainText(/This splice expands to:\s*20\s\+\s22/);
});

test("go to definition and rename cross files, and one undo takes a rename back", async ({ playground, page }) => {
  await playground.openExample("traceback");
  await playground.clickSource("Checks::", "::");
  for (const key of ["ArrowRight", "ArrowRight", "F12"]) await page.keyboard.press(key);
  await expect(playground.activeTab).toContainText("Checks.cv");
  await page.keyboard.press("ControlOrMeta+D");
  const name = await playground.selectedSource();
  await expect(playground.editor).toContainText(`func ${name}(`);

  const renameTo = async (text: string) => {
    await page.keyboard.press("F2");
    await expect(page.locator("input.rename-input")).toBeFocused();
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
  };
  await renameTo("while");
  await expect(page.locator(".monaco-editor-overlaymessage")).toContainText("'while' is a keyword.");
  await renameTo("verify");
  await expect(playground.editor).toContainText("func verify(");
  await page.getByRole("tab", { name: "main.cv" }).click();
  await playground.clickSource("Checks::verify");
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(playground.editor).toContainText(`Checks::${name}`);
  await page.getByRole("tab", { name: "Checks.cv" }).click();
  await expect(playground.editor).toContainText(`func ${name}(`);
});

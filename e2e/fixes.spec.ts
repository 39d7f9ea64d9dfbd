import { expect, program, test } from "./playground";

test("pasted characters and tabs are fixed by the button or the quick fix, and undone in one step", async ({
  playground,
  page,
}) => {
  await playground.openCode(program('Sys::println("start")'));
  await playground.replaceSource('\ufeffimport Sys\r\nfunc main():\r\n\tSys::println("😀😀", 3 − 1, “ – ﬁne”)');
  await expect(playground.pane("Traceback")).toContainText("U+2212, a typeset minus sign");
  await playground.pane("Traceback").getByRole("link").click();
  expect(await playground.selectedSource()).toBe("−");

  await playground.button("Fix all 3 pasted characters").click();
  await expect(playground.pane("Traceback")).toContainText("indented with a tab");
  await page.keyboard.press("ControlOrMeta+Z");
  await playground.button("Fix all 3 pasted characters").click();
  await expect(playground.button("Indent with spaces, 4 to a tab")).toBeEnabled();

  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.locator(".action-widget").first()).toContainText("Indent with spaces, 4 to a tab");
  await page.keyboard.press("Enter");
  await expect(playground.outputLines).toHaveText(["😀😀2 – ﬁne"]);

  await playground.replaceSource(program('Sys::println("😀😀", oops, 1)'));
  await expect.poll(() => playground.markedSource("squiggly-error")).toBe("oops");
});

test("a fix opens the uploaded module that it is for", async ({ playground, page }) => {
  await playground.openCode(program('Sys::println("start")'));
  await expect(playground.editor).toBeVisible();
  const file = (name: string, buffer: Buffer) => ({ name, mimeType: "text/plain", buffer });
  await playground.button("File").click();
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("menuitem", { name: /^Open files/ }).click();
  await (await chooser).setFiles([
    file("mon café.CV", Buffer.from("\ufeff  import price\r  func main():\r    price::show()", "utf16le")),
    file("Price.CV", Buffer.from("import Sys\r\nfunc show():\r\n  Sys::println(\x93£5\x94)\r\n", "latin1")),
  ]);
  await playground.button("Import 'Price'").click();
  await playground.button("Fix all 2 pasted characters").click();
  await expect(playground.activeTab).toContainText("Price.cv");
  await expect(playground.outputLines).toHaveText(["£5"]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  test("a fix is made in the plain editor, and can be undone there", async ({ playground, page }) => {
    const pasted = program("Sys::println(“😀”)");
    await playground.openCode(`\ufeff${pasted}`);
    await page.getByRole("tab", { name: /Traceback/ }).click();
    await playground.button("Fix all 2 pasted characters").click();
    const field = page.getByRole("textbox", { name: "Program text" });
    await expect(field).toHaveValue(program('Sys::println("😀")'));
    await page.keyboard.press("ControlOrMeta+Z");
    await expect(field).toHaveValue(pasted);
  });
});

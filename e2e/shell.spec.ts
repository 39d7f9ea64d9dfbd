import { expect, program, test } from "./playground";

test("panes resize, collapse and come back up to date", async ({ page, playground }) => {
  await playground.openCode(program("Sys::println(1)"));
  const width = async () => (await playground.pane("Source").boundingBox())?.width ?? 0;
  await expect(playground.editor).toBeVisible();
  const before = await width();
  const { x, y } = await page
    .getByRole("separator")
    .first()
    .evaluate((bar) => bar.getBoundingClientRect().toJSON());
  await page.mouse.move(x + 3, y + 200);
  await page.mouse.down();
  await page.mouse.move(x + 103, y + 200);
  await page.mouse.up();
  await expect.poll(width).toBeCloseTo(before + 100, -1);

  await playground.button("Hide Bytecode").click();
  await expect(playground.pane("Bytecode")).toBeHidden();
  await playground.replaceSource(program('Sys::println("edited")', "[][0]"));
  await expect(playground.outputLines).toHaveText(["edited"]);
  await playground.switchPane("Bytecode");
  await expect(playground.pane("Bytecode")).toContainText('"edited"');

  await playground.switchPane("Source");
  await expect(playground.pane("Source")).toBeHidden();
  await playground.pane("Traceback").getByRole("link").click();
  await expect.poll(() => playground.selectedSource()).toBe("[][0]");
});

test("the theme follows the system until one is chosen, and the editor follows the page", async ({
  page,
  playground,
}) => {
  const editor = playground.pane("Source").locator(".monaco-editor").first();
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("./");
  await expect(editor).toHaveCSS("background-color", "rgb(25, 28, 36)");
  await playground.button("Switch to the light theme").click();
  await expect(editor).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await page.reload();
  await expect(playground.pane("ITree")).toHaveCSS("background-color", "rgb(255, 255, 255)");
});

test("the menu opens an example, and Back brings back the edits that it replaced", async ({ page, playground }) => {
  await page.goto("./");
  await playground.replaceSource(program('Sys::println("mine")'));
  await playground.button("Examples").click();
  await page.getByRole("option", { name: "Modules and packages" }).click();
  await expect(page).toHaveURL(/#example=packages$/);
  await expect(playground.outputLines).toHaveText(["Loading Square", "Square: 16", "Triangle: 8"]);
  await page.goBack();
  await expect(playground.outputLines).toHaveText(["mine"]);
});

test("a #code= link opens its program, and a link to nothing leaves it alone", async ({ page, playground }) => {
  await playground.openCode(program('Sys::println("<b>£😀</b> ", 7 % 4)'));
  await expect(playground.outputLines).toHaveText(["<b>£😀</b> 3"]);
  await playground.openExample("nothing");
  await expect(page.getByRole("alert").filter({ hasText: "There is no example called “nothing”." })).toBeVisible();
  await expect(playground.outputLines).toHaveText(["<b>£😀</b> 3"]);
});

test("the site works in a folder of its host", async ({ context, page, playground }) => {
  await context.route("**/*", async (route) => {
    const url = route.request().url();
    if (!url.includes("/a/folder/")) return route.abort();
    await route.fulfill({ response: await route.fetch({ url: url.replace("/a/folder/", "/") }) });
  });
  await page.goto("./a/folder/");
  await expect(playground.outputLines).toHaveText(["power3(5) = 125"]);
  await expect(playground.editor).toContainText("mk_power");
  await context.unrouteAll({ behavior: "ignoreErrors" });
});

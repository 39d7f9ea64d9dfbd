import { expect, program, test } from "./playground";

const ENDLESS_LOOP = program('Sys::println("started")', "while 1:", "  pass");
const ENDLESS_SPLICE = 'import Sys\nfunc spin():\n  Sys::println("started")\n  while 1:\n    pass\nx := $<spin()>\n';

for (const [what, text, busy, status] of [
  ["loop", ENDLESS_LOOP, "Running…", "Stopped"],
  ["splice", ENDLESS_SPLICE, "Compiling…", "Stopped while compiling"],
]) {
  test(`output streams from an endless ${what}, Stop ends it, and the next run works`, async ({ playground }) => {
    await playground.openCode(text);
    await expect(playground.editor).toBeVisible();
    await playground.button("Run").click();
    await expect(playground.status).toHaveText(busy);
    await expect(playground.outputLines).toHaveText(["started"]);

    // Stop waits for nothing: the page has changed before the next task runs.
    const statusAfterStop = await playground.button("Stop").evaluate(async (stop: HTMLElement) => {
      stop.click();
      await Promise.resolve();
      return document.querySelector("footer [role=status]")?.textContent;
    });
    expect(statusAfterStop).toBe(status);
    await expect(playground.button("Stop")).toBeDisabled();

    await playground.replaceSource(program("Sys::println(6 * 7)"));
    await expect(playground.outputLines).toHaveText(["42"]);
  });
}

test("a run made by typing has a budget, and one made with Ctrl+Enter has none", async ({ page, playground }) => {
  await page.clock.install();
  await playground.openCode(ENDLESS_LOOP);
  await expect(playground.outputLines).toHaveText(["started"]);
  await page.clock.fastForward(5000);
  await expect(playground.status).toHaveText("Stopped after 4 s");
  await expect(playground.pane("Output")).toContainText("Press Run");

  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(playground.status).toHaveText("Running…");
  await page.clock.fastForward(60_000);
  await playground.button("Stop").click();
  await expect(playground.status).toHaveText("Stopped");
});

test("endless output keeps its start and its end, and an edit supersedes it", async ({ page, playground }) => {
  await playground.openCode(program("n := 0", "while 1:", "  Sys::println(n += 1)"));
  await expect(playground.status).toHaveText("Stopped after 4 s", { timeout: 20_000 });
  const lastInView = async () => Number(await playground.outputLines.last().textContent());
  await expect.poll(lastInView).toBeGreaterThan(11_000);
  const last = await lastInView();

  const scrollTo = (line) =>
    playground.outputLines.first().evaluate((row, index) => {
      let scroller = row;
      while (scroller.scrollHeight < 10 * scroller.clientHeight) scroller = scroller.parentElement;
      scroller.scrollTop = (scroller.scrollHeight * index) / 11_001;
    }, line);
  await scrollTo(9_998);
  await expect(playground.pane("Output")).toContainText(
    `too long to show in full: ${(last - 11_000).toLocaleString("en")} lines`,
  );
  await scrollTo(0);
  await expect(playground.outputLines.first()).toHaveText("1");

  await playground.button("Run").click();
  await playground.replaceSource(program('Sys::println("new")'));
  await expect(playground.status).toHaveText("Finished");
  await expect(playground.outputLines).toHaveText(["new"]);
  await expect(page.locator(".status-bar .timing")).toHaveText([/^compile .*\d m?s$/, /^run .*\d m?s$/]);
});

test("typing runs the program, and broken source keeps the last result, marked as old", async ({
  page,
  playground,
}) => {
  await playground.openExample("power");
  await playground.clickSource("mk_power(3)", "3)");
  await page.keyboard.press("Delete");
  await page.keyboard.type("2");
  await expect(playground.outputLines).toHaveText(["power3(5) = 25"]);

  await page.keyboard.type(" +");
  await expect(playground.status).toHaveText("Compile error");
  await expect(page.getByText("Old result")).toHaveCount(4);
  await expect(playground.pane("ITree")).toContainText("return x * (x * 1)");
  await expect(playground.outputLines).toHaveText(["power3(5) = 25"]);

  await page.keyboard.type(" 2");
  await expect(playground.outputLines).toHaveText(["power3(5) = 625"]);
  await expect(page.getByText("Old result")).toHaveCount(0);
});

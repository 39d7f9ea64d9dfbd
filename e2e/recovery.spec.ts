import { expect, Playground, program, test } from "./playground";

const ENDLESS_LOOP = program('Sys::println("started")', "while 1:", "  pass");
const ENDLESS_SPLICE = 'import Sys\nfunc spin():\n  Sys::println("started")\n  while 1:\n    pass\nx := $<spin()>\n';

/** Ends the tab's process, as running out of memory does, and gives a new tab. */
async function crash({ page }: Playground): Promise<Playground> {
  const session = await page.context().newCDPSession(page);
  const crashed = page.waitForEvent("crash");
  session.send("Page.crash").catch(() => {});
  await crashed;
  return new Playground(await page.context().newPage());
}

async function expectWithheld(playground: Playground): Promise<void> {
  await expect(playground.status).toHaveText("Not run");
  await expect(playground.page.getByRole("alert").filter({ hasText: "brought the tab down" })).toBeVisible();
  await expect(playground.editor).toContainText("started");
  await expect(playground.outputLines).toHaveCount(0);
}

test("a draft that brought the tab down is kept, and runs only when asked", async ({ page, playground }) => {
  await playground.openCode(program("pass"));
  await playground.replaceSource(ENDLESS_LOOP);
  await expect(playground.outputLines).toHaveText(["started"]);
  // An ordinary reload, even in the middle of a run, runs the program again.
  await page.reload();
  await expect(playground.outputLines).toHaveText(["started"]);
  await playground.button("Run").click();

  const next = await crash(playground);
  await next.page.goto("./");
  await expectWithheld(next);
  await next.editor.click();
  await next.page.keyboard.press("ControlOrMeta+End");
  await next.page.keyboard.insertText("// edited");
  await next.page.reload();
  await expectWithheld(next);
  await expect(next.editor).toContainText("edited");

  await next.button("Run").click();
  await expect(next.outputLines).toHaveText(["started"]);
  await expect(next.page.getByText("brought the tab down")).toHaveCount(0);
});

test("a link that brought the tab down while compiling waits too, and other programs still run", async ({
  playground,
}) => {
  await playground.openCode(ENDLESS_SPLICE);
  await playground.button("Run").click();
  await expect(playground.outputLines).toHaveText(["started"]);
  // A run that is going on in another tab is no crash.
  const other = new Playground(await playground.page.context().newPage());
  await other.openCode(ENDLESS_SPLICE);
  await expect(other.outputLines).toHaveText(["started"]);
  await other.page.close();
  await playground.button("Stop").click();
  await playground.button("Run").click();
  await expect(playground.outputLines).toHaveText(["started"]);

  const next = await crash(playground);
  await next.openCode(ENDLESS_SPLICE);
  await expectWithheld(next);
  await next.openExample("power");
  await expect(next.status).toHaveText("Finished");
  await next.openCode(ENDLESS_SPLICE);
  await expectWithheld(next);
});

test("a worker that fails to load or dies is reported, and another takes over", async ({ context, page }) => {
  const playground = new Playground(page);
  await page.addInitScript(() => {
    const started = [];
    window.Worker = class extends Worker {
      constructor(url, options) {
        super(url, options);
        if (/\/worker-/.test(url)) started.push(this);
      }
    };
    // Like the browser, this ends them without a word to the page's code.
    window.endWorkers = () => {
      for (const worker of started.splice(0)) worker.terminate();
    };
  });
  await context.route("**/worker-*.js", (route) => route.abort());
  await playground.openCode(ENDLESS_LOOP);
  await expect(playground.status).toHaveText("The compiler failed");
  await expect(playground.pane("Traceback")).toContainText("could not be loaded");

  await context.unrouteAll();
  await playground.button("Run").click();
  await expect(playground.outputLines).toHaveText(["started"]);

  await page.evaluate(() => window.endWorkers());
  await expect(playground.status).toHaveText("The compiler failed");
  await expect(playground.pane("Traceback")).toContainText("stopped unexpectedly");
  await playground.button("Run").click();
  await expect(playground.status).toHaveText("Running…");
  await expect(playground.outputLines).toHaveText(["started"]);
});

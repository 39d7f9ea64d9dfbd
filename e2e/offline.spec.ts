import type { Page } from "@playwright/test";
import { expect, program } from "./playground";
import { builtRelease, type Release, test } from "./static-host";

test.setTimeout(90_000);

const stored = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);

const update = (page: Page) =>
  page.evaluate(async () => {
    const changed = new Promise((resolve) => navigator.serviceWorker.addEventListener("controllerchange", resolve));
    dispatchEvent(new Event("online"));
    await changed;
  });

/** The built site under a new title, with a new name for every script, as a release that changed them all would have. */
function laterRelease(number: number): Release {
  const built = builtRelease();
  const hashes = [...built.keys()].flatMap((path) => /^assets\/.*(-[\w-]{8})\.js$/.exec(path)?.[1] ?? []);
  const pattern = new RegExp(`(${hashes.join("|")})\\.js`, "g");
  const rename = (text: string) => text.replace(pattern, `$1${number}.js`);
  const rewrite = (text: string) => rename(text).replace("<title>", `<title>Release ${number} of `);
  return new Map(
    [...built].map(([path, body]) => {
      const change = path.endsWith(".html") ? rewrite : path.endsWith(".js") ? rename : null;
      return [rename(path), change ? Buffer.from(change(body.toString())) : body];
    }),
  );
}

test("under a sub-path, one visit stores the whole site, which then works offline", async ({
  playground,
  page,
  host,
}) => {
  await playground.openExample("hello");
  await expect(playground.editor).toBeVisible();
  await stored(page);
  const { served } = host;
  expect(served.indexOf("service-worker.js")).toBeGreaterThan(served.findIndex((path) => /editor-.*js$/.test(path)));
  expect(host.missing).toEqual([]);
  await expect(page.getByText("A new version")).toHaveCount(0);

  host.reachable = false;
  await page.goto("about:blank");
  await playground.openExample("door");
  await expect(playground.outputLines.first()).toBeVisible();
  await expect(playground.editor).toBeVisible();
  await playground.openExample("power");
  await expect(playground.outputLines).toHaveText(["power3(5) = 125"]);
  const files = [...host.release].filter(([path]) => path !== "service-worker.js");
  const sizes = await page.evaluate(
    (paths) => Promise.all(paths.map(async (path) => (await (await fetch(path)).blob()).size)),
    files.map(([path]) => path),
  );
  expect(sizes).toEqual(files.map(([, body]) => body.length));

  const { icons } = await page.evaluate(async () => (await fetch("manifest.webmanifest")).json());
  expect(icons.map(({ src }) => host.release.has(src))).toEqual([true, true, true, true]);
});

test("an open page outlives new releases, and reloads into the latest with its draft", async ({
  playground,
  page,
  host,
}) => {
  await page.goto("./");
  await playground.replaceSource(program('Sys::println("my draft")'));
  await expect(playground.outputLines).toHaveText(["my draft"]);
  await stored(page);

  for (const number of [1, 2, 3]) {
    host.release = laterRelease(number);
    await update(page);
  }
  await expect(page.getByText("A new version of the playground is ready.")).toBeVisible();
  // What is left is this page's release, the latest, and the one before that.
  await expect.poll(() => page.evaluate(async () => (await caches.keys()).length)).toBe(3);

  // The host no longer has this page's files, and these need a new worker and chunks that were never loaded.
  await playground.replaceSource(program("while 1:", "  pass"));
  await playground.button("Stop").click();
  await playground.replaceSource(`import PCRE\n${program('Sys::println(PCRE::compile("d.*").search("my draft")[0])')}`);
  await expect(playground.outputLines).toHaveText(["draft"]);

  await playground.button("Reload").click();
  await expect(page).toHaveTitle(/Release 3/);
  await expect(playground.outputLines).toHaveText(["draft"]);
  expect(host.missing).toEqual([]);
});

test("an embedded page installs no service worker", async ({ playground, page, host }) => {
  await page.clock.install();
  await page.goto("./?embed#example=power");
  await expect(playground.outputLines).toHaveText(["power3(5) = 125"]);
  await page.clock.fastForward(60_000);
  await page.clock.fastForward(60_000);
  await page.waitForLoadState("networkidle");
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
  expect(host.served).not.toContain("service-worker.js");
});

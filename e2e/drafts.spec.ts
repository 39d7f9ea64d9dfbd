import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Page } from "@playwright/test";
import { strToU8, unzipSync, zipSync } from "fflate";
import { BUILD_FOLDER } from "../scripts/build-folder.mjs";
import { expect, Playground, program, test } from "./playground";

// Whatever a release has stored must open in every later one: add to e2e/frozen, and never change what is there.
const FROZEN_DRAFT = readFileSync("e2e/frozen/draft-v1.json", "utf8");
const FROZEN_OUTPUT = ["Grüß dich 😀, Ada", ""];

const printing = (text: string) => program(`Sys::println("${text}")`);
const alert = (page: Page, text: string) => page.getByRole("alert").filter({ hasText: text });
const fileTabs = (page: Page) => page.getByRole("tablist", { name: "Files" }).getByRole("tab");
const drafts = (page: Page) => page.getByRole("dialog", { name: "Recent work" }).getByRole("listitem");
const stored = (page: Page) => page.evaluate(() => ({ ...localStorage }));
const storedDrafts = (page: Page) =>
  page.evaluate(() =>
    Object.keys(localStorage).flatMap((key) => (key.startsWith("converge.draft.") ? [localStorage[key]] : [])),
  );

async function choose(page: Page, item: string): Promise<void> {
  await page.getByRole("button", { name: "File", exact: true }).click();
  await page.getByRole("menuitem", { name: item }).click();
}

async function upload(page: Page, item: string, files: Parameters<Page["setInputFiles"]>[1]): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), choose(page, item)]);
  await chooser.setFiles(files);
}

/** A page of the same origin, from which to set up storage. */
async function openBlankPage(page: Page): Promise<void> {
  await page.route("**/blank", (route) =>
    route.fulfill({ contentType: "text/html", body: '<link rel=icon href="data:,">' }),
  );
  await page.goto("./blank");
}

function writeFolder(folder: string, files: Record<string, string | Uint8Array>): string {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

test("edits are saved before they are compiled, and outlast links, New, deleting and a reload", async ({
  page,
  playground,
}) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, transfer) {
      if (JSON.stringify(message?.argumentList ?? "").includes("first draft")) {
        window.savedWhenSent ??= JSON.stringify({ ...localStorage }).includes("first draft");
      }
      post.call(this, message, transfer);
    };
  });
  await playground.openCode(printing("link"));
  await expect(playground.outputLines).toHaveText(["link"]);
  expect(await storedDrafts(page)).toEqual([]);
  await playground.replaceSource(`// Mine\n${printing("first draft")}`);
  await expect(playground.outputLines).toHaveText(["first draft"]);
  expect(await page.evaluate(() => window.savedWhenSent)).toBe(true);
  await page.reload();
  await expect(playground.outputLines).toHaveText(["first draft"]);

  await playground.openExample("power");
  await expect(playground.editor).toContainText("mk_power");
  await playground.replaceSource(printing("second draft"));
  await choose(page, "New");
  await expect(playground.outputLines).toHaveText(["Hello, world!"]);
  await choose(page, "Recent work");
  await expect(drafts(page)).toHaveText([/^PowerJust now · main.cv, 3 lines/, /^MineJust now · main.cv, 4 lines/]);
  const before = await stored(page);
  await playground.button("Delete Mine").click();
  await expect(drafts(page)).toHaveCount(1);
  expect(await storedDrafts(page)).toHaveLength(1);
  await playground.button("Undo").click();
  expect(await stored(page)).toEqual(before);
  await page.getByRole("button", { name: /^Mine/ }).click();
  await expect(playground.outputLines).toHaveText(["first draft"]);
});

test("two tabs on one draft each keep their own work", async ({ context, page, playground }) => {
  await page.goto("./");
  await playground.replaceSource(printing("one"));
  await expect(playground.outputLines).toHaveText(["one"]);
  const other = new Playground(await context.newPage());
  await other.page.goto("./");
  await expect(other.outputLines).toHaveText(["one"]);
  await other.replaceSource(printing("two"));
  await expect(alert(page, "Another tab changed this draft")).toBeVisible();
  expect(
    (await storedDrafts(page)).map((text) => /one|two/.exec(JSON.parse(text).project.files[0].text)?.[0]).sort(),
  ).toEqual(["one", "two"]);

  await page.bringToFront();
  await playground.replaceSource(printing("three"));
  await expect(playground.outputLines).toHaveText(["three"]);
  await other.page.reload();
  await expect(other.outputLines).toHaveText(["two"]);
  expect(await storedDrafts(page)).toHaveLength(2);
});

test("a frozen draft opens whole; damaged and newer ones are reported and kept; ?embed saves nothing", async ({
  page,
  playground,
}) => {
  const unreadable = {
    "converge.draft.damaged": FROZEN_DRAFT.slice(0, 200),
    "converge.draft.newer": '{"version":2,"savedAt":1800000000000}',
  };
  const seeded = { ...unreadable, "converge.draft.frozen": FROZEN_DRAFT };
  await openBlankPage(page);
  await page.evaluate((entries) => void Object.assign(localStorage, entries), seeded);
  await page.goto(`./?embed#code=${encodeURIComponent(printing("guest"))}`);
  await page.getByRole("textbox").first().focus();
  await page.keyboard.insertText("\n// edited\n");
  await expect(page.getByText("// edited").first()).toBeAttached();
  expect(await stored(page)).toEqual(seeded);

  await page.goto("./");
  await expect(playground.outputLines).toHaveText(FROZEN_OUTPUT);
  await expect(playground.activeTab).toHaveText("Words/Greeting.cv");
  await expect(alert(page, "saved by a newer version")).toBeVisible();
  await playground.button("File actions").click();
  await page.getByRole("menuitem", { name: "Make it the main file" }).click();
  await page.getByRole("textbox", { name: /input/i }).fill("Grace");
  const after = await stored(page);
  expect(after).toMatchObject(unreadable);
  expect(JSON.parse(after["converge.draft.frozen"]).project).toMatchObject({
    main: "Words/Greeting.cv",
    input: "Grace",
  });

  await choose(page, "Recent work");
  await expect(drafts(page)).toHaveCount(3);
  const rescue = drafts(page).filter({ hasText: "A damaged draft" }).getByRole("button", { name: "Download" });
  const [download] = await Promise.all([page.waitForEvent("download"), rescue.click()]);
  expect(readFileSync(await download.path(), "utf8")).toBe(unreadable["converge.draft.damaged"]);
});

test("full storage is reported, evicts nothing, and takes the edit once there is room", async ({
  page,
  playground,
}) => {
  await openBlankPage(page);
  await page.evaluate((draft) => {
    localStorage.setItem("converge.draft.frozen", draft);
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler ${size}`, "x".repeat(size));
      } catch {}
    }
  }, FROZEN_DRAFT);
  await playground.openCode(printing("link"));
  await playground.replaceSource(printing("no room"));
  await expect(playground.outputLines).toHaveText(["no room"]);
  await expect(alert(page, "storage is full, so your edits are not saved")).toBeVisible();
  page.on("dialog", (dialog) => dialog.accept());
  await page.reload();
  await expect(playground.outputLines).toHaveText(["no room"]);
  await choose(page, "Recent work");
  await expect(drafts(page)).toHaveText([/no room.*Not saved/, /greetings/]);
  await playground.button("Delete greetings").click();
  await playground.button("Close").click();
  await expect(alert(page, "storage is full")).toBeHidden();
  expect(await storedDrafts(page)).toEqual([expect.stringContaining("no room")]);
});

test("blocked storage is reported, and settings, edits and recent work last for the visit", async ({
  page,
  playground,
}) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Access is denied.", "SecurityError");
        },
      });
    }
  });
  await page.goto("./");
  await playground.button("Switch to the dark theme").click();
  await expect(alert(page, "blocks storage, so this setting lasts only for this visit")).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await playground.replaceSource(printing("unsaved"));
  await expect(alert(page, "blocks storage, so your edits are not saved")).toBeVisible();
  await choose(page, "New");
  await expect(playground.outputLines).toHaveText(["Hello, world!"]);
  await choose(page, "Recent work");
  await drafts(page).getByRole("button", { name: "Not saved" }).click();
  await expect(playground.outputLines).toHaveText(["unsaved"]);
});

test("files, a folder and a zip open from the menu or by a drop, each as a new draft", async ({
  context,
  page,
  playground,
}) => {
  const main =
    'import File, Sys, P::Word\r\nfunc main():\r\n  Sys::println(Word::it, File::open("data.txt", "r").read())\r\n';
  const files = {
    "shop/run.CV": Buffer.from(`\ufeff${main}`, "utf16le"),
    "shop/P/Word.cv": Buffer.from('it := "café "\n', "latin1"),
    "shop/data.txt": strToU8("au lait"),
    "shop/logo.png": new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 1]),
    "shop/.git/config": strToU8("hidden"),
    "__MACOSX/shop/._run.CV": new Uint8Array([0, 5]),
  };
  const folder = writeFolder(test.info().outputPath("uploads"), {
    ...files,
    "shop.zip": zipSync(files),
    "cut.zip": zipSync(files).subarray(0, 200),
    "one.cv": printing("one file"),
  });
  const devtools = await context.newCDPSession(page);
  const drop = async (name: string) => {
    const drag = { x: 200, y: 300, data: { items: [], files: [resolve(folder, name)], dragOperationsMask: 1 } };
    await devtools.send("Input.dispatchDragEvent", { type: "dragEnter", ...drag });
    await expect(page.getByText(/^Drop \.cv.* files, a folder or a zip$/)).toBeVisible();
    await devtools.send("Input.dispatchDragEvent", { type: "drop", ...drag });
  };
  await page.goto("./");
  await expect(playground.editor).toBeVisible();

  const ways = [
    () => upload(page, "Open folder", join(folder, "shop")),
    () => upload(page, "Open files", join(folder, "shop.zip")),
    () => drop("shop"),
    () => drop("shop.zip"),
  ];
  for (const [index, open] of ways.entries()) {
    await open();
    await expect.poll(() => storedDrafts(page)).toHaveLength(index + 1);
    await expect(alert(page, "Opened shop")).toContainText("Skipped logo.png (a binary file, not source text).");
    await expect(fileTabs(page)).toHaveText([/^run.cv/, "data.txt", "P/Word.cv"]);
    await expect(playground.outputLines).toHaveText(["café au lait"]);
  }
  await drop("one.cv");
  await expect(playground.outputLines).toHaveText(["one file"]);
  await drop("cut.zip");
  await expect(alert(page, "Nothing was opened. The zip is damaged, cut short")).toBeVisible();
  await upload(page, "Open files", [join(folder, "shop/logo.png"), join(folder, "shop/data.txt")]);
  await expect(alert(page, "file to open. Skipped logo.png")).toBeVisible();
  await expect(playground.outputLines).toHaveText(["one file"]);
});

test("a frozen zip opens whole, and a downloaded one runs under the command and opens whole again", async ({
  page,
  playground,
}) => {
  const { project } = JSON.parse(FROZEN_DRAFT);
  const projects = async () => (await storedDrafts(page)).map((text) => JSON.parse(text).project);
  await page.goto("./");
  await upload(page, "Open files", "e2e/frozen/project-v1.zip");
  await expect(playground.outputLines).toHaveText(FROZEN_OUTPUT);

  const [download] = await Promise.all([page.waitForEvent("download"), choose(page, "Download zip")]);
  const zip = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(zip);
  const cwd = writeFolder(test.info().outputPath("unpacked"), unzipSync(readFileSync(zip)));
  const command = [resolve(BUILD_FOLDER, "cli/converge.cjs"), "run", "app.cv"];
  expect(execFileSync(process.execPath, command, { cwd, input: "Ada\n", encoding: "utf8" })).toBe(
    "Grüß dich 😀, Ada\n\n",
  );

  await upload(page, "Open files", zip);
  await expect.poll(projects).toEqual([project, project]);
  await upload(page, "Open folder", cwd);
  await expect.poll(projects).toEqual([project, project, project]);
});

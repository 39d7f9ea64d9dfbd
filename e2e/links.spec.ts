import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { resolve } from "node:path";
import { deflateRawSync } from "node:zlib";
import type { Page } from "@playwright/test";
import fc from "fast-check";
import { BUILD_FOLDER } from "../scripts/build-folder.mjs";
import { expect, Playground, program, test } from "./playground";

const FROZEN = JSON.parse(readFileSync("src/share/format/frozen-links.json", "utf8"));
const [LEAST, EVERY_FIELD] = FROZEN.map(({ fragment }) => fragment);
const EVERY_FIELD_OUTPUT = ["2", "4", "42", "£😀 given", ""];

const fragmentOf = (data) => `#v1=${deflateRawSync(JSON.stringify(data)).toString("base64url")}`;
const oneFile = (text: string, path = "main.cv") => ({ files: [{ path, text }], main: path });
const printing = (word: string) => program(`Sys::println("${word}")`);
const box = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
const notice = (page: Page, text: string) => page.getByRole("alert").filter({ hasText: text });
const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

test("a frozen link opens whole, and Share passes on the project and a new view", async ({
  context,
  page,
  playground,
}) => {
  await page.goto(`./${EVERY_FIELD}`);
  await expect(playground.outputLines).toHaveText(EVERY_FIELD_OUTPUT);
  await expect(playground.pane("Splices").locator(".step-count")).toHaveText("quote 2 of 3");
  await expect(playground.pane("Bytecode")).toBeHidden();
  await expect.poll(() => playground.markedSource("source-pointed")).toBe("21");

  await playground.button("Step out").click();
  await expect(playground.pane("Splices").locator(".step-count")).toHaveText("step 3 of 3");
  await playground.button("Previous step").click();
  await expect(playground.pane("Splices").locator(".step-count")).toHaveText("step 2 of 3");
  await playground.clickSource("£", "stdin");
  await page.getByRole("tab", { name: "Maths/Twice.cv" }).click();
  await playground.button("Hide ITree").click();
  await playground.button("Share").click();
  const link = await box(page, "Permalink").inputValue();
  await expect(page).toHaveURL(link);
  await expect(box(page, "Permalink")).not.toBeEditable();
  await expect(page.getByRole("dialog")).toContainText(`${link.length} characters`);
  await expect(page.getByRole("dialog")).not.toContainText(/Copied|cut links/);
  await playground.button("Copy Permalink").click();
  await expect(page.getByText("Copied")).toBeVisible();
  expect(await clipboard(page)).toBe(link);
  const download = page.waitForEvent("download");
  await playground.button("Download zip").click();
  expect((await download).suggestedFilename()).toMatch(/\.zip$/);
  await page.keyboard.press("Escape");
  await expect(playground.button("Share")).toBeFocused();

  const reader = new Playground(await context.newPage());
  await reader.page.goto(link);
  await expect(reader.outputLines).toHaveText(EVERY_FIELD_OUTPUT);
  await expect(reader.pane("Splices").locator(".step-count")).toHaveText("step 2 of 3");
  await expect(reader.activeTab).toHaveText("Maths/Twice.cv");
  await expect(reader.pane("ITree")).toBeHidden();
  await reader.page.getByRole("tab", { name: "start.cv" }).click();
  await expect.poll(() => reader.markedSource("source-pointed")).toContain("stdin");
});

test("Share warns of a long link, admits a failed copy, and keeps any text as text", async ({ page, playground }) => {
  const noise = fc.sample(fc.string({ unit: "binary", minLength: 900, maxLength: 900 }), { seed: 1, numRuns: 1 })[0];
  const text = `// \`\`\`\` ${noise.replace(/\p{Cc}/gu, "")}\n${printing("long")}`;
  const main = '`a" onload="x&amp;.cv';
  const files = [
    { path: "B.cv", text: "" },
    { path: main, text },
  ];
  await page.goto(`./${fragmentOf({ files, main })}`);
  await expect(playground.outputLines).toHaveText(["long"]);
  await playground.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("cut links of more than 2,000 characters");
  const link = await box(page, "Permalink").inputValue();
  const [five, three] = ["`````", "```"];
  await playground.button("Copy Markdown").click();
  await expect
    .poll(() => clipboard(page))
    .toBe(
      `\`\` ${main} \`\`\n\n${five}converge\n${text}${five}\n\n\`B.cv\`\n\n${three}converge\n\n${three}\n\n` +
        `[Run it in the Converge Playground](${link})\n`,
    );
  const attributes = await box(page, "Iframe").evaluate(({ value }: HTMLTextAreaElement) => {
    const frame = new DOMParser().parseFromString(value, "text/html").querySelector("iframe");
    return ["title", "src", "onload"].map((name) => frame?.getAttribute(name));
  });
  expect(attributes).toEqual([`${main} in the Converge Playground`, link.replace("#", "?embed#"), null]);

  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException("Denied", "NotAllowedError"));
  });
  await playground.button("Copy Permalink").click();
  await expect(notice(page, "did not allow copying")).toBeVisible();
  await expect(page.getByText("Copied")).toBeHidden();
  await expect(box(page, "Permalink")).toBeFocused();

  await page.reload();
  await expect(playground.outputLines).toHaveText(["long"]);
  await playground.button("Share").click();
  expect(await box(page, "Markdown").inputValue()).toContain(text);
});

test("a link survives chat programs, and a bad one says why and loses nothing", async ({ page, playground }) => {
  await page.goto(`./${LEAST.slice(0, -9)}`);
  await expect(notice(page, "This link is truncated")).toBeVisible();
  await expect(playground.outputLines).toHaveText(["power3(5) = 125"]);

  const manglings = [
    (link) => `${link}.`,
    (link) => `${link}),`,
    (link) => `#${Buffer.from(link.slice(1)).toString("hex").replace(/../g, "%$&")}`,
    (link) => `${link.replace("=", "%253D")}%5D`,
    (link) => `${link.slice(0, 40)}%0D%0A${link.slice(40)}`,
  ];
  for (const [index, mangle] of manglings.entries()) {
    await page.goto(`./${mangle(fragmentOf(oneFile(printing(`chat ${index}`))))}`);
    await expect(playground.outputLines).toHaveText([`chat ${index}`]);
  }

  await playground.replaceSource(printing("mine"));
  for (const [fragment, message] of [
    [`${LEAST.slice(0, 50)}…`, "This link is truncated"],
    ["#v2=abc", "from a newer version of the playground: it uses link format 2"],
    [fragmentOf({ ...oneFile(""), language: "cobol" }), "from a newer version of the playground: it uses the language"],
    [fragmentOf({ ...oneFile(""), options: { x: 1 } }), "from a newer version of the playground: it uses the option"],
    [fragmentOf(oneFile("", "../up.cv")), '"../up.cv" is not a path inside the project'],
    [fragmentOf(oneFile(" ".repeat(5_000_000))), "unpacks to more than a link may hold"],
  ]) {
    await page.goto(`./${fragment}`);
    await expect(notice(page, message)).toBeVisible();
    await expect(playground.editor).toContainText("mine");
  }
  await page.reload();
  await expect(playground.outputLines).toHaveText(["mine"]);
});

test("Back returns through links and edits, and a reload shows the edits", async ({ baseURL, page, playground }) => {
  const entries = () => page.evaluate(() => history.length);
  await page.goto(`./${LEAST}`);
  await expect(playground.outputLines).toHaveText(["frozen"]);
  const before = await entries();
  await playground.replaceSource(printing("first edit"));
  await page.keyboard.type("// more");
  await expect(page).toHaveURL(`${baseURL}`);
  expect(await entries()).toBe(before + 1);

  await page.goto(`./${fragmentOf(oneFile(printing("second link")))}`);
  await expect(playground.outputLines).toHaveText(["second link"]);
  await playground.replaceSource(printing("second edit"));
  await expect(playground.outputLines).toHaveText(["second edit"]);
  for (const line of ["second link", "first edit", "frozen"]) {
    await page.goBack();
    await expect(playground.outputLines).toHaveText([line]);
  }
  await page.goForward();
  await expect(playground.outputLines).toHaveText(["first edit"]);

  await playground.button("Share").click();
  await expect(page).toHaveURL(/#v1=/);
  await playground.button("Close").click();
  await playground.replaceSource(printing("after sharing"));
  await page.reload();
  await expect(playground.outputLines).toHaveText(["after sharing"]);
});

test("the iframe runs on another site with storage blocked, and opens in the playground", async ({
  baseURL,
  context,
  page,
}) => {
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.message));
  await page.addInitScript(() => {
    const attempts: string[] = [];
    const block = (name: string) => () => {
      attempts.push(name);
      throw new DOMException("Denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
      Object.defineProperty(window, name, { value: new Proxy({}, { get: (_, method) => block(String(method))() }) });
    }
    navigator.serviceWorker.register = block("service worker");
    Object.assign(window, { attempts });
  });
  const html = `<iframe src="${baseURL}?embed${EVERY_FIELD}" width="600" height="360"></iframe>`;
  const blog = createServer((_, response) => response.setHeader("Content-Type", "text/html").end(html));
  await new Promise<void>((listening) => blog.listen(0, "127.0.0.1", listening));
  await page.goto(`http://127.0.0.1:${(blog.address() as AddressInfo).port}/`).finally(() => blog.close());
  const entries = await page.evaluate(() => history.length);

  const frame = page.frameLocator("iframe");
  await expect(frame.locator(".step-count")).toHaveText("quote 2 of 3");
  await frame.getByRole("button", { name: "Run", exact: true }).click();
  await expect(frame.locator(".output-line")).toHaveText(EVERY_FIELD_OUTPUT);
  await expect(frame.locator(".output-line", { hasText: "given" })).toBeInViewport();
  await frame.getByRole("region", { name: "Source" }).getByRole("textbox").focus();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText("x := [][0]");
  await expect(frame.getByRole("region", { name: "Traceback" })).toContainText("Bounds_Exception");
  await expect(frame.locator(".notice")).toHaveCount(0);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  // It may read the reader's settings, and nothing more.
  expect(await page.frames()[1].evaluate("[...new Set(attempts)]")).toEqual(["getItem"]);

  const opening = context.waitForEvent("page");
  await frame.getByRole("link", { name: "Open in playground" }).click();
  const full = new Playground(await opening);
  await expect(full.button("Share")).toBeVisible();
  await expect(full.editor).toContainText("[][0]");
  expect(faults).toEqual([]);
});

test("converge link makes a link that opens, or says what is wrong", async ({ baseURL, page, playground }, info) => {
  const cwd = info.outputPath();
  mkdirSync(`${cwd}/app/Words`, { recursive: true });
  writeFileSync(`${cwd}/app/go.cv`, "import Sys, Words::Price\r\nfunc main():\r\n  Sys::println(Price::text)\r\n");
  writeFileSync(`${cwd}/app/Words/Price.cv`, '\ufefftext := "£5 😀"\n', "utf16le");
  writeFileSync(`${cwd}/long.cv`, fc.sample(fc.uuid(), { seed: 1, numRuns: 200 }).join("\n"));
  const link = (...words: string[]) =>
    spawnSync(process.execPath, [resolve(BUILD_FOLDER, "cli/converge.cjs"), "link", ...words], {
      cwd,
      encoding: "utf8",
    });

  const made = link("app/go.cv", "app/Words/Price.cv", "./app/go.cv", "--base", `${baseURL}#old`);
  expect(made).toMatchObject({ status: 0, stderr: "" });
  await page.goto(made.stdout.trim());
  await expect(playground.outputLines).toHaveText(["£5 😀"]);
  await expect(playground.pane("Source").getByRole("tab")).toHaveText([/^go\.cv/, "Words/Price.cv"]);

  const long = link("long.cv");
  expect(long.stdout).toMatch(/^http:\/\/127\.0\.0\.1:8421\/#v1=[\w-]+\n$/);
  expect(long.stderr).toContain("some chat and mail programs may cut it");
  for (const [words, status, message] of [
    [[], 2, "no file given"],
    [["long.cv", "--base=here"], 2, "--base needs an address that starts with http:// or https://, not 'here'"],
    [["missing.cv"], 1, "can not read 'missing.cv': No such file or directory"],
    [["app"], 1, "can not read 'app': Is a directory"],
  ] as const) {
    expect(link(...words)).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
  }
});

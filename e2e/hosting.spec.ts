// The site under a sub-path is tested in offline.spec.ts.

import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { test } from "@playwright/test";
import { expect, Playground, program } from "./playground";

const NOT_SOURCE = /^(\..*|node_modules|dist|test-results|playwright-report)$/;
/** As in a new terminal, with nothing from the `npm run` that started the tests. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(BUILD_DIR|GIT_(DIR|INDEX_FILE)|npm_config_local_prefix)$/.test(name),
  ),
);

async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)(command, args, { cwd, env })).stdout;
}

const SOURCES = {
  async "npm pack"(checkout: string): Promise<string> {
    symlinkSync(resolve("node_modules"), join(checkout, "node_modules"));
    await run(checkout, "npm", "pack");
    return join(checkout, readdirSync(checkout).find((name) => name.endsWith(".tgz")) ?? "");
  },
  async "a git URL"(checkout: string): Promise<string> {
    await run(checkout, "git", "init");
    await run(checkout, "git", "add", ".");
    await run(checkout, "git", "-c", "user.name=Test", "-c", "user.email=", "commit", "--no-gpg-sign", "-m", "Copy");
    return `git+${pathToFileURL(checkout)}`;
  },
};

for (const [name, sourceFrom] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the command runs a program and serves the playground`, async ({ page }) => {
    test.setTimeout(300_000);
    const folder = mkdtempSync(join(tmpdir(), "converge-install-"));
    const [checkout, user] = [join(folder, "checkout"), join(folder, "user")];
    try {
      const entries = [".gitignore", ".npmrc", ...readdirSync(".").filter((entry) => !NOT_SOURCE.test(entry))];
      for (const entry of entries.filter(existsSync)) cpSync(entry, join(checkout, entry), { recursive: true });
      mkdirSync(user);
      writeFileSync(join(user, "package.json"), "{}");
      writeFileSync(join(user, "main.cv"), program("Sys::println($<[| 6 * 7 |]>)"));
      await run(user, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", await sourceFrom(checkout));

      const installed = join(user, "node_modules/converge-playground");
      expect(readdirSync(join(user, "node_modules")).filter((entry) => entry[0] !== ".")).toHaveLength(1);
      expect(readdirSync(installed).sort()).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
      expect(readdirSync(join(installed, "dist")).sort()).toEqual(["cli", "site"]);
      const command = join(user, "node_modules/.bin/converge");
      expect(await run(user, command, "run", "main.cv")).toBe("42\n");

      const server = spawn(command, ["serve", "--port", "0"], { cwd: user, env });
      try {
        const [greeting] = await once(server.stdout, "data");
        await page.goto(`${/http:\S+\//.exec(greeting)?.[0]}#example=power`);
        await expect(new Playground(page).outputLines).toHaveText(["power3(5) = 125"]);
      } finally {
        server.kill();
      }
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  });
}

// Limits are tried in a process that has a capped heap, a time limit and no more stack than a Chromium worker.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "vite";
import { afterAll, beforeAll, expect } from "vitest";

/** Without it, the cases that take seconds each are left out. */
export const ALL_LIMITS = process.env.LIMITS === "all";
export const TIME_LIMIT = ALL_LIMITS ? 600_000 : 240_000;
const STACK_KB = 470;

/** Gives how each trial ended, by its name. */
export type RunTrials = (trials: Record<string, unknown>, heapMb?: number) => Record<string, string>;

/** Builds `entry`, a module that calls `answerTrials`, before the tests of the calling file. */
export function cappedProcess(entry: string): RunTrials {
  const outDir = mkdtempSync(join(tmpdir(), "converge-limits-"));
  afterAll(() => rmSync(outDir, { recursive: true }));
  beforeAll(async () => {
    const rolldownOptions = { output: { entryFileNames: "main.mjs", chunkFileNames: "[name].mjs" } };
    const settings = { ssr: entry, outDir, rolldownOptions };
    await build({ configFile: false, publicDir: false, logLevel: "error", build: settings });
  }, TIME_LIMIT);

  return (trials, heapMb = 1024) => {
    const args = [`--stack-size=${STACK_KB}`, `--max-old-space-size=${heapMb}`, join(outDir, "main.mjs")];
    const input = JSON.stringify(trials);
    const ended = spawnSync(process.execPath, args, { input, encoding: "utf8", timeout: TIME_LIMIT });
    const lines = ended.stdout.split("\n").filter(Boolean);
    expect(ended.status, `${Object.keys(trials)[lines.length]}: ${ended.signal} ${ended.stderr}`).toBe(0);
    return Object.fromEntries(lines.map((line) => JSON.parse(line)));
  };
}

import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { enginePath } from "../../cli/node-host";
import { runFile } from "../../cli/run";
import { converge } from "../language";
import { MODES } from "../testing/modes";
import { loadCases } from "./cases";
import { findDifference } from "./compare";

// A run is synchronous, so the test runner's own time limit could never interrupt it.
const TIME_LIMIT_MS = 50_000;

function scratchCopy(project) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "case-")));
  const home = process.cwd();
  onTestFinished(() => {
    process.chdir(home);
    rmSync(folder, { recursive: true, force: true });
  });
  for (const { path, text } of project.files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  process.chdir(folder);
  return folder;
}

function run({ project, input }, vm) {
  const prefix = `${enginePath(scratchCopy(project))}/`;
  const written = { stdout: "", stderr: "" };
  const unread = input === "" ? [] : [input];
  const deadline = Date.now() + TIME_LIMIT_MS;
  const status = runFile(
    converge(),
    project.main,
    [],
    {
      write(stream, text) {
        written[stream] += text;
      },
      readInput: () => unread.pop() ?? null,
      poll() {
        if (Date.now() > deadline) throw new Error("The case did not finish.");
      },
      styled: () => false,
    },
    vm,
  );
  return { status, stdout: written.stdout.replaceAll(prefix, ""), stderr: written.stderr.replaceAll(prefix, "") };
}

for (const recorded of loadCases()) {
  test(recorded.name, () => {
    const [result, ...others] = MODES.map(({ vm }) => run(recorded, vm));
    expect(findDifference(recorded, result), result.stderr || undefined).toBeNull();
    for (const [index, other] of others.entries()) expect(other, MODES[index + 1].name).toEqual(result);
  });
}

import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { BUILD_FOLDER } from "../../scripts/build-folder.mjs";
import { checkOutput, loadProgram, pathOf } from "./workloads.mjs";

export const COMMAND = `${BUILD_FOLDER}/cli/converge.cjs`;
const PEAK_MEMORY = fileURLToPath(new URL("peak-memory.cjs", import.meta.url));

/** @typedef {{ name: string, executable: string, args: string[] }} Job A process that should print NAME.out. */

/** @type {(name: string, ...options: string[]) => Job} */
export const ours = (name, ...options) => ({
  name,
  executable: process.execPath,
  args: [COMMAND, "run", ...options, pathOf(`${name}.cv`)],
});

/** @type {(name: string) => Job} */
export const twin = (name) => ({ name, executable: process.execPath, args: [pathOf(`${name}.mjs`)] });

/** @type {(name: string) => Job} */
export const pythonTwin = (name) => ({ name, executable: "python3", args: [pathOf(`${name}.py`)] });

/**
 * @param {Job} job
 * @returns {number} Milliseconds, for the whole process.
 */
export function timeOf(job) {
  return runChecked(job).milliseconds;
}

/**
 * @param {Job} job One that Node runs.
 * @returns {number} Megabytes.
 */
export function peakMemoryOf(job) {
  return Number(runChecked({ ...job, args: ["--require", PEAK_MEMORY, ...job.args] }).aside) / 1024;
}

export function hasPython() {
  return spawnSync("python3", ["--version"]).status === 0;
}

/**
 * @param {string} executable
 * @param {string[]} args
 */
export function runProcess(executable, args) {
  const start = performance.now();
  const { status, error, stdout, stderr, output } = spawnSync(executable, args, {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const milliseconds = performance.now() - start;
  if (status !== 0) throw new Error(`${executable} ${args.join(" ")} failed:\n${error?.message ?? stderr}`);
  return { milliseconds, stdout, aside: output[3] };
}

/** @param {Job} job */
function runChecked({ name, executable, args }) {
  const result = runProcess(executable, args);
  checkOutput(args.join(" "), result.stdout, loadProgram(name).output);
  return result;
}

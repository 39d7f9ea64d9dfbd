import { withWorker } from "./chromium.mjs";
import { alternate, printHeading, printMean, printRatio } from "./figures.mjs";
import { COMMAND, hasPython, ours, peakMemoryOf, pythonTwin, runProcess, timeOf, twin } from "./processes.mjs";
import {
  COMPILE_SHARES,
  FURTHER_PROGRAMS,
  loadProgram,
  ORIGINAL_RATIOS,
  programOfLines,
  programOfSplices,
} from "./workloads.mjs";

const TARGETS = { mean: 1.5, memory: 3, chromium: 1.5, coldShare: 0.5, tenfold: 12 };
const WARM_UP_RUNS = 20;

const TEN = Object.keys(ORIGINAL_RATIOS);
const RUN_TIME = [...TEN, ...FURTHER_PROGRAMS];
const COMPILE_TIME = Object.keys(COMPILE_SHARES);

/**
 * @typedef {object} Section
 * @property {string[]} names What it can measure.
 * @property {number} rounds Unless the command line gives a count.
 * @property {boolean} [inBrowser]
 * @property {(names: string[], rounds: number) => Promise<void>} measure
 */

/** @type {Readonly<Record<string, Section>>} */
export const SECTIONS = {
  time: { names: RUN_TIME, rounds: 5, measure: runTime },
  memory: { names: RUN_TIME, rounds: 1, measure: memory },
  cold: { names: COMPILE_TIME, rounds: 5, measure: coldStart },
  printf: { names: ["printf"], rounds: 3, measure: printf },
  interpreter: { names: TEN, rounds: 1, measure: interpreter },
  chromium: { names: RUN_TIME, rounds: 3, inBrowser: true, measure: chromium },
  warm: { names: COMPILE_TIME, rounds: 7, inBrowser: true, measure: warmCompile },
  scaling: { names: ["lines", "splices"], rounds: 7, inBrowser: true, measure: scaling },
  typing: {
    names: ["typing"],
    rounds: 4,
    inBrowser: true,
    measure: async (...asked) => (await import("./typing.mjs")).typing(...asked),
  },
};

/** @type {Section["measure"]} */
async function runTime(names, rounds) {
  /** @param {string} name */
  const compare = async (name) =>
    printRatio(
      name,
      await alternate(
        rounds,
        () => timeOf(ours(name)),
        () => timeOf(twin(name)),
      ),
      ORIGINAL_RATIOS[name],
    );
  const ratios = [];
  const further = names.filter((name) => !TEN.includes(name));
  if (further.length < names.length)
    printHeading("Run time, with Converge 2.1's ratio as each target", "ours, ms", "twin, ms");
  for (const name of names) if (TEN.includes(name)) ratios.push(await compare(name));
  if (ratios.length === TEN.length) printMean(ratios, TARGETS.mean);
  if (further.length > 0) printHeading("Run time of further programs", "ours, ms", "twin, ms");
  for (const name of further) await compare(name);
}

/** @type {Section["measure"]} */
async function memory(names, rounds) {
  printHeading("Peak memory", "ours, MB", "twin, MB");
  for (const name of names) {
    printRatio(
      name,
      await alternate(
        rounds,
        () => peakMemoryOf(ours(name)),
        () => peakMemoryOf(twin(name)),
      ),
      TARGETS.memory,
    );
  }
}

/** @type {Section["measure"]} */
async function coldStart(names, rounds) {
  printHeading("Compile and run from a cold start, with half of 2.1's ratio as each target", "ours, ms", "calls.mjs");
  for (const name of names) {
    const pair = await alternate(
      rounds,
      () => timeOf(ours(name)),
      () => timeOf(twin("calls")),
    );
    printRatio(name, pair, COMPILE_SHARES[name].original * TARGETS.coldShare);
  }
}

/** @type {Section["measure"]} */
async function printf(_names, rounds) {
  console.log("\nCompile-time against run-time printf, for which the 2005 paper reports nearly 10");
  /** @type {(...options: string[]) => () => number} */
  const speedUp =
    (...options) =>
    () => {
      const { stdout } = runProcess(process.execPath, [COMMAND, "run", ...options, "src/examples/printf-race/main.cv"]);
      const ratio = /([\d.]+) times as fast/.exec(stdout)?.[1];
      if (ratio === undefined) throw new Error(`The printf example printed no ratio:\n${stdout}`);
      return Number(ratio);
    };
  const [usual, interpreted] = await alternate(rounds, speedUp(), speedUp("--vm", "interpret"));
  console.log(`  ${usual.toFixed(1)} times as fast, and ${interpreted.toFixed(1)} with the interpreter alone`);
}

/** @type {Section["measure"]} */
async function interpreter(names, rounds) {
  if (!hasPython()) return console.log("\nThe interpreter against Python is skipped: there is no python3.");
  printHeading("The interpreter alone", "ours, ms", "Python, ms");
  const ratios = [];
  for (const name of names) {
    const pair = await alternate(
      rounds,
      () => timeOf(ours(name, "--vm", "interpret")),
      () => timeOf(pythonTwin(name)),
    );
    ratios.push(printRatio(name, pair));
  }
  if (ratios.length === TEN.length) printMean(ratios);
}

/** @type {Section["measure"]} */
function chromium(names, rounds) {
  return inWorker(["A new worker in Chromium against a process of Node", "worker, ms", "Node, ms"], async (time) => {
    for (const name of names) {
      printRatio(
        name,
        await alternate(
          rounds,
          () => time(loadProgram(name), "fresh"),
          () => timeOf(ours(name)),
        ),
        TARGETS.chromium,
      );
    }
  });
}

/** @type {Section["measure"]} */
function warmCompile(names, rounds) {
  return inWorker(["Compile and run in a warm worker", "ours, ms", "calls.mjs"], async (time) => {
    for (const name of names) {
      const run = () => time(loadProgram(name), "kept");
      await alternate(WARM_UP_RUNS, run);
      printRatio(name, await alternate(rounds, run, () => timeOf(twin("calls"))), COMPILE_SHARES[name].warm);
    }
  });
}

/** @type {Section["measure"]} */
function scaling(names, rounds) {
  return inWorker(["4,000 lines against 400, and 600 splices against 60", "large, ms", "small, ms"], async (time) => {
    for (const name of names) {
      const programs = name === "lines" ? [4000, 400].map(programOfLines) : [600, 60].map(programOfSplices);
      const runs = programs.map((program) => () => time(program, "kept"));
      await alternate(WARM_UP_RUNS / 2, ...runs);
      printRatio(name, await alternate(rounds, ...runs), TARGETS.tenfold);
    }
  });
}

/**
 * @param {[string, string, string]} heading
 * @param {Parameters<typeof withWorker>[0]} use
 */
async function inWorker(heading, use) {
  printHeading(...heading);
  if (!(await withWorker(use)))
    console.log("  Skipped: there is no Chromium or Chrome on PATH, and CHROME_PATH names none.");
}

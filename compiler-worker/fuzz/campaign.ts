// The long run. Inputs are tried in a child process, so that one that hangs or exhausts memory can be named and passed over.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeSync } from "node:fs";
import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import { TARGETS } from "./targets";
import { attemptUntimed, describeFailure, HANG_MILLISECONDS, inputAt, shrunk } from "./trial";

const HEAP_MEGABYTES = 1024;
const USAGE = `Usage: npm run fuzz -- [--target NAME]... [--seed N] [--count N] [--from N]
Targets: ${Object.keys(TARGETS).join(" ")}`;

interface Stretch {
  readonly name: string;
  readonly seed: number;
  readonly from: number;
  readonly to: number;
}

/** The child sends one for each input. Only the first failure of a kind has a report. */
interface Result {
  readonly ending: string;
  readonly report?: string;
}

const FAILED = "FAILED";
const text = { type: "string" } as const;

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: { target: { ...text, multiple: true }, seed: text, count: text, from: text, child: text },
  });
  if (values.child) return tryInputs(JSON.parse(values.child));
  const names = values.target ?? Object.keys(TARGETS);
  const unknown = names.find((name) => !Object.hasOwn(TARGETS, name));
  if (unknown !== undefined) throw new Error(`There is no target '${unknown}'.`);
  const [seed = Date.now() % 1_000_000, count, from = 0] = [values.seed, values.count, values.from].map(wholeNumber);
  console.log(`Seed ${seed}`);
  for (const name of names) {
    const { make, long } = TARGETS[name];
    const started = Date.now();
    const tally = await supervise({ name, seed, from, to: from + (count ?? Math.max(long, make().size ?? 0)) });
    const total = [...tally.values()].reduce((sum, each) => sum + each, 0);
    const endings = [...tally].map(([ending, times]) => `${times} ${ending}`).join(", ");
    console.log(`${name}: ${total} inputs in ${Math.round((Date.now() - started) / 1000)} s (${endings})`);
    if (tally.has(FAILED)) process.exitCode = 1;
  }
}

function wholeNumber(given: string | undefined): number | undefined {
  if (given !== undefined && !/^\d+$/.test(given)) throw new Error(`'${given}' is not a whole number.`);
  return given === undefined ? undefined : Number(given);
}

/** Gives the number of inputs that ended in each way. */
async function supervise(stretch: Stretch): Promise<Map<string, number>> {
  const { name, seed, to } = stretch;
  const tally = new Map<string, number>();
  let next = stretch.from;
  const take = ({ ending, report }: Result): void => {
    tally.set(ending, (tally.get(ending) ?? 0) + 1);
    if (report) console.log(report);
    next++;
  };
  while (next < to) {
    const death = await runChild({ ...stretch, from: next }, take);
    if (next === to) break;
    const input = inputAt(TARGETS[name].make(), seed, next);
    take({ ending: FAILED, report: describeFailure(name, seed, next, input, { kind: "death", detail: death }) });
  }
  return tally;
}

/** Says why the child ended, in case that was too soon. */
async function runChild(stretch: Stretch, take: (result: Result) => void): Promise<string> {
  const flags = [`--max-old-space-size=${HEAP_MEGABYTES}`, "--max-semi-space-size=64", "--enable-source-maps"];
  const child = spawn(process.execPath, [...flags, process.argv[1], "--child", JSON.stringify(stretch)]);
  const closed = once(child, "close");
  const watchdog = setTimeout(() => child.kill("SIGKILL"), HANG_MILLISECONDS);
  let complaint = "";
  child.stderr.on("data", (data) => {
    complaint += data;
  });
  for await (const line of createInterface(child.stdout)) {
    watchdog.refresh();
    take(JSON.parse(line));
  }
  await closed;
  clearTimeout(watchdog);
  if (child.killed) return `It had not ended after ${HANG_MILLISECONDS} ms.`;
  return /out of memory/.test(complaint) ? `It took over ${HEAP_MEGABYTES} MB.` : complaint.slice(0, 1000);
}

function tryInputs({ name, seed, from, to }: Stretch): void {
  const target = TARGETS[name].make();
  const reported = new Set<string>();
  const send = (result: Result): void => void writeSync(1, `${JSON.stringify(result)}\n`);
  for (let index = from; index < to; index++) {
    const input = inputAt(target, seed, index);
    const result = attemptUntimed(target, input);
    if (typeof result === "string") send({ ending: result });
    else if (reported.has(result.kind)) send({ ending: FAILED });
    else {
      reported.add(result.kind);
      send({ ending: FAILED, report: describeFailure(name, seed, index, shrunk(target, input, result), result) });
    }
  }
}

main().catch((error: unknown) => {
  console.error(`${error instanceof Error ? error.message : error}\n${USAGE}`);
  process.exitCode = 1;
});

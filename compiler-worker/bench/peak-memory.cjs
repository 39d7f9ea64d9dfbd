// Loaded before a program, to write its peak resident memory in kilobytes to descriptor 3 when it ends.

const { existsSync, readFileSync, writeSync } = require("node:fs");

const STATUS = "/proc/self/status";

process.on("exit", () => {
  // On Linux, maxRSS starts from the size of the parent process.
  const peak = existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))?.[1] : undefined;
  writeSync(3, peak ?? String(process.resourceUsage().maxRSS));
});

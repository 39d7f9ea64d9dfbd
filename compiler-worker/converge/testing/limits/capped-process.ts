// Reads trials from standard input, and prints a line of JSON as each ends: its name and its ending.

import { readFileSync } from "node:fs";
import { attempt, type Trial } from "./trial";

const trials: Record<string, Trial> = JSON.parse(readFileSync(0, "utf8"));
for (const [name, trial] of Object.entries(trials)) {
  const ending = await attempt(trial).catch((error: Error) => `${error.stack}`);
  console.log(JSON.stringify([name, ending]));
}

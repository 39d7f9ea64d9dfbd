// Reads programs from standard input, and prints a line of JSON as each ends: its name, and the start of its output.

import { readFileSync } from "node:fs";
import { outputOf } from "./run-hgmp";

const SHOWN = 200;

const programs: Record<string, { text: string; typed?: boolean }> = JSON.parse(readFileSync(0, "utf8"));
for (const [name, { text, typed }] of Object.entries(programs)) {
  console.log(JSON.stringify([name, outputOf(text, { typed }).slice(0, SHOWN)]));
}

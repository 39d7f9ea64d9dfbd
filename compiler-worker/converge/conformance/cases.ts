import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Project, ProjectFile } from "../../api";

/** A program, with what Converge 2.1 did when it ran. README.md in this folder gives the format. */
export interface ConformanceCase {
  /** Its path from this folder, without `.cv`: `core/alternation`. */
  readonly name: string;
  readonly project: Project;
  readonly input: string;
  readonly stdout: string;
  readonly status: number;
  /** The `at`, `near` and `says` lines of its `.err` file. */
  readonly errorDetails: readonly string[];
}

const ROOT = fileURLToPath(new URL(".", import.meta.url));

/** Every case in every folder under this one. */
export function loadCases(folder: string = ""): ConformanceCase[] {
  return readdirSync(join(ROOT, folder))
    .sort()
    .flatMap((entry) => {
      const name = folder === "" ? entry : `${folder}/${entry}`;
      const path = join(ROOT, name);
      if (entry.endsWith(".cv")) return [loadCase(name.slice(0, -".cv".length), singleFile(path))];
      if (!statSync(path).isDirectory()) return [];
      return existsSync(join(path, "main.cv")) ? [loadCase(name, wholeFolder(path))] : loadCases(name);
    });
}

function loadCase(name: string, project: Project): ConformanceCase {
  const stem = join(ROOT, name);
  const [exit, ...errorDetails] = (readIfPresent(`${stem}.err`) || "exit 0").trimEnd().split("\n");
  return {
    name,
    project,
    input: readIfPresent(`${stem}.in`),
    stdout: readFileSync(`${stem}.out`, "utf8"),
    status: Number(exit.slice("exit ".length)),
    errorDetails,
  };
}

function singleFile(path: string): Project {
  return { main: basename(path), files: [{ path: basename(path), text: readFileSync(path, "utf8") }] };
}

function wholeFolder(folder: string): Project {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path): ProjectFile => ({ path: path.replaceAll(sep, "/"), text: readFileSync(join(folder, path), "utf8") }));
  return { main: "main.cv", files };
}

function readIfPresent(path: string): string {
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

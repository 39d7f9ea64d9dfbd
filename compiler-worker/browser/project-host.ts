import type { Project } from "../api";
import type { Host, Platform } from "../source/host";
import { byLines } from "../source/input-lines";
import { MemoryFiles } from "../source/memory-files";
import { formatOutcome } from "../source/report";

export { absolutePath } from "../source/memory-files";

type Surroundings = Pick<Host, "write" | "warn" | "poll" | "vmMode"> &
  Partial<Pick<Host, "fail" | "clocks" | "random" | "readInput" | "hasRoomFor">>;

/** A host whose files are a copy of the project's, rooted at `/`. Unless told otherwise, it reads the project's input. */
export function createProjectHost(
  project: Project,
  surroundings: Surroundings,
): Host & { readonly files: MemoryFiles } {
  const { clocks = { wall: Date.now, monotonic: Date.now }, random = Math.random } = surroundings;
  const unread = [project.input ?? ""];
  return {
    fail: (failure) => surroundings.write("stderr", formatOutcome(failure, false)),
    ...surroundings,
    clocks,
    random,
    files: new MemoryFiles(project.files, () => clocks.wall()),
    platform: browserPlatform(),
    args: [],
    vmPath: "converge",
    readInput: surroundings.readInput ?? byLines(() => unread.pop() ?? null),
    displayPath: (path) => path.replace(/^\//, ""),
  };
}

function browserPlatform(): Platform {
  const variables = new Map<string, string>();
  return {
    systemName: () => "Browser",
    hostName: () => "localhost",
    caseSensitiveNames: true,
    findVariable: (name) => variables.get(name),
    setVariable: (name, value) => void variables.set(name, value),
    runCommand: null,
    setUpTerminal: () => false,
    terminalSequence: () => undefined,
  };
}

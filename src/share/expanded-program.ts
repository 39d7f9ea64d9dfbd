import { create } from "zustand";
import type { Project } from "../../compiler-worker/api";
import { spawnEngineWorker } from "../engine/spawn";
import { withFile } from "../state/files";
import { setNotice } from "../state/notice";
import { openProject, type ProjectState, useProject } from "../state/project";
import { currentEntry, reopen } from "./address";
import { isEmbedded } from "./links";

const BUDGET_MS = 30_000;

/** `original` is the visitor's own project, kept while its expansion is open in its place. */
export const useExpandedProgram = create<{ readonly original: ProjectState | null; readonly busy: boolean }>(() => ({
  original: null,
  busy: false,
}));

/** The entry of the tab's history that comes straight after the original's. */
let expansionEntry: string | null = null;

useProject.subscribe((now, before) => now.opened !== before.opened && useExpandedProgram.setState({ original: null }));

/** Opens the main module with no splices left, beside the same other files. The browser's Back returns. */
export async function openAsProgram(): Promise<void> {
  const { project } = useProject.getState();
  useExpandedProgram.setState({ busy: true });
  try {
    const text = await expand(project);
    const original = useProject.getState();
    if (original.project !== project) return;
    setNotice(null);
    openProject(withFile(project, project.main, text), null);
    expansionEntry = currentEntry();
    useExpandedProgram.setState({ original });
  } catch (error) {
    setNotice({ message: `The expansion could not be opened. ${error instanceof Error ? error.message : error}` });
  } finally {
    useExpandedProgram.setState({ busy: false });
  }
}

export function goBackToOriginal(): void {
  const { original } = useExpandedProgram.getState();
  if (currentEntry() === expansionEntry && !isEmbedded()) history.back();
  else if (original) reopen(original);
}

/** Uses a worker of its own, so as not to end a run that is in progress. */
function expand(project: Project): Promise<string> {
  const worker = spawnEngineWorker();
  let timer: ReturnType<typeof setTimeout> | undefined;
  return new Promise<string>((resolve, reject) => {
    timer = setTimeout(() => reject(new Error("Compiling it took too long.")), BUDGET_MS);
    worker
      .run({ project, views: ["program"], compileOnly: true }, (event) => {
        const program = event.type === "compiled" && event.modules.find(({ file }) => file === project.main)?.program;
        if (typeof program === "string") resolve(program);
        else if (event.type === "finished") reject(new Error("The program does not compile."));
      })
      .catch(reject);
  }).finally(() => {
    clearTimeout(timer);
    worker.terminate();
  });
}

import type { Project } from "../../compiler-worker/api";
import { DEFAULT_EXAMPLE, EXAMPLES } from "../examples";
import { setNotice } from "../state/notice";
import { openProject, useProject } from "../state/project";
import { restoreOriginal } from "./expanded-program";
import { parseLink } from "./links";

/** Counts navigations, so that an example that loads slowly cannot replace one chosen after it. */
let navigations = 0;

/** Opens what the address names, now and whenever it changes. */
export function followLinks(): void {
  addEventListener("hashchange", openAddress);
  addEventListener("popstate", restoreOriginal);
  openAddress();
}

export function goToExample(name: string): void {
  const hash = `#example=${encodeURIComponent(name)}`;
  if (location.hash === hash) openAddress();
  else location.hash = hash;
}

function openAddress(): void {
  navigations++;
  // The work that a link replaces, and offers to bring back, is the original and not its expansion.
  restoreOriginal();
  setNotice(null);
  const link = parseLink(location.hash);
  if (link.kind === "code") replaceProject(singleFile(link.text), null);
  else if (link.kind === "unknown") refuse("This link is not of a kind that the playground knows.");
  else void openExample(link.kind === "example" ? link.name : DEFAULT_EXAMPLE);
}

async function openExample(name: string): Promise<void> {
  const example = EXAMPLES.find((candidate) => candidate.name === name);
  if (!example) return refuse(`There is no example called “${name}”.`);
  const navigation = navigations;
  const project = await example.load().catch(() => null);
  if (navigation !== navigations) return;
  if (project) return replaceProject(project, name);
  setNotice({ message: `The example “${example.title}” could not be loaded. Check your connection and reload.` });
  if (useProject.getState().opened === 0) openProject(singleFile(""), null);
}

/** A bad link leaves the work on the page alone. */
function refuse(message: string): void {
  setNotice({ message });
  if (useProject.getState().opened === 0) void openExample(DEFAULT_EXAMPLE);
}

function replaceProject(project: Project, example: string | null): void {
  const old = useProject.getState();
  openProject(project, example);
  if (old.project === old.pristine) return;
  setNotice({
    message: "This replaced the program that you were editing.",
    undo: () => replaceWithEdits(old.project, old.example, old.pristine),
  });
}

function replaceWithEdits(project: Project, example: string | null, pristine: Project): void {
  // The address names what was just opened, which is no longer on show.
  history.replaceState(null, "", location.pathname + location.search);
  openProject(project, example, pristine);
}

function singleFile(text: string): Project {
  return { files: [{ path: "main.cv", text }], main: "main.cv" };
}

import type { Project } from "../../compiler-worker/api";
import { DEFAULT_EXAMPLE, EXAMPLES } from "../examples";
import { setNotice } from "../state/notice";
import { openProject, useProject } from "../state/project";
import { arrive, currentEntry, keepAddressTrue, reopenEntry, stay } from "./address";
import { openLatestDraft } from "./drafts/drafts";
import { isEmbedded, parseLink } from "./links";
import { refusalOf } from "./refusals";
import { showView } from "./view";

/** Counts navigations, so that a link that loads slowly cannot replace one chosen after it. */
let navigations = 0;

/** Opens what the address names, now and whenever it changes. */
export function followLinks(): void {
  // A frame shares its history with the page around it, and must add nothing to that.
  if (!isEmbedded()) keepAddressTrue();
  // A new fragment fires this too.
  addEventListener("popstate", openAddress);
  openAddress();
}

export function goToExample(name: string): void {
  const hash = `#example=${encodeURIComponent(name)}`;
  if (location.hash === hash) openAddress();
  else location.hash = hash;
}

function openAddress(): void {
  navigations++;
  arrive();
  setNotice(null);
  const link = parseLink(location.hash);
  if (link.kind === "none") openOwnWork();
  else if (link.kind === "code") openProject(singleFile(link.text), null);
  else if (link.kind === "example") void openExample(link.name);
  else if (link.kind === "tour") void openLesson(link.name);
  else if (link.kind === "permalink") void openPermalink(link.payload);
  else refuse(refusalOf(link));
}

function openOwnWork(): void {
  if (reopenEntry() || openLatestDraft()) return;
  if (isEmbedded() && location.hash !== "") openProject(singleFile(""), null);
  else void openExample(DEFAULT_EXAMPLE);
}

async function openExample(name: string): Promise<void> {
  const example = EXAMPLES.find((candidate) => candidate.name === name);
  if (!example) return refuse(`There is no example called “${name}”.`);
  const project = await load(`The example “${example.title}”`, example.load());
  if (project) openProject(project, name);
}

async function openLesson(name: string): Promise<void> {
  const program = (await load("The tour", import("../tour/load")))?.lessonProgram(name);
  if (program) openProject(program, null);
  else if (program === null) refuse(`The tour has no lesson called “${name}”.`);
}

async function openPermalink(payload: string): Promise<void> {
  const decoded = (await load("This link", import("./format/permalink")))?.decodePermalink(payload);
  if (!decoded) return;
  if (decoded.kind !== "opened") return refuse(refusalOf(decoded));
  openProject(decoded.project, null);
  showView(decoded.view);
}

/** Null if it failed, which is reported, or if the visitor has moved on meanwhile. */
async function load<Loaded>(subject: string, loading: Promise<Loaded>): Promise<Loaded | null> {
  const [navigation, entry] = [navigations, currentEntry()];
  const loaded = await loading.catch(() => null);
  if (navigation !== navigations || entry !== currentEntry()) return null;
  if (loaded) return loaded;
  if (useProject.getState().opened > 0) stay();
  else if (!openLatestDraft()) openProject(singleFile(""), null);
  setNotice({ message: `${subject} could not be loaded. Check your connection and reload.` });
  return null;
}

/** A bad link leaves the work on the page alone, and stays in the address so that it can be mended. */
function refuse(message: string): void {
  if (useProject.getState().opened === 0) openOwnWork();
  else if (!reopenEntry()) stay();
  setNotice({ message });
}

function singleFile(text: string): Project {
  return { files: [{ path: "main.cv", text }], main: "main.cv" };
}

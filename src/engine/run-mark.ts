// A program is marked in storage while it runs. A tab that goes down leaves the mark, for the next page to find.

import type { Project } from "../../compiler-worker/api";
import { describeChoice } from "../languages";
import { browserStorage, mayStore, tabStorage } from "../state/storage";

const KEY_PREFIX = "converge.running.";

/** The name of a Web Lock that this page holds while it lives, and the value of the marks on what it runs. */
const PAGE_LOCK = `converge page ${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
navigator.locks?.request(PAGE_LOCK, () => new Promise(() => {})).catch(() => {});

/** The mark that this page has set. */
let ownKey: string | null = null;

export function isMarked(project: Project): boolean {
  const key = keyOf(project);
  return mayStore() && (tabStorage.read(key) ?? browserStorage.read(key)) !== null;
}

/** Whether the project's mark is no sign of a crash, because the tab that runs it is still there. */
export async function isRunningElsewhere(project: Project): Promise<boolean> {
  const owner = browserStorage.read(keyOf(project));
  const locks = await navigator.locks?.query().catch(() => null);
  return locks?.held?.some(({ name }) => name === owner) ?? false;
}

/** Takes away this page's mark, and puts it on the project if one is given. */
export function moveMark(project: Project | null, state: "running" | "withheld" = "running"): void {
  const key = project && keyOf(project);
  if (key === ownKey || !mayStore()) return;
  const owner = state === "running" ? PAGE_LOCK : "";
  // The browser's storage also reaches a new tab. The tab's own serves when the other is full.
  if (key !== null && browserStorage.write(key, owner) !== null) tabStorage.write(key, "");
  if (ownKey !== null) {
    tabStorage.write(ownKey, null);
    browserStorage.write(ownKey, null);
  }
  ownKey = key;
}

/** This page's mark stays where it is, whatever the page runs next. */
export function leaveMark(): void {
  ownKey = null;
}

/** An FNV-1a hash, so that a program is known again whether it comes from a draft or from a link. */
function keyOf(project: Project): string {
  const { files, main, input = "" } = project;
  let hash = 0x811c9dc5;
  for (const text of [
    main + (describeChoice(project) ?? ""),
    input,
    ...files.flatMap((file) => [file.path, file.text]),
  ]) {
    for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
    hash = Math.imul(hash ^ text.length, 0x01000193);
  }
  return KEY_PREFIX + (hash >>> 0).toString(36);
}

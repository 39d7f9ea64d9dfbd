import { EXAMPLES } from "../../examples";
import { describeChoice } from "../../languages";
import { textOf } from "../../state/files";
import type { Draft } from "./format";

const MAX_TITLE_LENGTH = 80;
/** What nearly every program starts with tells none from another. */
const BOILERPLATE = /^(import\b|func main\(\):$|$)/;

/** Where a draft came from, or else the first line that says something about it. */
export function titleOf({ name, example, project }: Draft): string {
  const telling = (textOf(project, project.main) ?? "")
    .split("\n")
    .map((line) => line.trim().replace(/^\/\/+\s*/, ""))
    .find((line) => !BOILERPLATE.test(line));
  const title = name ?? EXAMPLES.find((candidate) => candidate.name === example)?.title ?? telling ?? project.main;
  return [...title].slice(0, MAX_TITLE_LENGTH).join("");
}

export function contentsOf({ project }: Draft): string {
  const lines = project.files.reduce((sum, { text }) => sum + text.trimEnd().split("\n").length, 0);
  const files = project.files.length === 1 ? project.main : `${project.files.length} files`;
  const size = `${files}, ${lines} ${lines === 1 ? "line" : "lines"}`;
  const choice = describeChoice(project);
  return choice ? `${choice} · ${size}` : size;
}

export function timeOf(savedAt: number, now: number): string {
  const minutes = Math.floor((now - savedAt) / 60_000);
  if (minutes === 0) return "Just now";
  if (minutes > 0 && minutes < 60) return new Intl.RelativeTimeFormat("en").format(-minutes, "minute");
  return new Date(savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

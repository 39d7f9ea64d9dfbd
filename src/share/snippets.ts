import type { Project } from "../../compiler-worker/api";
import { describeChoice } from "../languages";

/** The page's address without its query and fragment. */
export function siteAddress(): string {
  return location.origin + location.pathname;
}

/** Each file in a fenced block, the main one first, and then the link. */
export function markdownOf(project: Project, link: string): string {
  const { files, main, language = "converge" } = project;
  const choice = describeChoice(project);
  const ordered = files.toSorted((a, b) => Number(b.path === main) - Number(a.path === main));
  const blocks = ordered.map(({ path, text }) => {
    const fence = backticksAround(text, 3);
    const block = `${fence}${language}\n${text.replace(/\n$/, "")}\n${fence}`;
    return files.length > 1 ? `${codeSpan(path)}\n\n${block}` : block;
  });
  const target = link.replaceAll("(", "%28").replaceAll(")", "%29");
  return `${blocks.join("\n\n")}\n\n[Run it in the Converge Playground](${target})${choice ? ` as ${choice}` : ""}\n`;
}

export function iframeOf({ main }: Project, site: string, fragment: string): string {
  const source = escapeAttribute(`${site}?embed${fragment}`);
  const title = escapeAttribute(`${main} in the Converge Playground`);
  return `<iframe src="${source}" title="${title}" width="100%" height="420" style="border: 0" loading="lazy"></iframe>`;
}

function codeSpan(text: string): string {
  const ticks = backticksAround(text, 1);
  const padding = text.includes("`") ? " " : "";
  return ticks + padding + text + padding + ticks;
}

/** More than any run of them in `text`, so that the text cannot close its own fence. */
function backticksAround(text: string, least: number): string {
  const runs: readonly string[] = text.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((needed, run) => Math.max(needed, run.length + 1), least));
}

function escapeAttribute(text: string): string {
  return text.replace(/[&"'<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

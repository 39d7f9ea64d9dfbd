import type { Expansion, Step, StepPart, SyntaxEntry } from "../api";
import type { Replay, StepOutline } from "../source/language";
import { formatOutcome } from "../source/report";

/** A list written as a recursive rule is as deep as it is long. */
const DEEPEST_INDENT = 40;

/** What `converge expand --steps` prints. As in the page, the library's own splices are only counted. */
export function formatSteps({ steps, capped }: Expansion, replay: Replay, noun: string): string {
  const shown = [...steps.entries()].filter(([, step]) => !step.library || step.failed);
  const blocks = shown.map(([index, step], position) => {
    // The module around each step is left out, since it would repeat.
    const body = bodyOf(replay.outlineStep?.(index) ?? replay.viewStep(index));
    const lines = [headingOf(step, position + 1, shown.length), ...indented(body)];
    return indented(lines, 2 * step.depth).join("\n");
  });
  const hidden = steps.length - shown.length;
  if (shown.length === 0) blocks.push(`No ${noun} was run.`);
  if (hidden > 0) blocks.push(`Not shown: ${hidden} in the library.`);
  if (capped) blocks.push(capped);
  return `${blocks.join("\n\n")}\n`;
}

function headingOf({ kind, text, location, failed }: Step, number: number, count: number): string {
  const place = location ? ` in ${location.file}, line ${location.line}` : "";
  return `Step ${number} of ${count}: ${failed ? "failed " : ""}${kind} ${text}${place}`;
}

/** The inner steps go where they happened: after the temporary module, and before what came of running it. */
function bodyOf({ parts, inner }: StepOutline): string[] {
  const sections = parts.map((part) => section(part.title, contentOf(part)));
  const numbered = inner.steps.map(({ text }, index) => `${index + 1}. ${text}`);
  const ran = parts.findLastIndex(({ kind }) => kind === "items") + 1;
  const title = `${inner.noun.charAt(0).toUpperCase()}${inner.noun.slice(1)}s evaluated`;
  return (numbered.length > 0 && ran > 0 ? sections.toSpliced(ran, 0, section(title, numbered)) : sections).flat();
}

function contentOf(part: StepPart): string[] {
  switch (part.kind) {
    case "code":
      return [...(part.note ? [`// ${part.note}`] : []), ...linesOf(part.listing.text)];
    case "items":
      return part.items.flatMap(({ label, listing }) => [`// ${label}`, ...linesOf(listing.text)]);
    case "text":
    case "excerpt":
      return linesOf(part.text);
    case "tokens":
    case "tree":
      return [...(part.note ? [`// ${part.note}`] : []), ...part.entries.map(entryLine)];
    case "names":
      return part.names.map(({ from, to }) => (to ? `${from.text} -> ${to.text}` : from.text));
    case "error":
      return linesOf(formatOutcome(part.outcome, false));
  }
}

function entryLine({ label, value, depth }: SyntaxEntry): string {
  const text = value === null ? label : `<${label}${value && ` ${value}`}>`;
  const cut = depth > DEEPEST_INDENT ? `(depth ${depth}) ` : "";
  return "  ".repeat(Math.min(depth, DEEPEST_INDENT)) + cut + text;
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [`${title}: nothing`] : [`${title}:`, ...indented(lines)];
}

function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/\n$/, "").split("\n");
}

function indented(lines: readonly string[], spaces = 2): string[] {
  return lines.map((line) => (line === "" ? line : " ".repeat(spaces) + line));
}

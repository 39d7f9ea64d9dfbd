// A tab adds nothing to a line's indentation, so a file that indents with tabs does not mean what it shows.

import type { EditFix, Fix } from "../../api";
import type { SourceFile } from "../../source/source-file";
import { applyEdits } from "../../source/text-edits";
import { leadingSpaces, looseDslLines, type Outline, type OutlineLine, outlineOf, widthOf } from "./outline";

export interface MisleadingTab {
  readonly index: number;
  /** Where the line of code before it starts. No earlier fault can be the tab's doing. */
  readonly reach: number;
  /** One for each width of tab at which the file parses with other blocks. There may be none. */
  readonly fixes: readonly Fix[];
  readonly likeliestFix: Fix;
}

/** The likeliest first. */
const TAB_WIDTHS = [4, 8, 2];
const TAB_IN_INDENTATION = /^ *\t/m;

/** The first tab that makes a line look as if it stood in another block than it does. */
export function misleadingTab(
  file: SourceFile,
  hasDslText: boolean,
  parses: (text: string) => boolean,
): MisleadingTab | null {
  if (!TAB_IN_INDENTATION.test(file.text)) return null;
  const outline = outlineOf(file.text, hasDslText);
  const lines = outline.lines.filter(({ role }) => role !== "comment");
  const margin = tabMargin(file.text, hasDslText);
  const counted = shapeOf(lines, (indentation) => leadingSpaces(indentation.slice(margin)));
  const shapes = TAB_WIDTHS.map((width) => shapeOf(lines, (indentation) => widthOf(indentation, width)));
  const differing = counted.findIndex((depth, line) => shapes.some((shape) => shape[line] !== depth));
  const culprit = lines.findLastIndex(
    ({ indentation }, line) => line <= differing && indentation.includes("\t", margin),
  );
  if (culprit < 0) return null;

  const seen = new Set([counted.join()]);
  const fixes = TAB_WIDTHS.flatMap((width, which) => {
    if (seen.has(shapes[which].join())) return [];
    seen.add(shapes[which].join());
    const fix = spacesFix(file, outline, width);
    return parses(applyEdits(file.text, fix.edits)) ? [fix] : [];
  });
  const { start, indentation } = lines[culprit];
  return {
    index: start + indentation.indexOf("\t", margin),
    reach: lines.findLast(({ role }, line) => line < culprit && role === "code")?.start ?? 0,
    fixes,
    likeliestFix: spacesFix(file, outline, TAB_WIDTHS[0]),
  };
}

/**
 * The length of the blanks, ending in a tab, with which every line of code starts: a whole program that is indented so
 * is in no doubt. A DSL's text would keep those tabs and lose its own layout, so a file with a DSL's block has no margin.
 */
export function tabMargin(text: string, hasDslText: boolean): number {
  if (!TAB_IN_INDENTATION.test(text)) return 0;
  const lines = outlineOf(text, hasDslText).lines.filter(({ role }) => role !== "comment");
  const margin = /^[ \t]*\t/.exec(lines[0]?.indentation ?? "")?.[0] ?? "";
  return lines.every(({ role, indentation }) => role !== "dsl" && indentation.startsWith(margin)) ? margin.length : 0;
}

/** How many blocks are open at each line of code, and whether each other line is deep enough for its head. */
function shapeOf(lines: readonly OutlineLine[], measure: (indentation: string) => number): (number | boolean)[] {
  const levels: number[] = [];
  return lines.map(({ role, indentation, head }) => {
    const width = measure(indentation);
    if (head) return width >= measure(head.indentation) + (role === "dsl" ? 1 : 0);
    const wasDeeper = width < (levels.at(-1) ?? 0);
    while (width < (levels.at(-1) ?? 0)) levels.pop();
    if (width === levels.at(-1)) return levels.length;
    levels.push(width);
    // A line that lands between two blocks is in neither.
    return wasDeeper ? -1 : levels.length;
  });
}

function spacesFix({ displayPath }: SourceFile, outline: Outline, tabWidth: number): EditFix {
  const loose = looseDslLines(outline, (indentation) => widthOf(indentation, tabWidth));
  const edits = outline.lines
    .filter((line) => line.indentation.includes("\t") && (line.role !== "dsl" || loose.has(line)))
    .map(({ start, indentation }) => ({
      start,
      end: start + indentation.length,
      text: " ".repeat(widthOf(indentation, tabWidth)),
    }));
  return { kind: "edit", title: `Indent with spaces, ${tabWidth} to a tab`, file: displayPath, edits };
}

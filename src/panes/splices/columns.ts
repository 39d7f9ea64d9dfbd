import type { StepPart } from "../../../compiler-worker/api";

/** Parts that stand one above another. `width` is the number of characters that it would like. */
export interface Column {
  readonly parts: StepPart[];
  width: number;
}

const NARROWEST = 22;
const WIDEST = 52;
const NOTE_WIDTH = 36;
const ROWS_IN_COLUMN = 8;
const ROWS_OF_HEADING = 2;

/** Sets parts side by side in their order, except that short neighbours share a column. */
export function columnsOf(parts: readonly StepPart[]): Column[] {
  const columns: Column[] = [];
  let room = 0;
  for (const part of parts) {
    const lines = linesOf(part);
    const rows = ROWS_OF_HEADING + lines.length + Math.ceil((part.note?.length ?? 0) / NOTE_WIDTH);
    if (rows > room) {
      columns.push({ parts: [], width: NARROWEST });
      room = ROWS_IN_COLUMN;
    }
    room -= rows;
    const column = columns[columns.length - 1];
    column.parts.push(part);
    column.width = lines.reduce((width, line) => Math.min(WIDEST, Math.max(width, line.length)), column.width);
  }
  return columns;
}

function linesOf(part: StepPart): string[] {
  switch (part.kind) {
    case "code":
      return part.listing.text.trimEnd().split("\n");
    case "text":
      return part.text.trimEnd().split("\n");
    case "excerpt":
      // Leaves room for the list's scroll bar.
      return part.text.split("\n").map((line) => `${line}  `);
    case "tokens":
    case "tree":
      return part.entries.map(
        ({ label, value, depth }) => `${" ".repeat(Math.min(2 * depth, WIDEST))}${label} ${value ?? ""}`,
      );
    case "items":
      return part.items.flatMap(({ label, listing }) => [label, ...listing.text.trimEnd().split("\n")]);
    case "names":
      return part.names.map(({ from, to }) => `${from.text} → ${to?.text ?? ""}`);
    case "error":
      return Array.from({ length: ROWS_IN_COLUMN }, () => " ".repeat(WIDEST));
  }
}

import type { Grammar } from "../../editor/grammars/grammar";

/** Replaces the text from `start` to `end`, and then selects `selection`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly selection: readonly [number, number];
}

/** Makes the edit for a text and its selection. */
export type Command = (text: string, start: number, end: number) => Edit;

const INDENT = "  ";

/** Types `before` and `after` around the selection, or `before` alone in its place. */
export function typing(before: string, after = ""): Command {
  return (text, start, end) => {
    const kept = after ? text.slice(start, end) : "";
    const caret = start + before.length;
    return { start, end, text: before + kept + after, selection: [caret, caret + kept.length] };
  };
}

export function newLine({ opensBlock }: Grammar): Command {
  return (text, start, end) => {
    const line = text.slice(lineStart(text, start), start);
    const indentation = line.slice(0, line.search(/[^ ]|$/));
    return typing(`\n${indentation}${opensBlock?.test(line) ? INDENT : ""}`)(text, start, end);
  };
}

export const indent = changingLines((line) => INDENT + line);
export const outdent = changingLines((line) => line.replace(/^ {1,2}/, ""));

function changingLines(change: (line: string) => string): Command {
  return (text, from, to) => {
    const start = lineStart(text, from);
    // A selection that ends at the start of a line does not include that line.
    const end = to > from && text[to - 1] === "\n" ? to - 1 : to + text.slice(to).search(/\n|$/);
    const lines = text.slice(start, end).split("\n");
    const changed = lines.map(change);
    const replacement = changed.join("\n");
    const moved = (offset: number, by: number): number => Math.max(start, offset + by);
    return {
      start,
      end,
      text: replacement,
      selection: [moved(from, changed[0].length - lines[0].length), moved(to, replacement.length - (end - start))],
    };
  };
}

function lineStart(text: string, offset: number): number {
  return text.slice(0, offset).lastIndexOf("\n") + 1;
}

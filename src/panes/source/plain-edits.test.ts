import { expect, test } from "vitest";
import { grammar } from "../../editor/grammars/converge";
import { type Command, indent, newLine as newLineIn, outdent, typing } from "./plain-edits";

const newLine = newLineIn(grammar);

/** The selection is written between ‹ and ›. */
function apply(command: Command, marked: string): string {
  const text = marked.replace(/[‹›]/g, "");
  const edit = command(text, marked.indexOf("‹"), marked.indexOf("›") - 1);
  const result = text.slice(0, edit.start) + edit.text + text.slice(edit.end);
  const [from, to] = edit.selection;
  return `${result.slice(0, from)}‹${result.slice(from, to)}›${result.slice(to)}`;
}

test.each([
  ["a new line keeps the indentation", newLine, "  a‹›", "  a\n  ‹›"],
  ["a block's first line goes deeper", newLine, "  if a: // why‹›", "  if a: // why\n    ‹›"],
  ["a comment opens no block", newLine, "// as in:‹›", "// as in:\n‹›"],
  ["indenting moves the caret's line", indent, "a\nb‹›c", "a\n  b‹›c"],
  ["indenting an empty first line", indent, "‹›\na", "  ‹›\na"],
  ["indenting leaves the line after a selection", indent, "‹a\nb\n›c", "  ‹a\n  b\n›c"],
  ["outdenting takes what there is", outdent, "x\n‹ a\n    b›", "x\n‹a\n  b›"],
  ["a pair goes around the selection", typing("$<", ">"), "‹f()›", "$<‹f()›>"],
  ["a symbol replaces the selection", typing(":="), "a ‹=› 1", "a :=‹› 1"],
])("%s", (_, command, before, after) => {
  expect(apply(command, before)).toBe(after);
});

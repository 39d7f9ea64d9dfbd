import { expect, test } from "vitest";
import { appendOutput, MAX_LINE_LENGTH, MAX_LINES, NO_OUTPUT, withOutputEnd } from "./output";

const chunk = (text, stream = "stdout") => ({ stream, phase: "run", text });
const logOf = (...chunks) => chunks.reduce((log, next) => appendOutput(log, [next]), NO_OUTPUT);
const texts = (log) => log.lines.map(({ text }) => text);

test("a line may arrive in pieces, but two streams never share one", () => {
  expect(texts(logOf(chunk("a"), chunk("b\n\nc"), chunk("d\n", "stderr")))).toEqual(["ab", "", "c", "d"]);
});

test("a long line is broken, never inside a character", () => {
  const full = "x".repeat(MAX_LINE_LENGTH);
  expect(texts(logOf(chunk(`${full}\n`)))).toEqual([full]);
  expect(texts(logOf(chunk(`${full}y\n`)))).toEqual([full, "y"]);
  expect(texts(logOf(chunk(`${full.slice(1)}😀y\n`)))).toEqual([`${full.slice(1)}😀`, "y"]);
});

test("only the newest lines are kept, and the others are counted", () => {
  const log = logOf(chunk(`first\n${"x\n".repeat(MAX_LINES)}`));
  expect([log.lines.length, log.dropped, log.lines[0].text]).toEqual([MAX_LINES, 1, "x"]);
});

test("the end so far gives way to a later one, and to the real end", () => {
  const later = withOutputEnd(withOutputEnd(logOf(chunk("a\nb")), [chunk("1\n2\n")]), [chunk("3\n")]);
  expect(texts(later)).toEqual(["a", "b3"]);
  expect(texts(appendOutput(appendOutput(later, [chunk("4\n")]), [chunk("5\n")]))).toEqual(["a", "b4", "5"]);
});

import { expect, test } from "vitest";
import { BoundedOutput } from "./bounded-output";

const cut = (amount) => `[The output is too long to show in full: ${amount} left out here.]\n`;

function bounded(...writes) {
  let sent = "";
  const send = (_stream, text) => {
    sent += text;
  };
  const output = new BoundedOutput(send, { lines: 2, characters: 8 }, { lines: 1, characters: 4 });
  for (const text of writes) output.write("stdout", text);
  for (const { stream, text } of output.takeEnd()) send(stream, text);
  return sent;
}

test("output up to the limit is untouched", () => {
  expect(bounded("a\n", "b\n")).toBe("a\nb\n");
  expect(bounded("a\n", "b\n", "c\n")).toBe("a\nb\nc\n");
});

test("many lines keep their start and their end, and say how much is missing", () => {
  expect(bounded("a\nb\n", ...Array(50).fill("c\n"), "z\n")).toBe(`a\nb\n${cut("50 lines (100 characters)")}z\n`);
});

test("one long line is cut between characters", () => {
  expect(bounded("1234567😀abc😀xyz")).toBe(`1234567😀\n${cut("5 characters")}xyz`);
});

test("a change of stream counts as a line, since the page starts one there", () => {
  const start = [];
  const limit = { lines: 2, characters: 100 };
  const output = new BoundedOutput((_stream, text) => start.push(text), limit, limit);
  for (const [index, text] of [..."abcdefg"].entries()) output.write(index % 2 ? "stderr" : "stdout", text);
  expect([...start, ...output.takeEnd().map(({ text }) => text)]).toEqual([
    "a",
    "b",
    `\n${cut("3 characters")}`,
    "f",
    "g",
  ]);
});

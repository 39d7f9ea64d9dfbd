import { expect, test } from "vitest";
import { BoundedOutput } from "./bounded-output";

const TOO_LONG = "[The output is too long to show in full. Its end will follow if the program finishes.]\n";

function bounded(...writes) {
  let sent = "";
  const send = (_stream, text) => {
    sent += text;
  };
  const output = new BoundedOutput(send, { lines: 2, characters: 8 }, { lines: 1, characters: 4 });
  for (const text of writes) output.write("stdout", text);
  output.finish();
  return sent;
}

test("output up to the limit is untouched", () => {
  expect(bounded("a\n", "b\n")).toBe("a\nb\n");
});

test("many lines keep their start and their end, and say how much is missing", () => {
  expect(bounded("a\nb\n", ...Array(50).fill("c\n"), "z\n")).toBe(`a\nb\n${TOO_LONG}[100 characters left out.]\nz\n`);
});

test("one long line is cut between characters", () => {
  expect(bounded("1234567😀abc😀xyz")).toBe(`1234567😀\n${TOO_LONG}[5 characters left out.]\nxyz`);
});

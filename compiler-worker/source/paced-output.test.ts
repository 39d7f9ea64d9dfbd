import { expect, test } from "vitest";
import { PacedOutput } from "./paced-output";

function setUp() {
  const clock = { now: 0 };
  const batches = [];
  const output = new PacedOutput(
    (batch) => batches.push(batch),
    () => clock.now,
  );
  const sent = () => batches.flatMap((batch) => batch.map(({ text }) => text)).join("");
  return { clock, batches, output, sent };
}

test("sparse output leaves at once", () => {
  const { output, sent } = setUp();
  output.write("stdout", "a");
  output.write("stdout", "b");
  expect(sent()).toBe("ab");
});

test("dense output leaves in few batches, and its rest at a later poll", () => {
  const { clock, batches, output, sent } = setUp();
  for (let count = 0; count < 10_000; count++) output.write("stdout", "x");
  expect(batches.length).toBeLessThan(20);
  clock.now = 100;
  output.poll();
  expect(sent()).toBe("x".repeat(10_000));
});

test("the two streams keep their order", () => {
  const { batches, output } = setUp();
  const writes = Array.from({ length: 50 }, (_, i) => ({ stream: i % 2 ? "stderr" : "stdout", text: String(i) }));
  for (const { stream, text } of writes) output.write(stream, text);
  output.flush();
  expect(batches.flat()).toEqual(writes);
});

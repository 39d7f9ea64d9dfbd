import { expect, test } from "vitest";
import { projectOf } from "../converge/testing/compile-source";
import { checkPipeline, checkWording } from "./pipeline";
import { TARGETS } from "./targets";
import { attempt, describeFailure, inputAt, shrunk } from "./trial";

const SEED = 1;

test.each(Object.entries(TARGETS))("no JavaScript error escapes and nothing hangs: %s", (name, { make, quick }) => {
  const target = make();
  const endings = new Set();
  for (let index = 0; index < quick; index++) {
    const input = inputAt(target, SEED, index);
    const result = attempt(target, input);
    if (typeof result === "string") endings.add(result);
    else expect.fail(describeFailure(name, SEED, index, shrunk(target, input, result), result));
  }
  // Inputs that are all turned away at the door would test nothing.
  expect([...endings].filter((ending) => ending === "exit" || ending === "opened")).toHaveLength(1);
  expect(endings.size).toBeGreaterThan(1);
});

test("a JavaScript error is a fault, and its input is shrunk", () => {
  const target = { check: ({ text }) => (/b.*d/s.test(text) ? null.slot : "fine") };
  const input = { text: "a\nx(b, c)\ny\nd + e\n" };
  const fault = attempt(target, input);
  expect(fault.detail).toContain("TypeError");
  expect(shrunk(target, input, fault).text).toBe("bd");
});

test("a hang is a fault, but a program's own loop is not", () => {
  const spin = () => {
    for (;;);
  };
  expect(attempt({ check: spin }, { text: "" }, 20).kind).toBe("hang");
  expect(checkPipeline(projectOf("func main():\n  while 1:\n    pass\n"))).toBe("endless");
});

test("JavaScript's words in a message are a fault, unless the input has them", () => {
  expect(() => checkWording("Exception: undefined", "")).toThrow("A message says 'undefined'.");
  expect(() => checkWording("Unknown variable 'undefined'.", "x := undefined")).not.toThrow();
});

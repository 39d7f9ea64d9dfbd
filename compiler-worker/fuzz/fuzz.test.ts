import { expect, onTestFinished, test, vi } from "vitest";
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
  expect([...endings].filter((ending) => ["exit", "opened", "parsed"].includes(ending))).toHaveLength(1);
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

const SHOUT = '"planted".upper_cased()';
const OWN_EXCEPTION = `class E(Exceptions::Exception):\n  func to_str(self):\n    return ${SHOUT}\n`;

test.each([
  ["a try", `func main():\n  try:\n    ${SHOUT}\n  catch Exceptions::Exception:\n    pass\n`],
  ["a splice", `x := $<CEI::lift(${SHOUT})>\n`],
  ["an uncaught exception's to_str", `${OWN_EXCEPTION}func main():\n  raise E.new("a")\n`],
])("a JavaScript error is not lost in %s", (_place, text) => {
  plant(() => null.slot);
  expect(attempt(PIPELINE, { text: `import CEI, Exceptions\n${text}` }).detail).toContain("TypeError");
});

test("our own endless recursion is a fault, though the engine reports it as a limit", () => {
  const recurse = () => 1 + recurse();
  plant(recurse);
  expect(attempt(PIPELINE, { text: `func main():\n  ${SHOUT}\n` }).kind).toContain("JavaScript's own stack");
});

const PIPELINE = { check: ({ text }) => checkPipeline(projectOf(text)) };

/** Makes the built-in behind `SHOUT` go wrong. */
function plant(fault) {
  const { toUpperCase } = String.prototype;
  const spy = vi.spyOn(String.prototype, "toUpperCase").mockImplementation(function () {
    return String(this) === "planted" ? fault() : toUpperCase.call(this);
  });
  onTestFinished(() => spy.mockRestore());
}

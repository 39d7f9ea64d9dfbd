import { expect, test } from "vitest";
import { Assembly } from "../../src/engine/assembly";
import { converge } from "../converge/language";
import { createEngine } from "./engine";
import { sendInstalments } from "./instalments";

function compiledEvent(text) {
  const events = [];
  const project = { files: [{ path: "main.cv", text }], main: "main.cv" };
  createEngine(converge(), () => 0).run({ project, views: ["itree", "bytecode"], compileOnly: true }, (event) =>
    events.push(event),
  );
  return events.find(({ type }) => type === "compiled");
}

test("views arrive unchanged, in small messages, even those of one long function", () => {
  const assembly = new Assembly();
  for (const [lines, several] of [
    [500, true],
    [1, false],
  ]) {
    const event = compiledEvent(`func main():\n${'  x := ["é😀\\"", $<[| y := 1 |]>]\n'.repeat(lines)}`);
    const sizes = [];
    const hollow = sendInstalments(event, (instalment) => {
      sizes.push(instalment.json.length);
      assembly.take(instalment);
    });
    expect(sizes.length > 1).toBe(several);
    expect(Math.max(...sizes, JSON.stringify(hollow).length)).toBeLessThan(210_000);
    expect(JSON.stringify(assembly.complete(structuredClone(hollow)))).toBe(JSON.stringify(event));
  }
});

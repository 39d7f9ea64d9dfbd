import fc from "fast-check";
import { expect, test } from "vitest";
import { runSource, transcript } from "../testing/run-source";

// The caller has one variable of each kind, and the generated code binds the same spellings in every way there is.
const CALLER = ["top", "param", "local", "outer"];
const name = fc.tuple(fc.constantFrom("&", ""), fc.constantFrom(...CALLER)).map((parts) => parts.join(""));
const indent = (text) => text.replace(/^/gm, "  ");

const { block } = fc.letrec((tie) => ({
  block: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }).map((statements) => statements.join("\n")),
  statement: fc.oneof(
    { maxDepth: 3 },
    fc
      .tuple(name, name, fc.nat(7))
      .map(
        ([a, b, form]) =>
          [
            `${a} := 1`,
            `${a}, ${b} := [2, 2]`,
            `(${a} := 3) & (${a} += 1)`,
            `for ${a} := 0.iter_to(2)`,
            `func ${a}(${b}):\n  ${b} := 4`,
            `class ${a}:\n  ${b} := 5`,
            `try:\n  [][0]\ncatch Exceptions::Exception into ${a}:\n  pass`,
            `func ():\n  nonlocal ${a}\n  ${a} := 6`,
          ][form],
      ),
    fc
      .tuple(name, tie("block"), fc.nat(4))
      .map(
        ([a, body, form]) =>
          [
            `if ${a} := 7:\n${indent(body)}`,
            `func (${a}) {\n${indent(body)}\n}(8)`,
            `func () {\n  nonlocal ${a}\n  ${a} := 9\n}()\n${body}`,
            `func () {\n  rename ${a} as &other\n  &other := 10\n}()\n${body}`,
            `$c{[| &${a.replace("&", "")} := 11 |]}\n${body}`,
          ][form],
      ),
  ),
}));

/** The block first binds every name, so that it compiles and runs whatever it goes on to read. */
function program(generated, splice, atTopLevel) {
  const opening = CALLER.flatMap((each) => [`${each} := 0`, `&${each} := 0`]).join("\n");
  return `import Exceptions, Sys
func macro():
  return [|
${indent(indent(`${opening}\n${generated}\nSys::print("ran ")`))}
  |]
top := "top"
${atTopLevel ? `${splice}<macro()>` : ""}
func main():
  outer := "outer"
  func caller(param):
    local := "local"
    early := func () { return [top, param, local, outer] }
    ${atTopLevel ? "" : `${splice}<macro()>`}
    Sys::print(early(), [top, param, local, outer])
  caller("param")
  Sys::print(top, outer)
`;
}

const UNDISTURBED = `ran ${'["top", "param", "local", "outer"]'.repeat(2)}topouter`;

test("a default splice never changes what a caller's variable means", () => {
  const property = fc.property(block, fc.boolean(), (generated, atTopLevel) => {
    // A bare `top` in the quote is the quote's own, since the quote binds it.
    expect(transcript(runSource(program(generated, "$", atTopLevel)))).toBe(UNDISTURBED);
    // The same tree does reach the caller when it may capture, so the property is not empty.
    expect(transcript(runSource(program(generated, "$c", atTopLevel)))).toMatch(/^ran \[(?!"top")/);
  });
  fc.assert(property, { seed: 3, numRuns: 150 });
}, 30_000);

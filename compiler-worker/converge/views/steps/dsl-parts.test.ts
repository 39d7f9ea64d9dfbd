import { expect, test } from "vitest";
import { createEngine } from "../../../browser/engine";
import { readLabel } from "../../../browser/labelled-record";
import { formatSteps } from "../../../cli/steps-text";
import { converge } from "../../language";
import { RECORDING_CAPS } from "../../limits";
import { projectOf } from "../../testing/compile-source";
import { Replay } from "./replay";

function record(text) {
  const source = `import CPK::Earley::DSL
parse := $<<DSL::mk_parser("s")>>:
  s ::= item ( "NEWLINE" s )?
  item ::= "ID" rest
  rest ::= "INT" |
func dsl(text, src_infos):
  parse(text, src_infos)
  return [| 1 |]
x := $<<dsl>>${text}
`;
  const events = [];
  const request = { project: projectOf(source), views: ["splices"], compileOnly: true };
  createEngine(converge(), () => 0).run(request, (event) => events.push(event));
  const { expansion } = events.find(({ type }) => type === "expanded");
  const replay = new Replay(readLabel(expansion.record).record);
  const parts = Object.fromEntries(replay.partsOf(expansion.steps.length - 1).map((part) => [part.title, part]));
  return { source, expansion, parts, printed: () => formatSteps(expansion, replay) };
}

test("each rule of a parse tree spans the text of its tokens", () => {
  const { source, parts } = record(":\n  a 1\n  b");
  const rules = parts["Parse tree"].entries.filter(({ value }) => value === null);
  expect(rules.map(({ label, depth, span }) => [label, depth, span && source.slice(span.start, span.end)])).toEqual([
    ["s", 0, "a 1\n  b"],
    ["item", 1, "a 1"],
    ["rest", 2, "1"],
    ["s", 1, "b"],
    ["item", 2, "b"],
    ["rest", 3, null],
  ]);
});

test("a phrase is printed with its text, tokens and tree, after a short step for the grammar", () => {
  const { expansion, printed } = record("<<a 1>>");
  expect(expansion.steps.filter(({ library }) => !library).map(({ preparatory }) => preparatory)).toEqual([
    true,
    undefined,
  ]);
  expect(printed()).toContain(`parses it by this grammar.

Step 2 of 2: DSL phrase $<<dsl>><<a 1>> in main.cv, line 9
  DSL text:
    a 1
  Tokens:
    <ID a>
    <INT 1>
  Parse tree:
    s
      item
        <ID a>
        rest
          <INT 1>
  DSL function:
    dsl
`);
});

test("a text that does not parse keeps its tokens", () => {
  const { parts } = record("<<a 1 2>>");
  expect(Object.keys(parts).slice(0, 4)).toEqual(["Error", "DSL text", "Tokens", "Parse tree"]);
  expect(parts.Tokens.entries.map(({ value }) => value)).toEqual(["a", "1", "2"]);
  expect(parts["Parse tree"].entries).toEqual([]);
});

test("a very long text with a very deep tree is recorded up to the cap, and says so", () => {
  const { expansion, parts } = record(`:${"\n  a".repeat(6000)}`);
  for (const part of [parts.Tokens, parts["Parse tree"]]) {
    expect(part.entries).toHaveLength(RECORDING_CAPS.syntaxPerList);
    expect(part.note).toBe("Only the first 10,000 were recorded.");
  }
  expect(expansion.capped).toContain("too many tokens");
});

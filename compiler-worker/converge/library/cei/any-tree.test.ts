import fc from "fast-check";
import { expect, test } from "vitest";
import { FIELDS, isInternal, KINDS } from "../../itree/nodes";
import { runSource } from "../../testing/run-source";

const JUNK = fc.constantFrom("null", "7", "1.5", '"a"', "[]", "[| pass |]", "[| &a |]", "[| 1 |]", "[| Sys::print |]");
const kinds = KINDS.filter((kind) => !isInternal(kind));
const USUAL_KIND = {
  block: "IExpr_Seq",
  clause: "IClause",
  handler: "ICatch",
  entry: "IDict_Elem",
  parameter: "IParam",
  rename: "IRename",
};
const SCALAR = { Int: "1", Float: "1.5", String: '"Sys"', slotName: '"a"', code: "1" };

const trees = fc.memo((depth) => fc.oneof(...kinds.map((kind) => nodeOf(kind, depth))));

/** Source text that builds a node without any check. Most of its parts are of the right sort. */
function nodeOf(kind, depth) {
  const parts = FIELDS[kind].map((field) => {
    const fitting = partFor(field, depth);
    const held = field.many ? fc.array(fitting, { maxLength: 2 }).map((items) => `[${items}]`) : fitting;
    return fc.oneof(
      { arbitrary: held, weight: 15 },
      JUNK,
      ...(field.optional ? [{ arbitrary: fc.constant("null"), weight: 8 }] : []),
    );
  });
  return fc.tuple(...parts).map((args) => `T::${kind}.new(${[...args, "[]"]})`);
}

function partFor({ holds }, depth) {
  if (SCALAR[holds]) return fc.constant(SCALAR[holds]);
  if (USUAL_KIND[holds]) return nodeOf(USUAL_KIND[holds], depth);
  const leaf = fc.constantFrom("[| &a |]", "[| &b |]");
  return depth > 1 ? fc.oneof(leaf, trees(depth - 1)) : leaf;
}

const USES = [
  "func main():\n  CEI::pp_itree(t())\n  CEI::elided_pp_itree(t())",
  "func main():\n  t().free_vars\n  CEI::embeddable_itree(t().extended_src_infos([]))",
  "func f(a, b):\n  $c<t()>",
  "func f(a, b):\n  $<t()>",
  "func f(a, b):\n  class C:\n    $c<t()>",
  "a := b := [| 1 |]\nfunc main():\n  CEI::pp_itree([| $c<t()> |])",
  "func main():\n  CEI::pp_itree([| ${t()} |])",
];

test("any tree that a program builds is either used or refused with a message", () => {
  const property = fc.property(trees(3), (tree) => {
    for (const use of USES) {
      const { outcome, stderr } = runSource(
        `import CEI, Sys, Compiler::ITree as T\nfunc t():\n  return ${tree}\n${use}\n`,
      );
      if (outcome.kind !== "exit") expect(stderr).not.toMatch(/Parsing error|undefined|\[object/);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 60 });
}, 60_000);

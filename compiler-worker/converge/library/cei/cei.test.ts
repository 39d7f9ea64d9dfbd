import { describe, expect, test } from "vitest";
import { runSource } from "../../testing/run-source";

/** Runs the lines as a function's body, and gives what it printed followed by the message of any exception. */
function output(...lines) {
  const { stdout, stderr } = runSource(`import CEI, Compiler::ITree, Exceptions, Sys, Sys::println
func main():
  try:
    ${lines.join("\n    ")}
  catch Exceptions::Exception into e:
    println(e.msg)
`);
  return (stdout + stderr).trimEnd();
}

describe("trees as objects", () => {
  test("a change deep in a quoted tree is seen by printing, and not by an earlier insertion", () => {
    const printed = output(
      "t := [| 1 + &f(2) |]",
      "before := [| $c{t} |]",
      "t.rhs.args.append([| 3 |])",
      "println(CEI::pp_itree([t, before]))",
    );
    expect(printed).toBe("1 + f(2, 3)\n1 + f(2)");
  });

  test("a subclass of a node class makes trees", () => {
    const printed = output(
      "class Answer(ITree::IInt):",
      "  func init(self):",
      "    exbi ITree::IInt.init(42, [])",
      "println(CEI::eval_itree([| $c{Answer.new()} + 1 |]))",
    );
    expect(printed).toBe("43");
  });

  test("a tree that contains itself is an error", () => {
    const printed = output("t := [| not 1 |]", "t.expr := t", "CEI::pp_itree(t)");
    expect(printed).toBe("Error: An INot node contains itself, so its tree has no end.");
  });

  test("new does not check, but printing does", () => {
    const printed = output("t := ITree::IList.new(3, [])", "println(t.elems)", "CEI::pp_itree(t)");
    expect(printed).toBe("3\nError: In IList node, got Int type for 'elems' instead of List.");
  });

  test("one src info is not src infos", () => {
    expect(output('CEI::iint(1, ["m", 0, 1])')).toMatch(/^A src info must be a List \[mod_id, offset, length\]/);
  });

  test("text outside the basic plane keeps its length", () => {
    expect(output('println([| "a😀" |].val.len())')).toBe("2");
  });
});

describe("factories", () => {
  test("arguments are stored, not copied", () => {
    const printed = output(
      "args := []",
      "t := CEI::iapplication([| &f |], args)",
      "args.append([| 1 |])",
      "println(CEI::pp_itree(t))",
    );
    expect(printed).toBe("f(1)");
  });

  test("a change to an argument that was checked before is noticed", () => {
    const printed = output("t := CEI::ilist([])", "t.elems.append(3)", "CEI::inot(t)");
    expect(printed).toBe("Error: In IList node, got Int type for 'elem[0]' instead of IExpr.");
  });

  test("a node or a List serves as a block", () => {
    const printed = output(
      "t := CEI::iif([CEI::iclause([| 1 |], [| 2 |])], [[| 3 |]])",
      "println(t.else_body.exprs.len(), CEI::pp_itree(t))",
    );
    expect(printed).toBe("1if 1:\n    2\nelse:\n    3");
  });

  test("a sum of 5,000 terms can be built and run", () => {
    const printed = output(
      "t := CEI::iint(0)",
      "for 0.iter_to(5000):",
      "  t := CEI::ibinary(CEI::BINARY_ADD, t, CEI::iint(1))",
      "println(CEI::eval_itree(t))",
    );
    expect(printed).toBe("5000");
  });

  test("the guide's spellings work", () => {
    const printed = output(
      "t := CEI::ifunc_def(0, null, [CEI::iparam([| &x |])], null, [], [], [| &x |])",
      "ITree::IFunc_Def.instantiated(t) & println(CEI::itree_format(t))",
    );
    expect(printed).toBe("func (x):\n    x");
  });
});

describe("lift", () => {
  test("a Float and null come back as themselves", () => {
    const printed = output("xs := CEI::eval_itree(CEI::lift([1.5, null]))", "xs[1] is null & println(xs[0] * 2 == 3)");
    expect(printed).toMatch(/^3/);
  });

  test("a List that contains itself is an error", () => {
    expect(output("xs := []", "xs.append(xs)", "CEI::lift(xs)")).toMatch(/^Error: Code is nested more than/);
  });
});

describe("renaming", () => {
  test("a Dict chooses the new names", () => {
    expect(output('println(CEI::pp_itree(CEI::rename_itree([| &a + &b |], Dict{"a" : "c"})))')).toBe("c + b");
  });

  test("embeddable_itree of a List gives a List", () => {
    const printed = output(
      "trees, renames := CEI::embeddable_itree([[| &a |], [| &a |]])",
      "println(trees.len(), renames.len())",
    );
    expect(printed).toBe("21");
  });
});

describe("at run time", () => {
  test("error and compiler raise exceptions", () => {
    expect(output('CEI::error("no")')).toBe("Error: no");
    expect(output("CEI::compiler()")).toBe("Error: Nothing is being compiled.");
  });

  test("eval stores what it assigned even when it fails", () => {
    expect(output("vars := Dict{}", 'CEI::eval("(a := 1) & 1 == 2", vars)', 'println(vars["a"])')).toBe("1");
  });
});

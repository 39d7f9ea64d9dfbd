import { expect, test } from "vitest";
import { MAX_NESTING } from "../limits";
import { parseStatements } from "../testing/parse-statements";
import { checkTree } from "./check";

const tree = (text) => parseStatements(text)[0];
const moduleOf = (...defns) => ({ kind: "IModule", src: null, module_name: "m", defns });

function faultIn(root) {
  try {
    checkTree(root);
  } catch (error) {
    return error;
  }
  return null;
}

test("holes may stand in every position inside a quote", () => {
  const quote = tree(`[|
  class $c{n}(&Base):
    $c{fields}
    &f := 1
    func &m(&self, $c{p}, $c{q} := 1, *&rest):
      nonlocal &a
      rename $c{r}, &x as $c{y}
      &u, $c{t} := &M::$c{v}.$c{s}
      try:
        pass
      catch &E into &e:
        pass
|]`);
  expect(faultIn(moduleOf(quote))).toBeNull();
});

test("the first fault in pre-order is reported at its parent", () => {
  const fault = faultIn(tree("f([pass], 1 + pass)"));
  expect(fault.message).toBe("In IList node, got IPass type for 'elem[0]' instead of IExpr.");
  expect(fault.src).toMatchObject({ offset: 2, length: 6 });
});

test.each([
  ["if pass:\n  1", "In IIf node, got IPass type for 'clause[0].condition' instead of IExpr."],
  ["func (a, b := pass) { 1 }", "In IFunc_Defn node, got IPass type for 'param[1].default' instead of IExpr."],
  ["a, b += 1", "Augmented assignment needs a single target."],
  ["class C:\n  func ():\n    pass", "Functions as class fields can not be anonymous."],
])("%j is rejected", (text, message) => {
  expect(faultIn(tree(text)).message).toBe(message);
});

test.each([
  ["a & b", { exprs: [] }, "In IConjunction node, got 0 elements for 'exprs' instead of at least 1."],
  ["A::b", { names: [tree("A")] }, "In IModule_Lookup node, got 1 element for 'names' instead of at least 2."],
  ["a + b", { type: 5 }, "In IBinary node, got Int type for 'type' instead of a valid code."],
  [
    "class C:\n  pass",
    { fields: [tree("a.b := 1")] },
    "An assignment that is a class field must give one name a value with ':='.",
  ],
  [
    "class C:\n  pass",
    { fields: [tree("a += 1")] },
    "An assignment that is a class field must give one name a value with ':='.",
  ],
])("%j with a part replaced is rejected", (text, change, message) => {
  expect(faultIn({ ...tree(text), ...change }).message).toBe(message);
});

test("a module is not a statement", () => {
  expect(faultIn(moduleOf(moduleOf())).message).toBe(
    "In IModule node, got IModule type for 'defn[0]' instead of IExpr.",
  );
});

test("an insertion needs a quote around it only once it is in a module", () => {
  const insertion = tree("[| $c{a} |]").body.exprs[0];
  expect(faultIn(insertion)).toBeNull();
  expect(faultIn(moduleOf(insertion)).message).toBe("Insertions only allowed directly inside quasi-quotes.");
});

test("nesting has a limit, which a long sum does not count towards", () => {
  const nested = (depth) =>
    Array.from({ length: depth }).reduce((expr) => ({ kind: "INot", src: null, expr }), tree("1"));
  expect(faultIn(nested(MAX_NESTING))).toBeNull();
  expect(faultIn(nested(MAX_NESTING + 1)).message).toMatch(/nested more than/);
  expect(faultIn(tree(Array(50_000).fill("1").join(" + ")))).toBeNull();
});

// The corners of meta-programming that no recorded case can cover, because Converge 2.1 crashes on them or differs.

import { describe, expect, test } from "vitest";
import { runMain, transcript } from "../testing/run-source";

function cases(title, rows) {
  describe(title, () => {
    test.each(rows)("%s", (_, statements, expected, ...definitions) => {
      const text = statements.replaceAll("P(", "Sys::print(");
      const prelude = ["import CEI, Compiler::ITree", ...definitions].join("\n").replaceAll("P(", "Sys::print(");
      expect(transcript(runMain(text, prelude))).toBe(expected);
    });
  });
}

cases("splices", [
  ["a list as a one-line body may be empty", "P(func () { $c<[]> }() is null & 1)", "1"],
  ["a slot name as a target", "o := Builtins::Object.new()\no.$<'a'> := 2\no.$c<'a'> += 1\nP(o.a)", "3"],
  ["an empty list of parameters", "P(func ($c<[]>, a) { return a }(1))", "1"],
  ["a parameter with a written default", "P(func ($c<CEI::ivar('a')> := 3) { return a }())", "3"],
  [
    "the variable of into",
    "try:\n  1 / 'a'\ncatch Exceptions::Exception into $c<[| &e |]>:\n  P(e.instance_of.name)",
    "Type_Exception",
  ],
  ["the variable of nonlocal", "a := 1\nfunc f():\n  nonlocal $c<[| &a |]>\n  a := 2\nf()\nP(a)", "2"],
  ["both sides of a rename", "a := 1\nfunc f():\n  rename $c<[| &a |]> as $c<[| &b |]>\n  b := 2\nf()\nP(a)", "2"],
  ["both parts of a lookup", "$c<[| &Sys |]>::$c<[| &print |]>(1)", "1"],
  ["the name of a field", "class C:\n  $c<[| &a |]> := 4\nP(C.new().a)", "4"],
  ["a pragma as a field", "class C:\n  $p<1>\n  a := 4\nP(C.new().a)", "4"],
  ["a default splice renames a field", "class C:\n  $<[| &a := 1 |]>\nP(not C.new().find_slot('a') & 1)", "1"],
  ["a while with a broken block", "$<[|\n  while 1:\n    break\n  exhausted:\n    P(1)\n  broken:\n    P(2)\n|]>", "2"],
  [
    "a rename item of the wrong type",
    "func f():\n  rename $c<[| 1 |]>\n  pass",
    "In Func_Defn node, got IInt type for 'rename' instead of [List, IRename].",
  ],
  ["a list with a non-tree", "$<[[| 1 |], 2]>", "Splice returned list including 'Int' instead of 'IRoot'"],
  ["a module", "$<CEI::imodule('m', [])>", "Node splice result is of type IModule instead of IExpr."],
  [
    "a failed condition as an operand",
    "P($if<<1 == 2>>c<<[| 1 |]>>)",
    "Node splice is of type IPass instead of IExpr.",
  ],
  [
    "&x as a top-level target",
    "pass",
    "Dynamically scoped variables only allowed directly inside quasi-quotes.",
    "&x := 1",
  ],
  ["binding __SRC_INFO__", "__SRC_INFO__ := 1", "Can not assign to '__SRC_INFO__'."],
  ["a loop's condition before its body", "while $<P(1) & [| 1 == 2 |]>:\n  $p<P(2)>", "12"],
  ["a slice's target before its bounds", "$<P(1) & [| [] |]>[$<P(2) & [| 0 |]> : ]", "12"],
  [
    "a class's header in source order",
    "class $c<P(1) & [| &C |]>($<P(2) & [| Builtins::Object |]>) metaclass $<P(3) & [| Builtins::Class |]>:\n  $p<P(4)>",
    "1234",
  ],
  ["a splice in a quote is the quote's text", "P($c<[| (x := 2) & $c<CEI::ivar('x')> |]>)", "2"],
  [
    "an insertion that a splice gives to a quote",
    "t := [| 5 |]\nP([| $c<CEI::iinsert(1, CEI::ivar('t'))> |].val)",
    "5",
  ],
  ["a hand-made quote", "P($c<CEI::iquasi_quotes([| 1 + 2 |], null)>.rhs.val)", "2"],
  [
    "a hand-made insertion outside a quote",
    "$c<CEI::iinsert(1, [| 1 |])>",
    "Insertions only allowed directly inside quasi-quotes.",
  ],
]);

cases("the temporary module", [
  [
    "a name in an inserted class name",
    "$c<f()>\nP(K.name)",
    "K",
    "n := 'K'",
    "func f():\n  return [|\n    class $c{CEI::ivar(n)}:\n      pass\n  |]",
  ],
  ["a name inserted after ::", "$c<f()>", "1", "n := 'print'", "func f():\n  return [| Sys::$c{CEI::ivar(n)}(1) |]"],
  ["a nonlocal that is only assigned", "$p<f()>", "11", "n := P(1)", "func f():\n  nonlocal n\n  n := 2"],
  ["an augmented assignment", "P($<CEI::lift(x)>)", "6", "x := 1", "$c<[| &x += 2 |]>", "x := x * 2"],
  [
    "chosen definitions refer to each other",
    "P($<a()>)",
    "1",
    "func a():\n  return b()",
    "func b():\n  return [| 1 |]",
  ],
  ["self_module", "$p<P(self_module.has_defn('x') & 'x' | 'none')>", "none", "x := 1"],
  ["an original name into this module", "P($<CEI::lift($<[| k |]>)>)", "7", "k := 7"],
  ["a definition that a splice made", "P($<CEI::lift(k)>)", "7", "$c<[| &k := 7 |]>"],
  ["a local that shadows a definition", "k := 1\nP($<CEI::lift(k)>)", "7", "k := 7"],
  ["a rename's source", "P($<f()>)", "7", "k := 7", "func f():\n  rename k as j\n  return CEI::lift(j)"],
  ["a splice that exits", "$p<Sys::exit(0)>\nP(1)", ""],
]);

cases("quotes", [
  [
    "exbi",
    "P($<m()>.new().f())",
    "1",
    "class B:\n  func f(self):\n    return 1",
    "func m():\n  return [|\n    class(B):\n      func f(&self):\n        return exbi B.f()\n  |]",
  ],
  ["*$c{v}", "P($c<(v := CEI::ivar(CEI::fresh_name())) & [| func (*$c{v}) { return $c{v} } |]>(1))", "[1]"],
  [
    "into &e",
    "$c<[|\n  try:\n    [][0]\n  catch Exceptions::Exception into &e:\n    pass\n|]>\nP(e.instance_of.name)",
    "Bounds_Exception",
  ],
  ["nonlocal &x", "x := 1\n$c<[|\n  func ():\n    nonlocal &x\n    &x := 2\n|]>()\nP(x)", "2"],
  ["rename &x as y", "x := 1\n$c<[|\n  func ():\n    rename &x as y\n    y += 2\n|]>()\nP(x)", "3"],
  [
    "rename x as $c{v} for a top-level x",
    "$c<m([| &v |])>()\nP(k)",
    "8",
    "k := 7",
    "func m(v):\n  return [|\n    func ():\n      rename k as $c{v}\n      $c{v} += 1\n  |]",
  ],
  ["nonlocal of a top-level name", "$<[|\n  func ():\n    nonlocal k\n    k, j := [8, 1]\n|]>()\nP(k)", "8", "k := 7"],
  [
    "nonlocal of a top-level name that a function defines",
    "$<[|\n  func ():\n    nonlocal k\n    func k():\n      return 8\n|]>()\nP(k())",
    "8",
    "k := 7",
  ],
  [
    "nonlocal of a top-level name that a class defines",
    "$<[|\n  func ():\n    nonlocal k\n    class k:\n      a := 8\n|]>()\nP(k.new().a)",
    "8",
    "k := 7",
  ],
  [
    "nonlocal of a top-level name after into",
    "$<[|\n  func ():\n    nonlocal k\n    try:\n      [][0]\n    catch Exceptions::Exception into k:\n      pass\n|]>()\nP(k.instance_of.name)",
    "Bounds_Exception",
    "k := 7",
  ],
  [
    "rename of a top-level name that a function defines",
    "$<[|\n  func ():\n    rename k as j\n    func j():\n      return 8\n|]>()\nP(k())",
    "8",
    "k := 7",
  ],
  [
    "a generated quote's function that defines a top-level name",
    "$<m()>()\nP(k())",
    "8",
    "k := 7",
    "m := $<[|\n  func ():\n    return [|\n      func ():\n        nonlocal k\n        func k():\n          return 8\n    |]\n|]>",
  ],
  ["$c{m}::x", "$c<[| $c{[| &Sys |]}::print(1) |]>", "1"],
  ["a list of targets", "$c<[| $c{[[| &a |], [| &b |]]}, &c := [1, 2, 3] |]>\nP(a, b, c)", "123"],
  ["fields from a list", "P($<[|\n  class:\n    $c{[[| &a := 1 |], [| pass |]]}\n|]>.new().a)", "1"],
  ["a binder in a quote that is a field", "class C:\n  t := [| (x := 2) & x |]\nP(CEI::eval_itree(C.new().t))", "2"],
  ["an import", "$<[|\n  import Sys as S\n  S::print(1)\n|]>", "1"],
  [
    "a macro that makes a macro",
    "P($<m([| 1 |])>)",
    "6",
    "func gen(k):\n  return [| func &m(e) { return [| $c{e} + ${CEI::lift(${CEI::lift(k)})} |] } |]",
    "$c<gen(5)>",
  ],
  [
    "a generated quote under a default splice",
    "P($<m([| 1 |])>)",
    "3",
    "m := $<[| func (e) { return [| (t := 2) & t + $c{e} |] } |]>",
  ],
  ["a generated quote's original name", "P($<m()>)", "7", "k := 7", "m := $<[| func () { return [| k |] } |]>"],
  ["a generated quote's &x", "x := 4\nP($c<m()>)", "4", "m := $<[| func () { return [| &x |] } |]>"],
  [
    "a generated quote's declarations",
    "$<m()>()\nP(k)",
    "8",
    "k := 7",
    "m := $<[|\n  func ():\n    return [|\n      func ():\n        nonlocal k\n        k += 1\n    |]\n|]>",
  ],
  [
    "three levels",
    "P(CEI::eval_itree(CEI::eval_itree(CEI::eval_itree([| [| [| ${${${[| [| [| 4 |] |] |]}}} |] |] |]))))",
    "4",
  ],
  [
    "extra src infos",
    "t := [<[['m', 1, 2]]>| &a + ${[| 1 |]} |]\nP(t.src_infos[1], t.lhs.src_infos.len(), t.rhs.src_infos.len())",
    '["m", 1, 2]22',
  ],
  ["__SRC_INFOS__", "P(__SRC_INFOS__[0][2], ' ', [| __SRC_INFO__ |].instance_of.name)", "13 IList"],
  [
    "a class name of the wrong type",
    "$<[|\n  class $c{'C'}:\n    pass\n|]>",
    "In Class_Defn node, got String type for 'name' instead of IVar.",
  ],
]);

cases("renaming", [
  ["a recursive function", "P($<[| (func &f(n) { return n == 0 & 1 | n * &f(n - 1) })(4) |]>)", "24"],
  [
    "Floats, *args and catch without into",
    "$<[|\n  &a := 1.5\n  try:\n    func (*r) { r[3] }()\n  catch Exceptions::Exception:\n    P(&a)\n|]>",
    "1.500000",
  ],
  ["a field keeps its name", "$<[|\n  &a := 1\n  class &C:\n    a := &a\n  P(&C.new().a)\n|]>", "1"],
  ["with a Dict", "P(CEI::pp_itree(CEI::rename_itree([| &a.a(&b::a) |], Dict{'a' : 'z', 'b' : 'y'})))", "z.a(y::a)"],
  [
    "embeddable_itree of a list",
    "t, r := CEI::embeddable_itree([[| &a |], [| &b |]], Set{'b'})\nP(t.len(), r.len(), t[1].name)",
    "21b",
  ],
]);

cases("eval", [
  ["several statements", "P(CEI::eval('a := 1\\na + 1'))", "2"],
  ["empty text", "P(not CEI::eval('') & 1)", "1"],
  ["if and pass", "P(CEI::eval('if 1:\\n  2') is null & CEI::eval('pass') is null & 1)", "1"],
  ["a failure stores no unassigned variable", "d := Dict{}\nCEI::eval('a := 1 == 2', d)\nP(d.len())", "0"],
  ["a quote of a variable", "P(CEI::eval_itree(CEI::eval('[| null |]')) is null & 1)", "1"],
  ["a splice", "P(CEI::eval('$<[| 1 + 2 |]>'))", "3"],
  ["at compile time", "P($<CEI::lift(CEI::eval('x * 2', Dict{'x' : 4}))>)", "8"],
  ["an original name at compile time", "P($<CEI::lift(CEI::eval_itree([| k + 1 |]))>)", "8", "k := 7"],
  ["an original name at run time", "P(CEI::eval_itree([| k + 1 |]))", "8", "k := 7"],
  ["a tree that returns", "P(CEI::eval_itree([| return 1 |]))", "1"],
  [
    "a tree that is no expression",
    "CEI::eval_itree(CEI::iparam([| &a |]))",
    "Exception: Error: In IReturn node, got IParam type for 'expr' instead of IExpr.",
  ],
  [
    "a List of trees",
    "CEI::eval_itree([[| 1 |]])",
    "Exception: Error: In IReturn node, got List type for 'expr' instead of IExpr.",
  ],
  [
    "a value that is no tree",
    "CEI::eval_itree(1)",
    "Exception: Error: In IReturn node, got Int type for 'expr' instead of IExpr.",
  ],
  ["CEI::error at run time", "CEI::error('no')", "Exception: Error: no"],
  ["CEI::compiler at run time", "CEI::compiler()", "Exception: Error: Nothing is being compiled."],
]);

const DEEP = `func spoilt():
  leaf := t := CEI::iint(1)
  for 0.iter_to(40):
    t := CEI::inot(t)
  leaf.val := 'one'
  return CEI::inot(t)`;

cases("checks", [
  ["a child that is no node", "$<CEI::inot(3)>", "In INot node, got Int type for 'expr' instead of IExpr."],
  [
    "a bad code",
    "$<CEI::ibinary(9, [| 1 |], [| 1 |])>",
    "In IBinary node, got Int type for 'type' instead of a valid code.",
  ],
  ["a bad name", "$<CEI::ivar(1)>", "In IVar node, got Int type for 'name' instead of String."],
  [
    "a bad nonlocal",
    "$<CEI::ifunc_defn(0, null, [], null, ['a'], [], [])>",
    "In IFunc_Defn node, got String type for 'nonlocal[0]' instead of IVar.",
  ],
  ["a bad field name", "$<CEI::iexbi([| 1 |], 2)>", "In IEXBI node, got Int type for 'field_name' instead of String."],
  [
    "a List as a block of a constructor",
    "$c<ITree::IIf.new([ITree::IClause.new([| 1 |], [[| P(1) |]], [])], [| 2 |], [])>",
    "1",
  ],
  [
    "a change deep in a checked tree, when spliced",
    "$<spoilt()>",
    "In IInt node, got String type for 'value' instead of Int.",
    DEEP,
  ],
  [
    "a change deep in a checked tree, when inserted",
    "$p<[| ${spoilt()} |]>",
    "In IInt node, got String type for 'value' instead of Int.",
    DEEP,
  ],
  [
    "a change deep in a checked tree, when evaluated",
    "CEI::eval_itree(spoilt())",
    "Exception: Error: In IInt node, got String type for 'value' instead of Int.",
    DEEP,
  ],
  ["a subclass of a node", "class N(ITree::IInt):\n  pass\nP(CEI::eval_itree(N.new(3, [])))", "3"],
  ["a splice without src infos of its own", "P($<ITree::IInt.new(3, [])>)", "3"],
  ["a copy of a module", "P(CEI::pp_itree(CEI::imodule('m', [[| 1 |], [| 2 |]]).extended_src_infos([])))", "1\n\n\n2"],
  [
    "the guide's spellings",
    "P(CEI::itree_format(CEI::ifunc_def(0, null, [CEI::iparam([| &a |])], null, [], [], [| 1 |])))",
    "func (a):\n    1",
  ],
  [
    "an empty class and function",
    "P($<CEI::iclass_def(null, [], null, [])>.new() & $<CEI::ifunc_defn(0, null, [], null, [], [], [])>() is null & 1)",
    "1",
  ],
  ["any String as a variable", "P($c<[| ($c{CEI::ivar('a b')} := 1) & $c{CEI::ivar('a b')} |]>)", "1"],
  ["lifting", "P($<CEI::lift([1.5, null, Set{-1}, Dict{'a' : []}])>.to_str().len() > 0 & 1)", "1"],
]);

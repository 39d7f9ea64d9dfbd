import { describe, expect, test } from "vitest";
import { DEEP_PROGRAMS } from "../testing/deep-recursion";
import { MODES } from "../testing/modes";
import { runSource } from "../testing/run-source";

const AWKWARD_TEXTS = [
  ...["__proto__", "constructor", "prototype", "toString", "hasOwnProperty", "arguments", "this", "undefined", "eval"],
  ...['"', "'", "`", "\\", "\\u0041", "${1}", "*/", "/*", "//", "</script>", "$", "$x", "0", "a b", "a.b", "é😀"],
  ...["\n", "\r", "\u2028", "\u2029", "\0", '"]; throw 1; //', "x; throw 1", "*/ throw 1 /*", "\nthrow 1\n"],
];
const ESCAPES = { "\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r", "\0": "\\0" };
const literal = (text) => `"${[...text].map((character) => ESCAPES[character] ?? character).join("")}"`;

/** The text names a function, a class, a method, a slot, a parameter and a captured variable, and is a String and a key. */
const programNaming = (text) => `import CEI, Exceptions, Sys
func generate(text):
  name := CEI::ivar(text)
  slot := CEI::islot_lookup([| &object |], text)
  method := CEI::islot_lookup([| &holder |], text)
  return [|
    func (&n):
      func &by_parameter($c{[CEI::iparam(name)]}):
        return func () { return $c{name} + 1 }
      func &by_function():
        func $c{name}(&x):
          return &x
        return $c{name}
      func &by_class():
        class $c{name}:
          func $c{name}(&self, &x):
            return &x * 2
        return $c{name}
      &holder := &by_class().new()
      &object := Plain.new()
      try:
        $c{slot}
      catch Exceptions::Slot_Exception:
        $c{slot} := &by_parameter(&n)()
      $c{slot} += $c{method}(&by_function()(&n))
      return [$c{slot}, Dict{\${CEI::lift(text)} : &n}[\${CEI::lift(text)}], \${CEI::lift(text)}]
  |]
class Plain:
  pass
probe := $c<generate(${literal(text)})>
func main():
  for n := 0.iter_to(500):
    sum, found, text := probe(n)
  Sys::print(sum, " ", found, " ", text, ${literal(text)})
`;

describe.each(MODES)("in mode $name", ({ vm }) => {
  test.each(DEEP_PROGRAMS)("recursion through $way goes 100,000 deep", ({ text, output }) => {
    expect(runSource(text, { vm })).toMatchObject({ stdout: output, stderr: "", status: 0 });
  });

  test("awkward names and strings stay data", () => {
    for (const text of AWKWARD_TEXTS) {
      const { stdout, stderr } = runSource(programNaming(text), { vm });
      expect({ stdout, stderr }, JSON.stringify(text)).toEqual({ stdout: `1498 499 ${text}${text}`, stderr: "" });
    }
  });
});

test.each(MODES)("exceptions that share their outer calls each keep their own lines: $name", ({ vm }) => {
  const source = `import Exceptions, Sys
func caught():
  try:
    raise Exceptions::User_Exception.new()
  catch Exceptions::User_Exception into e:
    return e
func twice():
  yield caught()
  yield caught()
  fail
func main():
  kept := [caught()]
  for kept.append(twice())
  for kept.append(twice())
  for e := kept.iter():
    offsets := []
    for offsets.append(e.iter_call_chain()[1][0][1])
    Sys::println(offsets)
`;
  const lineAt = (offset) => source.slice(0, offset).split("\n").length;
  const chains = runSource(source, { vm }).stdout.trim().split("\n");
  expect(chains.map((chain) => JSON.parse(chain).map(lineAt))).toEqual([
    [4, 12],
    [4, 8, 13],
    [4, 9, 13],
    [4, 8, 14],
    [4, 9, 14],
  ]);
});

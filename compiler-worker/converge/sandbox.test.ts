// What docs/security.md promises of the engine.

import { describe, expect, test } from "vitest";
import { MODES } from "./testing/modes";
import { runSource, transcript } from "./testing/run-source";

const JAVASCRIPT_NAMES = ["__proto__", "constructor", "prototype", "toString", "valueOf", "hasOwnProperty"];
/** Properties that the engine's own objects have. */
const ENGINE_NAMES = ["cls", "items", "value", "length", "isInstance", "specimen"];
const GLOBALS = ["globalThis", "process", "fetch", "localStorage", "Function", "require"];
/** Each would end a string literal or a comment in translated code. */
const BREAKOUTS = ['"];globalThis.escaped=1;//', "'+(globalThis.escaped=1)+'", "`+(escaped=1)+`", "*/\n\u2028\\"];

const literal = (text) => `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
const listOf = (texts) => `[${texts.map(literal).join(", ")}]`;
const NAMES = [...JAVASCRIPT_NAMES, ...ENGINE_NAMES, ...BREAKOUTS];

const SHARED = [globalThis, Object, Object.prototype, Function.prototype, Array.prototype, String.prototype];
const sharedKeys = () => SHARED.map((object) => Reflect.ownKeys(object));

describe.each(MODES)("$name", ({ vm }) => {
  function run(source) {
    const before = sharedKeys();
    const result = transcript(runSource(source, { vm }));
    expect(sharedKeys()).toEqual(before);
    return result;
  }

  test("no value has a slot that JavaScript or the engine gave it", () => {
    const hotReads = [...JAVASCRIPT_NAMES, ...ENGINE_NAMES].map(
      (name) =>
        `      try:\n        v.${name}\n        Sys::println("${name}")\n      catch Exceptions::Slot_Exception:\n        missing += 1`,
    );
    const source = `import Exceptions, Sys
class C:
  pass
func main():
  missing := 0
  for v := [1, 1.5, "s", [], Dict{}, Set{}, null, C, C.new(), main, Sys, [].len].iter():
    for name := ${listOf(NAMES)}.iter():
      v.find_slot(name) & Sys::println(name)
    for 0.iter_to(20):
${hotReads.join("\n")}
  Sys::println(missing)
`;
    expect(run(source)).toBe(`${12 * 20 * hotReads.length}\n`);
  });

  test("any name is an ordinary slot, Dict key, Set element and environment variable", () => {
    const source = `import Platform::Env, Sys
class C:
  pass
func main():
  kept := 0
  for name := ${listOf(NAMES)}.iter():
    o, d, s := [C.new(), Dict{}, Set{}]
    (d.find(name) | s.find(name) | Env::find_var(name)) & Sys::println("already there: ", name)
    o.set_slot(name, d)
    d[name] := o
    s.add(name)
    Env::set_var(name, "v")
    if o.get_slot(name) is d & d[name] is o & s.find(name) & Env::find_var(name) == "v" & not C.new().find_slot(name):
      kept += 1
  Sys::println(kept)
`;
    expect(run(source)).toBe(`${NAMES.length}\n`);
  });

  test.each([...JAVASCRIPT_NAMES, ...BREAKOUTS])("%j in a generated tree is only a name in hot code", (name) => {
    const source = `import CEI, Sys
NAME := ${literal(name)}
func slot(owner):
  return CEI::islot_lookup(owner, NAME)
class C:
  pass
func seven():
  return 7
func main():
  o := C.new()
  total := 0
  for 0.iter_to(300):
    $c<[| $c{slot([| &o |])} := seven |]>
    total += $c<slot([| &o |])>() + $<CEI::istring(NAME)>.len()
  Sys::println(total)
`;
    expect(run(source)).toBe(`${300 * (7 + name.length)}\n`);
  });

  test.each([...GLOBALS, ...JAVASCRIPT_NAMES])("%s is no variable, module or definition, even to eval", (name) => {
    const inMain = (line) => run(`import CEI, Sys, VM\nfunc main():\n  ${line}\n`);
    expect(inMain(name)).toContain(`Unknown variable '${name}'`);
    expect(inMain(`CEI::eval("${name}")`)).toContain(`Unknown variable '${name}'`);
    expect(inMain(`Sys::println(CEI::eval("${name} + 1", Dict{"${name}": 1}))`)).toBe("2\n");
    expect(inMain(`Sys::println(VM::find_module("${name}") | "none")`)).toBe("none\n");
    expect(inMain(`Sys.get_defn("${name}")`)).toContain(`No such definition '${name}'`);
    expect(run(`import ${name}\n`)).toContain(`Can't find module / package '${name}'`);
  });

  test.each(JAVASCRIPT_NAMES)("%s is an ordinary name for a module or a file", (name) => {
    const main = `import File, Sys, ${name}
func main():
  File::exists("${name}") & Sys::println("already there")
  f := File::open("${name}", "w")
  f.write(${name}::${name})
  f.close()
  Sys::println(File::open("../../${name}", "r").read())
`;
    expect(run({ "main.cv": main, [`${name}.cv`]: `${name} := "mine"\n` })).toBe("mine\n");
  });

  test("the page's host has no files but the project's, and no shell", () => {
    const inMain = (line) => run(`import File, Platform::Exec, Sys\nfunc main():\n  ${line}\n`);
    expect(inMain(`Sys::println(File::exists(${literal(import.meta.filename)}) | "none")`)).toBe("none\n");
    expect(inMain('for Sys::println(File::iter_dir_entries("../.."))')).toBe("main.cv\n");
    expect(inMain('Exec::sh_cmd("true")')).toBe("Exception: Programs can not be started here.");
  });

  test("a run leaves nothing for the next, from compile time or from run time", () => {
    const source = `import Builtins, CEI, CPK::Traverser, File, Platform::Env, Strings, Sys
func meddle():
  shared := [Builtins::Object, Builtins::List, Traverser::Traverser, Sys, Sys::println, Sys::stdout, null]
  for v := shared.iter():
    v.find_slot("mark") & Sys::println("a slot")
  1.find_slot("mark") & Sys::println("a field")
  Sys::argv.len() > 0 & Sys::println("an argument")
  Strings::join is null & Sys::println("a definition")
  for v := shared.iter():
    v.set_slot("mark", 1)
  Builtins::Int.set_field("mark", 1)
  Sys::argv.append("mark")
  Strings.set_defn("join", null)
func at_compile_time():
  (File::exists("mark") | Env::find_var("MARK")) & Sys::println("a file or a variable")
  File::open("mark", "w").close()
  Env::set_var("MARK", "1")
  meddle()
  return CEI::istring(CEI::fresh_name())
func main():
  meddle()
  Sys::println("clean ", $<at_compile_time()>, Builtins::Object.new())
`;
    const first = run(source);
    expect(first).toMatch(/^clean .*\n$/);
    expect(run(source)).toBe(first);
  });
});

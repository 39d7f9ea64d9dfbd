import { expect, test } from "vitest";
import { runMain, runSource, transcript } from "../testing/run-source";

test("a module is known before it is initialised, and a file that is not imported is not", () => {
  const main = `import Sys, VM
func later():
    import Lazy
func main():
    lazy := VM::find_module("/Lazy.cv")
    Sys::print(lazy.name, " ")
    VM::import_module(VM::import_module(lazy))
    if VM::find_module("/Other.cv") | VM::find_module("Nothing"):
        Sys::print(" found")
    for VM::iter_mods() is lazy:
        Sys::print(" done")
`;
  const files = { "main.cv": main, "Lazy.cv": 'import Sys\nx := Sys::print("runs")\n', "Other.cv": "x := 1\n" };
  expect(transcript(runSource(files))).toBe("Lazy runs done");
});

test("a forgotten module goes on working, and can be added again", () => {
  const statements = `VM::del_mod(Sys.mod_id)
for VM::iter_mods() is Sys:
    Sys::print("listed ")
if not VM::find_module(Sys.mod_id):
    Sys::print("gone ")
VM::add_modules([Sys])
Sys::println(VM::find_module(Sys.mod_id).name)
VM::del_mod("Nothing")`;
  expect(transcript(runMain(statements, "import VM"))).toBe("gone Sys\nKey_Exception: Key '\"Nothing\"' not found.");
});

test("modules can be listed during a splice", () => {
  const count = "import CEI, VM\nfunc f():\n    for VM::iter_mods()\n    return CEI::lift(1)";
  expect(transcript(runMain("Sys::print($<f()>)", count))).toBe("1");
});

test("each level of the continuation is one call further out", () => {
  const source = `import Sys, Thread
func at(level):
    return Thread::get_continuation_src_infos(level)
func main():
    for Sys::println(at(0.iter_to(4)))
`;
  const [none, here, caller, beyond] = runSource(source)
    .stdout.replace(/<Object@\w+>/g, "null")
    .split("\n");
  const info = (text) => `[["/main.cv", ${source.indexOf(text)}, ${text.length}]]`;
  expect([none, here, caller, beyond]).toEqual([
    "null",
    info("Thread::get_continuation_src_infos(level)"),
    info("at(0.iter_to(4))"),
    "null",
  ]);
});

test("a backtrace has the calls outside the try too, and print_best writes it plainly", () => {
  const { stdout, stderr } = runSource(`import Backtrace, Exceptions, Sys
func inner():
    try:
        return [1].get(3)
    catch Exceptions::Exception into e:
        Sys::println(Backtrace::backtrace(e, 0))
        Backtrace::print_best(e)
func main():
    inner()
`);
  expect(stdout).toBe(`Traceback (most recent call at bottom):
  1: File "/main.cv", line 9, column 4, length 7
       inner()
  2: File "/main.cv", line 4, column 15, length 10
       return [1].get(3)
  3: (internal), in Builtins::List.get
Bounds_Exception: 3 exceeds upper bound 1.
`);
  expect(stderr).toBe(stdout);
});

test("an exception that was never raised has no entries", () => {
  const statement = 'Sys::print(Backtrace::backtrace(Exceptions::Exception.new("x"), 1))';
  expect(transcript(runMain(statement, "import Backtrace"))).toBe(
    "Traceback (most recent call at bottom):\nException: x",
  );
});

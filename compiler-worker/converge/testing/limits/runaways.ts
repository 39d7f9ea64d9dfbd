// Programs that recurse or grow for ever. Each catches what stops it, and prints the message.

import { program } from "./shapes";

export function caught(statements: string, definitions = ""): string {
  const body = statements.replace(/^/gm, " ");
  return program(`try:\n${body}\ncatch Exceptions::VM_Exception into e:\n Sys::println(e.msg)`, definitions);
}

/** A class `C` with this method, and statements that use its instance `o`. */
function method(head: string, body: string, use: string, more = ""): string {
  return caught(`o := C.new()\n${use}`, `${more}\nclass C:\n func ${head}:\n  ${body}`);
}

const CYCLE = "l := []\nl.append(l)\n";

export const RECURSIONS: Readonly<Record<string, string>> = {
  calls: caught("f()", "func f():\n g()\nfunc g():\n f()"),
  "default arguments": caught("f()", "func f(x := f()):\n pass"),
  new: method("init(self)", "C.new()", ""),
  metaclass: caught("C.new()", "class M(Builtins::Class):\n func new(self):\n  C.new()\nclass C metaclass M:\n pass"),
  generators: caught("for f()", "func f():\n for yield f()"),
  println: method("to_str(self)", "Sys::println(self)", "Sys::println(o)"),
  "to_str of an element": method("to_str(self)", "return [self].to_str()", "o.to_str()"),
  "to_str of a List in itself": caught(`${CYCLE}l.to_str()`),
  "to_str of a Dict in itself": caught("d := Dict{}\nd[1] := [d]\nd.to_str()"),
  "== of Lists in themselves": caught(`${CYCLE}l == [l]`),
  "== of an element": method("==(self, other)", "[self] == [other]", "o == o"),
  find: method("==(self, other)", "[self].find(other)", "o == o"),
  flattened: caught(`${CYCLE}l.flattened()`),
  hash: method("hash(self)", "Set{self}", "Dict{o : 1}"),
  "a missing key": method("to_str(self)", "Dict{}[self]\n func hash(self):\n  return 1", "o.to_str()"),
  extend: method("iter(self)", "[].extend(self)", "o.iter()"),
  join: method("iter(self)", 'Strings::join(self, "")', "o.iter()"),
  sort: method("<(self, other)", "Sort::sort([self, other])\n func >(self, other):\n  self < other", "o < o"),
  "apply of itself": caught(
    'f := main.apply\nl := []\nl.append(l)\nmain.instance_of.get_field("apply").apply(g())',
    'func g():\n a := main.instance_of.get_field("apply")\n l := [a]\n l.append(l)\n return l',
  ),
  path: caught("C.container := C\nC.path(null)", "class C:\n pass"),
  eval: caught("f(f)", 'func f(g):\n CEI::eval("g(g)", Dict{"g" : g})'),
  "an exception's to_str": caught(
    "E.new().to_str()",
    "class E(Exceptions::Exception):\n func init(self):\n  Exceptions::Exception.new(self)\n  E.new()",
  ),
  "an exception at each level": caught(
    "f()",
    "func f():\n try:\n  [][0]\n catch Exceptions::Bounds_Exception into e:\n  f()\n  Sys::println(e)",
  ),
  "a handler that recurses": caught(
    "f()",
    "func f():\n try:\n  f()\n catch Exceptions::VM_Exception into e:\n  raise e",
  ),
};

const BIG = 's := "x" * 100000000\n';

export const GROWTHS: Readonly<Record<string, string>> = {
  "String *": caught('"x" * 10000000000'),
  "String +": caught('s := "x"\nwhile 1:\n s += s'),
  "String + by the character": caught('s := ""\nwhile 1:\n s += "x"'),
  replaced: caught('s := "x"\nwhile 1:\n s := s.replaced("x", "xxxx")'),
  join: caught('s := "x"\nwhile 1:\n s := Strings::join([s, s, s], "")'),
  format: caught('s := "x"\nwhile 1:\n s := Strings::format("%s%s", s, s)'),
  "String to_str": caught('s := "x"\nwhile 1:\n s := [s, s].to_str()'),
  "to_str of shared Lists": caught("l := [1]\nfor 0.iter_to(60):\n l := [l, l]\nl.to_str()"),
  "a message": caught(`${BIG}Exceptions::Slot_Exception.new(s, 1).to_str() * 2`),
  split: caught(`${BIG}s.split("x")`),
  "split into characters": caught(`${BIG}Strings::split(s, "")`),
  "List *": caught("[1] * 10000000000"),
  "List +": caught("l := [1]\nwhile 1:\n l := l + l"),
  append: caught("l := []\nwhile 1:\n l.append(1)"),
  "append of Lists": caught("l := []\nwhile 1:\n l.append([1])"),
  "append of Floats": caught("l := []\nx := 0.5\nwhile 1:\n l.append(x += 1.0)"),
  extend: caught("l := [1]\nwhile 1:\n l.extend(l)"),
  "extend by a generator": caught("[].extend(C.new())", "class C:\n func iter(self):\n  while 1:\n   yield 1"),
  set_slice: caught("l := [1]\nwhile 1:\n l[0 : 0] := l"),
  insert: caught("l := []\nwhile 1:\n l.insert(l.len(), 1)"),
  "flattened shared Lists": caught("l := [1]\nfor 0.iter_to(60):\n l := [l, l]\nl.flattened()"),
  "rest arguments": caught("f(1)", "func f(*a):\n f.apply(a + a)"),
  Dict: caught("d := Dict{}\nfor i := 0.iter_to(10000000000):\n d[i] := i"),
  "Set of Strings": caught("s := Set{}\nfor i := 0.iter_to(10000000000):\n s.add(i.to_str())"),
  slots: caught("o := Builtins::Object.new()\nfor i := 0.iter_to(10000000000):\n o.set_slot(i.to_str(), 1)"),
  Array: caught('a := Array::Array.new("i32")\na.append(1)\nwhile 1:\n a.extend(a)'),
};

/** Each `eval` has a splice that starts the next. `Sys::argv` is a place that both can reach. */
export const SPAWNING =
  'func spawn():\n Sys::argv.append(spawn)\n return CEI::eval("$<(import Sys) & Sys::argv[0]()>")';

// Corners that random programs do not reach. Each body runs 300 times, with its round as `n`.

import { expect, test } from "vitest";
import { MODES } from "../testing/modes";
import { runSource } from "../testing/run-source";

const many = (count, item) => Array.from({ length: count }, (_, index) => item(index)).join(", ");

const CORNERS = {
  "a Float divided by zero": "return [1.5 / (299 - n), 3 / (298.0 - n), 0.0 * (0 - n), 0 * (0 - n), (0 - n) % 5]",
  "infinities and NaN": `x := 10.0
for 0.iter_to(n.idiv(25)) & x *= x
y := x - x
return [x, y < 1 | "no", y != y | "no", y == y | "no", y >= n | "no", y is y | "no"]`,
  "a List that changes while it is iterated": `l := [1, 2, 3, 4]
seen := []
for x := l.iter():
  seen.append(x)
  n % 3 == 0 & l.pop()
  n % 3 == 1 & l.len() < 7 & l.append(x)
for x := l.riter():
  seen.append(x)
  n % 2 == 0 & l.del(0)
return seen`,
  "a Dict and a Set that change while they are iterated": `d, s, seen := [Dict{1 : 1, 2 : 2, 3 : 3}, Set{1, 2, 3}, []]
for k, v := d.iter():
  seen.append(k)
  n % 2 == 0 & k < 5 & (d[k + 2] := v)
for k := s.iter():
  seen.append(k)
  n % 2 == 1 & s.find(2) & s.del(2)
return seen`,
  "ranges at the edge of exact Ints": `seen := []
for seen.append((9007199254740700 + n).iter_to((9007199254740700 + n) + 2))
for seen.append(n.iter_to(n - 3, (n < 290 & -1 | n - 295)))
return seen`,
  "forty arguments": `f := func (${many(40, (i) => `p${i} := ${i}`)}) { return p0 + p31 + p39 }
g := func (x) { return x }
return [f(${many(40, () => "n")}), f(${many(32, () => "n")}), f(), n > 290 & g(${many(33, () => "n")}) | g(1)]`,
  "the wrong count of arguments":
    "f := func (x, y) { return x }\nreturn n < 280 & f(1, 2) | n < 290 & f(1) | f(1, 2, 3)",
  "slots with the names of translated locals": `o := Box.new(0)
o.h0, o.h1, o.r1, o.c0 := [0, 0, 0, 0]
for i := (1 | 2 | 3) & j := [1, 2].iter():
  k := 0
  while (k += 1) < 40:
    o.h0 += o.h1 + o.r1 + o.c0 + i * j
return o.h0`,
  "an init that fails or yields": `class C:
  func init(self):
    n % 50 == 49 & fail
    yield 1
    yield 2
count := 0
for C.new() & count += 1
return [count, C.new().instance_of.name]`,
  "a metaclass that changes": `n == 250 & Meta.set_field("new", bound_func (self) { return "replaced" })
return Made.new().to_str().len() > 0 & Made.new() is "replaced" | "made"`,
  "a borrowed new": `o := Box.new(1)
o.new := Builtins::Class.get_field("new")
return (n < 280 & Box | n < 290 & o | Builtins::Int).new(n).x`,
  "a slot that holds a method of a built-in class": `o := Box.new(1)
o.len := Builtins::List.get_field("len")
o.iter := Builtins::List.get_field("iter")
for x := (n < 290 & [1] | o).iter()
return (n < 280 & [1] | o).len()`,
  "a List with slots of its own": `l := [1, 2]
n > 280 & (l.get := func (i) { return 9 }) & (l.iter := func () { return 8 })
for x := l.iter()
return [l[0], x]`,
  "a change of class": `o := Box.new(n)
n > 280 & (o.instance_of := Made)
return o.twice()`,
  "a yield inside try": `func g():
  for i := 0.iter_to(3):
    try:
      yield [0, 1][i]
    catch Exceptions::Bounds_Exception:
      yield -1
seen := []
for x := g():
  seen.append(x)
  n % 7 == 0 & [][0]
return seen`,
  "an exception in a callback": `l := [Box.new(3), Box.new(n), Box.new(1)]
return Set{l[0], l[1]}.len().to_str() + l.to_str()`,
  "recursion through printing": `l := []
for 0.iter_to(n > 297 & 2000 | 2):
  l := [Box.new(l)]
return l.to_str().len()`,
  "endless recursion": "func down(k):\n  k != 0 | return 0\n  return down(k - 1) + 1\nreturn down(n == 299 & -1 | 3)",
  "recursion with large frames": `func down(k):
  k != 0 | return 0
  return [${many(600, (i) => `k + ${i}`)}, down(k - 1)].len()
return down(n == 299 & 1500 | 1)`,
  "an exit": "n == 290 & Sys::exit(3)\nreturn n",
};

const programOf = (body) => `import Builtins, Exceptions, Sys
class Box:
  func init(self, x):
    self.x := x
  func twice(self):
    return self.x * 2
  func hash(self):
    return 600.idiv(self.x - 280)
  func ==(self, other):
    return self.x == other.x
  func to_str(self):
    return self.x.to_str()
class Meta(Builtins::Class):
  pass
class Made metaclass Meta:
  pass
func corner(n):
${body.replace(/^/gm, "  ")}
func main():
  for n := 0.iter_to(300):
    try:
      Sys::println(corner(n) | "failed")
    catch Exceptions::Exception into e:
      Exceptions::System_Exit_Exception.instantiated(e) & raise e
      places := []
      for place := e.iter_call_chain():
        places.append(place[1])
        places.len() < 20 | break
      Sys::println(e.instance_of.name, e.msg, places)
`;

test.each(Object.entries(CORNERS))("every mode agrees on %s", (_, body) => {
  const [expected, ...others] = MODES.map(({ vm }) => runSource(programOf(body), { vm }));
  expect(expected.stdout.split("\n").length, expected.stderr).toBeGreaterThan(290);
  for (const [index, other] of others.entries()) expect(other, MODES[index + 1].name).toEqual(expected);
});

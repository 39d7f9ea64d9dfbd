/**
 * The forms of each symbol. `«name»` stands for another symbol, and a form that is listed twice is twice as likely.
 * Most values have the type that their place wants, so that a program gets far; `wild` ones need not.
 * Every body has the numbers a, b and c, the String s, the List l, the Dict d, the object o, the function h, and v.
 */
export const GRAMMAR: Readonly<Record<string, readonly string[]>> = {
  var: ["a", "b", "c"],
  small: ["0", "1", "2", "3", "5", "7"],
  edge: [
    ...["1073741823", "2147483647", "2147483648", "4294967296", "94906267", "9007199254740991", "9007199254740992"],
    ...["9223372036854775807", "(-2147483648)", "(-9007199254740991)", "(-9223372036854775807)", "(-1)", "0"],
  ],
  float: ["0.0", "0.5", "2.0", "(-1.25)", "1000000.125"],
  text: ['""', '"a"', '"abc"', '"__proto__"', '"é😀z"', '"12"', '"\\"\\\\"'],
  class: ["Base", "Left", "Right", "Deep"],
  error: ["Oops", "Worse", "Exceptions::Exception", "Exceptions::Internal_Exception", "Exceptions::Bounds_Exception"],
  compare: ["<", "<=", ">", ">=", "==", "!="],
  method: ["m", "n"],
  late: ["tick == 330", "tick == 380", "tick > 350", "tick % 97 == 96"],

  atom: ["«var»", "«var»", "«var»", "«small»", "«small»", "tick", "total", "o.x"],
  number: [
    ...["«atom»", "«atom»", "«atom»", "«atom»", "«atom»", "«edge»", "(-«atom»)", "drift"],
    ...["(«number» + «number»)", "(«number» - «number»)", "(«number» * «number»)", "(«number» + «atom»)"],
    ...["(«number» % 7)", "(«number» % (-3))", "(«number» % «divisor»)", "(«number» / «divisor»)"],
    ...["«atom».idiv(«divisor»)", "«atom».«bits»(«small»)", "(«var» := «number»)", "(«var» += «number»)"],
    ...["(«test» & «number» | «number»)", "(«number» «compare» «number»)", "(«number» | «number»)"],
    ...["«string».len()", "«list».len()", "«list»[«index»]", "(d.find(«key») | 0)", "«call»", "«call»", "«call»"],
    ...["«object».x", "«object».k", "(«object» + «number»).x", "(«object» * «number»)", "«object»[«number»]"],
    ...["«generator»", "«wild»", "see(«number»)", "(«atom» + «float»)"],
  ],
  operand: ["«edge»", "«edge»", "«small»", "(-«small»)", "(tick - 200)", "(«late» & «float» | tick)"],
  operation: [
    ...["a + b", "a - b", "a * b", "a / b", "a % b", "a.idiv(b)", "a «compare» b", "a.«bits»(«small»)"],
    ...["a % (1 + «small»)", "a * «edge»", "«edge» - a", "a + «edge»", "a / (1 + «small»)"],
  ],
  divisor: ["(0 != «number» | 3)", "(0 != «number» | 3)", "2", "«edge»", "«atom»"],
  bits: ["lsl", "lsr", "and", "or", "xor", "pow"],
  call: [
    ...["«function»(«arguments»)", "«function»(«arguments»)", "«function».apply([«arguments»])", "h(«number»)"],
    ...["«object».«method»(«number»)", "o.«method»(«number»)", "o.«method»()", "down(«small», «number»)"],
  ],
  arguments: ["«number»", "«number», «number»", "«number», «number»", "«atom», «atom», «any», «atom»"],
  index: ["0", "0", "1", "(-1)", "(tick % 3)", "«atom»"],
  key: ["«small»", "(tick % 5)", "«text»", "«atom»"],
  string: [
    ...["s", "s", "«text»", "(«string» + «string»)", "«number».to_str()", "«string»[«index»]"],
    ...["«string»[«index» : ]", "(«text» * «small»)", "«list».to_str()"],
  ],
  list: [
    ...["l", "l", "l", "[«number», «number», «atom»]", "(«list» + «list»)", "«list»[ : «index»]", "«list»[«index» : ]"],
    ...["rest", "Stack.new()"],
  ],
  object: ["o", "o", "o", "shared", "«class».new(«number»)", "objects[tick % 4]"],
  any: ["«number»", "«string»", "«list»", "«object»", "«float»", "null", "v"],
  wild: ["(«late» & «any» | «atom»)", "(«late» & «float» | «atom»)", "(«late» & «edge» | «atom»)"],
  test: [
    ...["(«number» «compare» «number»)", "(«atom» «compare» «atom»)", "(tick % 3 == 0)", "(tick % 2 == 0)", "(«late»)"],
    ...["(not «test»)", "(«test» & «test»)", "(«test» | «test»)", "(«string» «compare» «string»)", "(«any» is «any»)"],
    ...["(«list» == «list»)", "(«object» < «number»)", "(«object» == «object»)", "«list».find(«number»)", "«call»"],
    ...["«class».instantiated(«any»)", "(«float» «compare» «number»)"],
  ],
  generator: [
    ...["0.iter_to(«small»)", "«small».iter_to(4)", "5.iter_to(0, -2)", "«list»[ : ].iter()", "«list»[ : ].riter()"],
    ...["«source»(«number»)", "«source»(«number»)", "«object».each(«number»)", "(«number» | «number» | «number»)"],
    ...["Dict{1 : «number», 2 : «number»}.iter_vals()", "Set{«small», «small»}.iter()", "«text».iter().len()"],
  ],
  header: [
    ...["«var» := «generator»", "«var» := «generator»", "«generator»", "«var» := «generator» & «test»"],
    ...["«var» := «generator» & «var» := «generator»", "«var» := «generator» + «generator»", "«var» += «generator»"],
    ...["note(«generator» * «number»)", "v := [«generator», «generator»]", "«var» := «function»(«generator»)"],
    ...["v := («generator» «compare» «generator»)", "v, «var» := Dict{«key» : «number»}.iter()", "v := l[ : ].iter()"],
  ],

  simple: [
    ...["«var» := «number»", "«var» := «number»", "«var» += «number»", "«var» *= «number»", "«var» -= «number»"],
    ...["note(«number»)", "note(«number»)", "note(«any»)", "v := «any»", "s := short(«string»)", "l := short(«list»)"],
    ...["spend() & l.append(«number»)", "l.len() > 2 & note(l.pop())", "l[«index»] := «number»"],
    ...["l[«index»] += «atom»", "l[0 : 1] := [«number»]", "d[«key»] := «number»", "o := «object»", "o.x := «number»"],
    ...[
      "«object».x += «atom»",
      "«object»[«atom»] := «number»",
      "a, b := [«number», «number»]",
      "b, c := («late» & «list» | l[ : 2])",
    ],
    ...[
      "total := «number» % 1000",
      "«test» & («leave»)",
      "«test» & («leave»)",
      "«late» & «change»",
      "for note(«generator»)",
    ],
    ...["«test» & (raise Oops.new(«string»))", "«late» & (raise Worse.new(«string»))", "assert «test» | tick % 5 != 0"],
    ...[
      "«test» & (maybe := «number»)",
      "tick % 7 == 0 & note(maybe)",
      "h := «object».«method»",
      "«special»",
      "«special»",
    ],
  ],
  change: [
    ...['«class».set_field("«method»", «replacement»)', '«class».set_field("«operator»", «replacement»)'],
    ...['«class».set_field("k", «number»)', "(«object».«method» := «replacement»)", "(«object».k := «number»)"],
    ...[
      "(shared.«method» := func (x := 1) { return x })",
      "(drift := «float»)",
      "(drift := «edge»)",
      "(drift := «any»)",
    ],
    ...[
      'Builtins::Int.set_field("«intMethod»", «replacement»)',
      'Builtins::List.set_field("«listMethod»", «replacement»)',
    ],
    ...[
      'Builtins::String.set_field("«stringMethod»", «replacement»)',
      'Builtins::Dict.set_field("find", «replacement»)',
    ],
    ...['«class».set_field("init", bound_func (self, x) { self.x := 4 })', "(l.len := func () { return 2 })"],
    ...['self_module.set_defn("down", func (n, x) { return n })', '«class».set_field("each", «replacement»)'],
    ...["(«class».new := func (x) { return shared })", 'Builtins::Float.set_field("+", «replacement»)'],
  ],
  operator: ["+", "*", "<", "==", "get"],
  intMethod: ["+", "-", "*", "/", "%", "<", "==", "idiv", "iter_to", "to_str"],
  listMethod: ["len", "get", "set", "iter", "append", "+", "get_slice"],
  stringMethod: ["len", "+", "get", "==", "<"],
  replacement: [
    ...["bound_func (self, *args) { return «small» }", "bound_func (self, x := 2, y := 3) { return x }"],
    ...["bound_func (self, *args) { fail }", "func (*args) { return «small» }"],
    ...["bound_func (self, *args) { for yield («small» | «small») }"],
  ],
  statement: [
    ...Array<string>(12).fill("«simple»"),
    "if «test»:«block»",
    "if «test»:«block»\nelif «test»:«block»\nelse:«block»",
    "ndif «test»:«block»\nelif tick % 9 != 0:«block»",
    "for «header»:«loop»",
    "for «header»:«loop»",
    "for «header»:«loop»\nexhausted:«block»\nbroken:«block»",
    "while spend() & «test»:«loop»\nexhausted:«block»",
    "while «test» & spend():«loop»\nbroken:«block»",
    "try:«block»\ncatch «error» into e:\n  report(e)«block»",
    "try:«block»\ncatch Oops:«block»\ncatch Exceptions::Exception into e:\n  report(e)",
    "try:«block»\ncatch Exceptions::Exception into e:\n  report(e)\n  «test» & raise e",
    "h := func (x := «atom»):\n  nonlocal a, b, c, s, l, o, v, total, drift\n  maybe := 0\n  h := same«closure»\n  return «number»",
  ],
};

/** What every program starts with. `note` and `report` must work on however the built-in classes are changed. */
export const PRELUDE = `import Builtins, Exceptions, Sys
tick := 0
total := 0
drift := 1
tokens := []
class Oops(Exceptions::User_Exception):
  pass
class Worse(Oops):
  pass
class Stack(Builtins::List):
  func get(self, i):
    return i
func note(x):
  Sys::print(x, " ")
func see(x):
  note(x)
  return x
func same(x := 0):
  return x
func short(x):
  return x.len() > 6 & x[ : 6] | x
func spend():
  return tokens.find(0) & tokens.pop()
func report(e):
  // The program may have replaced a method that printing needs.
  try:
    describe(e)
  catch Exceptions::Exception into other:
    Sys::print(other.instance_of.name, " ")
func describe(e):
  Sys::print(e.instance_of.name, ": ", e.msg, " ")
  // An object that holds itself can recurse to the limit.
  room := [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]
  for place := e.iter_call_chain():
    Sys::print(place, " ")
    room.pop()
    room.find(0) | break
func down(n, x):
  if n is 0:
    return x
  spend() | return x
  return down(n - 1, x) + n
`;

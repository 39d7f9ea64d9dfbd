// Every function, class and method in the library's catalogue, with arguments and receivers of all sorts.

import { describeLibrary } from "../../converge/library/documentation/describe";
import { projectOf } from "../../converge/testing/compile-source";
import type { Dice } from "../../testing/dice";
import { checkRun } from "../pipeline";
import { scattered, several, type Target } from "../target";

/** Expressions, by the class or type that they are of. `Module::name` is imported as needed. */
// biome-ignore format: a table
const VALUES: Readonly<Record<string, readonly string[]>> = {
  Int: ["0", "1", "2", "-1", "-7", "64", "55296", "1114112", "4294967296", "9007199254740993", "-9223372036854775808", "2.pow(2000)"],
  Float: ["0.0", "-1.5", "10.pow(308) * 10.0", "(10.pow(308) * 10.0) * 0"],
  String: [
    '""', '"a"', '"a b"', '"😀é"', '"\\0"', '"%s%d%"', '"__proto__"', '"to_str"', '"name"', '"main.cv"', '"/main.cv"', '"/"', '".."',
    '"r"', '"w"', '"i"', '"f"', '"Sys"', '"1e999"', '"a := ("', '"<a b=\'c\'/>"', '"s ::= \\"ID\\""', '"s"',
  ],
  List: ["[]", "[3, 1, 2]", '["a", "b"]', '[["/main.cv", 0, 1]]', '[["x", -1, 99999]]', '[null, [1.5], ""]', "[[| x |]]", '[""]', "[Sys]"],
  Set: ["Set{}", 'Set{1, "a"}'],
  Dict: ["Dict{}", 'Dict{"a" : 1}', "Dict{1 : null}", 'Dict{"x" : "y"}', 'Dict{"" : [| x |]}'],
  Func: ["main_of", "failing", "Sys::println", 'Builtins::List.get_field("iter")'],
  Partial_Application: ["[1].iter", "Odd.new(1).len"],
  Class: ["Odd", "Builtins::Class", "Builtins::Int", "Builtins::List", "Builtins::Func", "Exceptions::Exception", "CEI::ITree::IVar"],
  Module: ["Sys", "Builtins", 'VM::find_module("/main.cv")', 'VM::find_module("Stdlib::XML")', 'VM::find_module("Stdlib::File")'],
  Object: ["null", "Builtins::Object.new()", "Odd.new(null)", 'Odd.new("a")', "Odd.new(-1)", "Odd.new([1])", "Failing.new()"],
  Exception: ['Exceptions::Exception.new("a")', "caught()"],
  IRoot: ["[| x |]", "[| x := f(1) |]", "CEI::ipass()", "CEI::ITree::IList.new(1, null)"],
  Array: ['Array::Array.new("i")', 'Array::Array.new("f", [1.5, 2])'],
  File: ['File::open("main.cv", "r")', 'File::open("new", "w+")', "File::temp_file()", "closed(File::temp_file())", "Sys::stdin", "Sys::stdout"],
  Pattern: ['PCRE::compile("(a)|(b)*")'],
  Match: ['PCRE::compile("(a)|(b)").search("😀a")'],
  Token: ['CPK::Token::Token.new("ID", "a", [["/main.cv", 0, 1]])', "CPK::Token::Token.new(1, 2, 3)"],
  Non_Term: ['CPK::Tree::Non_Term.new("s", [1], [])', "CPK::Tree::Non_Term.new(1, 2, 3)"],
  Instant: ["Time::current()", 'Time::Instant.new("a", 0)'],
  Elem: ['XML::XDM::parse("<a b=\'c\'>d<e/></a>").get_root_elem()'],
  Doc: ['XML::XDM::parse("<a/>")'],
  Attr: ['XML::Nodes::Attr.new("a", 1)'],
  Compiler: ["CEI::compiler()"],
};

const EVERY_VALUE = Object.values(VALUES);

const ALIKE = /^(Compiler::ITree|XML::XHTML|Exceptions)::|^CEI::i/;

const PROTOCOL = ["to_str", "hash", "len", "get", "iter", "==", "<", ">", "+", "write", "path"];

/** Put into a program that mentions them. */
const SUPPORT: Readonly<Record<string, string>> = {
  Odd: `class Odd:\n  func init(self, v := 0):\n    self.v := v\n${methods("return self.v")}`,
  Failing: `class Failing:\n${methods("fail")}`,
  main_of: "func main_of(*args):\n  return args\n",
  failing: "func failing(*args):\n  fail\n",
  closed: "func closed(file):\n  file.close()\n  return file\n",
  caught: "func caught():\n  try:\n    [][0]\n  catch Exceptions::Exception into e:\n    return e\n",
  blank: "func blank(c):\n  class Blank(c):\n    func init(self, *args):\n      pass\n  return Blank.new()\n",
  spoilt: `func spoilt(o, n, v):
  names := []
  for names.append(o.iter_slots()[0])
  o.set_slot(names[n % names.len()], v)
  return o\n`,
};

function methods(body: string): string {
  return PROTOCOL.map((name) => `  func ${name}(self, *args):\n    ${body}\n`).join("");
}

interface Callable {
  /** `Module::name`. */
  readonly path: string;
  readonly kind: string;
  readonly method?: string;
  readonly signature: string;
}

function catalogue(): { callables: Callable[]; names: string[] } {
  const modules = describeLibrary();
  const callables = modules.flatMap(({ name: module, definitions }) =>
    definitions.flatMap(({ name, kind, signature, methods }): Callable[] => {
      const path = `${module}::${name}`;
      const init = methods.find((method) => method.name === "init");
      const own = methods.map((method) => ({ path, kind, method: method.name, signature: method.signature }));
      return [{ path, kind, signature: init?.signature ?? signature }, ...own];
    }),
  );
  return { callables, names: modules.map(({ name }) => name) };
}

/** In the setting, whether it is translated. */
export function builtins(): Target<boolean> {
  const { callables, names } = catalogue();
  // Hundreds of definitions are alike, so every other turn goes to the rest.
  const lists = [callables, callables.filter(({ path, kind }) => kind !== "value" && !ALIKE.test(path))];
  return {
    size: callables.length * lists.length,
    generate(dice, index) {
      const list = lists[index % lists.length];
      const call = callOf(dice, list[scattered(Math.floor(index / lists.length), list.length)]);
      return { text: programOf(loopOver(call, "Sys::println(r)"), names, dice.oneIn(5)), setting: dice.oneIn(3) };
    },
    check: ({ text, setting }) => {
      const ending = checkRun(projectOf(text));
      return setting && ending !== "endless" ? checkRun(projectOf(text), "translate") : ending;
    },
  };
}

const CALLS_IN_SEQUENCE = 12;

/** One object goes through many calls, so that it comes to hold itself, or changes while it is iterated over. */
export function sequences(): Target<null> {
  const { callables, names } = catalogue();
  const subjects = Object.keys(VALUES).flatMap((name) => {
    const own = callables.filter(({ path, method }) => method && path.endsWith(`::${name}`));
    return own.length > 0 ? [{ values: VALUES[name], own }] : [];
  });
  const common = callables.filter(({ path, method }) => method && path === "Builtins::Object");
  return {
    generate(dice) {
      const { values, own } = dice.pick(subjects);
      const call = (): string => {
        const { method, signature } = dice.pick(dice.oneIn(6) ? common : own);
        const args = argumentsFor(dice, signature).map((each) => (dice.oneIn(4) ? dice.pick(["a", "b", "r"]) : each));
        return `${dice.pick(["a", "a", "a", "b"])}.get_slot("${method}")(${args.join(", ")})`;
      };
      const step = (): string => {
        const loop = loopOver(call(), dice.oneIn(2) ? call() : "Sys::println(r)");
        return `try:\n${indented(loop)}\ncatch Exceptions::Exception into e:\n  Sys::println(e)`;
      };
      const start = `a := ${dice.pick(values)}\nr := b := ${dice.pick(values)}`;
      const statements = [start, ...Array.from({ length: CALLS_IN_SEQUENCE }, step), "Sys::println(a)"];
      return { text: programOf(statements.join("\n"), names, dice.oneIn(4)), setting: null };
    },
    check: ({ text }) => checkRun(projectOf(text)),
  };
}

function callOf(dice: Dice, { path, kind, method, signature }: Callable): string {
  const args = argumentsFor(dice, signature);
  if (!method) return `${path}${kind === "class" ? ".new" : ""}(${args.join(", ")})`;
  const own = dice.pick(VALUES[path.slice(path.lastIndexOf(":") + 1)] ?? [`${path}.new()`]);
  if (dice.oneIn(4)) return `${path}.get_field("${method}")(${[anyValue(dice), ...args].join(", ")})`;
  const receiver = dice.pick([own, own, own, own, `blank(${path})`, spoilt(dice, own)]);
  return `(${receiver}).get_slot("${method}")(${args.join(", ")})`;
}

/** Mostly of the declared types, since the rest are turned away before the function's own code runs. */
function argumentsFor(dice: Dice, signature: string): string[] {
  const parameters = /\((.+)\)/.exec(signature)?.[1].split(", ");
  if (!signature.includes("(") || dice.oneIn(15)) return several(dice, 3, () => anyValue(dice));
  const args: string[] = [];
  for (const parameter of parameters ?? []) {
    if (parameter.startsWith("*")) return [...args, ...several(dice, 3, () => anyValue(dice))];
    if (/^\[|:=/.test(parameter) && dice.oneIn(3)) break;
    const declared = /: (\w+)/.exec(parameter)?.[1] ?? "";
    const fitting = VALUES[declared === "Number" ? dice.pick(["Int", "Float"]) : declared];
    args.push(fitting && !dice.oneIn(10) ? dice.pick(fitting) : anyValue(dice));
  }
  return args;
}

function anyValue(dice: Dice): string {
  const value = dice.pick(dice.oneIn(2) ? dice.pick(EVERY_VALUE) : EVERY_VALUE.flat());
  return dice.oneIn(10) ? dice.pick([`[${value}]`, spoilt(dice, value)]) : value;
}

function spoilt(dice: Dice, value: string): string {
  return `spoilt(${value}, ${dice.below(12)}, ${anyValue(dice)})`;
}

function indented(lines: string): string {
  return lines.replace(/^/gm, "  ");
}

/** Takes the first few results of a call, as `r`. */
function loopOver(call: string, statement: string): string {
  return `n := 0\nfor r := ${call}:\n  ${statement}\n  if (n += 1) > 3:\n    break`;
}

function programOf(statements: string, modules: readonly string[], atCompileTime: boolean): string {
  const support = Object.entries(SUPPORT).flatMap(([name, text]) => (statements.includes(name) ? [text] : []));
  const body = `${support.join("")}func attempt():
${indented(statements)}
  return [| 0 |]
func main():
  return ${atCompileTime ? "$<attempt()>" : "attempt()"}\n`;
  const used = modules.filter((name) => new RegExp(`(?<![\\w:"])${name}::`).test(body));
  const imports = new Set([...used.map((name) => name.split("::")[0]), "Builtins"]);
  return `import ${[...imports].join(", ")}\nx := f := 1\n${body}`;
}

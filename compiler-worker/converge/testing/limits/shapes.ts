// Programs of any size, for the limits on nesting. Each prints 1 unless it says otherwise.

type Shape = (size: number) => string;
type Shapes = Readonly<Record<string, Shape>>;

export const SLACK = 5;

export function program(statements: string, definitions = ""): string {
  const imports = "import Array, Builtins, CEI, Exceptions, Sort, Strings, Sys";
  return `${imports}\n${definitions}\nfunc main():\n${statements.replace(/^/gm, " ")}\n`;
}

const times = (count: number, part: (index: number) => string, separator = ""): string =>
  Array.from({ length: count }, (_, index) => part(index)).join(separator);

const wrapped =
  (open: string, close = "", core = "x"): Shape =>
  (size) =>
    program(`x := 1\nl := [0, 1]\n${open.repeat(size)}${core}${close.repeat(size)}\nSys::println(1)`, SAME);

const SAME = "func same(x):\n return x";

/** `close` is the lines that follow a block, at the indentation of its head. */
const blocks =
  (head: string, ...close: string[]): Shape =>
  (size) => {
    const opening = times(size, (depth) => `${" ".repeat(depth)}${head}\n`);
    const closing = times(size, (up) => close.map((line) => `${" ".repeat(size - 1 - up)}${line}\n`).join(""));
    return program(`x := 1\n${opening}${" ".repeat(size)}pass\n${closing}Sys::println(1)`);
  };

const generated =
  (step: string): Shape =>
  (size) =>
    program(
      "$<tree()>\nSys::println(1)",
      `${SAME}\nfunc tree():\n t := [| 1 |]\n for 0.iter_to(${size}):\n  t := ${step}\n return t`,
    );

/** These three tables make programs that are `size` levels deep, and up to `SLACK` more. */
export const NESTED_EXPRESSIONS: Shapes = {
  brackets: wrapped("(", ")"),
  lists: wrapped("[", "]"),
  dictionaries: wrapped("Dict{1 : ", "}"),
  arguments: wrapped("same(", ")"),
  indexes: wrapped("l[", "]"),
  slices: wrapped("l[0 : ", "].len()"),
  negations: wrapped("- "),
  nots: wrapped("not "),
  assignments: wrapped("x := "),
  unpackings: wrapped("x, y := ", "", "l"),
  "targets of assignments": (size) =>
    program(`func never(l):\n ${"l[".repeat(size)}1${"] := 1".repeat(size)}\nSys::println(1)`),
  "loops as headers": wrapped("for "),
  splices: (size) => wrapped("$<CEI::lift(", ") >", "1")(Math.ceil(size / 2)),
  quotes: wrapped("[| ", " |]", "1"),
};

export const NESTED_BLOCKS: Shapes = {
  ifs: blocks("if x:"),
  fors: blocks("for x:"),
  whiles: blocks("while x:", " break"),
  tries: blocks("try:", "catch Exceptions::Exception:", " pass"),
  functions: blocks("func f():"),
  classes: blocks("class C:"),
};

export const NESTED_TREES: Shapes = {
  "built lists": generated("CEI::ilist([t])"),
  "built operands": generated("CEI::ibinary(0, CEI::iint(1), t)"),
  "built functions": generated("CEI::ifunc_defn(0, null, [], null, [], [], CEI::iexpr_seq([t]))"),
  "built ifs": generated("CEI::iif([CEI::iclause(CEI::iint(1), CEI::iexpr_seq([t]))], null)"),
  "built loops": generated("CEI::ifor(CEI::iint(1), CEI::iexpr_seq([t]), null, null)"),
  "built tries": generated("CEI::itry(CEI::iexpr_seq([t]), [])"),
  "lifted lists": (size) =>
    program(
      "$<tree()>\nSys::println(1)",
      `func tree():\n l := []\n for 0.iter_to(${size}):\n  l := [l]\n return CEI::lift(l)`,
    ),
};

const chain =
  (link: string, first = "x", last = ""): Shape =>
  (size) =>
    program(`x := 1\no := Same.new()\nSys::println(${first}${link.repeat(size)}${last})`, SAME_CLASS);

const SAME_CLASS = `class Same:
 one := 1
 func init(self):
  self.me := self
 func same(self):
  return self
 func get(self, i):
  return self
func again():
 return again`;

/** Long code that is not nested, with the size at which it is tested. */
export const FLAT: Readonly<Record<string, readonly [size: number, shape: Shape]>> = {
  sum: [5_000, chain(" + x - 1")],
  product: [5_000, chain(" * x")],
  concatenation: [5_000, chain(' + ""', '"1"')],
  comparisons: [5_000, chain(" == x")],
  conjunction: [5_000, chain(" & x")],
  alternation: [5_000, chain(" | x", "x == 0")],
  "conjunctions and alternations": [5_000, chain(" & x | x")],
  methods: [5_000, chain(".same()", "o", ".one")],
  slots: [5_000, chain(".me", "o", ".one")],
  indexes: [5_000, chain("[0]", "o", ".one")],
  calls: [5_000, chain("()", "again", " & 1")],
  header: [5_000, (size) => program(`for x := 1${" & x.iter_to(2)".repeat(size)}:\n Sys::println(x)`)],
  "sum in a header": [5_000, (size) => program(`for x := 1.iter_to(2)${" + 0".repeat(size)}:\n Sys::println(x)`)],
  "sum in a quote": [5_000, (size) => program(`Sys::println($<[| 1${" + 0".repeat(size)} |]>)`)],
  "sum in a splice": [5_000, (size) => program(`Sys::println($<CEI::lift(1${" + 0".repeat(size)})>)`)],
  "printed sum": [5_000, (size) => program(`CEI::pp_itree([| 1${" + 0".repeat(size)} |])\nSys::println(1)`)],
  "printed chain": [5_000, (size) => program(`CEI::pp_itree([| 1${" & 1 | 0.x()".repeat(size)} |])\nSys::println(1)`)],
  "sum in an eval": [5_000, (size) => program(`Sys::println(CEI::eval("1" + " + 0" * ${size}))`)],
  "built sum": [5_000, generated("CEI::ibinary(0, t, CEI::iint(1))")],
  "inserted sum": [200, generated("[| ${t} + 1 |]")],
  "inserted conjunction": [600, generated("[| ${t} & 1 |]")],
  elif: [
    1_000,
    (size) =>
      program(`x := ${size}\nif x == 0:\n pass\n${times(size, (i) => `elif x == ${i + 1}:\n Sys::println(1)\n`)}`),
  ],
  catches: [
    1_000,
    (size) => program(`try:\n Sys::println(1)\n${"catch Exceptions::Exception:\n pass\n".repeat(size)}`),
  ],
  list: [100_000, (size) => program(`Sys::println([${times(size, String, ", ")}][1])`)],
  "list of variables": [100_000, (size) => program(`x := 1\nSys::println([${times(size, () => "x", ", ")}][1])`)],
  "lifted list": [100_000, (size) => program(`Sys::println($<CEI::lift([1] * ${size})>[1])`)],
  "list in a quote": [100_000, (size) => program(`Sys::println($<[| [${times(size, String, ", ")}] |]>[1])`)],
  dictionary: [50_000, (size) => program(`Sys::println(Dict{${times(size, (i) => `${i} : ${i}`, ", ")}}[1])`)],
  arguments: [100_000, (size) => program(`f(${times(size, String, ", ")})`, "func f(*a):\n Sys::println(a[1])")],
  parameters: [
    5_000,
    (size) =>
      program(`f(${times(size, String, ", ")})`, `func f(${times(size, (i) => `a${i}`, ", ")}):\n Sys::println(a1)`),
  ],
  targets: [5_000, (size) => program(`${times(size, (i) => `a${i}`, ", ")} := [1] * ${size}\nSys::println(a1)`)],
  statements: [20_000, (size) => program(`${times(size, (i) => `a${i} := ${i}\n`)}Sys::println(a1)`)],
  definitions: [
    5_000,
    (size) =>
      program(
        "Sys::println(f1())",
        times(size, (i) => `func f${i}():\n return ${i}\n`),
      ),
  ],
  superclasses: [
    1_000,
    (size) =>
      program(
        `Sys::println(C${size}.new().x)`,
        `class C0:\n x := 1\n${times(size, (i) => `class C${i + 1}(C${i}):\n pass\n`)}`,
      ),
  ],
};

/** `size` files, of which each imports the next. With `splices`, each also needs the next while it is being compiled. */
export function importChain(size: number, splices: boolean): Record<string, string> {
  const link = (next: number): string =>
    `import CEI, M${next}\nx := ${splices ? `$<CEI::lift(M${next}::x)>` : `M${next}::x`}\n`;
  return {
    "main.cv": program("Sys::println(M1::x)", "import M1"),
    ...Object.fromEntries(
      Array.from({ length: size - 1 }, (_, i) => [`M${i + 1}.cv`, i + 2 < size ? link(i + 2) : "x := 1\n"]),
    ),
  };
}

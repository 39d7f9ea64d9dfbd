import { expect, onTestFinished, test, vi } from "vitest";
import { DIALECT_2005 } from "../../compiler-worker/converge/dialect-2005/dialect";
import { runProject, runSource, transcript } from "../../compiler-worker/converge/testing/run-source";
import { viewSource } from "../../compiler-worker/hgmp/testing/view-source";
import { viewSource as viewMetaml } from "../../compiler-worker/metaml/testing/view-source";
import { formatOutcome } from "../../compiler-worker/source/report";
import { DEFAULT_EXAMPLE, EXAMPLES } from "./index";

// The Source pane is narrow.
const MAX_LINE_LENGTH = 60;

// Links hold these names, so an entry here is never changed or removed.
const PUBLISHED_NAMES =
  `power fib hygiene swap original-names printf generated-functions conditional-compilation traceback
  staging-error door vending-machine dsl-errors durations query hello failure generators queens classes exceptions
  guessing-game packages printf-race
  polynomial-2005 switches-2005 getters-2005 nested-quotes-2005
  hgmp-power hgmp-stages hgmp-capture hgmp-letdown hgmp-eval hgmp-typed
  metaml-power metaml-errors metaml-patterns metaml-reductions metaml-rewriter metaml-interpreter metaml-compiler
  metaml-polytypic`.split(/\s+/);

const PRODUCTS = [
  'val products = Declare ("n",Constant 5,Declare ("f",Constant 1,While (Greater (Variable "n",Constant 0),Seq (Assign ("f",Times (Variable "f",Variable "n")),Seq (Print (Variable "f"),Assign ("n",Minus (Variable "n",Constant 1))))))) : Com',
  'val it = ((),[],"5 20 60 120 120 ") : (unit * int list * string)',
];

const OUTPUT = {
  power: ["power3(5) = 125"],
  fib: ["Working out fib(20)...", "Compiled in: 6765", "At run time: 6765"],
  hygiene: ["fresh name:       x = 100", "default splice:   x = 100", "capturing splice: x = 2"],
  swap: ["cold hot", "[3, 2, 1]"],
  "original-names": ["*** Hello, world ***", "... and this is main's ..."],
  printf: ["Mars has 2 moons.", "Neptune has 16 moons."],
  "printf-race": [
    "Run time:     Neptune has 16 moons, and the largest is Triton.",
    "Compile time: Neptune has 16 moons, and the largest is Triton.",
    "Compile time is N times as fast.",
  ],
  "generated-functions": ["<h1>Macros</h1>", "<p>Written <em>once</em>.</p>"],
  "conditional-compilation": ["Logging", "log: adding [1, 2, 3]", "Sum: 6"],
  traceback: ["Left: 70"],
  "staging-error": [],
  door: ["lock: now locked", "push: still locked", "unlock: now closed", "push: now open"],
  "vending-machine": [
    "coin: paid, credit 25, cans 1",
    "buy: refused",
    "coin: paid, credit 50, cans 1",
    "buy: idle, credit 0, cans 0",
  ],
  "dsl-errors": ["coin: paid"],
  durations: ["The evening: 8850 s", "10 showings a day"],
  query: ["Mars: 2", "Neptune: 16"],
  hello: ["Hello, world!", "Goodbye, Venus!", "Goodbye, Mars!", "Goodbye, Jupiter!"],
  failure: ["half of 10 is 5", "half of 7 is odd", "8 is even", "5 is between 1 and 9"],
  generators: [
    ...["Fibonacci: 1", "Fibonacci: 2", "Fibonacci: 3", "Fibonacci: 5", "Fibonacci: 8"],
    ...["Even: 2", "Even: 8", "Even: 34", "Even: 144"],
    ...["Triangle: 3 4 5", "Triangle: 6 8 10", "Triangle: 5 12 13"],
  ],
  queens: [
    "Q . . . . . . .",
    ". . . . Q . . .",
    ". . . . . . . Q",
    ". . . . . Q . .",
    ". . Q . . . . .",
    ". . . . . . Q .",
    ". Q . . . . . .",
    ". . . Q . . . .",
    "92 solutions",
  ],
  classes: ["Home at (1, 2)", "(11, 22)", "A Place is a Vector"],
  exceptions: ["one tea", "never heard of it", "Sorry, no more tea", "Bounds_Exception: 10 exceeds upper bound 3."],
  "guessing-game": ["I have a number from 1 to 100.", "Your guess? ", "Giving up? It was 1."],
  packages: ["Loading Square", "Square: 16", "Triangle: 8"],
  "polynomial-2005": ["p(10) = 235"],
  "switches-2005": ["Mode: checked", "Not so: n % 2 == 0", "3"],
  "getters-2005": ["Mars: 2"],
  "nested-quotes-2005": ["6 * 7", 'CEI.iint(6, "main.cv", 317)', "6 * 7 is from sums.txt"],
  "hgmp-power": ["189"],
  "hgmp-stages": ["in the downML", "run time begins", "in the eval", "11", "22"],
  "hgmp-capture": ["2", "101"],
  "hgmp-letdown": ["120", "5", "5"],
  "hgmp-eval": ['ast_lam(ast_string("x"), ast_add(ast_int(2), ast_add(ast_int(1), ast_var("x"))))', "13"],
  "hgmp-typed": ["the downML ran"],
  "metaml-power": ["val cubeCode = <fn a => a %* (a %* (a %* 1))> : <int -> int>", "val it = [1,8,27,64] : int list"],
  "metaml-errors": ["val early = 20 : int", "val later = <%early %+ 1> : <int>", "val it = 21 : int"],
  "metaml-patterns": ["val it = <6 %* 7> : <int>", "val it = <fn a => a %* a> : <int -> int>"],
  "metaml-reductions": [
    "val double = <fn a => a %+ a> : <int -> int>",
    "val it = <fn a => a %+ a %- 1> : <int -> int>",
    "val it = <fn a => a> : ['b,'c].<('c -> 'b) -> 'c -> 'b>",
    "val it = <let val a = 2 val b = a %* a in b %+ 1 end> : <int>",
    "val it = <Return %id 4 %* 4> : <int id>",
    ...["Safe-beta is off.", "Safe-eta is off.", "Let-hoisting is off.", "Monad-law-normalization is off."],
    "val it = [false,false,false,false] : bool list",
    "val it = <fn a => (fn b => b %+ b) a %- 1> : <int -> int>",
    "val it = <fn a => fn b => a b> : ['b,'c].<('c -> 'b) -> 'c -> 'b>",
    "val it = <let val a = let val b = 2 in b %* b end in a %+ 1 end> : <int>",
    "val it = <Do %id { a <- Return %id 4; Return %id a %* a }> : <int id>",
  ],
  "metaml-rewriter": [
    'val regroup = <fn Wrap a => (case a of Op(b,c,d) => if "+" %= c then (case %unWrap b of Op(e,f,g) => if "+" %= f then Wrap (Op(e,"+",Wrap (Op(g,"+",d)))) else Wrap a | _ => Wrap a) else Wrap a | _ => Wrap a)> : <term -> term>',
    'val it = Wrap (Op (Wrap (Int 1),"+",Wrap (Op (Wrap (Int 2),"+",Wrap (Int 3))))) : term',
  ],
  "metaml-interpreter": PRODUCTS,
  "metaml-compiler": [
    "val it = <Do %mswo { %push 10 ; a <- %read 1 ; b <- Return %mswo a %- 1 ; c <- %write 1 b ; d <- %read 1 ; e <- %output d ; Return %mswo () ; %pop }> : <unit M>",
    PRODUCTS[0],
    "val code = <Do %mswo { %push 5 ; %push 1 ; let fun a () = Do %mswo { b <- %read 2 ; c <- Return %mswo if b %'>' 0 then 1 else 0 ; if c %= 0 then Return %mswo () else Do %mswo { d <- %read 1 ; e <- %read 2 ; f <- Return %mswo d %* e ; g <- %write 1 f ; h <- %read 1 ; i <- %output h ; j <- %read 2 ; k <- Return %mswo j %- 1 ; l <- %write 2 k ; Return %mswo () ; a () } } in a () end ; %pop ; %pop }> : <unit M>",
    PRODUCTS[1],
  ],
  "metaml-polytypic": [
    "val it = [3,4,5] : int list",
    "val it = <let fun a b = %toString b in a end> : <int -> string>",
    'val it = <let fun a b = (case b of [] => "[]" | (c::d) => %toString c %^ "::" %^ a d) in a end> : <int list -> string>',
    'val it = "1::2::3::[]" : string',
    "val it = <let fun a b = (fn [] => [] | (c::d) => b c :: a b d) in a end> : ['b,'c].<('c -> 'b) -> 'c list -> 'b list>",
    "val it = [1,4,9] : int list",
  ],
};

const ERRORS = {
  "metaml-errors": `Error:
  File "main.mml", line 5, column 19, length 15:
     fun broken n = <if ~(lift (n + 1)) then 1 else 0>;
Type error: this expression has type int, but a condition must be bool.
Error:
  File "main.mml", line 10, column 16, length 1:
     <fn x => ~(lift x) + 1>;
Type error: the variable 'x' is bound at level 1 but used too early, at level 0.
Hint: It has no value until the code around it runs. An escape can only pass it on as code: <x>.
Traceback (most recent call at bottom):
  1: File "main.mml", line 14, column 10, length 9
       <fn x => ~(run <x>)>;
  2: File "main.mml", line 14, column 16, length 1
       <fn x => ~(run <x>)>;
Cannot run open code: 'x' is a variable bound in phase 1 used too early.
Hint: 'x' has no value until the code that binds it is run. Splice this code with ~ instead of running it.
`,
  "hgmp-typed": String.raw`Error:
  File "main.hgmp", line 5, column 37, length 5:
     if wantsNumber then up{40} else up{\x. x}
Type error in the check of the compiled program, before it runs: '\x. x' has type α -> α, but Int is needed.
`,
  traceback: `Traceback (most recent call at bottom):
  1: File "main.cv", line 15, column 25, length 17
       Sys::println("Left: ", withdraw(70, 500))
  2: File "Checks.cv", line 11, column 6, length 44
       raise Exceptions::User_Exception.new(\${why})
     File "main.cv", line 10, column 2, length 46
       $c<Checks::require([| &amount <= &balance |])>
User_Exception: Expected amount <= balance
`,
  "dsl-errors": `Traceback (most recent call at bottom):
  1: File "main.cv", line 59, column 13, length 24
       state := step(state, event, vars)
  2: File "main.cv", line 48, column 18, length 13
       $c{result} := $c{a} / $c{b}
     File "main.cv", line 53, column 25, length 25
       audit: paid -> idle do average := takings / sold
     File "main.cv", line 31, column 6, length 11
       $c{actions}
     File "main.cv", line 42, column 43, length 9
       return [| func (&state, &event, &vars) { $c{moves} } |]
Number_Exception: Division by zero.
`,
  "staging-error": `Error:
  File "main.cv", line 17, column 11, length 5:
     $<unroll(count, [| Sys::println("Hooray!") |])>
Unknown variable 'count'.
Hint: 'count' is a local variable, so it exists only at run time, and a splice runs at compile time.
Hint: A splice sees only the top-level definitions above it. To hand it the variable as code, write '$c<f([| &count |])>'.
`,
};

/** Each reply on one line, and none for a datatype or for a value that shows only functions. */
function runMetaml(text) {
  const { stdout, failures } = viewMetaml(text, []);
  return {
    stdout: stdout.replace(/\n +/g, " ").replace(/^(datatype |val \S+ = (\w+ [({]?(\w+ = )?)?fn\b).*\n/gm, ""),
    stderr: failures.map((failure) => formatOutcome(failure, false)).join(""),
  };
}

function run(project) {
  if (project.language === "metaml") return runMetaml(project.files[0].text);
  if (project.language !== "hgmp") return runProject(project, { dialect: project.options?.dialect && DIALECT_2005 });
  const { stdout, outcome } = viewSource(project.files[0].text, project.options);
  return { stdout, stderr: formatOutcome(outcome, false) };
}

test("every published name still opens an example, and every example's name is published", () => {
  expect(EXAMPLES.map(({ name }) => name).sort()).toEqual(PUBLISHED_NAMES.toSorted());
});

test("every example has an expected result, and the default comes first", () => {
  expect(EXAMPLES.map(({ name }) => name)).toEqual(Object.keys(OUTPUT));
  expect(EXAMPLES[0].name).toBe(DEFAULT_EXAMPLE);
});

test.each(EXAMPLES)("$name gives its result", async ({ name, load }) => {
  const random = vi.spyOn(Math, "random").mockReturnValue(0);
  onTestFinished(() => random.mockRestore());
  const { stdout: printed, stderr } = run(await load());
  const stdout = printed.replace(/\d+\.\d(?= times as fast)/, "N");
  expect({ stdout, stderr }).toEqual({ stdout: [...OUTPUT[name], ""].join("\n"), stderr: ERRORS[name] ?? "" });
});

test.each([
  ["printf", "has %d", "has %x", "Unknown format '%x'."],
  ["printf", "moons.", "moons%", "Unknown format '%'."],
  [
    "generated-functions",
    /"em"\]|em(?=\()/g,
    (old) => old.replace("em", "b"),
    "<h1>Macros</h1>\n<p>Written <b>once</b>.</p>\n",
  ],
  ["conditional-compilation", "LOG_LEVEL := 1", "LOG_LEVEL := 0", "Sum: 6\n"],
  [
    "conditional-compilation",
    "LOG_LEVEL := 1",
    "LOG_LEVEL := 2",
    "Logging\nlog: adding [1, 2, 3]\nlog: so far 1\nlog: so far 3\nlog: so far 6\nSum: 6\n",
  ],
  ["staging-error", "unroll(count", "unroll(3", "Hooray!\n".repeat(3)],
])("%s takes the change that its comment suggests: %s", async (example, old, changed, result) => {
  const { files } = await EXAMPLES.find(({ name }) => name === example).load();
  expect(transcript(runSource(files[0].text.replace(old, changed)))).toBe(result);
});

test.each([
  ["dsl-errors", "-> idle do", "-> idel do", "No move leaves 'idel'.", "idel"],
  ["dsl-errors", "idle -> paid", "idle paid", "Parsing error at or near `idle' token.", "idle"],
  ["durations", "2 h 15 min", "90 mins", "Unknown unit 'mins'.", "mins"],
  ["query", ">= least", ">= laest", "Unknown variable 'laest'.", "laest"],
])("the mistake that %s suggests is reported in the DSL's text: %s", async (example, old, changed, message, place) => {
  const project = await EXAMPLES.find(({ name }) => name === example).load();
  const [main, ...others] = project.files;
  const text = main.text.replace(old, changed);
  const { stderr } = runProject({ ...project, files: [{ ...main, text }, ...others] });
  const [, line, column, length] = /File "main.cv", line (\d+), column (\d+), length (\d+)/.exec(stderr).map(Number);
  expect(stderr).toContain(message);
  expect(text.split("\n")[line - 1].slice(column, column + length)).toBe(place);
});

test.each([
  ["hgmp-typed", "choose false", "choose true", /^the downML ran\nthe program ran\n42\n$/],
  ["hgmp-letdown", "letdown factorial", "let factorial", /Stuck at compile time.*'factorial'.*unbound variable/],
  ["metaml-errors", "~(lift x) + 1", "~<x> + 1", /^val it = <fn a => a %\+ 1> : <int -> int>\n/],
  [
    "metaml-compiler",
    "compile []\n",
    "feature 4; compile []\n",
    /val it = <Do %mswo { a <- Return %mswo 10 ; %push a ; Do /,
  ],
])("%s takes the change that its comment suggests: %s", async (example, old, changed, result) => {
  const project = await EXAMPLES.find(({ name }) => name === example).load();
  const { stdout, stderr } = run({ ...project, files: [{ text: project.files[0].text.replace(old, changed) }] });
  expect(stdout + stderr).toMatch(result);
});

test.each(EXAMPLES)("$name opens on its main file and fits the Source pane", async ({ load }) => {
  const { files, main } = await load();
  expect(files[0].path).toBe(main);
  expect(files.flatMap(({ text }) => text.split("\n")).filter((line) => line.length > MAX_LINE_LENGTH)).toEqual([]);
});

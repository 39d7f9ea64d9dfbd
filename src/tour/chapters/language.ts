import { chapter } from "../lesson";

export const FIRST_STEPS = chapter("First steps", [
  {
    name: "hello",
    title: "Hello, world",
    text: [
      "Converge is a small language in which programs can write parts of themselves while they are compiled. This tour starts with the ordinary parts, and gets to that halfway through.",
      "As in Python, a colon and indentation make a block. `:=` assigns, and `::` reaches into a module: even printing has to be imported.",
    ],
    look: "The program in [[source]] has already run, and [[output]] shows what it printed. It runs again whenever you pause in typing.",
    attempt: 'Change `"world"` to `"Converge"`, and the greeting follows.',
    edit: { from: '"world"', to: '"Converge"' },
  },
  {
    name: "functions",
    title: "Functions",
    text: [
      "`func` defines a function, and a parameter may have a default. No types are written.",
      "Functions are values. One without a name can stand in an expression, with braces round its body if it is to fit on a line.",
    ],
    look: "The second line of [[output]] is 20, because `twice` calls `double` on 5, and then on the result.",
    attempt: "Change `n * 2` to `n * n`. Squaring twice gives 625.",
    edit: { from: "n * 2", to: "n * n" },
  },
  {
    name: "collections",
    title: "Lists, dictionaries and loops",
    text: [
      "A list is written `[a, b]`, and a dictionary `Dict{key : value}`. Indexes start at 0, and negative ones count from the end.",
      "There is no `for x in xs`. A loop assigns from `iter()`, which gives the elements one at a time. The next chapter shows how that works.",
    ],
    look: "[[output]] has a line for each planet, including the one that was appended.",
    attempt: "Change `planets.iter()` to `planets[1 : ].iter()`. The slice leaves Venus out.",
    edit: { from: "planets.iter()", to: "planets[1 : ].iter()" },
  },
]);

export const SUCCESS_AND_FAILURE = chapter("Success and failure", [
  {
    name: "failure",
    title: "No true, no false",
    text: [
      "An expression either **succeeds** with a value or **fails** with none, and `if` asks which happened. Even `0` succeeds.",
      "A comparison that holds gives its right-hand side, so `1 < n < 5` means what it does in mathematics. Failure is no error: the rest of the statement is skipped, and the next one runs.",
    ],
    look: "[[output]] has no line for `n > 5`: the argument failed, so nothing was called. In [[bytecode]], each `fail→` says where to go on failure.",
    attempt: "Change `n := 3` to `n := 7`. Now the `n < 5` line vanishes, and the other appears.",
    edit: { from: "n := 3", to: "n := 7" },
  },
  {
    name: "alternatives",
    title: "Failing on purpose",
    text: [
      "A function that has no answer says `fail`, and its call fails. The caller needs no special value to test for.",
      "`a | b` tries `b` only if `a` fails. `a & b` needs both to succeed.",
    ],
    look: 'In [[output]], half of 7 is "odd": `half(7)` failed, so the alternative was used.',
    attempt: 'Delete the `| "odd"` after `half(7)`. With nothing to fall back on, that whole line goes unprinted.',
    edit: { from: 'half(7) | "odd"', to: "half(7)" },
  },
  {
    name: "generators",
    title: "Generators",
    text: [
      "`yield` gives a value, like `return`, but the function can be **resumed** for another. `for` keeps resuming until it fails. A list's `iter` is just such a generator.",
      "End a generator with `fail`. A function that runs off its end returns `null`, which counts as one more value.",
    ],
    look: "[[output]] has a number for each time that `yield` ran.",
    attempt: "Delete the line `fail`. An extra line turns up before lift-off: that odd-looking object is `null`.",
    edit: { from: "  fail\n", to: "" },
  },
  {
    name: "backtracking",
    title: "Backtracking",
    text: [
      "When something fails in the header of a `for`, the latest generator is resumed. When that one runs out, the one before it is. So a single line can search every combination.",
      "This happens only in a `for` header. Anywhere else, a generator gives its first value and no more.",
    ],
    look: "Of the 36 throws of two dice, [[output]] lists the three that make 10.",
    attempt: "Add `& a < b` after the `10`. Only one throw gets through.",
    edit: { from: "== 10", to: "== 10 & a < b" },
  },
]);

export const LARGER_PROGRAMS = chapter("Larger programs", [
  {
    name: "classes",
    title: "Classes",
    text: [
      "`new` makes an object and passes its arguments to `init`. A method takes `self` first, and assigning to `self.name` makes a slot.",
      "`Dog(Animal)` inherits all of `Animal`, and replaces one method.",
    ],
    look: "In [[output]], the same `speak` gives two sounds, since `self.sound()` depends on the object's class.",
    attempt: "Change `Animal.new` to `Dog.new`, and Nemo barks too.",
    edit: { from: "Animal.new", to: "Dog.new" },
  },
  {
    name: "exceptions",
    title: "Exceptions",
    text: [
      'Failure means "no answer", and is silent. An exception means "something is wrong", and ends the program unless a `catch` takes it.',
    ],
    look: "[[output]] shows that the first division by zero was caught, and the program went on.",
    attempt:
      "Change `share(12, 4)` to `share(12, 0)`. Nothing catches this one, so [[traceback]] lists the calls that led to it. Choose one to go to its code.",
    edit: { from: "share(12, 4)", to: "share(12, 0)" },
  },
  {
    name: "modules",
    title: "Modules",
    text: [
      "Each file is a module. `import Shapes` finds `Shapes.cv`, and `Shapes::area` is one of its top-level definitions.",
      "Mind the difference: `::` looks in a module, and a dot looks in an object.",
    ],
    look: "[[source]] now has two tabs. Open **Shapes.cv** to see what it defines.",
    attempt: "In main.cv, change `Shapes::area` to `Shapes::perimeter`. The 25 becomes 20.",
    edit: { from: "Shapes::area", to: "Shapes::perimeter" },
  },
]);

// biome-ignore-all lint/suspicious/noTemplateCurlyInString: Converge writes an insertion that way.
import { chapter } from "../lesson";

export const CODE_THAT_WRITES_CODE = chapter("Code that writes code", [
  {
    name: "splices",
    title: "Splices",
    text: [
      "A **splice**, `$<...>`, runs while the program is being compiled. It must give a piece of program, as a tree, and that tree takes its place.",
      "Any function can be called in one. `CEI::lift` turns a value, such as 55, into the tree that stands for it.",
    ],
    look: "[[itree]] is the program after its splices have run: `main` just prints a tinted 55. [[output]] shows that the work was done at compile time.",
    attempt: "Change `fib_tree(10)` to `fib_tree(20)`. The constant in `main` becomes 6765.",
    edit: { from: "fib_tree(10)", to: "fib_tree(20)" },
  },
  {
    name: "quasi-quotes",
    title: "Quasi-quotes",
    text: [
      "The easy way to make a tree is to write the code. A **quasi-quote**, `[| ... |]`, does not run what is inside it, but gives its tree.",
      "Quotes and splices are opposites: one turns code into a value, and the other turns that value back into code.",
    ],
    look: "In [[itree]], the splice has become `2 + 3`, and not 5. The adding is left for run time. Click the tinted code, and the quote that made it lights up.",
    attempt: "Change `2 + 3` to `6 * 7`. Both the code and the value in [[output]] change.",
    edit: { from: "2 + 3", to: "6 * 7" },
  },
  {
    name: "insertions",
    title: "Insertions",
    text: [
      "An **insertion**, `${...}`, is a hole in a quote, which another tree fills. A function from trees to trees, such as `square`, is what other languages call a macro.",
      "Trees are inserted, never text. Pasted text would read `1 + 2 * 1 + 2`, which is 5.",
    ],
    look: "[[itree]] has `(1 + 2) * (1 + 2)`: each copy stayed in one piece, so [[output]] says 9.",
    attempt: "Change `[| 1 + 2 |]` to `square([| 1 + 2 |])`. Macros nest like any calls, and the answer is 81.",
    edit: { from: "$<square([| 1 + 2 |])>", to: "$<square(square([| 1 + 2 |]))>" },
  },
  {
    name: "building-code",
    title: "Building a function",
    text: [
      "`product` calls itself to build a chain of multiplications, and `power` wraps that in a function. The recursion is over before the program starts.",
      "`&x` and `$c{...}` let separate quotes mean the same `x`. The next chapter explains them.",
    ],
    look: "In [[splices]], press **Start stepping** to see what the splice returned. **Step into** then shows the tree growing, one quote at a time.",
    attempt: "Change `power(3)` to `power(5)`. The chain in [[itree]] grows to five, and the answer is 32.",
    edit: { from: "power(3)", to: "power(5)" },
  },
  {
    name: "stages",
    title: "What a splice can see",
    text: [
      "To run a splice, the compiler copies the top-level definitions that it needs, from above it, into a **temporary module**, and runs that.",
      "So a splice can use `TIMES`, but not `count`, which has no value until `main` runs.",
    ],
    look: "Press **Start stepping** in [[splices]]: the temporary module has `TIMES` and `repeat`, but no `main`. In [[itree]], the list of trees has become two statements. (Their `main::` is explained in the next chapter.)",
    attempt: "Change `repeat(TIMES` to `repeat(count`. It no longer compiles, and [[traceback]] says why.",
    edit: { from: "repeat(TIMES", to: "repeat(count" },
  },
]);

export const HYGIENE = chapter("Hygiene", [
  {
    name: "hygiene",
    title: "Fresh names",
    text: [
      "This macro counts down with a variable `n`, and its caller has an `n` too. They do not clash: a variable that a quote assigns to is given a **fresh name**, which no other code can spell.",
      "That is called **hygiene**. You can use a macro without knowing its variables.",
    ],
    look: "In [[itree]], the macro's `n` has a colour and a small number inside `main`. [[output]] shows that yours is still 100.",
    attempt: "Change `n := 2` to `n := 4`. There are four ticks, and your `n` is still untouched.",
    edit: { from: "n := 2", to: "n := 4" },
  },
  {
    name: "capture",
    title: "Capturing on purpose",
    text: [
      "Sometimes a macro is meant to touch your variable, and then both sides must agree. The quote writes `&score` to keep the name as it is, and the caller uses a **capturing splice**, `$c<...>`.",
      "Insertions have the same two forms: `${...}` renames, and `$c{...}` captures.",
    ],
    look: "In [[itree]], the generated `score` has a double underline: it is shared with `main`. So [[output]] says 0.",
    attempt: "Change `$c<` to `$<`. The macro's `score` is renamed, and yours stays 42.",
    edit: { from: "$c<", to: "$<" },
  },
  {
    name: "original-names",
    title: "Original names",
    text: [
      "Hygiene works the other way too. The quote in Banner.cv calls `decorate`, and it is spliced into a module with a `decorate` of its own.",
      "A top-level name in a quote becomes an **original name**: it means what it meant where the quote was written. That is why earlier lessons showed `main::Sys`.",
    ],
    look: "In [[itree]], the generated call goes to `Banner::decorate`, so the first line of [[output]] has stars.",
    attempt: 'In main.cv, change `"("` to `"(my "`. Only the second line changes: the macro never calls your function.',
    edit: { from: '"("', to: '"(my "' },
  },
  {
    name: "generated-errors",
    title: "Errors in generated code",
    text: [
      "This program goes wrong on purpose, in code that a macro made. Is the macro at fault, or its caller?",
      "Every tree carries **src infos**, which record where it came from, so an error can point at both.",
    ],
    look: "The frame in [[traceback]] has two locations: the division in the quote, and the splice in `main`. Choose each to see it in the source.",
    attempt: "Mend it: change `marks := 0` to `marks := 4`, and [[output]] says 3.",
    edit: { from: "marks := 0", to: "marks := 4" },
  },
]);

export const DSLS = chapter("Languages of your own", [
  {
    name: "dsl-blocks",
    title: "DSL blocks",
    text: [
      "The text indented under `$<<lines>>:` is not Converge. The compiler hands it, as a string, to the function `lines`, and splices in the tree that comes back.",
      "That is all it takes to embed a **domain-specific language**, or DSL. This one is a shopping list.",
    ],
    look: "In [[itree]], the block has become an ordinary list of strings.",
    attempt: "Add a line `6 eggs` under the flour, with the same indentation. It joins the list in [[output]].",
    edit: { from: "a bag of flour", to: "a bag of flour\n  6 eggs" },
  },
  {
    name: "grammars",
    title: "A DSL with a grammar",
    text: [
      "For more than splitting lines, write a grammar. In Routes.cv, `DSL::mk_parser` turns two rules into a parser. The grammar is itself a DSL block.",
      "`routes` walks the parse tree, and builds a dictionary of roads.",
    ],
    look: "Press **Start stepping** in [[splices]] to see the block's tokens and parse tree. [[itree]] has the dictionary that they became.",
    attempt: "Add a line `Hull -> Goole` to the block, and the journey in [[output]] goes one town further.",
    edit: { from: "York -> Hull", to: "York -> Hull\n  Hull -> Goole" },
  },
  {
    name: "dsl-errors",
    title: "Errors in a DSL",
    text: [
      "People who use your DSL should see errors in their own text, and not in your translator.",
      "Each token has src infos. Recipe.cv passes a unit's to `CEI::error`, and the compiler reports it like one of its own errors.",
    ],
    look: "All is well so far: [[itree]] shows the whole recipe reduced to 2300.",
    attempt: 'Change `300 g` to `300 oz`. Just `oz` is underlined, and [[traceback]] says "Use g or kg."',
    edit: { from: "300 g", to: "300 oz" },
  },
]);

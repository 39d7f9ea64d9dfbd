import { chapter } from "../lesson";

export const COMPARE = chapter("Compare", [
  [
    {
      name: "power-converge",
      variant: "Converge",
      title: "When code is generated",
      text: [
        "This chapter has three programs, each in three languages. The buttons above switch between the languages.",
        "Converge generates code **at compile time**. The splice runs before `main` does, so it can use nothing that `main` works out.",
      ],
      look: "[[output]] has “generating” before “starting”, though the splice comes second in `main`. In [[itree]], `cube` is already a chain of multiplications.",
      attempt:
        "Change `$<power(3)>` to `CEI::eval_itree(power(3))`. The library now compiles the tree at run time, so “starting” comes first.",
      edit: { from: "$<power(3)>", to: "CEI::eval_itree(power(3))" },
    },
    {
      name: "power-hgmp",
      variant: "Calculus",
      title: "When code is generated",
      text: [
        "The HGMP calculus is meta-programming cut down to a few rules. `up{...}` is its quote, `down{...}` is both its splice and its insertion, and `letdown` defines a name for use while compiling.",
        "It generates code **at either time**: `down` while compiling, and `eval` while running.",
      ],
      look: "As in Converge, [[output]] has “generating” first. [[itree]] is the compiled program, in which only the multiplications are left of `power`.",
      attempt:
        "Change `down{power 3}` to `eval(power 3)`. Now “starting” comes first, and [[itree]] holds the whole generator.",
      edit: { from: "down{power 3}", to: "eval(power 3)" },
    },
    {
      name: "power-metaml",
      variant: "MetaML",
      title: "When code is generated",
      text: [
        "MetaML is the typed language from which quasi-quotes descend. Brackets, `<...>`, are its quote, and an escape, `~`, is its insertion.",
        "It has no splice, and generates code only **at run time**. Code is a value like any other, until `run` runs it.",
      ],
      look: "[[output]] answers each declaration in turn, and has “starting” before “generating”. [[itree]] shows the value of `code`, where `%*` is the `*` of the program that built it.",
      attempt:
        'Change `power 3` to `power (size "hello")`. Any value that the program works out can shape its code, and the answer is 32.',
      edit: { from: "power 3", to: 'power (size "hello")' },
    },
  ],
  [
    {
      name: "capture-converge",
      variant: "Converge",
      title: "Whose x is it?",
      text: [
        "`adder` makes a function of `x`, and its caller hands it code with another `x`, which is 100. If the two stay apart, `add(1)` is 101. If one captures the other, it is 2.",
        "Converge is **hygienic unless you ask**: a quote renames the variables that it binds, except those written with `&`.",
      ],
      look: "In [[itree]], the parameter has a fresh name, and the caller's `x` does not. [[output]] says 101.",
      attempt:
        "Write the generated function as `func (&x)` and `return &x`. Its parameter now captures the caller's `x`, and the answer is 2.",
      edit: { from: "(x) { return x +", to: "(&x) { return &x +" },
    },
    {
      name: "capture-hgmp",
      variant: "Calculus",
      title: "Whose x is it?",
      text: [
        "The calculus has **no hygiene**. A variable in its code is only a string, so the generator's `x` captures the caller's.",
        "Keeping them apart is left to the programmer, who can get an unused name from `gensym()`.",
      ],
      look: "In [[itree]], `add` has become `\\x. x + x`, and the 100 is never used. [[output]] says 2.",
      attempt:
        "Change `\\x. x +` to `\\y. y +`. The answer is 101: it depends on how the generator spells its own variable.",
      edit: { from: "\\x. x +", to: "\\y. y +" },
    },
    {
      name: "capture-metaml",
      variant: "MetaML",
      title: "Whose x is it?",
      text: [
        "MetaML is **always hygienic**. A variable in brackets means the binder that is in scope where it is written, and binders are renamed each time that code is built.",
        "There is nothing like Converge's `&x`, so code cannot capture a name even on purpose.",
      ],
      look: "In [[itree]], the caller's `x` has become `a`, and the generator's `c`. [[output]] says 101.",
      attempt:
        "Change `val x = 100` to `val y = 100`, so that the only `x` left is the generator's. `<x>` cannot reach it, and [[traceback]] says that the name is unknown.",
      edit: { from: "val x = 100", to: "val y = 100" },
    },
  ],
  [
    {
      name: "ill-typed-converge",
      variant: "Converge",
      title: "When errors are found",
      text: [
        "This generator has a fault: for any `n` but 1, its code adds a number to a string.",
        "Converge checks the shape and the names of generated code, but not its types. The fault is found **when the bad code runs**, if it ever does.",
      ],
      look: "Nothing is wrong so far: [[itree]] has `40 + 2`, and [[output]] says 42.",
      attempt:
        "Change `answer(1)` to `answer(2)`. The program compiles and starts, and only then raises an exception. [[traceback]] leads to the quote and to the splice.",
      edit: { from: "answer(1)", to: "answer(2)" },
    },
    {
      name: "ill-typed-hgmp",
      variant: "Calculus",
      title: "When errors are found",
      options: { typed: true },
      text: [
        "With **Typed** on, the calculus checks each stage just before it runs. All code has the one type `Code`, whatever is inside it, so the generator passes.",
        "The fault is found **after the bad code is generated**, but before the program starts.",
      ],
      look: "[[itree]] has `40 + 2`, which passes its check, and [[output]] says 42.",
      attempt:
        "Change `answer 1` to `answer 2`. [[output]] has “generating” but no “starting”, and [[traceback]] has a type error in the compiled program.",
      edit: { from: "answer 1", to: "answer 2" },
    },
    {
      name: "ill-typed-metaml",
      variant: "MetaML",
      title: "When errors are found",
      text: [
        "In MetaML, the type of code says what it computes: `<40 + 2>` is an `<int>`. So checking a generator checks all the code that it could ever make.",
        "The fault is found **before the generator runs**, even though this program never asks for the bad code.",
      ],
      look: "[[traceback]] has a type error inside the second pair of brackets. [[output]] has neither “starting” nor “generating”.",
      attempt: 'Change `"two"` to `3`. Each branch is now an `<int>`, so the program runs, and gives 42.',
      edit: { from: '"two"', to: "3" },
    },
  ],
]);

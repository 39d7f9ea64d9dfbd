import type { LanguageOptions, Project } from "../../compiler-worker/api";
import type { Choice } from "../languages";
import { projectIn } from "./folders";
import powerSource from "./power/main.cv?raw";

/** The gallery's headings, each with the language of its examples. */
const GROUPS = {
  "Meta-programming": {},
  DSLs: {},
  "Converge basics": {},
  "The 2005 paper": { options: { dialect: "2005" } },
  "The HGMP calculus": { language: "hgmp" },
  MetaML: { language: "metaml" },
} as const satisfies Record<string, Choice>;

type ExampleGroup = keyof typeof GROUPS;

type Row = readonly [name: string, title: string, summary: string, options?: LanguageOptions];

export interface Example {
  /** Its folder here, and its public name in `#example=NAME` links. Never reuse or drop one. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  readonly group: ExampleGroup;
  readonly choice: Choice;
  load(): Promise<Project>;
}

export const DEFAULT_EXAMPLE = "power";

// The default is part of the page, so that a first visit waits for no further request.
const SOURCES: Readonly<Record<string, () => Promise<string>>> = {
  "./power/main.cv": async () => powerSource,
  ...import.meta.glob<string>(["./*/**/*", "!./power/*"], { query: "?raw", import: "default" }),
};

export const EXAMPLES: readonly Example[] = [
  ...group("Meta-programming", [
    ["power", "Power", "A splice builds a function that cubes its argument."],
    ["fib", "Fibonacci at compile time", "Work done while compiling leaves only its answer behind."],
    ["hygiene", "Hygiene", "Generated code captures a variable only if you ask it to."],
    ["swap", "Swap", "A macro that assigns to its arguments, as no function can."],
    ["original-names", "Original names", "Quoted code keeps its meaning in another module."],
    ["printf", "printf", "A format string becomes a function, and is checked while compiling."],
    ["printf-race", "printf against the clock", "The 2005 paper's experiment: what reading a format early saves."],
    ["generated-functions", "Generated functions", "One splice defines a function for each name in a list."],
    ["conditional-compilation", "Conditional compilation", "Logging that leaves no code behind when it is off."],
    ["traceback", "An error in generated code", "One traceback frame points at both a macro and its use."],
    ["staging-error", "A staging error", "Why a splice cannot use a variable that is in plain sight."],
  ]),
  ...group("DSLs", [
    ["door", "State machines 1: a door", "A block of text becomes a class."],
    ["vending-machine", "State machines 2: a vending machine", "The language grows guards, actions and arithmetic."],
    ["dsl-errors", "State machines 3: errors", "Compile errors and tracebacks that point into the DSL."],
    ["durations", "Durations", "Phrases such as 2 h 15 min, inside expressions."],
    ["query", "Queries", "A DSL with Converge expressions embedded in it."],
  ]),
  ...group("Converge basics", [
    ["hello", "Hello, world", "Imports, functions, variables and lists."],
    ["failure", "Success and failure", "There are no booleans: an expression succeeds or fails."],
    ["generators", "Generators", "Functions that give many values, and loops that search them."],
    ["queens", "Eight queens", "Backtracking with a recursive generator."],
    ["classes", "Classes", "Slots, inheritance and operators."],
    ["exceptions", "Exceptions", "Raise and catch, and how that differs from failing."],
    ["guessing-game", "Guess the number", "A program that asks for input, and writes a file."],
    ["packages", "Modules and packages", "A program in several files and a folder."],
  ]),
  ...group("The 2005 paper", [
    ["polynomial-2005", "A polynomial", "Splices and insertions, as the paper writes them."],
    ["switches-2005", "Switches", "A variable that holds fail, and definitions chosen while compiling."],
    ["getters-2005", "Generated methods", "A splice in a class makes a method for each Name."],
    ["nested-quotes-2005", "Nested quotes", "The code that builds a tree, and where a tree says it is from."],
  ]),
  ...group("The HGMP calculus", [
    ["hgmp-power", "Staged power", "A downML turns an exponent into a chain of multiplications."],
    ["hgmp-stages", "The order of stages", "What a downML prints comes before all that the program prints."],
    ["hgmp-capture", "Capture and gensym", "With no hygiene, a macro must pick its own fresh names."],
    ["hgmp-letdown", "letdownML and lift", "Bind a function at compile time, and keep only its answer."],
    ["hgmp-eval", "eval", "Build an AST at run time, and run it."],
    ["hgmp-typed", "Staged typing", "A term that passes one stage's check and fails the next.", { typed: true }],
  ]),
  ...group("MetaML", [
    ["metaml-power", "Typed power", "Brackets, escape and run build a function that cubes."],
    ["metaml-errors", "Errors of staging", "A generator is checked before it runs, with one exception."],
    ["metaml-patterns", "Code patterns", "Take code apart to simplify it, even under a binder."],
    ["metaml-reductions", "Safe reductions", "Four ways in which code is tidied, switched on and off."],
    ["metaml-rewriter", "A term rewriter", "A rewrite rule becomes the code that applies it."],
    ["metaml-interpreter", "While loops 1: an interpreter", "A small imperative language, run in a monad."],
    ["metaml-compiler", "While loops 2: a compiler", "The same interpreter, staged, gives code."],
    ["metaml-polytypic", "Polytypic functions", "One show and one map, specialised to a datatype."],
  ]),
];

function group(title: ExampleGroup, entries: readonly Row[]): Example[] {
  const choice: Choice = GROUPS[title];
  return entries.map(([name, exampleTitle, summary, options = choice.options]) => ({
    name,
    title: exampleTitle,
    summary,
    group: title,
    choice,
    load: () => loadProject(name, options),
  }));
}

async function loadProject(name: string, options?: LanguageOptions): Promise<Project> {
  const folder = `./${name}/`;
  const loaders = Object.entries(SOURCES).filter(([path]) => path.startsWith(folder));
  return projectIn(
    folder,
    await Promise.all(loaders.map(async ([path, load]) => [path, await load()] as const)),
    options,
  );
}

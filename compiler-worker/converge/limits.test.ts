import { describe, expect, test } from "vitest";
import { MAX_SOURCE_FILES, MAX_SOURCE_LENGTH } from "../source/limits";
import { ALL_LIMITS, cappedProcess, TIME_LIMIT } from "../testing/capped-process";
import {
  MAX_BLOCK_NESTING,
  MAX_CALL_DEPTH,
  MAX_COMPILATION_DEPTH,
  MAX_NESTING,
  MAX_SOURCE_NESTING,
  MAX_TREE_NODES,
} from "./limits";
import { MAX_ADDED_SLOTS, MAX_LIST_LENGTH, MAX_STRING_LENGTH, MAX_TABLE_SIZE } from "./runtime/limits";
import { caught, GROWTHS, RECURSIONS, SPAWNING } from "./testing/limits/runaways";
import {
  FLAT,
  importChain,
  NESTED_BLOCKS,
  NESTED_EXPRESSIONS,
  NESTED_TREES,
  program,
  SLACK,
} from "./testing/limits/shapes";
import { MODES } from "./testing/modes";

const runTrials = cappedProcess("compiler-worker/converge/testing/limits/capped-process.ts");

/** How each program ends. A program is its text, or its files. */
function endings(programs, { heapMb, ...options } = {}) {
  const trials = mapped(programs, (text) => ({
    files: typeof text === "string" ? { "main.cv": text } : text,
    ...options,
  }));
  return runTrials(trials, heapMb);
}

const mapped = (table, change) => Object.fromEntries(Object.entries(table).map(([name, each]) => [name, change(each)]));
const chosen = (table, names) => (ALL_LIMITS ? table : Object.fromEntries(names.map((name) => [name, table[name]])));

function expectAll(programs, ending, options = {}) {
  expect(endings(programs, options)).toEqual(mapped(programs, () => ending));
}

describe("compiling", { timeout: TIME_LIMIT }, () => {
  test.each([
    [MAX_SOURCE_NESTING, NESTED_EXPRESSIONS, "Brackets, operators and blocks are nested more than 250 deep"],
    [MAX_BLOCK_NESTING, NESTED_BLOCKS, "Blocks are nested more than 120 deep"],
    [MAX_NESTING, NESTED_TREES, "Code is nested more than 500 deep"],
  ])("nesting up to %i works in every view, and more is an error", (limit, shapes, message) => {
    expectAll(
      mapped(shapes, (shape) => shape(limit - SLACK)),
      "1\n",
      { inspected: true },
    );
    expectAll(
      mapped(shapes, (shape) => shape(limit + 1)),
      `${message}, which is the limit.`,
      { inspected: ALL_LIMITS },
    );
  });

  test("long flat code is not nesting", () => {
    const programs = mapped(FLAT, ([size, shape]) => shape(size));
    const chains = ["sum", "conjunctions and alternations", "methods", "elif"];
    expectAll(chosen(programs, chains), "1\n", { inspected: true });
    expectAll(chosen(programs, ["list", "printed sum", "printed chain", "sum in a quote"]), "1\n", {
      vm: "translate",
    });
  });

  test("a file's size and the number of files", () => {
    const padded = (length) => `${program("Sys::println(1)")}//`.padEnd(length, "x");
    const importing = (count) => {
      const names = Array.from({ length: count - 1 }, (_, index) => `M${index}`);
      const others = Object.fromEntries(names.map((name) => [`${name}.cv`, ""]));
      return { "main.cv": program("Sys::println(1)", `import ${names.join(", ")}`), ...others };
    };
    expect(
      endings({
        longest: padded(MAX_SOURCE_LENGTH),
        longer: padded(MAX_SOURCE_LENGTH + 1),
        evaluated: program(`CEI::eval(" " * ${MAX_SOURCE_LENGTH + 1})`),
        most: importing(MAX_SOURCE_FILES),
        more: importing(MAX_SOURCE_FILES + 1),
      }),
    ).toEqual({
      longest: "1\n",
      longer: "'main.cv' has more than 4,194,304 characters, which is the limit.",
      evaluated: "Exception: Error: '<eval>' has more than 4,194,304 characters, which is the limit.",
      most: "1\n",
      more: "The program has more than 1,000 files, which is the limit.",
    });
  });

  test("splices that start each other", () => {
    const tooDeep = "Splices and evals start each other more than 64 deep, which is the limit.";
    expect(
      endings({
        deepest: importChain(MAX_COMPILATION_DEPTH + 2, true),
        deeper: importChain(MAX_COMPILATION_DEPTH + 3, true),
        compiling: program("$<spawn()>", SPAWNING),
        running: program("spawn()", SPAWNING),
      }),
    ).toEqual({
      deepest: "1\n",
      deeper: tooDeep,
      compiling: `Exception: Error: ${tooDeep}`,
      running: `Exception: Error: ${tooDeep}`,
    });
  });

  test.runIf(ALL_LIMITS)("the size of a tree, which counts a shared node at each place", () => {
    const doubled = (times) =>
      program(
        "$p<tree()>\nSys::println(1)",
        `func tree():\n t := [| 1 |]\n for 0.iter_to(${times}):\n  t := CEI::ilist([t, t])\n return [| \${t} |]`,
      );
    const most = Math.floor(Math.log2(MAX_TREE_NODES)) - 1;
    expect(endings({ large: doubled(most), endless: doubled(60) })).toEqual({
      large: "1\n",
      endless: "A tree has more than 2,000,000 nodes, which is the limit.",
    });
  });
});

describe("running", { timeout: TIME_LIMIT }, () => {
  const quick = [
    "new",
    "println",
    "to_str of a List in itself",
    "== of Lists in themselves",
    "hash",
    "sort",
    "eval",
    "an exception at each level",
  ];
  test.each(MODES)("runaway recursion can be caught: $name", ({ vm }) => {
    expectAll(chosen(RECURSIONS, quick), "Stack overflow.\n", { vm });
  });

  test("the depth of calls", () => {
    const down = (depth) => caught(`Sys::println(down(${depth}))`, "func down(n):\n return n == 1 | down(n - 1)");
    expect(endings({ deepest: down(MAX_CALL_DEPTH - SLACK), deeper: down(MAX_CALL_DEPTH + SLACK) })).toEqual({
      deepest: "1\n",
      deeper: "Stack overflow.\n",
    });
  });

  test("growth for ever can be caught", () => {
    const quick = [
      "String *",
      "String +",
      "join",
      "format",
      "List *",
      "List +",
      "append",
      "extend",
      "set_slice",
      "to_str of shared Lists",
      "flattened shared Lists",
    ];
    const options = { heapMb: ALL_LIMITS ? 2048 : 192, vm: "translate" };
    expectAll(
      chosen(GROWTHS, quick),
      expect.stringMatching(/^[\w ]+ too large: (the limit is|there is no memory)/),
      options,
    );
  });

  test("the largest String and Array", () => {
    const array = (count) =>
      `a := Array::Array.new("i32")\na.append(1)\nfor 0.iter_to(${count}):\n a.extend(a)\nSys::println(a.len())`;
    expect(
      endings({
        string: caught(`s := "x" * ${MAX_STRING_LENGTH}\nSys::println(s.len())\ns + "x"`),
        array: caught(`${array(25)}\na.append(1)`),
      }),
    ).toEqual({
      string: "134217728\nString too large: the limit is 134,217,728 characters.\n",
      array: "33554432\nArray too large: the limit is 134,217,728 bytes.\n",
    });
  });

  test.runIf(ALL_LIMITS)("the largest List, Set and object", () => {
    const programs = {
      list: caught(`l := [0] * ${MAX_LIST_LENGTH}\nSys::println(l.len())\nl.append(0)`),
      object: caught(
        `o := Builtins::Object.new()\nfor o.set_slot(0.iter_to(${MAX_ADDED_SLOTS}).to_str(), 1)\no.set_slot("0", 2)\nSys::println(1)\no.set_slot("x", 1)`,
      ),
      set: caught(`s := Set{}\nfor s.add(0.iter_to(${MAX_TABLE_SIZE}))\nSys::println(s.len())\ns.add(0)\ns.add(-1)`),
    };
    expect(endings(programs, { heapMb: 2048 })).toEqual({
      list: "67108864\nList too large: the limit is 67,108,864 elements.\n",
      object: "1\nObject too large: the limit is 1,048,576 slots.\n",
      set: "8388608\nDict or Set too large: the limit is 8,388,608 entries.\n",
    });
  });
});

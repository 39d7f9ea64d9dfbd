import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/**
 * Converge 2.1's time ÷ the JavaScript twin's. docs/performance.md says how it was measured.
 * @type {Readonly<Record<string, number>>}
 */
export const ORIGINAL_RATIOS = {
  calls: 19.0,
  closures: 19.3,
  trees: 15.8,
  nbody: 12.3,
  queens: 11.6,
  tables: 6.6,
  sieve: 3.5,
  text: 2.7,
  raising: 1.3,
  methods: 0.8,
};

/** These were never timed under 2.1, so they stay out of the mean. */
export const FURTHER_PROGRAMS = ["scheduler", "permutations", "records"];

/**
 * As shares of one `node calls.mjs`: our target in a warm worker, and what 2.1 takes.
 * @type {Readonly<Record<string, { warm: number, original: number }>>}
 */
export const COMPILE_SHARES = {
  compile_plain: { warm: 0.07, original: 3.4 },
  compile_splices: { warm: 0.15, original: 7.4 },
  compile_dsl: { warm: 0.12, original: 6.2 },
};

/** @typedef {{ name: string, text: string, output: string }} Program */

/** @param {string} file */
export function pathOf(file) {
  return fileURLToPath(new URL(`programs/${file}`, import.meta.url));
}

/**
 * @param {string} name
 * @returns {Program}
 */
export function loadProgram(name) {
  return {
    name,
    text: readFileSync(pathOf(`${name}.cv`), "utf8"),
    output: readFileSync(pathOf(`${name}.out`), "utf8"),
  };
}

/**
 * Ten lines for each function, which calls the one before.
 * @param {number} lines
 * @returns {Program}
 */
export function programOfLines(lines) {
  const count = lines / 10;
  const functions = Array.from(
    { length: count },
    (_, index) => `func step${index + 1}(total):
    items := [${index}, 1, "text".len()]
    for item := items.iter() & item < 0:
        total -= item
    if items.len() == 3:
        total += items[1]
    else:
        total := Dict{"key" : total}["key"]
    return step${index}(total)
`,
  );
  const text = `import Sys\nfunc step0(total):\n    return total\n${functions.join("\n")}\nfunc main():\n    Sys::println(step${count}(0))\n`;
  return { name: `${lines} lines`, text, output: `${count}\n` };
}

/**
 * Each splice is in a function of its own, so the definitions above a splice grow in number too.
 * @param {number} count
 * @returns {Program}
 */
export function programOfSplices(count) {
  const functions = Array.from(
    { length: count },
    (_, index) => `func step${index + 1}(x):
    return step${index}($c<raised(${2 + (index % 4)}, [| &x |])> + 1)
`,
  );
  const text = `import Sys
func raised(n, x):
    if n == 0:
        return x
    return [| 1 * $c{raised(n - 1, x)} |]
func step0(x):
    return x
${functions.join("")}func main():
    Sys::println(step${count}(0))
`;
  return { name: `${count} splices`, text, output: `${count}\n` };
}

/**
 * @param {string} what
 * @param {string} printed
 * @param {string} expected
 */
export function checkOutput(what, printed, expected) {
  if (printed !== expected) throw new Error(`${what} printed\n${printed}\nin place of\n${expected}`);
}

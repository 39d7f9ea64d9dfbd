import { expect, test } from "vitest";
import { runSource } from "../../testing/run-source";
import { describeLibrary } from "./describe";
import { readDocComments } from "./doc-comments";
import { libraryPage } from "./page";

const modules = describeLibrary();

test("docs/library.md is current (`npm run docs:library` rewrites it)", async () => {
  await expect(libraryPage(modules)).toMatchFileSnapshot("../../../../docs/library.md");
});

test("every module, definition and method has a summary", () => {
  const unexplained = (owner, { name, summary, definitions, methods }) => [
    ...(summary === "" ? [`${owner} ${name}`] : []),
    ...(definitions ?? methods).flatMap((member) => unexplained(`${owner} ${name}`, member)),
  ];
  expect(modules.flatMap((module) => unexplained("", module))).toEqual([]);
});

test.each(modules)("$name can be imported, and defines what is documented", ({ name, definitions }) => {
  const reads = definitions.map((definition) => `    M.get_defn("${definition.name}")\n`).join("");
  expect(runSource(`import ${name} as M\nfunc main():\n${reads}    pass\n`)).toMatchObject({ stderr: "", status: 0 });
});

test("the built-in classes are described, with methods that do not show self", () => {
  const list = modules.find(({ name }) => name === "Builtins").definitions.find(({ name }) => name === "List");
  expect(list.methods.find(({ name }) => name === "get").signature).toBe("get(i: Int)");
});

test("a module in Converge is described by its comments", () => {
  const source = `// Shapes.

// How many
// sides.
SIDES := 4

// A square.
class Square:
    // Each side.
    func sides(self, unit := f()):
        // Not a summary.
        yield 1
    func _hidden(self):
        pass
    func area(self):
        return 1

func make(a,
          b):
    local := 1
    func inner():
        pass
`;
  const brief = ({ kind, signature, summary, methods }) => [kind, signature, summary, ...methods.map(brief)];
  const { summary, definitions } = readDocComments(source);
  expect(summary).toBe("Shapes.");
  expect(definitions.map(brief)).toEqual([
    ["value", "SIDES", "How many sides."],
    ["class", "Square", "A square.", ["generator", "sides(unit := f())", "Each side."], ["function", "area()", ""]],
    ["function", "make(a, b)", ""],
  ]);
});

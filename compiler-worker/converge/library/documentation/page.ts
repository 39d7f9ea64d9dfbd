import type { DefinitionDoc, ModuleDoc } from "./docs";

const INTRODUCTION = `# The library

<!-- Made by \`npm run docs:library\` from the summaries in compiler-worker/converge/library. Edit those, not this. -->

\`import Strings, XML::Nodes\` binds the names \`Strings\` and \`Nodes\`, and \`Strings::join\` is then a definition. A module
is initialised when it is first imported, and works inside a splice as it does at run time.

In a signature, \`x: T\` raises \`Type_Exception\` unless the argument is a \`T\`, and \`T?\` takes \`null\` too. \`[x]\` and
\`x := default\` may be left out, and \`*xs\` takes any number. Methods are shown without \`self\`, and \`new\` passes its
arguments to \`init\`. To *fail* is to give no value, which \`if\` can test; it is not an exception. To *generate* is to
give one value each time a \`for\` asks. An *iterable* is any object whose \`iter()\` generates.`;

/** The text of docs/library.md. */
export function libraryPage(modules: readonly ModuleDoc[]): string {
  const index = modules.map(({ name, summary }) => [`[${name}](#${anchorOf(name)})`, prose(summary)]);
  return `${[INTRODUCTION, table("Module", index), ...modules.flatMap(moduleBlocks)].join("\n\n")}\n`;
}

function moduleBlocks({ name, summary, definitions }: ModuleDoc): string[] {
  const simple = definitions.filter(({ methods }) => methods.length === 0);
  return [
    `## ${name}`,
    prose(summary),
    ...(simple.length > 0 ? [table("Definition", rowsOf(simple))] : []),
    ...definitions
      .filter(({ methods }) => methods.length > 0)
      .flatMap((cls) => [`### ${name}::${cls.name}`, prose(cls.summary), table("Method", rowsOf(cls.methods))]),
  ];
}

/** Neighbours that differ only in name share a row. */
function rowsOf(definitions: readonly DefinitionDoc[]): string[][] {
  const rows: string[][] = [];
  let previous: string | null = null;
  for (const { kind, name, signature, summary } of definitions) {
    const likeness = signature.slice(name.length) + summary;
    if (likeness === previous) rows[rows.length - 1][0] += `, ${code(name)}`;
    else rows.push([code(kind === "class" ? `class ${name}` : signature), prose(summary)]);
    previous = likeness;
  }
  return rows;
}

function table(heading: string, rows: readonly string[][]): string {
  return [[heading, "Summary"], ["---", "---"], ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function anchorOf(heading: string): string {
  return heading.toLowerCase().replaceAll(":", "");
}

function code(text: string): string {
  return `\`${text.replaceAll("|", "\\|")}\``;
}

/** Summaries are plain text, so nothing in them may be taken for Markdown. */
function prose(text: string): string {
  return text.replace(/[\\`*|<$]|&(?=\w+;)|\](?=\()|\b_/g, "\\$&");
}

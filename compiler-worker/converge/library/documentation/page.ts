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
  const simple = definitions.filter(fitsInRow);
  return [
    `## ${name}`,
    prose(summary),
    ...(simple.length > 0 ? [table("Definition", rowsOf(simple))] : []),
    ...definitions
      .filter((definition) => !fitsInRow(definition))
      .flatMap((cls) => [`### ${name}::${cls.name}`, prose(cls.summary), table("Method", rowsOf(cls.methods))]),
  ];
}

function fitsInRow({ methods }: DefinitionDoc): boolean {
  return methods.every(({ name }) => name === "init");
}

/** Neighbours that differ only in name share a row. */
function rowsOf(definitions: readonly DefinitionDoc[]): string[][] {
  const rows: string[][] = [];
  let previous: string | null = null;
  for (const definition of definitions) {
    const { kind, name } = definition;
    const { signature, summary } = withInit(definition);
    const likeness = signature.slice(name.length) + summary;
    if (likeness === previous) rows[rows.length - 1][0] += `, ${code(name)}`;
    else rows.push([code(kind === "class" && signature === name ? `class ${name}` : signature), prose(summary)]);
    previous = likeness;
  }
  return rows;
}

/** A class whose only method is `init` is shown as a call of `new`. */
function withInit(definition: DefinitionDoc): Pick<DefinitionDoc, "signature" | "summary"> {
  const [init] = definition.methods;
  if (!init) return definition;
  return {
    signature: init.signature.replace("init", `${definition.name}.new`),
    summary: `${definition.summary} ${init.summary}`,
  };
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

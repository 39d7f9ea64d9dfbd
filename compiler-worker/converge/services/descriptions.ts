import type { Description } from "../../api";
import type { Node } from "../itree/nodes";
import { identityOf, isPath } from "../modules/finder";
import type { FileIndex, Mention } from "./mentions";
import { stretchOf } from "./recovery";
import type { Target, Workspace } from "./workspace";

const MAX_SIGNATURE = 100;

export function describe(workspace: Workspace, named: Target): Description {
  const target = workspace.origin(named);
  switch (target.kind) {
    case "library": {
      const { kind, signature, summary } = target.definition;
      const qualified = [...target.module.name.split("::"), signature].join(workspace.dialect.notation.separator);
      if (kind === "value") return { kind: "variable", signature: qualified, summary };
      if (kind === "class") return { kind, signature: `class ${qualified}`, summary };
      return { kind: "function", signature: `func ${qualified}`, summary };
    }
    case "module":
      return describeModule(workspace, target.id);
    case "field":
      return describeDefinition(target.file, target.mention, "field");
    case "variable": {
      const { name, definition } = target.binding;
      if (definition) return describeDefinition(target.file, definition, "variable");
      const summaries: Record<string, string> = { null: "The null object.", self_module: "This module, as an object." };
      return { kind: "variable", signature: name, summary: Object.hasOwn(summaries, name) ? summaries[name] : "" };
    }
  }
}

function describeModule(workspace: Workspace, id: string): Description {
  const library = workspace.libraryModule(id);
  if (library)
    return {
      kind: "module",
      signature: `import ${library.name.replaceAll("::", workspace.dialect.notation.separator)}`,
      summary: library.summary,
    };
  const file = workspace.fileOfModule(id);
  const summary = file
    ? commentText(/^(?:\/\/.*\n)*/.exec(file.text)?.[0] ?? "") || `The module in ${file.path}.`
    : `A package of ${isPath(id) ? "this project" : "the library"}.`;
  return { kind: "module", signature: `import ${identityOf(id).name}`, summary };
}

function describeDefinition(file: FileIndex, mention: Mention, plain: "variable" | "field"): Description {
  const { definer, name, scope } = mention;
  if (!definer) return { kind: plain, signature: name, summary: "" };
  const { start } = stretchOf(definer);
  const lineStart = start === 0 ? 0 : file.text.lastIndexOf("\n", start - 1) + 1;
  const startsLine = file.text.slice(lineStart, start).trim() === "";
  const isFresh = plain === "variable" && scope.quote !== null;
  const notes = [
    startsLine ? commentAbove(file.text, lineStart) : "",
    definer.kind === "IParam" ? "A parameter." : "",
    isFresh ? "The quasi-quote binds it, so it gets a fresh name each time the quote is evaluated." : "",
  ];
  const summary = notes.filter((note) => note !== "").join(" ");
  const source = (node: Node): string => firstLine(file.text, node);
  switch (definer.kind) {
    case "IFunc_Defn": {
      const parameters = definer.params
        .filter(({ src }) => src)
        .map((param) =>
          param.kind === "IParam" && param.default ? `${source(param.var)} := ${source(param.default)}` : source(param),
        );
      if (definer.var_arg) parameters.push(`*${source(definer.var_arg)}`);
      return { kind: "function", signature: `func ${name}(${parameters.join(", ")})`, summary };
    }
    case "IClass_Defn": {
      const supers = definer.supers.length > 0 ? `(${definer.supers.map(source).join(", ")})` : "";
      return { kind: "class", signature: `class ${name}${supers}`, summary };
    }
    case "IRename":
      return { kind: plain, signature: `rename ${source(definer)}`, summary };
    default:
      return { kind: plain, signature: source(definer), summary };
  }
}

function firstLine(text: string, node: Node): string {
  const { start, end } = stretchOf(node);
  const whole = text.slice(start, end);
  const shown = whole.split("\n", 1)[0].slice(0, MAX_SIGNATURE);
  return shown === whole ? whole : `${shown} …`;
}

function commentAbove(text: string, lineStart: number): string {
  const lines = text.slice(0, lineStart).split("\n").slice(0, -1);
  return commentText(lines.slice(lines.findLastIndex((line) => !/^\s*\/\//.test(line)) + 1).join("\n"));
}

function commentText(comment: string): string {
  return comment
    .replace(/^\s*\/\/ */gm, "")
    .replaceAll("\n", " ")
    .trim();
}

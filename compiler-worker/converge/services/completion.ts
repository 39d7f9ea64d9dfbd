import type { Completion, Project } from "../../api";
import type { Dialect } from "../dialect";
import { isIdentifier, KEYWORDS, RESERVED_WORDS } from "../syntax/tokens";
import { describe } from "./descriptions";
import type { FileIndex, Mention } from "./mentions";
import { fieldsOf, type Target, Workspace } from "./workspace";

/** Typed in at the cursor, so that the parser finds a name there and says what kind of place it is. */
const PROBE = "__cursor__";
const IN_CODE = KEYWORDS.filter((word) => !RESERVED_WORDS.includes(word));
const IN_MODULE = ["class", "func", "import"];
const IN_CLASS = ["bound_func", "class", "func", "pass", "unbound_func"];

export function complete(dialect: Dialect, project: Project, path: string, offset: number): Completion[] {
  const files = project.files.map((file) =>
    file.path === path ? { path, text: file.text.slice(0, offset) + PROBE + file.text.slice(offset) } : file,
  );
  const workspace = new Workspace({ ...project, files }, dialect);
  const file = workspace.file(path);
  if (!file) return [];
  const { tokens } = file.parsed;
  const index = tokens.findIndex(({ type, value }) => type === "ID" && value?.includes(PROBE));
  const before = tokens[index - 1]?.type ?? "NEWLINE";
  if (index < 0 || before === "INT" || before === "FLOAT") return [];
  const mention = file.mentionAt(offset + 1);
  if (!mention) return before === "NEWLINE" ? keywords(IN_MODULE) : [];

  const offer = (names: Iterable<string>, find: (name: string) => Target | null): Completion[] =>
    [...new Set(names)].flatMap((name) => {
      const target = isIdentifier(name) && !name.includes(PROBE) && find(name);
      return target ? { name, ...describe(workspace, target) } : [];
    });
  const members = (owner: Target | null): Completion[] =>
    offer(workspace.memberNames(owner), (name) => {
      const member = workspace.member(owner, name);
      return member?.kind === "variable" && !member.binding.definition ? null : member;
    });

  switch (mention.role) {
    case "member":
      return members(mention.owner ? workspace.targetOf(file, mention.owner) : null);
    case "path": {
      const parents = mention.path?.split("::").slice(0, -1) ?? [];
      if (parents.length > 0) return members(workspace.imported(file, parents.join("::")));
      return offer(workspace.importable(file), (name) => workspace.imported(file, name));
    }
    case "slot":
      return offer(fieldsOf(file, mention).keys(), (name) => workspace.targetOf(file, { ...mention, name }));
    case "field":
      return mention.definer?.kind === "IAssignment" ? keywords(IN_CLASS) : [];
    case "dynamic":
      return [];
    case "variable":
      if (mention.definer && mention.definer.kind !== "IAssignment") return [];
      return [
        ...offer(mention.scope.visibleNames(), (name) => usable(workspace, file, mention, name)),
        ...keywords(IN_CODE),
      ];
  }
}

/** A quote can use its own variables and the module's, but not those of the function around it. */
function usable(workspace: Workspace, file: FileIndex, { scope }: Mention, name: string): Target | null {
  const binding = file.bindingOf(name, scope);
  const isShared = workspace.dialect.quotesShareVariables && binding?.scope.quote;
  if (!binding || (binding.scope !== file.top && binding.scope.quote !== scope.quote && !isShared)) return null;
  return workspace.variable(file, binding);
}

function keywords(words: readonly string[]): Completion[] {
  return words.map((name) => ({ name, kind: "keyword", signature: "", summary: "" }));
}

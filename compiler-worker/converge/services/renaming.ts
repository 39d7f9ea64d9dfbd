import type { Refusal, Span } from "../../api";
import { IMPLICIT_DEFINITIONS, type Scope } from "../itree/scopes";
import { isPath } from "../modules/finder";
import { isIdentifier, KEYWORDS } from "../syntax/tokens";
import type { Binding, FileIndex, Mention } from "./mentions";
import { stretchOf } from "./recovery";
import { Workspace } from "./workspace";

const IMPLICIT: readonly string[] = IMPLICIT_DEFINITIONS;

/** Every place that spells the variable at `offset`, if they can all be found. */
export function placesToRename(workspace: Workspace, path: string, offset: number): Span[] | Refusal {
  const uses = usesAt(workspace, path, offset);
  return "refusal" in uses ? uses : spansOf(uses);
}

export function rename(workspace: Workspace, path: string, offset: number, name: string): Span[] | Refusal {
  const uses = usesAt(workspace, path, offset);
  if ("refusal" in uses) return uses;
  const spans = spansOf(uses);
  if (name === uses[0].mention.name) return spans;
  const refusal = whyIllegal(name) ?? hiddenUse(workspace, uses, name) ?? clash(workspace, spans, name);
  return refusal ? { refusal } : spans;
}

interface Use {
  readonly file: FileIndex;
  readonly mention: Mention;
}

function usesAt(workspace: Workspace, path: string, offset: number): Use[] | Refusal {
  const file = workspace.file(path);
  const mention = file?.mentionAt(offset);
  if (!file || !mention) return { refusal: "There is no variable here to rename." };
  const binding = renamable(workspace, file, mention);
  if (typeof binding === "string") return { refusal: binding };
  const uses = workspace.files().flatMap((file) =>
    file.mentions.flatMap((other) => {
      const target = other.name === mention.name ? workspace.targetOf(file, other) : null;
      return target?.kind === "variable" && target.binding === binding ? { file, mention: other } : [];
    }),
  );
  const refusal = unreadUse(workspace, uses, binding) ?? hiddenUse(workspace, uses, mention.name);
  return refusal ? { refusal } : uses;
}

/** A string says why not. */
function renamable(workspace: Workspace, file: FileIndex, mention: Mention): Binding | string {
  const { name, role } = mention;
  if (role === "dynamic") return `'&${name}' means whichever '${name}' is in scope where the quote is spliced in.`;
  if (role === "field" || role === "slot")
    return `'${name}' is a slot. Slots are looked up as the program runs, so its uses cannot all be found.`;
  const target = workspace.targetOf(file, mention);
  if (!target || target.kind === "field") return `The definition of '${name}' cannot be found.`;
  if (target.kind === "module" && isPath(target.id)) return `'${name}' is named after its file or folder. Rename that.`;
  if (target.kind !== "variable") return `'${name}' belongs to the library, so it cannot be renamed.`;
  const { binding } = target;
  if (binding.definition?.role === "path") return `The definition of '${name}' cannot be found.`;
  if (name === "self" && !binding.definition) return "Every method defines 'self', so it cannot be renamed.";
  if (binding.scope !== target.file.top) return binding;
  if (IMPLICIT.includes(name)) return `Every module defines '${name}', so it cannot be renamed.`;
  if (name === "main" && target.file.path === workspace.project.main)
    return "The program starts at 'main', so it must keep that name.";
  return binding;
}

function whyIllegal(name: string): string | null {
  if (KEYWORDS.includes(name)) return `'${name}' is a keyword.`;
  if (IMPLICIT.includes(name)) return `Every module already defines '${name}'.`;
  return isIdentifier(name) ? null : `'${name}' is not a name. Use letters, digits and '_', and no digit first.`;
}

function unreadUse(workspace: Workspace, uses: readonly Use[], { name, scope }: Binding): string | null {
  for (const file of scope.parent ? [uses[0].file] : workspace.files()) {
    const fault = file.parsed.faults.find(({ start, end }) => hasWord(file.text.slice(start, end), name));
    if (fault) return `Mend the syntax error ${where(file, fault.start)} first: '${name}' may be used there.`;
  }
  return null;
}

/** Code that does not mention a variable may still reach it by the spelling `name`. */
function hiddenUse(workspace: Workspace, uses: readonly Use[], name: string): string | null {
  const [dynamic] = workspace.files().flatMap((file) => {
    const mention = file.mentions.find((each) => each.role === "dynamic" && each.name === name);
    return mention ? where(file, mention.start) : [];
  });
  for (const { file, mention } of uses) {
    const owner = mention.binding?.definition === mention && mention.binding.scope;
    if (!owner) continue;
    for (const { node, scope } of file.indirectUses) {
      if (!isWithin(scope, owner)) continue;
      const place = (): string => where(file, stretchOf(node).start);
      if (node.kind === "IEXBI") {
        if (name === "self") return `The 'exbi' ${place()} uses the variable called 'self'.`;
      } else if (node.dsl && hasWord(node.dsl.text, name)) {
        return `The DSL text ${place()} has the word '${name}', which may mean this variable.`;
      } else if (dynamic) return `'&${name}' ${dynamic} may mean this variable, once it is spliced in.`;
    }
  }
  return null;
}

/** Makes the change, and checks that the mentions still fall into the same variables. */
function clash(before: Workspace, spans: readonly Span[], name: string): string | null {
  const files = before.project.files.map(({ path, text }) => ({
    path,
    text: spans
      .filter(({ file }) => file === path)
      .reduceRight((edited, { start, end }) => edited.slice(0, start) + name + edited.slice(end), text),
  }));
  const after = new Workspace({ ...before.project, files }, before.dialect);
  for (const file of before.files()) {
    const [was, now] = [grouping(file), grouping(after.file(file.path) ?? file)];
    const changed = file.mentions.filter((_, index) => was[index] !== now[index]);
    if (changed.length === 0) continue;
    const groups = new Set(changed.map((mention) => now[file.mentions.indexOf(mention)]));
    const other = file.mentions.find((mention, index) => mention.name === name && groups.has(now[index]));
    return `That would clash with the '${name}' ${where(file, (other ?? changed[0]).start)}.`;
  }
  return null;
}

/** For each mention, the index of the first one of the same variable, or -1. */
function grouping({ mentions }: FileIndex): number[] {
  const firsts = new Map<Binding, number>();
  return mentions.map(({ binding }, index) => {
    if (!binding) return -1;
    if (!firsts.has(binding)) firsts.set(binding, index);
    return firsts.get(binding) ?? index;
  });
}

function isWithin(inner: Scope | null, outer: Scope): boolean {
  return inner !== null && (inner === outer || isWithin(inner.parent, outer));
}

function hasWord(text: string, word: string): boolean {
  return text.split(/\W+/).includes(word);
}

function where({ path, text }: FileIndex, offset: number): string {
  return `on line ${text.slice(0, offset).split("\n").length} of ${path}`;
}

function spansOf(uses: readonly Use[]): Span[] {
  return uses.map(({ file, mention: { start, end } }) => ({ file: file.path, start, end }));
}

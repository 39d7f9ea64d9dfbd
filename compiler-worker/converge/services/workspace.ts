// What a name stands for, across the files of a project and the library.

import type { Project } from "../../api";
import { MemoryFiles } from "../../source/memory-files";
import type { Dialect } from "../dialect";
import { describeLibrary } from "../library/documentation/describe";
import type { DefinitionDoc, ModuleDoc } from "../library/documentation/docs";
import { folderOf, isPath, libraryNames, ModuleFinder } from "../modules/finder";
import { type Binding, FileIndex, type Mention } from "./mentions";

export type Target =
  | { readonly kind: "variable"; readonly file: FileIndex; readonly binding: Binding }
  | { readonly kind: "field"; readonly file: FileIndex; readonly mention: Mention }
  /** Or a package. */
  | { readonly kind: "module"; readonly id: string }
  | { readonly kind: "library"; readonly module: ModuleDoc; readonly definition: DefinitionDoc };

export class Workspace {
  private readonly finder: ModuleFinder;
  private readonly indices = new Map<string, FileIndex>();
  private library: readonly ModuleDoc[] | null = null;
  /** Imports may go round in a circle. */
  private readonly following = new Set<Binding>();

  constructor(
    readonly project: Project,
    readonly dialect: Dialect,
  ) {
    this.finder = new ModuleFinder(new MemoryFiles(project.files, () => 0), dialect.library?.aliases);
  }

  /** Null unless the project has a Converge file at `path`. */
  file(path: string): FileIndex | null {
    const text = this.project.files.find((file) => file.path === path)?.text;
    if (text === undefined || !(/\.cv$/i.test(path) || path === this.project.main)) return null;
    const index = this.indices.get(path) ?? new FileIndex(path, text, this.dialect);
    this.indices.set(path, index);
    return index;
  }

  files(): FileIndex[] {
    return this.project.files.flatMap(({ path }) => this.file(path) ?? []);
  }

  fileOfModule(id: string): FileIndex | null {
    return isPath(id) ? this.file(id.slice(1)) : null;
  }

  libraryModule(id: string): ModuleDoc | undefined {
    this.library ??= describeLibrary(this.dialect.library?.modules);
    return this.library.find((module) => module.id === id);
  }

  /** Two mentions with one target must be spelled alike: `import M::f` is seen through, and `import M::f as g` is not. */
  targetOf(file: FileIndex, mention: Mention): Target | null {
    if (mention.path) return this.imported(file, mention.path);
    if (mention.binding) return this.variable(file, mention.binding);
    if (mention.owner) return this.member(this.targetOf(file, mention.owner), mention.name);
    if (!mention.inClass) return null;
    const field = fieldsOf(file, mention).get(mention.name);
    return field ? { kind: "field", file, mention: mention.role === "field" ? mention : field } : null;
  }

  variable(file: FileIndex, binding: Binding): Target {
    const target = { kind: "variable", file, binding } as const;
    return binding.definition?.role === "path" ? this.origin(target) : target;
  }

  /** What an import gave to a variable, under whatever name. Any other target is its own origin. */
  origin(target: Target): Target {
    if (target.kind !== "variable" || target.binding.imports === null) return target;
    const { file, binding } = target;
    if (this.following.has(binding)) return target;
    this.following.add(binding);
    const imported = this.imported(file, target.binding.imports);
    this.following.delete(binding);
    return imported ?? target;
  }

  imported(file: FileIndex, path: string): Target | null {
    const found = this.finder.resolve(path, [folderOf(`/${file.path}`)]);
    if (!found) return null;
    let target: Target | null = { kind: "module", id: found.moduleId };
    for (const name of found.definitions) target = this.member(target, name);
    return target;
  }

  /** The names that an import in `file` can start with. */
  importable(file: FileIndex): string[] {
    const id = `/${file.path}`;
    const beside = [...(this.finder.entriesOf(folderOf(id)) ?? [])].filter(([, entry]) => entry !== id);
    return [...new Set([...beside.map(([name]) => name), ...libraryNames()])];
  }

  /** The names that can follow `::`. */
  memberNames(owner: Target | null): string[] {
    const id = this.moduleIdOf(owner);
    if (id === null) return [];
    const names = this.finder.entriesOf(id)?.keys() ?? this.fileOfModule(id)?.top.variables.keys();
    return names ? [...names] : (this.libraryModule(id)?.definitions.map(({ name }) => name) ?? []);
  }

  member(owner: Target | null, name: string): Target | null {
    const id = this.moduleIdOf(owner);
    if (id === null) return null;
    const entry = this.finder.entriesOf(id)?.get(name);
    if (entry) return { kind: "module", id: entry };
    const file = this.fileOfModule(id);
    const binding = file?.bindingOf(name, file.top);
    if (file && binding) return this.variable(file, binding);
    const module = this.libraryModule(id);
    const definition = module?.definitions.find((each) => each.name === name);
    return module && definition ? { kind: "library", module, definition } : null;
  }

  private moduleIdOf(target: Target | null): string | null {
    const seen = new Set<Binding>();
    let origin = target;
    while (origin?.kind === "variable" && !seen.has(origin.binding)) {
      seen.add(origin.binding);
      origin = this.origin(origin);
    }
    return origin?.kind === "module" ? origin.id : null;
  }
}

/** The fields of the class that a mention is written in, and the slots that its methods assign to `self`. */
export function fieldsOf(file: FileIndex, { inClass }: Mention): Map<string, Mention> {
  const fields = new Map<string, Mention>();
  for (const mention of file.mentions) {
    const defines = inClass && mention.inClass === inClass && mention.definer;
    if (defines && (mention.role === "field" || !fields.has(mention.name))) fields.set(mention.name, mention);
  }
  return fields;
}

// Where modules are. The id of a file or folder is its absolute path, and that of a library module its import path.

import { FileError, type FileKind, type FileSystem } from "../../source/host";
import type { ImportTarget } from "../bytecode/module-builder";
import { LIBRARY } from "../library/catalogue";
import type { ModuleIdentity } from "../runtime/module";

const SOURCE_EXTENSION = /\.cv$/i;
const EXTENSIONS = [".cv", ".CV", ".Cv", ".cV"];
const IDENTIFIER = /^[A-Za-z_]\w*$/;
const LIBRARY_ROOT = "";
const LIBRARY_PACKAGES: ReadonlyMap<string, ReadonlyMap<string, string>> = libraryPackages();

interface Entry {
  readonly id: string;
  readonly isPackage: boolean;
}

export class ModuleFinder {
  private readonly entryCache = new Map<string, Entry | null>();
  private readonly packages: typeof LIBRARY_PACKAGES;

  /** `aliases` gives further import paths into the library, each with the id that it leads to. */
  constructor(
    private readonly files: FileSystem,
    aliases?: ReadonlyMap<string, string>,
  ) {
    this.packages = aliases ? libraryPackages(aliases) : LIBRARY_PACKAGES;
  }

  /** `folders` are the ids of the packages to look in before the library. */
  resolve(path: string, folders: readonly string[]): ImportTarget | null {
    const names = path.split("::");
    if (!names.every((name) => IDENTIFIER.test(name))) return null;
    for (const folder of [...folders, "Stdlib", LIBRARY_ROOT]) {
      let entry: Entry | null = { id: folder, isPackage: true };
      let used = 0;
      while (entry?.isPackage && used < names.length) entry = this.entry(entry.id, names[used++]);
      if (entry) return { moduleId: entry.id, definitions: names.slice(used) };
    }
    return null;
  }

  /** The path that leads somewhere and differs from this one only by case. Null if there is none, or this one does. */
  respell(path: string, folders: readonly string[]): string | null {
    if (this.resolve(path, folders)) return null;
    for (const folder of [...folders, "Stdlib", LIBRARY_ROOT]) {
      const names = path.split("::");
      let entries = this.packages.get(folder) ?? this.entriesOf(folder);
      for (let used = 0; entries && used < names.length; used++) {
        const wanted = names[used];
        const alike = [...entries.keys()].find((name) => name.toLowerCase() === wanted.toLowerCase());
        if (!entries.has(wanted)) names[used] = alike ?? wanted;
        const id = entries.get(names[used]);
        entries = id === undefined ? null : this.entriesOf(id);
      }
      if (this.resolve(names.join("::"), folders)) return names.join("::");
    }
    return null;
  }

  /** The id of each entry by name, or null if `id` is not a package. */
  entriesOf(id: string): ReadonlyMap<string, string> | null {
    if (!isPath(id)) return id === LIBRARY_ROOT ? null : (this.packages.get(id) ?? null);
    if (this.files.kind(id) !== "folder") return null;
    const names = (this.namesIn(id) ?? []).map((name) => name.replace(SOURCE_EXTENSION, ""));
    return new Map(
      names.flatMap((name) => {
        const entry = IDENTIFIER.test(name) ? this.entry(id, name) : null;
        return entry ? [[name, entry.id] as const] : [];
      }),
    );
  }

  private entry(folder: string, name: string): Entry | null {
    if (!isPath(folder)) {
      const id = this.packages.get(folder)?.get(name);
      return id === undefined ? null : { id, isPackage: this.packages.has(id) };
    }
    const stem = `${folder.replace(/\/$/, "")}/${name}`;
    if (!this.entryCache.has(stem)) this.entryCache.set(stem, this.entryOnDisk(folder, name, stem));
    return this.entryCache.get(stem) ?? null;
  }

  private entryOnDisk(folder: string, name: string, stem: string): Entry | null {
    const { files } = this;
    // Some file systems ignore case, and a program should mean the same on all of them.
    const is = (kind: FileKind, extension: string): boolean =>
      files.kind(stem + extension) === kind && (this.namesIn(folder)?.includes(name + extension) ?? true);
    if (is("folder", "")) return { id: files.canonical(stem), isPackage: true };
    const extension = EXTENSIONS.find((candidate) => is("file", candidate));
    return extension ? { id: files.canonical(stem + extension), isPackage: false } : null;
  }

  /** Null for a folder that may be entered but not listed. */
  private namesIn(folder: string): readonly string[] | null {
    try {
      return this.files.list(folder);
    } catch (error) {
      if (error instanceof FileError) return null;
      throw error;
    }
  }
}

export function isPath(id: string): boolean {
  return id.includes("/");
}

/** Built-in modules are those outside the library's packages. Their definitions are not checked at compile time. */
export function isBuiltIn(id: string): boolean {
  return LIBRARY.has(id) && !id.includes("::");
}

export function isLibraryFile(srcPath: string): boolean {
  return srcPath.startsWith("<library>/");
}

/** The package that holds a module. */
export function folderOf(id: string): string {
  return isPath(id) ? id.slice(0, id.lastIndexOf("/")) || "/" : id.slice(0, Math.max(id.lastIndexOf("::"), 0));
}

/** With no file: the caller adds one if it reads any. */
export function identityOf(id: string): ModuleIdentity {
  if (isPath(id)) {
    return { id, name: id.slice(id.lastIndexOf("/") + 1).replace(SOURCE_EXTENSION, ""), srcPath: id, file: null };
  }
  const names = id.split("::");
  const srcPath = isBuiltIn(id) ? "" : `<library>/${names.join("/")}${LIBRARY.has(id) ? ".cv" : ""}`;
  return { id, name: names[names.length - 1], srcPath, file: null };
}

/** The names that an import can start with, besides those of the program's own files. */
export function libraryNames(): string[] {
  return ["Stdlib", LIBRARY_ROOT].flatMap((folder) => [...(LIBRARY_PACKAGES.get(folder)?.keys() ?? [])]);
}

function libraryPackages(aliases?: ReadonlyMap<string, string>): Map<string, Map<string, string>> {
  const packages = new Map<string, Map<string, string>>();
  for (const path of [...LIBRARY.keys(), ...(aliases?.keys() ?? [])]) {
    let folder = LIBRARY_ROOT;
    for (const name of path.split("::")) {
      const entry = folder === LIBRARY_ROOT ? name : `${folder}::${name}`;
      packages.set(folder, (packages.get(folder) ?? new Map<string, string>()).set(name, aliases?.get(entry) ?? entry));
      folder = entry;
    }
  }
  return packages;
}

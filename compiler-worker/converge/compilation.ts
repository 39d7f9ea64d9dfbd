import type { Diagnostic } from "../api";
import { type CompileError, StagingError } from "../source/compile-error";
import { decodeSource } from "../source/decode";
import { FileError, type Host } from "../source/host";
import { MAX_SOURCE_BYTES } from "../source/limits";
import { SourceFile } from "../source/source-file";
import { type SrcInfos, srcToArray } from "../source/src-info";
import { emitModule } from "./bytecode/emit";
import type { Links, Surroundings } from "./bytecode/module-builder";
import type { CompiledModule } from "./compiled-module";
import { unknownNameHints } from "./diagnostics/hints";
import { sourceTooLong } from "./diagnostics/limits";
import { circularImport } from "./diagnostics/meta";
import { unreadableModule } from "./diagnostics/names";
import { withOrigins } from "./diagnostics/origins";
import { nothingBeingCompiled } from "./diagnostics/trees";
import { type Dialect, MODERN } from "./dialect";
import { evaluate } from "./evaluation";
import type { CompilerServices, Evaluation } from "./expand/compiler-services";
import { expand, unexpanded } from "./expand/expander";
import { FreshNames } from "./expand/fresh-names";
import type { Recorder } from "./expand/recorder";
import { checkTree } from "./itree/check";
import type { Node } from "./itree/nodes";
import { LIBRARY } from "./library/catalogue";
import { folderOf, identityOf, isBuiltIn, isLibraryFile, isPath, ModuleFinder } from "./modules/finder";
import { checkLookups, type Exports, type Linker } from "./modules/link";
import { Sources } from "./modules/sources";
import { unresolvedImport } from "./modules/unresolved-import";
import type { ModuleIdentity } from "./runtime/module";
import type { Runtime } from "./runtime/runtime";
import type { Result } from "./runtime/values";
import { Splicing } from "./splicing";
import { parseModule } from "./syntax/parse";
import { type Loaded, type Loader, Vm } from "./vm/vm";

/** Everything that is known about one program. Each of its modules is compiled once, when it is first needed. */
export class Compilation implements CompilerServices, Loader, Linker {
  readonly sources: Sources;
  readonly freshNames = new FreshNames();
  readonly splicing = new Splicing(this);
  /** In the order in which they were finished. */
  readonly compiled = new Map<string, CompiledModule>();
  private readonly finder: ModuleFinder;
  private readonly loaded = new Map<string, Loaded>();
  private readonly exports = new Map<string, Exports>();
  private readonly unfinished = new Set<string>();
  private readonly warned = new Set<string>();
  private world: Vm | null = null;

  constructor(
    readonly mainPath: string,
    readonly host: Host,
    public recorder: Recorder | null = null,
    readonly dialect: Dialect = MODERN,
  ) {
    this.sources = new Sources([], dialect.syntax);
    this.finder = new ModuleFinder(host.files, dialect.library?.aliases);
  }

  get compiling(): ModuleIdentity | null {
    return this.splicing.current?.identity ?? null;
  }

  /** All splices share one world, which is made only if there is a splice. */
  get compileTimeWorld(): Vm {
    this.world ??= new Vm(this.recorder ? recordingOutput(this.host, this.recorder) : this.host, this, this, "compile");
    return this.world;
  }

  readonly describe = (src: SrcInfos): string | null => this.sources.describe(src);

  /** Compiles the main module and every module that it leads to, and checks them against each other. */
  compileAll(): CompiledModule {
    const main = this.compileFile(this.host.files.canonical(this.mainPath), null);
    const linked = new Set<CompiledModule>();
    // A Map's iterator also reaches what is added meanwhile, and linking can compile the entries of packages.
    while (linked.size < this.compiled.size) {
      for (const { links } of this.compiled.values()) for (const [id, src] of links.modules) this.load(id, src);
      for (const module of [...this.compiled.values()].filter((each) => !linked.has(each))) {
        linked.add(module);
        checkLookups(module.links, this);
      }
    }
    return main;
  }

  /** `wantedAt` locates the error if its file cannot be read. */
  load(id: string, wantedAt: SrcInfos = null): Loaded | undefined {
    const loaded = this.loaded.get(id) ?? this.loadAfresh(id, wantedAt);
    if (loaded) this.loaded.set(id, loaded);
    return loaded;
  }

  loadedModuleIds(): string[] {
    return [...this.loaded.keys(), ...this.compiled.keys()];
  }

  exportsOf(id: string): Exports | null {
    const loaded = isBuiltIn(id) || this.unfinished.has(id) ? undefined : this.load(id);
    if (!loaded) return null;
    const exports = this.exports.get(id) ?? exportsOf(loaded, this.compiled.get(id)?.links);
    this.exports.set(id, exports);
    return exports;
  }

  diagnostic(severity: Diagnostic["severity"], error: CompileError): Diagnostic {
    const { message, src } = error;
    const { hints, fixes: advised } = this.dialect.advise(withOrigins(message, error.hints, this));
    const fixes = [...error.fixes, ...advised];
    const staging = error instanceof StagingError;
    return {
      severity,
      message,
      locations: this.sources.locations(src),
      hints,
      ...(staging && { staging }),
      ...(fixes.length > 0 && { fixes }),
    };
  }

  warn(warning: CompileError): void {
    this.host.warn(this.diagnostic("warning", warning));
  }

  /** A definition is compiled again for each splice that needs it, but warned of once. */
  warnOnce(warning: CompileError): void {
    const key = JSON.stringify([
      warning.message,
      srcToArray(warning.src).map(({ moduleId, offset }) => [moduleId, offset]),
    ]);
    if (!this.warned.has(key)) this.warn(warning);
    this.warned.add(key);
  }

  expandEmbedded<T extends Node>(tree: T): T {
    const { current } = this.splicing;
    if (!current) throw nothingBeingCompiled();
    return current.expandEmbedded(tree);
  }

  evaluate(runtime: Runtime, request: Evaluation): Result {
    return evaluate(this, runtime, request);
  }

  /** `folders` are where its imports are looked for first. */
  surroundingsOf(identity: ModuleIdentity, folders: readonly string[]): Surroundings {
    const { finder, sources } = this;
    return {
      identity,
      dialect: isLibraryFile(identity.srcPath) ? MODERN : this.dialect,
      unknownNameHints: (name, inScope) =>
        unknownNameHints(name, inScope, finder.resolve(name, folders) !== null, this),
      resolveImport({ mod_path: path, src }) {
        const target = finder.resolve(path, folders);
        if (target) return target;
        throw unresolvedImport(path, src, { finder, folders, sources });
      },
      warn: (warning) => this.warnOnce(warning),
    };
  }

  private loadAfresh(id: string, wantedAt: SrcInfos): Loaded | undefined {
    const identity = identityOf(id);
    if (this.unfinished.has(id)) throw circularImport(identity.name, this.splicing.current?.src ?? null);
    const entries = this.finder.entriesOf(id);
    if (entries) return { kind: "package", identity, entries };
    const library = this.dialect.library?.modules.get(id) ?? LIBRARY.get(id);
    if (typeof library === "object") return { kind: "native", identity, spec: library };
    if (library === undefined && !(isPath(id) && this.host.files.kind(id) === "file")) return undefined;
    const compiled = this.compiled.get(id) ?? this.compileFile(id, wantedAt);
    return { kind: "source", identity: compiled.identity, code: compiled.code };
  }

  private compileFile(id: string, wantedAt: SrcInfos): CompiledModule {
    const file = this.read(id, wantedAt);
    this.sources.add(id, file);
    this.unfinished.add(id);
    try {
      const module = compileModule({ ...identityOf(id), file }, file, this);
      this.compiled.set(id, module);
      return module;
    } finally {
      this.unfinished.delete(id);
    }
  }

  private read(id: string, wantedAt: SrcInfos): SourceFile {
    const library = LIBRARY.get(id);
    const { srcPath } = identityOf(id);
    if (typeof library === "string") return new SourceFile(srcPath, srcPath, library);
    const displayPath = this.host.displayPath(id);
    try {
      const bytes = this.host.files.read(id);
      if (bytes.length > MAX_SOURCE_BYTES) throw sourceTooLong(displayPath);
      return new SourceFile(id, displayPath, decodeSource(bytes));
    } catch (error) {
      throw error instanceof FileError ? unreadableModule(displayPath, error.message, wantedAt) : error;
    }
  }
}

function compileModule(identity: ModuleIdentity, file: SourceFile, compilation: Compilation): CompiledModule {
  const surroundings = compilation.surroundingsOf(identity, [folderOf(identity.id)]);
  const {
    tree: parsed,
    deferredFault,
    hasSplices,
  } = parseModule(file, identity.id, identity.name, surroundings.warn, surroundings.dialect.syntax);
  const { tree: expanded, ...origins } =
    hasSplices || deferredFault
      ? expand(parsed, deferredFault, compilation.splicing.runnerFor(surroundings))
      : unexpanded(parsed);
  checkTree(expanded);
  return { identity, file, parsed, expanded, ...origins, ...emitModule(expanded, surroundings) };
}

function recordingOutput(host: Host, recorder: Recorder): Host {
  return {
    ...host,
    write(stream, text) {
      recorder.printed(text);
      host.write(stream, text);
    },
  };
}

function exportsOf(loaded: Loaded, links: Links | undefined): Exports {
  switch (loaded.kind) {
    case "package":
      return { names: new Set(loaded.entries.keys()), moduleIn: (name) => loaded.entries.get(name) ?? null };
    case "native":
      return { names: new Set(loaded.spec.definitions.map(({ name }) => name)), moduleIn: () => "unchecked" };
    case "source":
      return {
        names: new Set(loaded.code.globals),
        moduleIn(name) {
          const target = links?.imports.get(name);
          if (!target) return null;
          return target.definitions.length === 0 ? target.moduleId : "unchecked";
        },
      };
  }
}
